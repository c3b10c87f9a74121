package org.towpath.waterway.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.towpath.testing.ResultAssertions.assertFinding;
import static org.towpath.testing.ResultAssertions.assertValue;
import static org.towpath.testing.ResultAssertions.assertWithinPercent;
import static org.towpath.testing.ResultAssertions.cell;
import static org.towpath.testing.ResultAssertions.check;
import static org.towpath.testing.ResultAssertions.number;
import static org.towpath.testing.ResultAssertions.value;

import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.towpath.analysis.Check;
import org.towpath.analysis.Finding;
import org.towpath.analysis.Result;
import org.towpath.analysis.Verdict;
import org.towpath.drawing.Settings;
import org.towpath.model.core.Project;
import org.towpath.model.waterway.Lock;
import org.towpath.model.waterway.LockSite;
import org.towpath.model.waterway.RouteSearch;
import org.towpath.model.waterway.SizingRules;
import org.towpath.model.waterway.Waterway;
import org.towpath.model.waterway.WaterwayClass;
import org.towpath.store.ProjectFile;
import org.towpath.testing.Analyses;
import org.towpath.testing.Examples;
import org.towpath.waterway.sheets.RouteSheet;

/** A river study whose convoy of 184.27 × 11 × 2.1 m passes two locks that were left sized for an 85 m ship. */
class FeasibilityTest {
    private static final double LENGTH = 31.27 + 2 * 76.5;

    private final Project project =
            ProjectFile.load(Examples.root().resolve("tests/org.towpath.waterway.tests/cases/feasibility.towpath"));

    private Result route(String analysis) {
        return Analyses.run("route." + analysis, project, "Waterway 1");
    }

    private Result lock(String analysis) {
        return Analyses.run("lock." + analysis, Examples.find(project, Lock.class, "Lock 1"));
    }

    private Result search() {
        Examples.find(project, RouteSearch.class, "Route search 1").setMaxBarges(2);
        return Analyses.run("route.search", project, "Route search 1");
    }

    private void clearTheWay() {
        Examples.set(project, "Old road bridge", "clearance", 7);
        Examples.set(project, "B5", "widening", 25);
        Examples.set(project, "B2", "widening", 25);
    }

    @ParameterizedTest
    @ValueSource(strings = {"textbook", "Dutch"})
    void aChamberAsWideAsTheConvoyFailsEverywhere(String rules) {
        clearTheWay();
        Examples.find(project, Lock.class, "Lock 1").setRules(SizingRules.get(rules));
        Examples.set(project, "Chamber 1", "depth", 5);
        Examples.set(project, "Chamber 1", "width", 11);
        double needed = "Dutch".equals(rules) ? 11.3 : 1.08 * 11;
        assertEquals(needed, check(route("passage"), "Chamber width", "Lock 1").demand(), 1e-9);
        assertEquals(
                needed,
                check(route("voyage"), "Chamber width, going up", "Lock 1").demand(),
                1e-9);
        assertEquals(needed, check(lock("size"), "Chamber width for Convoy 1").demand(), 1e-9);
        assertValue(0, route("passage"), "greatestLoad", 0);
        Stream.of(route("passage"), route("voyage"), search(), lock("size"), lock("filling"), lock("capacity"))
                .forEach(result -> assertEquals(Verdict.FAILED, result.verdict(), result.analysisId()));
        Examples.set(project, "Chamber 1", "width", needed);
        Stream.of(route("passage"), route("voyage"), search(), lock("size"), lock("filling"))
                .forEach(result -> assertEquals(Verdict.PASSED, result.verdict(), result.analysisId()));
    }

    @Test
    void thePusherPassesTheBridgeAtItsLightDraught() {
        for (boolean empty : new boolean[] {true, false}) {
            Examples.set(project, "Waterway 1", "passesEmpty", empty);
            Check headroom = check(route("passage"), "Headroom", "Old road bridge");
            assertEquals(7.8 - 1.5 + 0.3, headroom.demand(), 1e-9);
            assertFalse(headroom.passed());
        }
    }

