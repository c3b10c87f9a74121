package org.towpath.analysis.run;

import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.towpath.analysis.Check;
import org.towpath.analysis.ElementRef;
import org.towpath.analysis.Finding;
import org.towpath.analysis.Result;
import org.towpath.analysis.Table;
import org.towpath.analysis.Table.Column;
import org.towpath.analysis.Table.Type;
import org.towpath.model.Elements;
import org.towpath.model.Names;
import org.towpath.model.core.Element;
import org.towpath.model.core.Project;

/** Values, checks, findings and verdicts as tables, so that every output lists them with the same code and words. */
public final class ResultTables {
    private ResultTables() {}

    /** A row for each value, in order. */
    public static Table values(Result result) {
        return table(
                "values",
                "Values",
                List.of(
                        text("label", "Value"),
                        new Column("value", "Result", "", Type.FIGURE, 0),
                        text("unit", "Unit")),
                result.values().stream().map(value -> row(value.label(), value.number(), value.unit())));
    }

    /** A row for each check, in order. */
    public static Table checks(List<Check> checks) {
        return table(
                "checks",
                "Checks",
                List.of(
                        element("Element"),
                        text("name", "Check"),
                        new Column("utilisation", "Utilisation", "", Type.CHECK, 0),
                        new Column("demand", "Demand", "", Type.FIGURE, 0),
                        new Column("capacity", "Capacity", "", Type.FIGURE, 0),
                        text("unit", "Unit"),
                        text("verdict", "Verdict")),
                checks.stream()
                        .map(check -> row(
                                check.element(),
                                check.name(),
                                check,
                                showsFigures(check) ? check.demand() : null,
                                showsFigures(check) ? check.capacity() : null,
                                showsFigures(check) ? check.unit() : "",
                                (check.passed() ? "passed" : "FAILED")
                                        + (check.remark().isEmpty() ? "" : ": " + check.remark()))));
    }

    /** The worst check of each name, and every failed one. */
    public static List<Check> governing(Result result) {
        Map<String, Check> worst = new HashMap<>();
        result.checks()
                .forEach(check -> worst.merge(
                        check.name(), check, (one, other) -> other.severity() > one.severity() ? other : one));
        return result.checks().stream()
                .filter(check -> !check.passed() || worst.get(check.name()) == check)
                .toList();
    }

    /** Gravest first. A finding that several results share is listed once. */
    public static Table findings(List<Finding> findings) {
        return table(
                "findings",
                "Findings",
                List.of(text("severity", "Kind"), element("Element"), text("message", "Finding")),
                findings.stream()
                        .distinct()
                        .sorted(Comparator.comparing(Finding::severity))
                        .map(finding -> row(finding.severity().label(), finding.element(), finding.message())));
    }

    /** A row for each result, in order. */
    public static Table verdicts(List<Result> results) {
        return table(
                "verdicts",
                "Verdicts",
                List.of(
                        element("Subject"),
                        text("analysis", "Analysis"),
                        text("verdict", "Verdict"),
                        text("checks", "Checks passed"),
                        text("governing", "Governing check"),
                        new Column("utilisation", "Utilisation", "", Type.CHECK, 0)),
                results.stream().map(result -> {
                    Optional<Check> governing = result.governingCheck();
                    long passed = result.checks().stream().filter(Check::passed).count();
                    return row(
                            result.subject(),
                            result.analysisName(),
                            result.verdict().label(),
                            governing
                                    .map(check ->
                                            passed + " of " + result.checks().size())
                                    .orElse(null),
                            governing
                                    .map(check -> check.name() + ", "
                                            + check.element().name())
                                    .orElse(null),
                            governing.orElse(null));
                }));
    }

    /** For a table that spans a project: an element that shares its name with another is given by its path. */
    public static Table toldApart(Table table, Project project) {
        List<Element> elements = Elements.all(project, Element.class);
        Set<String> seen = new HashSet<>();
        Set<String> shared = elements.stream()
                .filter(element -> element != project && Names.hasOwnName(element))
                .map(Element::getName)
                .filter(name -> !seen.add(name))
                .collect(Collectors.toSet());
        Map<Object, Object> paths = new HashMap<>();
        elements.stream()
                .filter(element -> shared.contains(Names.of(element)))
                .forEach(element ->
                        paths.put(ElementRef.of(element), new ElementRef(element.getId(), Names.path(element))));
        return table(
                table.key(),
                table.title(),
                table.columns(),
                table.rows().stream()
                        .map(row -> row.stream()
                                .map(cell -> paths.getOrDefault(cell, cell))
                                .toList()));
    }

    /** An overlap is no negative capacity: its words say it. */
    private static boolean showsFigures(Check check) {
        return check.kind() == Check.Kind.RATIO || check.utilisation().isPresent();
    }

    private static Table table(String key, String title, List<Column> columns, Stream<List<Object>> rows) {
        return new Table(key, title, columns, rows.toList());
    }

    private static List<Object> row(Object... cells) {
        return Arrays.asList(cells);
    }

    private static Column text(String key, String label) {
        return new Column(key, label, "", Type.TEXT, 0);
    }

    private static Column element(String label) {
        return new Column("element", label, "", Type.ELEMENT, 0);
    }
}
