package org.towpath.analysis.sweep;

import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.towpath.analysis.Progress;
import org.towpath.analysis.run.Cases;
import org.towpath.analysis.run.Sweep;
import org.towpath.model.Assignment;
import org.towpath.model.BadInputException;
import org.towpath.model.Field;
import org.towpath.model.Numbers;

/** Finds the value of one input at which a design just passes. */
public final class GoalSeek {
    private static final int SAMPLES = 41;
    private static final int DIGITS = 5;
    private static final int MOST_HALVINGS = 60;

    private GoalSeek() {}

    /**
     * Of the places in a range where passing turns to failing, takes the one nearest to the input's present value. The
     * answer has five digits, and is itself a value that was run and passed.
     *
     * @throws BadInputException if the whole range passes, or none of it
     */
    public static double find(
            Sweep sweep, Assignment.Target input, double from, double to, Output output, Progress progress) {
        List<Sweep.Case> cases = sweep.run(
                Cases.grid(List.of(Cases.Axis.spread(input, from, to, SAMPLES))),
                fraction -> progress.done(0.7 * fraction));
        double now = input.field().get(input.element()) instanceof Number number ? number.doubleValue() : from;
        int edge = IntStream.range(1, cases.size())
                .filter(i -> output.passes(cases.get(i)) != output.passes(cases.get(i - 1)))
                .boxed()
                .min(Comparator.comparingDouble(i -> Math.abs(input(cases.get(i)) - now)))
                .orElseThrow(() -> new BadInputException(
                        output.passes(cases.get(0))
                                ? "It passes over the whole range."
                                : "It passes nowhere in this range."));
        boolean rising = output.passes(cases.get(edge));
        double passing = input(cases.get(rising ? edge : edge - 1));
        double failing = input(cases.get(rising ? edge - 1 : edge));
        boolean whole = input.field().kind() == Field.Kind.WHOLE_NUMBER;
        for (int halving = 0; halving < MOST_HALVINGS; halving++) {
            double middle = whole
                    ? Math.rint((passing + failing) / 2)
                    : Double.parseDouble(Numbers.significant((passing + failing) / 2, DIGITS));
            if ((middle - passing) * (failing - middle) <= 0) {
                break;
            }
            Object value = whole ? (Object) (int) middle : (Object) middle;
            if (output.passes(sweep.run(
                            new Cases(List.of(""), List.of(input), 1, index -> List.of(value)),
                            fraction -> progress.done(0.7))
                    .get(0))) {
                passing = middle;
            } else {
                failing = middle;
            }
        }
        return passing;
    }

    private static double input(Sweep.Case swept) {
        return ((Number) swept.values().get(0)).doubleValue();
    }
}
