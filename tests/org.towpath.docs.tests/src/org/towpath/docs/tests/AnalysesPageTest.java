package org.towpath.docs.tests;

import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.towpath.docs.tests.GeneratedPage.code;

import java.io.IOException;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.towpath.analysis.Progress;
import org.towpath.analysis.Result;
import org.towpath.analysis.Table;
import org.towpath.analysis.run.AnalysisType;
import org.towpath.analysis.run.Runner;
import org.towpath.analysis.run.Snapshot;
import org.towpath.analysis.run.Task;
import org.towpath.model.core.Project;
import org.towpath.store.ProjectFile;
import org.towpath.testing.Analyses;
import org.towpath.testing.Examples;

class AnalysesPageTest {
    private final GeneratedPage page = new GeneratedPage("analyses.md", "Analyses", AnalysesPageTest.class);

    @Test
    void thePageListsEveryAnalysisWithItsKeys() throws IOException {
        List<AnalysisType> types = Analyses.installed().types();
        List<Result> results = Examples.files().stream()
                .flatMap(file -> run(types, ProjectFile.load(file)).stream())
                .toList();
        page.paragraph("""
                The ids are those of `--analysis`, and the keys those of `--format json`; see the [command line](command-line.md). \
                A quick analysis reruns after every edit, and a slow one on request. \
                The keys listed are those that the examples give. Other inputs can add keys, and a result leaves out what has no solution.""");
        page.table("Id", "Name", "Applies to", "Runs");
        for (AnalysisType type : types) {
            page.row(
                    GeneratedPage.link("", type.id()),
                    type.name(),
                    GeneratedPage.link("attributes.md", type.appliesTo().getName()),
                    type.quick() ? "quick" : "slow");
        }
        for (AnalysisType type : types) {
            describe(
                    type,
                    results.stream()
                            .filter(result -> result.analysisId().equals(type.id()))
                            .toList());
        }
        page.assertCommitted();
    }

    /** A slow analysis runs on only its first subject in each project. */
    private static List<Result> run(List<AnalysisType> types, Project project) {
        Set<String> seen = new HashSet<>();
        List<Task> tasks = Task.all(types, project).stream()
                .filter(task -> task.type().quick() || seen.add(task.type().id()))
                .toList();
        return new Runner().run(Snapshot.of(project), tasks, Progress.NONE).all();
    }

    private void describe(AnalysisType type, List<Result> results) {
        page.paragraph("## " + type.id());
        page.paragraph(type.description());
        assertFalse(type.notChecked().isEmpty(), () -> type.id() + " does not say what it leaves unchecked");
        page.paragraph("Not checked: " + String.join(". ", type.notChecked()) + ".");
        Set<String> values = new LinkedHashSet<>();
        Set<String> checks = new LinkedHashSet<>();
        Map<String, Set<String>> tables = new LinkedHashMap<>();
        for (Result result : results) {
            result.values().forEach(value -> values.add(keyed(value.key(), value.unit())));
            result.checks().forEach(check -> checks.add(code(check.id())));
            for (Table table : result.tables()) {
                Set<String> columns = tables.computeIfAbsent(table.key(), key -> new LinkedHashSet<>());
                table.printable().columns().forEach(column -> columns.add(keyed(column.key(), column.unit())));
            }
        }
        if (!checks.isEmpty()) {
            page.paragraph("Checks: " + String.join(", ", checks) + ".");
        }
        if (!values.isEmpty()) {
            page.paragraph("Values: " + String.join(", ", values) + ".");
        }
        if (!tables.isEmpty()) {
            page.table("Table", "Columns");
            tables.forEach((key, columns) -> page.row(code(key), String.join(", ", columns)));
        }
    }

    private static String keyed(String key, String unit) {
        return (code(key) + " " + unit).strip();
    }
}
