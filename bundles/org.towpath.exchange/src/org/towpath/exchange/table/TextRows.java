package org.towpath.exchange.table;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.towpath.analysis.Progress;
import org.towpath.model.BadInputException;

/** The rows of a text file under the delimiter that suits it best, with headings that were written as a comment. */
final class TextRows {
    private final Predicate<String> isHeading;
    private final List<Row> comments;
    private final List<Row> rows;
    private final char delimiter;
    private final boolean pointIsUsual;

    TextRows(String whole, Predicate<String> isHeading, int most, Progress progress) {
        this.isHeading = isHeading;
        Comments parted = Comments.of(whole);
        String text = parted.text();
        comments = new ArrayList<>(parted.found());
        delimiter = delimiter(text);
        pointIsUsual = delimiter != ';' && (delimiter != '\t' || text.indexOf('\t') < 0);
        rows = Delimited.rows(text, delimiter, most, progress);
        if (!rows.isEmpty()) {
            Layout layout = Layout.of(rows, isHeading);
            if (isSpaced()) {
                rows.set(layout.header(), withUnitsJoined(rows.get(layout.header()), layout.usual()));
            }
            if (layout.known() == 0) {
                liftHeadings(layout.usual());
            }
        }
    }

    List<Row> rows() {
        return rows;
    }

    List<Row> comments() {
        return comments;
    }

    /** Whether blanks part the cells, so that none can be empty. */
    boolean isSpaced() {
        return delimiter == ' ';
    }

    boolean pointIsUsual() {
        return pointIsUsual;
    }

    private char delimiter(String text) {
        char best = '\t';
        Layout bestLayout = null;
        boolean bestHasNumbers = false;
        for (char candidate : Delimited.candidates(text).toCharArray()) {
            List<Row> sample = sample(text, candidate);
            Layout layout = Layout.of(sample, isHeading);
            boolean numbers = layout.usual() > 1 && endsInNumbers(sample);
            // Headings hold spaces, so those delimit only where nothing else does.
            boolean eligible = candidate != ' '
                    || bestLayout == null
                    || bestLayout.agreeing() == 0 && (bestLayout.known() == 0 || layout.known() > bestLayout.known());
            boolean firstToFit = numbers && !bestHasNumbers && layout.usual() > 2;
            if (bestLayout == null
                    || firstToFit && layout.known() >= bestLayout.known()
                    || eligible && Layout.BETTER.compare(layout, bestLayout) > 0) {
                best = candidate;
                bestLayout = layout;
                bestHasNumbers = numbers;
            }
        }
        return best;
    }

    /** Whether the later rows hold nothing but numbers. */
    private static boolean endsInNumbers(List<Row> sample) {
        return sample.stream()
                .skip(sample.size() / 2)
                .flatMap(row -> row.cells().stream())
                .allMatch(cell -> "".equals(cell) || NumberReader.looksNumeric(cell));
    }

    private static List<Row> sample(String text, char delimiter) {
        try {
            return Delimited.rows(text, delimiter, Layout.SAMPLE_ROWS, Progress.NONE);
        } catch (BadInputException e) {
            // The full reading reports the stray quotation mark, once the delimiter is known.
            return Delimited.rows(text.replace("\"", ""), delimiter, Layout.SAMPLE_ROWS, Progress.NONE);
        }
    }

    /** Makes a row of the last comment above the table that has a heading for each column. */
    private void liftHeadings(int width) {
        List<Row> above = comments.stream()
                .takeWhile(comment -> comment.number() < rows.get(0).number())
                .toList();
        for (int i = above.size() - 1; i >= Math.max(0, above.size() - Layout.MOST_ROWS_ABOVE); i--) {
            Optional<Row> headings = headings(above.get(i), width);
            if (headings.isPresent()) {
                rows.add(0, headings.get());
                comments.remove(i);
                return;
            }
        }
    }

    private Optional<Row> headings(Row comment, int width) {
        String whole = comment.text(0);
        String bare = Comments.SIGN.matcher(whole).replaceFirst("").replaceFirst("^\\p{L}+ ?[:=]\\h+", "");
        // "#x" may be an id, so a sign that touches its word stays.
        List<String> forms = whole.matches("#\\p{Alnum}.*") ? List.of(whole, bare) : List.of(bare, whole);
        for (String form : forms) {
            for (char mark : (delimiter + Delimited.DELIMITERS).toCharArray()) {
                Optional<Row> found = sample(form, mark).stream()
                        .map(row -> new Row(comment.number(), row.cells()))
                        .map(row -> mark == ' ' ? withUnitsJoined(row, width) : row)
                        .filter(row -> row.cells().size() == width
                                || mark != ' ' && row.cells().size() > width)
                        .filter(row -> Layout.knownIn(row, isHeading) >= Math.min(2, width))
                        .findFirst();
                if (found.isPresent()) {
                    refuseLooseSign(found.get(), mark);
                    return found;
                }
            }
        }
        return Optional.empty();
    }

    /** In "# x y z" over four columns, the sign heads the first only if that counts the rows. */
    private void refuseLooseSign(Row headings, char mark) {
        boolean counts = IntStream.range(0, Math.min(rows.size(), Layout.SAMPLE_ROWS))
                .allMatch(i -> rows.get(i).text(0).equals(Integer.toString(i + 1)));
        if (mark == ' ' && Comments.SIGN.matcher(headings.text(0)).matches() && !counts) {
            throw new BadInputException("row " + headings.number() + " has one heading fewer than the rows have cells,"
                    + " unless \"" + headings.text(0) + "\" is one; give each column a heading");
        }
    }

    /** Blanks also stand within a heading such as "Depth (ft) MLLW", which then has more words than the rows have cells. */
    private static Row withUnitsJoined(Row row, int width) {
        if (row.cells().size() <= width
                || row.line().length() > width * Layout.LONGEST_HEADING
                || row.cells().stream().anyMatch(NumberReader::looksNumeric)) {
            return row;
        }
        List<Object> cells = new ArrayList<>();
        boolean open = false;
        for (int i = 0; i < row.cells().size(); i++) {
            String word = row.text(i);
            boolean unit = Units.isUnit(word) && (word.length() > 1 || "m".equals(word));
            if (i > 0 && (open || unit || word.matches("[(\\[].*") || Heading.isRemark(word))) {
                cells.set(cells.size() - 1, cells.get(cells.size() - 1) + " " + word);
            } else {
                cells.add(word);
            }
            open = word.matches(".*[(\\[][^)\\]]*") || open && !word.matches(".*[)\\]].*");
        }
        return Row.of(row.number(), cells);
    }
}
