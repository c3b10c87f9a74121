package org.towpath.waterway.formulas;

import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;

/** Grams per kWh of work by an engine's age, with no correction for part load (TNO 2019, as used in OpenTNSim). */
public record EngineEmissions(double carbonDioxide, double particles, double nitrogenOxides) {
    private static final int STAGE_V = 2020;
    private static final double LARGE_ENGINE = 300;
    private static final NavigableMap<Integer, EngineEmissions> FROM_YEAR = new TreeMap<>(Map.of(
            0,
            new EngineEmissions(756, 0.6, 10.8),
            1975,
            new EngineEmissions(730, 0.6, 10.6),
            1980,
            new EngineEmissions(714, 0.6, 10.4),
            1985,
            new EngineEmissions(698, 0.5, 10.1),
            1990,
            new EngineEmissions(698, 0.4, 10.1),
            1995,
            new EngineEmissions(650, 0.3, 9.4),
            2003,
            new EngineEmissions(635, 0.3, 9.2),
            2008,
            new EngineEmissions(635, 0.2, 7.0),
            STAGE_V,
            new EngineEmissions(603, 0.015, 2.4)));

    /** @param power installed, kW */
    public static EngineEmissions of(int year, double power) {
        return year >= STAGE_V && power < LARGE_ENGINE
                ? new EngineEmissions(650, 0.1, 2.9)
                : FROM_YEAR.floorEntry(year).getValue();
    }
}
