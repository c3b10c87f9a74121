package org.towpath.ship.strength;

import java.util.Objects;
import java.util.function.Consumer;
import org.towpath.analysis.NoSolutionException;
import org.towpath.model.Names;
import org.towpath.model.ship.Compartment;
import org.towpath.model.ship.HullPlate;
import org.towpath.model.ship.PlateRole;
import org.towpath.ship.HandCalculation;
import org.towpath.ship.formulas.CargoPressures;
import org.towpath.ship.formulas.InlandHull;
import org.towpath.ship.formulas.Motions;

/** The design pressure on a plate: the greatest of its loads, each acting alone with nothing on the other face. */
record Pressures(Motions motions) {
    private static final String UNIT = "kN/m²";

    /** A pressure in kN/m², and the way to write out its working, which ends in the symbol p. */
    record Load(String name, double pressure, Consumer<HandCalculation> explanation) {
        static final Load NONE = new Load("none", 0, working -> working.let("p", 0, UNIT));

        Load or(Load other) {
            return other.pressure > pressure ? other : this;
        }
    }

    Load on(HullPlate plate, double z) {
        Load load = Load.NONE.or(within(plate.getInside(), z)).or(within(plate.getOutside(), z));
        if (plate.getRole() != PlateRole.BULKHEAD && plate.getRole() != PlateRole.INNER_BOTTOM) {
            load = load.or(river(z));
        }
        Double deck = Materials.section(plate).getDeckLoad();
        return plate.getRole() == PlateRole.DECK && deck != null
                ? load.or(new Load("deck load", deck, working -> working.let("p", deck, UNIT)))
                : load;
    }

    Load river(double z) {
        double pressure = motions.waves().pressure(z);
        String formula = z <= hull().draught()
                ? "p = g · (T − z) + g · γ · h_1 · (1 + 0.23 · (z − T) / T)"
                : "p = max(g · γ · (T + h_1 − z), 0)";
        return new Load(
                "river", pressure, working -> working.let("z", z, "m").step("river pressure", formula, pressure, UNIT));
    }

    Load within(Compartment space, double z) {
        if (space == null) {
            return Load.NONE;
        }
        // Plating above a tank's top, such as a cambered deck, still bears the pressure at the top.
        double top = Objects.requireNonNullElse(space.getTop(), hull().depth());
        return switch (space.getKind()) {
            case TANK -> liquid(space, top, Math.min(z, top));
            case BALLAST -> ballast(space, top, Math.min(z, top));
            case HOLD, HOPPER -> bulk(space, z);
            case ACCOMMODATION, OTHER -> Load.NONE;
        };
    }

    private Load liquid(Compartment tank, double top, double z) {
        double level = Objects.requireNonNullElse(tank.getLevel(), top);
        double atRest = CargoPressures.liquidAtRest(tank.getDensity(), level, top, tank.getValvePressure(), z);
        double pressure = atRest
                + CargoPressures.liquidInertia(
                        motions, tank.getDensity(), tank.getLength(), tank.getPosition() / 100, top, z);
        return new Load(Names.of(tank), pressure, working -> {
            working.let("z", z, "m")
                    .let("ρ", tank.getDensity(), "t/m³")
                    .let("z_level", level, "m")
                    .let("z_top", top, "m")
                    .let("p_valve", tank.getValvePressure(), UNIT)
                    .let("l_tank", tank.getLength(), "m");
            working.step(
                    "lengthwise acceleration",
                    "a_x = √(a_SU² + (g · A_P + α_P · (z − T))²)",
                    motions.lengthwise(z),
                    "m/s²");
            explainVertical(tank, working);
            working.step(
                    "liquid at rest",
                    "p_s = max(g · ρ · (z_level − z), g · ρ · (z_top − z) + 1.15 · p_valve)",
                    atRest,
                    UNIT);
            working.step(
                    "liquid pressure", "p = p_s + ρ · γ · (0.5 · a_x · l_tank + a_z · (z_top − z))", pressure, UNIT);
        });
    }

    private static Load ballast(Compartment tank, double top, double z) {
        double pressure = CargoPressures.ballast(top, tank.getAirPipe(), z);
        return new Load(
                Names.of(tank),
                pressure,
                working -> working.let("z", z, "m")
                        .let("z_top", top, "m")
                        .let("h_pipe", tank.getAirPipe(), "m")
                        .step("ballast pressure", "p = g · (z_top − z + h_pipe)", pressure, UNIT));
    }

    private Load bulk(Compartment hold, double z) {
        if (hold.getFloor() >= hull().depth()) {
            throw new NoSolutionException("The floor of " + Names.of(hold) + " is not below the deck.");
        }
        double breadth = Objects.requireNonNullElse(hold.getBreadth(), hull().breadth());
        double onFloor = CargoPressures.bulkOnFloor(
                motions, hold.getPosition() / 100, hold.getCargo(), hold.getLength() * breadth);
        double pressure = CargoPressures.bulkOnWall(onFloor, hull().depth(), hold.getFloor(), z);
        return new Load(Names.of(hold), pressure, working -> {
            working.let("z", z, "m")
                    .let("m", hold.getCargo(), "t")
                    .let("l_hold", hold.getLength(), "m")
                    .let("b_hold", breadth, "m")
                    .let("z_floor", hold.getFloor(), "m");
            explainVertical(hold, working);
            working.step("bulk cargo on the floor", "p_0 = (g + γ · a_z) · m / (l_hold · b_hold)", onFloor, UNIT);
            working.step("bulk pressure", "p = p_0 · min(1, (D − z) / (D − z_floor))", pressure, UNIT);
        });
    }

    private void explainVertical(Compartment space, HandCalculation working) {
        working.let("ξ", space.getPosition() / 100, "")
                .step(
                        "vertical acceleration",
                        "a_z = √(a_H² + α_P² · L² · max(1.2 · ξ² − 1.1 · ξ + 0.2, 0.018))",
                        motions.vertical(space.getPosition() / 100),
                        "m/s²");
    }

    private InlandHull hull() {
        return motions.waves().hull();
    }
}
