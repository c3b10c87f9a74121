package org.towpath.analysis.run;

import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.towpath.analysis.ElementRef;
import org.towpath.analysis.Result;
import org.towpath.analysis.StartingValue;
import org.towpath.analysis.Table;

/** What must be read beside a verdict: what was not checked, and which inputs are still starting values. */
public record Reservations(List<Result> results) {
    private static final int MOST_NAMES = 4;

    /** A row for each analysis, and more where it left something out for only some of its subjects. */
    public Table notChecked() {
        List<List<Object>> rows = new ArrayList<>();
        results.stream()
                .collect(Collectors.groupingBy(Result::analysisId, LinkedHashMap::new, Collectors.toList()))
                .values()
                .forEach(ofAnalysis -> bySubjects(ofAnalysis)
                        .forEach((subjects, omissions) -> rows.add(
                                List.of(ofAnalysis.get(0).analysisName(), names(subjects), sentences(omissions)))));
        return table("notChecked", "Not checked", rows, "Analysis", "Of", "Not checked");
    }

    /** A row for each element, or for several that have the same starting values. */
    public Table startingValues() {
        Map<String, Set<ElementRef>> holders = new LinkedHashMap<>();
        inputs().forEach(input -> holders.computeIfAbsent(
                        input.label() + " " + input.value(), key -> new LinkedHashSet<>())
                .add(input.element()));
        List<List<Object>> rows = new ArrayList<>();
        byElements(holders).forEach((elements, values) -> rows.add(List.of(names(elements), sentences(values))));
        return table("startingValues", "Inputs that are still starting values", rows, "Of", "Inputs");
    }

    /** Such as "12 matters are not checked. 3 inputs are still starting values."; empty if there is neither. */
    public String counts() {
        long omissions = results.stream()
                .flatMap(result -> result.notChecked().stream())
                .distinct()
                .count();
        long unconfirmed = inputs().count();
        return ((omissions == 0 ? "" : counted(omissions, "matter is", "matters are") + " not checked. ")
                        + (unconfirmed == 0
                                ? ""
                                : counted(
                                        unconfirmed,
                                        "input is still a starting value.",
                                        "inputs are still starting values.")))
                .strip();
    }

    /** A line for each row of {@link #notChecked}. */
    public List<String> notCheckedLines() {
        return notChecked().rows().stream()
                .map(row ->
                        results.size() == 1 ? (String) row.get(2) : row.get(0) + " (" + row.get(1) + "): " + row.get(2))
                .toList();
    }

    /** A line for each row of {@link #startingValues}. */
    public List<String> startingValueLines() {
        return startingValues().rows().stream()
                .map(row -> row.get(0) + ": " + row.get(1))
                .toList();
    }

    /** Both, each as one paragraph if there is anything to say. */
    public List<String> paragraphs() {
        return Stream.of(
                        paragraph("Not checked: ", notCheckedLines()),
                        paragraph("Still starting values: ", startingValueLines()))
                .filter(text -> !text.isEmpty())
                .toList();
    }

    private Stream<StartingValue> inputs() {
        return results.stream()
                .flatMap(result -> result.startingValues().stream())
                .distinct();
    }

    private static Map<Set<ElementRef>, List<String>> bySubjects(List<Result> ofAnalysis) {
        Map<String, Set<ElementRef>> subjects = new LinkedHashMap<>();
        ofAnalysis.forEach(result -> result.notChecked()
                .forEach(omission -> subjects.computeIfAbsent(omission, key -> new LinkedHashSet<>())
                        .add(result.subject())));
        return byElements(subjects);
    }

    /** Gathers the phrases that are true of the same elements. */
    private static Map<Set<ElementRef>, List<String>> byElements(Map<String, Set<ElementRef>> elements) {
        return elements.keySet().stream()
                .collect(Collectors.groupingBy(elements::get, LinkedHashMap::new, Collectors.toList()));
    }

    private static String paragraph(String opening, List<String> lines) {
        return lines.isEmpty() ? "" : opening + String.join(" ", lines);
    }

    private static String sentences(List<String> phrases) {
        return phrases.stream()
                .map(phrase -> phrase.endsWith(".") ? phrase : phrase + ".")
                .collect(Collectors.joining(" "));
    }

    private static String names(Collection<ElementRef> elements) {
        int shown = elements.size() > MOST_NAMES ? MOST_NAMES - 1 : elements.size();
        return elements.stream().limit(shown).map(ElementRef::name).collect(Collectors.joining(", "))
                + (shown < elements.size() ? " and " + (elements.size() - shown) + " more" : "");
    }

    private static String counted(long count, String one, String several) {
        return count + " " + (count == 1 ? one : several);
    }

    private static Table table(String key, String title, List<List<Object>> rows, String... headings) {
        return new Table(
                key,
                title,
                Stream.of(headings)
                        .map(label -> new Table.Column(label, label, "", Table.Type.TEXT, 0))
                        .toList(),
                rows);
    }
}
