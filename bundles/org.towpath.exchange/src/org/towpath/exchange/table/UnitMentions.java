package org.towpath.exchange.table;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.towpath.exchange.Listing;

/** Finds where a file speaks of another unit than the one that a column without any would be read in. */
final class UnitMentions {
    /** The number of the aside that holds a sheet's name. */
    static final int SHEET_NAME = 0;

    /** How a title or a comment names a unit: "in cm", "Units: ft" or "[mm]", but not "(km 12)", which is a place. */
    private static final Pattern ANNOUNCED =
            Pattern.compile("(?i)(?:\\b(?:in|units?)\\b[ :=]*|[(\\[](?!in ))(?!r?km\\.? ?\\d)(?=([^\\h,;:()\\[\\]]+))");
    /**
     * A word after no number, which may name a length by itself, as in "Z cm below datum" or "en pieds". Those that more
     * often mean a chainage, a place or a part of a date are passed over.
     */
    private static final Pattern LONE_WORD = Pattern.compile(
            "(?iu)(?<![\\d.][ -]?|\\p{L})"
                    + "(?!(?:in|inch|km|км|kilomet\\w+|nm|fm|mm|yards?|stop[ae]|foot of)(?!\\p{L}))\\p{L}{2,}+(?![\\d²³]|/[sh]\\b)");

    /** A remark in the row of the headings, and not a heading such as "Length in mm". */
    private static final Pattern REMARK = Pattern.compile("(?i)\\b(all|are|units?)\\b|s in\\b");

    private static final Set<String> LENGTHS = Units.spellings("m");

    private UnitMentions() {}

    /** Where, and in what words. */
    static Optional<String> within(RawTable table, String wanted) {
        return announced(table, wanted).or(() -> besideHeadings(table, wanted)).or(() -> listed(table, wanted));
    }

    /** The unit in a name such as "bed_ft.xyz". */
    static Optional<String> inFileName(RawTable table, String wanted) {
        return rival(table.source().replaceFirst("(?s).*[/\\\\]", ""), wanted);
    }

    private static Optional<String> announced(RawTable table, String wanted) {
        return table.asides().stream()
                .filter(row -> rival(row.line(), wanted).isPresent()
                        || row.cells().stream()
                                .map(Object::toString)
                                .anyMatch(cell -> cell.length() > 1 && isRival(cell, wanted)))
                .findFirst()
                .map(row -> (row.number() == SHEET_NAME ? "the sheet's name" : "row " + row.number()) + " says "
                        + Listing.quoted(row.line()));
    }

    private static Optional<String> besideHeadings(RawTable table, String wanted) {
        List<String> headings = table.headings();
        return IntStream.range(0, headings.size())
                .filter(i -> REMARK.matcher(headings.get(i)).find()
                        && rival(headings.get(i), wanted).isPresent()
                        && table.isEmpty(i))
                .mapToObj(i -> "column " + RawTable.letters(i) + " says " + Listing.quoted(headings.get(i)))
                .findFirst();
    }

    private static Optional<String> rival(String text, String wanted) {
        String line = text.replace('_', ' ');
        return Stream.concat(
                        ANNOUNCED.matcher(line).results().map(match -> match.group(1)),
                        LONE_WORD
                                .matcher(line)
                                .results()
                                .map(MatchResult::group)
                                .filter(word -> LENGTHS.contains(word.toLowerCase(Locale.ROOT))))
                .filter(unit -> isRival(unit, wanted))
                .findFirst();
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
}
