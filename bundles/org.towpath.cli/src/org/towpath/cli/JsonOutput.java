package org.towpath.cli;

import com.google.gson.stream.JsonWriter;
import java.io.IOException;
import java.io.PrintWriter;
import java.util.List;
import java.util.stream.Collectors;
import org.towpath.analysis.Chart;
import org.towpath.analysis.Check;
import org.towpath.analysis.Finding;
import org.towpath.analysis.Result;
import org.towpath.analysis.StartingValue;
import org.towpath.analysis.Step;
import org.towpath.analysis.Table;
import org.towpath.analysis.Value;
import org.towpath.analysis.run.Results;

/** Results for programs. Its keys are promised to stay. */
final class JsonOutput {
    private final JsonWriter json;

    JsonOutput(JsonWriter json) {
        this.json = json;
    }

    static void print(Results results, PrintWriter out) throws IOException {
        JsonWriter json = writer(out);
        json.beginObject()
                .name("verdict")
                .value(results.verdict().label())
                .name("results")
                .beginArray();
        for (Result result : results.all()) {
            new JsonOutput(json).result(result, true);
        }
        json.endArray().endObject().flush();
        out.print("\n");
    }

    /** It is flushed, not closed, since the output goes on. */
    static JsonWriter writer(PrintWriter out) {
        JsonWriter json = new JsonWriter(out);
        json.setIndent("  ");
        return json;
    }

    /** @param inFull with its tables, charts and steps */
    void result(Result result, boolean inFull) throws IOException {
        json.beginObject()
                .name("analysis")
                .value(result.analysisId())
                .name("subject")
                .value(result.subject().name())
                .name("subjectId")
                .value(result.subject().id())
                .name("verdict")
                .value(result.verdict().label());
        json.name("values").beginObject();
        for (Value value : result.values()) {
            json.name(value.key())
                    .beginObject()
                    .name("value")
                    .value(value.number())
                    .name("unit")
                    .value(value.unit())
                    .name("label")
                    .value(value.label())
                    .endObject();
        }
        json.endObject();
        checks(result.checks());
        if (inFull) {
            tables(result.tables());
            charts(result.charts());
            steps(result.steps());
        }
        json.name("findings").beginArray();
        for (Finding finding : result.findings()) {
            json.beginObject()
                    .name("severity")
                    .value(finding.severity().label())
                    .name("element")
                    .value(finding.element().name())
                    .name("message")
                    .value(finding.message())
                    .endObject();
        }
        json.endArray();
        reservations(result);
        json.endObject();
    }

    private void reservations(Result result) throws IOException {
        json.name("notChecked").beginArray();
        for (String what : result.notChecked()) {
            json.value(what);
        }
        json.endArray().name("startingValues").beginArray();
        for (StartingValue input : result.startingValues()) {
            json.beginObject()
                    .name("element")
                    .value(input.element().name())
                    .name("attribute")
                    .value(input.attribute())
                    .name("value")
                    .value(input.value())
                    .endObject();
        }
        json.endArray();
    }

    private void checks(List<Check> checks) throws IOException {
        json.name("checks").beginArray();
        for (Check check : checks) {
            json.beginObject()
                    .name("id")
                    .value(check.id())
                    .name("name")
                    .value(check.name())
                    .name("element")
                    .value(check.element().name())
                    .name("demand")
                    .value(check.demand())
                    .name("capacity")
                    .value(check.capacity())
                    .name("unit")
                    .value(check.unit())
                    .name("utilisation");
            datum(check.utilisation().isPresent() ? check.utilisation().getAsDouble() : null);
            json.name("passed")
                    .value(check.passed())
                    .name("remark")
                    .value(check.remark())
                    .endObject();
        }
        json.endArray();
    }

    private void tables(List<Table> tables) throws IOException {
        json.name("tables").beginObject();
        for (Table table : tables.stream().map(Table::printable).toList()) {
            json.name(table.key())
                    .beginObject()
                    .name("title")
                    .value(table.title())
                    .name("units")
                    .beginObject();
            for (Table.Column column :
                    table.columns().stream().filter(Table.Column::isNumeric).toList()) {
                json.name(column.key()).value(column.unit());
            }
            json.endObject().name("rows").beginArray();
            for (List<Object> row : table.rows()) {
                json.beginObject();
                for (int i = 0; i < row.size(); i++) {
                    json.name(table.columns().get(i).key());
                    datum(table.columns().get(i).datum(row.get(i)));
                }
                json.endObject();
            }
            json.endArray().endObject();
        }
        json.endObject();
    }

    private void charts(List<Chart> charts) throws IOException {
        json.name("charts").beginObject();
        for (Chart chart : charts) {
            json.name(chart.key())
                    .beginObject()
                    .name("title")
                    .value(chart.title())
                    .name("x")
                    .value(chart.x().heading())
                    .name("y")
                    .value(chart.y().heading());
            json.name("categories").beginArray();
            for (String category : chart.categories()) {
                json.value(category);
            }
            json.endArray().name("series").beginArray();
            for (Chart.Series series : chart.series()) {
                json.beginObject()
                        .name("name")
                        .value(series.name())
                        .name("points")
                        .jsonValue(series.points().stream()
                                .map(point -> "[" + point.x() + ", " + point.y() + "]")
                                .collect(Collectors.joining(", ", "[", "]")))
                        .endObject();
            }
            json.endArray().endObject();
        }
        json.endObject();
    }

    private void steps(List<Step> steps) throws IOException {
        json.name("steps").beginArray();
        for (Step step : steps) {
            json.beginObject()
                    .name("section")
                    .value(step.section())
                    .name("label")
                    .value(step.label())
                    .name("formula")
                    .value(step.formula())
                    .name("numbers")
                    .value(step.substituted())
                    .name("value")
                    .value(step.outcome())
                    .name("unit")
                    .value(step.unit())
                    .name("source")
                    .value(step.source())
                    .name("validity")
                    .value(step.validity())
                    .endObject();
        }
        json.endArray();
    }

    void datum(Object datum) throws IOException {
        if (datum instanceof Number number) {
            json.value(number);
        } else if (datum instanceof Boolean yes) {
            json.value(yes);
        } else {
            json.value(datum == null ? null : datum.toString());
        }
    }
}
