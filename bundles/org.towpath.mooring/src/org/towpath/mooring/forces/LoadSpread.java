package org.towpath.mooring.forces;

import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import org.towpath.analysis.ResultBuilder;
import org.towpath.model.geometry.MooringGeometry;
import org.towpath.model.geometry.Point;
import org.towpath.model.mooring.Berth;
import org.towpath.model.mooring.FloatingStructure;
import org.towpath.model.mooring.Pontoon;
import org.towpath.mooring.loads.Boats;
import org.towpath.mooring.loads.PontoonFaces;
import org.towpath.mooring.loads.StructureLoad;

/**
 * Where the load from one side acts on a structure. The pontoons' own part acts where it strikes them, and a boat's part
 * over the width of its berth, as far out from the axis as {@link Boats#levers} says.
 */
final class LoadSpread {
    private final List<Pontoon> pontoons;
    private final double[] forces;
    private final Point[] levers;
    private double total;

    /**
     * @param pontoons in the order of a pose
     * @param across where each boat's load acts, to the left of its pontoon's axis
     * @param without a part of that load to leave out, or null
     */
    LoadSpread(List<Pontoon> pontoons, Map<Berth, Double> across, Parts load, Parts without) {
        this.pontoons = pontoons;
        forces = new double[pontoons.size()];
        levers = new Point[pontoons.size()];
        Arrays.fill(levers, Point.ORIGIN);
        add(load, 1, across);
        if (without != null) {
            add(without, -1, across);
        }
    }

    /** A load from one side, in kN, by what it strikes. */
    record Parts(Map<Berth, Double> boats, List<PontoonFaces.Share> pontoons) {
        static Parts of(StructureLoad load, FloatingStructure structure, ResultBuilder working) {
            return new Parts(load.atBerths(structure, working), load.onPontoons(structure, working));
        }
    }

    /** The share of the load that a pontoon takes. */
    double share(int pontoon) {
        return total > 1e-9 ? forces[pontoon] / total : 1.0 / forces.length;
    }

    /** That share times the arm from the pontoon's centre to where it acts, in m in the site's axes. */
    Point lever(int pontoon) {
        return total > 1e-9 ? levers[pontoon].times(1 / total) : Point.ORIGIN;
    }

    private void add(Parts load, int sign, Map<Berth, Double> across) {
        load.boats.forEach((berth, force) -> add(berth, sign * force, across.get(berth)));
        load.pontoons.forEach(share -> add(share.pontoon(), sign * share.force(), share.arm()));
    }

    private void add(Pontoon pontoon, double force, Point arm) {
        int index = pontoons.indexOf(pontoon);
        forces[index] += force;
        levers[index] = levers[index].plus(arm.times(force));
        total += force;
    }

    /** What overhangs an end of the berth's pontoon goes to the pontoon that lies there. */
    private void add(Berth berth, double force, double across) {
        Pontoon own = berth.getPontoon();
        double first = berth.getAlong() - berth.getWidth() / 2;
        double last = first + berth.getWidth();
        double half = own.getLength() / 2;
        double[] cuts = {first, Math.max(first, Math.min(last, -half)), Math.max(first, Math.min(last, half)), last};
        for (int piece = 0; piece < 3; piece++) {
            double part = force * (cuts[piece + 1] - cuts[piece]) / berth.getWidth();
            if (part != 0) {
                double along = (cuts[piece] + cuts[piece + 1]) / 2;
                Point at = MooringGeometry.frame(own).toSite(along, 0);
                Pontoon taker = piece == 1 && pontoons.contains(own)
                        ? own
                        : Collections.min(pontoons, Comparator.comparingDouble(pontoon -> gap(pontoon, at)));
                add(
                        taker,
                        part,
                        MooringGeometry.frame(own).toSite(along, across).minus(Point.of(taker)));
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