    /** The coefficients of class Vb, empty, are 0.30, 0.40 and 0.50 at 0, 1 and 2 m/s; laden, 0.25, 0.30 and 0.35. */
    @ParameterizedTest
    @CsvSource({"2,0,0,0.30", "2,1.8,0.1,0.35", "2,3.96,0.2,0.41", "2,9,0.2,0.55", "3,0,0,0.55", "3,7.2,0.4,0.75"})
    void aBendIsWidenedForTheCurrent(double beams, double current, double allowance, double coefficient) {
        Examples.set(project, "Waterway 1", "laneFactor", beams);
        Examples.set(project, "Racha shoal", "current", current);
        double widening = coefficient * LENGTH * LENGTH / 300;
        assertEquals(
                (beams + allowance) * 11 + widening,
                check(route("passage"), "Width in the bend", "B5").demand(),
                1e-9);
        Examples.set(project, "B5", "angle", 10);
        assertEquals(
                (beams + allowance) * 11 + widening / 3,
                check(route("passage"), "Width in the bend", "B5").demand(),
                1e-9);
    }

    @Test
    void aSharpBendFailsAndOnceWidenedStillNeedsASimulation() {
        assertFalse(check(route("passage"), "Width in the bend", "B5").passed());
        clearTheWay();
        assertEquals(Verdict.PASSED, route("passage").verdict());
        for (Result result : List.of(route("passage"), route("voyage"), search())) {
            assertTrue(result.notChecked().stream().anyMatch(what -> what.contains("simulation")), result.analysisId());
        }
        Examples.set(project, "Waterway 1", "laneFactor", 3);
        assertEquals(4 * LENGTH, check(route("passage"), "Radius", "B5").demand(), 1e-9);
    }

    /** The chamber of 190 m takes the convoy's 184.27 m, but not its margins. */
    @Test
    void theLocksAreCheckedForTheRoutesConvoy() {
        assertEquals(1.03 * LENGTH + 2, number(lock("size"), "vessels", "Convoy 1", "length"), 1e-9);
        assertEquals(2, number(lock("size"), "vessels", "Convoy 1", "parts"));
        assertEquals(2, number(route("passage"), "splits", "Lock 1", "parts"));
        assertEquals(2, number(route("voyage"), "upstreamLocks", "Lock 1", "parts"));
        assertTrue(lock("capacity").notChecked().stream().anyMatch(what -> what.contains("Convoy 1")));
        Examples.set(project, "Chamber 1", "length", 192);
        Result filling = lock("filling");
        // The force of the first instant goes inversely with the water round the hull.
        assertWithinPercent(
                value(filling, "forceShare") * (24 * 3.5 - 9.5 * 2.5) / (24 * 3.5 - 11 * 2.1),
                check(filling, "Hawser force on Convoy 1, filling").demand(),
                0.1);
        assertWithinPercent(
                1.75
                        * check(filling, "Hawser force on Convoy 1, filling").demand()
                        / 1000
                        * 9.81
                        * (338.75 + 2 * (1956 - 1650 + 1329.611)),
                value(filling, "greatestRopeTension"),
                1e-6);
        Examples.set(project, "Chamber 1", "length", 110);
        assertEquals(Verdict.FAILED, lock("size").verdict());
    }

    @Test
    void aPassInPartsIsSaidBesideTheVerdictAndFailsWhereSplittingIsForbidden() {
        clearTheWay();
        for (Result result : List.of(lock("size"), lock("filling"), route("passage"), route("voyage"))) {
            assertEquals(Verdict.PASSED, result.verdict(), result.analysisId());
            assertTrue(
                    result.notChecked().contains("Convoy 1 whole in Lock 1, which takes it only in 2 parts"),
                    result.analysisId());
        }
        Examples.set(project, "Lock 1", "allowsSplitting", false);
        assertEquals(
                1.03 * LENGTH + 2,
                check(lock("size"), "Chamber length for Convoy 1").demand(),
                1e-9);
        Stream.of(lock("size"), lock("filling"), route("passage"), route("voyage"))
                .forEach(result -> assertEquals(Verdict.FAILED, result.verdict(), result.analysisId()));
        Examples.set(project, "Chamber 1", "length", 192);
        assertEquals(Verdict.PASSED, lock("size").verdict());
    }

