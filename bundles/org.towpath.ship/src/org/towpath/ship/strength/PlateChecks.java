package org.towpath.ship.strength;

import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.towpath.analysis.NoSolutionException;
import org.towpath.analysis.ResultBuilder;
import org.towpath.analysis.Step;
import org.towpath.analysis.TableBuilder;
import org.towpath.model.Names;
import org.towpath.model.Numbers;
import org.towpath.model.ship.HullPlate;
import org.towpath.model.ship.PlateRole;
import org.towpath.ship.HandCalculation;
import org.towpath.ship.formulas.Plating;
import org.towpath.ship.keys.StrengthKeys;

/** Checks each plate's thickness and buckling, in whichever of its panels is worst. */
final class PlateChecks {
    private final HullGirder girder;
    private final Pressures pressures;
    private final Framing framing;
    private final ResultBuilder result;
    private final TableBuilder thicknesses;
    private final PlateBuckling buckling;

    /** What one edge of one panel needs. */
    private record Need(
            double z, double shortSide, double longSide, Pressures.Load load, double least, double forPressure) {
        double net() {
            return Math.max(least, forPressure);
        }
    }

    PlateChecks(HullGirder girder, Pressures pressures, Framing framing, ResultBuilder result) {
        this.girder = girder;
        this.pressures = pressures;
        this.framing = framing;
        this.result = result;
        buckling = new PlateBuckling(girder, result);
        thicknesses = result.table("plates", "Rule thickness of plating")
                .element("name", "Plate")
                .text("load", "Load")
                .number("pressure", "Pressure", "kN/m²", 2)
                .number("least", "Least, t₁", "mm", 2)
                .number("forPressure", "For pressure, t₂", "mm", 2)
                .number("corrosion", "Corrosion", "mm", 2)
                .number("required", "Required", "mm", 1)
                .number("built", "Built", "mm", 1);
    }

    /** Returns whether the plate buckles. */
    boolean check(HullPlate plate, HandCalculation working) {
        List<Framing.Panel> panels = framing.panels(plate);
        if (panels.isEmpty()) {
            return false;
        }
        result.section(Names.of(plate));
        working.let("k", Materials.steel(plate).getMaterialFactor(), "")
                .let("R_eH", Materials.steel(plate).getYieldStress(), HullGirder.STRESS);
        result.attempt(plate, () -> checkThickness(plate, panels, working));
        return buckling.check(plate, panels, working.citing(StrengthSources.BUCKLING));
    }

    private void checkThickness(HullPlate plate, List<Framing.Panel> panels, HandCalculation working) {
        Need need = panels.stream()
                .flatMap(panel ->
                        Stream.of(panel.part().start(), panel.part().end()).map(edge -> need(plate, panel, edge.y())))
                .max(Comparator.comparingDouble(Need::net).thenComparingDouble(Need::forPressure))
                .orElseThrow();
        Plating.Least least = least(plate);
        working.let("s", need.shortSide, "m")
                .let("l", need.longSide, "m")
                .let("a", least.constant(), "mm")
                .let("b", least.perLength(), "mm/m")
                .let("t_c", Materials.corrosion(plate), "mm")
                .let("C_r", 1, "");
        working.step("least thickness", "t_1 = a + b · L · √k + 3.6 · s", need.least, "mm");
        need.load.explanation().accept(working);
        HandCalculation corrected = working.citing(StrengthSources.CORRECTED);
        corrected.step(
                "aspect factor",
                "C_a = min(1.21 · √(1 + 0.33 · (s / l)²) − 0.69 · s / l, 1)",
                Plating.aspectFactor(need.shortSide, need.longSide),
                "");
        if (plate.getRadius() != null) {
            corrected
                    .let("r", plate.getRadius(), "m")
                    .step(
                            "curvature factor",
                            "C_r = max(1 − 0.5 · s / r, 0.75)",
                            Plating.curvatureFactor(need.shortSide, plate.getRadius()),
                            "");
        }
        if (plate.getRole() == PlateRole.BULKHEAD) {
            corrected.step("thickness for the pressure", "t_2 = C_a · C_r · s · √(k · p)", need.forPressure, "mm");
        } else {
            girder.explainForScantlings(plate, need.z, working);
            corrected.step(
                    "thickness for the pressure",
                    "t_2 = 1.24 · C_a · C_r · s · √(k · p / (1 − 0.89 · σ · k / 235))",
                    need.forPressure,
                    "mm");
        }
        Step gross = corrected.step(
                "required thickness",
                "t = round(2 · (max(t_1, t_2) + t_c)) / 2",
                Plating.gross(need.net(), Materials.corrosion(plate)),
                "mm");
        result.check(StrengthKeys.PLATE_THICKNESS, plate, gross, plate.getThickness());
        thicknesses.row(
                plate,
                need.load.name(),
                need.load.pressure(),
                need.least,
                need.forPressure,
                Materials.corrosion(plate),
                gross.outcome(),
                plate.getThickness());
    }

    private Need need(HullPlate plate, Framing.Panel panel, double z) {
        double k = Materials.steel(plate).getMaterialFactor();
        // With a free edge the plating spans from frame to frame, or stands out as half of a panel twice as broad.
        double across = panel.free() ? 2 * panel.breadth() : panel.breadth();
        double shortSide = Math.min(Materials.frameSpacing(plate), across);
        double longSide = Math.max(Materials.frameSpacing(plate), across);
        double shape = Plating.aspectFactor(shortSide, longSide)
                * (plate.getRadius() == null ? 1 : Plating.curvatureFactor(shortSide, plate.getRadius()));
        Pressures.Load load = pressures.on(plate, z);
        double stress = girder.forScantlings(plate, z);
        boolean bulkhead = plate.getRole() == PlateRole.BULKHEAD;
        if (!bulkhead && Plating.reserve(stress, k) <= 0) {
            throw new NoSolutionException("A hull girder stress of " + Numbers.display(stress, HullGirder.STRESS)
                    + " leaves this plate no strength for pressure, so no thickness can be worked out.");
        }
        return new Need(
                z,
                shortSide,
                longSide,
                load,
                least(plate).thickness(length(), k, shortSide),
                bulkhead
                        ? Plating.bulkhead(shape, shortSide, k, load.pressure())
                        : Plating.shell(shape, shortSide, k, load.pressure(), stress));
    }

    /** The source has no formula for an inner bottom, which takes the bottom's. */
    private Plating.Least least(HullPlate plate) {
        return switch (plate.getRole()) {
            case BOTTOM, INNER_BOTTOM -> Plating.Least.BOTTOM;
            case SIDE -> Plating.Least.SIDE;
            case DECK -> Plating.Least.DECK;
            case BULKHEAD ->
                Plating.Least.bulkhead(length(), Materials.steel(plate).getMaterialFactor());
        };
    }

    private double length() {
        return pressures.motions().waves().hull().length();
    }
}
