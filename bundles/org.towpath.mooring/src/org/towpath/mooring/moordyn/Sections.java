package org.towpath.mooring.moordyn;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Splits a MoorDyn file into the rows of its sections. */
final class Sections {
    /** With the words that start it. The first that matches wins. */
    enum Kind {
        TYPES("LINE TYPES", "LINE DICTIONARY"),
        RODS("RODS", "ROD LIST", "ROD PROPERTIES"),
        BODIES("BODIES", "BODY LIST", "BODY PROPERTIES"),
        POINTS("POINTS", "POINT LIST", "POINT PROPERTIES", "CONNECTION PROPERTIES", "NODE PROPERTIES"),
        LINES("LINES", "LINE LIST", "LINE PROPERTIES"),
        LOADS("EXTERNAL LOADS"),
        OPTIONS("OPTIONS");

        private final Pattern words;

        Kind(String... keywords) {
            words = Pattern.compile(
                    "\\b(" + String.join("|", keywords).replace(" ", "\\s+") + ")\\b", Pattern.CASE_INSENSITIVE);
        }
    }

    private static final Pattern COUNT = Pattern.compile("(?i)n(types|connects|connections|nodes|points|lines)");
    private static final Pattern COMMENT = Pattern.compile("(^|\\s)(#|!|//|%).*");
    private static final int HEADING_ROWS = 2;
    private static final String VERSION_1 =
            "this is a MoorDyn version 1 file, whose columns are in another order; only version 2 can be read";

    private final Map<Kind, List<DataRow>> rows = new EnumMap<>(Kind.class);
    private final Set<String> unread = new LinkedHashSet<>();
    private String unknown = "";
    private Kind current;
    private int headings;

    Sections(String text, String file) {
        List<String> lines = text.replace("\uFEFF", "").lines().toList();
        for (int i = 0; i < lines.size(); i++) {
            String line = lines.get(i);
            if (line.contains("---") && !line.strip().matches("(#|!|//|%)(?!\\W*$).*")) {
                current = Stream.of(Kind.values())
                        .filter(kind -> kind.words.matcher(line).find())
                        .findFirst()
                        .orElse(null);
                headings = current == Kind.OPTIONS ? 0 : HEADING_ROWS;
                // What stands before the first table is the title.
                unknown = rows.isEmpty() ? "" : line.replace("-", "").strip();
            } else if (current == null) {
                if (!unknown.isEmpty() && !line.isBlank()) {
                    unread.add(unknown);
                }
            } else {
                take(new DataRow(
                        file,
                        i + 1,
                        Stream.of(COMMENT.matcher(line).replaceFirst("").split("\\s+"))
                                .map(field -> field.replaceAll("^,+|,+$", ""))
                                .flatMap(Sections::splitAtCommas)
                                .filter(field -> !field.isEmpty())
                                .toList()));
            }
        }
    }

    List<DataRow> of(Kind kind) {
        return rows.getOrDefault(kind, List.of());
    }

    /** The headings of the sections that are of no known kind and not empty. */
    Set<String> unread() {
        return unread;
    }

    /** The rows by their first field. */
    Map<String, DataRow> byId(Kind kind, String what) {
        Map<String, DataRow> found = new LinkedHashMap<>();
        for (DataRow row : of(kind)) {
            DataRow earlier = found.put(row.key(0, "id"), row);
            if (earlier != null) {
                throw row.fault(what + " " + row.fields().get(0) + " is already defined in line " + earlier.line());
            }
        }
        return found;
    }

    /** One comma between digits may be a decimal comma, so that is left to be refused. */
    private static Stream<String> splitAtCommas(String field) {
        return field.matches("[+-]?\\d+,\\d+([eE][+-]?\\d+)?") ? Stream.of(field) : Stream.of(field.split(","));
    }

    private void take(DataRow row) {
        List<String> fields = row.fields();
        if (fields.isEmpty()) {
            return;
        }
        if (fields.size() > 1 && COUNT.matcher(fields.get(1)).matches()) {
            throw row.fault(VERSION_1);
        }
        // Headings are told by having no number, so a table that lacks them loses no row.
        if (headings > 0 && fields.stream().noneMatch(DataRow::isNumber)) {
            headings--;
            if (current == Kind.LINES
                    && fields.size() > 2
                    && fields.get(2).toLowerCase(Locale.ROOT).startsWith("unstr")) {
                throw row.fault(VERSION_1);
            }
            return;
        }
        headings = 0;
        rows.computeIfAbsent(current, kind -> new ArrayList<>()).add(row);
    }
}
