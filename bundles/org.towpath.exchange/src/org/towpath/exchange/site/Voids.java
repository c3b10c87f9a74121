package org.towpath.exchange.site;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.regex.Pattern;
import java.util.stream.DoubleStream;
import org.towpath.exchange.table.RawTable;
import org.towpath.model.Numbers;

/** Recognises what echo sounders and grids write where they have no value. */
final class Voids {
    private static final Pattern WORDS = Pattern.compile(
            "(?i)|[-–—*?.]+|[-+]?(nan|inf(inity)?)|#?n/?a|n\\.a\\.|null|none|nil|void|no[ _]?data|n\\.?d\\.?|-?1\\.#(ind|inf|qnan)");
    /** Nines, one digit repeated, round powers of ten, and the ends of 16 and 32 bits. */
    private static final Pattern CODES = Pattern.compile(
            "99+(\\.9+\\d{0,2})?|999+\\.\\d*|(\\d)\\2{3,}(\\.\\2*)?|888(\\.8*)?|1000+|3276[678]|6553[56]|214748364[78]");

    private static final Pattern DECLARED = Pattern.compile(
            "(?i)\\b(?:(?:no[ _-]?data|void|null)(?:[ _]?values?)?|(?:missing|fill)[ _]?values?)\\h*(?:[:=]|is)?\\h*"
                    + "(-?\\d+(?:\\.\\d+)?)(?=$|\\h*[;)]|, )");

    private static final double LEAST_CODE = 99;
    private static final double HUGE = 1e15;
    /** A code that lies this near to the other values is one of them, as a level of 99.9 may be. */
    private static final double MARGIN = 20;

    private Voids() {}

    static boolean isWord(String text) {
        return (text.isEmpty() || !Character.isDigit(text.charAt(text.length() - 1)))
                && WORDS.matcher(text).matches();
    }

    /** The codes that a title or a comment gives, as in "nodata = -1". */
    static DoubleStream declared(RawTable table) {
        return table.asideLines()
                .flatMap(line -> DECLARED.matcher(line).results())
                .mapToDouble(code -> Double.parseDouble(code.group(1)))
                .distinct();
    }

    /**
     * Turns the void values among a column's numbers into NaN.
     *
     * @param given the codes of the user and of the file
     */
    static void clear(double[] values, double[] given) {
        Arrays.sort(given);
        Arrays.setAll(values, i -> Arrays.binarySearch(given, values[i] + 0.0) >= 0 ? Double.NaN : values[i]);
        DoubleSummaryStatistics others = Arrays.stream(values)
                .filter(value -> !Double.isNaN(value) && !isCode(value))
                .summaryStatistics();
        Arrays.setAll(values, i -> {
            boolean apart = values[i] < others.getMin() - MARGIN || values[i] > others.getMax() + MARGIN;
            return apart && isCode(values[i]) ? Double.NaN : values[i];
        });
    }

    private static boolean isCode(double value) {
        double size = Math.abs(value);
        return size >= HUGE
                || size >= LEAST_CODE && CODES.matcher(Numbers.exact(size)).matches();
    }
}
