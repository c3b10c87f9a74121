package org.towpath.model.geometry;

import java.util.List;
import java.util.function.ToDoubleFunction;
import org.towpath.model.fleet.Convoy;
import org.towpath.model.fleet.DesignVessel;
import org.towpath.model.fleet.MotorShipType;
import org.towpath.model.fleet.Vessel;
import org.towpath.model.fleet.VesselKind;
import org.towpath.model.ship.Ship;

/**
 * What a waterway, a lock or a berth needs to know of any design vessel, in metres, tonnes and kW. A convoy with
 * neither pusher nor barges has no units, and all its figures are 0.
 *
 * @param units the hulls, pusher first, about the middle of the whole vessel with the bow towards +x
 */
public record VesselParticulars(VesselKind kind, double ratedPower, List<VesselUnit> units) {
    /** The deck of a vessel known only by its main dimensions, over its draught. */
    private static final double SIDE_PER_DRAUGHT = 1.2;

    public static VesselParticulars of(DesignVessel vessel) {
        return vessel instanceof Convoy convoy ? ofConvoy(convoy) : ofPlain((Vessel) vessel);
    }

    public boolean isEmpty() {
        return units.isEmpty();
    }

    /** Overall, with the pusher. */
    public double length() {
        return isEmpty() ? 0 : ConvoyGeometry.bounds(units).width();
    }

    public double beam() {
        return isEmpty() ? 0 : ConvoyGeometry.bounds(units).height();
    }

    /** Of the deepest hull, as loaded. */
    public double draught() {
        return greatest(VesselUnit::draught);
    }

    /** Of the deepest hull with no cargo aboard; for a convoy that is usually the pusher. */
    public double lightDraught() {
        return greatest(unit -> unit.loading().draught(0));
    }

    /** Of the highest hull, as loaded. */
    public double airDraught() {
        return greatest(VesselUnit::airDraught);
    }

    /** For headroom: as loaded, but a hull that carries no cargo, such as a pusher, at its light draught, with its bunkers low. */
    public double greatestAirDraught() {
        return greatest(unit -> unit.loading().capacity() > 0
                ? unit.airDraught()
                : Math.max(unit.airDraught(), unit.height() - unit.loading().lightDraught()));
    }

    /** In fresh water this is also the displaced volume in m³. */
    public double displacement() {
        return total(VesselUnit::displacement);
    }

    public double cargo() {
        return total(VesselUnit::cargo);
    }

    public double capacity() {
        return total(unit -> unit.loading().capacity());
    }

    /** The cargo with every hull loaded to this draught, or to its own full draught if that is less. */
    public double cargoAt(double draught) {
        return total(unit -> unit.loading().cargo(draught));
    }

    /** The same vessel loaded as in {@link #cargoAt}; 0 empties it. A pusher keeps its draught. */
    public VesselParticulars loadedTo(double draught) {
        return new VesselParticulars(
                kind,
                ratedPower,
                units.stream()
                        .map(unit -> unit.carrying(unit.loading().cargo(draught)))
                        .toList());
    }

    /** The largest immersed cross-section in m², with each hull's section taken as a rectangle. */
    public double midshipArea() {
        return greatest(station -> total(unit -> {
            double x = station.bounds().minX() + station.length() / 1000;
            return unit.bounds().minX() <= x && x < unit.bounds().maxX() ? unit.beam() * unit.draught() : 0;
        }));
    }

    /** Of the whole vessel in its enclosing box. */
    public double blockCoefficient() {
        return isEmpty() ? 0 : displacement() / (length() * beam() * draught());
    }

    private double greatest(ToDoubleFunction<VesselUnit> figure) {
        return units.stream().mapToDouble(figure).max().orElse(0);
    }

    private double total(ToDoubleFunction<VesselUnit> figure) {
        return units.stream().mapToDouble(figure).sum();
    }

    private static VesselParticulars ofConvoy(Convoy convoy) {
        List<VesselUnit> units = ConvoyGeometry.units(convoy);
        Point back = ConvoyGeometry.bounds(units).centre().times(-1);
        boolean alone = convoy.getPusher() instanceof MotorShipType && units.size() == 1;
        return new VesselParticulars(
                alone ? VesselKind.SELF_PROPELLED : VesselKind.PUSHED,
                convoy.getPusher() == null ? 0 : convoy.getPusher().getRatedPower(),
                units.stream().map(unit -> unit.movedBy(back)).toList());
    }

    private static VesselParticulars ofPlain(Vessel vessel) {
        HullShape shape = switch (vessel.getKind()) {
            case SELF_PROPELLED -> HullShape.SHIP;
            case PUSHED -> HullShape.ASYMMETRIC_BARGE;
            case TOWED -> HullShape.TOWED_BARGE;
        };
        double draught = vessel.getDraught();
        double displacement = vessel.getBlockCoefficient() * vessel.getLength() * vessel.getBeam() * draught;
        VesselUnit hull = new VesselUnit(
                vessel,
                shape,
                Point.ORIGIN,
                false,
                vessel.getLength(),
                vessel.getLength(),
                vessel.getBeam(),
                vessel instanceof Ship ship
                        ? Math.max(draught, ship.getDepth())
                        : Math.min(SIDE_PER_DRAUGHT * draught, draught + vessel.getAirDraught()),
                draught + vessel.getAirDraught(),
                new Loading(Math.min(vessel.getLightDraught(), draught), draught, vessel.getCargoCapacity()),
                displacement - vessel.getCargoCapacity(),
                vessel.getCargoCapacity());
        return new VesselParticulars(vessel.getKind(), vessel.getPower(), List.of(hull));
    }
}
