package org.towpath.waterway.lock;

import java.util.Objects;
import java.util.SortedMap;
import java.util.TreeMap;
import org.towpath.analysis.NoSolutionException;
import org.towpath.analysis.ResultBuilder;
import org.towpath.analysis.Step;
import org.towpath.analysis.TableBuilder;
import org.towpath.analysis.helpers.Sources;
import org.towpath.model.Names;
import org.towpath.model.Numbers;
import org.towpath.model.geometry.LockGeometry;
import org.towpath.model.waterway.Chamber;
import org.towpath.model.waterway.Culverts;
import org.towpath.model.waterway.Lock;
import org.towpath.model.waterway.ValvePoint;
import org.towpath.model.waterway.ValveType;
import org.towpath.waterway.formulas.CulvertLosses;
import org.towpath.waterway.keys.LockKeys;

/** The loss coefficients of short culverts, with their working. */
final class Losses {
    private Losses() {}

    /** Of everything but the valve: the adopted figure, or else the sum of the parts. */
    static double system(Culverts culverts, ResultBuilder result) {
        result.section("Losses in the culverts");
        double width = culverts.getCulvertWidth();
        Step rack = result.step("Loss at a trash rack", "ξ_r = β · sin α · (d / s)^(4 / 3)")
                .with("β", culverts.getBarShape())
                .with("α", culverts.getRackAngle(), "°")
                .with("d", culverts.getBarThickness(), "m")
                .with("s", culverts.getBarSpacing(), "m")
                .source(Sources.BOOK)
                .gives(
                        CulvertLosses.rack(
                                culverts.getBarShape(),
                                culverts.getRackAngle(),
                                culverts.getBarThickness(),
                                culverts.getBarSpacing()),
                        "");
        Step bend = result.step("Loss in a bend", "ξ_b = 0.124 + 3.1 · (b_g / (2 · R_g))^3.5")
                .with("b_g", width, "m")
                .with("R_g", culverts.getBendRadius(), "m")
                .source(Sources.BOOK)
                .validFor("a right angle, rectangular section")
                .gives(CulvertLosses.bend(width, culverts.getBendRadius()), "");
        Step radius = result.step("Hydraulic radius of one culvert", "R = A / (4 · b_g + 2 · A / b_g)")
                .with("A", culverts.getCulvertArea(), "m²")
                .with("b_g", width, "m")
                .source(Sources.BOOK)
                .validFor("two equal rectangular culverts, running full")
                .gives(CulvertLosses.hydraulicRadius(culverts.getCulvertArea(), width), "m");
        Step friction = result.step("Loss by friction", "ξ_f = 125 · n² · L_g / (4 · R)^(4 / 3)")
                .with("n", culverts.getManning())
                .with("L_g", culverts.getCulvertLength(), "m")
                .with("R", radius)
                .source(Sources.BOOK)
                .gives(
                        CulvertLosses.friction(culverts.getManning(), culverts.getCulvertLength(), radius.outcome()),
                        "");
        Step sum = result.step("Losses from their parts", "ξ_s = ξ_i + 2 · ξ_r + 2 · ξ_b + ξ_f + 1")
                .with("ξ_i", culverts.getInletLoss())
                .with("ξ_r", rack)
                .with("ξ_b", bend)
                .with("ξ_f", friction)
                .source(Sources.BOOK)
                .validFor("a submerged outlet")
                .gives(culverts.getInletLoss() + 2 * rack.outcome() + 2 * bend.outcome() + friction.outcome() + 1, "");
        result.value("lossFromParts", sum);
        if (culverts.getBendRadius() < width / 2) {
            result.check(LockKeys.CULVERT_BEND, culverts, width / 2, culverts.getBendRadius(), "m");
        }

        if (culverts.getAdoptedLoss() != null) {
            result.note(
                    culverts,
                    "The adopted loss coefficient of " + Numbers.display(culverts.getAdoptedLoss())
                            + " is used. The parts add up to " + sum.outcomeText() + ".");
        }
        return Objects.requireNonNullElse(culverts.getAdoptedLoss(), sum.outcome());
    }

    /** Losses by stroke from 0 to 1. */
    static SortedMap<Double, Double> valveCurve(ValveType valve) {
        SortedMap<Double, Double> curve = new TreeMap<>();
        for (ValvePoint point : valve.getPoints()) {
            if (curve.put(point.getOpening() / 100, point.getLoss()) != null) {
                throw new NoSolutionException("The curve of " + Names.of(valve) + " has two points at "
                        + Numbers.display(point.getOpening(), "%") + ".");
            }
        }
        if (!curve.containsKey(1.0)) {
            throw new NoSolutionException("The curve of " + Names.of(valve) + " has no point at 100 %.");
        }
        return curve;
    }

    /** The losses are for two culverts that run full and let out under water. */
    static void checkHeight(Lock lock, Culverts culverts, ResultBuilder result) {
        Chamber chamber = Locks.main(lock);
        double height = culverts.getCulvertArea() / (2 * culverts.getCulvertWidth());
        double wall = LockGeometry.wallHeight(lock, chamber);
        if (height > wall) {
            result.check(LockKeys.CULVERT_HEIGHT, culverts, height, wall, "m");
        } else if (height > chamber.getDepth()) {
            result.warning(
                    culverts,
                    "At this width each culvert is " + Numbers.display(height, "m") + " high, in "
                            + Numbers.display(chamber.getDepth(), "m")
                            + " of water. The method takes it as submerged, so widen it or set it below the floor.");
        }
    }

    static void describe(Culverts culverts, ResultBuilder result) {
        double system = system(culverts, result);
        SortedMap<Double, Double> curve = valveCurve(culverts.getValve());
        result.value(
                "dischargeCoefficient",
                result.step("Discharge coefficient, fully open", "C_Q = 1 / √(ξ_s + ξ_z)")
                        .with("ξ_s", system)
                        .with("ξ_z", curve.get(1.0))
                        .source(Sources.BOOK)
                        .gives(CulvertLosses.dischargeCoefficient(system + curve.get(1.0)), ""));
        TableBuilder table = result.table("valve", "Valve curve")
                .number("opening", "Opening", "%")
                .number("loss", "Valve loss", "", 2)
                .number("coefficient", "Discharge coefficient", "", 3);
        curve.forEach(
                (stroke, loss) -> table.row(100 * stroke, loss, CulvertLosses.dischargeCoefficient(system + loss)));
    }
}
