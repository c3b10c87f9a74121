package org.towpath.analysis.shared;

import org.towpath.analysis.ResultBuilder;
import org.towpath.model.Numbers;
import org.towpath.model.fleet.DesignVessel;
import org.towpath.model.fleet.Vessel;
import org.towpath.model.geometry.VesselParticulars;

/** Doubts the cargo of a design vessel, on which every figure per tonne rests. */
public final class Cargoes {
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
