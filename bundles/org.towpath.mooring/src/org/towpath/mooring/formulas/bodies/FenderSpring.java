package org.towpath.mooring.formulas.bodies;

import org.towpath.model.geometry.Point;

/** A fixed fender on a hull's flat side. It pushes square to the side, without friction, and never pulls. */
public final class FenderSpring implements Restraint {
    private final int body;
    private final Point face;
    private final Point outwards;
    private final double side;
    private final double stiffness;
    private double force;

    /**
     * @param face from the body's centre as drawn
     * @param outwards the unit normal of the side as drawn
     * @param side its distance from the centre
     */
    public FenderSpring(int body, Point face, Point outwards, double side, double stiffness) {
        this.body = body;
        this.face = face;
        this.outwards = outwards;
        this.side = side;
        this.stiffness = stiffness;
    }

    public double force() {
        return force;
    }

    @Override
    public void addTo(Balance balance) {
        double normalX = balance.turnedX(body, outwards);
        double normalY = balance.turnedY(body, outwards);
        int at = 3 * body;
        double armX = face.x() - balance.pose[at];
        double armY = face.y() - balance.pose[at + 1];
        force = stiffness * Math.max(0, side - armX * normalX - armY * normalY);
        if (force > 0) {
            balance.push(body, armX, armY, -force * normalX, -force * normalY);
            balance.spring(body, armX, armY, normalX, normalY, stiffness, 0);
            // The force turns with the hull while its point stays ashore.
            balance.matrix.add(at + 2, at, -force * normalY);
            balance.matrix.add(at + 2, at + 1, force * normalX);
            balance.matrix.add(at + 2, at + 2, 2 * force * (armX * normalX + armY * normalY));
        }
    }
}
