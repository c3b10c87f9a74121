package org.towpath.waterway.formulas;

import org.towpath.analysis.helpers.Water;
import org.towpath.model.geometry.Trapezoid;

/** A vessel or a whole convoy as one box, in metres. */
public record BoxHull(double length, double beam, double draught, double blockCoefficient) {
    private static final double FAIRING = 0.9;

    public double midshipArea() {
        return beam * draught;
    }

    public BoxHull drawing(double otherDraught) {
        return new BoxHull(length, beam, otherDraught, blockCoefficient);
    }

    /** The water at rest under the edges of the bottom, on the axis of a channel. Over a narrow bed they lie above the banks. */
    public double depthIn(Trapezoid section) {
        double overhang = Math.max(0, beam - section.bottomWidth()) / 2;
        return section.bankSlope() > 0
                ? Math.max(0, section.depth() - overhang / section.bankSlope())
                : section.depth();
    }

    /** Wetted area of a motor ship, m² (Belgrade textbook). */
    public double wettedAsMotorShip() {
        return FAIRING * length * (2 * draught + blockCoefficient * beam);
    }

    /** Wetted area of a barge with one end raked at 1:rake, m². */
    public double wettedWithOneRake(double rake) {
        return FAIRING
                * (rakedEnd(rake)
                        + 2 * draught * (length - rake * draught / 2)
                        + beam * (length - rake * draught)
                        + midshipArea());
    }

    /** Wetted area of a barge with both ends raked at 1:rake, m². */
    public double wettedWithTwoRakes(double rake) {
        return FAIRING
                * (2 * rakedEnd(rake) + 2 * draught * (length - rake * draught) + beam * (length - 2 * rake * draught));
    }

    /** Barrass's squat in m at a speed through the water in m/s. It knows no limit speed. */
    public double squat(double blockage, double speed) {
        return blockCoefficient * Math.pow(blockage, 0.81) * Math.pow(1.94 * speed, 2.08) / 20;
    }

    /** The speed in m/s at which the hull's own wave is as long as the hull. */
    public double hullSpeed() {
        return Math.sqrt(Water.GRAVITY * length / (2 * Math.PI));
    }

    private double rakedEnd(double rake) {
        return midshipArea() * Math.hypot(1, rake);
    }
}
