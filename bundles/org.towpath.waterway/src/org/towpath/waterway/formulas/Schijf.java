package org.towpath.waterway.formulas;

import java.util.OptionalDouble;
import org.hipparchus.util.FastMath;
import org.towpath.analysis.helpers.Water;
import org.towpath.model.geometry.Trapezoid;

/** Schijf's energy method for one ship on the axis of a prismatic channel. It leaves friction out. Speeds are through the water, in m/s. */
public record Schijf(Trapezoid section, BoxHull hull) {
    private static final double USUAL_SHARE_OF_LIMIT = 0.9;

    public double blockage() {
        return hull.midshipArea() / section.area();
    }

    /** The root of 1 − k + F²/2 − 1.5 F^(2/3) = 0; 0 if the ship fills the section. */
    public double limitFroude() {
        return Math.pow(2 * Math.sin(Math.asin(Math.max(0, 1 - blockage())) / 3), 1.5);
    }

    public double limitSpeed() {
        return limitFroude() * Math.sqrt(Water.GRAVITY * section.meanDepth());
    }

    public double limitDrawdown() {
        double froude = limitFroude();
        return section.meanDepth() * (Math.pow(froude, 2.0 / 3) - froude * froude) / 2;
    }

    /** The most that a skipper would sail: 0.9 of the lower of the limit speed and the hull speed, as in OpenTNSim. */
    public double usualSpeed() {
        return USUAL_SHARE_OF_LIMIT * Math.min(limitSpeed(), hull.hullSpeed());
    }

    /** In m; none above the limit speed. */
    public OptionalDouble drawdown(double speed) {

        if (speed == 0) {
            return OptionalDouble.of(0);
        }
        // Continuity and Bernoulli give a cubic in w = V + U: w³ − 3 p w + q = 0, whose smaller positive root is
        // wanted.
        double twiceGravityByWidth = 2 * Water.GRAVITY / section.surfaceWidth();
        double p = (speed * speed + twiceGravityByWidth * (section.area() - hull.midshipArea())) / 3;
        double q = twiceGravityByWidth * speed * section.area();
        double nearness = q / (2 * p * Math.sqrt(Math.max(0, p)));
        // It has such roots again at supercritical speeds, which no cargo vessel reaches.
        if (blockage() >= 1 || nearness > 1 || Water.froude(speed, section.meanDepth()) >= 1) {
            return OptionalDouble.empty();
        }
        double beside = 2 * Math.sqrt(p) * Math.sin(FastMath.asin(nearness) / 3);
        return OptionalDouble.of((beside * beside - speed * speed) / (2 * Water.GRAVITY));
    }

    public static double returnCurrent(double speed, double drawdown) {
        return Math.sqrt(speed * speed + 2 * Water.GRAVITY * drawdown) - speed;
    }

    /** How far the keel goes down: the larger of the squat and the drawdown, in m. */
    public double sinkage(double speed) {
        return Math.max(hull.squat(blockage(), speed), drawdown(speed).orElseGet(this::limitDrawdown));
    }
}
