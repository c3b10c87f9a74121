package org.towpath.port.formulas;

import java.util.List;
import java.util.Optional;

/**
 * A terminal as the simulation sees it. Times are in hours and masses in t.
 *
 * @param arrivals the mean number of vessels in each of the twelve months
 * @param years that are measured, after one of warming up
 */
public record Scenario(
        List<Double> arrivals,
        Erlang regularity,
        Shifts shifts,
        Berthing berthing,
        Optional<Yard> yard,
        int years,
        long seed) {
    /**
     * The water side.
     *
     * @param unloading the mean working time that a berth's cranes take over a vessel
     */
    public record Berthing(int berths, double mooring, double unloading, double anchoragePlaces) {}

    /**
     * The land side.
     *
     * @param capacity at least one payload
     * @param tracks with none, cargo leaves as soon as its dwell time is over
     * @param loadingRate t/h
     */
    public record Yard(
            double payload,
            double capacity,
            double dwell,
            int tracks,
            double trainLoad,
            double loadingRate,
            double shunting) {}

    /** The same traffic with stores that never hold up the quay. */
    public Scenario withoutYard() {
        return new Scenario(arrivals, regularity, shifts, berthing, Optional.empty(), years, seed);
    }

    /** About how many vessels and trains one replication handles. */
    public double movements() {
        double trains = yard.filter(land -> land.tracks() > 0)
                .map(land -> Math.ceil(land.payload() / land.trainLoad()))
                .orElse(0.0);
        return (years + 1)
                * (12 + arrivals.stream().mapToDouble(Double::doubleValue).sum() * (1 + trains));
    }
}
