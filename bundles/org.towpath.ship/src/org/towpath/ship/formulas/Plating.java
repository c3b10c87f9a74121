package org.towpath.ship.formulas;

/**
 * Net rule thicknesses in mm (Čakširan 2014, corrected). Sides are in metres, pressures in kN/m², stresses in N/mm²,
 * and k is the material factor.
 */
public final class Plating {
    /** The terms of the least thickness, t₁ = a + b L √k + 3.6 s. */
    public record Least(double constant, double perLength) {
        public static final Least BOTTOM = new Least(1.85, 0.03);
        public static final Least SIDE = new Least(1.68, 0.025);
        public static final Least DECK = new Least(2, 0.02);

        /** The greater of a bulkhead's two formulas. */
        public static Least bulkhead(double length, double k) {
            Least one = new Least(2, 0.0032);
            Least other = new Least(0, 0.026);
            return one.thickness(length, k, 0) >= other.thickness(length, k, 0) ? one : other;
        }

        public double thickness(double length, double k, double shortSide) {
            return constant + perLength * length * Math.sqrt(k) + 3.6 * shortSide;
        }
    }

    private Plating() {}

    /** C_a. */
    public static double aspectFactor(double shortSide, double longSide) {
        double ratio = shortSide / longSide;
        return Math.min(1.21 * Math.sqrt(1 + 0.33 * ratio * ratio) - 0.69 * ratio, 1);
    }

    /** C_r. */
    public static double curvatureFactor(double shortSide, double radius) {
        return Math.max(1 - 0.5 * shortSide / radius, 0.75);
    }

    /** λ, the share of the plate's strength that the hull girder stress leaves. It must be positive. */
    public static double reserve(double stress, double k) {
        return 1 - 0.89 * stress * k / 235;
    }

    /** t₂ of a bottom, a side or a deck; {@code shape} is C_a C_r. */
    public static double shell(double shape, double shortSide, double k, double pressure, double stress) {
        return 1.24 * shape * shortSide * Math.sqrt(k * pressure / reserve(stress, k));
    }

    /** t₂ of a bulkhead. */
    public static double bulkhead(double shape, double shortSide, double k, double pressure) {
        return shape * shortSide * Math.sqrt(k * pressure);
    }

    /** With the corrosion additions, to the nearest half millimetre. */
    public static double gross(double net, double additions) {
        return Math.floor(2 * (net + additions) + 0.5) / 2;
    }
}
