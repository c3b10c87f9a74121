package org.towpath.mooring.fit;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.towpath.model.core.Outline;
import org.towpath.model.geometry.Bounds;
import org.towpath.model.geometry.MooringGeometry;
import org.towpath.model.geometry.Point;
import org.towpath.model.geometry.Segment;
import org.towpath.model.geometry.Shores;
import org.towpath.model.mooring.MooringLayout;
import org.towpath.mooring.formulas.bodies.Gaps;

/** The land behind a layout's shores and quays, and those of a port that it lies in. */
public final class Land {
    /** One stretch of a shore. */
    public record Edge(Outline shore, Segment segment, Bounds bounds) {}

    private final List<Outline> shores;
    private final List<Edge> edges = new ArrayList<>();

    public Land(MooringLayout layout) {
        shores = MooringGeometry.plansUnder(layout).stream()
                .flatMap(plan -> plan.getMarkups().stream())
                .filter(Outline.class::isInstance)
                .map(Outline.class::cast)
                .toList();
        for (Outline shore : shores) {
            List<Point> corners = shore.getVertices().stream().map(Point::of).toList();
            for (int i = 1; i < corners.size(); i++) {
                edges.add(new Edge(
                        shore,
                        new Segment(corners.get(i - 1), corners.get(i)),
                        Bounds.of(corners.subList(i - 1, i + 1))));
            }
        }
    }

    public Stream<Edge> edgesNear(Bounds area) {
        return edges.stream().filter(edge -> edge.bounds.intersects(area));
    }

    boolean isDrawn() {
        return !edges.isEmpty();
    }

    /** How far a point lies inland, in m; none where no shore tells. */
    Optional<Shores.Side> side(Point point) {
        return Shores.side(point, shores);
    }

    /** The shore that a point lies behind. */
    Optional<Outline> under(Point point) {
        return side(point).filter(side -> side.inland() > Fit.SLACK).map(Shores.Side::shore);
    }

    /** The shore that cuts a hull or has all of it behind. */
    Optional<Outline> under(Footprint hull) {
        return edgesNear(hull.bounds())
                .filter(edge ->
                        Gaps.between(hull.outline(), List.of(edge.segment.start(), edge.segment.end())) < -Fit.SLACK)
                .map(Edge::shore)
                .findFirst()
                .or(() -> under(hull.centre()));
    }

    /** The shore that a way crosses between its ends. */
    Optional<Outline> across(Segment way) {
        return edgesNear(Bounds.of(List.of(way.start(), way.end())))
                .filter(edge -> edge.segment
                        .crossing(way)
                        .filter(at -> Math.min(at.distanceTo(way.start()), at.distanceTo(way.end())) > Fit.SLACK)
                        .isPresent())
                .map(Edge::shore)
                .findFirst();
    }
}
