package org.towpath.mooring.formulas;

import java.util.Arrays;

/** Design wind and the waves that it raises. Speeds are in m/s, lengths in m. */
public final class Weather {
    public static final double GRAVITY = 9.80665;

    private static final double REFERENCE_HEIGHT = 10;
    private static final double[] BEAUFORT_FROM = {0.3, 1.6, 3.4, 5.5, 8.0, 10.8, 13.9, 17.2, 20.8, 24.5, 28.5, 32.7};

    private Weather() {}

    /** The 50-year gust from the highest of a short record; 25 to 44 % suits 5 to 6 years. */
    public static double uplifted(double recordedGust, double upliftPercent) {
        return recordedGust * (1 + upliftPercent / 100);
    }

    /** The power-law profile, from the speed at 10 m. */
    public static double atHeight(double speedAt10, double height, double exponent) {
        return speedAt10 * Math.pow(height / REFERENCE_HEIGHT, exponent);
    }

    /** The force, 0 to 12, of a speed at 10 m. */
    public static int beaufort(double speed) {
        return (int) Arrays.stream(BEAUFORT_FROM).filter(from -> speed >= from).count();
    }

    /** Significant height in deep water, for a wind at 10 m of unlimited duration. */
    public static double waveHeight(double speed, double fetch) {
        return speed == 0
                ? 0
                : 0.283 * speed * speed / GRAVITY * Math.tanh(0.0125 * Math.pow(relativeFetch(speed, fetch), 0.42));
    }

    /** Significant period in s, under the same conditions as {@link #waveHeight}. */
    public static double wavePeriod(double speed, double fetch) {
        return speed == 0
                ? 0
                : 1.2 * 2 * Math.PI * speed / GRAVITY * Math.tanh(0.077 * Math.pow(relativeFetch(speed, fetch), 0.25));
    }

    /**
     * The share of its full force that weather exerts in a load direction {@code degrees} away from its own. It is 1
     * up to 45°, because a design wind stands for its whole sector, and falls with the cosine to 0 at 90°. Our own rule.
     */
    public static double directionFactor(double degrees) {
        double factor = Math.sqrt(2) * Math.cos(Math.toRadians(degrees));
        return factor < 1e-6 ? 0 : Math.min(1, factor);
    }

    private static double relativeFetch(double speed, double fetch) {
        return GRAVITY * fetch / (speed * speed);
    }
}
