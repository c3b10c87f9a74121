package org.towpath.port.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import org.junit.jupiter.api.Test;
import org.towpath.analysis.Check;
import org.towpath.analysis.Result;
import org.towpath.analysis.Verdict;
import org.towpath.analysis.run.Results;
import org.towpath.convoy.edit.Formations;
import org.towpath.model.core.Project;
import org.towpath.model.fleet.BargeType;
import org.towpath.model.fleet.Convoy;
import org.towpath.testing.Analyses;
import org.towpath.testing.Examples;
import org.towpath.testing.ResultAssertions;

/** One convoy is the design vessel of everything in the project. */
class RiverProjectTest {
    private final Project project = Examples.load("river-project");

    private static Check check(Results results, String analysis, String name) {
        return ResultAssertions.check(result(results, analysis), name);
    }

    private static double value(Results results, String analysis, String key) {
        return ResultAssertions.value(result(results, analysis), key);
    }

    private static Result result(Results results, String analysis) {
        return results.all().stream()
                .filter(result -> result.analysisId().equals(analysis))
                .findFirst()
                .orElseThrow();
    }

    @Test
    void aRowOfBargesReachesTheLockTheBendTheAnchorageAndTheCostPerTonne() {
        Results before = Analyses.runQuick(project);
        assertEquals(Verdict.PASSED, before.verdict());

        Convoy convoy = Examples.find(project, Convoy.class, "Convoy");
        BargeType barge = Formations.usualBarge(convoy);
        Formations.addRow(convoy, barge);
        Results after = Analyses.runQuick(project);

        assertFalse(check(after, "lock.size", "Chamber length").passed());
        assertTrue(check(after, "route.passage", "Width in the bend").demand()
                > check(before, "route.passage", "Width in the bend").demand());
        assertTrue(value(after, "canal.section", "geometricWidening")
                > value(before, "canal.section", "geometricWidening"));
        assertFalse(check(after, "port.layout", "Anchorage places").passed());
        assertEquals(
                1.5 * barge.getLength(),
                value(after, "port.layout", "navigationStrip") - value(before, "port.layout", "navigationStrip"),
                1e-9);
        assertEquals(
                1.5, value(after, "port.berths", "yearlyCargo") / value(before, "port.berths", "yearlyCargo"), 1e-9);
        assertTrue(value(after, "port.berths", "costPerTonne") < 0.8 * value(before, "port.berths", "costPerTonne"));
        assertTrue(value(after, "route.voyage", "costPerTonneKilometre")
                < value(before, "route.voyage", "costPerTonneKilometre"));
    }

    @Test
    void thePontoonIsCheckedAndMustKeepOutOfTheBasin() {
        assertEquals(
                Verdict.PASSED,
                Analyses.run("mooring.hand", project, "Service pontoon").verdict());
        Examples.set(project, "P-1", "x", 270);
        assertFalse(ResultAssertions.check(Analyses.run("port.layout", project, "Grain terminal"), "Overlap with P-1")
                .passed());
    }
}
