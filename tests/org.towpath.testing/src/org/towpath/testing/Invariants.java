package org.towpath.testing;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.stream.Stream;
import org.towpath.analysis.Check;
import org.towpath.analysis.Result;

/** What must hold between two results of one analysis, whatever the design. */
public final class Invariants {
    private Invariants() {}

    /** A design that was not acceptable does not become so when something about it is made worse. */
    public static void assertNoBetter(Result before, Result worsened) {
        assertFalse(
                !before.verdict().isAcceptable() && worsened.verdict().isAcceptable(),
                () -> before.analysisId() + " was " + before.verdict().label() + " (" + failures(before)
                        + "), and once worsened it is " + worsened.verdict().label());
    }

    /**
     * The same checks with the same outcomes, as after a change of datum, origin or heading.
     *
     * @param tolerance on each utilisation; relative above 1
     */
    public static void assertSameChecks(Result one, Result other, double tolerance) {
        assertEquals(one.verdict(), other.verdict(), one.analysisId());
        assertEquals(names(one), names(other), one.analysisId());
        for (int i = 0; i < one.checks().size(); i++) {
            Check first = one.checks().get(i);
            Check second = other.checks().get(i);
            double utilisation = first.utilisation().orElse(0);
            assertEquals(first.passed(), second.passed(), name(first));
            assertEquals(
                    utilisation, second.utilisation().orElse(0), tolerance * Math.max(1, utilisation), name(first));
        }
    }

    /** Guards a property against generated designs that all pass or all fail, on which it could not fail. */
    public static void assertMixedVerdicts(Stream<Result> results) {
        List<Boolean> acceptable = results.map(result -> result.verdict().isAcceptable())
                .distinct()
                .toList();
        assertTrue(acceptable.size() == 2, () -> "Every generated design is alike; acceptable: " + acceptable);
    }

    private static List<String> names(Result result) {
        return result.checks().stream().map(Invariants::name).toList();
    }

    private static String name(Check check) {
        return check.name() + " of " + check.element().name();
    }

    private static List<String> failures(Result result) {
        return result.findingsWithFailures().stream()
                .limit(3)
                .map(finding -> finding.element().name() + ": " + finding.message())
                .toList();
    }
}
