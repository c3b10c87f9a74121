package org.towpath.waterway.formulas;

/** Loss coefficients of a short culvert, on its mean speed (Belgrade textbook). Lengths in m. */
public final class CulvertLosses {
    private CulvertLosses() {}

    /** @param angle of the bars to the flow, degrees */
    public static double rack(double shapeFactor, double angle, double bar, double spacing) {
        return shapeFactor * Math.sin(Math.toRadians(angle)) * Math.pow(bar / spacing, 4.0 / 3);
    }

    /** A right-angled bend of rectangular section. */
    public static double bend(double width, double radius) {
        return 0.124 + 3.1 * Math.pow(width / (2 * radius), 3.5);
    }

    /** Of one of two equal rectangular culverts with this area together. */
    public static double hydraulicRadius(double area, double width) {
        return area / (4 * width + 2 * area / width);
    }

    public static double friction(double manning, double length, double hydraulicRadius) {
        return 125 * manning * manning * length / Math.pow(4 * hydraulicRadius, 4.0 / 3);
    }

    public static double dischargeCoefficient(double loss) {
        return 1 / Math.sqrt(loss);
    }
}
