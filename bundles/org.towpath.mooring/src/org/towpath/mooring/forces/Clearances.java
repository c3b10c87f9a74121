package org.towpath.mooring.forces;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.towpath.model.Names;
import org.towpath.model.core.Element;
import org.towpath.model.geometry.Bounds;
import org.towpath.model.geometry.Point;
import org.towpath.model.geometry.PontoonJoints;
import org.towpath.model.geometry.Segment;
import org.towpath.model.mooring.Berth;
import org.towpath.model.mooring.BerthRow;
import org.towpath.model.mooring.FloatingStructure;
import org.towpath.model.mooring.Gangway;
import org.towpath.model.mooring.JointKind;
import org.towpath.model.mooring.MooredBody;
import org.towpath.model.mooring.MooredVessel;
import org.towpath.model.mooring.MooringLayout;
import org.towpath.model.mooring.MooringLine;
import org.towpath.model.mooring.Pontoon;
import org.towpath.model.mooring.QuayLine;
import org.towpath.mooring.fit.Footprint;
import org.towpath.mooring.fit.GangwayFit;
import org.towpath.mooring.fit.Land;
import org.towpath.mooring.formulas.bodies.Gaps;
import org.towpath.mooring.keys.FitKeys;

/**
 * What a body comes near in its cases: the shore, bollards, its boats' sterns, other bodies with their boats and lines,
 * and the ends of its gangways. The others are intact, in the same weather and at the same level.
 */
public final class Clearances {
    /** Another body is solved too if it is drawn this near, in m. */
    private static final double NEIGHBOURHOOD = 15;

    /** What stays further apart than this in every case is not listed, in m. */
    static final double MARGIN = 1;

    private final Moored moored;
    private final List<SolvedCase> outcomes;
    private final MovingBody own;
    private final Map<List<Object>, Clearance> found = new LinkedHashMap<>();

    private Clearances(Moored moored, List<SolvedCase> solved) {
        this.moored = moored;
        outcomes = solved.stream().filter(SolvedCase::isBalanced).toList();
        own = MovingBody.subject(moored, outcomes);
    }

    /** Only what needs no other body. */
    public static List<Clearance> alone(Moored moored, List<SolvedCase> solved) {
        Clearances clearances = new Clearances(moored, solved);
        if (!clearances.outcomes.isEmpty()) {
            clearances.measureAlone();
        }
        return List.copyOf(clearances.found.values());
    }

    /** @param others gives another body's mooring, or none if that cannot be solved */
    public static List<Clearance> of(
            Moored moored, List<SolvedCase> solved, Function<MooredBody, Optional<Moored>> others) {
        Clearances clearances = new Clearances(moored, solved);
        if (!clearances.outcomes.isEmpty()) {
            clearances.measureAlone();
            clearances.measureAmong(others);
        }
        return List.copyOf(clearances.found.values());
    }

    /** Only what lies between it and one other body. */
    public static List<Clearance> between(Moored moored, List<SolvedCase> solved, Moored other) {
        Clearances clearances = new Clearances(moored, solved);
        MovingBody mover = MovingBody.following(other, clearances.outcomes);
        clearances.measureTo(mover);
        GangwayFit.landingOn(moored.subject).stream()
                .filter(gangway -> GangwayFit.lands(gangway, other.subject))
                .forEach(gangway ->
                        clearances.add(GangwayTravel.of(gangway, List.of(clearances.own, mover), clearances.outcomes)));
        return List.copyOf(clearances.found.values());
    }

    /** The other bodies that it could meet in these cases, or that a gangway joins it to. */
    public static List<MooredBody> neighbours(Moored moored, List<SolvedCase> solved) {
        return new Clearances(moored, solved).neighbours();
    }

    private List<MooredBody> neighbours() {
        MooringLayout layout = moored.layout;
        Bounds near = extent(moored.subject).grown(NEIGHBOURHOOD + own.reach);
        List<Gangway> gangways = GangwayFit.landingOn(moored.subject);
        return Stream.<MooredBody>concat(layout.getStructures().stream(), layout.getVessels().stream())
                .filter(body -> body != moored.subject)
                .filter(body -> near.intersects(extent(body))
                        || gangways.stream().anyMatch(gangway -> GangwayFit.lands(gangway, body)))
                .toList();
    }

