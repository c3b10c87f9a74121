package org.towpath.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.DoubleUnaryOperator;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.towpath.analysis.Progress;
import org.towpath.analysis.run.Cases;
import org.towpath.analysis.run.Sweep;
import org.towpath.exchange.table.ColumnUnits;
import org.towpath.exchange.table.Heading;
import org.towpath.exchange.table.NumberReader;
import org.towpath.exchange.table.RawTable;
import org.towpath.exchange.table.Row;
import org.towpath.exchange.table.TableOptions;
import org.towpath.exchange.table.TableReader;
import org.towpath.model.Assignment;
import org.towpath.model.BadInputException;
import org.towpath.model.Elements;
import org.towpath.model.Field;
import org.towpath.model.Names;
import org.towpath.model.core.Element;
import org.towpath.model.core.Project;

/**
 * The cases of a sweep as a table gives them.
 *
 * @param notes what the reader left out or assumed
 */
record CaseTable(Cases cases, Remarks remarks, List<String> notes) {
    /**
     * The columns that are no inputs, and are printed beside the results.
     *
     * @param byCase each case's cells, under the very list that holds its values
     */
    record Remarks(List<String> headings, Map<List<Object>, List<String>> byCase) {
        static final Remarks NONE = new Remarks(List.of(), Map.of());

        List<String> of(Sweep.Case swept) {
            return headings.isEmpty() ? List.of() : byCase.get(swept.values());
        }
    }

    private static final Pattern REMARK = Pattern.compile(
            "(case|scenario|variant|run)?(remarks?|comments?|notes?|description|name|label|title|id|no|nr|number)?");

    private record Column(int index, String name, Assignment.Target input, DoubleUnaryOperator conversion) {}

    static CaseTable read(Project project, Path file, TableOptions options) {
        List<Element> elements = Elements.all(project, Element.class);
        Set<String> attributes = elements.stream()
                .map(Element::eClass)
                .distinct()
                .flatMap(type -> Field.of(type).stream())
                .map(field -> field.name().toLowerCase(Locale.ROOT))
                .collect(Collectors.toSet());
        RawTable table = new TableReader(
                        options,
                        text -> address(text, attributes).isPresent(),
                        () -> elements.stream().map(Names::of).toList())
                .read(file, Progress.NONE);
        List<Integer> passed = table.filled().stream()
                .filter(i -> isRemark(table, i, attributes))
                .toList();
        List<String> notes = new ArrayList<>(table.notes());
        List<Column> columns = IntStream.range(0, table.headings().size())
                .filter(i -> !table.isEmpty(i) || !isRemark(table, i, attributes))
                .filter(i -> !passed.contains(i))
                .mapToObj(i -> column(project, table, i, attributes, notes))
                .toList();
        if (columns.isEmpty()) {
            throw new BadInputException(table.source() + ": no column is headed NAME.ATTRIBUTE");
        }
        passed.stream()
                .filter(i ->
                        !REMARK.matcher(Heading.key(table.headings().get(i))).matches())
                .forEach(i -> notes.add(table.column(i) + " is no input, and is passed through as a remark"));
        NumberReader numbers = new NumberReader(
                table,
                columns.stream()
                        .filter(column -> column.input.field().isNumeric())
                        .map(Column::index)
                        .toList());
        List<List<Object>> values = table.rows().stream()
                .map(row -> columns.stream()
                        .map(column -> value(table, numbers, row, column))
                        .toList())
                .toList();
        Cases cases = new Cases(
                columns.stream().map(Column::name).toList(),
                columns.stream().map(Column::input).toList(),
                values.size(),
                values::get);
        return new CaseTable(cases, remarks(table, passed, values), notes);
    }

    /** A column is an input if it has the look of one, so that a misspelt heading is refused and not passed through. */
    private static boolean isRemark(RawTable table, int column, Set<String> attributes) {
        String heading = table.headings().get(column);
        if (heading.matches(".*\\S\\.\\p{L}.*") || address(heading, attributes).isPresent()) {
            return false;
        }
        String key = Heading.key(heading);
        return !heading.isEmpty() && REMARK.matcher(key).matches()
                || !table.holdsNumbers(column) && !attributes.contains(key);
    }

    private static Remarks remarks(RawTable table, List<Integer> columns, List<List<Object>> values) {
        Map<List<Object>, List<String>> byCase = new IdentityHashMap<>();
        for (int i = 0; i < values.size() && !columns.isEmpty(); i++) {
            byCase.put(
                    values.get(i),
                    columns.stream().map(table.rows().get(i)::text).toList());
        }
        Set<String> taken = new HashSet<>(SweepOutput.OWN_COLUMNS);
        return new Remarks(
                columns.stream()
                        .map(i -> taken.add(table.title(i))
                                ? table.title(i)
                                : table.title(i) + " (column " + RawTable.letters(i) + ")")
                        .toList(),
                byCase);
    }

    /** The reading of a heading that ends in a dot and an attribute. Only what follows the dot can hold a unit. */
    private static Optional<Heading> address(String text, Set<String> attributes) {
        for (int dot = text.lastIndexOf('.'); dot > 0; dot = text.lastIndexOf('.', dot - 1)) {
            for (Heading reading : Heading.readings(text.substring(dot + 1))) {
                String name = reading.name().strip();
                if (attributes.contains(name.toLowerCase(Locale.ROOT))) {
                    return Optional.of(new Heading(text.substring(0, dot + 1) + name, reading.unit()));
                }
            }
        }
        return Optional.empty();
    }

    private static Column column(
            Project project, RawTable table, int index, Set<String> attributes, List<String> notes) {
        String text = table.headings().get(index);
        Heading heading = address(text, attributes).orElse(new Heading(text, ""));
        Assignment.Target input;
        try {
            input = Assignment.Target.find(project, heading.name());
        } catch (BadInputException e) {
            throw new BadInputException(table.source() + ", " + table.column(index) + ": " + e.getMessage(), e);
        }
        return new Column(
                index,
                heading.name(),
                input,
                ColumnUnits.conversion(
                        table, index, heading.unit(), input.field().unit(), notes));
    }

    private static Object value(RawTable table, NumberReader numbers, Row row, Column column) {
        try {
            return numbers.value(row, column.index, column.conversion, column.input.field(), column.input.element());
        } catch (BadInputException e) {
            throw new BadInputException(table.where(row, column.index) + ": " + e.getMessage(), e);
        }
    }
}
