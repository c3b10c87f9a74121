package org.towpath.analysis;

import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Names a kind of check. Declare it once as a constant.
 *
 * @param id its lasting name in scripts, such as "anchorHolding"; one analysis gives it to one kind of check
 * @param name what people read, which may be reworded
 */
public record CheckKey(String id, String name) {
    /** The same kind of check, under a name that says which case it is. */
    public CheckKey named(String forThisCase) {
        return new CheckKey(id, forThisCase);
    }

    /** For a calculator that gives no id: "Anchor holding" becomes "anchorHolding". */
    static CheckKey fromName(String name) {
        String joined = Stream.of(name.toLowerCase(Locale.ROOT).split("[^\\p{L}\\p{N}]+"))
                .filter(word -> !word.isEmpty())
                .map(word -> Character.toUpperCase(word.charAt(0)) + word.substring(1))
                .collect(Collectors.joining());
        return new CheckKey(
                joined.isEmpty() ? "check" : Character.toLowerCase(joined.charAt(0)) + joined.substring(1), name);
    }
}
