package org.towpath.ship.formulas;

/** A point of a layout or load diagram, in kW and r/min. */
public record Rating(double power, double speed) {
    /** The mean effective pressure here over that at another point. */
    public double pressureRatio(Rating other) {
        return power / speed / (other.power / other.speed);
    }
}
