package org.towpath.exchange.table;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.towpath.exchange.Listing;
import org.towpath.model.BadInputException;

/** Parts the rows of a file into what stands above the table, its headings, and its body. */
final class Framing {
    private final List<String> headings = new ArrayList<>();
    private final List<Row> above;
    private final List<Row> body = new ArrayList<>();
    private final List<Integer> repeats = new ArrayList<>();

    /** @param spaced whether blanks part the cells, so that a missing one shifts the rest */
    Framing(List<Row> all, Predicate<String> isHeading, boolean spaced) {
        if (all.isEmpty()) {
            throw new BadInputException("the table is empty");
        }
        Layout layout = Layout.of(all, isHeading);
        Row top = all.get(layout.header());
        int first = layout.header() + 1;
        boolean title = isTitle(all, layout, spaced);
        if (title || layout.known() == 0 && isData(top, all.get(Math.min(first, all.size() - 1)))) {
            first = firstWithNumbers(all, title ? first : startsWithCount(all) ? 1 : 0);
            above = all.subList(0, first);
            headings.addAll(
                    Collections.nCopies(title ? layout.usual() : top.cells().size(), ""));
            body.addAll(all.subList(first, all.size()));
        } else {
            above = all.subList(0, layout.header());
            readHeaded(top, all.subList(first, all.size()));
        }
        check();
        if (spaced) {
            checkAlignment(top);
        }
    }

    List<String> headings() {
        return List.copyOf(headings);
    }

    List<Row> above() {
        return above;
    }

    List<Row> body() {
        return body;
    }

    List<String> notes() {
        List<String> notes = new ArrayList<>();
        if (!above.isEmpty()) {
            notes.add("what stands above the table is left out: " + quoted(above));
        }
        if (!repeats.isEmpty()) {
            notes.add("repeated headings are left out: " + Listing.rows(repeats));
        }
        return notes;
    }

    static String quoted(List<Row> rows) {
        return Listing.of(rows, row -> "row " + row.number() + " " + Listing.quoted(row.line()));
    }

    private void readHeaded(Row top, List<Row> rest) {
        for (int i = 0; i < top.cells().size(); i++) {
            String text = top.text(i);
            headings.add(text.substring(0, Math.min(text.length(), Layout.LONGEST_HEADING))
                    .replace('（', '(')
                    .replace('）', ')')
                    .replaceAll("[\\h\\v]+", " "));
        }
        boolean units = !rest.isEmpty() && holdsUnits(rest.get(0), top);
        for (int i = 0; units && i < headings.size(); i++) {
            String unit = Units.bare(rest.get(0).text(i));
            if (!unit.matches("-?")
                    && !rest.get(0).cell(i).equals(top.cell(i))
                    && !headings.get(i).endsWith("(" + unit + ")")) {
                headings.set(i, headings.get(i) + " (" + unit + ")");
            }
        }
        for (Row row : rest.subList(units ? 1 : 0, rest.size())) {
            if (row.cell(0).equals(top.cell(0)) && row.cells().equals(top.cells())) {
                repeats.add(row.number());
            } else {
                body.add(row);
            }
        }
    }

    /** A line of words over rows of numbers that it does not fit, though it may hold a word such as "Soundings". */
    private static boolean isTitle(List<Row> all, Layout layout, boolean spaced) {
        Row top = all.get(layout.header());
        Row last = all.get(all.size() - 1);
        boolean misfit = spaced
                ? top.cells().size() != layout.usual() || numbers(top) > 0
                : top.cells().size() == 1 && layout.usual() > 1;
        return layout.known() < 2 && misfit && 2 * numbers(top) < top.cells().size() && numbers(last) > 2;
    }

    /** Whether a row is mostly numbers, or has them just where the next has. */
    private static boolean isData(Row row, Row next) {
        return 2 * numbers(row) > row.cells().size()
                || numbers(row) > 0
                        && row != next
                        && IntStream.range(0, row.cells().size())
                                .allMatch(i -> NumberReader.looksNumeric(row.cell(i))
                                        == NumberReader.looksNumeric(next.cell(i)));
    }

    private static long numbers(Row row) {
        return row.cells().stream().filter(NumberReader::looksNumeric).count();
    }

    /** Some programs write the number of points above them. */
    private static boolean startsWithCount(List<Row> rows) {
        return rows.size() > 1
                && rows.get(1).cells().size() > 1
                && rows.get(0).line().equals(Integer.toString(rows.size() - 1));
    }

    /** Without headings, a short first row is a bad row and no title. */
    private static int firstWithNumbers(List<Row> rows, int from) {
        return from
                + (int) rows.stream()
                        .skip(from)
                        .takeWhile(row -> numbers(row) < 2
                                && !NumberReader.looksNumeric(row.cell(0))
                                && (numbers(row) == 0
                                        || row.cells().size()
                                                != rows.get(rows.size() - 1)
                                                        .cells()
                                                        .size()))
                        .count();
    }

    /** A heading that is merged with the cell below it stands in both rows. */
    private static boolean holdsUnits(Row row, Row top) {
        List<String> cells = IntStream.range(0, row.cells().size())
                .filter(i -> !row.isEmpty(i) && !row.cell(i).equals(top.cell(i)))
                .mapToObj(row::text)
                .toList();
        return row.cells().size() <= top.cells().size()
                && !cells.isEmpty()
                && (cells.size() > 1
                        || row.isEmpty(0)
                        || row.cell(0).equals(top.cell(0))
                        || cells.get(0).matches("[(\\[].*"))
                && cells.stream().allMatch(cell -> Units.isUnit(Units.bare(cell)) || cell.matches("[(\\[]\\D*[)\\]]"));
    }

    private void check() {
        if (body.isEmpty()) {
            throw new BadInputException("the table has no rows below its headings");
        }
        if (body.size() > TableReader.MOST_ROWS) {
            throw new BadInputException("the table is over the limit of 1,000,000 rows");
        }
        for (Row row : body) {
            if (row.cells().size() > headings.size()) {
                throw new BadInputException(
                        "row " + row.number() + ", column "
                                + RawTable.letters(row.cells().size() - 1) + ": the row has "
                                + row.cells().size() + " cells, and the table " + headings.size()
                                + " columns; give each column a heading, and quotation marks to a cell that holds the delimiter");
            }
        }
    }

    private void checkAlignment(Row top) {
        int width = headings.size();
        Row full = body.stream()
                .filter(row -> row.cells().size() == width)
                .findFirst()
                .orElseThrow(
                        () -> new BadInputException(
                                "row " + top.number() + " has " + width
                                        + " words, and no row has as many cells; write each heading as one word, or part the columns with commas"));
        if (width > 3 && NumberReader.looksNumeric(full.cell(width - 1))) {
            for (Row row : body) {
                if (row.cells().size() < width) {
                    throw new BadInputException("row " + row.number() + " has "
                            + row.cells().size() + " cells of " + width + ", and blanks do not show which is missing");
                }
            }
        }
    }
}