    /** Four ships fit the chamber, but it takes 57 minutes to turn. The wait lies between half a turn and a whole one. */
    @ParameterizedTest
    @CsvSource({"30,FAILED", "45,PASSED"})
    void theCapacityAndTheSimulationAgreeWhereVesselsShareAChamber(double allowed, Verdict verdict) {
        Examples.set(project, "Lock 1", "allowedWait", allowed);
        Result capacity = lock("capacity");
        Result simulation = lock("traffic");
        assertEquals(verdict, simulation.verdict());
        assertEquals(verdict, capacity.verdict());
        assertEquals(
                value(simulation, "meanWait"),
                check(capacity, "Simulated mean wait").demand(),
                1e-9);
        Examples.set(project, "Lock 1", "monthlyCargo", value(capacity, "designCapacity") * 1e6 * 25 / 300);
        assertEquals(Verdict.PASSED, lock("traffic").verdict());
    }

    @Test
    void theSearchNamesEveryObstacleAtOnce() {
        Examples.set(project, "Route search 1", "keepsToClass", true);
        Result search = search();
        assertFinding(search, Finding.Severity.ERROR, "Headroom follows each pusher's Height");
        assertEquals("Over its class", cell(search, "obstacles", "Upper", "cause"));
    }

    @Test
    void locksCannotOverlap() {
        clearTheWay();
        double first = Examples.find(project, LockSite.class, "Lock 1").getKilometre();
        LockSite second = Examples.find(project, LockSite.class, "Lock 2");
        second.setKilometre(first + 0.19);
        assertEquals(Verdict.PASSED, route("passage").verdict());
        second.setKilometre(first + 0.1);
        assertEquals(Verdict.FAILED, route("passage").verdict());
        assertEquals(Verdict.FAILED, route("voyage").verdict());
    }

    @Test
    void everyCostNamesItsCase() {
        clearTheWay();
        Result voyage = route("voyage");
        assertTrue(voyage.value("costPerTonneKilometre").orElseThrow().label().endsWith("180 km at mean water"));
        assertFinding(
                voyage,
                Finding.Severity.WARNING,
                "No split keeps it to the class of Kamicak shoal, Racha shoal, Upper");
        assertNull(cell(route("passage"), "splits", "Racha shoal", "parts"));
        assertEquals(false, cell(route("passage"), "splits", "Lower", "costed"));
        assertEquals(true, cell(route("passage"), "splits", "Lock 1", "costed"));
    }

    /** In two parts, a reach is sailed three times each way. With nothing else to pay for, so is the cost. */
    @Test
    void splittingToKeepToAClassIsCharged() {
        Waterway waterway = Examples.find(project, Waterway.class, "Waterway 1");
        waterway.getLandmarks().clear();
        waterway.getReaches().forEach(reach -> reach.setWaterwayClass(WaterwayClass.CLASS_VA));
        waterway.getVoyage().setPortTime(0);
        Result voyage = route("voyage");
        assertValue(3 * value(voyage, "costPerTonneKilometre"), voyage, "costPerTonneKilometreSplitByClass", 1e-9);
    }

    @Test
    void theCaptionKeepsTheLowWaterLoadApartFromTheVoyage() {
        Waterway waterway = Examples.find(project, Waterway.class, "Waterway 1");
        List<String> lines = RouteSheet.SHEET
                .draughter()
                .draw(waterway, Analyses.runQuick(waterway), Settings.NONE)
                .caption()
                .lines()
                .toList();
        assertTrue(lines.get(2).matches("Greatest load at low water \\d+ t"), lines::toString);
        assertTrue(lines.get(3).matches("Voyage at mean water with 26\\d\\d t: up .*"), lines::toString);
    }
}
