package org.towpath.ship.formulas;

import org.towpath.analysis.helpers.Water;

/**
 * What the waves of a range of navigation do to a hull (Čakširan 2014). Metres, kN/m² and kNm.
 *
 * @param height 0, 0.6, or from 1.2 to 2
 */
public record Waves(InlandHull hull, double height) {
    public static boolean isRange(double height) {
        return height == 0 || height == 0.6 || height >= 1.2 && height <= 2;
    }

    public boolean isHigh() {
        return height >= 1.2;
    }

    /** n. */
    public double navigationCoefficient() {
        return 0.85 * height;
    }

    /** C, for lengths up to 300 m. */
    public double coefficient() {
        double length = hull.length();
        return length < 90
                ? Math.max((118 - 0.36 * length) * length / 1000, 7.2)
                : 10.75 - Math.pow((300 - length) / 100, 1.5);
    }

    /** h₁, how far the water rises and falls along the side. */
    public double relativeMotion() {
        return isHigh()
                ? 0.08 * navigationCoefficient() * coefficient() * (hull.block() + 0.7)
                : 0.6 * navigationCoefficient();
    }

    /** γ, the safety factor on wave loads. */
    public double factor() {
        return isHigh() ? 1.2 : 1;
    }

    public double moment() {
        if (isHigh()) {
            return highWaveMoment();
        }
        return height == 0 ? 0 : 0.045 * hull.length() * hull.length() * hull.breadth() * hull.block();
    }

    /** The formula for waves of 1.2 m and more, which the thesis uses in lower waves too. */
    public double highWaveMoment() {
        return 0.021
                * navigationCoefficient()
                * coefficient()
                * hull.length()
                * hull.length()
                * hull.breadth()
                * (hull.block() + 0.7);
    }

    /** The river's pressure at a height above the base. */
    public double pressure(double z) {
        double draught = hull.draught();
        return z <= draught
                ? Water.GRAVITY * (draught - z)
                        + Water.GRAVITY * factor() * relativeMotion() * (1 + 0.23 * (z - draught) / draught)
                : Math.max(Water.GRAVITY * factor() * (draught + relativeMotion() - z), 0);
    }
}
