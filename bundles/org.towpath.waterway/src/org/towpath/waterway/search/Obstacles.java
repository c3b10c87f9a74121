package org.towpath.waterway.search;

import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BinaryOperator;
import org.towpath.analysis.Check;
import org.towpath.analysis.CheckKey;
import org.towpath.analysis.ElementRef;
import org.towpath.analysis.Finding;
import org.towpath.analysis.Result;
import org.towpath.analysis.ResultBuilder;
import org.towpath.analysis.TableBuilder;
import org.towpath.analysis.Verdict;
import org.towpath.model.Numbers;

/** Counts what stops the formations that are dropped. One formation may meet several obstacles. */
final class Obstacles {
    private final Map<Cause, Integer> counts = new LinkedHashMap<>();
    private final Map<Cause, Check> nearestMisses = new HashMap<>();

    private record Cause(ElementRef place, String words) {}

    void add(ElementRef place, String words) {
        counts.merge(new Cause(place, words), 1, Integer::sum);
    }

    /** Adds the failed checks of a result or, failing those, the places of its errors. Says whether there was any. */
    boolean addAll(Result result) {
        Set<Cause> counted = new HashSet<>();
        for (Check check : result.checks()) {
            if (!check.passed() && counted.add(new Cause(check.element(), check.name()))) {
                add(check.element(), check.name());
            }
            if (!check.passed() && check.kind() == Check.Kind.RATIO) {
                nearestMisses.merge(
                        new Cause(check.element(), check.name()),
                        check,
                        BinaryOperator.minBy(Comparator.comparingDouble(Check::severity)));
            }
        }
        if (result.verdict() == Verdict.INCOMPLETE) {
            result.findings().stream()
                    .filter(finding -> finding.severity() == Finding.Severity.ERROR)
                    .map(Finding::element)
                    .distinct()
                    .forEach(place -> add(place, "No way through"));
        }
        return result.verdict() == Verdict.FAILED || result.verdict() == Verdict.INCOMPLETE;
    }

    void tabulate(String title, ResultBuilder result) {
        if (counts.isEmpty()) {
            return;
        }
        TableBuilder table = result.table("obstacles", title)
                .element("name", "Place")
                .text("cause", "Cause")
                .number("stopped", "Stops", "", 0)
                .figure("demand", "Nearest miss")
                .figure("capacity", "There is")
                .text("unit", "Unit");
        for (Cause cause : commonestFirst()) {
            Optional<Check> miss = Optional.ofNullable(nearestMisses.get(cause));
            table.row(
                    cause.place(),
                    cause.words(),
                    counts.get(cause),
                    miss.map(Check::demand).orElse(null),
                    miss.map(Check::capacity).orElse(null),
                    miss.map(Check::unit).orElse(null));
        }
    }

    boolean includes(CheckKey kind) {
        return nearestMisses.values().stream().anyMatch(miss -> miss.is(kind));
    }

    /** The commonest obstacle in a sentence; there must be one. */
    String commonest() {
        Cause cause = commonestFirst().get(0);
        Check miss = nearestMisses.get(cause);
        return cause.place().name() + " stops " + counts.get(cause) + " ("
                + cause.words().toLowerCase(Locale.ROOT)
                + (miss == null
                        ? ""
                        : ": the nearest miss needs " + Numbers.display(miss.demand(), miss.unit()) + ", and there is "
                                + Numbers.display(miss.capacity(), miss.unit()))
                + ").";
    }

    private List<Cause> commonestFirst() {
        return counts.keySet().stream()
                .sorted(Comparator.comparingInt(cause -> -counts.get(cause)))
                .toList();
    }
}
