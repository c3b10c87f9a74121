package org.towpath.ship.formulas;

import org.towpath.analysis.helpers.Water;

/**
 * A hull's motions in waves (Čakširan 2014): metres, seconds and radians.
 *
 * @param speed in km/h
 */
public record Motions(Waves waves, double speed, double metacentricHeight) {
    public static final double SURGE = 0.5;

    /** h_W. The other formulas hold where it is positive. */
    public double waveParameter() {
        return 11.44 - Math.pow(Math.abs((length() - 250) / 110), 3);
    }

    /** a_B. */
    public double parameter() {
        return 0.33
                * waves.navigationCoefficient()
                * (0.04 * speed / Math.sqrt(length()) + 1.1 * waveParameter() / length());
    }

    public double sway() {
        return 7.6 * parameter();
    }

    public double swayPeriod() {
        return 0.8 * Math.sqrt(length()) / (0.1 * speed / Math.sqrt(length()) + 1);
    }

    public double heave() {
        return Water.GRAVITY * parameter();
    }

    public double yaw() {
        return 15.5 * parameter() / length();
    }

    public double rollAmplitude() {
        return Math.min(
                parameter()
                        * Math.sqrt(Math.max(
                                11.34 * metacentricHeight / waves.hull().breadth(), 1)),
                0.35);
    }

    public double rollPeriod() {
        return 0.77 * waves.hull().breadth() / Math.sqrt(metacentricHeight);
    }

    public double roll() {
        return 40 * rollAmplitude() / (rollPeriod() * rollPeriod());
    }

    public double pitchAmplitude() {
        return 0.328
                * parameter()
                * (1.32 - waveParameter() / length())
                * Math.pow(0.6 / waves.hull().block(), 0.75);
    }

    public double pitchPeriod() {
        return 0.575 * Math.sqrt(length());
    }

    public double pitch() {
        return 40 * pitchAmplitude() / (pitchPeriod() * pitchPeriod());
    }

    /** a_x at a height above the base. */
    public double lengthwise(double z) {
        return Math.hypot(
                SURGE,
                Water.GRAVITY * pitchAmplitude() + pitch() * (z - waves.hull().draught()));
    }

    /** a_z at a share of the length from aft. */
    public double vertical(double share) {
        return Math.hypot(
                heave(), pitch() * length() * Math.sqrt(Math.max(1.2 * share * share - 1.1 * share + 0.2, 0.018)));
    }

    private double length() {
        return waves.hull().length();
    }
}
