package org.towpath.mooring.fit;

import java.util.List;
import org.towpath.analysis.CheckKey;
import org.towpath.analysis.ResultBuilder;
import org.towpath.model.Elements;
import org.towpath.model.Names;
import org.towpath.model.Numbers;
import org.towpath.model.core.Element;
import org.towpath.model.core.Site;
import org.towpath.model.geometry.Bounds;
import org.towpath.model.geometry.MooringGeometry;
import org.towpath.model.geometry.Point;
import org.towpath.model.geometry.PontoonJoints;
import org.towpath.model.mooring.Anchor;
import org.towpath.model.mooring.Berth;
import org.towpath.model.mooring.FloatingStructure;
import org.towpath.model.mooring.GuidePile;
import org.towpath.model.mooring.MooringLine;
import org.towpath.model.mooring.Pontoon;
import org.towpath.mooring.formulas.bodies.Gaps;
import org.towpath.mooring.keys.FitKeys;
import org.towpath.mooring.keys.GearKeys;
import org.towpath.mooring.loads.Sources;
import org.towpath.mooring.loads.Wind;

/** Whether a structure's boats, pontoons, lines and piles have room and are where they can work. The margins are ours. */
final class PierFit {
    /** Between two boats, in m; less is touching. */
    private static final double BOATS_APART = 0.01;

    /** From a pontoon's edge to the axis of a pile that it can still be guided by, in m. */
    private static final double GUIDE_REACH = 2;

    /** Of a pile's head over the deck at high water, besides the wave height, in m. */
    private static final double HEAD_MARGIN = 0.5;

    /** Between the outermost piles of a structure that has no lines, as a share of its length. */
    private static final double LEAST_PILE_SPREAD = 0.1;

    private static final double MOST_KINK = 10;

    private final FloatingStructure structure;
    private final ResultBuilder result;
    private final double wave;

    private PierFit(FloatingStructure structure, ResultBuilder result) {
        this.structure = structure;
        this.result = result;
        wave = designWave(structure, result);
    }

    static void check(FloatingStructure structure, List<Footprint> hulls, ResultBuilder result) {
        PierFit fit = new PierFit(structure, result);
        fit.berths();
        fit.room(hulls);
        structure.getLines().forEach(fit::line);
        structure.getPiles().forEach(pile -> fit.pile(pile, hulls));
        fit.turning();
        fit.waves();
    }

    /** A load through piles that stand together has no moment, so the solved forces would not show this. */
    private void turning() {
        if (!structure.getLines().isEmpty() || structure.getPiles().isEmpty()) {
            return;
        }
        double length = spread(structure.getPontoons().stream()
                .flatMap(pontoon -> MooringGeometry.corners(pontoon).stream())
                .toList());
        double apart = spread(
                structure.getPiles().stream().map(MooringGeometry::position).toList());
        if (apart < Math.max(PontoonJoints.COUPLING_GAP, LEAST_PILE_SPREAD * length)) {
            result.checkThat(
                    FitKeys.HELD_AGAINST_TURNING,
                    structure,
                    false,
                    structure.getPiles().size() == 1
                            ? "it can swing round its only pile"
                            : "its piles all stand within " + Numbers.display(apart, "m") + " of each other");
        }
    }

    private static double spread(List<Point> points) {
        return points.stream()
                .flatMapToDouble(one -> points.stream().mapToDouble(one::distanceTo))
                .max()
                .orElse(0);
    }

    private void waves() {
        structure.getPontoons().stream().mapToDouble(Pontoon::getFreeboard).min().stream()
                .filter(freeboard -> wave / 2 > freeboard)
                .forEach(freeboard -> result.warning(
                        structure,
                        "The crests of its design wave of " + Numbers.fixed(wave, 2) + " m pass over a deck "
                                + Numbers.display(freeboard, "m")
                                + " high. Steady loads then say little of how it moves and what it carries."));
    }

    /** The greatest significant height at the structure, in m. */
    private static double designWave(FloatingStructure structure, ResultBuilder result) {
        Site site = MooringGeometry.layout(structure).getSite();
        return site.getWinds().isEmpty()
                ? 0
                : Wind.of(site, result.aside()).stream()
                                .mapToDouble(Wind::waveHeight)
                                .max()
                                .orElse(0)
                        * structure.getWaveExposure()
                        / 100;
    }

    private void berths() {
        TightestGaps widths = new TightestGaps(FitKeys.BERTH_WIDTH, structure, 0);
        for (Berth berth : Elements.all(structure, Berth.class)) {
            double beam = berth.getBoatClass().getBeam();
            widths.add(
                    berth,
                    result.aside()
                            .step("Width to spare at " + Names.of(berth), "c = b − B")
                            .with("b", berth.getWidth(), "m")
                            .with("B", beam, "m")
                            .source(Sources.DRAWING)
                            .gives(berth.getWidth() - beam, "m"));
            if (Math.abs(berth.getAlong()) > berth.getPontoon().getLength() / 2 + berth.getWidth() / 2) {
                result.checkThat(
                        FitKeys.PLACE_AT_PONTOON,
                        berth,
                        false,
                        "it lies beyond the end of " + Names.of(berth.getPontoon()));
            }
        }
        widths.writeTo(result);
    }

