package org.towpath.model.geometry;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.towpath.model.core.Outline;

/** Tells land from water. An outline is open, so nothing is known of what lies beyond its ends. */
public final class Shores {
    private static final double SAME = 1e-6;

    private Shores() {}

    /** How far a point lies behind a shore, in m; negative in the water. */
    public record Side(Outline shore, double inland) {}

    /** A point's side of the nearest shore; empty if it lies off an end of that shore. */
    public static Optional<Side> side(Point point, List<Outline> shores) {
        return shores.stream()
                .filter(shore -> !stretches(shore).isEmpty())
                .min(Comparator.comparingDouble(shore -> distance(point, stretches(shore))))
                .flatMap(shore -> side(point, shore));
    }

    private static Optional<Side> side(Point point, Outline shore) {
        List<Segment> stretches = stretches(shore);
        Point foot = stretches.stream()
                .map(stretch -> stretch.nearest(point))
                .min(Comparator.comparingDouble(point::distanceTo))
                .orElseThrow();
        // Off a corner, neither of its two stretches alone tells the side.
        List<Segment> meeting = stretches.stream()
                .filter(stretch -> stretch.distanceTo(foot) < SAME)
                .toList();
        Segment first = meeting.get(0);
        if (meeting.size() == 1 && Math.min(foot.distanceTo(first.start()), foot.distanceTo(first.end())) < SAME) {
            return Optional.empty();
        }
        double leftward = meeting.stream()
                .mapToDouble(stretch -> stretch.vector().unit().cross(point.minus(foot)))
                .sum();
        return Optional.of(
                new Side(shore, Math.copySign(point.distanceTo(foot), shore.isLandOnLeft() ? leftward : -leftward)));
    }

    private static double distance(Point point, List<Segment> stretches) {
        return stretches.stream()
                .mapToDouble(stretch -> stretch.distanceTo(point))
                .min()
                .orElseThrow();
    }

    private static List<Segment> stretches(Outline outline) {
        List<Point> corners = outline.getVertices().stream().map(Point::of).toList();
        return IntStream.range(1, corners.size())
                .mapToObj(i -> new Segment(corners.get(i - 1), corners.get(i)))
                .filter(stretch -> stretch.length() > 0)
                .toList();
    }

    /** Whether a way from the water ends on the land behind an outline. */
    public static boolean leadsAshore(Segment way, Outline outline) {
        double leftward = stretches(outline).stream()
                .filter(edge -> edge.crossing(way).isPresent())
                .mapToDouble(edge -> Math.signum(edge.vector().cross(way.vector())))
                .sum();
        return outline.isLandOnLeft() ? leftward > 0 : leftward < 0;
    }
}
