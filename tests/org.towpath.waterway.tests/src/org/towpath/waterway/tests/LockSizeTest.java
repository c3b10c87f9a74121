package org.towpath.waterway.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.towpath.testing.ResultAssertions.assertFinding;
import static org.towpath.testing.ResultAssertions.assertValue;
import static org.towpath.testing.ResultAssertions.check;

import org.junit.jupiter.api.Test;
import org.towpath.analysis.Finding;
import org.towpath.analysis.Result;
import org.towpath.analysis.Verdict;
import org.towpath.model.core.Project;
import org.towpath.model.waterway.Lock;
import org.towpath.testing.Analyses;
import org.towpath.testing.Examples;
import org.towpath.waterway.edit.LockEdits;

class LockSizeTest {
    private final Project project = Examples.load("locks");

    @Test
    void pushedAndTowedLengths() {
        Examples.set(project, "Ship of 1000 t", "length", 20 + 76.5 + 76.5);
        Examples.set(project, "Gate lock", "bargesInFile", 2);
        assertValue(180.19, Analyses.run("lock.size", project, "Gate lock"), "requiredLength", 0.005);
        Examples.set(project, "Gate lock", "towed", true);
        Examples.set(project, "Gate lock/Chamber", "length", 185);
        Result towed = Analyses.run("lock.size", project, "Gate lock");
        assertValue(183.95, towed, "bookLength", 0.005);
        assertValue(173 + 4 * 3.595 / 0.97, towed, "requiredLength", 0.005);
        assertFalse(check(towed, "Chamber length").passed());
        assertFinding(towed, Finding.Severity.WARNING, "one gap fewer");
    }

    @Test
    void aHighUpperSillIsCheckedAndFittedFor() {
        Examples.set(project, "Gate lock", "sillHeight", 8.5);
        Result result = Analyses.run("lock.size", project, "Gate lock");
        assertEquals(2.6 + 7 - 8.5, check(result, "Depth on the upper sill").capacity(), 1e-9);
        assertFalse(check(result, "Depth on the upper sill").passed());

        LockEdits.fit(Examples.find(project, Lock.class, "Gate lock"));
        assertEquals(
                Verdict.PASSED, Analyses.run("lock.size", project, "Gate lock").verdict());
    }

    @Test
    void headsGatesAndWater() {
        Result result = Analyses.run("lock.size", project, "Culvert lock");
        assertValue(8.301, result, "leafLength", 0.0005);
        assertValue(8.8, result, "wallHeight", 1e-9);
        assertValue(18.6, result, "wingWallLength", 1e-9);
        assertValue(11_700, result, "waterPerLockage", 1e-6);
        assertValue(4 * 11_700, result, "waterPerDay", 1e-6);
        assertEquals(Verdict.PASSED, result.verdict());
        assertFinding(result, Finding.Severity.WARNING, "does not meet the Dutch");
    }

    @Test
    void theDutchRulesCanDecide() {
        Examples.set(project, "Gate lock", "rules", "Dutch");
        Result result = Analyses.run("lock.size", project, "Gate lock");
        assertValue(73.7, result, "requiredLength", 1e-9);
        assertValue(2.1 + 0.7, result, "requiredDepth", 1e-9);
        assertEquals(Verdict.FAILED, result.verdict());
    }
}
