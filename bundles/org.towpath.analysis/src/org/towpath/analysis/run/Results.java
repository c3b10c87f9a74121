package org.towpath.analysis.run;

import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.towpath.analysis.Check;
import org.towpath.analysis.CheckKey;
import org.towpath.analysis.Finding;
import org.towpath.analysis.Result;
import org.towpath.analysis.ResultKey;
import org.towpath.analysis.Verdict;
import org.towpath.model.core.Element;

/** The results of a project, looked up by element. A key names its analysis, so that no other can answer for it. */
public final class Results {
    public static final Results NONE = new Results(List.of());

    private final List<Result> all;
    private final List<String> missing;
    private final Map<String, Check> worstChecks = new HashMap<>();
    private final Set<String> withErrors = new HashSet<>();

    public Results(List<Result> results) {
        this(results, List.of());
    }

    private Results(List<Result> results, List<String> missing) {
        all = List.copyOf(results);
        this.missing = missing;
        for (Result result : all) {
            for (Check check : result.checks()) {
                worstChecks.merge(
                        check.element().id(), check, (one, other) -> other.severity() > one.severity() ? other : one);
            }
            result.findings().stream()
                    .filter(finding -> finding.severity() == Finding.Severity.ERROR)
                    .forEach(finding -> withErrors.add(finding.element().id()));
        }
    }

    public List<Result> all() {
        return all;
    }

    /** The same, known to lack some results, each for a reason such as "Sizing has not been run on Pier A". */
    public Results lacking(List<String> reasons) {
        return reasons.isEmpty()
                ? this
                : new Results(
                        all, Stream.concat(missing.stream(), reasons.stream()).toList());
    }

    public List<String> missing() {
        return missing;
    }

    public Reservations reservations() {
        return new Reservations(all);
    }

    /** The worst verdict of all. */
    public Verdict verdict() {
        return all.stream().map(Result::verdict).max(Comparator.naturalOrder()).orElse(Verdict.NO_CHECKS);
    }

    /** The verdict in a sentence or two. */
    public String summary() {
        long checks = all.stream().mapToLong(result -> result.checks().size()).sum();
        long failed = all.stream()
                .flatMap(result -> result.checks().stream())
                .filter(check -> !check.passed())
                .count();
        String gaps = withErrors.isEmpty() ? "" : " Something could not be worked out: see the findings.";
        String counted = checks == 1 ? "1 check" : checks + " checks";
        return switch (verdict()) {
            case NO_CHECKS -> "Nothing here has a check.";
            case PASSED -> "Passed: " + (checks == 1 ? "" : "all ") + counted + ".";
            case INCOMPLETE -> "Incomplete." + gaps;
            case FAILED -> "FAILED: " + failed + " of " + counted + "." + gaps;
        };
    }

    /** The results whose subject is this element. */
    public List<Result> of(Element subject) {
        return all.stream().filter(result -> result.subject().is(subject)).toList();
    }

    /** The worst of the checks on this element, from any result. */
    public Optional<Check> worstCheck(Element element) {
        return Optional.ofNullable(worstChecks.get(element.getId()));
    }

    /** Whether something about this element could not be worked out. */
    public boolean hasError(Element element) {
        return withErrors.contains(element.getId());
    }

    /** A part of one analysis's result on this subject. */
    public <T> Optional<T> find(Element subject, ResultKey<T> key) {
        return all.stream()
                .filter(result -> result.subject().is(subject))
                .flatMap(result -> key.in(result).stream())
                .findFirst();
    }

    /** One analysis's result on this subject. */
    public Optional<Result> of(Element subject, String analysisId) {
        return of(subject).stream()
                .filter(result -> result.analysisId().equals(analysisId))
                .findFirst();
    }

    /** The checks of these kinds that one analysis makes of an element, whatever its subject. */
    public List<Check> checks(Element element, String analysisId, CheckKey... kinds) {
        return all.stream()
                .filter(result -> result.analysisId().equals(analysisId))
                .flatMap(result -> result.checks().stream())
                .filter(check -> check.element().is(element) && Stream.of(kinds).anyMatch(check::is))
                .toList();
    }
}
