package org.towpath.ship.strength;

import java.util.List;
import org.towpath.analysis.ResultBuilder;
import org.towpath.model.Numbers;
import org.towpath.model.ship.Compartment;
import org.towpath.model.ship.CompartmentKind;
import org.towpath.model.ship.MidshipSection;
import org.towpath.model.ship.Ship;
import org.towpath.ship.keys.StrengthKeys;

/** Checks that the compartments fit in the hull, and that the ship's cargo presses on its plates. */
record CompartmentLoads(Ship ship, ResultBuilder result) {
    /** Ours: of the cargo on a mean metre of the cargo space. */
    private static final double LEAST_SHARE = 0.5;

    /** @param bounded those that a plate bounds */
    void check(List<Compartment> bounded) {
        MidshipSection section = ship.getSection();
        double perMetre = 0;
        for (Compartment space : section.getCompartments()) {
            checkSize(space);
            double cargo = cargoPerMetre(space);
            if ((cargo > 0 || space.getKind() == CompartmentKind.BALLAST) && !bounded.contains(space)) {
                result.error(
                        space,
                        "No plate bounds it, so its pressure loads nothing. Set the plates' Inside and Outside.");
            }
            perMetre += cargo;
        }
        double carried = perMetre * (ship.getLength() - section.getCargoFreeFore() - section.getCargoFreeAft());
        if (perMetre == 0) {
            result.notChecked("Pressure of the cargo, since no tank or hold has any");
        } else if (carried < LEAST_SHARE * section.getLoadingFactor() * ship.getCargoCapacity()) {
            result.notChecked("Pressure of the whole cargo, since the tanks and holds have under half of it");
            result.warning(
                    section,
                    "Loaded like this section from end to end, the ship carries " + Numbers.fixed(carried, 0)
                            + " t at most, of its " + Numbers.display(ship.getCargoCapacity(), "t")
                            + ". Check the compartments' cargo, length and density.");
        }
    }

    /** A hold's pressure is its cargo over its floor, which too large a floor would thin out. */
    private void checkSize(Compartment space) {
        if (space.getLength() > ship.getLength()) {
            result.check(
                    StrengthKeys.COMPARTMENT_SIZE.named("Length within the hull"),
                    space,
                    space.getLength(),
                    ship.getLength(),
                    "m");
        }
        if (isHold(space) && space.getBreadth() != null && space.getBreadth() > ship.getBeam()) {
            result.check(
                    StrengthKeys.COMPARTMENT_SIZE.named("Breadth within the hull"),
                    space,
                    space.getBreadth(),
                    ship.getBeam(),
                    "m");
        }
    }

    /** In t/m. A tank is taken to be as large as the section. */
    private double cargoPerMetre(Compartment space) {
        if (space.getKind() == CompartmentKind.TANK) {
            return space.getDensity() * ship.getBeam() * ship.getDepth();
        }
        return isHold(space) ? space.getCargo() / space.getLength() : 0;
    }

    private static boolean isHold(Compartment space) {
        return space.getKind() == CompartmentKind.HOLD || space.getKind() == CompartmentKind.HOPPER;
    }
}
