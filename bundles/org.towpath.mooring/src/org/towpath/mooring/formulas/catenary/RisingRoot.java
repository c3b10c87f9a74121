package org.towpath.mooring.formulas.catenary;

import org.towpath.analysis.NoSolutionException;

/** Newton's method for the positive root of a rising function, kept inside a bracket. The caller evaluates, so nothing is allocated. */
public final class RisingRoot {
    /** Of the last step; the error after it is about the square of this. */
    private static final double TOLERANCE = 1e-7;

    private static final int TRUSTED_STEPS = 12;
    private static final int MOST_STEPS = 1000;
    private static final double LEAP = 16;

    private double low;
    private double high;
    private int steps;
    private boolean settled;

    /** The upper bound may be infinite. */
    public void start(double lower, double upper) {
        low = lower;
        high = upper;
        steps = 0;
        settled = false;
    }

    public boolean isSettled() {
        return settled;
    }

    /**
     * The next trial, or the root once settled.
     *
     * @param noise a value this small is zero as far as rounding can tell
     */
    public double next(double at, double value, double slope, double noise) {
        if (Math.abs(value) <= noise) {
            settled = true;
            return at;
        }
        if (++steps > MOST_STEPS || Double.isNaN(value)) {
            throw new NoSolutionException("The line's equations cannot be solved for figures this extreme.");
        }
        if (value < 0) {
            low = at;
        } else {
            high = at;
        }
        double newton = at - value / slope;
        if (newton >= low && newton <= high && newton > 0 && (steps <= TRUSTED_STEPS || steps % 2 == 0)) {
            settled = Math.abs(newton - at) <= TOLERANCE * at;
            return newton;
        }
        settled = high - low <= 1e-15 * at;
        if (low == 0) {
            return high / LEAP;
        }
        return high == Double.POSITIVE_INFINITY ? low * LEAP : Math.sqrt(low) * Math.sqrt(high);
    }
}
