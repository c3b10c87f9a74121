package org.towpath.port.formulas;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import org.towpath.model.geometry.Point;
import org.towpath.model.geometry.Segment;

/** How far two convex outlines run into each other. */
public final class Overlap {
    private Overlap() {}

    /** The least shift that parts them, by separating axes; 0 if they are apart or only touch. */
    public static double depth(List<Point> one, List<Point> other) {
        return Math.max(0, Math.min(acrossEdges(one, other), acrossEdges(other, one)));
    }

    /** The shortest distance from a line to an outline; 0 if they meet. */
    public static double distance(Segment line, List<Point> outline) {
        if (depth(List.of(line.start(), line.end()), outline) > 0) {
            return 0;
        }
        double least = Double.POSITIVE_INFINITY;
        for (int i = 0; i < outline.size(); i++) {
            Segment edge = new Segment(outline.get(i), outline.get((i + 1) % outline.size()));
            least = Math.min(
                    least,
                    Math.min(
                            line.distanceTo(edge.start()),
                            Math.min(edge.distanceTo(line.start()), edge.distanceTo(line.end()))));
        }
        return least;
    }

    private static double acrossEdges(List<Point> one, List<Point> other) {
        double least = Double.POSITIVE_INFINITY;
        for (int i = 0; i < one.size(); i++) {
            Point axis = one.get((i + 1) % one.size()).minus(one.get(i)).unit().left();
            DoubleSummaryStatistics here = one.stream().mapToDouble(axis::dot).summaryStatistics();
            DoubleSummaryStatistics there =
                    other.stream().mapToDouble(axis::dot).summaryStatistics();
            least = Math.min(least, Math.min(here.getMax() - there.getMin(), there.getMax() - here.getMin()));
        }
        return least;
    }
}
