package org.towpath.mooring.formulas;

/**
 * A straight gangway whose lower end floats. Plain geometry, in m, with levels upwards from the datum.
 *
 * @param dropAtDatum from its fixed end down to its floating one, with the water at the datum
 * @param tidal false if both ends float, so that the drop does not change
 */
public record Ramp(double length, double dropAtDatum, boolean tidal, double lowWater, double highWater) {
    public double drop(double level) {
        return dropAtDatum - (tidal ? level : 0);
    }

    /** Upwards or downwards, between low and high water. */
    public double greatestDrop() {
        return Math.max(Math.abs(drop(lowWater)), Math.abs(drop(highWater)));
    }

    /** How much less it spans in plan at a level than it does when it lies flattest. */
    public double shortening(double level) {
        return reach(Math.max(lowWater, Math.min(highWater, dropAtDatum))) - reach(level);
    }

    /** @param slope the greatest rise over reach */
    public double leastLength(double slope) {
        return greatestDrop() * Math.sqrt(1 + 1 / (slope * slope));
    }

    private double reach(double level) {
        return Math.sqrt(Math.max(0, length * length - drop(level) * drop(level)));
    }
}
