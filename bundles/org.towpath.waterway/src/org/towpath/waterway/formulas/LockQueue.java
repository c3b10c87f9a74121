package org.towpath.waterway.formulas;

import org.towpath.analysis.helpers.Bisection;
import org.towpath.analysis.helpers.MarkovQueue;

/**
 * Equal chambers that each pass one vessel at a time, with random arrivals. Times are in any one unit. With one chamber, or a variation of 1, the mean wait is exact; otherwise it is Allen and Cunneen's approximation.
 *
 * @param variation the coefficient of variation of the lockage time
 */
public record LockQueue(int chambers, double lockageTime, double variation) {
    /** The chance that a vessel finds every chamber busy (Erlang C), for a utilisation below 1. */
    public double chanceOfWaiting(double utilisation) {
        return MarkovQueue.of(utilisation * chambers, chambers)
                .map(MarkovQueue::waits)
                .orElse(1.0);
    }

    public double meanWait(double utilisation) {
        return chanceOfWaiting(utilisation)
                / (chambers * (1 - utilisation))
                * (1 + variation * variation)
                / 2
                * lockageTime;
    }

    /** The same queue, when a vessel takes a random number of lockages with this mean and mean square. */
    public LockQueue repeated(double mean, double meanSquare) {
        double spread = (1 + variation * variation) * meanSquare / (mean * mean) - 1;
        return meanSquare < 1 + 1e-9
                ? this
                : new LockQueue(chambers, mean * lockageTime, Math.sqrt(Math.max(0, spread)));
    }

    public double utilisationAt(double meanWait) {
        return Bisection.lastHolding(utilisation -> meanWait(utilisation) <= meanWait, 0, 1);
    }
}
