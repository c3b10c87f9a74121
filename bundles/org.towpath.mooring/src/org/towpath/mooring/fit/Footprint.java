package org.towpath.mooring.fit;

import java.util.List;
import java.util.stream.Stream;
import org.towpath.model.Elements;
import org.towpath.model.core.Element;
import org.towpath.model.fleet.BoatClass;
import org.towpath.model.geometry.Bounds;
import org.towpath.model.geometry.Frame;
import org.towpath.model.geometry.MooringGeometry;
import org.towpath.model.geometry.Point;
import org.towpath.model.geometry.VesselParticulars;
import org.towpath.model.mooring.Berth;
import org.towpath.model.mooring.FloatingStructure;
import org.towpath.model.mooring.MooredBody;
import org.towpath.model.mooring.MooredVessel;
import org.towpath.mooring.formulas.bodies.Gaps;

/**
 * The water that a pontoon, a boat or one hull of a vessel takes as drawn.
 *
 * @param outline convex, as {@link Gaps#between} needs it
 */
public record Footprint(Element element, List<Point> outline, Bounds bounds, double draught) {
    /** Clockwise from the stern, in lengths and beams. It encloses the boat that the plan draws. */
    private static final List<Point> BOAT = List.of(
            new Point(0, 0.5),
            new Point(0.62, 0.5),
            new Point(0.88, 0.27),
            new Point(1, 0),
            new Point(0.88, -0.27),
            new Point(0.62, -0.5),
            new Point(0, -0.5));

    private Footprint(Element element, List<Point> outline, double draught) {
        this(element, outline, Bounds.of(outline), draught);
    }

    /** A structure's pontoons and then its boats, or a vessel's hulls at their loaded draughts. */
    public static List<Footprint> of(MooredBody body) {
        if (body instanceof MooredVessel vessel) {
            Frame frame = MooringGeometry.frame(vessel);
            return VesselParticulars.of(vessel.getVessel()).units().stream()
                    .map(unit ->
                            new Footprint(vessel, frame.toSite(unit.bounds().corners()), unit.draught()))
                    .toList();
        }
        return Stream.concat(
                        ((FloatingStructure) body)
                                .getPontoons().stream()
                                        .map(pontoon -> new Footprint(
                                                pontoon, MooringGeometry.corners(pontoon), pontoon.getDraught())),
                        Elements.all(body, Berth.class).stream().map(Footprint::boat))
                .toList();
    }

    private static Footprint boat(Berth berth) {
        BoatClass boat = berth.getBoatClass();
        return new Footprint(
                berth, MooringGeometry.frame(berth).toSite(BOAT, boat.getLength(), boat.getBeam()), boat.getDraught());
    }

    public Point centre() {
        return outline.stream().reduce(Point.ORIGIN, Point::plus).times(1.0 / outline.size());
    }

    /** Negative by how far they overlap. */
    public double gapTo(Footprint other) {
        return Gaps.between(outline, other.outline);
    }
}