    private void room(List<Footprint> hulls) {
        for (int i = 0; i < hulls.size(); i++) {
            Footprint hull = hulls.get(i);
            Bounds near = hull.bounds().grown(BOATS_APART);
            hulls.subList(0, i).stream()
                    .filter(earlier -> near.intersects(earlier.bounds()))
                    .forEach(earlier -> room(hull, earlier));
        }
    }

    /** Pontoons come before boats, so a pontoon meets only pontoons here. */
    private void room(Footprint hull, Footprint earlier) {
        double gap = hull.gapTo(earlier);
        double least = earlier.element() instanceof Berth ? BOATS_APART : 0;
        boolean fails = hull.element() instanceof Pontoon pontoon
                ? gap < -Fit.SLACK && liesOver(pontoon, (Pontoon) earlier.element(), -gap)
                : gap < (least > 0 ? least : -Fit.SLACK);
        if (fails) {
            result.checkGap(gapTo(earlier.element()), hull.element(), gap, least, "m");
        }
    }

    static CheckKey gapTo(Element other) {
        return FitKeys.GAP_AS_DRAWN.named("Gap to " + Names.of(other));
    }

    /** A junction may be drawn up to the walkway's centreline, and a kink with its corners overlapping. */
    private static boolean liesOver(Pontoon one, Pontoon other, double overlap) {
        boolean parallel = Math.abs(Math.IEEEremainder(one.getHeading() - other.getHeading(), 180)) <= MOST_KINK;
        return parallel && overlap > PontoonJoints.COUPLING_GAP || covers(one, other) || covers(other, one);
    }

    private static boolean covers(Pontoon one, Pontoon other) {
        Point centre = MooringGeometry.frame(one).toLocal(Point.of(other));
        return isOnDeck(one, centre.x(), centre.y(), -Fit.SLACK);
    }

    private static boolean isOnDeck(Pontoon pontoon, double along, double across, double margin) {
        return Math.abs(along) <= pontoon.getLength() / 2 + margin
                && Math.abs(across) <= pontoon.getWidth() / 2 + margin;
    }

    /** A bracket may stand out as far as a coupling does. */
    private void line(MooringLine line) {
        if (!isOnDeck(line.getPontoon(), line.getAlong(), line.getAcross(), PontoonJoints.COUPLING_GAP)) {
            result.checkThat(
                    FitKeys.PLACE_AT_PONTOON, line, false, "it is made fast outside " + Names.of(line.getPontoon()));
        }
        if (line.getHeight() > line.getPontoon().getFreeboard() + PontoonJoints.COUPLING_GAP
                || -line.getHeight() > line.getPontoon().getDraught() + PontoonJoints.COUPLING_GAP) {
            result.notChecked("What carries the lines that are made fast far above or below their pontoons");
        }
        Anchor anchor = line.getAnchor();
        double capacity = anchor.getAnchorType().getDesignCapacity();
        if (anchor.getSpecifiedHolding() > capacity) {
            result.check(GearKeys.SPECIFIED_HOLDING, anchor, anchor.getSpecifiedHolding(), capacity, "kN");
        }
    }

    private void pile(GuidePile pile, List<Footprint> hulls) {
        Pontoon pontoon = pile.getPontoon();
        if (!isOnDeck(pontoon, pile.getAlong(), pile.getAcross(), GUIDE_REACH)) {
            result.checkThat(
                    FitKeys.PLACE_AT_PONTOON,
                    pile,
                    false,
                    "it stands too far from " + Names.of(pontoon) + " to guide it");
        }
        Point place = MooringGeometry.position(pile);
        for (Footprint hull : hulls) {
            if (hull.element() instanceof Berth && hull.bounds().contains(place)) {
                double gap = Gaps.between(hull.outline(), List.of(place, place));
                if (gap < -Fit.SLACK) {
                    result.checkGap(gapTo(pile), hull.element(), gap, 0, "m");
                }
            }
        }
        Site site = MooringGeometry.layout(structure).getSite();
        result.checkGap(
                FitKeys.PILE_HEIGHT,
                pile,
                result.aside()
                        .step("Head of " + Names.of(pile) + " over the deck at high water", "c = z_top − (z_high + f)")
                        .with("z_top", pile.getTop(), "m")
                        .with("z_high", site.getHighWater(), "m")
                        .with("f", pontoon.getFreeboard(), "m")
                        .source(Sources.OURS + ": it needs the design wave's height and 0.5 m more")
                        .gives(pile.getTop() - site.getHighWater() - pontoon.getFreeboard(), "m"),
                HEAD_MARGIN + wave);
    }
}
