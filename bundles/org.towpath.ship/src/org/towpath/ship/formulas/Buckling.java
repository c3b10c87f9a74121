package org.towpath.ship.formulas;

/** Euler's and Bryan's buckling stresses of steel in N/mm², with Johnson's correction for yield. */
public final class Buckling {
    public static final double YOUNG = 206_000;

    private static final double PLATE = Math.PI * Math.PI * YOUNG / 10.92;

    private Buckling() {}

    /** The load in kN on a pin-ended column, from a second moment in cm⁴ and a length in metres. */
    public static double columnLoad(double inertia, double length) {
        return 1e-5 * Math.PI * Math.PI * YOUNG * inertia / (length * length);
    }

    /**
     * A simply supported panel, pressed evenly along the ship. The thickness is in mm and the sides are in metres. A
     * panel longer than it is broad buckles in nearly square half-waves.
     */
    public static double panel(double thickness, double along, double across) {
        return along <= across
                ? PLATE * square(thickness / (1000 * along)) * square(1 + square(along / across))
                : 4 * PLATE * square(thickness / (1000 * across));
    }

    /** As {@link #panel}, with one edge along the ship free. */
    public static double outstand(double thickness, double along, double across) {
        return PLATE * square(thickness / (1000 * across)) * (0.425 + square(across / along));
    }

    /** From a buckling factor on the breadth, such as that of {@link GradientBuckling}. */
    public static double withFactor(double factor, double thickness, double across) {
        return factor * PLATE * square(thickness / (1000 * across));
    }

    public static double critical(double elastic, double yieldStress) {
        return elastic <= yieldStress / 2 ? elastic : yieldStress * (1 - yieldStress / (4 * elastic));
    }

    private static double square(double number) {
        return number * number;
    }
}
