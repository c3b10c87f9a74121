package org.towpath.mooring.fit;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.towpath.analysis.ResultBuilder;
import org.towpath.model.Names;
import org.towpath.model.core.Site;
import org.towpath.model.geometry.Bounds;
import org.towpath.model.geometry.Frame;
import org.towpath.model.geometry.MooringGeometry;
import org.towpath.model.geometry.Point;
import org.towpath.model.geometry.PontoonJoints;
import org.towpath.model.geometry.Segment;
import org.towpath.model.mooring.Berth;
import org.towpath.model.mooring.FloatingStructure;
import org.towpath.model.mooring.Gangway;
import org.towpath.model.mooring.Landing;
import org.towpath.model.mooring.MooredBody;
import org.towpath.model.mooring.MooringLayout;
import org.towpath.model.mooring.Pontoon;
import org.towpath.mooring.formulas.Ramp;
import org.towpath.mooring.formulas.bodies.Gaps;
import org.towpath.mooring.keys.FitKeys;

/** Whether a gangway rests on something at both ends, clears the boats, and is long enough for the tide. */
public final class GangwayFit {
    private GangwayFit() {}

    /** @param shoreOnly leaves out the slopes to other structures, which an analysis that is independent of them may not read */
    public static void check(FloatingStructure structure, boolean shoreOnly, ResultBuilder result) {
        checkLandings(structure, result);
        checkLengths(structure, shoreOnly, result);
        landingOn(structure).stream()
                .filter(gangway -> !shoreOnly || ramp(gangway).tidal())
                .forEach(gangway -> checkClearOfBoats(gangway, structure, result));
    }

    private static void checkClearOfBoats(Gangway gangway, FloatingStructure structure, ResultBuilder result) {
        Segment span =
                new Segment(MooringGeometry.position(gangway.getStart()), MooringGeometry.position(gangway.getEnd()));
        List<Point> deck = new Frame(span.at(0.5), span.vector().angle()).rectangle(span.length(), gangway.getWidth());
        Bounds around = Bounds.of(deck);
        for (Footprint hull : Footprint.of(structure)) {
            if (hull.element() instanceof Berth && around.intersects(hull.bounds())) {
                double gap = Gaps.between(hull.outline(), deck);
                if (gap < -Fit.SLACK) {
                    result.checkGap(PierFit.gapTo(gangway), hull.element(), gap, 0, "m");
                }
            }
        }
    }

    /** A gangway that lands on no pontoon belongs to no structure, so the first speaks for it. */
    private static void checkLandings(FloatingStructure structure, ResultBuilder result) {
        MooringLayout layout = MooringGeometry.layout(structure);
        boolean first = structure.equals(layout.getStructures().get(0));
        for (Gangway gangway : layout.getGangways()) {
            boolean loose = ends(gangway).allMatch(end -> end.getPontoon() == null);
            if (loose ? first : lands(gangway, structure)) {
                ends(gangway)
                        .flatMap(end -> fault(end, structure, loose).stream())
                        .findFirst()
                        .ifPresent(fault -> result.checkThat(FitKeys.GANGWAY_LANDING, gangway, false, fault));
            }
        }
    }

    private static void checkLengths(FloatingStructure structure, boolean shoreOnly, ResultBuilder result) {
        for (Gangway gangway : landingOn(structure)) {
            Ramp ramp = ramp(gangway);
            if (shoreOnly && !ramp.tidal()) {
                continue;
            }
            double slope = gangway.getSteepestSlope() / 100;
            result.check(
                    FitKeys.GANGWAY_LENGTH,
                    gangway,
                    result.aside()
                            .step(
                                    "Length that " + Names.of(gangway) + " needs for its greatest drop",
                                    "G = d · √(1 + 1 / s²)")
                            .with("d", ramp.greatestDrop(), "m")
                            .with("s", slope)
                            .source("Geometry; the starting slope of 1 in 4 is that of AS 3962, second-hand")
                            .gives(ramp.leastLength(slope), "m"),
                    ramp.length());
            if (ramp.tidal() && gangway.getShoreLevel() == null) {
                result.note(gangway, "It has no shore level, so it is taken to lie level at high water.");
            } else if (ramp.tidal() && gangway.getShoreLevel() < ramp.highWater()) {
                result.checkGap(FitKeys.GANGWAY_LEVEL, gangway, gangway.getShoreLevel() - ramp.highWater(), 0, "m");
            }
        }
    }

    public static List<Gangway> landingOn(MooredBody body) {
        return MooringGeometry.layout(body).getGangways().stream()
                .filter(gangway -> lands(gangway, body))
                .toList();
    }

    public static boolean lands(Gangway gangway, MooredBody body) {
        return isOn(gangway.getStart(), body) || isOn(gangway.getEnd(), body);
    }

    /** Of a gangway that lands on a pontoon. Its length is the one drawn. */
    public static Ramp ramp(Gangway gangway) {
        Site site = MooringGeometry.layout(gangway).getSite();
        double[] decks = ends(gangway)
                .map(Landing::getPontoon)
                .filter(Objects::nonNull)
                .mapToDouble(Pontoon::getFreeboard)
                .toArray();
        boolean tidal = decks.length == 1;
        double upper =
                tidal ? Objects.requireNonNullElse(gangway.getShoreLevel(), site.getHighWater() + decks[0]) : decks[1];
        return new Ramp(
                MooringGeometry.position(gangway.getStart()).distanceTo(MooringGeometry.position(gangway.getEnd())),
                upper - decks[0],
                tidal,
                site.getLowWater(),
                site.getHighWater());
    }

    private static Optional<String> fault(Landing end, FloatingStructure structure, boolean loose) {
        Pontoon pontoon = end.getPontoon();
        if (pontoon != null) {
            boolean off = isOn(end, structure)
                    && (Math.abs(end.getX()) > pontoon.getLength() / 2 + PontoonJoints.COUPLING_GAP
                            || Math.abs(end.getY()) > pontoon.getWidth() / 2 + PontoonJoints.COUPLING_GAP);
            return off ? Optional.of("one end lies off the deck of " + Names.of(pontoon)) : Optional.empty();
        }
        MooringLayout layout = MooringGeometry.layout(structure);
        Point place = MooringGeometry.position(end);
        boolean aboard = layout.getVessels().stream()
                .flatMap(vessel -> Footprint.of(vessel).stream())
                .anyMatch(hull -> Gaps.between(hull.outline(), List.of(place, place)) <= PontoonJoints.COUPLING_GAP);
        // Where no shore tells, the other end's pontoon makes it likely that this one is on land.
        boolean afloat = new Land(layout)
                .side(place)
                .map(side -> side.inland() < -PontoonJoints.COUPLING_GAP)
                .orElse(loose);
        return afloat && !aboard
                ? Optional.of("one end rests neither on a pontoon nor on the shore")
                : Optional.empty();
    }

    private static boolean isOn(Landing end, MooredBody body) {
        return end.getPontoon() != null && end.getPontoon().eContainer() == body;
    }

    private static Stream<Landing> ends(Gangway gangway) {
        return Stream.of(gangway.getStart(), gangway.getEnd());
    }
}
