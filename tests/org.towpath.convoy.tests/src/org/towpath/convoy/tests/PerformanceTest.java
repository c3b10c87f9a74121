package org.towpath.convoy.tests;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.towpath.testing.ResultAssertions.assertFinding;
import static org.towpath.testing.ResultAssertions.assertNoErrors;
import static org.towpath.testing.ResultAssertions.assertValue;
import static org.towpath.testing.ResultAssertions.assertWithinPercent;
import static org.towpath.testing.ResultAssertions.check;
import static org.towpath.testing.ResultAssertions.column;
import static org.towpath.testing.ResultAssertions.number;
import static org.towpath.testing.ResultAssertions.step;
import static org.towpath.testing.ResultAssertions.value;

import org.junit.jupiter.api.Test;
import org.towpath.analysis.Finding;
import org.towpath.analysis.Result;
import org.towpath.convoy.edit.BargeLoads;
import org.towpath.convoy.edit.Formations;
import org.towpath.model.core.Project;
import org.towpath.model.edit.Catalogues;
import org.towpath.model.edit.Creation;
import org.towpath.model.fleet.BargeLot;
import org.towpath.model.fleet.BargeType;
import org.towpath.model.fleet.Convoy;
import org.towpath.model.fleet.MotorShipType;
import org.towpath.model.fleet.PredictorKind;
import org.towpath.model.fleet.PusherType;
import org.towpath.model.fleet.Trial;
import org.towpath.model.fleet.TrialRun;
import org.towpath.model.geometry.Notation;
import org.towpath.testing.Analyses;
import org.towpath.testing.Examples;

class PerformanceTest {
    private final Project project = Examples.load("danube-convoy");
    private final Convoy convoy = Examples.find(project, Convoy.class, "Convoy");

    @Test
    void theTrialSpeedLiesInTheBand() {
        convoy.setPowerRatio(100 * 721.3 / 758.08);
        Result result = run();
        assertValue(4 * 1466.025, result, "cargo", 1e-9);
        assertValue(136.4, result, "bargeLength", 1e-9);
        assertValue(23.2, result, "beam", 1e-9);
        assertTrue(number(result, "bands", "Speed through the water", "low") < 11.6);
        assertTrue(number(result, "bands", "Speed through the water", "high") > 11.6);
    }

    @Test
    void theBaselineGivesItsWorkedCase() {
        Formations.build(convoy, Notation.parse("P+3+2"));
        Formations.barges(convoy).forEach(barge -> BargeLoads.set(barge, "2,2 m"));
        convoy.setPredictor(PredictorKind.BASELINE);
        convoy.setDepth(7);
        convoy.setPowerRatio(100 * 720 / 758.08);
        Result result = run();
        assertValue(6238, result, "cargo", 0.5);
        assertWithinPercent(24_918, step(result, "Power constant").outcome(), 0.1);
        assertValue(11.05, result, "speed", 0.005);
        assertValue(160, result, "resistance", 0.5);
        assertValue(95.7, result, "productivity", 0.05);
        assertValue(184, result, "fuel", 0.5);
        assertFalse(check(result, "Beam against the size limit").passed());
    }

    @Test
    void theRoundTripAddsUp() {
        convoy.getPusher().setHourlyCost(100.0);
        Examples.find(project, BargeType.class, "HP71700").setHourlyCost(5.0);
        convoy.setLoadedUpstream(false);
        Result result = run();
        double sailing = 500 / (value(result, "speed") + 3) + 500 / (value(result, "speedEmpty") - 3);
        double cost = 900 * 0.255e-3 * 0.86 * 758.08 * sailing + 120 * (sailing + 56);
        assertValue(sailing + 56, result, "roundTrip", 1e-9);
        assertValue(cost / (4 * 1466.025 * 500), result, "costPerTkm", 1e-12);
    }

    @Test
    void aPushersOwnRunCalibratesItExactly() {
        Trial trial = Creation.create(project, Trial.class);
        TrialRun run = Creation.create(trial, TrialRun.class);
        run.setSpeed(9.0);
        run.setShaftPower(0.86 * 758.08);
        Creation.create(run, BargeLot.class).setType(Formations.usualBarge(convoy));
        Analyses.run("convoy.trial", trial).proposals().get(0).change().accept(trial);
        assertValue(9, run(), "speed", 1e-6);
        convoy.setPredictor(PredictorKind.BASELINE);
        assertValue(9, run(), "speed", 1e-6);

        trial.setPusher(Examples.find(project, PusherType.class, "Sloga"));
        assertFinding(run(), Finding.Severity.ERROR, "another vessel");
    }

    @Test
    void moreEnginesCannotRunThanThereAre() {
        convoy.setEnginesRunning(3);
        assertFinding(run(), Finding.Severity.ERROR, "Pinki has 2");
    }

    @Test
    void onlyAMotorShipSailsWithoutBarges() {
        convoy.getRows().clear();
        assertFinding(run(), Finding.Severity.ERROR, "has no barges");
        convoy.setPusher(Catalogues.preferred(project, MotorShipType.class, "Kempenaar"));
        assertNoErrors(run());
        assertValue(655, run(), "cargo", 0);
        assertFinding(run(), Finding.Severity.WARNING, "Outside the range");
        convoy.setPusher(null);
        assertFinding(run(), Finding.Severity.ERROR, "has no pusher");
    }

    /** The thesis's equalised speeds for three 1466 t barges are 13.90, 13.35 and 11.91 km/h. */
    @Test
    void longAndNarrowWinsAsOnTrial() {
        Result result = Analyses.run("convoy.compare", project, "Three barges, three ways");
        double[] speeds = column(result, "convoys", "speed");
        assertTrue(speeds[0] > speeds[1] && speeds[1] > speeds[2]);
        assertArrayEquals(new double[] {17.6, 5.9, 2.0}, column(result, "convoys", "slenderness"), 0.05);
    }

    private Result run() {
        return Analyses.run("convoy.performance", convoy);
    }
}
