package org.towpath.analysis.shared;

import java.util.stream.Stream;
import org.towpath.analysis.ResultBuilder;
import org.towpath.model.Names;
import org.towpath.model.Numbers;
import org.towpath.model.fleet.Barge;
import org.towpath.model.fleet.Convoy;
import org.towpath.model.fleet.DesignVessel;
import org.towpath.model.fleet.HullType;
import org.towpath.model.fleet.Vessel;
import org.towpath.model.geometry.VesselParticulars;

/** Doubts the cargo of a design vessel, on which every figure per tonne rests, and the hulls that carry it. */
public final class Cargoes {
    /** Of sea water, t/m³. */
    private static final double GREATEST_DENSITY = 1.025;

    private Cargoes() {}

    public static void warnIfImpossible(DesignVessel vessel, ResultBuilder result) {
        VesselParticulars loaded = VesselParticulars.of(vessel);
        if (loaded.cargo() > 0 && loaded.cargo() >= loaded.displacement()) {
            result.warning(
                    vessel,
                    "The cargo of " + Numbers.display(loaded.cargo(), "t") + " is not below the "
                            + Numbers.display(loaded.displacement(), "t")
                            + " that the vessel displaces. Check its capacity against its dimensions.");
        } else if (loaded.units().stream()
                .anyMatch(hull -> hull.cargo() > hull.loading().capacity())) {
            result.warning(vessel, "A hull is loaded above its capacity, and the figures count all that cargo.");
        }
        warnIfNeverLight(vessel, result);
        if (vessel instanceof Convoy convoy) {
            Stream.<HullType>concat(
                            Stream.ofNullable(convoy.getPusher()),
                            convoy.getRows().stream()
                                    .flatMap(row -> row.getBarges().stream())
                                    .map(Barge::getType))
                    .distinct()
                    .forEach(type -> warnIfImpossible(type, result));
        }
    }

    public static void warnIfImpossible(HullType type, ResultBuilder result) {
        double box = type.getLength() * type.getBeam() * type.getMaxDraught();
        if (type.getDisplacement() > GREATEST_DENSITY * box) {
            result.warning(
                    type,
                    Names.of(type) + " cannot displace " + Numbers.display(type.getDisplacement(), "t")
                            + ": a box of its length, beam and draught holds " + Numbers.display(box, "m³") + ".");
        }
        if (type.getSideHeight() < type.getMaxDraught()) {
            result.warning(type, "At its full draught the deck of " + Names.of(type) + " is under water.");
        }
        if (type.getHeight() != null && type.getHeight() < type.getSideHeight()) {
            result.warning(
                    type,
                    "The height of " + Names.of(type)
                            + " is less than that of its side, which is used instead. Measure it from the keel.");
        }
    }

    /** A vessel that cannot be unloaded is checked at its full draught alone, which hides the worse case for wind and bridges. */
    public static void warnIfNeverLight(DesignVessel vessel, ResultBuilder result) {
        if (vessel instanceof Vessel plain) {
            if (plain.getLightDraught() > plain.getDraught()) {
                result.error(plain, "Its light draught is greater than its full draught.");
            } else if (plain.getCargoCapacity() == 0 && plain.getLightDraught() < plain.getDraught()) {
                result.warning(
                        plain,
                        "It has no cargo capacity, so its light draught is not used. Enter a capacity, or make the two draughts equal.");
            }
        }
    }
}
