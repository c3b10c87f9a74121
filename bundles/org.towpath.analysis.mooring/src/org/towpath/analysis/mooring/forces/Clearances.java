package org.towpath.analysis.mooring.forces;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.towpath.analysis.mooring.formulas.bodies.Gaps;
import org.towpath.model.Elements;
import org.towpath.model.Names;
import org.towpath.model.core.Element;
import org.towpath.model.core.Outline;
import org.towpath.model.geometry.Bounds;
import org.towpath.model.geometry.MooringGeometry;
import org.towpath.model.geometry.Point;
import org.towpath.model.geometry.PontoonJoints;
import org.towpath.model.geometry.Segment;
import org.towpath.model.geometry.VesselParticulars;
import org.towpath.model.mooring.Anchor;
import org.towpath.model.mooring.FloatingStructure;
import org.towpath.model.mooring.Gangway;
import org.towpath.model.mooring.JointKind;
import org.towpath.model.mooring.Landing;
import org.towpath.model.mooring.MooredBody;
import org.towpath.model.mooring.MooredVessel;
import org.towpath.model.mooring.MooringLayout;
import org.towpath.model.mooring.MooringLine;
import org.towpath.model.mooring.Pontoon;

/**
 * What a body comes near in its cases: the shore, other bodies and their lines, and the ends of its gangways.
 * The others are intact, in the same weather and at the same level.
 */
public final class Clearances {
    /** Another body is solved too if it is drawn this near, in m. */
    private static final double NEIGHBOURHOOD = 15;
    /** What stays further apart than this in every case is not listed, in m. */
    private static final double MARGIN = 1;

    /**
     * The worst of one measure, in m.
     *
     * @param allowed null if there is no limit
     */
    public record Approach(String check, Element element, String what, double used, Double allowed, LoadCase loadCase) {
        public boolean fails() {
            return allowed != null && used > allowed;
        }
    }

    /** A body with its pose in each of the subject's cases, and the furthest that it moves. */
    private record Mover(Moored moored, Function<Outcome, double[]> pose, double reach) {}

    private final Mover own;
    private final List<Outcome> outcomes;
    private final List<Mover> neighbours = new ArrayList<>();
    private final List<Approach> found = new ArrayList<>();

    private Clearances(Moored moored, List<Outcome> solved) {
        outcomes = solved.stream().filter(Outcome::isBalanced).toList();
        own = new Mover(moored, Outcome::pose, reach(moored, outcomes));
    }

    /** @param others gives another body's mooring, or none if that cannot be solved */
    public static List<Approach> of(
            Moored moored, List<Outcome> solved, Function<MooredBody, Optional<Moored>> others) {
        Clearances clearances = new Clearances(moored, solved);
        if (!clearances.outcomes.isEmpty()) {
            clearances.measure(others);
        }
        return clearances.found;
    }

    private void measure(Function<MooredBody, Optional<Moored>> others) {
        MooringLayout layout = own.moored.layout;
        for (MooredBody body : Elements.all(layout, MooredBody.class)) {
            if (body != own.moored.subject && isNear(body)) {
                others.apply(body).ifPresent(other -> neighbours.add(follow(other)));
            }
        }
        for (Hull hull : own.moored.hulls) {
            Elements.all(layout, Outline.class).forEach(outline -> shore(hull, outline));
        }
        for (Mover other : neighbours) {
            own.moored.hulls.forEach(hull -> other.moored.hulls.forEach(theirs -> hulls(hull, other, theirs)));
            lines(own, other);
            lines(other, own);
        }
        if (own.moored.subject instanceof FloatingStructure structure) {
            PontoonJoints.of(structure).stream()
                    .filter(place -> place.make().getJoints() == JointKind.ABSENT)
                    .forEach(place -> hulls(
                            hull(own, place.first()).orElseThrow(),
                            own,
                            hull(own, place.second()).orElseThrow()));
        }
        layout.getGangways().stream()
                .filter(gangway -> lands(gangway, own.moored.subject))
                .forEach(this::gangway);
    }

