package org.towpath.analysis.mooring.forces;

import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import org.towpath.analysis.mooring.loads.Boats;
import org.towpath.model.geometry.MooringGeometry;
import org.towpath.model.geometry.Point;
import org.towpath.model.mooring.Berth;
import org.towpath.model.mooring.Pontoon;

/**
 * Where the load from one side acts on a structure. The pontoons' own part goes by their lengths, and a boat's part
 * over the width of its berth, as far out from the axis as {@link Boats#levers} says.
 */
final class Spread {
    private final List<Pontoon> pontoons;
    private final double[] shares;
    private final Point[] levers;

    /**
     * @param pontoons in the order of a pose
     * @param forces the boats' part of the load, by berth
     * @param across where each of those acts, to the left of its pontoon's axis
     */
    Spread(List<Pontoon> pontoons, double total, Map<Berth, Double> forces, Map<Berth, Double> across) {
        this.pontoons = pontoons;
        shares = new double[pontoons.size()];
        levers = new Point[pontoons.size()];
        Arrays.fill(levers, Point.ORIGIN);
        if (total > 0) {
            forces.forEach((berth, force) -> add(berth, force / total, across.get(berth)));
        }
        double perMetre = (1 - DoubleStream.of(shares).sum())
                / pontoons.stream().mapToDouble(Pontoon::getLength).sum();
        Arrays.setAll(shares, i -> shares[i] + perMetre * pontoons.get(i).getLength());
    }

    /** The share of the load that a pontoon takes. */
    double share(int pontoon) {
        return shares[pontoon];
    }

    /** That share times the arm from the pontoon's centre to where it acts, in m in the site's axes. */
    Point lever(int pontoon) {
        return levers[pontoon];
    }

    /** What overhangs an end of the berth's pontoon goes to the pontoon that lies there. */
    private void add(Berth berth, double share, double across) {
        Pontoon own = berth.getPontoon();
        double first = berth.getAlong() - berth.getWidth() / 2;
        double last = first + berth.getWidth();
        double half = own.getLength() / 2;
        double[] cuts = {first, Math.max(first, Math.min(last, -half)), Math.max(first, Math.min(last, half)), last};
        for (int piece = 0; piece < 3; piece++) {
            double part = share * (cuts[piece + 1] - cuts[piece]) / berth.getWidth();
            if (part > 0) {
                double along = (cuts[piece] + cuts[piece + 1]) / 2;
                Point at = MooringGeometry.frame(own).toSite(along, 0);
                Pontoon taker = piece == 1 && pontoons.contains(own)
                        ? own
                        : Collections.min(pontoons, Comparator.comparingDouble(pontoon -> gap(pontoon, at)));
                int index = pontoons.indexOf(taker);
                shares[index] += part;
                Point arm = MooringGeometry.frame(own).toSite(along, across).minus(Point.of(taker));
                levers[index] = levers[index].plus(arm.times(part));
            }
        }
    }

    private static double gap(Pontoon pontoon, Point site) {
        Point local = MooringGeometry.frame(pontoon).toLocal(site);
        return new Point(
                        Math.max(0, Math.abs(local.x()) - pontoon.getLength() / 2),
                        Math.max(0, Math.abs(local.y()) - pontoon.getWidth() / 2))
                .length();
    }
}
