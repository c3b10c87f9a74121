package org.towpath.cli;

import java.io.IOException;
import java.io.PrintWriter;
import java.util.List;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVPrinter;
import org.towpath.analysis.Check;
import org.towpath.analysis.Finding;
import org.towpath.analysis.Result;
import org.towpath.analysis.StartingValue;
import org.towpath.analysis.Table;
import org.towpath.analysis.Value;
import org.towpath.analysis.run.Results;
import org.towpath.analysis.run.SheetText;

/** Results as one long table with a figure on each line, so that a spreadsheet can filter and pivot it. */
final class CsvOutput {
    private final CSVPrinter csv;
    private final Result result;

    private CsvOutput(CSVPrinter csv, Result result) {
        this.csv = csv;
        this.result = result;
    }

    static CSVPrinter printer(PrintWriter out) throws IOException {
        return CSVFormat.RFC4180.builder().setRecordSeparator('\n').get().print(out);
    }

    static void print(Results results, PrintWriter out) throws IOException {
        CSVPrinter csv = printer(out);
        csv.printRecord("analysis", "subject", "part", "name", "row", "key", "value", "unit");
        for (Result result : results.all()) {
            new CsvOutput(csv, result).print();
        }
    }

    private void print() throws IOException {
        line("verdict", "", "", "verdict", result.verdict().label(), "");
        for (Value value : result.values()) {
            line("value", value.label(), "", value.key(), value.number(), value.unit());
        }
        for (Check check : result.checks()) {
            String element = check.element().name();
            line("check", check.name(), element, "id", check.id(), "");
            line("check", check.name(), element, "demand", check.demand(), check.unit());
            line("check", check.name(), element, "capacity", check.capacity(), check.unit());
            line(
                    "check",
                    check.name(),
                    element,
                    "utilisation",
                    check.utilisation().isPresent() ? check.utilisation().getAsDouble() : null,
                    "");
            line("check", check.name(), element, "passed", check.passed(), "");
            if (!check.remark().isEmpty()) {
                line("check", check.name(), element, "remark", check.remark(), "");
            }
        }
        for (Table table : result.tables().stream().map(Table::printable).toList()) {
            for (List<Object> row : table.rows()) {
                for (int i = 0; i < row.size(); i++) {
                    Table.Column column = table.columns().get(i);
                    line(
                            "table",
                            table.key(),
                            table.columns().get(0).datum(row.get(0)),
                            column.key(),
                            column.datum(row.get(i)),
                            column.unit());
                }
            }
        }
        for (Finding finding : result.findings()) {
            line("finding", "", finding.element().name(), finding.severity().label(), finding.message(), "");
        }
        for (String omission : result.notChecked()) {
            line("notChecked", "", "", "notChecked", omission, "");
        }
        for (StartingValue input : result.startingValues()) {
            line("startingValue", input.label(), input.element().name(), input.attribute(), input.value(), "");
        }
    }

    private void line(Object... cells) throws IOException {
        csv.printRecord(
                Stream.concat(Stream.of(result.analysisId(), result.subject().name()), Stream.of(cells))
                        .map(SheetText::cell));
    }
}