    /** With its boats and anchors. It is asked of every body for every other, so it takes no turning into account. */
    private static Bounds extent(MooredBody body) {
        if (!(body instanceof FloatingStructure structure)) {
            return Footprint.of(body).stream().map(Footprint::bounds).reduce(Bounds.EMPTY, Bounds::union);
        }
        double boats = 0;
        for (BerthRow row : structure.getRows()) {
            for (Berth berth : row.getBerths()) {
                boats = Math.max(boats, row.getSternGap() + berth.getBoatClass().getLength());
            }
        }
        Bounds extent = Bounds.EMPTY;
        for (Pontoon pontoon : structure.getPontoons()) {
            double size = pontoon.getWidth() + Math.max(pontoon.getLength(), 2 * boats);
            extent = extent.union(Bounds.around(Point.of(pontoon), size, size));
        }
        for (MooringLine line : structure.getLines()) {
            extent = extent.union(Bounds.around(Point.of(line.getAnchor()), 0, 0));
        }
        return extent;
    }

    private void measureAlone() {
        Land land = new Land(moored.layout);
        for (MovingBody.Part part : own.parts) {
            if (part.carrier() != null) {
                land.edgesNear(part.footprint().bounds().grown(own.reach + MARGIN))
                        .forEach(edge -> fixture(part, edge.shore(), edge.segment()));
            }
            if (moored.subject instanceof MooredVessel vessel) {
                vessel.getLines().stream()
                        .map(QuayLine::getBollard)
                        .forEach(bollard -> fixture(part, bollard, new Segment(Point.of(bollard), Point.of(bollard))));
            }
        }
        if (moored.subject instanceof FloatingStructure structure) {
            SternGaps.of(structure, own, outcomes).forEach(this::add);
        }
    }

    private void measureAmong(Function<MooredBody, Optional<Moored>> others) {
        List<MovingBody> movers = new ArrayList<>(List.of(own));
        for (MooredBody body : neighbours()) {
            MovingBody other = others.apply(body)
                    .map(solved -> MovingBody.following(solved, outcomes))
                    .orElseGet(() -> new MovingBody(body));
            movers.add(other);
            measureTo(other);
        }
        if (moored.subject instanceof FloatingStructure structure) {
            PontoonJoints.of(structure).stream()
                    .filter(place -> place.make().getJoints() == JointKind.ABSENT)
                    .forEach(place -> parts(part(place.first()), own, part(place.second())));
        }
        GangwayFit.landingOn(moored.subject).forEach(gangway -> add(GangwayTravel.of(gangway, movers, outcomes)));
    }

    private void measureTo(MovingBody other) {
        own.parts.forEach(part -> other.parts.forEach(theirs -> parts(part, other, theirs)));
        Fouling fouling = new Fouling(moored.layout, outcomes);
        fouling.of(own, other).forEach(this::add);
        fouling.of(other, own).forEach(this::add);
    }

    private MovingBody.Part part(Pontoon pontoon) {
        return own.parts.stream()
                .filter(part -> part.footprint().element() == pontoon)
                .findFirst()
                .orElseThrow();
    }

    /** Contact carries no force, so a hull can come to rest right behind a shore. That is no gap. */
    private void fixture(MovingBody.Part part, Element fixture, Segment edge) {
        List<Point> ends = List.of(edge.start(), edge.end());
        double drawn = Gaps.between(part.footprint().outline(), ends);
        if (drawn <= own.reach + MARGIN) {
            Point centre = part.footprint().centre();
            closing(part, fixture, drawn, outcome -> {
                double gap = Gaps.between(own.outline(part, outcome), ends);
                Segment way = new Segment(centre, part.carrier().moved(centre, outcome.pose()));
                return way.crossing(edge).isPresent() ? -Math.abs(gap) : gap;
            });
        }
    }

    private void parts(MovingBody.Part part, MovingBody other, MovingBody.Part theirs) {
        double within =
                MARGIN + (part.carrier() == null ? 0 : own.reach) + (theirs.carrier() == null ? 0 : other.reach);
        if (!part.footprint()
                .bounds()
                .grown(within)
                .intersects(theirs.footprint().bounds())) {
            return;
        }
        double drawn = part.footprint().gapTo(theirs.footprint());
        if (drawn <= within) {
            closing(
                    part,
                    theirs.footprint().element(),
                    drawn,
                    outcome -> Gaps.between(own.outline(part, outcome), other.outline(theirs, outcome)));
        }
    }

    private void closing(MovingBody.Part part, Element other, double drawn, ToDoubleFunction<SolvedCase> gap) {
        SolvedCase nearest = Clearance.least(outcomes, gap);
        double least = Math.min(drawn, gap.applyAsDouble(nearest));
        Element element = part.footprint().element();
        double allowed = Math.max(0, drawn);
        add(new Clearance(
                FitKeys.GAP_WHEN_MOVED.named("Gap to " + Names.of(other)),
                element,
                Names.of(element) + " closing on " + Names.of(other),
                allowed - least,
                allowed,
                nearest.loadCase(),
                true));
    }

    /** Of several hulls or edges that belong to the same two elements, the nearest are kept. */
    private void add(Clearance clearance) {
        found.merge(List.of(clearance.check(), clearance.element()), clearance, Clearance::tighter);
    }
}
