package org.towpath.convoy.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.towpath.testing.ResultAssertions.assertValue;
import static org.towpath.testing.ResultAssertions.assertWithinPercent;
import static org.towpath.testing.ResultAssertions.cell;
import static org.towpath.testing.ResultAssertions.check;
import static org.towpath.testing.ResultAssertions.number;
import static org.towpath.testing.ResultAssertions.value;

import org.junit.jupiter.api.Test;
import org.towpath.analysis.Proposal;
import org.towpath.analysis.Result;
import org.towpath.analysis.Verdict;
import org.towpath.model.core.Project;
import org.towpath.model.edit.Creation;
import org.towpath.model.fleet.Convoy;
import org.towpath.model.fleet.UnitResistance;
import org.towpath.testing.Analyses;
import org.towpath.testing.Examples;

/** The worked cases of the thesis's chapter 10. */
class DispatchTest {
    private final Project project = Examples.load("danube-convoy");
    private final Convoy convoy = Examples.find(project, Convoy.class, "Mixed convoy");

    @Test
    void thePusherFallsShortOfTwelve() {
        Result result = run();
        assertWithinPercent(2.068, number(result, "barges", "Barge 1", "draught"), 0.1);
        assertWithinPercent(2950.929, number(result, "barges", "Barge 1", "reducedResistance"), 0.1);
        assertWithinPercent(31.138, number(result, "barges", "Barge 2", "resistance"), 0.1);
        assertWithinPercent(16_607.816, value(result, "reducedThrust"), 0.1);
        assertValue(11.50, result, "dispatcherSpeed", 0.03);
        assertWithinPercent(
                12 / 11.502,
                check(result, "Wanted speed, by the dispatcher's method").severity(),
                0.3);
        assertEquals(Verdict.FAILED, result.verdict());
    }

    /** The printed resistances add up to 168 kN without the last barge and to 209.5 kN with it, against 184.5 kN. */
    @Test
    void fiveBargesOrALargerPusherWouldDo() {
        Result result = run();
        assertValue(5, result, "mostBarges", 0);
        assertValue(912, result, "pusherPower", 0);
        ((Proposal) cell(result, "pushers", "Deligrad", "use")).change().accept(convoy);
        assertEquals("Deligrad", convoy.getPusher().getName());
    }

    @Test
    void formationCoefficientsEnterTheGraphicalMethodAlone() {
        double thrustOverResistance = value(run(), "reducedThrust") / value(run(), "reducedResistance");
        convoy.setFormationCoefficient(thrustOverResistance);
        assertValue(12, run(), "graphicalSpeed", 1e-6);
        assertValue(11.50, run(), "dispatcherSpeed", 0.03);
        convoy.setWakeCoefficient(1);
        assertTrue(value(run(), "graphicalSpeed") < 11.9);
    }

    @Test
    void aConvoysOwnCurveCrossesWherePrinted() {
        for (int speed = 8; speed <= 14; speed += 2) {
            UnitResistance point = Creation.create(convoy, UnitResistance.class);
            point.setSpeed(speed);
            point.setResistance((1077.5 * speed * speed + 6881.2 * speed - 355.2) / 1000);
        }
        assertValue(10.5, run(), "graphicalSpeed", 0.01);
    }

    @Test
    void aPusherKeepsItsThrustOnceItIsUsed() {
        Result before = run();
        ((Proposal) cell(before, "pushers", "Deligrad", "use")).change().accept(convoy);
        assertEquals(
                number(before, "pushers", "Deligrad", "thrust"), number(run(), "pushers", "Deligrad", "thrust"), 1e-9);
        assertEquals(Verdict.PASSED, run().verdict());
    }

    private Result run() {
        return Analyses.run("convoy.dispatch", convoy);
    }
}
