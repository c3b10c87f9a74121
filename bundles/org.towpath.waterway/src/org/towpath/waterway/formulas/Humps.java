package org.towpath.waterway.formulas;

import java.util.OptionalDouble;
import org.hipparchus.analysis.UnivariateFunction;
import org.hipparchus.analysis.solvers.BrentSolver;

/** Finds the smaller root of a function with one hump, as the momentum balance has. */
public final class Humps {
    private static final int MOST_EVALUATIONS = 1000;
    private static final int SECTIONS = 40;
    private static final double GOLDEN = (Math.sqrt(5) - 1) / 2;

    private Humps() {}

    /** The smaller root of a function that is negative at 0 and has one hump before {@code end}; none if the hump stays below 0. */
    public static OptionalDouble beforeHump(UnivariateFunction function, double end) {
        OptionalDouble beyond = positivePoint(function, end);
        return beyond.isPresent()
                ? OptionalDouble.of(
                        new BrentSolver(1e-12, 1e-15, 0).solve(MOST_EVALUATIONS, function, 0, beyond.getAsDouble()))
                : beyond;
    }

    /** Climbs such a hump by golden sections until it is above 0. Unlike a scan, this cannot step over a narrow top. */
    static OptionalDouble positivePoint(UnivariateFunction function, double end) {
        double low = 0;
        double high = end;
        double left = (1 - GOLDEN) * end;
        double right = GOLDEN * end;
        double atLeft = function.value(left);
        double atRight = function.value(right);
        for (int i = 0; i < SECTIONS; i++) {
            if (atLeft > 0 || atRight > 0) {
                return OptionalDouble.of(atLeft > 0 ? left : right);
            }
            if (atLeft < atRight) {
                low = left;
                left = right;
                atLeft = atRight;
                right = low + GOLDEN * (high - low);
                atRight = function.value(right);
            } else {
                high = right;
                right = left;
                atRight = atLeft;
                left = high - GOLDEN * (high - low);
                atLeft = function.value(left);
            }
        }
        return OptionalDouble.empty();
    }
}
