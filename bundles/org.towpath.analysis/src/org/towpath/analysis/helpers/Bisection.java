package org.towpath.analysis.helpers;

import java.util.function.DoublePredicate;
import java.util.function.IntPredicate;

/** Finds where a condition changes, for the cases that have no smooth function to give to a root solver. */
public final class Bisection {
    /** These leave 10⁻¹² of the interval. */
    private static final int HALVINGS = 40;

    private Bisection() {}

    /** The last number at which a condition holds on the way from {@code good} towards {@code bad}. Neither end is tried. */
    public static double lastHolding(DoublePredicate condition, double good, double bad) {
        return lastHolding(condition, good, bad, HALVINGS);
    }

    public static double lastHolding(DoublePredicate condition, double good, double bad, int halvings) {
        double holds = good;
        double fails = bad;
        for (int i = 0; i < halvings; i++) {
            double middle = (holds + fails) / 2;
            if (condition.test(middle)) {
                holds = middle;
            } else {
                fails = middle;
            }
        }
        return holds;
    }

    /** The least count, from a start, that passes a test which some count passes and every larger one passes too. */
    public static int least(int start, IntPredicate passes) {
        int failing = start - 1;
        int stride = 1;
        while (!passes.test(failing + stride)) {
            failing += stride;
            stride *= 2;
        }
        int passing = failing + stride;
        while (passing - failing > 1) {
            int middle = (passing + failing) / 2;
            if (passes.test(middle)) {
                passing = middle;
            } else {
                failing = middle;
            }
        }
        return passing;
    }
}
