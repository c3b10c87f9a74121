package org.towpath.mooring.formulas.bodies;

import org.towpath.model.geometry.Point;

/** A joint between two bodies: a spring between a point of each, and another against their turning apart. */
public final class Coupling implements Restraint {
    /** N/m. A joint this stiff opens by a thousandth of a millimetre under 100 kN. */
    public static final double UNYIELDING = 1e11;
    /** Nm/rad. */
    public static final double UNBENDING = 1e13;

    final int first;
    final int second;
    final Point firstArm;
    final Point secondArm;
    private final double stiffness;
    private final double bending;
    private double force;
    private double moment;

    /** The arms lead from each body's centre to the joint as drawn. The first body has the lower number. */
    public Coupling(int first, Point firstArm, int second, Point secondArm, double stiffness, double bending) {
        this.first = first;
        this.second = second;
        this.firstArm = firstArm;
        this.secondArm = secondArm;
        this.stiffness = stiffness;
        this.bending = bending;
    }

    /** Tension and shear together. */
    public double force() {
        return force;
    }

    public double moment() {
        return Math.abs(moment);
    }

    @Override
    public void addTo(Balance balance) {
        double oneX = balance.turnedX(first, firstArm);
        double oneY = balance.turnedY(first, firstArm);
        double otherX = balance.turnedX(second, secondArm);
        double otherY = balance.turnedY(second, secondArm);
        int one = 3 * first;
        int other = 3 * second;
        double[] pose = balance.pose;
        double forceX = stiffness * (pose[other] - pose[one] + (otherX - secondArm.x()) - (oneX - firstArm.x()));
        double forceY =
                stiffness * (pose[other + 1] - pose[one + 1] + (otherY - secondArm.y()) - (oneY - firstArm.y()));
        force = Math.sqrt(forceX * forceX + forceY * forceY);
        moment = bending * (pose[other + 2] - pose[one + 2]);
        balance.push(first, oneX, oneY, forceX, forceY);
        balance.push(second, otherX, otherY, -forceX, -forceY);
        balance.residual[one + 2] += moment;
        balance.residual[other + 2] -= moment;
        balance.spring(first, oneX, oneY, 1, 0, stiffness, stiffness);
        balance.spring(second, otherX, otherY, 1, 0, stiffness, stiffness);
        Skyline matrix = balance.matrix;
        matrix.add(one + 2, one + 2, bending);
        matrix.add(other + 2, other + 2, bending);
        matrix.add(other, one, -stiffness);
        matrix.add(other + 1, one + 1, -stiffness);
        matrix.add(other, one + 2, stiffness * oneY);
        matrix.add(other + 1, one + 2, -stiffness * oneX);
        matrix.add(other + 2, one, stiffness * otherY);
        matrix.add(other + 2, one + 1, -stiffness * otherX);
        matrix.add(other + 2, one + 2, -stiffness * (oneX * otherX + oneY * otherY) - bending);
    }
}
