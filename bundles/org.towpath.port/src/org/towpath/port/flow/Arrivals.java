package org.towpath.port.flow;

import java.time.Month;
import java.util.EnumMap;
import java.util.Locale;
import java.util.Map;
import org.towpath.analysis.NoSolutionException;
import org.towpath.model.Field;
import org.towpath.model.port.Terminal;

/** Reads a terminal's monthly arrivals. */
public final class Arrivals {
    private Arrivals() {}

    /**
     * The mean number of vessels in each month in which the river is open.
     *
     * @throws NoSolutionException if none arrive
     */
    public static Map<Month, Double> of(Terminal terminal, double payload) {
        Map<Month, Double> calls = new EnumMap<>(Month.class);
        for (Month month : Month.values()) {
            if (Field.named(terminal.eClass(), month.name().toLowerCase(Locale.ROOT))
                            .orElseThrow()
                            .get(terminal)
                    instanceof Double count) {
                calls.put(month, count);
            }
        }
        double total = calls.values().stream().mapToDouble(Double::doubleValue).sum();
        if (total == 0) {
            throw new NoSolutionException(
                    "No vessel arrives in any month, so there is nothing to size. Enter the monthly arrivals.");
        }
        if (terminal.getYearlyCargo() != null) {
            calls.replaceAll((month, count) -> count / total * terminal.getYearlyCargo() / payload);
        }
        return calls;
    }

    public static String name(Month month) {
        return month.name().charAt(0) + month.name().substring(1).toLowerCase(Locale.ROOT);
    }

    public static String shortName(Month month) {
        return name(month).substring(0, 3);
    }
}
