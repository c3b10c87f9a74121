package org.towpath.waterway.tests;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.towpath.testing.ResultAssertions.assertFinding;
import static org.towpath.testing.ResultAssertions.assertNoFinding;
import static org.towpath.testing.ResultAssertions.assertValue;
import static org.towpath.testing.ResultAssertions.assertWithinPercent;
import static org.towpath.testing.ResultAssertions.column;
import static org.towpath.testing.ResultAssertions.number;
import static org.towpath.testing.ResultAssertions.value;

import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.towpath.analysis.Finding;
import org.towpath.analysis.Result;
import org.towpath.analysis.Value;
import org.towpath.analysis.Verdict;
import org.towpath.model.Elements;
import org.towpath.model.Numbers;
import org.towpath.model.core.Project;
import org.towpath.model.edit.Creation;
import org.towpath.model.fleet.Vessel;
import org.towpath.model.geometry.VesselParticulars;
import org.towpath.model.waterway.Lock;
import org.towpath.model.waterway.TrafficShare;
import org.towpath.testing.Analyses;
import org.towpath.testing.Examples;
import org.towpath.testing.ResultAssertions;
import org.towpath.waterway.formulas.ConvergedLevelling;
import org.towpath.waterway.formulas.CulvertLosses;
import org.towpath.waterway.formulas.FillingOpening;
import org.towpath.waterway.formulas.Levelling;
import org.towpath.waterway.formulas.LevellingRun;
import org.towpath.waterway.formulas.SteppedLevelling;

class LockFillingTest {
    private final Project project = Examples.load("locks");

    private Result fill(String lock) {
        return Analyses.run("lock.filling", project, lock);
    }

    /** The laden barge lies in the same flow as in the reference. */
    @Test
    void anEmptyBargeDoesNotRelieveALadenOne() {
        Examples.set(project, "B2", "cargo", 0);
        Result result = fill("Culvert lock");
        assertValue(7.155, result, "peakVesselForce", 0.001);
        assertValue(7.155, result, "rigidConvoyForce", 0.001);
    }

    @Test
    void theConvergedRunsMatchTheReference() {
        Result culverts = fill("Culvert lock");
        assertValue(1017.0, culverts, "fillingTime", 0.1);
        assertValue(19.32, culverts, "peakDischarge", 0.005);
        assertValue(7.155, culverts, "peakVesselForce", 0.001);
        assertValue(10.73, culverts, "peakHawserForce", 0.005);
        assertValue(14.31, culverts, "rigidConvoyForce", 0.005);
        assertValue(0.73, culverts, "forceShare", 0.005);
        assertValue(0.495, culverts, "fastestRise", 0.005);
        assertEquals(Verdict.PASSED, culverts.verdict());
        Result gate = fill("Gate lock");
        assertValue(356.2, gate, "fillingTime", 0.1);
        assertValue(37.91, gate, "peakDischarge", 0.01);
        assertValue(11.68, gate, "peakHawserForce", 0.005);
        assertValue(-4.22, gate, "lowestVesselForce", 0.005);
        assertValue(1.19, gate, "forceShare", 0.005);
        assertValue(338, gate, "shortestValveTime", 0.5);
        assertEquals(Verdict.FAILED, gate.verdict());
        gate.proposals().get(0).change().accept(Examples.find(project, Lock.class, "Gate lock"));
        assertEquals(Verdict.PASSED, fill("Gate lock").verdict());
    }

    @Test
    void theCoarseStepGivesThePrintedTables() {
        Result culverts = fill("Culvert lock");
        double[] times = {63, 126, 252, 378, 441, 630, 819, 945, 1008};
        assertPrinted(culverts, "depth", 0.002, times, 2.861, 3.040, 3.716, 4.681, 5.199, 6.576, 7.451, 7.725, 7.785);
        assertPrinted(
                culverts, "discharge", 0.02, times, 4.480, 8.810, 15.952, 19.256, 19.267, 14.347, 7.659, 3.544, 1.584);
        assertPrinted(culverts, "vesselForce", 0.01, times, 6.48, 4.92, 2.02, 0.25, -0.23, -0.58);
        assertPrinted(culverts, "valveSpeed", 0.005, times, 7.00);
        assertValue(1043.44, culverts, "bookFillingTime", 0.01);
        assertValue(9.721, culverts, "bookPeakHawserForce", 0.001);
        assertFinding(culverts, Finding.Severity.WARNING, "misses the peak force by 9 %");
        assertArrayEquals(
                new double[] {0.071, 0.142, 0.210, 0.278, 0.337, 0.385, 0.421, 0.440, 0.453, 0.457},
                column(culverts, "valve", "coefficient"),
                0.0005);
        Result gate = fill("Gate lock");
        double[] later = {45, 90, 135, 180, 225, 270, 315, 337.5, 360};
        assertPrinted(gate, "depth", 0.002, later, 2.763, 3.247, 4.044, 5.146, 6.544, 8.070, 8.900, 9.289, 9.526);
        assertPrinted(
                gate, "discharge", 0.02, later, 7.321, 14.460, 21.412, 28.174, 34.742, 34.119, 23.069, 15.376, 7.486);
        assertPrinted(
                gate, "vesselForce", 0.01, later, 9.859, 6.857, 4.536, 3.056, 0.981, -1.475, -2.800, -3.338, -3.221);
        assertValue(379.69, gate, "bookFillingTime", 0.01);
        assertFinding(gate, Finding.Severity.WARNING, "by 16 %");
    }

