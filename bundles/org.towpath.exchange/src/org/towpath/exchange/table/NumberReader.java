package org.towpath.exchange.table;

import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleUnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.towpath.exchange.Listing;
import org.towpath.model.BadInputException;
import org.towpath.model.Field;
import org.towpath.model.Numbers;
import org.towpath.model.core.Element;

/**
 * Reads a table's numbers with either decimal mark and any separator of thousands. What "1,234" means follows from the
 * other numbers of its column, or else of the table; if they do not tell, it is refused.
 */
public final class NumberReader {
    private static final Pattern PLAIN = Pattern.compile("[+-]?(\\d+\\.?\\d*|\\.\\d+)([eE][+-]?\\d{1,3})?");
    private static final Pattern GROUPED =
            Pattern.compile("[+-]?[1-9]\\d{0,2}([,\\h'’])\\d{3}(\\1\\d{3}){0,6}(\\.\\d*)?");
    private static final Pattern WITH_UNIT =
            Pattern.compile("([-+\\d.,'’\\h]*\\d(?:[eE][-+]?\\d+)?)\\h*([\\p{L}%°€‰].*)");
    private static final Pattern DURATION = Pattern.compile("\\d{1,6}:[0-5]\\d:[0-5]\\d");
    private static final int LONGEST = 60;
    private static final int SHORTEST_GROUPED = 5;
    private static final int POINT = 1;
    private static final int COMMA = 2;
    private final RawTable table;
    private final int[] columnMarks;
    private final Map<List<String>, DoubleUnaryOperator> conversions = new HashMap<>();
    private int tableMarks;
    /** @param columns those that hold numbers */
    public NumberReader(RawTable table, Collection<Integer> columns) {
        this.table = table;
        columnMarks = new int[table.headings().size()];
        for (int column : columns) {
            for (Row row : table.rows()) {
                if (row.cell(column) instanceof String text) {
                    columnMarks[column] |= evidence(text, columnMarks[column]);
                }
            }
            tableMarks |= columnMarks[column];
        }
    }

    /** Whether it is a number, with or without a unit. */
    static boolean startsNumeric(String text) {
        return looksNumeric(digits(text.replace('−', '-')));
    }

    static boolean looksNumeric(Object cell) {
        return cell instanceof String text
                ? !Double.isNaN(read(text, POINT)) || !Double.isNaN(read(text, COMMA))
                : !(cell instanceof Flaw);
    }
    /**
     * A cell's number in the wanted unit. A unit in the cell itself overrides the heading's.
     *
     * @param fromHeading converts from the unit of the column
     */
    public double number(Row row, int column, DoubleUnaryOperator fromHeading, String wantedUnit) {
        if (row.cell(column) instanceof Double value) {
            return fromHeading.applyAsDouble(value);
        }
        if (row.cell(column) instanceof Measure measure) {
            return shown(measure, fromHeading, wantedUnit);
        }
        String text = row.trustedText(column).replace('−', '-');
        if (text.indexOf(':') > 0 && DURATION.matcher(text).matches()) {
            double seconds = Stream.of(text.split(":"))
                    .mapToDouble(Double::parseDouble)
                    .reduce(0, (sum, part) -> 60 * sum + part);
            return shown(new Measure(seconds, "s"), fromHeading, wantedUnit);
        }
        String digits = digits(text);
        double value = number(digits, column, text);
        if (digits.length() == text.length()) {
            return fromHeading.applyAsDouble(value);
        }
        String unit = Row.trimmed(text.substring(digits.length()));
        if (!Units.isUnit(unit) && !Units.isSame(unit, wantedUnit)) {
            throw notANumber(text);
        }
        return conversion(unit, wantedUnit).applyAsDouble(value);
    }

    /** A cell's number as it is written, whatever its unit. */
    public double figure(Row row, int column) {
        if (row.cell(column) instanceof Measure measure) {
            return measure.value();
        }
        if (row.cell(column) instanceof Double value) {
            return value;
        }
        String text = row.trustedText(column).replace('−', '-');
        return number(digits(text), column, text);
    }

    private double shown(Measure measure, DoubleUnaryOperator fromHeading, String wantedUnit) {
        try {
            boolean price = wantedUnit.contains("/") && Units.isCurrencyOf(measure.unit(), wantedUnit);
            return (price ? fromHeading : conversion(measure.unit(), wantedUnit)).applyAsDouble(measure.value());
        } catch (BadInputException e) {
            throw new BadInputException("its format shows it as " + measure + ", and " + e.getMessage(), e);
        }
    }

    private DoubleUnaryOperator conversion(String unit, String wantedUnit) {
        return conversions.computeIfAbsent(List.of(unit, wantedUnit), key -> Units.conversion(unit, wantedUnit));
    }

