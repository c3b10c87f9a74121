package org.towpath.exchange.table;

import java.text.Normalizer;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.towpath.model.BadInputException;
import org.towpath.model.Numbers;

/**
 * One row of a table.
 *
 * @param number from 1, as a spreadsheet shows it
 * @param cells strings, doubles where a workbook holds numbers, {@link Measure}s and {@link Flaw}s; none is null, and the last is not empty
 */
public record Row(int number, List<Object> cells) {
    private static final Pattern SHIELDED = Pattern.compile("(?s)'(\\s*[=+\\-@]|[\\t\\r]).*");
    /** Drops the empty cells at the end. */
    static Row of(int number, List<Object> cells) {
        int end = cells.size();
        while (end > 0 && "".equals(cells.get(end - 1))) {
            end--;
        }
        return new Row(number, List.copyOf(cells.subList(0, end)));
    }
    /** Without the blanks around it, visible or not, and with line breaks and accents in one form. */
    static String trimmed(String text) {
        int start = 0;
        int end = text.length();
        while (start < end && isBlank(text.charAt(start))) {
            start++;
        }
        while (end > start && isBlank(text.charAt(end - 1))) {
            end--;
        }
        String kept = text.substring(start, end);
        return isPlain(kept) ? kept : Normalizer.normalize(kept.replace("\r\n", "\n"), Normalizer.Form.NFC);
    }

    private static boolean isPlain(String text) {
        for (int i = 0; i < text.length(); i++) {
            if (text.charAt(i) < ' ' || text.charAt(i) > '~') {
                return false;
            }
        }
        return true;
    }
    /** Without the apostrophe that keeps a spreadsheet from running text as a formula. */
    static String unshielded(String text) {
        return text.startsWith("'") && SHIELDED.matcher(text).matches() ? text.substring(1) : text;
    }

    public Object cell(int column) {
        return column < cells.size() ? cells.get(column) : "";
    }

    public String text(int column) {
        return cell(column) instanceof Double value
                ? Numbers.exact(value)
                : cell(column).toString();
    }

    /**
     * The text of a cell that is used.
     *
     * @throws BadInputException if it is an error, or a formula that was never calculated
     */
    public String trustedText(int column) {
        if (cell(column) instanceof Flaw flaw) {
            throw new BadInputException(flaw.reason());
        }
        return text(column);
    }

    /** The cells that are not empty, on one line. */
    String line() {
        return IntStream.range(0, cells.size())
                .filter(i -> !isEmpty(i))
                .mapToObj(this::text)
                .collect(Collectors.joining(" "));
    }

    public boolean isEmpty(int column) {
        return "".equals(cell(column));
    }

    private static boolean isBlank(char letter) {
        return Character.isWhitespace(letter)
                || Character.isSpaceChar(letter)
                || letter == 0xfeff
                || letter == 0x200b
                || letter == 0x1a;
    }
}
