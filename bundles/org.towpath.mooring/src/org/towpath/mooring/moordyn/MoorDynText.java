package org.towpath.mooring.moordyn;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.towpath.model.Numbers;

/** Sets the sections of a MoorDyn file, with their columns lined up. */
final class MoorDynText {
    private static final int WIDTH = 62;
    private static final int LEAD = 22;

    private final StringBuilder text = new StringBuilder();

    MoorDynText(String title) {
        heading("MoorDyn Input File");
        // A run of dashes would start a section.
        text.append(title.replaceAll("\\s+", " ").replaceAll("-{2,}", "-")).append(", from Towpath\n");
    }

    /** Cells with a space between them. None may hold a space itself. */
    static String row(Object... cells) {
        return Stream.of(cells)
                .map(cell -> cell instanceof Double number
                        ? Numbers.significant(Math.abs(number) < 1e-11 ? 0 : number, 12)
                        : cell.toString())
                .collect(Collectors.joining(" "));
    }

    /** A table with no rows is left out. */
    MoorDynText table(String keyword, String names, String units, List<String> rows) {
        if (rows.isEmpty()) {
            return this;
        }
        List<String[]> cells = Stream.concat(Stream.of(names, units), rows.stream())
                .map(row -> row.split(" "))
                .toList();
        int[] widths = IntStream.range(0, cells.get(0).length)
                .map(column -> cells.stream()
                                .mapToInt(row -> row[column].length())
                                .max()
                                .orElseThrow()
                        + 2)
                .toArray();
        heading(keyword);
        cells.forEach(row -> text.append(IntStream.range(0, row.length)
                        .mapToObj(column -> row[column] + " ".repeat(widths[column] - row[column].length()))
                        .collect(Collectors.joining())
                        .strip())
                .append('\n'));
        return this;
    }

    /** The whole file, which the options end. */
    String withOptions(String... rows) {
        heading("OPTIONS");
        return text + String.join("\n", rows) + "\n" + "-".repeat(WIDTH) + "\n";
    }

    private void heading(String words) {
        String start = "-".repeat(LEAD) + " " + words + " ";
        text.append(start).append("-".repeat(WIDTH - start.length())).append('\n');
    }
}
