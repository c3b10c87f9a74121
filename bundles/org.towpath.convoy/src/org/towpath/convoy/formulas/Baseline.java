package org.towpath.convoy.formulas;

import org.towpath.analysis.helpers.Water;

/**
 * A curve fit to the Danube trials that sees only the number of barges, how many lie abreast, draught and depth. Its
 * forces are on the scale of the thesis's calculated ones, which is probably too high.
 *
 * @param constant K in N = K·u³, in W·s³/m³
 */
public record Baseline(double constant) implements Predictor {
    /** The median of R·u/N in the trial tables. */
    public static final double EFFICIENCY = 0.68;

    /** For 1 to 12 barges, up to 4 abreast, 2.0 to 2.5 m of draught and at least 6 m of water. */
    public static Baseline of(int barges, int abreast, double draught, double depth, double calibration) {
        return new Baseline(calibration
                * 4710
                * Math.pow(barges, 0.878)
                * Math.pow(abreast, 0.170)
                * Math.pow(draught / 2.3, 0.6)
                * Math.exp(0.445 / (depth - draught)));
    }

    @Override
    public double resistance(double speed) {
        return EFFICIENCY * constant * Math.pow(speed / Water.KMH, 2) / 1000;
    }

    @Override
    public double thrust(double speed, double power) {
        return EFFICIENCY * power / (speed / Water.KMH);
    }

    @Override
    public double power(double speed) {
        return constant * Math.pow(speed / Water.KMH, 3) / 1000;
    }

    @Override
    public double speed(double power) {
        return Water.KMH * Math.cbrt(1000 * power / constant);
    }
}
