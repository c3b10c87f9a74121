package org.towpath.port.formulas;

import java.util.Collections;
import java.util.List;

/**
 * The vessels that call at a terminal.
 *
 * @param months the mean number in each month of the season
 * @param calendar the same for all twelve months, with 0 where the river is closed
 * @param payload of one vessel, t
 */
public record Traffic(List<Double> months, List<Double> calendar, double payload, Erlang regularity) {
    public static final int DAYS_A_MONTH = 30;

    public int season() {
        return months.size();
    }

    public double yearlyCalls() {
        return months.stream().mapToDouble(Double::doubleValue).sum();
    }

    /** λ, vessels a month. */
    public double rate() {
        return yearlyCalls() / season();
    }

    public double peakRate() {
        return Collections.max(months);
    }

    public double yearlyCargo() {
        return yearlyCalls() * payload;
    }

    /** The vessels expected from the start of a year until a time in months, which may lie in any other year. */
    public double arrived(double time) {
        double years = Math.floor(time / calendar.size());
        double since = time - calendar.size() * years;
        double sum = 0;
        for (int month = 0; month < calendar.size(); month++) {
            sum += calendar.get(month) * (years + Math.max(0, Math.min(1, since - month)));
        }
        return sum;
    }

    /** The ship-days lost in a year to a queue that has this mean length all season. */
    public double shipDays(double queueLength) {
        return DAYS_A_MONTH * season() * queueLength;
    }
}
