package org.towpath.ui.results;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.towpath.analysis.Check;
import org.towpath.analysis.ElementRef;
import org.towpath.analysis.Result;
import org.towpath.analysis.Verdict;
import org.towpath.analysis.run.LiveResults;
import org.towpath.model.Elements;
import org.towpath.model.Names;
import org.towpath.model.core.Design;
import org.towpath.model.core.Element;

/** One analysis of one subject. A slow one may be waiting to be run, with or without an older result. */
record ListedAnalysis(String analysisId, String title, ElementRef subject, Optional<Result> result, boolean waiting) {
    static List<ListedAnalysis> all(LiveResults.State state) {
        return Stream.concat(
                        state.current().all().stream()
                                .map(result -> new ListedAnalysis(
                                        result.analysisId(),
                                        result.analysisName(),
                                        result.subject(),
                                        Optional.of(result),
                                        false)),
                        state.waiting().stream()
                                .map(slow -> new ListedAnalysis(
                                        slow.type().id(), slow.type().name(), slow.subject(), slow.stale(), true)))
                .toList();
    }

    /**
     * One that has a check on the element, or is of the nearest subject around it. One that fails is preferred, then one
     * that is incomplete, the analysis in view, and the nearest to failing. A design that holds other subjects gets none.
     */
    static Optional<ListedAnalysis> about(
            Element element, List<ListedAnalysis> entries, Optional<ListedAnalysis> inView) {
        Set<String> own = Stream.concat(
                        Stream.of(element), Elements.children(element).stream().filter(part -> !Names.hasOwnName(part)))
                .map(Element::getId)
                .collect(Collectors.toSet());
        List<ListedAnalysis> found = entries.stream()
                .filter(entry -> entry.subject.is(element)
                        || entry.checksOn(own).findAny().isPresent())
                .toList();
        if (element instanceof Design && entries.stream().anyMatch(entry -> entry.isInside(element))) {
            return inView.filter(found::contains);
        }
        if (found.isEmpty() && element.eContainer() instanceof Element owner) {
            return about(owner, entries, inView);
        }
        return found.stream()
                .min(Comparator.comparing(
                                (ListedAnalysis entry) -> entry.fault(element, own), Comparator.reverseOrder())
                        .thenComparing(entry -> inView.filter(shown -> shown.analysisId.equals(entry.analysisId))
                                .isEmpty())
                        .thenComparingDouble(entry -> -entry.severity(element, own)));
    }

    boolean isSame(ListedAnalysis other) {
        return other != null
                && analysisId.equals(other.analysisId)
                && subject.id().equals(other.subject.id());
    }

    /** What it finds wrong with an element: with the whole if that is its subject, else with these parts. */
    private Verdict fault(Element element, Set<String> parts) {
        if (waiting) {
            return Verdict.PASSED;
        }
        if (subject.is(element)) {
            return result.map(Result::verdict)
                    .filter(verdict -> !verdict.isAcceptable())
                    .orElse(Verdict.PASSED);
        }
        return checksOn(parts).allMatch(Check::passed) ? Verdict.PASSED : Verdict.FAILED;
    }

    private double severity(Element element, Set<String> parts) {
        Stream<Check> checks = subject.is(element) ? result.flatMap(Result::governingCheck).stream() : checksOn(parts);
        return waiting ? -1 : checks.mapToDouble(Check::severity).max().orElse(0);
    }

    private Stream<Check> checksOn(Set<String> ids) {
        return result.stream()
                .flatMap(found -> found.checks().stream())
                .filter(check -> ids.contains(check.element().id()));
    }

    private boolean isInside(Element design) {
        return !subject.is(design) && Elements.byId(design, subject.id()).isPresent();
    }
}
