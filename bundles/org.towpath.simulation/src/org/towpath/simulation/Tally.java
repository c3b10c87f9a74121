package org.towpath.simulation;

import java.util.Arrays;

/** Statistics of observations that are not negative, in fixed memory. Percentiles come from a logarithmic histogram and are within 0.8 % for values from 1e-6 to 1e12; anything smaller counts as 0. */
public final class Tally {
    private static final int BINS_PER_OCTAVE_BITS = 7;
    private static final int SHIFT = 52 - BINS_PER_OCTAVE_BITS;
    private static final long FIRST_BIN = Double.doubleToLongBits(0x1p-20) >> SHIFT;
    private final long[] bins = new long[60 << BINS_PER_OCTAVE_BITS];
    private long zeros;
    private long count;
    private double mean;

    private double min = Double.POSITIVE_INFINITY;
    private double max;

    public void add(double value) {
        if (!Double.isFinite(value) || value < 0) {
            throw new IllegalArgumentException("Cannot tally " + value);
        }
        count++;
        mean += (value - mean) / count;
        min = Math.min(min, value);
        max = Math.max(max, value);
        long bin = (Double.doubleToRawLongBits(Math.abs(value)) >> SHIFT) - FIRST_BIN;
        if (bin < 0) {
            zeros++;
        } else {
            bins[(int) Math.min(bin, bins.length - 1)]++;
        }
    }

    /** Takes in all the observations of another tally. */
    public void addAll(Tally other) {
        if (other.count == 0) {
            return;
        }
        mean += (other.mean - mean) * other.count / (count + other.count);
        count += other.count;
        zeros += other.zeros;
        min = Math.min(min, other.min);
        max = Math.max(max, other.max);
        Arrays.setAll(bins, i -> bins[i] + other.bins[i]);
    }

    public long count() {
        return count;
    }

    /** 0 with no observations, as are all the other statistics. */
    public double mean() {
        return mean;
    }

    /** The share of observations that are more than 0, such as the ships that had to wait. */
    public double sharePositive() {
        return count == 0 ? 0 : 1 - (double) zeros / count;
    }

    /** The value that this percentage of the observations does not exceed. */
    public double percentile(double percent) {
        double rank = percent / 100 * count - zeros;
        if (rank <= 0) {
            return zeros > 0 || count == 0 ? 0 : min;
        }
        for (int i = 0; i < bins.length; i++) {
            if (rank <= bins[i]) {
                double value = edge(i) + (edge(i + 1) - edge(i)) * rank / bins[i];
                return Math.max(min, Math.min(max, value));
            }
            rank -= bins[i];
        }
        return max;
    }

    private static double edge(int bin) {
        return Double.longBitsToDouble((FIRST_BIN + bin) << SHIFT);
    }
}
