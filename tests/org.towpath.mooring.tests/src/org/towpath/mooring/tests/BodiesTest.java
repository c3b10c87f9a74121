package org.towpath.mooring.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.towpath.model.geometry.Point;
import org.towpath.mooring.formulas.bodies.Balance;
import org.towpath.mooring.formulas.bodies.Coupling;
import org.towpath.mooring.formulas.bodies.Equilibrium;
import org.towpath.mooring.formulas.bodies.FenderSpring;
import org.towpath.mooring.formulas.bodies.PileSpring;
import org.towpath.mooring.formulas.bodies.Restraint;
import org.towpath.mooring.formulas.bodies.Tether;
import org.towpath.mooring.formulas.catenary.Catenary;
import org.towpath.mooring.formulas.catenary.LinePart;

class BodiesTest {
    private static final int BODIES = 3;

    @Test
    void stiffnessMatchesFiniteDifferences() {
        Random random = new Random(5);
        for (int trial = 0; trial < 50; trial++) {
            List<Restraint> restraints = new ArrayList<>(lines(random, 1e6, 80));
            restraints.addAll(joints(1e5, 1e6));
            restraints.add(new PileSpring(0, new Point(3, 1), 1e5, 0.02));
            restraints.add(new FenderSpring(2, new Point(4, 0.2), new Point(0, 1), 1.2, 1e5));
            Equilibrium bodies = new Equilibrium(new double[] {6, 6, 6}, restraints, 100);
            double[] pose = IntStream.range(0, 3 * BODIES)
                    .mapToDouble(i -> (random.nextDouble() - 0.5) * (i % 3 == 2 ? 0.2 : 1))
                    .toArray();
            for (int column = 0; column < pose.length; column++) {
                double[] ahead = residuals(bodies, pose, column, 1e-7);
                double[] behind = residuals(bodies, pose, column, -1e-7);
                Balance balance = bodies.at(pose);
                for (int row = 0; row < pose.length; row++) {
                    double stiffness = balance.stiffness(row, column);
                    assertEquals(
                            (behind[row] - ahead[row]) / 2e-7,
                            stiffness,
                            1 + 1e-5 * Math.abs(stiffness),
                            row + ", " + column);
                }
            }
        }
    }

    /** The joints are internal, so the lines alone must balance the load. */
    @Test
    void forcesBalanceWhateverTheLinesAndJoints() {
        Random random = new Random(6);
        for (int trial = 0; trial < 600; trial++) {
            List<Tether> lines = lines(
                    random, Math.pow(10, 4 + 6 * random.nextDouble()), Math.pow(10, -3 + 6 * random.nextDouble()));
            List<Restraint> restraints = new ArrayList<>(lines);
            restraints.addAll(
                    trial % 4 == 0
                            ? List.of()
                            : joints(
                                    trial % 4 == 1 ? 1e6 : Coupling.UNYIELDING,
                                    trial % 4 == 3 ? Coupling.UNBENDING : 0));
            Equilibrium bodies = new Equilibrium(new double[] {6, 6, 6}, restraints, 1000);
            Point load = Point.polar(Math.pow(10, 2 + 3 * random.nextDouble()), 360 * random.nextDouble());
            IntStream.range(0, BODIES).forEach(body -> bodies.load(body, load.x(), load.y(), 0));
            assertEquals(Equilibrium.Ending.BALANCED, bodies.solve(new double[3 * BODIES]), "trial " + trial);
            assertEquals(
                    0,
                    lines.stream()
                            .map(Tether::pull)
                            .reduce(load.times(BODIES), Point::plus)
                            .length(),
                    0.2,
                    "trial " + trial);
        }
    }

    private static double[] residuals(Equilibrium bodies, double[] pose, int entry, double nudge) {
        double[] moved = pose.clone();
        moved[entry] += nudge;
        Balance balance = bodies.at(moved);
        return IntStream.range(0, pose.length).mapToDouble(balance::residual).toArray();
    }

    private static List<Coupling> joints(double stiffness, double bending) {
        return IntStream.range(1, BODIES)
                .mapToObj(body -> new Coupling(body - 1, new Point(6, 0), body, new Point(-6, 0), stiffness, bending))
                .toList();
    }

    private static List<Tether> lines(Random random, double stiffness, double weight) {
        return IntStream.range(0, 4 * BODIES)
                .mapToObj(i -> {
                    Point fairlead = Point.polar(5, 15 + 90 * i);
                    double span = 8 + 10 * random.nextDouble();
                    double depth = 2 + 6 * random.nextDouble();
                    Tether tether = new Tether(
                            i / 4, fairlead, fairlead.plus(Point.polar(span, 90 * i + 90 * random.nextDouble())));
                    tether.rig(
                            new Catenary(
                                    new LinePart(
                                            Math.hypot(span, depth) + 2 * random.nextDouble(), stiffness, weight, 0),
                                    0.3,
                                    true),
                            depth,
                            false);
                    return tether;
                })
                .toList();
    }
}
