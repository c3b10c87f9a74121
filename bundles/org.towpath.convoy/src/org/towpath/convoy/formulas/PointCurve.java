package org.towpath.convoy.formulas;

import java.util.List;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.towpath.model.geometry.Point;

/** Straight lines between at least one point. Points with the same x are averaged. */
public final class PointCurve {
    private final List<Point> points;

    public PointCurve(List<Point> given) {
        points = given.stream()
                .collect(Collectors.groupingBy(Point::x, TreeMap::new, Collectors.averagingDouble(Point::y)))
                .entrySet()
                .stream()
                .map(entry -> new Point(entry.getKey(), entry.getValue()))
                .toList();
    }

    public List<Point> points() {
        return points;
    }

    public Point first() {
        return points.get(0);
    }

    public Point last() {
        return points.get(points.size() - 1);
    }

    /** Whether x lies between the ends, or beyond one by no more than a share of it. */
    public boolean covers(double x, double margin) {
        return x >= first().x() * (1 - margin) && x <= last().x() * (1 + margin);
    }

    /** The first and the last line go on beyond their ends. */
    public double extended(double x) {
        if (points.size() == 1) {
            return first().y();
        }
        int right = 1;
        while (right < points.size() - 1 && points.get(right).x() < x) {
            right++;
        }
        Point from = points.get(right - 1);
        Point to = points.get(right);
        return from.y() + (to.y() - from.y()) * (x - from.x()) / (to.x() - from.x());
    }

    /** Level beyond its ends. */
    public double held(double x) {
        return extended(Math.max(first().x(), Math.min(last().x(), x)));
    }
}
