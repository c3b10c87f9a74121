package org.towpath.mooring.fit;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import org.towpath.analysis.ResultBuilder;
import org.towpath.model.Elements;
import org.towpath.model.Names;
import org.towpath.model.Numbers;
import org.towpath.model.core.Element;
import org.towpath.model.core.Outline;
import org.towpath.model.geometry.MooringGeometry;
import org.towpath.model.geometry.Point;
import org.towpath.model.geometry.Segment;
import org.towpath.model.mooring.Anchor;
import org.towpath.model.mooring.Berth;
import org.towpath.model.mooring.BerthRow;
import org.towpath.model.mooring.FloatingStructure;
import org.towpath.model.mooring.GroundChain;
import org.towpath.model.mooring.MooredBody;
import org.towpath.model.mooring.MooredVessel;
import org.towpath.model.mooring.MooringLayout;
import org.towpath.model.mooring.MooringLine;
import org.towpath.mooring.keys.FitKeys;
import org.towpath.mooring.loads.Sources;

/**
 * Checks a body as it is drawn, by the same rules for every analysis. A condition is listed only where it fails. It
 * reads no other body, so that the quick analyses stay independent of each other's subjects.
 */
public final class Fit {
    /** Forgives the rounding of drawn positions, in m. */
    static final double SLACK = 0.02;

    /** By which an anchor's depth may differ from the survey: a share of the depth at low water, and m. Our own limits. */
    private static final double DEPTH_ERROR = 0.1;

    private static final double LEAST_DEPTH_ERROR = 1;

    private final MooredBody body;
    private final MooringLayout layout;
    private final ResultBuilder result;
    private final Land land;
    private final Bed bed;
    private final List<Anchor> anchors = new ArrayList<>();

    private Fit(MooredBody body, ResultBuilder result) {
        this.body = body;
        this.result = result;
        layout = MooringGeometry.layout(body);
        land = new Land(layout);
        if (body instanceof FloatingStructure structure) {
            structure.getLines().forEach(line -> anchors.add(line.getAnchor()));
            structure.getRows().stream()
                    .map(BerthRow::getGroundChain)
                    .filter(Objects::nonNull)
                    .distinct()
                    .forEach(chain -> anchors.addAll(chain.getAnchors()));
        }
        bed = new Bed(
                layout,
                anchors.stream().filter(anchor -> !isShoreFixing(anchor)).toList());
    }

    public static void check(MooredBody body, ResultBuilder result) {
        Fit fit = new Fit(body, result);
        List<Footprint> hulls = Footprint.of(body);
        fit.checkInWater(hulls);
        fit.anchors.forEach(fit::checkInWater);
        fit.checkAfloat(hulls);
        if (body instanceof FloatingStructure structure) {
            fit.checkBowMoorings(structure);
            PierFit.check(structure, hulls, result);
        } else {
            QuayFit.check((MooredVessel) body, result);
        }
    }

    /** A pontoon's line may be made fast on shore, which a depth of 0 says. */
    private boolean isShoreFixing(Anchor anchor) {
        return anchor.getDepth() == 0
                && anchor.eContainer() instanceof MooringLine
                && (!land.isDrawn()
                        || land.side(Point.of(anchor))
                                .filter(side -> side.inland() < -1)
                                .isEmpty());
    }

    private void checkInWater(List<Footprint> hulls) {
        if (!land.isDrawn()) {
            result.notChecked("Land, since the layout has no shore or quay");
        }
        Map<Element, Outline> ashore = new LinkedHashMap<>();
        hulls.forEach(hull -> land.under(hull).ifPresent(shore -> ashore.put(hull.element(), shore)));
        ashore.forEach((element, shore) -> result.checkThat(
                FitKeys.PLACE_IN_WATER, element, false, "it lies on the land behind " + Names.of(shore)));
    }

