package org.towpath.docs.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import java.math.BigDecimal;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.towpath.model.Numbers;

/**
 * A line of a reference file: {@code ADDRESS | UNIT | NUMBERS | TOLERANCE}. The address is a value's key, or
 * {@code table[ROW; ROW].column} with a number for each row. A row is named by its first cells, joined by "/".
 */
record Reference(String address, String unit, List<BigDecimal> expected, Tolerance tolerance, Origin origin) {
    private static final Pattern CELLS = Pattern.compile("(\\w+)\\[(.+)]\\.(\\w+)");

    /** Where an expected number comes from. */
    enum Origin {
        /** It stands in the source, as a result or a measurement. */
        PRINTED,
        /** It was worked out from the source's formulas or a closed form, apart from Towpath's code. */
        RECOMPUTED,
        /** Another program gave it. */
        PEER
    }

    static Reference parse(String line, Origin origin) {
        String[] parts = line.strip().split("\\s*\\|\\s*");
        assertEquals(4, parts.length, line);
        return new Reference(
                parts[0],
                parts[1],
                Stream.of(parts[2].split(" +")).map(BigDecimal::new).toList(),
                new Tolerance(parts[3]),
                origin);
    }

    /** The numbers at this address in a result as {@code run --format json} prints it, which must be in this unit. */
    List<Double> read(JsonObject result) {
        Matcher cells = CELLS.matcher(address);
        if (!cells.matches()) {
            JsonObject value = member(result.getAsJsonObject("values"), address).getAsJsonObject();
            assertEquals(unit, value.get("unit").getAsString(), address);
            return List.of(value.get("value").getAsDouble());
        }
        JsonObject table =
                member(result.getAsJsonObject("tables"), cells.group(1)).getAsJsonObject();
        String column = cells.group(3);
        assertEquals(unit, member(table.getAsJsonObject("units"), column).getAsString(), address);
        return Stream.of(cells.group(2).split("; "))
                .map(name -> row(table, name).get(column).getAsDouble())
                .toList();
    }

    boolean admits(List<Double> actual) {
        return actual.size() == expected.size()
                && IntStream.range(0, actual.size())
                        .allMatch(i -> tolerance.admits(expected.get(i).doubleValue(), actual.get(i)));
    }

    String expectedText() {
        return expected.stream().map(BigDecimal::toPlainString).collect(Collectors.joining(", "));
    }

    /** With one decimal more than the reference, unless that decimal is 0. */
    String textOf(List<Double> actual) {
        return IntStream.range(0, actual.size())
                .mapToObj(i -> Numbers.fixed(
                                actual.get(i), Math.max(0, expected.get(i).scale()) + 1)
                        .replaceFirst("\\.?0$", ""))
                .collect(Collectors.joining(", "));
    }

    private JsonObject row(JsonObject table, String name) {
        List<JsonObject> rows = table.getAsJsonArray("rows").asList().stream()
                .map(JsonElement::getAsJsonObject)
                .filter(row -> path(row).startsWith(name + "/"))
                .toList();
        assertEquals(1, rows.size(), address + ": rows named " + name);
        return rows.get(0);
    }

    private static String path(JsonObject row) {
        return row.asMap().values().stream()
                .map(cell -> cell.isJsonNull() ? "" : cell.getAsString().replaceFirst("\\.0$", ""))
                .collect(Collectors.joining("/", "", "/"));
    }

    private JsonElement member(JsonObject object, String key) {
        assertTrue(object.has(key), () -> address + ": there is no " + key + " among " + object.keySet());
        return object.get(key);
    }
}
