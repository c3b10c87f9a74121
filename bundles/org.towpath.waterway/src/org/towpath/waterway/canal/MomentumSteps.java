package org.towpath.waterway.canal;

import org.towpath.analysis.ResultBuilder;
import org.towpath.analysis.Step;
import org.towpath.analysis.StepBuilder;
import org.towpath.analysis.helpers.Sources;
import org.towpath.analysis.helpers.Water;
import org.towpath.model.geometry.Trapezoid;
import org.towpath.model.waterway.Canal;
import org.towpath.waterway.formulas.MomentumBalance;
import org.towpath.waterway.keys.CanalKeys;

/** Writes out the momentum balance at its root, term by term. */
record MomentumSteps(Canal canal, MomentumBalance balance, MomentumBalance.Flow flow, ResultBuilder result) {
    private static final String RANGE = "one ship on the axis of a prismatic canal, steady subcritical flow";

    void write() {
        result.section("Momentum balance");
        Trapezoid section = balance.section();
        double midship = balance.hull().midshipArea();
        double lowered = section.depth() - flow.drawdown();
        Step area = banks(step("Wet area beside the hull", "A_2 = h_2 · (b + m · h_2) − A_s"))
                .with("h_2", lowered, "m")
                .with("A_s", midship, "m²")
                .gives(flow.area(), "m²");
        Step perimeter = banks(step("Wet perimeter beside the hull", "O_2 = b + 2 · h_2 · √(1 + m²)"))
                .with("h_2", lowered, "m")
                .gives(flow.perimeter(), "m");
        Step back = moving(step("Return current", "v = V_1 · (A_1 − A_2) / A_2"))
                .with("A_1", section.area(), "m²")
                .with("A_2", area)
                .gives(flow.returnCurrent(), "m/s");
        Step bed = gravity(step("Friction coefficient of the bed", "C_k = 2 · g · n² / ∛(A_2 / O_2)"))
                .with("n", balance.manning())
                .with("A_2", area)
                .with("O_2", perimeter)
                .gives(flow.bedCoefficient(), "");
        Step flux = moving(step("Change in momentum flux", "ΔI = −V_1 · A_1 · v"))
                .with("A_1", section.area(), "m²")
                .with("v", back)
                .validFor("fresh water, 1 t/m³")
                .gives(flow.momentumFlux(), "kN");
        // Factored, because the rounded squares of two nearly equal depths would cancel on the page.
        Step pressure = gravity(banks(step(
                        "Difference in pressure",
                        "ΔP = g · Δh · (b · (h_1 + h_2) / 2 + m · (h_1² + h_1 · h_2 + h_2²) / 3)")))
                .with("Δh", flow.drawdown(), "m")
                .with("h_1", section.depth(), "m")
                .with("h_2", lowered, "m")
                .gives(flow.pressure(), "kN");
        Step friction = step("Friction on the bed and banks", "T_k = C_k · O_2 · L · v² / 2")
                .with("C_k", bed)
                .with("O_2", perimeter)
                .with("L", balance.hull().length(), "m")
                .with("v", back)
                .gives(flow.bedFriction(), "kN");
        Step drawdown = gravity(step("Drawdown", "Δh = (ΔI + ΔP − T_k) / (g · A_s)"))
                .with("ΔI", flux)
                .with("ΔP", pressure)
                .with("T_k", friction)
                .with("A_s", midship, "m²")
                .validFor(RANGE + "; the smaller root, with h_2 = h_1 − Δh")
                .gives(flow.drawdown(), "m");
        Step resistance = gravity(step("Resistance", "R_u = g · A_s · Δh"))
                .with("A_s", midship, "m²")
                .with("Δh", drawdown)
                .validFor("A_1 / A_s below about 9")
                .gives(balance.resistance(flow), "kN");
        result.value(CanalKeys.DRAWDOWN, "Drawdown, momentum balance", drawdown);
        result.value(CanalKeys.BALANCE_RESISTANCE, "Resistance, momentum balance", resistance);
        power("netPower", "installedPower", ", momentum balance", resistance);
        result.value("returnCurrent", back);
        result.value(
                "froude",
                moving(gravity(step("Depth Froude number", "Fr_1 = V_1 / √(g · h_1)")))
                        .with("h_1", section.depth(), "m")
                        .gives(Water.froude(flow.speed(), section.depth()), ""));
        result.value(
                "froudeBesideHull",
                gravity(step("Froude number beside the hull", "Fr_2 = V_2 / √(g · h_2)"))
                        .with("V_2", flow.besideHull(), "m/s")
                        .with("h_2", lowered, "m")
                        .gives(Water.froude(flow.besideHull(), lowered), ""));
        split(resistance);
        fixed(resistance);
        new PowerNeed(canal, balance, flow).check(result);
    }