    @Test
    void theCoefficientIsInterpolatedAndTheLossesAddUp() {
        FillingOpening opening = FillingOpening.culverts(
                6.4, 4.53, new TreeMap<>(Map.of(0.1, 193.25, 0.2, 44.75, 0.3, 18.05, 1.0, 0.25)));
        assertEquals(0.03555, opening.coefficient(0.05), 1e-5);
        assertEquals(0.17645, opening.coefficient(0.25), 1e-5);
        assertEquals(0.1929, CulvertLosses.rack(2.42, 90, 0.03, 0.2), 1e-4);
        // Culverts of 1.6 × 2 m: bends 0.398 each, R = 0.4444 m, friction 0.1706.
        assertValue(0.5 + 2 * 0.1929 + 2 * 0.398 + 0.1706 + 1, fill("Culvert lock"), "lossFromParts", 0.001);
    }

    /** The figures are SciPy's, from the equation in the depth with steps of at most 0.5 s. */
    @Test
    void aShortFreeJetIsNotSteppedOver() {
        Examples.set(project, "Gate lock", "lift", 3);
        Examples.set(project, "Gate lock", "valveOpeningTime", 1500);
        assertValue(7.6046, fill("Gate lock"), "peakDischarge", 0.0005);
        assertValue(613, fill("Gate lock"), "fillingTime", 0.4);
    }

    @Test
    void aSubmergedOpeningFollowsTheClosedForm() {
        double sudden = 615.25 * (1 - Math.sqrt(0.001 / 5));
        for (double valveTime : new double[] {1, 400, 1200, 5000, 36_000}) {
            double expected = valveTime <= 2 * sudden ? sudden + valveTime / 2 : Math.sqrt(2 * sudden * valveTime);
            assertEquals(
                    expected,
                    ConvergedLevelling.run(new Levelling(
                                    180, 13, 2.8, 5, FillingOpening.submerged(6.4, 0.6), valveTime, true, 0))
                            .duration(),
                    0.05);
        }
    }

    @Test
    void randomLocksAgreeWithVerySmallSteps() {
        Random random = new Random(4);
        for (int i = 0; i < 30; i++) {
            double lift = random.nextDouble(0.5, 20);
            FillingOpening opening = i % 2 == 0
                    ? FillingOpening.underGate(12, random.nextDouble(0.2, 1), 0.61, random.nextDouble(1, 3 + lift))
                    : FillingOpening.culverts(
                            random.nextDouble(3, 12),
                            3,
                            new TreeMap<>(Map.of(0.1, 193.25, 0.5, 4.27, 0.8, 0.64, 1.0, 0.25)));
            Levelling levelling = new Levelling(
                    random.nextDouble(60, 200), 12, 3, lift, opening, random.nextDouble(60, 1500), i % 4 != 3, 25);
            LevellingRun run = ConvergedLevelling.run(levelling);
            LevellingRun fine =
                    SteppedLevelling.run(levelling, run.duration() / 20_000).orElseThrow();
            assertWithinPercent(fine.duration(), run.duration(), 0.02);
            assertWithinPercent(
                    fine.highest(Levelling.Moment::discharge).discharge(),
                    run.highest(Levelling.Moment::discharge).discharge(),
                    0.05);
            assertWithinPercent(fine.worstForce().perMille(), run.worstForce().perMille(), 0.2);
        }
    }

    @Test
    void culvertsEmptyAsTheyFillAndTheShortestTimesJustPass() {
        Result result = fill("Culvert lock");
        assertValue(1017.0, result, "emptyingTime", 0.1);
        Examples.set(project, "Culvert lock", "valveOpeningTime", value(result, "shortestValveTime"));
        Examples.set(project, "Culvert lock", "emptyingValveTime", value(result, "shortestEmptyingValveTime"));
        assertValue(0.95, fill("Culvert lock"), "forceShare", 1e-6);
        assertValue(0.95, fill("Culvert lock"), "emptyingForceShare", 1e-6);
    }

