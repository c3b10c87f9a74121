package org.towpath.waterway.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.towpath.testing.ResultAssertions.assertFinding;
import static org.towpath.testing.ResultAssertions.assertNoFinding;
import static org.towpath.testing.ResultAssertions.assertValue;
import static org.towpath.testing.ResultAssertions.assertWithinPercent;
import static org.towpath.testing.ResultAssertions.check;
import static org.towpath.testing.ResultAssertions.column;
import static org.towpath.testing.ResultAssertions.step;
import static org.towpath.testing.ResultAssertions.value;

import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.towpath.analysis.Finding;
import org.towpath.analysis.Result;
import org.towpath.analysis.Verdict;
import org.towpath.model.core.Project;
import org.towpath.testing.Analyses;
import org.towpath.testing.Examples;
import org.towpath.waterway.formulas.BoxHull;

class CanalTest {
    private final Project project = Examples.load("canal");

    private Result run(String analysis) {
        return Analyses.run("canal." + analysis, project, "Canal");
    }

    private void set(String attribute, Object value) {
        Examples.set(project, "Canal", attribute, value);
    }

    @Test
    void aVesselWiderThanTheBedHasTheDepthUnderItsEdges() {
        set("profile", "textbook");
        set("bottomWidth", 2);
        set("bankSlope", 12);
        assertEquals(3 - (10 - 2) / 24.0, check(run("section"), "Depth").capacity(), 1e-9);
    }

    @Test
    void theEconomicWidthSaysFromWhereTheKeelIsClear() {
        set("depth", 2.4);
        double least = value(run("width"), "leastWorkableWidth");
        assertTrue(value(run("width"), "fixedBestWidth") >= least, "no width is advised that cannot be sailed");

        set("bottomWidth", least - 2.4);
        assertTrue(check(run("resistance"), "Keel clearance").passed());
        set("bottomWidth", least - 3.4);
        assertFalse(check(run("resistance"), "Keel clearance").passed());
    }

    @Test
    void noWidthWillDoWhereTheKeelIsNeverClear() {
        set("depth", 2.31);
        assertEquals(Verdict.FAILED, run("width").verdict());
    }

    /** At the textbook's speed both methods ask for 80.4 kW. */
    @Test
    void aVesselTooWeakForTheDesignSpeedFails() {
        Examples.set(project, "Design convoy", "power", 80);
        assertEquals(24.11 * 6 / 3.6 / 0.5, check(run("resistance"), "Power").demand(), 0.05);
        assertEquals(Verdict.FAILED, run("resistance").verdict());
        Examples.set(project, "Design convoy", "power", 81);
        assertEquals(Verdict.PASSED, run("resistance").verdict());
        Examples.set(project, "Design convoy", "power", 0);
        assertEquals(Verdict.FAILED, run("resistance").verdict());
    }

    @Test
    void nearTheLimitSpeedTheSteepRiseInPowerCounts() {
        set("designSpeed", 0.99 * 7.812);
        double needed = value(run("resistance"), "installedPower");
        for (double share : new double[] {1 / 6.0, 0.95}) {
            Examples.set(project, "Design convoy", "power", share * needed);
            assertFalse(check(run("resistance"), "Power").passed());
        }
    }

    /** Haack towed a barge of 65 × 8.1 × 1.75 m at 1.4 m/s with 8.2 kN. The bed and the banks are assumed. */
    @Test
    void aCanalIsNotDesignedOnTheLargerResistance() {
        Map.of("length", 65, "beam", 8.1, "draught", 1.75, "blockCoefficient", 0.885, "cargoCapacity", 600, "power", 35)
                .forEach((attribute, typed) -> Examples.set(project, "Design convoy", attribute, typed));
        Map.of("bottomWidth", 18, "depth", 2.5, "bankSlope", 2, "designSpeed", 1.4 * 3.6)
                .forEach(this::set);
        Result result = run("resistance");
        assertValue(18.1, result, "resistance", 0.1);
        assertValue(9.8, result, "fixedResistance", 0.1);
        assertValue(9.8 * 1.4 / 0.5, result, "designPower", 0.3);
        assertEquals(Verdict.PASSED, result.verdict());
        assertNoFinding(result, "on the larger");
    }

