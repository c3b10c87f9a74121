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
final class MovingBody {
    /** @param carrier null for what does not move */
    record Part(Footprint footprint, MooredHull carrier) {}

    final List<MooredHull> hulls;
    final List<Moored.RiggedLine> legs;
    final List<Part> parts;

    /** The furthest that any part moves, in m. */
    final double reach;

    private final Function<SolvedCase, double[]> poses;

    /** A body that cannot be solved stays as drawn. */
    MovingBody(MooredBody body) {
        hulls = List.of();
        legs = List.of();
        parts = Footprint.of(body).stream()
                .map(footprint -> new Part(footprint, null))
                .toList();
        reach = 0;
        poses = outcome -> new double[0];
    }

    private MovingBody(Moored moored, Function<SolvedCase, double[]> poses, Collection<SolvedCase> solved) {
        hulls = moored.hulls;
        legs = moored.legs;
        this.poses = poses;
        parts = Footprint.of(moored.subject).stream()
                .map(footprint -> new Part(footprint, carrier(footprint.element())))
                .toList();
        double most = 0;
        for (MooredHull hull : hulls) {
            double radius = parts.stream()
                    .filter(part -> hull.equals(part.carrier))
                    .flatMap(part -> part.footprint.outline().stream())
                    .mapToDouble(corner -> hull.arm(corner).length())
                    .max()
                    .orElse(0);
            int at = 3 * hull.index();
            for (SolvedCase outcome : solved) {
                double[] pose = outcome.pose();
                most = Math.max(most, Math.abs(pose[at]) + Math.abs(pose[at + 1]) + radius * Math.abs(pose[at + 2]));
            }
        }
        reach = most;
    }

    static MovingBody subject(Moored moored, List<SolvedCase> outcomes) {
        return new MovingBody(moored, SolvedCase::pose, outcomes);
    }

    /** Another body, intact, in the weather of each case. */
    static MovingBody following(Moored other, List<SolvedCase> outcomes) {
        Map<SolvedCase, SolvedCase> intact = new IdentityHashMap<>();
        Set<SolvedCase> distinct = Collections.newSetFromMap(new IdentityHashMap<>());
        SolvedCase last = null;
        for (SolvedCase outcome : outcomes) {
            last = other.intact(outcome.loadCase(), last);
            intact.put(outcome, last);
            distinct.add(last);
        }
        return new MovingBody(other, outcome -> intact.get(outcome).pose(), distinct);
    }

    double[] pose(SolvedCase outcome) {
        return poses.apply(outcome);
    }

    List<Point> outline(Part part, SolvedCase outcome) {
        return part.carrier == null
                ? part.footprint.outline()
                : part.carrier.moved(part.footprint.outline(), pose(outcome));
    }

    Optional<MooredHull> hull(Element element) {
        return hulls.stream().filter(hull -> hull.element() == element).findFirst();
    }

    private MooredHull carrier(Element element) {
        if (element instanceof Berth berth) {
            return Boats.isBowMoored(berth) ? null : hull(berth.getPontoon()).orElse(null);
        }
        return hull(element).orElse(null);
    }
}
