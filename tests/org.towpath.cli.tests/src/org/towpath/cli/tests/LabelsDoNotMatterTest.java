package org.towpath.cli.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.towpath.analysis.Chart;
import org.towpath.analysis.Check;
import org.towpath.analysis.Result;
import org.towpath.analysis.Table;
import org.towpath.analysis.Value;
import org.towpath.analysis.run.Results;
import org.towpath.drawing.Diagram;
import org.towpath.drawing.Settings;
import org.towpath.drawing.Shape;
import org.towpath.drawing.paint.Svg;
import org.towpath.model.core.Project;
import org.towpath.store.ProjectFile;
import org.towpath.testing.Analyses;
import org.towpath.testing.Examples;

/** Drawings find what they show by key and analysis, never by its words. */
class LabelsDoNotMatterTest {
    static List<Path> examples() {
        return Examples.files();
    }

    @ParameterizedTest
    @MethodSource("examples")
    void neitherRewordingNorAnotherAnalysisWithTheSameKeysChangesADrawing(Path file) {
        Project project = ProjectFile.load(file);
        Results results = Analyses.runQuick(project);
        Results reworded = new Results(
                results.all().stream().map(LabelsDoNotMatterTest::reworded).toList());
        Results crowded = new Results(
                Stream.concat(results.all().stream().map(LabelsDoNotMatterTest::impostor), results.all().stream())
                        .toList());
        for (Diagram<?> diagram : Diagram.under(project)) {
            assertEquals(shapes(diagram, results), shapes(diagram, reworded), diagram.title());
            assertEquals(svg(diagram, results), svg(diagram, crowded), diagram.title());
        }
    }

    private static List<Shape> shapes(Diagram<?> diagram, Results results) {
        return diagram.draw(results, Settings.NONE).items().stream()
                .flatMap(item -> item.shapes().stream())
                .toList();
    }

    private static String svg(Diagram<?> diagram, Results results) {
        return Svg.of(diagram.draw(results, Settings.NONE), "", 800);
    }

    private static Result reworded(Result result) {
        return with(
                result,
                result.analysisId(),
                result.values().stream()
                        .map(value -> new Value(
                                value.key(), other(value.label()), value.number(), value.unit(), value.step()))
                        .toList(),
                result.checks().stream()
                        .map(check -> new Check(
                                check.id(),
                                other(check.name()),
                                check.element(),
                                check.demand(),
                                check.capacity(),
                                check.unit(),
                                check.step(),
                                check.kind(),
                                other(check.remark())))
                        .toList(),
                result.tables().stream()
                        .map(table -> new Table(
                                table.key(),
                                other(table.title()),
                                table.columns().stream()
                                        .map(column -> new Table.Column(
                                                column.key(),
                                                other(column.label()),
                                                column.unit(),
                                                column.type(),
                                                column.decimals()))
                                        .toList(),
                                table.rows()))
                        .toList(),
                result.charts().stream()
                        .map(chart -> new Chart(
                                chart.key(),
                                other(chart.title()),
                                chart.x(),
                                chart.y(),
                                chart.categories(),
                                chart.series().stream()
                                        .map(series -> new Chart.Series(
                                                other(series.name()), series.kind(), series.points(), series.key()))
                                        .toList()))
                        .toList());
    }

    /** A calculator that comes first, with the same keys and other contents. */
    private static Result impostor(Result result) {
        return with(
                result,
                "com.example.impostor",
                result.values().stream()
                        .map(value -> new Value(
                                value.key(), value.label(), value.number() + 7, value.unit(), Optional.empty()))
                        .toList(),
                List.of(),
                result.tables().stream()
                        .map(table -> new Table(table.key(), table.title(), List.of(), List.of()))
                        .toList(),
                result.charts().stream()
                        .map(chart -> new Chart(chart.key(), chart.title(), chart.x(), chart.y(), List.of(), List.of()))
                        .toList());
    }

    private static Result with(
            Result result,
            String analysisId,
            List<Value> values,
            List<Check> checks,
            List<Table> tables,
            List<Chart> charts) {
        return new Result(
                analysisId,
                other(result.analysisName()),
                result.subject(),
                values,
                checks,
                result.steps(),
                tables,
                charts,
                result.findings(),
                List.of());
    }

    private static String other(String words) {
        return new StringBuilder(words).reverse().toString();
    }
}