    /** Class Vb at 1 m/s: 0.25 laden going up and 0.40 empty going down, and a tenth of a beam for each lane. */
    @Test
    void aCurrentWidensTheSectionAndItsBend() {
        set("current", -3.6);
        assertValue(0.65 * 25.6, run("section"), "dutchWidening", 1e-9);
        assertEquals(32, check(run("section"), "Width at keel level").demand(), 1e-9);
        set("bendAngle", 15);
        assertValue(0.65 * 25.6 / 2, run("section"), "dutchWidening", 1e-9);
    }

    @Test
    void sectionAndBend() {
        Result result = run("section");
        Map.of(
                        "leastKeelWidth",
                        26.0,
                        "keelWidth",
                        32.0,
                        "surfaceWidth",
                        44.0,
                        "area",
                        105.0,
                        "sectionRatio",
                        5.25,
                        "geometricWidening",
                        6.41,
                        "empiricalWidening",
                        8.96,
                        "dutchWidening",
                        (0.25 + 0.30) * 25.6)
                .forEach((key, expected) -> assertValue(expected, result, key, 0.005));
        assertEquals(Verdict.PASSED, result.verdict());
        set("profile", "normal");
        assertEquals(40, check(run("section"), "Width at keel level").demand(), 1e-9);
        assertFinding(run("section"), Finding.Severity.WARNING, "not the Dutch normal profile");
        set("bendRadius", 80);
        assertFinding(run("section"), Finding.Severity.ERROR, "half the vessel's length");
    }

    @Test
    void everyTermOfTheBalance() {
        Result result = run("resistance");
        Map.of(
                        "Wetted area of the hull",
                        2037.856,
                        "Wet area beside the hull",
                        79.632,
                        "Wet perimeter beside the hull",
                        44.196,
                        "Reynolds number",
                        3.1965e8,
                        "Friction coefficient of the bed",
                        0.006449,
                        "Friction coefficient of the hull",
                        0.002473,
                        "Change in momentum flux",
                        -92.915,
                        "Difference in pressure",
                        123.483,
                        "Friction on the bed and banks",
                        6.428)
                .forEach((label, expected) ->
                        assertWithinPercent(expected, step(result, label).outcome(), 0.02));
        Map.of(
                        "drawdown",
                        0.12303,
                        "returnCurrent",
                        0.5309,
                        "froude",
                        0.307,
                        "froudeBesideHull",
                        0.414,
                        "hullFriction",
                        12.167,
                        "formResistance",
                        11.972,
                        "formCoefficient",
                        0.431,
                        "resistance",
                        24.139,
                        "netPower",
                        40.232,
                        "installedPower",
                        80.46)
                .forEach((key, expected) -> assertWithinPercent(expected, value(result, key), 0.1));
        Map.of(
                        "limitSpeed",
                        2.170 * 3.6,
                        "schijfLimitSpeed",
                        2.354 * 3.6,
                        "schijfLimitDrawdown",
                        0.4557,
                        "schijfReturnCurrent",
                        0.5025,
                        "bookLimitSpeed",
                        2.712 * 3.6,
                        "keelClearance",
                        0.873,
                        "fixedResistance",
                        24.11)
                .forEach((key, expected) -> assertWithinPercent(expected, value(result, key), 0.1));
        BoxHull hull = new BoxHull(160, 10, 2, 0.85);
        assertEquals(1800, hull.wettedAsMotorShip(), 0.005);
        assertEquals(2023.71, hull.wettedWithTwoRakes(1), 0.005);
        assertEquals(0.127093, new BoxHull(110, 11.45, 2.75, 0.85).squat(11.45 * 2.75 / 750, 3), 1e-6);
    }

