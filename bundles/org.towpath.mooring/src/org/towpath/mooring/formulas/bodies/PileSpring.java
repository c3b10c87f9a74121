package org.towpath.mooring.formulas.bodies;

import org.towpath.model.geometry.Point;

/** A pile in a round guide: nothing within its play, then a linear spring in any direction. */
public final class PileSpring implements Restraint {
    private final int body;
    private final Point arm;
    private final double stiffness;
    private final double play;
    private double force;

    public PileSpring(int body, Point arm, double stiffness, double play) {
        this.body = body;
        this.arm = arm;
        this.stiffness = stiffness;
        this.play = play;
    }

    public double force() {
        return force;
    }

    @Override
    public void addTo(Balance balance) {
        double armX = balance.turnedX(body, arm);
        double armY = balance.turnedY(body, arm);
        double backX = arm.x() - armX - balance.pose[3 * body];
        double backY = arm.y() - armY - balance.pose[3 * body + 1];
        double distance = Math.sqrt(backX * backX + backY * backY);
        force = stiffness * Math.max(0, distance - play);
        if (force > 0) {
            balance.push(body, armX, armY, force * backX / distance, force * backY / distance);
            balance.spring(body, armX, armY, backX / distance, backY / distance, stiffness, force / distance);
        }
    }
}
