package org.towpath.cli;

import java.io.PrintWriter;
import java.util.List;
import org.towpath.analysis.Result;
import org.towpath.analysis.Step;
import org.towpath.analysis.Table;
import org.towpath.analysis.run.ResultTables;
import org.towpath.analysis.run.Results;

/** Results for people. */
final class TextOutput {
    private TextOutput() {}

    static void print(Results results, boolean inFull, PrintWriter out) {
        for (Result result : results.all()) {
            line(
                    out,
                    result.subject().name() + ": " + result.analysisName() + " (" + result.analysisId() + "): "
                            + result.verdict().label());
            table("Values", ResultTables.values(result), out);
            table(
                    inFull ? "Checks" : "Governing checks",
                    ResultTables.checks(inFull ? result.checks() : ResultTables.governing(result)),
                    out);
            result.tables().forEach(table -> table(table.title(), table.printable(), out));
            if (inFull) {
                steps(result, out);
            }
            line(out, "");
            result.findings()
                    .forEach(finding -> line(
                            out,
                            "  " + finding.severity().label() + ": "
                                    + finding.element().name() + ": " + finding.message()));
            line(out, "");
        }
        printSummary(results, out);
    }

    static void printSummary(Results results, PrintWriter out) {
        if (!results.all().isEmpty()) {
            TextTable.of(ResultTables.verdicts(results.all())).print(out, "");
        }
        list("Not checked", results.reservations().notCheckedLines(), out);
        list("Still starting values", results.reservations().startingValueLines(), out);
        list("Left out", results.missing(), out);
        line(out, results.summary());
    }

    private static void list(String title, List<String> lines, PrintWriter out) {
        if (!lines.isEmpty()) {
            line(out, title + ":");
            lines.forEach(text -> line(out, "  " + text));
        }
    }

    private static void steps(Result result, PrintWriter out) {
        String section = null;
        for (Step step : result.steps()) {
            if (!step.section().equals(section)) {
                section = step.section();
                line(out, "");
                line(out, "  " + (section.isEmpty() ? "Calculation" : section));
            }
            line(out, "    " + step.label() + (step.source().isEmpty() ? "" : " [" + step.source() + "]"));
            line(
                    out,
                    "      " + step.formula() + (step.inputs().isEmpty() ? "" : " = " + step.substituted()) + " = "
                            + step.outcomeText());
        }
    }

    private static void table(String title, Table table, PrintWriter out) {
        if (!table.rows().isEmpty()) {
            line(out, "");
            line(out, "  " + title);
            TextTable.of(table).print(out, "    ");
        }
    }

    private static void line(PrintWriter out, String text) {
        out.print(TextTable.oneLine(text) + "\n");
    }
}
