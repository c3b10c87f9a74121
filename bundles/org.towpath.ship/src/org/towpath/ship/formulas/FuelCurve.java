package org.towpath.ship.formulas;

/** Specific fuel use in g/kWh as a parabola in the power, a + b P + c P², with P in kW (Benić and Lovrić 1995). */
public record FuelCurve(double a, double b, double c) {
    /** Through the values at 50, 80 and 100 % of a power. */
    public static FuelCurve through(double power, double half, double eighty, double full) {
        double lower = (eighty - half) / 0.3;
        double bend = ((full - eighty) / 0.2 - lower) / 0.5;
        double slope = lower - 1.3 * bend;
        return new FuelCurve(half - 0.5 * slope - 0.25 * bend, slope / power, bend / (power * power));
    }

    public double at(double power) {
        return a + power * (b + power * c);
    }

    /** The least value between two powers. */
    public double least(double from, double to) {
        double ends = Math.min(at(from), at(to));
        return c > 0 ? Math.min(ends, at(Math.max(from, Math.min(to, -b / (2 * c))))) : ends;
    }

    /** Whether the fuel burnt in a day is convex in the ship's speed between two powers. The profit then has one peak. */
    public boolean isConvex(double from, double to) {
        return new FuelCurve(6 * a, 30 * b, 72 * c).least(from, to) > 0;
    }
}
