package org.towpath.mooring.forces;

import java.util.Collection;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import org.towpath.model.core.Element;
import org.towpath.model.geometry.Point;
import org.towpath.model.mooring.Berth;
import org.towpath.model.mooring.MooredBody;
import org.towpath.mooring.fit.Footprint;
import org.towpath.mooring.loads.Boats;

/** A body with its pose in each of a subject's cases. Boats on bow moorings stay where they are; the others go with their pontoon. */
final class Mover {
    /** @param carrier null for what does not move */
    record Part(Footprint footprint, Hull carrier) {}

    final List<Hull> hulls;
    final List<Moored.RiggedLine> legs;
    final List<Part> parts;

    /** The furthest that any part moves, in m. */
    final double reach;

    private final Function<Outcome, double[]> poses;

    /** A body that cannot be solved stays as drawn. */
    Mover(MooredBody body) {
        hulls = List.of();
        legs = List.of();
        parts = Footprint.of(body).stream()
                .map(footprint -> new Part(footprint, null))
                .toList();
        reach = 0;
        poses = outcome -> new double[0];
    }

    private Mover(Moored moored, Function<Outcome, double[]> poses, Collection<Outcome> solved) {
        hulls = moored.hulls;
        legs = moored.legs;
        this.poses = poses;
        parts = Footprint.of(moored.subject).stream()
                .map(footprint -> new Part(footprint, carrier(footprint.element())))
                .toList();
        double most = 0;
        for (Hull hull : hulls) {
            double radius = parts.stream()
                    .filter(part -> hull.equals(part.carrier))
                    .flatMap(part -> part.footprint.outline().stream())
                    .mapToDouble(corner -> hull.arm(corner).length())
                    .max()
                    .orElse(0);
            int at = 3 * hull.index();
            for (Outcome outcome : solved) {
                double[] pose = outcome.pose();
                most = Math.max(most, Math.abs(pose[at]) + Math.abs(pose[at + 1]) + radius * Math.abs(pose[at + 2]));
            }
        }
        reach = most;
    }

    static Mover subject(Moored moored, List<Outcome> outcomes) {
        return new Mover(moored, Outcome::pose, outcomes);
    }

    /** Another body, intact, in the weather of each case. */
    static Mover following(Moored other, List<Outcome> outcomes) {
        Map<Outcome, Outcome> intact = new IdentityHashMap<>();
        Set<Outcome> distinct = Collections.newSetFromMap(new IdentityHashMap<>());
        Outcome last = null;
        for (Outcome outcome : outcomes) {
            last = other.intact(outcome.loadCase(), last);
            intact.put(outcome, last);
            distinct.add(last);
        }
        return new Mover(other, outcome -> intact.get(outcome).pose(), distinct);
    }

    double[] pose(Outcome outcome) {
        return poses.apply(outcome);
    }

    List<Point> outline(Part part, Outcome outcome) {
        return part.carrier == null
                ? part.footprint.outline()
                : part.carrier.moved(part.footprint.outline(), pose(outcome));
    }

    Optional<Hull> hull(Element element) {
        return hulls.stream().filter(hull -> hull.element() == element).findFirst();
    }

    private Hull carrier(Element element) {
        if (element instanceof Berth berth) {
            return Boats.isBowMoored(berth) ? null : hull(berth.getPontoon()).orElse(null);
        }
        return hull(element).orElse(null);
    }
}
