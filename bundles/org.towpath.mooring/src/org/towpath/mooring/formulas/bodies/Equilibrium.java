package org.towpath.mooring.formulas.bodies;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/** Finds where bodies come to rest, by Newton's method with a step limit and a line search. It stops on the force that is left over, never on the step. */
public final class Equilibrium {
    /** Of the whole load, on any one body. */
    private static final double TOLERANCE = 1e-7;
    /** N; what the stiffest joints let rounding reach. */
    private static final double LEAST_TOLERANCE = 0.01;
    /** N/m, added so that slack lines leave the matrix regular. It shapes the steps and not the answer. */
    private static final double LEAST_SHIFT = 0.05;

    private static final double FIRST_STEP = 0.5;
    private static final double MOST_TURN = 0.3;
    private static final int MOST_STEPS = 400;
    private static final int MOST_TRIALS = 40;

    /** How a search ended. */
    public enum Ending {
        BALANCED,
        ADRIFT,
        UNSETTLED
    }

    private final Restraint[] restraints;
    private final Balance balance;
    private final StepPath path;
    private final double[] loads;
    /** What turns each entry of a pose into metres, and its square. */
    private final double[] levers;

    private final double[] weights;
    private final double[] step;
    private final double range;

    /**
     * @param radii from each body's centre to its furthest point
     * @param range a body that moves further than this is held by nothing
     */
    public Equilibrium(double[] radii, List<? extends Restraint> restraints, double range) {
        this.restraints = restraints.toArray(Restraint[]::new);
        this.range = range;
        List<Coupling> couplings = restraints.stream()
                .filter(Coupling.class::isInstance)
                .map(Coupling.class::cast)
                .toList();
        balance = new Balance(radii.length, couplings);
        path = new StepPath(balance, couplings);
        loads = new double[3 * radii.length];
        step = new double[loads.length];
        levers = IntStream.range(0, loads.length)
                .mapToDouble(i -> i % 3 == 2 ? Math.max(1, radii[i / 3]) : 1)
                .toArray();
        weights = Arrays.stream(levers).map(lever -> lever * lever).toArray();
    }

    /** Sets the load at a body's centre. It keeps its direction as the body turns. */
    public void load(int body, double forceX, double forceY, double moment) {
        loads[3 * body] = forceX;
        loads[3 * body + 1] = forceY;
        loads[3 * body + 2] = moment;
    }

    /** The forces with the bodies held in a pose. */
    public Balance at(double[] pose) {
        System.arraycopy(pose, 0, balance.pose, 0, pose.length);
        balance.turn();
        assemble();
        return balance;
    }

    /** x, y and yaw of each body in the last position tried. */
    public double[] pose() {
        return balance.pose.clone();
    }

    /** The greatest force left over on any body, with moments divided by its radius. */
    public double leftOver() {
        double most = 0;
        for (int i = 0; i < loads.length; i++) {
            most = Math.max(most, Math.abs(balance.residual[i]) / levers[i]);
        }
        return most;
    }

    public int furthestBody() {
        return IntStream.range(0, loads.length / 3)
                .boxed()
                .max(Comparator.comparingDouble(this::distance))
                .orElseThrow();
    }

    public Ending solve(double[] start) {
        double whole = 0;
        for (int i = 0; i < loads.length; i++) {
            whole += Math.abs(loads[i]) / levers[i];
        }
        double tolerance = Math.max(LEAST_TOLERANCE, TOLERANCE * whole);
        at(start);
        double limit = FIRST_STEP;
        for (int count = 0; count < MOST_STEPS; count++) {
            if (leftOver() <= tolerance) {
                return Ending.BALANCED;
            }
            if (!findStep()) {
                return Ending.UNSETTLED;
            }
            double longest = longestShare(limit);
            if (search(longest) == longest && longest < 1) {
                limit = Math.min(2 * limit, range);
                if (distance(furthestBody()) > range) {
                    return Ending.ADRIFT;
                }
            }
        }
        return Ending.UNSETTLED;
    }

    private double distance(int body) {
        return Math.hypot(balance.pose[3 * body], balance.pose[3 * body + 1]);
    }

    private boolean findStep() {
        System.arraycopy(balance.residual, 0, step, 0, step.length);
        for (double shift = LEAST_SHIFT; shift < Coupling.UNBENDING; shift *= 8) {
            if (balance.matrix.solve(shift, weights, step)) {
                return true;
            }
        }
        return false;
    }

    private double longestShare(double limit) {
        double share = 1;
        for (int i = 0; i < step.length; i++) {
            double allowed = i % 3 == 2 ? Math.min(MOST_TURN, limit / levers[i]) : limit;
            share = Math.min(share, allowed / Math.abs(step[i]));
        }
        return share;
    }

    /** Goes along the step until the forces do little more work along it, and returns how far that was. */
    private double search(double longest) {
        double initial = work(step);
        path.start(step);
        double low = 0;
        double high = longest;
        double share = longest;
        for (int trial = 0; trial < MOST_TRIALS; trial++) {
            path.moveTo(share);
            assemble();
            double work = work(path.tangent);
            if (Math.abs(work) <= initial / 2 || work > 0 && share == longest) {
                break;
            }
            if (work > 0) {
                low = share;
            } else {
                high = share;
            }
            double next = share + work / balance.matrix.along(path.tangent);
            share = next > low && next < high && trial % 4 != 3 ? next : (low + high) / 2;
        }
        return share;
    }

    private double work(double[] direction) {
        double sum = 0;
        for (int i = 0; i < direction.length; i++) {
            sum += balance.residual[i] * direction[i];
        }
        return sum;
    }

    private void assemble() {
        System.arraycopy(loads, 0, balance.residual, 0, loads.length);
        balance.matrix.clear();
        for (Restraint restraint : restraints) {
            restraint.addTo(balance);
        }
    }
}
