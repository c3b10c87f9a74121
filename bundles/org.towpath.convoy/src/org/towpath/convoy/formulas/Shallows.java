package org.towpath.convoy.formulas;

import org.towpath.analysis.helpers.Water;

/** How deep the water is for a vessel. Speeds are in km/h through the water, depths and draughts in m. */
public final class Shallows {
    private static final double KMH_PER_KNOT = 1.852;

    private Shallows() {}

    public static double criticalSpeed(double depth) {
        return Water.KMH * Math.sqrt(Water.GRAVITY * depth);
    }

    public static double depthFroude(double speed, double depth) {
        return speed / criticalSpeed(depth);
    }

    /**
     * The speed at which squat takes up a clearance. Barrass's rule of thumb for open water, recalled and not seen, is
     * a squat in m of C_B V² / 100 with V in knots; C_B is taken as 1.
     */
    public static double groundingSpeed(double clearance) {
        return KMH_PER_KNOT * Math.sqrt(100 * clearance);
    }

    /** The least depth that is deep for a speed, 4u²/g (Škiljaica 2018, eq. 4.1). */
    public static double leastDepth(double speed) {
        return 4 * Math.pow(speed / Water.KMH, 2) / Water.GRAVITY;
    }

    /** Eq. 4.1. */
    public static boolean deepByFirstRule(double speed, double depth, double draught) {
        return depth >= 6 * draught && depth >= leastDepth(speed);
    }

    /** Eq. 4.2. */
    public static boolean deepBySecondRule(double speed, double depth, double draught) {
        return depth >= 7 * draught && depthFroude(speed, depth) < 0.5;
    }
}