    @ParameterizedTest
    @CsvSource({
        "4,0.0439,8.609,9.566,0.0369,0.0548",
        "5,0.0749,14.70,20.42,0.0618,0.0872",
        "6,0.1230,24.14,40.23,0.0982,0.1274",
        "7,0.2081,40.82,79.38,0.1548,0.1755",
        "7.5,0.2914,57.16,119.1,0.1977,0.2026"
    })
    void otherSpeeds(double speed, double drawdown, double resistance, double power, double schijf, double squat) {
        set("designSpeed", speed - 1);
        set("current", 1);
        Result result = run("resistance");
        Map.of(
                        "drawdown",
                        drawdown,
                        "resistance",
                        resistance,
                        "netPower",
                        power,
                        "schijfDrawdown",
                        schijf,
                        "squat",
                        squat)
                .forEach((key, expected) -> assertWithinPercent(expected, value(result, key), 0.2));
    }

    @Test
    void whereTheTwoMethodsPart() {
        set("designSpeed", 7.5);
        assertValue(40.08, run("resistance"), "fixedResistance", 0.01);
        set("designSpeed", 6);
        set("bottomWidth", 60);
        Result wide = run("resistance");
        assertValue(8.00, wide, "resistance", 0.005);
        assertValue(9.01, wide, "hullFriction", 0.005);
        assertValue(21.01, wide, "fixedResistance", 0.005);
        assertFinding(wide, Finding.Severity.WARNING, "too wide");
        set("bottomWidth", 20);
        assertValue(1.878 * 3.6, run("resistance"), "limitSpeed", 0.005);
    }

    /** Čakširan's relation: 60 kN at 15 km/h, with efficiencies of 0.50 and 0.97, take 515.5 kW. */
    @Test
    void installedPowerIsResistanceTimesSpeedOverEfficiency() {
        set("bottomWidth", 100);
        set("depth", 8);
        set("designSpeed", 15);
        set("efficiency", 0.5 * 0.97);
        Result result = run("resistance");
        assertEquals(515.5, 60 * value(result, "installedPower") / value(result, "resistance"), 0.05);
        assertEquals(515.5, 60 * value(result, "fixedInstalledPower") / value(result, "fixedResistance"), 0.05);
    }

    /** On a bed of 5.5 m, the edges of the 10 m bottom stand over banks that are 0.75 m high. */
    @Test
    void aVesselThatIsWiderThanTheBedClearsTheBanks() {
        set("bottomWidth", 5.5);
        set("designSpeed", 2);
        Result result = run("resistance");
        assertValue(0.25 - Math.max(value(result, "squat"), value(result, "drawdown")), result, "keelClearance", 1e-9);
        assertFalse(check(result, "Keel clearance").passed());
        set("bankSlope", 0);
        assertEquals(Verdict.FAILED, run("resistance").verdict());
    }

    @Test
    void economicWidth() {
        Result result = run("width");
        Map.of("bestWidth", 37, "bestCost", 73_752, "cost", 75_527, "fixedBestWidth", 26, "fixedBestCost", 71_348)
                .forEach((key, expected) -> assertValue(expected, result, key, 0.5));
        set("designSpeed", 8);
        assertTrue(column(run("width"), "widths", "keelWidth")[0] > 32, "widths with no solution are skipped");
    }

    @ParameterizedTest
    @CsvSource({
        "designSpeed,7.82,above the limit speed",
        "designSpeed,60,above the limit speed",
        "depth,2,aground",
        "bottomWidth,3,too narrow",
        "current,-6,current is at least as fast",
        "designSpeed,0,does not move"
    })
    void whatHasNoSolutionGivesNoNumber(String attribute, double value, String cause) {
        set(attribute, value);
        Result result = run("resistance");
        assertFinding(result, Finding.Severity.ERROR, cause);
        assertTrue(result.value("resistance").isEmpty());
    }
}
