package org.towpath.ship.strength;

import org.towpath.analysis.NoSolutionException;
import org.towpath.analysis.ResultBuilder;
import org.towpath.analysis.TableBuilder;
import org.towpath.model.Numbers;
import org.towpath.model.ship.MidshipSection;
import org.towpath.ship.HandCalculation;
import org.towpath.ship.formulas.InlandHull;
import org.towpath.ship.formulas.Motions;
import org.towpath.ship.formulas.Waves;

/** Writes out the waves of a ship's range of navigation, and its motions in them. */
final class Seaway {
    private static final double LONGEST = 300;
    private static final String ACCELERATION = "m/s²";
    private static final String ANGULAR = "rad/s²";

    private Seaway() {}

    static Waves waves(MidshipSection section, InlandHull hull, HandCalculation working, ResultBuilder result) {
        if (!Waves.isRange(section.getWaveHeight())) {
            throw new NoSolutionException("The rules have no range of navigation with a wave height of "
                    + Numbers.exact(section.getWaveHeight()) + " m. Choose 0, 0.6, or from 1.2 to 2 m.");
        }
        if (hull.length() > LONGEST) {
            throw new NoSolutionException("The wave formulas end at a length of 300 m.");
        }
        Waves waves = new Waves(hull, section.getWaveHeight());
        result.section("Waves");
        working.let("H", waves.height(), "m").let("γ", waves.factor(), "");
        working.step(
                "Navigation coefficient",
                "n = 0.85 · H",
                waves.navigationCoefficient(),
                "",
                "H of 0, 0.6, or 1.2 to 2 m");
        working.step(
                "Wave coefficient",
                hull.length() < 90 ? "C = max((118 − 0.36 · L) · L / 1000, 7.2)" : "C = 10.75 − ((300 − L) / 100)^1.5",
                waves.coefficient(),
                "");
        working.step(
                "Relative motion",
                waves.isHigh() ? "h_1 = 0.08 · n · C · (C_B + 0.7)" : "h_1 = 0.6 · n",
                waves.relativeMotion(),
                "m");
        return waves;
    }

    static Motions motions(MidshipSection section, Waves waves, HandCalculation working, ResultBuilder result) {
        Motions motions = new Motions(waves, section.getSpeed(), section.getMetacentricHeight());
        if (motions.waveParameter() <= 0) {
            throw new NoSolutionException("The ship is too short for the formulas of its motions.");
        }
        result.section("Motions and accelerations");
        working.let("V", section.getSpeed(), "km/h")
                .let("GM", section.getMetacentricHeight(), "m")
                .let("a_SU", Motions.SURGE, ACCELERATION);
        working.step("Wave parameter", "h_W = 11.44 − |(L − 250) / 110|³", motions.waveParameter(), "m");
        working.step("Motion parameter", "a_B = 0.33 · n · (0.04 · V / √L + 1.1 · h_W / L)", motions.parameter(), "");
        TableBuilder table = result.table("motions", "Motions")
                .text("name", "Motion")
                .number("amplitude", "Amplitude", "rad", 5)
                .number("period", "Period", "s", 2)
                .number("linear", "Acceleration", ACCELERATION, 4)
                .number("angular", "Angular acceleration", ANGULAR, 5);
        table.row("Surge", null, null, Motions.SURGE, null);
        table.row(
                "Sway",
                null,
                working.step("Sway period", "T_SW = 0.8 · √L / (0.1 · V / √L + 1)", motions.swayPeriod(), "s")
                        .outcome(),
                working.step("Sway acceleration", "a_SW = 7.6 · a_B", motions.sway(), ACCELERATION)
                        .outcome(),
                null);
        table.row(
                "Heave",
                null,
                null,
                working.step("Heave acceleration", "a_H = g · a_B", motions.heave(), ACCELERATION)
                        .outcome(),
                null);
        table.row(
                "Roll",
                working.step(
                                "Roll amplitude",
                                "A_R = min(a_B · √max(11.34 · GM / B, 1), 0.35)",
                                motions.rollAmplitude(),
                                "rad")
                        .outcome(),
                working.step("Roll period", "T_R = 0.77 · B / √GM", motions.rollPeriod(), "s")
                        .outcome(),
                null,
                working.step("Roll acceleration", "α_R = 40 · A_R / T_R²", motions.roll(), ANGULAR)
                        .outcome());
        table.row(
                "Pitch",
                working.step(
                                "Pitch amplitude",
                                "A_P = 0.328 · a_B · (1.32 − h_W / L) · (0.6 / C_B)^0.75",
                                motions.pitchAmplitude(),
                                "rad")
                        .outcome(),
                working.step("Pitch period", "T_P = 0.575 · √L", motions.pitchPeriod(), "s")
                        .outcome(),
                null,
                working.step("Pitch acceleration", "α_P = 40 · A_P / T_P²", motions.pitch(), ANGULAR)
                        .outcome());
        table.row(
                "Yaw",
                null,
                null,
                null,
                working.step("Yaw acceleration", "α_Y = 15.5 · a_B / L", motions.yaw(), ANGULAR)
                        .outcome());
        return motions;
    }
}
