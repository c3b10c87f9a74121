package org.towpath.convoy.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.towpath.testing.ResultAssertions.assertFinding;
import static org.towpath.testing.ResultAssertions.assertValue;
import static org.towpath.testing.ResultAssertions.cell;
import static org.towpath.testing.ResultAssertions.check;
import static org.towpath.testing.ResultAssertions.table;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.towpath.analysis.Finding;
import org.towpath.analysis.NoSolutionException;
import org.towpath.analysis.Result;
import org.towpath.analysis.Verdict;
import org.towpath.convoy.edit.Formations;
import org.towpath.convoy.formulas.Predictor;
import org.towpath.convoy.prediction.Powering;
import org.towpath.model.core.Project;
import org.towpath.model.edit.Creation;
import org.towpath.model.fleet.BargeLot;
import org.towpath.model.fleet.Convoy;
import org.towpath.model.fleet.PoweredType;
import org.towpath.model.fleet.PredictorKind;
import org.towpath.model.fleet.Trial;
import org.towpath.model.fleet.TrialRun;
import org.towpath.model.fleet.UnitResistance;
import org.towpath.model.fleet.Vessel;
import org.towpath.testing.Analyses;
import org.towpath.testing.Examples;

/** A convoy that cannot work in its water fails, whichever analysis is asked. */
class ServiceTest {
    private final Project project = Examples.load("danube-convoy");
    private final Convoy convoy = Examples.find(project, Convoy.class, "Mixed convoy");

    /** Barge 6 draws 2.303 m, and the convoy makes a little over 10 km/h. */
    @ParameterizedTest
    @CsvSource({
        "depth, 2.2, Water under the keel, Barge 6",
        "depth, 2.4, Water under the keel, Barge 6",
        "current, 10, Speed against the current, Mixed convoy",
        "current, 20, Speed against the current, Mixed convoy",
        "powerRatio, 120, Shaft power against rated power, Mixed convoy"
    })
    void performanceAndDispatchFailAlike(String attribute, double typed, String name, String culprit) {
        convoy.setLoadedUpstream(false);
        Examples.set(project, "Mixed convoy", attribute, typed);
        assertFalse(
                check(Analyses.run("convoy.performance", convoy), name, culprit).passed());
        assertFalse(check(dispatch(), name, culprit).passed());
    }

    @Test
    void aDeckUnderWaterIsNeitherComparedNorOffered() {
        Examples.set(project, "HP71700", "maxDraught", 3.5);
        Result comparison = Analyses.run("convoy.compare", project, "Three barges, three ways");
        assertEquals(Verdict.FAILED, comparison.verdict());
        assertEquals(List.of(), table(comparison, "convoys").cells("name"));
        Result search = Analyses.run("convoy.search", project, "Best formation for 6000 t");
        assertFinding(search, Finding.Severity.WARNING, "HP71700 is left out");
        assertTrue(table(search, "ranking").cells("barges").stream()
                .noneMatch(mix -> mix.toString().contains("HP")));
    }

    @Test
    void aTrialOfAHullUnderWaterFails() {
        Project trials = Examples.load("danube-trials");
        Examples.set(trials, "pinki1-E", "draught", 3);
        assertEquals(
                2.7 - 3,
                check(Analyses.run("convoy.trial", trials, "pinki1"), "Freeboard")
                        .capacity(),
                1e-12);
        Examples.set(trials, "HP71700", "maxDraught", 3.5);
        assertEquals(
                Verdict.FAILED, Analyses.run("convoy.trial", trials, "pinki2").verdict());
    }

    @Test
    void deepWaterCurvesDoNotCarryADispatchThroughShallowsOrOnIdleEngines() {
        convoy.setWantedSpeed(11.0);
        assertEquals(Verdict.PASSED, dispatch().verdict());
        convoy.setDepth(2.7);
        assertFalse(check(dispatch(), "Wanted speed, by the predictor").passed());
        convoy.setDepth(8);
        convoy.setPowerRatio(20);
        assertFalse(check(dispatch(), "Wanted speed, by the predictor").passed());
    }

    /** A pusher of 31 m and rows of 67 m leave room for two rows in 200 m. */
    @Test
    void aDispatchCountsNoBargesBeyondTheSizeLimit() {
        convoy.setWantedSpeed(6.0);
        convoy.getSizeLimit().setMaxLength(200);
        assertValue(4, dispatch(), "mostBarges", 0);
    }

