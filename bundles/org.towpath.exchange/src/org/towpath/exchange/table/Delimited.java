package org.towpath.exchange.table;

import java.io.IOException;
import java.io.StringReader;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.towpath.analysis.Progress;
import org.towpath.model.BadInputException;

/** Splits text into rows and cells. */
final class Delimited {
    /** In the order in which they win a tie. A comma comes late, since it may be a decimal mark. */
    static final String DELIMITERS = "\t;|, ";

    private static final Pattern DECLARED = Pattern.compile("\"?sep=(.)\"?[;,\\t]*\\R", Pattern.CASE_INSENSITIVE);
    private static final int ROWS_PER_REPORT = 4096;

    private Delimited() {}
    /** The delimiter that Excel's first line declares, else all that occur, and a tab for a single column. */
    static String candidates(String text) {
        Matcher declared = DECLARED.matcher(text);
        return declared.lookingAt()
                ? declared.group(1)
                : DELIMITERS
                        .chars()
                        .filter(mark -> mark == '\t' || text.indexOf(mark) >= 0)
                        .mapToObj(Character::toString)
                        .collect(Collectors.joining());
    }
    /** The first rows that are not empty. A space stands for any run of blanks. */
    static List<Row> rows(String text, char delimiter, int most, Progress progress) {
        CSVFormat format = CSVFormat.DEFAULT
                .builder()
                .setDelimiter(delimiter)
                .setIgnoreEmptyLines(false)
                .setTrailingData(true)
                .setIgnoreSurroundingSpaces(delimiter != '\t' && delimiter != ' ')
                .get();
        List<Row> rows = new ArrayList<>();
        int skipped = DECLARED.matcher(text).lookingAt() ? 1 : 0;
        int number = 0;
        try (CSVParser parser = format.parse(new StringReader(delimiter == ' ' ? text.replace('\t', ' ') : text))) {
            for (CSVRecord line : parser) {
                number++;
                Row row = row(number, line, delimiter == ' ');
                if (number > skipped && !row.cells().isEmpty()) {
                    rows.add(row);
                }
                if (rows.size() >= most) {
                    break;
                }
                if (number % ROWS_PER_REPORT == 0) {
                    progress.done((double) line.getCharacterPosition() / text.length());
                }
            }
        } catch (IOException | UncheckedIOException e) {
            throw new BadInputException("row " + (number + 1) + ": a quotation mark is never closed", e);
        }
        return rows;
    }

    private static Row row(int number, CSVRecord line, boolean runs) {
        List<Object> cells = new ArrayList<>();
        for (String cell : line.values()) {
            String text = Row.unshielded(Row.trimmed(cell));
            if (text.startsWith("=\"") && text.matches("=\"[\\d.,+-]*\"")) {
                text = text.substring(2, text.length() - 1);
            }
            if (!runs || !text.isEmpty()) {
                boolean error = (text.startsWith("#") || text.startsWith("Err:"))
                        && Flaw.ERROR.matcher(text).matches();
                cells.add(error ? Flaw.error(text) : text);
            }
        }
        return Row.of(number, cells);
    }
}
