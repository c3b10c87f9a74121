package org.towpath.analysis.helpers;

/** Gravity, units of speed, and the Froude number of a depth. */
public final class Water {
    public static final double GRAVITY = 9.81;
    /** km/h in one m/s. */
    public static final double KMH = 3.6;

    public static final double SECONDS_PER_HOUR = 3600;

    /** Above this depth Froude number wave resistance climbs steeply, and cargo vessels do not work there. */
    public static final double WORKING_FROUDE = 0.7;

    private Water() {}

    /** The depth Froude number at a speed through the water in m/s. */
    public static double froude(double speed, double depth) {
        return speed / Math.sqrt(GRAVITY * depth);
    }

    /** What a depth Froude number means for a cargo vessel (Čakširan, 2014). */
    public static String regime(double froude) {
        if (froude < WORKING_FROUDE) {
            return "subcritical";
        }
        if (froude < 0.9) {
            return "steep wave resistance";
        }
        return froude <= 1 ? "critical" : "supercritical";
    }
}
