package org.towpath.waterway.formulas;

import java.util.List;

/**
 * A fleet average with part loads (Čakširan, 2014).
 *
 * @param energy MJ/tkm
 */
public record TransportMode(String name, Way way, double energy, boolean electric) {
    /** Of diesel, combustion only, g/MJ (Sustainable Energy Authority of Ireland). */
    public static final double DIESEL_CO2 = 73.3;
    /** Of diesel, MJ/L. */
    public static final double DIESEL_ENERGY = 43.308 * 0.8306;

    public static final double TRUCK_PAYLOAD = 25;
    public static final double WAGON_PAYLOAD = 40;
    /** Of a 25 t truck in medium motorway traffic, L/km. */
    public static final double TRUCK_FUEL = 0.308;

    public static final List<TransportMode> AVERAGES = List.of(
            new TransportMode("Ship, international, 1,250 t", Way.WATER, 0.43, false),
                    new TransportMode("Ship, national, 700 t", Way.WATER, 0.48, false),
            new TransportMode("Truck, 7.3 t", Way.ROAD, 4.06, false),
                    new TransportMode("Truck and trailer, 25 t", Way.ROAD, 1.40, false),
            new TransportMode("Diesel train, 650 t", Way.RAIL, 0.73, false),
                    new TransportMode("Electric train, 1,000 t", Way.RAIL, 0.59, true));
    /** The like-for-like rival of a laden ship. */
    public static final TransportMode FULL_TRUCK =
            new TransportMode("Full truck, 25 t", Way.ROAD, TRUCK_FUEL * DIESEL_ENERGY / TRUCK_PAYLOAD, false);

    /** What it travels on. */
    public enum Way {
        WATER,
        ROAD,
        RAIL
    }
}
