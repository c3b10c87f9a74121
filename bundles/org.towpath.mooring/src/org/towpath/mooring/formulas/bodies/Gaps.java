package org.towpath.mooring.formulas.bodies;

import java.util.List;
import java.util.OptionalDouble;
import org.towpath.model.geometry.Frame;
import org.towpath.model.geometry.Point;
import org.towpath.model.geometry.Segment;

/** How near outlines come to each other in plan. */
public final class Gaps {
    private Gaps() {}

    /** The widest strip, along an edge of either, that parts two convex outlines; negative by how far they overlap. An outline runs clockwise, unless it is a rectangle or two points. */
    public static double between(List<Point> one, List<Point> other) {
        return Math.max(parting(one, other), parting(other, one));
    }

    /** How far along a segment, from 0 to 1, it first comes under a rectangle; none if it passes by. */
    public static OptionalDouble entry(Segment segment, Frame rectangle, double length, double width) {
        Point start = rectangle.toLocal(segment.start());
        Point run = rectangle.toLocal(segment.end()).minus(start);
        double enters = 0;
        double leaves = 1;
        for (double[] axis : new double[][] {{start.x(), run.x(), length / 2}, {start.y(), run.y(), width / 2}}) {
            double one = (-axis[2] - axis[0]) / axis[1];
            double other = (axis[2] - axis[0]) / axis[1];
            enters = Math.max(enters, Math.min(one, other));
            leaves = Math.min(leaves, Math.max(one, other));
        }
        return enters <= leaves ? OptionalDouble.of(enters) : OptionalDouble.empty();
    }

    private static double parting(List<Point> edges, List<Point> other) {
        double widest = Double.NEGATIVE_INFINITY;
        for (int i = 0; i < edges.size(); i++) {
            Point normal =
                    edges.get((i + 1) % edges.size()).minus(edges.get(i)).unit().left();
            if (normal.length() > 0) {
                widest = Math.max(widest, lowest(other, normal) + lowest(edges, normal.times(-1)));
            }
        }
        return widest;
    }

    private static double lowest(List<Point> points, Point direction) {
        double lowest = Double.POSITIVE_INFINITY;
        for (Point point : points) {
            lowest = Math.min(lowest, point.dot(direction));
        }
        return lowest;
    }
}
