package org.towpath.exchange.table;

import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.towpath.model.BadInputException;

/**
 * What the user has said of a table's columns.
 *
 * @param columns by index: what each holds, and its unit if that is given too; no name leaves the column out
 * @param unit of the columns that name none, as far as it fits them; may be empty
 */
public record Mapping(Map<Integer, Heading> columns, String unit) {
    public static final Mapping NONE = new Mapping(Map.of(), "");

    private static final Pattern WITH_UNIT = Pattern.compile("(.+?)\\s*[(\\[](.+)[)\\]]");

    /** @param chosen headings or column letters, each with text such as "depth" or "depth (ft)" */
    public static Mapping of(RawTable table, Map<String, String> chosen, String unit) {
        if (!unit.isEmpty() && !Units.isUnit(unit)) {
            throw new BadInputException("there is no unit \"" + unit + "\"; try m, cm, ft or usft");
        }
        Map<Integer, Heading> columns = new TreeMap<>();
        chosen.forEach((heading, wanted) -> {
            Matcher parts = WITH_UNIT.matcher(wanted.strip());
            columns.put(
                    table.indexOf(heading),
                    parts.matches()
                            ? new Heading(parts.group(1), parts.group(2).strip())
                            : new Heading(wanted.strip(), ""));
        });
        return new Mapping(columns, unit);
    }

    /** The unit that the user has given this very column; empty if none. */
    public String unitOf(int column) {
        return columns.containsKey(column) ? columns.get(column).unit() : "";
    }

    /** A column's own unit, or else the one for all that have none. */
    public String orCommon(String own, String wanted) {
        return own.isEmpty() && Units.converts(unit, wanted) ? unit : own;
    }
}
