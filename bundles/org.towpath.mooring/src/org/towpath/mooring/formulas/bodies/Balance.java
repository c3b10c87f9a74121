package org.towpath.mooring.formulas.bodies;

import java.util.Arrays;
import java.util.List;
import org.towpath.model.geometry.Point;

/** The forces on all bodies in one position, and their stiffness. Each body has three entries: x, y and yaw. */
public final class Balance {
    /** How far each body has moved and turned from where it is drawn. */
    final double[] pose;

    final double[] residual;
    final Skyline matrix;
    private final double[] cos;
    private final double[] sin;

    Balance(int bodies, List<Coupling> couplings) {
        pose = new double[3 * bodies];
        residual = new double[3 * bodies];
        cos = new double[bodies];
        sin = new double[bodies];
        int[] first = new int[3 * bodies];
        Arrays.setAll(first, row -> row - row % 3);
        for (Coupling coupling : couplings) {
            for (int row = 3 * coupling.second; row < 3 * coupling.second + 3; row++) {
                first[row] = Math.min(first[row], 3 * coupling.first);
            }
        }
        matrix = new Skyline(first);
    }

    /** The force or moment that is left over. */
    public double residual(int entry) {
        return residual[entry];
    }

    public double stiffness(int row, int column) {
        return matrix.get(row, column);
    }

    /** Call after the yaws have changed. */
    void turn() {
        for (int body = 0; body < cos.length; body++) {
            cos[body] = Math.cos(pose[3 * body + 2]);
            sin[body] = Math.sin(pose[3 * body + 2]);
        }
    }

    double turnedX(int body, Point arm) {
        return cos[body] * arm.x() - sin[body] * arm.y();
    }

    double turnedY(int body, Point arm) {
        return sin[body] * arm.x() + cos[body] * arm.y();
    }

    /** A force on a point of a body, at an arm from its centre. */
    void push(int body, double armX, double armY, double forceX, double forceY) {
        residual[3 * body] += forceX;
        residual[3 * body + 1] += forceY;
        residual[3 * body + 2] += armX * forceY - armY * forceX;
        matrix.add(3 * body + 2, 3 * body + 2, armX * forceX + armY * forceY);
    }

    /** A spring on that point, with one stiffness along a unit vector and another across it. */
    void spring(int body, double armX, double armY, double unitX, double unitY, double along, double across) {
        double xx = across + (along - across) * unitX * unitX;
        double xy = (along - across) * unitX * unitY;
        double yy = across + (along - across) * unitY * unitY;
        double turnX = xy * armX - xx * armY;
        double turnY = yy * armX - xy * armY;
        int at = 3 * body;
        matrix.add(at, at, xx);
        matrix.add(at + 1, at, xy);
        matrix.add(at + 1, at + 1, yy);
        matrix.add(at + 2, at, turnX);
        matrix.add(at + 2, at + 1, turnY);
        matrix.add(at + 2, at + 2, turnY * armX - turnX * armY);
    }
}
