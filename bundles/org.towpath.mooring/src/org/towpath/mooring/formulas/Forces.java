package org.towpath.mooring.formulas;

/** Steady forces on a hull, in kN, from SI inputs. */
public final class Forces {
    private Forces() {}

    /** The drag of wind or current on an area across the flow. */
    public static double drag(double coefficient, double density, double speed, double area) {
        return coefficient * 0.5 * density * speed * speed * area / 1000;
    }

    /** The mean drift force of waves of a significant height on a length that faces them. */
    public static double waveDrift(double coefficient, double waterDensity, double length, double waveHeight) {
        return coefficient * 0.5 * waterDensity * Weather.GRAVITY * length * Math.pow(waveHeight / 2, 2) / 1000;
    }
}
