package org.towpath.exchange;

import java.util.Collection;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;

/** Names the first few of many things in a message, and counts the rest. */
public final class Listing {
    private static final int MOST = 6;
    private static final int LONGEST = 60;

    private Listing() {}

    /** Such as "a, b, c and 12 more". */
    public static <T> String of(Collection<T> things, Function<T, String> name) {
        return of(things, name, ", ");
    }

    public static <T> String of(Collection<T> things, Function<T, String> name, String separator) {
        return things.stream().limit(MOST).map(name).collect(Collectors.joining(separator))
                + (things.size() > MOST ? " and " + (things.size() - MOST) + " more" : "");
    }

    /** Such as "row 3" or "rows 3, 5". */
    public static String rows(List<Integer> numbers) {
        return (numbers.size() == 1 ? "row " : "rows ") + of(numbers, String::valueOf);
    }

    /** In quotation marks, and cut short if it is long. */
    public static String quoted(String text) {
        return "\"" + (text.length() > LONGEST ? text.substring(0, LONGEST) + "…" : text) + "\"";
    }
}
