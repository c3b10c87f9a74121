package org.towpath.model.geometry;

import java.util.List;
import java.util.stream.IntStream;
import org.towpath.model.core.Outline;

/** Tells land from water. An outline is open, so that needs a point that is known to be afloat. */
public final class Shores {
    private Shores() {}

    /** Whether a way from the water ends on the land behind an outline. */
    public static boolean leadsAshore(Segment way, Outline outline) {
        List<Point> corners = outline.getVertices().stream().map(Point::of).toList();
        double leftward = IntStream.range(1, corners.size())
                .mapToObj(i -> new Segment(corners.get(i - 1), corners.get(i)))
                .filter(edge -> edge.crossing(way).isPresent())
                .mapToDouble(edge -> Math.signum(edge.vector().cross(way.vector())))
                .sum();
        return outline.isLandOnLeft() ? leftward > 0 : leftward < 0;
    }
}