    private boolean isNear(MooredBody body) {
        return extent(own.moored.subject).grown(NEIGHBOURHOOD + own.reach).intersects(extent(body))
                || own.moored.layout.getGangways().stream()
                        .anyMatch(gangway -> lands(gangway, body) && lands(gangway, own.moored.subject));
    }

    private static Bounds extent(MooredBody body) {
        if (body instanceof MooredVessel vessel) {
            VesselParticulars particulars = VesselParticulars.of(vessel.getVessel());
            return Bounds.of(MooringGeometry.frame(vessel).rectangle(particulars.length(), particulars.beam()));
        }
        return Bounds.of(Stream.concat(
                        Elements.all(body, Pontoon.class).stream()
                                .flatMap(pontoon -> MooringGeometry.corners(pontoon).stream()),
                        Elements.all(body, Anchor.class).stream().map(Point::of))
                .toList());
    }

    private static boolean lands(Gangway gangway, MooredBody body) {
        return Stream.of(gangway.getStart(), gangway.getEnd())
                .anyMatch(end -> end.getPontoon() != null && end.getPontoon().eContainer() == body);
    }

    private Mover follow(Moored other) {
        Map<Outcome, Outcome> intact = new IdentityHashMap<>();
        Outcome last = null;
        for (Outcome outcome : outcomes) {
            last = other.intact(outcome.loadCase(), last);
            intact.put(outcome, last);
        }
        return new Mover(other, outcome -> intact.get(outcome).pose(), reach(other, intact.values()));
    }

    private static double reach(Moored moored, Collection<Outcome> solved) {
        int gauge = moored.gauges().stream().map(Gauge::kind).toList().indexOf(Gauge.Kind.EXCURSION);
        return solved.stream()
                .filter(Outcome::isBalanced)
                .mapToDouble(outcome -> outcome.readings()[gauge])
                .max()
                .orElse(0);
    }

    private void shore(Hull hull, Outline outline) {
        List<Point> points = outline.getVertices().stream().map(Point::of).toList();
        List<Point> drawn = hull.corners(own.moored.rest());
        IntStream.range(1, points.size())
                .mapToObj(i -> points.subList(i - 1, i + 1))
                .filter(edge -> Gaps.between(drawn, edge) <= own.reach + MARGIN)
                .map(edge -> closing(
                        hull,
                        outline,
                        Gaps.between(drawn, edge),
                        outcome -> Gaps.between(hull.corners(outcome.pose()), edge)))
                .max(Comparator.comparingDouble(approach -> approach.used - approach.allowed))
                .ifPresent(found::add);
    }

    private void hulls(Hull hull, Mover other, Hull theirs) {
        double drawn = Gaps.between(hull.corners(own.moored.rest()), theirs.corners(other.moored.rest()));
        if (drawn <= own.reach + other.reach + MARGIN) {
            found.add(closing(
                    hull,
                    theirs.element(),
                    drawn,
                    outcome -> Gaps.between(hull.corners(outcome.pose()), theirs.corners(other.pose.apply(outcome)))));
        }
    }

    private Approach closing(Hull hull, Element other, double drawn, ToDoubleFunction<Outcome> gap) {
        Outcome nearest = least(gap);
        double allowed = Math.max(0, drawn);
        return new Approach(
                "Gap to " + Names.of(other),
                hull.element(),
                Names.of(hull.element()) + " closing on " + Names.of(other),
                Math.max(0, allowed - gap.applyAsDouble(nearest)),
                allowed,
                nearest.loadCase());
    }