    @Test
    void ropesAreChosenForTheWorseOfFillingAndEmptying() {
        Examples.set(project, "Gate lock", "emptyingValveTime", 270);
        Result result = fill("Gate lock");
        double opening = 0.61 * 13.5 * 0.756;
        double displacement = VesselParticulars.of(Examples.find(project, Vessel.class, "Ship of 1000 t"))
                .displacement();
        // The gate is fully open before the end, so the discharge falls at (C A)² g / (B L), last in 2.6 m of water.
        assertWithinPercent(
                1.75 * opening * opening * 9.81 / (13.5 * 75) * displacement / (13.5 * 2.601 - 21),
                value(result, "ropeTension"),
                0.01);
    }

    @Test
    void aLargerVesselOfTheFleetIsCheckedInTheFirstChamberToo() {
        Lock lock = Examples.find(project, Lock.class, "Culvert lock");
        Vessel deep = Examples.find(project, Vessel.class, "Ship of 1000 t");
        deep.setBeam(12);
        deep.setDraught(2.3);
        TrafficShare share = Elements.create(TrafficShare.class, "Deep");
        share.setVessel(deep);
        lock.getTraffic().getFleet().add(share);
        // The force of the first instant goes inversely with the water round the hull.
        assertWithinPercent(
                0.7293 * (36.4 - 26.4) / (36.4 - 27.6),
                ResultAssertions.check(fill("Culvert lock"), "Hawser force on Ship of 1000 t, filling", "Chamber")
                        .demand(),
                0.05);
    }

    @Test
    void badInputIsExplained() {
        Examples.set(project, "Culvert lock", "lift", 0);
        assertFinding(fill("Culvert lock"), Finding.Severity.ERROR, "no lift");
        assertEquals(List.of(), fill("Culvert lock").values());
        Examples.set(project, "Gate lock", "gap", 3);
        assertFinding(fill("Gate lock"), Finding.Severity.ERROR, "reaches above the water");
        Examples.set(project, "Ship of 1000 t", "beam", 14);
        assertFinding(fill("Gate lock"), Finding.Severity.ERROR, "larger than the chamber");
    }

    @Test
    void anEnteredFileOfBargesDoesNotSpreadALadenRowsCargo() {
        Examples.set(project, "B2", "cargo", 0);
        Examples.set(project, "Culvert lock", "bargesInFile", 2);
        assertValue(7.155, fill("Culvert lock"), "peakVesselForce", 0.001);
    }

    /** The flow and the section are the same, so the tensions are as the displacements. */
    @Test
    void aHeavierVesselOfTheFleetNeedsStrongerRopes() {
        Lock lock = Examples.find(project, Lock.class, "Culvert lock");
        Vessel ship = Examples.find(project, Vessel.class, "Ship of 1000 t");
        Vessel twice = Elements.create(Vessel.class, "Long ship");
        twice.setLength(2 * ship.getLength());
        twice.setBeam(ship.getBeam());
        twice.setDraught(ship.getDraught());
        twice.setBlockCoefficient(ship.getBlockCoefficient());
        project.getDesigns().add(twice);
        lock.setDesignVessel(ship);
        assertValue(value(fill("Culvert lock"), "ropeTension"), fill("Culvert lock"), "greatestRopeTension", 0);
        Creation.create(lock.getTraffic(), TrafficShare.class).setVessel(twice);
        Result result = fill("Culvert lock");
        assertValue(2 * value(result, "ropeTension"), result, "greatestRopeTension", 1e-6);
    }

    @Test
    void noForceBelowTheRopeTensionCanBeTakenForIt() {
        Result result = fill("Culvert lock");
        List<Value> smaller = result.values().stream()
                .filter(found -> "kN".equals(found.unit()) && found.number() < value(result, "ropeTension"))
                .toList();
        assertEquals(6, smaller.size());
        smaller.forEach(found -> assertTrue(found.label().contains("not for ropes"), found.label()));
        assertTrue(result.notChecked().stream().anyMatch(limit -> limit.contains("filling jet")));
        assertTrue(result.notChecked().stream().anyMatch(limit -> limit.contains("0.95 ‰")));
    }

    @ParameterizedTest
    @CsvSource({
        "displacement, 2000, a box of its length",
        "sideHeight, 2, is under water",
        "height, 1, Measure it from the keel"
    })
    void aHullThatContradictsItselfIsPointedOut(String attribute, String typed, String words) {
        assertNoFinding(Analyses.run("lock.capacity", project, "Culvert lock"), words);
        Examples.set(project, "Barge of 1000 t", attribute, typed);
        assertFinding(Analyses.run("lock.capacity", project, "Culvert lock"), Finding.Severity.WARNING, words);
        assertFinding(Analyses.run("convoy.performance", project, "Two-barge convoy"), Finding.Severity.WARNING, words);
    }

    private static void assertPrinted(
            Result result, String column, double tolerance, double[] times, double... printed) {
        for (int i = 0; i < printed.length; i++) {
            assertEquals(
                    printed[i],
                    number(result, "coarse", Numbers.fixed(times[i], 2), column),
                    tolerance,
                    column + " at " + times[i]);
        }
    }
}
