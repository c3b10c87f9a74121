package org.towpath.model.geometry;

import java.util.List;
import java.util.Objects;
import org.towpath.model.core.Element;
import org.towpath.model.fleet.HullType;

/**
 * One hull of a design vessel, in metres and tonnes.
 *
 * @param element the barge, or the design vessel itself for its pusher or only hull
 * @param centre from the middle of the whole vessel: x forward, y to port
 * @param height from the keel to the highest fixed point
 */
public record VesselUnit(
        Element element,
        HullShape shape,
        Point centre,
        boolean reversed,
        double length,
        double waterlineLength,
        double beam,
        double sideHeight,
        double height,
        Loading loading,
        double lightMass,
        double cargo) {

    public static VesselUnit of(Element element, HullType type, Point centre, boolean reversed, Double cargo) {
        Loading loading = Loading.of(type);
        return new VesselUnit(
                element,
                HullShape.of(type),
                centre,
                reversed,
                type.getLength(),
                Objects.requireNonNullElse(type.getWaterlineLength(), type.getLength()),
                type.getBeam(),
                type.getSideHeight(),
                Math.max(Objects.requireNonNullElse(type.getHeight(), 0.0), type.getSideHeight()),
                loading,
                type.getDisplacement() - loading.capacity(),
                cargo == null || loading.capacity() == 0 ? loading.capacity() : cargo);
    }

    public double draught() {
        return loading.draught(cargo);
    }

    public double airDraught() {
        return Math.max(0, height - draught());
    }

    public double displacement() {
        return lightMass + cargo;
    }

    /** The hull's own axes, in those of the whole vessel. */
    public Frame frame() {
        return new Frame(centre, reversed ? 180 : 0);
    }

    /** The deck edge, in the axes of the whole vessel. */
    public List<Point> outline() {
        return frame().toSite(shape.outline(length, beam));
    }

    public Bounds bounds() {
        return Bounds.around(centre, length, beam);
    }

    public VesselUnit carrying(double tonnes) {
        return new VesselUnit(
                element,
                shape,
                centre,
                reversed,
                length,
                waterlineLength,
                beam,
                sideHeight,
                height,
                loading,
                lightMass,
                tonnes);
    }

    public VesselUnit movedBy(Point offset) {
        return new VesselUnit(
                element,
                shape,
                centre.plus(offset),
                reversed,
                length,
                waterlineLength,
                beam,
                sideHeight,
                height,
                loading,
                lightMass,
                cargo);
    }
}