    /** A cell as a value for a field that is no reference. */
    public Object value(Row row, int column, DoubleUnaryOperator fromHeading, Field field, Element element) {
        if (!field.isNumeric() || row.isEmpty(column)) {
            return field.parse(element, row.trustedText(column));
        }
        double value = number(row, column, fromHeading, field.unit());
        return field.kind() == Field.Kind.NUMBER && field.range().contains(value)
                ? (Object) value
                : field.parse(element, Numbers.exact(value));
    }

    private double number(String digits, int column, String text) {
        double withPoint = "comma".equals(table.decimal()) ? Double.NaN : read(digits, POINT);
        double withComma = "point".equals(table.decimal()) || !Double.isNaN(withPoint) && !mayGroup(digits)
                ? Double.NaN
                : read(digits, COMMA);
        if (Double.isNaN(withPoint) && Double.isNaN(withComma)) {
            throw notANumber(text);
        }
        if (Double.isNaN(withPoint) || Double.isNaN(withComma)) {
            return Double.isNaN(withPoint) ? withComma : withPoint;
        }
        int marks = columnMarks[column] == 0 ? tableMarks : columnMarks[column];
        if (marks == POINT || marks == 0 && table.pointIsUsual() && digits.contains(".")) {
            return withPoint;
        }
        if (marks == COMMA) {
            return withComma;
        }
        throw new BadInputException("\"" + text + "\" is ambiguous: it is " + Numbers.exact(withPoint)
                + " with --decimal point and " + Numbers.exact(withComma) + " with --decimal comma");
    }

    private BadInputException notANumber(String text) {
        return new BadInputException(
                text.isEmpty()
                        ? "the cell is empty, and needs a number"
                        : Listing.quoted(text) + " is not a number"
                                + (table.decimal().isEmpty() ? "" : " with a decimal " + table.decimal()));
    }
    /** The decimal mark that a cell proves, if it could add to those found. */
    private static int evidence(String cell, int found) {
        boolean point = cell.indexOf('.') >= 0;
        boolean comma = cell.indexOf(',') >= 0;
        if (!point && !comma || found == POINT && !comma || found == COMMA && !point) {
            return 0;
        }
        String digits = digits(cell.replace('−', '-'));
        boolean withPoint = !Double.isNaN(read(digits, POINT));
        if (withPoint == !Double.isNaN(read(digits, COMMA))) {
            return 0;
        }
        return withPoint ? POINT : COMMA;
    }

    private static boolean mayGroup(String digits) {
        int mark = digits.length() - 4;
        return mark > 0 && mark <= 4 && (digits.charAt(mark) == '.' || digits.charAt(mark) == ',');
    }

    private static String digits(String text) {
        if (text.length() > LONGEST || isBare(text)) {
            return text;
        }
        Matcher unit = WITH_UNIT.matcher(text);
        return unit.matches() && !PLAIN.matcher(text.replace(',', '.')).matches() ? unit.group(1) : text;
    }

    private static boolean isBare(String text) {
        for (int i = 0; i < text.length(); i++) {
            if (text.charAt(i) > '9' || text.charAt(i) == '%') {
                return false;
            }
        }
        return true;
    }

    /** NaN if it is no number with this decimal mark. */
    private static double read(String digits, int mark) {
        double simple = simple(digits, mark == POINT ? '.' : ',');
        if (!Double.isNaN(simple)
                || digits.length() < SHORTEST_GROUPED && digits.chars().allMatch(letter -> letter <= '9')) {
            return simple;
        }
        String text = mark == POINT
                ? digits
                : digits.replace('.', '\0').replace(',', '.').replace('\0', ',');
        if (!PLAIN.matcher(text).matches()) {
            if (!GROUPED.matcher(text).matches()) {
                return Double.NaN;
            }
            text = text.replaceAll("[,\\h'’]", "");
        }
        double value = Double.parseDouble(text) + 0.0;
        return Double.isFinite(value) ? value : Double.NaN;
    }

    /** The common form, without a pattern's cost. Up to 15 digits and their power of ten are exact, so the quotient is correctly rounded. */
    private static double simple(String text, char mark) {
        long whole = 0;
        int count = 0;
        int markAt = -1;
        for (int i = text.startsWith("-") || text.startsWith("+") ? 1 : 0; i < text.length(); i++) {
            char letter = text.charAt(i);
            if (letter >= '0' && letter <= '9') {
                whole = 10 * whole + letter - '0';
                count++;
            } else if (letter == mark && markAt < 0) {
                markAt = i;
            } else {
                return Double.NaN;
            }
        }
        if (count == 0 || count > 15) {
            return Double.NaN;
        }
        return (text.startsWith("-") ? -whole : whole) / Math.pow(10, markAt < 0 ? 0 : text.length() - 1 - markAt);
    }
}
