package org.towpath.port.formulas;

import org.hipparchus.special.Gamma;
import org.towpath.analysis.helpers.Bisection;
import org.towpath.analysis.helpers.MarkovQueue;

/**
 * The vessels that wait for room in store, through the seasons. With room for K shiploads, each held for a fixed time,
 * the mean number waiting is Σ E[max(0, N_k − k·K)] / k over k ≥ 1, where N_k is the Poisson number that arrived in the
 * last k holding times. For even traffic that is the exact M/D/K queue. With seasons it is Towpath's own estimate,
 * which the tests hold against the simulation.
 *
 * @param held how long a shipload takes up its room, months
 */
public record StoreQueue(Traffic traffic, double held) {
    private static final int MONTHS = 12;
    private static final int SAMPLES = 4 * MONTHS;

    /** Standard deviations, beyond which nothing waits. */
    private static final double FAR = 6;

    /** Above this mean a Poisson count has the shape that it has here, and only its spread grows. */
    private static final double MANY = 200;

    private static final double NEGLIGIBLE = 1e-10;

    /** From this many terms on, the sum is taken in strides that grow with k. */
    private static final int STRIDING = 20;

    /** The mean wait of the year's vessels, h; infinite if a year's cargo cannot pass through in a year. */
    public double meanWait(int shiploads) {
        if (shiploads <= yearStock()) {
            return Double.POSITIVE_INFINITY;
        }
        double waiting = 0;
        for (int sample = 0; sample < SAMPLES; sample++) {
            waiting += waitingAt((sample + 0.5) * MONTHS / SAMPLES, shiploads) / SAMPLES;
        }
        return waiting * Shifts.YEAR / traffic.yearlyCalls();
    }

    /** The fewest shiploads of room that keep the mean wait within a limit in h. */
    public int leastWithin(double limit) {
        return Bisection.least(
                MarkovQueue.leastStable(yearStock(), "shiploads of storage"), room -> meanWait(room) <= limit);
    }

    private double yearStock() {
        return traffic.yearlyCalls() * held / MONTHS;
    }

    private double waitingAt(double time, int shiploads) {
        double arrived = traffic.arrived(time);
        double peak = traffic.peakRate() * held;
        double sum = 0;
        double stride;
        for (double k = 1; ; k += stride) {
            // No span brings more than peak months would, nor a year's calls more than the mean.
            double most = Math.min(k * peak, k * yearStock() + traffic.yearlyCalls());
            if (k * shiploads - most > FAR * (1 + Math.sqrt(most))) {
                return sum;
            }
            stride = Math.ceil(k / STRIDING);
            sum += stride / k * excess(arrived - traffic.arrived(time - k * held), k * shiploads);
        }
    }

    /** E[max(0, N − room)] for a Poisson count N. */
    private static double excess(double mean, double room) {
        double spread = Math.sqrt(mean);
        if (mean <= 0 || room - mean > FAR * (1 + spread)) {
            return 0;
        }
        if (mean - room > FAR * spread) {
            return mean - room;
        }
        if (mean > MANY) {
            double scale = spread / Math.sqrt(MANY);
            return scale * excess(MANY, MANY + (room - mean) / scale);
        }
        // Over the tail that leads away from the mean, so that the chances only fall.
        boolean above = room >= mean;
        double chance = Math.exp(room * Math.log(mean) - mean - Gamma.logGamma(room + 1));
        double tail = 0;
        for (int beyond = 1; chance > NEGLIGIBLE; beyond++) {
            chance *= above ? mean / (room + beyond) : (room - beyond + 1) / mean;
            tail += beyond * chance;
        }
        return tail + Math.max(0, mean - room);
    }
}
