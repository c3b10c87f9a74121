package org.towpath.waterway;

import org.towpath.analysis.NoSolutionException;
import org.towpath.analysis.ResultBuilder;
import org.towpath.analysis.helpers.Water;
import org.towpath.convoy.prediction.Units;
import org.towpath.convoy.vessels.Cargoes;
import org.towpath.model.Names;
import org.towpath.model.Numbers;
import org.towpath.model.core.Element;
import org.towpath.model.fleet.Convoy;
import org.towpath.model.fleet.DesignVessel;
import org.towpath.model.fleet.MotorShipType;
import org.towpath.model.geometry.VesselParticulars;
import org.towpath.model.geometry.VesselUnit;
import org.towpath.waterway.formulas.BoxHull;
import org.towpath.waterway.keys.FairwayKeys;

/** Reads a design vessel. */
public final class Ships {
    private Ships() {}

    /** @throws NoSolutionException if there is no vessel, it has no hull, or a hull's figures contradict each other */
    public static VesselParticulars particulars(DesignVessel vessel) {
        if (vessel == null) {
            throw new NoSolutionException("There is no design vessel. Choose one in Properties.");
        }
        VesselParticulars particulars = VesselParticulars.of(vessel);
        if (particulars.isEmpty()) {
            throw new NoSolutionException(Names.of(vessel) + " has neither a pusher nor barges.");
        }
        if (vessel instanceof Convoy convoy) {
            Units.requireSound(convoy);
        }
        return particulars;
    }

    /** The same, with a failed check for whatever keeps the vessel from floating or holding together. */
    public static VesselParticulars checked(DesignVessel vessel, ResultBuilder result) {
        VesselParticulars particulars = particulars(vessel);
        Cargoes.warnIfImpossible(vessel, result);
        return particulars;
    }

    /** Of the engines that run, kW. */
    public static double ratedPower(DesignVessel vessel) {
        return vessel instanceof Convoy convoy && convoy.getPusher() != null
                ? Units.ratedPower(convoy.getPusher(), convoy.getEnginesRunning())
                : VesselParticulars.of(vessel).ratedPower();
    }

    /** Fails a vessel that nothing moves, and says whether something does. */
    public static boolean checkDriven(DesignVessel vessel, ResultBuilder result) {
        boolean driven = ratedPower(vessel) > 0;
        if (!driven) {
            result.checkThat(
                    FairwayKeys.PROPULSION,
                    vessel,
                    false,
                    vessel instanceof Convoy ? "it has no pusher" : "it has no power");
        }
        return driven;
    }

    /** An empty barge does not lessen a laden one's squat, so the box is as full as with all loaded like the deepest. */
    public static BoxHull hull(VesselParticulars vessel) {
        double laden = vessel.units().stream()
                .filter(unit -> unit.cargo() > 0)
                .mapToDouble(VesselUnit::draught)
                .max()
                .orElse(0);
        return new BoxHull(
                vessel.length(),
                vessel.beam(),
                vessel.draught(),
                Math.max(vessel.blockCoefficient(), vessel.loadedTo(laden).blockCoefficient()));
    }

    public static BoxHull hull(DesignVessel vessel) {
        return hull(particulars(vessel));
    }

    /** The cargo hulls that lie one behind another; at least 1. */
    public static int inFile(DesignVessel vessel) {
        if (vessel instanceof Convoy convoy) {
            long rows = convoy.getRows().stream()
                    .filter(row -> !row.getBarges().isEmpty())
                    .count();
            return (int) Math.max(1, rows + (convoy.getPusher() instanceof MotorShipType ? 1 : 0));
        }
        return 1;
    }

    /** Such as "160 × 10 × 2 m". */
    public static String size(BoxHull hull) {
        return Numbers.display(hull.length()) + " × " + Numbers.display(hull.beam()) + " × "
                + Numbers.display(hull.draught(), "m");
    }

    /** Warns of a speed through the water, in m/s, at which the hull climbs its own wave (Čakširan, 2014). */
    public static void warnOfOwnWave(BoxHull hull, double speed, Element place, ResultBuilder result) {
        double froude = Water.froude(speed, hull.length());
        if (froude >= 0.3) {
            result.warning(
                    place,
                    "The length Froude number is " + Numbers.fixed(froude, 2)
                            + ". From 0.3 to 0.4 the vessel's own wave costs much power, which the predictor leaves out. Sail more slowly.");
        }
    }
}
