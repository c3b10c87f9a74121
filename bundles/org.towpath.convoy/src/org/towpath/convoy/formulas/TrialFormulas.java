package org.towpath.convoy.formulas;

/** The reduction of a speed trial (Škiljaica 2018, chapters 4 and 7). */
public final class TrialFormulas {
    /** Runs are compared at this share of the rated power. */
    public static final double EQUAL_REGIME = 0.95;

    private TrialFormulas() {}

    /** In N·m, from the shear modulus in GPa, a solid shaft's diameter in m, and its twist in rad over a length in m. */
    public static double torque(double modulus, double diameter, double twist, double length) {
        return modulus * 1e9 * Math.PI * Math.pow(diameter, 4) / 32 * twist / length;
    }

    /** In kW, from N·m and rpm. */
    public static double shaftPower(double torque, double revolutions) {
        return torque * revolutions * Math.PI / 30_000;
    }

    /** A run below the common regime is raised to it; the others stay. */
    public static double equalisedPower(double power, double rated) {
        return Math.max(power, EQUAL_REGIME * rated);
    }

    /** The cube law of eq. 7.15, for the same convoy in deep water and up to 36 % more power. */
    public static double speedAtPower(double speed, double power, double otherPower) {
        return speed * Math.cbrt(otherPower / power);
    }
}
