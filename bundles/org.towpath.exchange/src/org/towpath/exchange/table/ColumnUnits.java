package org.towpath.exchange.table;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.towpath.exchange.Listing;
import org.towpath.model.BadInputException;

/** Settles the unit of a column of numbers, so that no word which may be one is passed over. */
public final class ColumnUnits {
    private static final Pattern BRACKETS = Pattern.compile("[(\\[]([^()\\[\\]]*)[)\\]]");
    private static final Pattern BETWEEN_WORDS = Pattern.compile("[\\h,;:=]+|-(?=\\p{L})|(?<=\\p{L}{4})[/.]");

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
        Optional<String> rival =
                unit.isEmpty() && !wanted.isEmpty() ? UnitMentions.within(table, wanted) : Optional.empty();
        if (rival.isPresent() && table.rows().stream().anyMatch(row -> isBare(row.cell(column)))) {
            throw refusal(table, column, "it has no unit of its own, and " + rival.get(), wanted, null);
        }
        if (unit.isEmpty() && !wanted.isEmpty()) {
            UnitMentions.inFileName(table, wanted)
                    .ifPresent(named -> notes.add(table.column(column) + " names no unit and is read in " + wanted
                            + ", though the file's name says " + Listing.quoted(named)));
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
