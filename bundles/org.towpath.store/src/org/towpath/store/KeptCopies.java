package org.towpath.store;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;

/** The replaced states of a project: {@code port.kept-1.towpath} and so on, beside it so that their underlays are found. */
final class KeptCopies {
    private static final String ID = " id=\"";

    private KeptCopies() {}

    /** The copy that has this content of the file: an earlier one, or else a new one under the first free number. */
    static Path keep(Path file, byte[] content) throws IOException {
        String suffix = "." + ProjectFile.EXTENSION;
        String name = file.getFileName().toString();
        String stem = name.endsWith(suffix) ? name.substring(0, name.length() - suffix.length()) : name;
        for (int number = 1; ; number++) {
            Path copy = file.resolveSibling(stem + ".kept-" + number + suffix);
            if (!Files.exists(copy, LinkOption.NOFOLLOW_LINKS)) {
                AtomicFile.replace(copy, content, file);
                return copy;
            }
            if (Files.isRegularFile(copy, LinkOption.NOFOLLOW_LINKS)
                    && Files.isReadable(copy)
                    && Files.size(copy) == content.length
                    && areAlike(Files.readAllBytes(copy), content)) {
                return copy;
            }
        }
    }

    /** Whether two files differ in their ids at most, as those do that one import makes when it is run twice. */
    static boolean areAlike(byte[] one, byte[] other) {
        if (one.length != other.length) {
            return false;
        }
        // Loading both would double the time of a large import. A quotation mark in a value is escaped.
        String first = new String(one, StandardCharsets.ISO_8859_1);
        String second = new String(other, StandardCharsets.ISO_8859_1);
        Map<String, String> renamed = new HashMap<>();
        for (int at = first.indexOf(ID); at >= 0; at = first.indexOf(ID, at + 1)) {
            renamed.put(value(first, at + ID.length()), value(second, at + ID.length()));
        }
        int start = 0;
        while (start < one.length) {
            String part = value(first, start);
            String expected = renamed.getOrDefault(part, part);
            int end = start + part.length();
            if (expected.length() != part.length()
                    || !second.startsWith(expected, start)
                    || end < one.length && one[end] != other[end]) {
                return false;
            }
            start = end + 1;
        }
        return true;
    }

    /** Up to the next quotation mark. */
    private static String value(String text, int start) {
        int end = text.indexOf('"', start);
        return text.substring(start, end < 0 ? text.length() : end);
    }
}
