package org.towpath.port.formulas;

import java.util.List;

/**
 * What one replication measured. Times are in hours; shares and occupancies are fractions of the whole year.
 *
 * @param meanWait for a berth
 * @param meanBlocked at the berth, for room in the store
 * @param overflow the share of the time for which the queue is longer than the anchorage
 * @param meanStock t, with the room that is kept for vessels being unloaded
 * @param monthlyWait the mean of both waits together, by the month of arrival
 * @param monthlyArrivals in each month of the first few years
 */
public record TrafficRecord(
        long vessels,
        double meanWait,
        double longWait,
        double shareWaiting,
        double meanBlocked,
        double meanStay,
        double meanQueue,
        double overflow,
        double berthOccupancy,
        double craneOccupancy,
        double meanStock,
        double trackOccupancy,
        List<Double> monthlyWait,
        List<Integer> monthlyArrivals) {
    /** The percentile that {@link #longWait} is. */
    public static final int LONG_WAIT_PERCENTILE = 95;
}
