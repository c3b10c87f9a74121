package org.towpath.ship.strength;

import org.towpath.analysis.NoSolutionException;
import org.towpath.analysis.ResultBuilder;
import org.towpath.analysis.Step;
import org.towpath.model.Numbers;
import org.towpath.model.fleet.VesselKind;
import org.towpath.model.ship.MidshipSection;
import org.towpath.model.ship.Ship;
import org.towpath.model.ship.WaveFormula;
import org.towpath.ship.HandCalculation;
import org.towpath.ship.formulas.InlandHull;
import org.towpath.ship.formulas.Waves;

/** The total bending moments amidships, in kNm. */
record Moments(double hogging, double sagging) {
    private static final double LONGEST_INLAND = 135;

    static Moments inStillWater(Ship ship, InlandHull hull, HandCalculation working, ResultBuilder result) {
        MidshipSection section = ship.getSection();
        double fore = section.getCargoFreeFore();
        double aft = section.getCargoFreeAft();
        result.section("Bending moments in still water");
        working.let("L_fore", fore, "m")
                .let("L_aft", aft, "m")
                .let("F", section.getLoadingFactor(), "")
                .let("ΔM_H", section.getHoggingCorrection(), "kNm")
                .let("ΔM_S", section.getSaggingCorrection(), "kNm");
        Step hogging = working.step(
                "Still-water hogging moment",
                "M_H = 0.273 · L² · B^1.342 · D^0.172 · (1.265 − C_B) + ΔM_H",
                hull.hogging() + section.getHoggingCorrection(),
                "kNm",
                "a self-propelled inland cargo vessel under way");
        result.value("stillWaterHogging", hogging);
        if (ship.getKind() != VesselKind.SELF_PROPELLED || hull.length() > LONGEST_INLAND) {
            result.warning(
                    ship,
                    "The moment formulas are meant for self-propelled inland cargo vessels, and are extrapolated for other kinds and beyond 135 m.");
        }
        if (fore + aft >= hull.length()) {
            throw new NoSolutionException("The ends that are free of cargo take up " + Numbers.display(fore + aft, "m")
                    + ", which leaves none of the ship's length for cargo.");
        }
        working.step("Length of the cargo space", "L_c = L − L_fore − L_aft", hull.length() - fore - aft, "m");
        working.step("Forward lever", "l_1 = 0.870 · L / 4.433", hull.foreLever(), "m");
        working.step("After lever", "l_2 = 0.870 · L / 3.735", hull.aftLever(), "m");
        double cargo = working.value(
                "cargoSagging",
                "Sagging moment of a full cargo",
                "M_CS = 0.4 · L^1.86 · B^0.8 · T^0.48 · (C_B − 0.47) · [3.1 + (10.68 · L − 53.22 · l_1) · (2 · l_1 + L_fore − L / 2) / L_c + (0.17 · L − 0.15 · l_2) · (2 · l_2 + L_aft − L / 2) / L_c]",
                hull.cargoSagging(fore, aft),
                "kNm");
        working.step(
                "Hogging moment that the cargo overcomes",
                "M_HS = 0.417 · L^1.92 · B^1.464 · (0.712 − 0.622 · C_B)",
                hull.lightHogging(),
                "kNm");
        double sagging = working.value(
                "stillWaterSagging",
                "Still-water sagging moment",
                "M_S = F · M_CS − M_HS + ΔM_S",
                section.getLoadingFactor() * cargo - hull.lightHogging() + section.getSaggingCorrection(),
                "kNm");
        if (section.getLoadingFactor() < 1) {
            result.notChecked("Sagging under more than " + Numbers.display(100 * section.getLoadingFactor(), "%")
                    + " of the full cargo");
        }
        if (section.getHoggingCorrection() < 0 || section.getSaggingCorrection() < 0) {
            result.notChecked("The formulas' whole still-water moments, since a correction lowers them");
        }
        if (sagging < 0) {
            result.notChecked("The true sagging under cargo, since the formula gives none");
            result.warning(
                    ship,
                    "The still-water sagging moment is negative: by the formula the cargo does not overcome the hull's hogging. The formula has been checked on one ship of 72 m only,"
                            + " so the deck's compression may be too low. Work the moment out from the weights, and enter the difference as the sagging correction.");
        }
        return new Moments(hogging.outcome(), sagging);
    }

    Moments inWaves(MidshipSection section, Waves waves, HandCalculation working, ResultBuilder result) {
        String high = "0.021 · n · C · L² · B · (C_B + 0.7)";
        boolean thesis = section.getWaveFormula() == WaveFormula.THESIS;
        double moment = waves.moment();
        if (waves.isHigh() || waves.height() == 0) {
            working.value("waveMoment", "Wave moment", "M_W = " + high, moment, "kNm");
        } else {
            working.value(
                    thesis ? "ruleWaveMoment" : "waveMoment",
                    thesis ? "Wave moment for the range, not used" : "Wave moment",
                    (thesis ? "M_W′" : "M_W") + " = 0.045 · L² · B · C_B",
                    moment,
                    "kNm");
            working.value(
                    thesis ? "waveMoment" : "thesisWaveMoment",
                    "Wave moment as in the thesis" + (thesis ? "" : ", not used"),
                    (thesis ? "M_W" : "M_W′") + " = " + high,
                    waves.highWaveMoment(),
                    "kNm");
            result.note(
                    section,
                    "The thesis takes the wave moment for waves of 1.2 m and more, "
                            + Numbers.display(waves.highWaveMoment(), "kNm") + ". The formula for 0.6 m gives "
                            + Numbers.display(moment, "kNm") + ". The " + (thesis ? "first" : "second") + " is used.");
            moment = thesis ? waves.highWaveMoment() : moment;
        }
        return new Moments(
                working.value("totalHogging", "Total hogging moment", "M_TH = M_H + M_W", hogging + moment, "kNm"),
                working.value("totalSagging", "Total sagging moment", "M_TS = M_S + M_W", sagging + moment, "kNm"));
    }
}
