package org.towpath.mooring.formulas;

import java.util.Arrays;

/** Shares a load equally among the lines that face it. Angles are in plan, between line and load, in degrees. */
public final class EqualSharing {
    /** A line more nearly square to the load than this is given no share of it. Our own limit. */
    public static final double WIDEST_ANGLE = 75;

    private EqualSharing() {}

    public static boolean faces(double angle) {
        return Math.abs(angle) <= WIDEST_ANGLE + 1e-6;
    }

    /** Σ cos β over the lines that face the load. The load divided by this is each one's horizontal pull. */
    public static double effectiveLines(double... angles) {
        return Arrays.stream(angles)
                .filter(EqualSharing::faces)
                .map(angle -> Math.cos(Math.toRadians(angle)))
                .sum();
    }
}
