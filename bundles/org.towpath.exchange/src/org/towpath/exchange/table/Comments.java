package org.towpath.exchange.table;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.towpath.model.BadInputException;

/**
 * Delimited text parted from its comments. Among rows of numbers any usual sign starts one. Among rows of names only
 * those do that start no name.
 *
 * @param text with an empty line where a comment was, so that rows keep their numbers
 * @param found each as a row of one cell, with its sign
 */
record Comments(String text, List<Row> found) {
    static final Pattern SIGN = Pattern.compile("^\\h*[#/%!>*;]+\\h*");

    private static final Pattern AMONG_NUMBERS = Pattern.compile("\\h*(?!" + Flaw.ERROR + ")([#/%!>*]|; [^;]*$)");
    private static final Pattern AMONG_NAMES = Pattern.compile("\\h*(# |#[^,;\\t|]*$|//)");
    private static final Pattern AFTER_NUMBERS =
            Pattern.compile("(?<=\\d)[\\h,;]*+((?!" + Flaw.ERROR + ")#|//|(?<=\\h)!)");
    private static final Pattern AFTER_NAMES = Pattern.compile("(?<=[\\h,;])[-+]?[\\d.]{1,30}+( +(#|//) )");
    private static final Pattern NUMBER_FIRST = Pattern.compile("\\h*[-+]?\\.?\\d[\\d.,eE+-]*+([\\h;|].*)?");
    private static final int SAMPLE = 200;
    private static final int LONGEST_LINE = 2000;

    static Comments of(String text) {
        if (!text.startsWith("; ") && "#/%!>*".chars().noneMatch(sign -> text.indexOf(sign) >= 0)) {
            return new Comments(text, List.of());
        }
        List<String> sample = text.lines()
                .filter(line -> !line.isBlank() && !AMONG_NUMBERS.matcher(line).lookingAt())
                .limit(SAMPLE)
                .toList();
        boolean numbers =
                2 * sample.stream().filter(NUMBER_FIRST.asMatchPredicate()).count() >= sample.size();
        StringBuilder kept = new StringBuilder(text.length());
        List<Row> found = new ArrayList<>();
        boolean quoted = false;
        int number = 0;
        for (String line : (Iterable<String>) text.lines()::iterator) {
            number++;
            int start = quoted ? line.length() : start(line, numbers);
            if (start < line.length()) {
                found.add(new Row(number, List.of(line.substring(start).strip())));
            }
            if (found.size() > TableReader.MOST_ROWS) {
                throw new BadInputException("the table is over the limit of 1,000,000 comments");
            }
            for (int at = line.indexOf('"'); at >= 0 && at < start; at = line.indexOf('"', at + 1)) {
                quoted = !quoted;
            }
            kept.append(line, 0, start).append('\n');
        }
        return new Comments(kept.toString(), found);
    }

    /** The line's length if it has no comment. */
    private static int start(String line, boolean numbers) {
        if ((numbers ? AMONG_NUMBERS : AMONG_NAMES).matcher(line).lookingAt()) {
            return 0;
        }
        if (line.length() > LONGEST_LINE || line.indexOf('#') < 0 && line.indexOf('!') < 0 && !line.contains("//")) {
            return line.length();
        }
        Matcher after = (numbers ? AFTER_NUMBERS : AFTER_NAMES).matcher(line);
        if (!after.find()) {
            return line.length();
        }
        String before = line.substring(0, after.start(1));
        // In a quoted cell, or after a word as in "Berth 3 #2", the sign is text.
        return before.indexOf('"') >= 0 || numbers && before.matches(".*\\p{L}{2}[^,;\\t|]*")
                ? line.length()
                : before.length();
    }
}
