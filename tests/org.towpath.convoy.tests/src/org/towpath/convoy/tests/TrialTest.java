package org.towpath.convoy.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.towpath.testing.ResultAssertions.*;
import static org.towpath.testing.ResultAssertions.assertFinding;
import static org.towpath.testing.ResultAssertions.assertValue;
import static org.towpath.testing.ResultAssertions.assertWithinPercent;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.towpath.analysis.Finding;
import org.towpath.analysis.Result;
import org.towpath.convoy.prediction.PredictionMethod;
import org.towpath.convoy.prediction.ReducedRun;
import org.towpath.model.Elements;
import org.towpath.model.core.Project;
import org.towpath.model.edit.Creation;
import org.towpath.model.fleet.Convoy;
import org.towpath.model.fleet.EngineReading;
import org.towpath.model.fleet.PredictorKind;
import org.towpath.model.fleet.PusherType;
import org.towpath.model.fleet.TestBedPoint;
import org.towpath.model.fleet.Trial;
import org.towpath.model.fleet.TrialRun;
import org.towpath.testing.Analyses;
import org.towpath.testing.Examples;

/** Expected figures are those printed in the thesis, or closed forms. */
class TrialTest {
    private final Project project = Examples.load("danube-trials");

    @Test
    void pinkiHasThePrintedIndicators() {
        Result result = run("pinki1");
        assertWithinPercent(8.1314, number(result, "runs", "pinki1-E", "powerLoading"), 0.1);
        assertWithinPercent(68_036.9, number(result, "runs", "pinki1-E", "transportOutput"), 0.1);
        assertWithinPercent(94.3253, number(result, "runs", "pinki1-E", "productivity"), 0.1);
        assertWithinPercent(0.3637, number(result, "runs", "pinki1-E", "depthFroude"), 0.1);
        assertWithinPercent(4.233, number(result, "depths", "pinki1-E", "leastDepth"), 0.1);
        assertEquals(0.379, number(result, "resistances", "pinki1-E", "tonnageQuality"), 0.0005);
    }

    @Test
    void mostRunsAreDeepForTheirSpeedButFewForTheirDraught() {
        List<Result> all = Elements.all(project, Trial.class).stream()
                .map(trial -> run(trial.getName()))
                .toList();
        assertEquals(
                66,
                all.stream()
                        .mapToInt(result -> table(result, "runs").rows().size())
                        .sum());
        assertEquals(58, count(all, "deepForSpeed"));
        assertEquals(5, count(all, "deepBySix"));
    }

    @Test
    void theOptimumIsMarkedAsExtrapolated() {
        Result result = run("pinki1");
        assertValue(10.43, result, "optimumSpeed", 0.01);
        assertValue(90.88, result, "peakProductivity", 0.01);
        assertFinding(result, Finding.Severity.WARNING, "is extrapolated");
    }

    @Test
    void equalisingFollowsTheCubeLaw() {
        Result result = run("deligrad");
        assertWithinPercent(866.425, number(result, "equalised", "deligrad-B", "power"), 0.1);
        assertWithinPercent(11.917, number(result, "equalised", "deligrad-B", "speed"), 0.1);
        assertEquals(12.14, number(run("romanija1"), "equalised", "romanija1-B", "speed"), 1e-12);
    }

    @Test
    void aDoubleRunWithTwistsIsReducedAndHeldAgainstTheTestBed() {
        TrialRun run = Examples.find(project, TrialRun.class, "pinki1-E");
        run.setSpeed(null);
        run.setShaftPower(null);
        run.setSpeedUpstream(8.0);
        run.setSpeedDownstream(15.0);
        for (int engine = 1; engine <= 2; engine++) {
            EngineReading reading = Creation.create(run, EngineReading.class);
            reading.setEngine(engine);
            reading.setEngineSpeed(300);
            reading.setTwist(0.0006);
            reading.setFuelFlow(96.67);
            reading.setExhaustTemperature(430.0);
        }
        TestBedPoint bench = Creation.create(Examples.find(project, PusherType.class, "Pinki"), TestBedPoint.class);
        bench.setEngineSpeed(300);
        bench.setPower(350);
        bench.setExhaustTemperature(400.0);

        Result result = run("pinki1");
        assertEquals(11.5, number(result, "runs", "pinki1-E", "speed"), 1e-12);
        assertEquals(3.5, step(result, "Current").outcome(), 1e-12);
        assertWithinPercent(2 * 379.4, number(result, "runs", "pinki1-E", "shaftPower"), 0.1);
        assertEquals(500 / 8.0 + 500 / 15.0 + 56, number(result, "trips", "pinki1-E", "roundTrip"), 1e-9);
        assertEquals("heavy", cell(result, "propellers", "pinki1-E", "match"));
        assertWithinPercent(254.8, number(result, "fuel", "pinki1-E", "specificFuel"), 0.1);
        assertEquals(30, number(result, "thermal", "pinki1-E", "difference"), 1e-9);
        bench.setPower(420);
        assertEquals("light", cell(run("pinki1"), "propellers", "pinki1-E", "match"));
    }

    @Test
    void oneRunGivesIndicatorsButNoOptimum() {
        Result result = run("bor");
        assertFinding(result, Finding.Severity.WARNING, "bor has only one run");
        assertTrue(result.value("optimumSpeed").isEmpty());
    }

    @ParameterizedTest
    @CsvSource({
        "formation,P+2+x,is not a formation",
        "formation,P+3+2,the run lists 4",
        "cargo,7000,above the capacity",
        "depth,2.5,not above the draught"
    })
    void aBadRunCostsOnlyItself(String attribute, String value, String cause) {
        Examples.set(project, "pinki1-E", attribute, value);
        Result result = run("pinki1");
        assertEquals(
                "pinki1-E",
                assertFinding(result, Finding.Severity.ERROR, cause).element().name());
        assertEquals(5, table(result, "runs").rows().size());
    }

    @Test
    void onlyAMistypedRunMakesACalibrationDoubtful() {
        for (PredictorKind kind : PredictorKind.values()) {
            for (Trial trial : Elements.all(project, Trial.class)) {
                assertEquals(
                        0,
                        PredictionMethod.calibrated(kind, ReducedRun.observations(trial))
                                .strays(),
                        trial.getName());
            }
        }
        Trial trial = Examples.find(project, Trial.class, "pinki1");
        Convoy convoy = Creation.create(project, Convoy.class);
        convoy.setPusher(trial.getPusher());
        trial.getPusher().setCalibration(trial);
        Examples.set(project, "pinki1-E", "speed", 1.16);
        assertFinding(Analyses.run("convoy.performance", convoy), Finding.Severity.WARNING, "In 1 of the 6 runs");
    }

    private static long count(List<Result> results, String column) {
        return results.stream()
                .flatMap(result -> table(result, "depths").cells(column).stream())
                .filter(Boolean.TRUE::equals)
                .count();
    }

    private Result run(String trial) {
        return Analyses.run("convoy.trial", project, trial);
    }
}
