package org.towpath.sirius.results;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.towpath.analysis.Check;
import org.towpath.analysis.ElementRef;
import org.towpath.analysis.Finding;
import org.towpath.analysis.Result;
import org.towpath.analysis.Step;
import org.towpath.analysis.run.LiveResults;
import org.towpath.analysis.run.Reservations;
import org.towpath.model.Elements;
import org.towpath.model.Metamodel;
import org.towpath.model.Names;
import org.towpath.model.core.Design;
import org.towpath.model.core.Element;

/** What the analyses say of one element, as lines of text: its checks, what is not checked, and the working. */
public final class Working {
    /** A whole harbour can fail hundreds of checks; each is in full under its own element. */
    private static final int MOST_OF_OTHERS = 12;

    /** How a line is set. */
    public enum Kind {
        TITLE,
        HEADING,
        PLAIN,
        FAILURE,
        QUIET
    }

    /** One paragraph. */
    public record Line(Kind kind, String text) {}

    private final List<Line> lines = new ArrayList<>();
    private final Element element;
    private final Set<String> own;
    private final Set<String> inside;

    private Working(Element element) {
        this.element = element;
        this.inside = Standing.ids(Elements.all(element, Element.class));
        this.own = Standing.ids(Stream.concat(
                        Stream.of(element), Elements.children(element).stream().filter(part -> !Names.hasOwnName(part)))
                .toList());
    }

    /** An element of which nothing is said gets what is said of the nearest around it. */
    public static List<Line> of(Element selected, LiveResults.State state) {
        Element at = selected;
        while (at.eContainer() instanceof Element owner
                && !(at instanceof Design)
                && (!Names.hasOwnName(at) || new Working(at).results(state).isEmpty())) {
            at = owner;
        }
        return new Working(at).write(state);
    }

    private List<Result> results(LiveResults.State state) {
        return state.current().all().stream()
                .filter(result -> inside.contains(result.subject().id())
                        || result.checks().stream()
                                .anyMatch(
                                        check -> inside.contains(check.element().id()))
                        || result.findings().stream()
                                .anyMatch(finding ->
                                        inside.contains(finding.element().id())))
                .sorted(Comparator.comparing(Result::verdict).reversed())
                .toList();
    }

    private List<Line> write(LiveResults.State state) {
        List<Result> results = results(state);
        add(Kind.TITLE, Names.of(element) + " (" + Metamodel.noun(element.eClass()) + ")");
        if (results.isEmpty()) {
            add(Kind.PLAIN, "Nothing here has a check.");
        }
        Set<String> around = Standing.ids(Stream.iterate(element, Objects::nonNull, part -> (Element) part.eContainer())
                .toList());
        state.waiting().stream()
                .filter(slow -> inside.contains(slow.subject().id())
                        || around.contains(slow.subject().id()))
                .forEach(slow -> add(
                        Kind.PLAIN,
                        "Not run: " + slow.type().name() + " of "
                                + slow.subject().name() + "."));
        results.forEach(this::outcome);
        results.stream()
                .filter(result -> !isOfPart(result) && !result.steps().isEmpty())
                .forEach(this::steps);
        return lines;
    }

    private boolean isOfPart(Result result) {
        return !result.subject().is(element) && inside.contains(result.subject().id());
    }

    private void outcome(Result result) {
        add(Kind.HEADING, title(result) + ": " + result.verdict().label());
        Map<Boolean, List<Check>> checks = result.checks().stream()
                .filter(check -> concerns(result, check.element()))
                .sorted(Comparator.comparing(Check::passed).thenComparingDouble(check -> -check.severity()))
                .collect(Collectors.partitioningBy(
                        check -> own.contains(check.element().id())));
        for (Check check : checks.get(true)) {
            check("", check);
            check.step().ifPresent(this::step);
        }
        List<Check> others = checks.get(false);
        others.stream()
                .limit(MOST_OF_OTHERS)
                .forEach(check -> check(check.element().name() + ": ", check));
        if (others.size() > MOST_OF_OTHERS) {
            List<Check> rest = others.subList(MOST_OF_OTHERS, others.size());
            add(
                    Kind.PLAIN,
                    "And " + rest.size() + " more, of which "
                            + rest.stream().filter(check -> !check.passed()).count()
                            + " fail. Select an element for its own.");
        }
        if (result.subject().is(element)) {
            result.values().forEach(value -> add(Kind.PLAIN, value.label() + ": " + value.text()));
        }
        result.findings().stream()
                .filter(finding ->
                        concerns(result, finding.element()) || finding.element().equals(result.subject()))
                .forEach(finding -> add(
                        finding.severity() == Finding.Severity.ERROR ? Kind.FAILURE : Kind.PLAIN,
                        finding.element().name() + ", " + finding.severity().label() + ": " + finding.message()));
        new Reservations(List.of(result)).paragraphs().forEach(paragraph -> add(Kind.PLAIN, paragraph));
    }

    private boolean concerns(Result result, ElementRef about) {
        return inside.contains(result.subject().id()) || inside.contains(about.id());
    }

    private void check(String whose, Check check) {
        add(
                check.passed() ? Kind.PLAIN : Kind.FAILURE,
                whose
                        + check.name()
                        + (check.passed() ? " passes: " : " FAILS: ")
                        + check.standing()
                        + (check.utilisation().isPresent() ? " (" + check.utilisationText() + ")" : ""));
    }

    private void steps(Result result) {
        add(Kind.TITLE, "Working: " + title(result));
        String section = "";
        for (Step step : result.steps()) {
            if (!step.section().equals(section)) {
                section = step.section();
                add(Kind.HEADING, section);
            }
            step(step);
        }
    }

    private void step(Step step) {
        String numbers = step.substituted().equals(step.expression()) ? "" : " = " + step.substituted();
        add(Kind.PLAIN, "\t" + step.label() + ": " + step.formula() + numbers + " = " + step.outcomeText());
        if (!step.basis().isEmpty()) {
            add(Kind.QUIET, "\t" + step.basis());
        }
    }

    private static String title(Result result) {
        return result.analysisName() + " of " + result.subject().name();
    }

    private void add(Kind kind, String text) {
        lines.add(new Line(kind, text));
    }
}