    private void split(Step resistance) {
        Step reynolds = step("Reynolds number", "Re = V_2 · L / ν")
                .with("V_2", flow.besideHull(), "m/s")
                .with("L", balance.hull().length(), "m")
                .with("ν", balance.viscosity(), "m²/s")
                .gives(flow.reynolds(), "");
        Step skin = step("Friction coefficient of the hull", "C_b = 0.075 / (log10(Re) − 2)² + 0.0007")
                .with("Re", reynolds)
                .gives(flow.hullCoefficient(), "");
        Step friction = step("Friction on the hull", "R_t = C_b · A_o · V_2² / 2")
                .with("C_b", skin)
                .with("A_o", balance.wettedArea(), "m²")
                .with("V_2", flow.besideHull(), "m/s")
                .gives(flow.hullFriction(), "kN");
        result.value("hullFriction", friction);
        double form = resistance.outcome() - friction.outcome();
        if (form < 0) {
            result.warning(
                    canal,
                    "The momentum balance gives less resistance than the hull's friction alone, "
                            + friction.outcomeText()
                            + ": the canal is too wide for it. Use the figures with a fixed form coefficient.");
            return;
        }
        Step rest = step("Form and wave resistance", "R_o = R_u − R_t")
                .with("R_u", resistance)
                .with("R_t", friction)
                .gives(form, "kN");
        double midship = balance.hull().midshipArea();
        result.value("formResistance", rest);
        result.value(
                "formCoefficient",
                moving(step("Form coefficient", "C_o = 2 · R_o / (A_s · V_1²)"))
                        .with("R_o", rest)
                        .with("A_s", midship, "m²")
                        .gives(2 * form / (midship * flow.speed() * flow.speed()), ""));
    }

    private void fixed(Step iterated) {
        result.section("With a fixed form coefficient");
        double coefficient = canal.getFormCoefficient();
        balance.solve(flow.speed(), coefficient)
                .ifPresentOrElse(
                        other -> {
                            Step resistance = moving(result.step(
                                            "Resistance, fixed coefficient", "R_u = R_t + C_o · A_s · V_1² / 2"))
                                    .with("R_t", other.hullFriction(), "kN")
                                    .with("C_o", coefficient)
                                    .with("A_s", balance.hull().midshipArea(), "m²")
                                    .source(Sources.OWN)
                                    .validFor(
                                            "well below the limit speed; R_t at the root of the balance with this coefficient")
                                    .gives(balance.resistance(other, coefficient), "kN");
                            result.value(CanalKeys.FIXED_RESISTANCE, resistance);
                            power("fixedNetPower", "fixedInstalledPower", ", fixed coefficient", resistance);
                            if (Math.abs(resistance.outcome() / iterated.outcome() - 1) > 0.1) {
                                result.warning(
                                        canal,
                                        "The two methods disagree: " + iterated.outcomeText()
                                                + " by the momentum balance, " + resistance.outcomeText()
                                                + " with a fixed form coefficient. The balance is too low in wide water, and was over twice too high for a barge measured in a narrow canal. The fixed coefficient was within a quarter there, but is too low near the limit speed.");
                            }
                        },
                        () -> result.warning(
                                canal, "With the fixed form coefficient the balance has no solution at this speed."));
    }

    private void power(String netKey, String installedKey, String suffix, Step resistance) {
        Step net = moving(step("Net power" + suffix, "P_b = R_u · V_1"))
                .with("R_u", resistance)
                .gives(resistance.outcome() * flow.speed(), "kW");
        result.value(netKey, net);
        Step installed = step("Installed power" + suffix, "P = P_b / η")
                .with("P_b", net)
                .with("η", canal.getEfficiency())
                .validFor("a first estimate")
                .gives(net.outcome() / canal.getEfficiency(), "kW");
        result.value(installedKey, installed);
    }

    private StepBuilder step(String label, String formula) {
        return result.step(label, formula).source(Sources.BOOK);
    }

    private StepBuilder moving(StepBuilder step) {
        return step.with("V_1", flow.speed(), "m/s");
    }

    private StepBuilder banks(StepBuilder step) {
        return step.with("b", balance.section().bottomWidth(), "m")
                .with("m", balance.section().bankSlope());
    }

    private static StepBuilder gravity(StepBuilder step) {
        return step.with("g", Water.GRAVITY, "m/s²");
    }
}
