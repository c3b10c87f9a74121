package org.towpath.analysis;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * All that one analysis says of one element. Every number in it is finite.
 *
 * @param notChecked what a designer might take it to cover, and it does not
 */
public record Result(
        String analysisId,
        String analysisName,
        ElementRef subject,
        List<Value> values,
        List<Check> checks,
        List<Step> steps,
        List<Table> tables,
        List<Chart> charts,
        List<Finding> findings,
        List<Proposal> proposals,
        List<String> notChecked,
        List<StartingValue> startingValues) {
    public Result(
            String analysisId,
            String analysisName,
            ElementRef subject,
            List<Value> values,
            List<Check> checks,
            List<Step> steps,
            List<Table> tables,
            List<Chart> charts,
            List<Finding> findings,
            List<Proposal> proposals) {
        this(
                analysisId,
                analysisName,
                subject,
                values,
                checks,
                steps,
                tables,
                charts,
                findings,
                proposals,
                List.of(),
                List.of());
    }

    /** The same, known to rest on these inputs. */
    public Result restingOn(List<StartingValue> unconfirmed) {
        return new Result(
                analysisId,
                analysisName,
                subject,
                values,
                checks,
                steps,
                tables,
                charts,
                findings,
                proposals,
                notChecked,
                List.copyOf(unconfirmed));
    }

    public Verdict verdict() {
        if (!checks.stream().allMatch(Check::passed)) {
            return Verdict.FAILED;
        }
        if (findings.stream().anyMatch(finding -> finding.severity() == Finding.Severity.ERROR)) {
            return Verdict.INCOMPLETE;
        }
        return checks.isEmpty() ? Verdict.NO_CHECKS : Verdict.PASSED;
    }

    /** The findings, after an error for each failed check, the worst first. */
    public List<Finding> findingsWithFailures() {
        return Stream.concat(
                        checks.stream()
                                .filter(check -> !check.passed())
                                .sorted(Comparator.comparingDouble(Check::severity)
                                        .reversed())
                                .map(check -> new Finding(
                                        Finding.Severity.ERROR,
                                        check.element(),
                                        check.name() + " fails: " + check.standing()
                                                + (check.kind() == Check.Kind.RATIO
                                                                && !check.remark()
                                                                        .isEmpty()
                                                        ? "; " + check.remark()
                                                        : "")
                                                + ".")),
                        findings.stream())
                .toList();
    }

    /** The check nearest to failing, or furthest past it. */
    public Optional<Check> governingCheck() {
        return checks.stream().max(Comparator.comparingDouble(Check::severity));
    }

    public Optional<Value> value(String key) {
        return values.stream().filter(value -> value.key().equals(key)).findFirst();
    }

    /** @throws NoSolutionException if the result has no such value, with its own first error if it has one */
    public double number(String key) {
        return value(key)
                .orElseThrow(() ->
                        new NoSolutionException(analysisName + " gives no " + key + " for " + subject.name() + "."
                                + findings.stream()
                                        .filter(finding -> finding.severity() == Finding.Severity.ERROR)
                                        .findFirst()
                                        .map(finding -> " " + finding.message())
                                        .orElse("")))
                .number();
    }

    /** As {@link #number(String)}. */
    public double number(ResultKey<Value> key) {
        if (!key.analysisId().equals(analysisId)) {
            throw new IllegalArgumentException(
                    key.name() + " is a value of " + key.analysisId() + ", not of " + analysisId);
        }
        return number(key.name());
    }

    public Optional<Table> table(String key) {
        return tables.stream().filter(table -> table.key().equals(key)).findFirst();
    }

    public Optional<Chart> chart(String key) {
        return charts.stream().filter(chart -> chart.key().equals(key)).findFirst();
    }
}
