package org.towpath.mooring.formulas.bodies;

import org.towpath.model.geometry.Point;
import org.towpath.mooring.formulas.catenary.LineSolver;

/** A line from a body to a fixed point. Its stiffness is dH/dx along it and H/x across it. */
public final class Tether implements Restraint {
    private final int body;
    private final Point arm;
    private final Point ground;
    private LineSolver line;
    private double height;
    private boolean broken;
    private double span;
    private double unitX;
    private double unitY;

    /** The fairlead and the fixed point are measured from the body's centre as drawn. */
    public Tether(int body, Point fairlead, Point ground) {
        this.body = body;
        this.arm = fairlead;
        this.ground = ground;
    }

    /** @param fairleadHeight above the fixed point */
    public void rig(LineSolver solver, double fairleadHeight, boolean parted) {
        line = solver;
        height = fairleadHeight;
        broken = parted;
    }

    public LineSolver line() {
        return line;
    }

    public boolean isBroken() {
        return broken;
    }

    public double span() {
        return span;
    }

    public double height() {
        return height;
    }

    /** Its pull on the body, in plan. */
    public Point pull() {
        return broken ? Point.ORIGIN : new Point(unitX, unitY).times(line.horizontal());
    }

    @Override
    public void addTo(Balance balance) {
        if (broken) {
            return;
        }
        double armX = balance.turnedX(body, arm);
        double armY = balance.turnedY(body, arm);
        double towardsX = ground.x() - armX - balance.pose[3 * body];
        double towardsY = ground.y() - armY - balance.pose[3 * body + 1];
        span = Math.sqrt(towardsX * towardsX + towardsY * towardsY);
        line.solve(span, height);
        double pull = line.horizontal();
        if (pull > 0) {
            unitX = towardsX / span;
            unitY = towardsY / span;
            balance.push(body, armX, armY, pull * unitX, pull * unitY);
            balance.spring(body, armX, armY, unitX, unitY, line.stiffness(), pull / span);
        }
    }
}
