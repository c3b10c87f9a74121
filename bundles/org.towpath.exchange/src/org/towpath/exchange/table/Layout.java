package org.towpath.exchange.table;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.Collectors;

/**
 * One way to read the first rows of a table.
 *
 * @param header the index of the row that is likeliest to be the headings
 * @param known how many of its cells are headings that the caller understands
 * @param agreeing how many rows fit below it
 * @param usual the number of cells that most rows have
 */
record Layout(int header, long known, long agreeing, int usual) {
    static final int MOST_ROWS_ABOVE = 100;
    static final int SAMPLE_ROWS = 200;
    static final Comparator<Layout> BETTER =
            Comparator.comparingLong(Layout::known).thenComparingLong(Layout::agreeing);

    static final int LONGEST_HEADING = 300;

    static Layout of(List<Row> all, Predicate<String> isHeading) {
        List<Row> rows = all.subList(0, Math.min(all.size(), SAMPLE_ROWS));
        int usual = rows.stream()
                .collect(Collectors.groupingBy(row -> row.cells().size(), TreeMap::new, Collectors.counting()))
                .descendingMap()
                .entrySet()
                .stream()
                .max(Map.Entry.comparingByValue())
                .map(Map.Entry::getKey)
                .orElse(0);
        int header = 0;
        long known = 0;
        for (int i = 0; i < Math.min(rows.size(), MOST_ROWS_ABOVE); i++) {
            long count = knownIn(rows.get(i), isHeading);
            if (count > known && (count > 1 || !isCoded(rows, i, isHeading))) {
                header = i;
                known = count;
            }
        }
        while (known == 0 && header < rows.size() && rows.get(header).cells().size() < usual) {
            header++;
        }
        int width = rows.isEmpty() ? 0 : rows.get(header).cells().size();
        long agreeing = rows.stream()
                .skip(header)
                .filter(row -> row.cells().size() > 1 && row.cells().size() <= width)
                .count();
        return new Layout(header, known, agreeing, usual);
    }

    /** Whether a row's one known word is a code beside its numbers, as in "100 200 4.5 Sounding". */
    private static boolean isCoded(List<Row> rows, int index, Predicate<String> isHeading) {
        Row row = rows.get(index);
        return row.cells().stream().filter(NumberReader::looksNumeric).count() > 1
                && (NumberReader.looksNumeric(row.cell(0))
                        || !isHeading.test(row.text(0))
                        || index > 0 && rows.get(index - 1).cell(0).equals(row.cell(0))
                        || index + 1 < rows.size()
                                && rows.get(index + 1).cell(0).equals(row.cell(0)));
    }

    static long knownIn(Row row, Predicate<String> isHeading) {
        return row.cells().stream()
                .filter(cell -> cell instanceof String text
                        && !text.isEmpty()
                        && text.length() < LONGEST_HEADING
                        && !NumberReader.looksNumeric(text)
                        && isHeading.test(text))
                .count();
    }
}
