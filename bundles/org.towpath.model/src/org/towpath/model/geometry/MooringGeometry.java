package org.towpath.model.geometry;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.towpath.model.Elements;
import org.towpath.model.core.Element;
import org.towpath.model.core.Plan;
import org.towpath.model.core.Site;
import org.towpath.model.mooring.Anchor;
import org.towpath.model.mooring.Berth;
import org.towpath.model.mooring.BerthRow;
import org.towpath.model.mooring.FloatingStructure;
import org.towpath.model.mooring.GroundChain;
import org.towpath.model.mooring.GuidePile;
import org.towpath.model.mooring.Landing;
import org.towpath.model.mooring.MooredVessel;
import org.towpath.model.mooring.MooringLayout;
import org.towpath.model.mooring.MooringLine;
import org.towpath.model.mooring.Pontoon;
import org.towpath.model.mooring.QuayLine;
import org.towpath.model.mooring.Side;

/** Where the parts of a mooring layout lie. The drawing and the analyses both take their geometry from here. */
public final class MooringGeometry {
    /**
     * A bow line in plan, from the bow to the ground chain.
     *
     * @param depth of water where it leaves the chain
     * @param span which of the chain's spans it leaves
     */
    public record BowLine(Segment plan, double depth, int span) {}

    private MooringGeometry() {}

    /** The plan angle of a true bearing. */
    public static double planAngle(Site site, double bearing) {
        return Bearings.planAngle(site, bearing);
    }

    /** The true bearing of a plan angle, from 0 to below 360°. */
    public static double bearing(Site site, double planAngle) {
        return Bearings.bearing(site, planAngle);
    }

    /** The layout that holds an element, which must be in one. */
    public static MooringLayout layout(Element element) {
        return Elements.ancestor(element, MooringLayout.class).orElseThrow();
    }

    /** The plans whose shores and surveys hold for a layout: the one that it lies in, if any, and then itself. */
    public static List<Plan> plansUnder(MooringLayout layout) {
        return layout.eContainer() instanceof Plan around ? List.of(around, layout) : List.of(layout);
    }

    public static Frame frame(Pontoon pontoon) {
        return new Frame(Point.of(pontoon), pontoon.getHeading());
    }

    public static List<Point> corners(Pontoon pontoon) {
        return frame(pontoon).rectangle(pontoon.getLength(), pontoon.getWidth());
    }

    /**
     * Axes at the centre of a structure, along its main walkway: the mean direction, weighted by length, of the pontoons
     * that lie within 45° of it. Fingers and side arms do not turn them.
     */
    public static Frame frame(FloatingStructure structure) {
        if (structure.getPontoons().isEmpty()) {
            return new Frame(Point.ORIGIN, 0);
        }
        double walkway = Walkways.mainHeading(structure.getPontoons());
        Point doubled = Point.ORIGIN; // doubling the angles makes opposite headings count as one direction
        Point moment = Point.ORIGIN;
        double length = 0;
        for (Pontoon pontoon : structure.getPontoons()) {
            if (Walkways.angleBetween(pontoon.getHeading(), walkway) < 45 - 1e-6) {
                doubled = doubled.plus(Point.polar(pontoon.getLength(), 2 * pontoon.getHeading()));
            }
            moment = moment.plus(Point.of(pontoon).times(pontoon.getLength()));
            length += pontoon.getLength();
        }
        return length == 0 ? new Frame(Point.ORIGIN, 0) : new Frame(moment.times(1 / length), doubled.angle() / 2);
    }

    /** From the attachment to the anchor. */
    public static Segment plan(MooringLine line) {
        return new Segment(
                frame(line.getPontoon()).toSite(line.getAlong(), line.getAcross()), Point.of(line.getAnchor()));
    }

    /** 1 on the left, -1 on the right. */
    public static int sign(Side side) {
        return side == Side.LEFT ? 1 : -1;
    }

    /** Axes at the middle of a boat's stern, heading towards its bow. */
    public static Frame frame(Berth berth) {
        Pontoon pontoon = berth.getPontoon();
        int side = sign(berth.getSide());
        double out = pontoon.getWidth() / 2 + ((BerthRow) berth.eContainer()).getSternGap();
        return new Frame(frame(pontoon).toSite(berth.getAlong(), side * out), pontoon.getHeading() + side * 90);
    }

    public static Point bow(Berth berth) {
        return frame(berth).toSite(berth.getBoatClass().getLength(), 0);
    }

    /** The stretches of a ground chain between its anchors. */
    public static List<Segment> spans(GroundChain chain) {
        List<Segment> spans = new ArrayList<>();
        List<Anchor> anchors = chain.getAnchors();
        for (int i = 1; i < anchors.size(); i++) {
            spans.add(new Segment(Point.of(anchors.get(i - 1)), Point.of(anchors.get(i))));
        }
        return spans;
    }

    /** A berth's bow line, led to the nearest point of its row's ground chain; none if the row has no chain. */
    public static Optional<BowLine> bowLine(Berth berth) {
        GroundChain chain = ((BerthRow) berth.eContainer()).getGroundChain();
        if (chain == null) {
            return Optional.empty();
        }
        Point bow = bow(berth);
        List<Segment> spans = spans(chain);
        return spans.stream()
                .min(Comparator.comparingDouble(span -> span.distanceTo(bow)))
                .map(span -> {
                    int index = spans.indexOf(span);
                    double fraction = span.nearestFraction(bow);
                    double before = chain.getAnchors().get(index).getDepth();
                    double after = chain.getAnchors().get(index + 1).getDepth();
                    return new BowLine(
                            new Segment(bow, span.at(fraction)), before + fraction * (after - before), index);
                });
    }

    public static Point position(Landing landing) {
        Point point = new Point(landing.getX(), landing.getY());
        return landing.getPontoon() == null
                ? point
                : frame(landing.getPontoon()).toSite(point);
    }

    /** The height of a line's upper end above its lower one, with the water at the datum. */
    public static double rise(MooringLine line) {
        return line.getAnchor().getDepth() - line.getClearance() + line.getHeight();
    }

    /** A line's given length, or else the parabolic one; none if it is too steep for that. */
    public static OptionalDouble length(MooringLine line) {
        if (line.getLength() != null) {
            return OptionalDouble.of(line.getLength());
        }
        double span = plan(line).length();
        double rise = rise(line);
        return span == 0 || Math.abs(rise) > 1.5 * span
                ? OptionalDouble.empty()
                : OptionalDouble.of(span + 2 * rise * rise / (3 * span));
    }

    /** The highest level that the envelope tries. */
    public static double highestLevel(MooringLayout layout) {
        return Math.max(layout.getLeastTide(), layout.getSite().getHighWater());
    }

    public static double lowestLevel(MooringLayout layout) {
        return Math.min(-layout.getLeastTide(), layout.getSite().getLowWater()) + 0.0;
    }

    public static Point position(GuidePile pile) {
        return frame(pile.getPontoon()).toSite(pile.getAlong(), pile.getAcross());
    }

    public static Frame frame(MooredVessel vessel) {
        return new Frame(Point.of(vessel), vessel.getHeading());
    }

    /** From the vessel to the bollard. */
    public static Segment plan(QuayLine line) {
        return new Segment(
                frame((MooredVessel) line.eContainer()).toSite(line.getAlong(), line.getAcross()),
                Point.of(line.getBollard()));
    }
}
