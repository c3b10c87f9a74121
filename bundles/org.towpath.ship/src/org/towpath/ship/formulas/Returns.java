package org.towpath.ship.formulas;

import java.util.Arrays;
import org.towpath.analysis.helpers.Bisection;

/** Present value and internal rates of return of yearly cash flows, the first at year 0. Rates are fractions. */
public final class Returns {
    /** The discount factor 1 / (1 + i) is sought up to this, which is a rate of −99.9 %. */
    private static final double GREATEST_FACTOR = 1000;

    /** These leave the factor within 10⁻¹³, so that designs on a flat optimum are ranked by their rates and not by rounding. */
    private static final int HALVINGS = 54;

    private Returns() {}

    public static double presentValue(double rate, double... flows) {
        return polynomial(flows, 1 / (1 + rate));
    }

    /** Every rate at which the present value changes sign, lowest first. There may be none, or several. */
    public static double[] rates(double... flows) {
        double[] factors = roots(flows);
        double[] rates = new double[factors.length];
        Arrays.setAll(rates, i -> 1 / factors[factors.length - 1 - i] - 1);
        return rates;
    }

    /**
     * The positive roots of a polynomial, by bisection. One change of sign among the coefficients means one root
     * (Descartes). With more, the roots of the derivative part those of the polynomial (Rolle), so none is missed.
     */
    private static double[] roots(double... coefficients) {
        int changes = 0;
        double first = 0;
        double last = 0;
        for (double coefficient : coefficients) {
            if (coefficient != 0) {
                changes += last != 0 && last > 0 != coefficient > 0 ? 1 : 0;
                first = first == 0 ? coefficient : first;
                last = coefficient;
            }
        }
        if (changes == 0) {
            return new double[0];
        }
        double[] turns = changes == 1 ? new double[0] : roots(derivative(coefficients));
        double[] found = new double[turns.length + 1];
        int count = 0;
        double low = 0;
        boolean positive = first > 0;
        for (int i = 0; i <= turns.length; i++) {
            double high = i < turns.length ? turns[i] : GREATEST_FACTOR;
            if (polynomial(coefficients, high) > 0 != positive) {
                found[count] = bisect(coefficients, low, high, positive);
                count++;
                positive = !positive;
            }
            low = high;
        }
        return Arrays.copyOf(found, count);
    }

    private static double bisect(double[] coefficients, double from, double to, boolean positiveAtFrom) {
        return Bisection.lastHolding(x -> polynomial(coefficients, x) > 0 == positiveAtFrom, from, to, HALVINGS);
    }

    private static double[] derivative(double... coefficients) {
        double[] slopes = new double[coefficients.length - 1];
        Arrays.setAll(slopes, i -> (i + 1) * coefficients[i + 1]);
        return slopes;
    }

    private static double polynomial(double[] coefficients, double x) {
        double sum = 0;
        for (int i = coefficients.length - 1; i >= 0; i--) {
            sum = sum * x + coefficients[i];
        }
        return sum;
    }
}