    @Test
    void aDispatchOffersNoPusherThatIsAground() {
        PoweredType deep = Examples.find(project, PoweredType.class, "Deligrad");
        deep.setMaxDraught(8);
        deep.setSideHeight(9);
        deep.setHeight(null);
        deep.setDisplacement(2000);
        assertNull(cell(dispatch(), "pushers", "Deligrad", "use"));
        assertValue(1413.2, dispatch(), "pusherPower", 0);
    }

    /** By Barrass's rule 0.16 m of water is gone at 4 knots. */
    @Test
    void squatHoldsAConvoyBack() {
        Convoy full = Examples.find(project, Convoy.class, "Single file");
        full.setKeelClearance(0.1);
        full.setDepth(2.66);
        Result result = Analyses.run("convoy.performance", full);
        assertValue(4 * 1.852, result, "speed", 1e-9);
        assertFinding(result, Finding.Severity.WARNING, "squat would put it on the bed");
        assertFinding(result, Finding.Severity.WARNING, "optimistic in shallows");
    }

    /** DST's curves for a 135 m motor ship (Zigic 2007), whose errors the warnings and the manual quote. */
    @ParameterizedTest
    @CsvSource({"3.5, 3000, 13, 18", "3.5, 1800, 12.5, 18", "7.5, 230, 10, 10", "7.5, 1600, 18, 10", "3.5, 1000, 12, 18"
    })
    void thePredictorIsNoMoreOptimisticThanItSays(double depth, double power, double published, double percent) {
        Vessel ship = Creation.create(project, Vessel.class);
        ship.setLength(135);
        ship.setBeam(11.45);
        ship.setDraught(2.75);
        ship.setPropellers(2);
        ship.setPower(power);
        double error = 100 * (Powering.of(ship).at(100).inService(depth).speed() / published - 1);
        assertTrue(error > 0 && error < percent + 0.5, () -> error + " %");
    }

    @Test
    void aConvoyThatOnlyCreepsFailsEvenInStillWater() {
        convoy.setCurrent(0);
        convoy.getPusher().setRatedPower(5);
        assertFalse(check(Analyses.run("convoy.performance", convoy), "Speed against the current")
                .passed());
    }

    @Test
    void theBaselineRefusesHullsFarBeyondItsOwn() {
        convoy.setPredictor(PredictorKind.BASELINE);
        convoy.setSizeLimit(null);
        Formations.barges(convoy).forEach(barge -> {
            barge.getType().setLength(250);
            barge.getType().setWaterlineLength(null);
            barge.getType().setBeam(20);
            barge.getType().setDisplacement(10_000);
        });
        assertFinding(Analyses.run("convoy.performance", convoy), Finding.Severity.ERROR, "far larger");
    }

    @Test
    void aPredictionThatDoesNotConvergeSaysSo() {
        Predictor predictor = Powering.of(convoy).predictor(8);
        assertTrue(assertThrows(NoSolutionException.class, () -> predictor.speed(Double.MIN_VALUE))
                .getMessage()
                .contains("does not converge"));
    }

    @Test
    void aTrialWithASlippedDecimalPointCalibratesNothing() {
        Trial trial = Creation.create(project, Trial.class);
        TrialRun run = Creation.create(trial, TrialRun.class);
        run.setSpeed(11.6);
        run.setShaftPower(72.13);
        Creation.create(run, BargeLot.class).setType(Formations.usualBarge(project));
        assertEquals(List.of(), Analyses.run("convoy.trial", trial).proposals());
        trial.getPusher().setCalibration(trial);
        assertFinding(Analyses.run("convoy.performance", convoy), Finding.Severity.ERROR, "cannot be calibrated");
    }

    @Test
    void aResistanceCurveThatNoParabolaFitsIsDoubted() {
        double[] forces = {100, 200, 110, 260};
        for (int i = 0; i < forces.length; i++) {
            UnitResistance point = Creation.create(convoy, UnitResistance.class);
            point.setSpeed(8 + 2 * i);
            point.setResistance(forces[i]);
        }
        assertFinding(dispatch(), Finding.Severity.WARNING, "poorly");
    }

    private Result dispatch() {
        return Analyses.run("convoy.dispatch", convoy);
    }
}
