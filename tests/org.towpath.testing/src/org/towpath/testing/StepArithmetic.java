package org.towpath.testing;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.text.ParseException;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.towpath.analysis.Check;
import org.towpath.analysis.Result;
import org.towpath.analysis.Step;
import org.towpath.analysis.Value;

/**
 * Does what a checker does: works each step out from its printed formula and inputs, and compares the outcome. A step
 * written in words, such as "root of …" or "Σ over the boats", has no arithmetic to check, and must be one of the {@link StepsInWords}. {@link Formula} gives the
 * notation.
 */
public final class StepArithmetic {
    /** Just under what the four printed digits could show, so that a constant may be printed to five. */
    private static final double RELATIVE_TOLERANCE = 5e-5;

    private static final double ABSOLUTE_TOLERANCE = 1e-9;

    private StepArithmetic() {}

    public static void assertHolds(Result result) {
        String faults = steps(result).stream()
                .flatMap(step -> fault(step).map(why -> step.label() + ": " + step.formula() + ": " + why).stream())
                .distinct()
                .collect(Collectors.joining("\n"));
        assertTrue(
                faults.isEmpty(),
                () -> result.analysisId() + " on " + result.subject().name() + " prints wrong working:\n" + faults);
        StepsInWords.assertKnown(
                steps(result).stream().filter(StepArithmetic::isInWords).toList());
    }

    /** Why a checker could not follow the step, if so. */
    public static Optional<String> fault(Step step) {
        if (isInWords(step)) {
            return Optional.empty();
        }
        Formula formula = new Formula(step);
        try {
            double worked = formula.evaluate();
            if (!formula.unknownWords().isEmpty()) {
                return Optional.of("no number is put in for " + formula.unknownWords());
            }
            double tolerance = ABSOLUTE_TOLERANCE + RELATIVE_TOLERANCE * Math.abs(step.outcome());
            return Math.abs(worked - step.outcome()) <= tolerance
                    ? Optional.empty()
                    : Optional.of(step.substituted() + " gives " + worked + ", not " + step.outcome());
        } catch (ParseException e) {
            return Optional.of(e.getMessage());
        }
    }

    /** Whether the step goes unchecked: it has words that are not inputs, and does not read as arithmetic on them. */
    public static boolean isInWords(Step step) {
        Formula formula = new Formula(step);
        return !formula.unknownWords().isEmpty() && (step.inputs().isEmpty() || !formula.isWellFormed());
    }

    /** A step can stand behind a value or a check without being listed. */
    private static List<Step> steps(Result result) {
        Stream<Optional<Step>> behind = Stream.concat(
                result.values().stream().map(Value::step),
                result.checks().stream().map(Check::step));
        return Stream.concat(result.steps().stream(), behind.flatMap(Optional::stream))
                .distinct()
                .toList();
    }
}
