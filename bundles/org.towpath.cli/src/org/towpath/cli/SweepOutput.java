package org.towpath.cli;

import com.google.gson.stream.JsonWriter;
import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.commons.csv.CSVFormat;
import org.towpath.analysis.Check;
import org.towpath.analysis.Finding;
import org.towpath.analysis.Progress;
import org.towpath.analysis.Result;
import org.towpath.analysis.run.Cases;
import org.towpath.analysis.run.SheetText;
import org.towpath.analysis.run.Sweep;
import org.towpath.model.Numbers;

/** The text of a sweep, case by case. {@link #text} runs on the sweep's workers. */
interface SweepOutput {
    /** The headings that every CSV has. */
    List<String> OWN_COLUMNS = List.of("subject", "verdict", "utilisation", "remarks");

    String start();

    String text(Sweep.Case swept);

    default String separator() {
        return "";
    }

    default String end() {
        return "";
    }

    private static Object datum(Cases cases, Sweep.Case swept, int input) {
        Object value = swept.values().get(input);
        return value == null || value instanceof Number || value instanceof Boolean
                ? value
                : cases.inputs().get(input).field().textOf(value);
    }

    /** A case on each line. */
    record Json(Cases cases, CaseTable.Remarks passed) implements SweepOutput {
        @Override
        public String start() {
            return "{\"cases\": [\n";
        }

        @Override
        public String text(Sweep.Case swept) {
            StringWriter text = new StringWriter();
            try (JsonWriter json = new JsonWriter(text)) {
                JsonOutput output = new JsonOutput(json);
                json.beginObject().name("inputs").beginObject();
                for (int i = 0; i < swept.values().size(); i++) {
                    json.name(cases.names().get(i));
                    output.datum(datum(cases, swept, i));
                }
                json.endObject();
                if (!passed.headings().isEmpty()) {
                    json.name("remarks").beginObject();
                    for (int i = 0; i < passed.headings().size(); i++) {
                        json.name(passed.headings().get(i))
                                .value(passed.of(swept).get(i));
                    }
                    json.endObject();
                }
                json.name("results").beginArray();
                for (Result result : swept.results()) {
                    output.result(result, false);
                }
                json.endArray().endObject();
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
            return text.toString();
        }

        @Override
        public String separator() {
            return ",\n";
        }

        @Override
        public String end() {
            return "\n]}\n";
        }
    }

    /** A row for each case and subject. The columns are found from a sample, since rows are printed as they come. */
    final class Csv implements SweepOutput {
        private static final int SAMPLE = 9;
        private static final int MOST_REMARKS = 10;

        private final Cases cases;
        private final CaseTable.Remarks passed;
        private final Map<String, String> units = new LinkedHashMap<>();

        Csv(Cases cases, CaseTable.Remarks passed, Sweep sweep) {
            this.cases = cases;
            this.passed = passed;
            sweep.run(cases.sample(SAMPLE), Progress.NONE).stream()
                    .flatMap(swept -> swept.results().stream())
                    .flatMap(result -> result.values().stream())
                    .forEach(value -> units.putIfAbsent(value.key(), value.unit()));
        }

        @Override
        public String start() {
            List<Object> headings = new ArrayList<>(cases.names());
            headings.addAll(List.of("subject", "verdict", "utilisation"));
            units.forEach((key, unit) -> headings.add(unit.isEmpty() ? key : key + " (" + unit + ")"));
            headings.add("remarks");
            headings.addAll(passed.headings());
            return line(headings);
        }

        @Override
        public String text(Sweep.Case swept) {
            if (swept.results().isEmpty()) {
                List<Object> cells = inputs(swept);
                cells.addAll(Collections.nCopies(3 + units.size(), null));
                cells.add("The analysis does not apply to this case.");
                cells.addAll(passed.of(swept));
                return line(cells);
            }
            return swept.results().stream().map(result -> row(swept, result)).collect(Collectors.joining());
        }

        private List<Object> inputs(Sweep.Case swept) {
            return IntStream.range(0, swept.values().size())
                    .mapToObj(i -> datum(cases, swept, i))
                    .collect(Collectors.toCollection(ArrayList::new));
        }

        /** A value that the sample did not have goes among the remarks. */
        private String row(Sweep.Case swept, Result result) {
            List<Object> cells = inputs(swept);
            cells.add(result.subject().name());
            cells.add(result.verdict().label());
            cells.add(result.governingCheck().stream()
                    .flatMapToDouble(check -> check.utilisation().stream())
                    .boxed()
                    .findFirst()
                    .orElse(null));
            Map<String, Double> values = new LinkedHashMap<>();
            result.values().forEach(value -> values.put(value.key(), value.number()));
            units.keySet().forEach(key -> cells.add(values.remove(key)));
            StringJoiner remarks = new StringJoiner(" ");
            addFindings(result, remarks);
            values.forEach((key, number) -> remarks.add(key + " = " + Numbers.exact(number) + "."));
            cells.add(remarks.toString());
            cells.addAll(passed.of(swept));
            return line(cells);
        }

        /** Every reason that it has no solution, then its worst failures and its first warnings. */
        private static void addFindings(Result result, StringJoiner remarks) {
            of(result, Finding.Severity.ERROR).forEach(finding -> remarks.add(text(finding)));
            addFirst(
                    result.checks().stream()
                            .filter(check -> !check.passed())
                            .sorted(Comparator.comparingDouble(Check::severity).reversed())
                            .toList(),
                    check -> check.element().name() + ": " + check.name() + " fails: " + check.standing() + ".",
                    "failed checks",
                    remarks);
            addFirst(of(result, Finding.Severity.WARNING), finding -> "Warning: " + text(finding), "warnings", remarks);
        }

        private static <T> void addFirst(List<T> all, Function<T, String> text, String what, StringJoiner remarks) {
            all.stream().limit(MOST_REMARKS).map(text).forEach(remarks::add);
            if (all.size() > MOST_REMARKS) {
                remarks.add("More " + what + ": " + (all.size() - MOST_REMARKS) + ".");
            }
        }

        private static List<Finding> of(Result result, Finding.Severity severity) {
            return result.findings().stream()
                    .filter(finding -> finding.severity() == severity)
                    .toList();
        }

        private static String text(Finding finding) {
            return finding.element().name() + ": " + finding.message();
        }

        private static String line(List<Object> cells) {
            return CSVFormat.RFC4180.format(cells.stream().map(SheetText::cell).toArray()) + "\n";
        }
    }
}
