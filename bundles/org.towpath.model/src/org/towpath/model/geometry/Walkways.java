package org.towpath.model.geometry;

import java.util.ArrayList;
import java.util.List;
import org.towpath.model.mooring.Pontoon;

/** Finds the main walkway of a structure: the run of pontoons, end to end, that has the most deck. */
final class Walkways {
    /** Between two pontoons of one run, in degrees. */
    private static final double MOST_KINK = 20;

    private Walkways() {}

    /** The heading of the main walkway's middle pontoon. Of equal runs the first counts. */
    static double mainHeading(List<Pontoon> pontoons) {
        double first = pontoons.get(0).getHeading();
        if (pontoons.stream().allMatch(pontoon -> angleBetween(pontoon.getHeading(), first) <= MOST_KINK)) {
            return first;
        }
        List<Pontoon> left = new ArrayList<>(pontoons);
        List<Pontoon> main = takeRun(left);
        while (!left.isEmpty()) {
            List<Pontoon> run = takeRun(left);
            main = deck(run) > deck(main) + 1e-6 ? run : main;
        }
        return main.get(main.size() / 2).getHeading();
    }

    /** From 0 to 90°, whichever way each points. */
    static double angleBetween(double heading, double other) {
        return Math.abs(Math.IEEEremainder(heading - other, 180));
    }

    private static List<Pontoon> takeRun(List<Pontoon> left) {
        List<Pontoon> run = new ArrayList<>(List.of(left.remove(0)));
        int visited = 0;
        while (visited < run.size()) {
            Pontoon member = run.get(visited);
            List<Pontoon> next =
                    left.stream().filter(other -> continues(member, other)).toList();
            run.addAll(next);
            left.removeAll(next);
            visited++;
        }
        return run;
    }

    private static boolean continues(Pontoon one, Pontoon other) {
        double reach = (one.getLength() + other.getLength()) / 2 + PontoonJoints.COUPLING_GAP;
        if (Point.of(one).distanceTo(Point.of(other)) > reach + one.getWidth()
                || angleBetween(one.getHeading(), other.getHeading()) > MOST_KINK) {
            return false;
        }
        Point local = MooringGeometry.frame(one).toLocal(Point.of(other));
        double offLine = (one.getWidth() + other.getLength() * Math.sin(Math.toRadians(MOST_KINK))) / 2;
        return Math.abs(local.x()) <= reach && Math.abs(local.y()) <= offLine;
    }

    private static double deck(List<Pontoon> run) {
        return run.stream()
                .mapToDouble(pontoon -> pontoon.getLength() * pontoon.getWidth())
                .sum();
    }
}
