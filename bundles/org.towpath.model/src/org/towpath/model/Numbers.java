package org.towpath.model;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.regex.Pattern;

/** Reads and writes numbers the same way in every locale. */
public final class Numbers {
    private static final Pattern DECIMAL = Pattern.compile("[+-]?(\\d+[.,]?\\d*|[.,]\\d+)([eE][+-]?\\d{1,3})?");
    private static final Pattern COMMA_MAY_GROUP = Pattern.compile("[+-]?[1-9]\\d{0,2},\\d{3}");
    private static final Pattern GROUPED_BY_SPACES = Pattern.compile("[+-]?\\d{1,3}(\\h\\d{3})+([.,]\\d*)?");
    private static final int DISPLAY_DIGITS = 4;
    private static final double SMALLEST_PLAIN = 1e-6;
    private static final double LARGEST_PLAIN = 1e15;

    private Numbers() {}

    /**
     * Reads a typed number, with a decimal point or comma, and spaces between thousands.
     *
     * @throws BadInputException if it is no number, or could be two, as "1,200" could
     */
    public static double parse(String typed) {
        String text = typed.replaceAll("^\\h+|\\h+$", "").strip().replace('−', '-');
        if (GROUPED_BY_SPACES.matcher(text).matches()) {
            text = text.replaceAll("\\h", "");
        } else if (COMMA_MAY_GROUP.matcher(text).matches()) {
            throw new BadInputException(
                    "\"" + text + "\" is ambiguous: write " + text.replace(',', '.') + " or " + text.replace(",", ""));
        }
        double value = DECIMAL.matcher(text).matches() ? Double.parseDouble(text.replace(',', '.')) : Double.NaN;
        if (!Double.isFinite(value)) {
            throw new BadInputException("\"" + typed.strip() + "\" is not a number");
        }
        return value + 0.0; // turns -0 into 0
    }

    /** Short text that reads back as the same number. */
    public static String exact(double value) {
        String text = Double.toString(value);
        // Sweeps and saving write millions of numbers, and most need no rearranging.
        if (text.indexOf('E') >= 0 || value == 0) {
            return text(new BigDecimal(text));
        }
        return text.endsWith(".0") ? text.substring(0, text.length() - 2) : text;
    }

    /** Four significant digits, or all the digits before the point; no trailing zeros. */
    public static String display(double value) {
        return significant(value, DISPLAY_DIGITS);
    }

    public static String display(double value, String unit) {
        return withUnit(display(value), unit);
    }

    /** As {@link #display(double)}, to any number of digits. */
    public static String significant(double value, int digits) {
        if (!Double.isFinite(value)) {
            return "no value";
        }
        BigDecimal number = BigDecimal.valueOf(value);
        int wholeDigits = Math.abs(value) < LARGEST_PLAIN ? number.precision() - number.scale() : 0;
        return text(number.round(new MathContext(Math.max(digits, wholeDigits), RoundingMode.HALF_UP)));
    }

    public static String fixed(double value, int decimals) {
        return Double.isFinite(value)
                ? BigDecimal.valueOf(value)
                        .setScale(decimals, RoundingMode.HALF_UP)
                        .toPlainString()
                : "no value";
    }

    /** The number that {@link #fixed} shows. */
    public static double round(double value, int decimals) {
        return BigDecimal.valueOf(value)
                .setScale(decimals, RoundingMode.HALF_UP)
                .doubleValue();
    }

    public static String withUnit(String number, String unit) {
        return unit.isEmpty() || "°".equals(unit) ? number + unit : number + " " + unit;
    }

    private static String text(BigDecimal number) {
        double size = Math.abs(number.doubleValue());
        BigDecimal trimmed = number.stripTrailingZeros();
        return size == 0 || size >= SMALLEST_PLAIN && size < LARGEST_PLAIN
                ? trimmed.toPlainString()
                : trimmed.toString().replace("E+", "E").replace('E', 'e');
    }
}
