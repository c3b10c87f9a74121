package org.towpath.mooring.formulas.catenary;

/** Adds up stretches that hang freely under one horizontal force: how far they reach, and how they give. */
final class Hanging {
    private static final double SERIES_BELOW = 0.03;

    double reach;
    private double alongAlong;
    private double alongUp;
    private double upUp;
    private double stretch;

    /** asinh(x) / x, which stays exact as the weight goes to zero. */
    static double asinhRatio(double x) {
        double size = Math.abs(x);
        double square = x * x;
        if (size < SERIES_BELOW) {
            return 1 - square * (1.0 / 6 - square * (3.0 / 40 - square * (15.0 / 336 - square * 105 / 3456)));
        }
        return Math.log(size + Math.sqrt(1 + square)) / size;
    }

    /** The height gained between the vertical forces at a stretch's lower and upper ends. */
    static double rise(double horizontal, double lower, double upper, double length, double stiffness) {
        double square = horizontal * horizontal;
        double tensions = Math.sqrt(square + lower * lower) + Math.sqrt(square + upper * upper);
        return length * (lower + upper) * (1 / tensions + 0.5 / stiffness);
    }

    void clear() {
        reach = 0;
        alongAlong = 0;
        alongUp = 0;
        upUp = 0;
        stretch = 0;
    }

    void add(double horizontal, double lower, double upper, double length, double stiffness) {
        if (length <= 0) {
            return;
        }
        double square = horizontal * horizontal;
        double below = Math.sqrt(square + lower * lower);
        double above = Math.sqrt(square + upper * upper);
        double weight = (upper - lower) / length;
        // The sinh of the difference of the two asinh terms, over the weight, in the form that does not cancel.
        double spread;
        if (lower * upper > 0) {
            spread = length * (lower + upper) / (upper * below + lower * above);
        } else {
            spread = weight == 0 ? length / horizontal : (upper * below - lower * above) / (square * weight);
        }
        double overTension = spread * asinhRatio(weight * spread);
        double turning = square * spread / (below * above);
        double elastic = length / stiffness;
        reach += horizontal * (overTension + elastic);
        alongAlong += overTension - turning + elastic;
        alongUp -= horizontal * length * (lower + upper) / (below * above * (below + above));
        upUp += turning + elastic;
        stretch += elastic;
    }

    /** dV/dH while the height stays the same. */
    double lift() {
        return upUp == 0 ? 0 : -alongUp / upUp;
    }

    /** dx/dH while the height stays the same. Rounding must not take it below the line's own stretch. */
    double flexibility() {
        return Math.max(stretch, alongAlong + alongUp * lift());
    }
}
