package org.towpath.exchange.table;

import java.util.List;
import java.util.function.IntPredicate;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.towpath.model.BadInputException;

/**
 * A table's headings and the rows below them.
 *
 * @param source what messages call it
 * @param headings empty text for each column of a table that has none
 * @param decimal "point" or "comma" if the user has said which
 * @param pointIsUsual whether the file is of a kind in which "1.234" never means a thousand and more
 * @param asides its title, comments and sheet's name, which may name a unit
 * @param notes what the reader left out or assumed, for the user
 */
public record RawTable(
        String source,
        List<String> headings,
        List<Row> rows,
        String decimal,
        boolean pointIsUsual,
        List<Row> asides,
        List<String> notes) {
    private static final int SAMPLE = 200;

    /** Such as: boats.csv, row 7, column C (Length). */
    public String where(Row row, int column) {
        return source + ", row " + row.number() + ", " + column(column);
    }

    public String column(int column) {
        return "column " + letters(column) + (headings.get(column).isEmpty() ? "" : " (" + headings.get(column) + ")");
    }

    public boolean isEmpty(int column) {
        return rows.stream().allMatch(row -> row.isEmpty(column));
    }

    /** The columns that are not empty. */
    public List<Integer> filled() {
        return IntStream.range(0, headings.size())
                .filter(i -> !isEmpty(i))
                .boxed()
                .toList();
    }

    /** Whether at least half of a column's first cells that are not empty start as numbers do. */
    public boolean holdsNumbers(int column) {
        List<String> cells = rows.stream()
                .filter(row -> !row.isEmpty(column))
                .limit(SAMPLE)
                .map(row -> row.text(column))
                .toList();
        long numbers = cells.stream().filter(NumberReader::startsNumeric).count();
        return numbers > 0 && 2 * numbers >= cells.size();
    }

    /** The same table with no more than so many rows. */
    public RawTable first(int count) {
        return new RawTable(
                source, headings, rows.subList(0, Math.min(count, rows.size())), decimal, pointIsUsual, asides, notes);
    }

    /** The same table without those lines of its title and comments. */
    public RawTable withoutAsides(Predicate<String> line) {
        return new RawTable(
                source,
                headings,
                rows,
                decimal,
                pointIsUsual,
                asides.stream().filter(row -> !line.test(row.line())).toList(),
                notes);
    }

    /** The reader's notes, and then those of whoever has used the table. */
    public List<String> notesAnd(List<String> more) {
        return Stream.concat(notes.stream(), more.stream()).toList();
    }

    /** The title and the comments, each on one line. */
    public Stream<String> asideLines() {
        return asides.stream().map(Row::line);
    }

    /**
     * The column that the user means by its heading, with or without the unit, or else by its letter.
     *
     * @throws BadInputException if there is none
     */
    public int indexOf(String heading) {
        String key = Heading.key(heading);
        return Stream.<IntPredicate>of(
                        i -> headings.get(i).equalsIgnoreCase(heading),
                        i -> !key.isEmpty()
                                && Heading.readings(headings.get(i)).stream()
                                        .anyMatch(reading ->
                                                Heading.key(reading.name()).equals(key)),
                        i -> letters(i).equalsIgnoreCase(heading))
                .flatMap(
                        test -> IntStream.range(0, headings.size()).filter(test).boxed())
                .findFirst()
                .orElseThrow(() -> new BadInputException(source + " has no column \"" + heading + "\"; it has: "
                        + String.join(
                                ", ",
                                IntStream.range(0, headings.size())
                                        .mapToObj(this::title)
                                        .toList())));
    }

    /** A column's heading, or its letter if it has none. */
    public String title(int column) {
        return headings.get(column).isEmpty() ? letters(column) : headings.get(column);
    }

    /** A column's name in a spreadsheet: A for 0, AA for 26. */
    public static String letters(int column) {
        return (column < 26 ? "" : letters(column / 26 - 1)) + (char) ('A' + column % 26);
    }
}
