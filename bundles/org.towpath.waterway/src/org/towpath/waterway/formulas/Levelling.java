package org.towpath.waterway.formulas;

import org.towpath.analysis.helpers.Water;

/**
 * One filling or emptying of a chamber, with a level surface, constant pools and no inertia (Belgrade textbook). The valve opens at a steady rate.
 *
 * @param lowDepth in the chamber at the lower pool's level
 * @param midshipArea of the vessel in the chamber
 */
public record Levelling(
        double length,
        double width,
        double lowDepth,
        double lift,
        FillingOpening opening,
        double valveTime,
        boolean filling,
        double midshipArea) {
    /** Levelling counts as finished at this difference in level, m. */
    public static final double END_GAP = 0.001;

    /**
     * The chamber at one time.
     *
     * @param acceleration the rate of change of the discharge, m³/s²
     * @param forcePerTonne the hawser force in kN on each tonne of the vessel
     */
    public record Moment(double time, double depth, double discharge, double acceleration, double forcePerTonne) {
        /** The force as a share of the vessel's weight, in ‰, whichever way it acts. */
        public double perMille() {
            return 1000 * Math.abs(forcePerTonne) / Water.GRAVITY;
        }
    }

    public double surface() {
        return length * width;
    }

    public Levelling withValveTime(double seconds) {
        return new Levelling(length, width, lowDepth, lift, opening, seconds, filling, midshipArea);
    }

    /** In m³/s, with a difference in level of {@code head} still to go. */
    public double discharge(double time, double head) {
        double stroke = time / valveTime;
        return opening.coefficient(stroke)
                * opening.area()
                * Math.sqrt(2 * Water.GRAVITY * Math.min(head, opening.freeHead(stroke)));
    }

    /** The mean speed in the part of the opening that is open, m/s; for a time after 0. */
    public double valveSpeed(Moment moment) {
        return moment.discharge() / (opening.area() * Math.min(1, moment.time() / valveTime));
    }

    Moment moment(double time, double head, double discharge, double acceleration) {
        double depth = lowDepth + (filling ? lift - head : head);
        return new Moment(time, depth, discharge, acceleration, acceleration / (width * depth - midshipArea));
    }
}
