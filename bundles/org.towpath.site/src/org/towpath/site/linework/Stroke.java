package org.towpath.site.linework;

import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.towpath.model.geometry.Bounds;
import org.towpath.model.geometry.Point;
import org.towpath.model.geometry.Segment;

/**
 * A line of a site plan or a contour, in few objects, since a plan has very many.
 *
 * @param xy x and y of each point in turn; a closed line repeats its first, and a lone point has one
 */
public record Stroke(String layer, double[] xy, Bounds box) {
    public static Stroke of(String layer, double[] xy) {
        double minX = Double.POSITIVE_INFINITY;
        double minY = Double.POSITIVE_INFINITY;
        double maxX = Double.NEGATIVE_INFINITY;
        double maxY = Double.NEGATIVE_INFINITY;
        for (int i = 0; i < xy.length; i += 2) {
            minX = Math.min(minX, xy[i]);
            maxX = Math.max(maxX, xy[i]);
            minY = Math.min(minY, xy[i + 1]);
            maxY = Math.max(maxY, xy[i + 1]);
        }
        return new Stroke(layer, xy, new Bounds(minX, minY, maxX, maxY));
    }

    public static Stroke of(String layer, List<Point> points) {
        double[] xy = new double[2 * points.size()];
        for (int i = 0; i < points.size(); i++) {
            xy[2 * i] = points.get(i).x();
            xy[2 * i + 1] = points.get(i).y();
        }
        return of(layer, xy);
    }

    public List<Point> points() {
        return IntStream.range(0, xy.length / 2)
                .mapToObj(i -> new Point(xy[2 * i], xy[2 * i + 1]))
                .toList();
    }
    /** The nearest point on it. */
    public Point nearest(Point to) {
        List<Point> points = points();
        return IntStream.range(0, points.size())
                .mapToObj(i -> new Segment(points.get(Math.max(0, i - 1)), points.get(i)).nearest(to))
                .min(Comparator.comparingDouble(to::distanceTo))
                .orElseThrow();
    }
}
