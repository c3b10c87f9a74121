package org.towpath.analysis.sweep;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import org.towpath.analysis.Check;
import org.towpath.analysis.Finding;
import org.towpath.analysis.Result;
import org.towpath.analysis.Value;
import org.towpath.analysis.run.Sweep;

/** One number that a sweep can plot: a value, a gap, or the utilisation of a check. */
public record Output(String label, String unit, Function<Result, OptionalDouble> reader, Predicate<Result> passes) {
    /** What a result offers. With a check, only that check decides what passes. */
    public static List<Output> of(Result result) {
        List<Output> outputs = new ArrayList<>();
        if (!result.checks().isEmpty()) {
            outputs.add(utilisation("Worst utilisation", check -> true));
        }
        result.values()
                .forEach(value -> outputs.add(new Output(
                        value.label(),
                        value.unit(),
                        other -> other.value(value.key()).stream()
                                .mapToDouble(Value::number)
                                .findFirst(),
                        other -> other.verdict().isAcceptable())));
        Set<String> named = new HashSet<>();
        for (Check first : result.checks()) {
            Predicate<Check> same =
                    check -> check.id().equals(first.id()) && check.name().equals(first.name());
            if (first.kind() != Check.Kind.CONDITION && named.add(first.name())) {
                outputs.add(
                        first.kind() == Check.Kind.GAP
                                ? leastGap(first, same)
                                : utilisation(first.name() + ", utilisation", same));
            }
        }
        return outputs;
    }

    public OptionalDouble read(Sweep.Case swept) {
        return swept.results().isEmpty()
                ? OptionalDouble.empty()
                : reader.apply(swept.results().get(0));
    }

    public boolean passes(Sweep.Case swept) {
        return read(swept).isPresent() && passes.test(swept.results().get(0));
    }

    private static Output utilisation(String label, Predicate<Check> wanted) {
        return new Output(
                label,
                "%",
                result -> result.checks().stream()
                        .filter(wanted)
                        .flatMapToDouble(check -> check.utilisation().stream())
                        .map(ratio -> 100 * ratio)
                        .max(),
                result -> allPass(result, wanted));
    }

    /** A gap can close, and then has no utilisation to plot. */
    private static Output leastGap(Check first, Predicate<Check> wanted) {
        return new Output(
                first.name() + ", least gap",
                first.unit(),
                result -> result.checks().stream()
                        .filter(wanted)
                        .mapToDouble(Check::capacity)
                        .min(),
                result -> allPass(result, wanted));
    }

    private static boolean allPass(Result result, Predicate<Check> wanted) {
        return result.checks().stream().filter(wanted).allMatch(Check::passed)
                && result.findings().stream().noneMatch(finding -> finding.severity() == Finding.Severity.ERROR);
    }
}