    /** A line is taken as straight, which is as high as a sinking line can come. */
    private void lines(Mover holder, Mover passer) {
        for (Moored.RiggedLine leg : holder.moored.legs) {
            for (Hull hull : passer.moored.hulls) {
                if (leg.line() instanceof MooringLine line
                        && Gaps.between(
                                        hull.corners(passer.moored.rest()),
                                        List.of(leg.plan().start(), leg.plan().end()))
                                <= holder.reach + passer.reach
                        && mayTouch(line, leg, hull, holder.reach + passer.reach)) {
                    fouling(
                            line,
                            hull,
                            outcome -> outcome.loadCase().broken() == line
                                    ? OptionalDouble.empty()
                                    : Gaps.entry(
                                            new Segment(
                                                    leg.hull().moved(leg.plan().start(), holder.pose.apply(outcome)),
                                                    leg.plan().end()),
                                            hull.in(passer.pose.apply(outcome)),
                                            hull.length(),
                                            hull.width()));
                }
            }
        }
    }

    /** Whether a line could come within the margin of a hull's bottom, if the two closed by the most that they move. */
    private boolean mayTouch(MooringLine line, Moored.RiggedLine leg, Hull hull, double closing) {
        double rise = MooringGeometry.rise(line) + MooringGeometry.lowestLevel(own.moored.layout);
        double nearest = Gaps.entry(leg.plan(), hull.frame(), hull.length() + 2 * closing, hull.width() + 2 * closing)
                .orElse(1);
        return rise <= 0 || nearest * rise - line.getHeight() <= hull.draught() + MARGIN;
    }

    private void fouling(MooringLine line, Hull hull, Function<Outcome, OptionalDouble> entry) {
        ToDoubleFunction<Outcome> depth = outcome -> {
            OptionalDouble share = entry.apply(outcome);
            return share.isEmpty()
                    ? Double.POSITIVE_INFINITY
                    : share.getAsDouble()
                                    * (MooringGeometry.rise(line)
                                            + outcome.loadCase().level())
                            - line.getHeight();
        };
        Outcome highest = least(depth);
        if (Double.isFinite(depth.applyAsDouble(highest))) {
            found.add(new Approach(
                    "Depth under " + Names.of(hull.element()),
                    line,
                    "Draught of " + Names.of(hull.element()) + " over " + Names.of(line),
                    hull.draught(),
                    Math.max(0, depth.applyAsDouble(highest)),
                    highest.loadCase()));
        }
    }

    private void gangway(Gangway gangway) {
        Function<Outcome, Point> start = track(gangway.getStart());
        Function<Outcome, Point> end = track(gangway.getEnd());
        double drawn =
                MooringGeometry.position(gangway.getStart()).distanceTo(MooringGeometry.position(gangway.getEnd()));
        ToDoubleFunction<Outcome> travel =
                outcome -> Math.abs(start.apply(outcome).distanceTo(end.apply(outcome)) - drawn);
        Outcome furthest = least(outcome -> -travel.applyAsDouble(outcome));
        found.add(new Approach(
                "Gangway travel",
                gangway,
                "Travel of " + Names.of(gangway),
                travel.applyAsDouble(furthest),
                gangway.getAllowedTravel(),
                furthest.loadCase()));
    }

    private Function<Outcome, Point> track(Landing landing) {
        Point drawn = MooringGeometry.position(landing);
        for (Mover mover : Stream.concat(Stream.of(own), neighbours.stream()).toList()) {
            Optional<Hull> hull = hull(mover, landing.getPontoon());
            if (hull.isPresent()) {
                return outcome -> hull.get().moved(drawn, mover.pose.apply(outcome));
            }
        }
        return outcome -> drawn;
    }

    private static Optional<Hull> hull(Mover mover, Pontoon pontoon) {
        return mover.moored.hulls.stream()
                .filter(hull -> hull.element() == pontoon)
                .findFirst();
    }

    private Outcome least(ToDoubleFunction<Outcome> measure) {
        Outcome best = outcomes.get(0);
        double least = Double.POSITIVE_INFINITY;
        for (Outcome outcome : outcomes) {
            double value = measure.applyAsDouble(outcome);
            if (value < least) {
                least = value;
                best = outcome;
            }
        }
        return best;
    }
}
