package org.towpath.exchange.table;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.towpath.exchange.Listing;
import org.towpath.model.BadInputException;

/** Settles the unit of a column of numbers, so that no word which may be one is passed over. */
public final class ColumnUnits {
    private static final Pattern BRACKETS = Pattern.compile("[(\\[]([^()\\[\\]]*)[)\\]]");
    private static final Pattern BETWEEN_WORDS = Pattern.compile("[\\h,;:=]+|-(?=\\p{L})|(?<=\\p{L}{4})[/.]");
    /** How a title or a comment names a unit: "in cm", "Units: ft", "[mm]", or "feet" after no number. */
    private static final Pattern ANNOUNCED = Pattern.compile(
            "(?i)(?:\\b(?:in|units?)\\b[ :=]*|[(\\[](?!in ))(?=([^\\h,;:()\\[\\]]+))|(?<![\\d.] ?)\\b(ft|usft|feet|foot|fathoms?|inches|[cd]m$)\\b");

    private ColumnUnits() {}

    /**
     * The unit among the words of a heading whose name is not known; empty if there is none.
     *
     * @throws BadInputException if its words could mean more than one
     */
    public static String within(RawTable table, int column, String wanted) {
        String core = Heading.core(table.headings().get(column));
        try {
            List<String> found = new ArrayList<>();
            List<String> bracketed = BRACKETS.matcher(core)
                    .results()
                    .map(match -> match.group(1).strip())
                    .toList();
            for (String words : bracketed) {
                found.addAll(Units.converts(words, wanted) ? List.of(words) : among("of " + words, wanted, true));
            }
            found.addAll(among(BRACKETS.matcher(core).replaceAll(" "), wanted, found.isEmpty()));
            if (found.stream()
                            .map(unit -> Units.conversion(unit, wanted).applyAsDouble(1))
                            .distinct()
                            .count()
                    > 1) {
                throw new BadInputException("its heading names the units " + String.join(" and ", found));
            }
            // Failing that, what is in brackets or is a unit of another kind is taken for its unit, and then refused.
            return Stream.of(
                            found.stream(),
                            bracketed.stream(),
                            Heading.parts(core).stream().map(Heading::unit),
                            BETWEEN_WORDS
                                    .splitAsStream(core)
                                    .skip(1)
                                    .filter(word -> !word.matches("(?i).|in|min") && Units.isUnit(word)))
                    .flatMap(units -> units)
                    .findFirst()
                    .orElse("");
        } catch (BadInputException e) {
            throw refusal(table, column, e.getMessage(), wanted, e);
        }
    }

    /**
     * Converts from a column's unit to the wanted one.
     *
     * @param unit empty if neither the heading nor the user gives one
     * @param notes hears of what the heading says beyond name and unit
     * @throws BadInputException if it cannot be done, or the column has no unit and the file speaks of another
     */
    public static DoubleUnaryOperator conversion(
            RawTable table, int column, String unit, String wanted, List<String> notes) {
        String remarks = Heading.remarks(table.headings().get(column));
        if (!remarks.isEmpty()) {
            notes.add(table.column(column) + ": nothing is converted for " + Listing.quoted(remarks)
                    + "; check that the project measures in the same way");
        }
        Optional<String> rival = unit.isEmpty() && !wanted.isEmpty()
                ? announced(table, wanted).or(() -> listed(table, wanted))
                : Optional.empty();
        if (rival.isPresent() && table.rows().stream().anyMatch(row -> isBare(row.cell(column)))) {
            throw refusal(table, column, "it has no unit of its own, and " + rival.get(), wanted, null);
        }
        try {
            return Units.conversion(unit, wanted);
        } catch (BadInputException e) {
            throw refusal(table, column, e.getMessage(), wanted, e);
        }
    }

    /** A refusal that says how to give the column's unit. */
    public static BadInputException refusal(RawTable table, int column, String cause, String wanted, Exception fault) {
        return new BadInputException(
                table.source() + ", " + table.column(column) + ": " + cause
                        + (wanted.isEmpty()
                                ? ""
                                : "; give its unit, as in --map \"" + RawTable.letters(column) + "=… (" + wanted
                                        + ")\""),
                fault);
    }

    private static boolean isBare(Object cell) {
        return !(cell instanceof Measure) && NumberReader.looksNumeric(cell);
    }

    private static Optional<String> announced(RawTable table, String wanted) {
        for (Row row : table.asides()) {
            String line = row.line().replace('_', ' ');
            Matcher words = ANNOUNCED.matcher(line);
            List<String> units = new ArrayList<>();
            while (words.find()) {
                units.add(words.group(words.group(1) == null ? 2 : 1));
            }
            row.cells().stream()
                    .map(Object::toString)
                    .filter(cell -> cell.length() > 1)
                    .forEach(units::add);
            if (units.stream().anyMatch(unit -> isRival(unit, wanted))) {
                return Optional.of("row " + row.number() + " says " + Listing.quoted(row.line()));
            }
        }
        return Optional.empty();
    }

    /** A column of units, by its heading, or by having none and a unit in its first cell. */
    private static Optional<String> listed(RawTable table, String wanted) {
        return IntStream.range(0, table.headings().size())
                .filter(i -> table.headings().get(i).isEmpty()
                        ? table.rows().get(0).text(i).length() > 1
                                && Units.isUnit(table.rows().get(0).text(i))
                        : Heading.key(table.headings().get(i)).matches(".*(units?|uom|einheit|jedinica)"))
                .boxed()
                .flatMap(i -> table.rows().stream()
                        .map(row -> row.text(i))
                        .distinct()
                        .filter(unit -> isRival(unit, wanted))
                        .map(unit -> table.column(i) + " says " + Listing.quoted(unit)))
                .findFirst();
    }

    private static boolean isRival(String unit, String wanted) {
        return Units.converts(unit, wanted)
                && ("mt".equalsIgnoreCase(unit)
                        || Units.conversion(unit, wanted).applyAsDouble(1) != 1);
    }

    /** @param letters whether a single letter may be a unit, and not just a symbol as in "Draught T" */
    private static List<String> among(String text, String wanted, boolean letters) {
        String[] words = BETWEEN_WORDS.split(text.strip());
        List<String> units = new ArrayList<>();
        for (int i = 0; i < words.length; i++) {
            String word = words[i];
            boolean symbol = word.length() == 1 && (i == 0 || !letters);
            boolean preposition = "in".equalsIgnoreCase(word) && i < words.length - 1;
            if (preposition && Units.converts(word, wanted) && Heading.isRemark(words[i + 1])) {
                throw new BadInputException("\"in\" in its heading may mean inches");
            }
            if (!symbol && !preposition && Units.converts(word, wanted)) {
                if (i > 0 && words[i - 1].matches("[x×]?[\\d./^]+") && !words[i - 1].matches("(19|20)\\d\\d")) {
                    throw new BadInputException("\"" + words[i - 1] + " " + word + "\" in its heading may be a unit");
                }
                units.add(word);
            }
        }
        return units;
    }
}