    private void checkInWater(Anchor anchor) {
        if (isShoreFixing(anchor)) {
            return;
        }
        Point place = Point.of(anchor);
        String despite = ", but it is worked out at a depth of " + Numbers.display(anchor.getDepth(), "m");
        land.under(place)
                .map(shore -> "it lies on the land behind " + Names.of(shore) + despite)
                .or(() -> anchor.eContainer() instanceof MooringLine line
                        ? land.across(MooringGeometry.plan(line))
                                .map(shore -> "its line runs through the land behind " + Names.of(shore))
                        : Optional.empty())
                .or(() -> bed.sounded(place).stream()
                                .anyMatch(depth -> depth + layout.getSite().getHighWater() < 0)
                        ? Optional.of("the survey shows dry land there" + despite)
                        : Optional.empty())
                .ifPresentOrElse(
                        fault -> result.checkThat(FitKeys.PLACE_IN_WATER, anchor, false, fault),
                        () -> bed.sounded(place).ifPresent(depth -> checkDepth(anchor, depth)));
    }

    /** The forces follow from the depth entered, so they are of another line if the bed is somewhere else. */
    private void checkDepth(Anchor anchor, double sounded) {
        double allowed = Math.max(
                LEAST_DEPTH_ERROR, DEPTH_ERROR * (sounded + layout.getSite().getLowWater()));
        if (Math.abs(sounded - anchor.getDepth()) > allowed) {
            result.checkThat(
                    FitKeys.SURVEYED_DEPTH,
                    anchor,
                    false,
                    "it is worked out at " + Numbers.display(anchor.getDepth(), "m") + ", but the soundings give "
                            + Numbers.display(sounded, "m"));
        }
    }

    /** What ends on land has failed at its anchor already. */
    private void checkBowMoorings(FloatingStructure structure) {
        if (!land.isDrawn()) {
            return;
        }
        for (Anchor anchor : anchors) {
            if (anchor.eContainer() instanceof GroundChain chain
                    && chain.getAnchors().indexOf(anchor) > 0) {
                Anchor before = chain.getAnchors().get(chain.getAnchors().indexOf(anchor) - 1);
                checkClearOfLand(anchor, new Segment(Point.of(before), Point.of(anchor)), "its ground chain");
            }
        }
        Elements.all(structure, Berth.class)
                .forEach(berth -> MooringGeometry.bowLine(berth)
                        .ifPresent(line -> checkClearOfLand(berth, line.plan(), "its bow line")));
    }

    private void checkClearOfLand(Element element, Segment way, String what) {
        land.across(way)
                .filter(shore -> land.under(way.start()).isEmpty()
                        && land.under(way.end()).isEmpty())
                .ifPresent(shore -> result.checkThat(
                        FitKeys.PLACE_IN_WATER,
                        element,
                        false,
                        what + " runs through the land behind " + Names.of(shore)));
    }

    private void checkAfloat(List<Footprint> hulls) {
        double lowWater = layout.getSite().getLowWater();
        TightestGaps keels = new TightestGaps(FitKeys.KEEL_CLEARANCE, body, 0);
        for (Footprint hull : hulls) {
            OptionalDouble sounded = bed.sounded(hull);
            OptionalDouble depth = sounded.isPresent() ? sounded : bed.estimated(hull);
            if (!bed.isSurveyed(hull)) {
                result.notChecked(
                        sounded.isEmpty() && depth.isPresent()
                                ? "Shoals between the anchors, where no survey covers the bed"
                                : "The depth under hulls, where no survey covers the bed");
            }
            if (depth.isEmpty()) {
                continue;
            }
            double water = depth.getAsDouble() + lowWater - hull.draught();
            keels.add(
                    hull.element(),
                    result.aside()
                            .step("Water under " + Names.of(hull.element()) + " at low water", "c = h + z_low − T")
                            .with("h", depth.getAsDouble(), "m")
                            .with("z_low", lowWater, "m")
                            .with("T", hull.draught(), "m")
                            .source(
                                    sounded.isPresent()
                                            ? "The survey's least depth under the hull"
                                            : Sources.OURS + ": h is interpolated between the nearest anchors")
                            .gives(water, "m"));
            if (sounded.isEmpty() && water >= 0) {
                bed.nearestAnchor(hull)
                        .filter(anchor -> anchor.getDepth() + MooringGeometry.lowestLevel(layout) < hull.draught())
                        .ifPresent(anchor -> result.warning(
                                hull.element(),
                                "It may take the ground: at low water the nearest anchor, " + Names.of(anchor)
                                        + ", lies in less than its draught. Import a survey to settle it."));
            }
        }
        keels.writeTo(result);
    }
}
