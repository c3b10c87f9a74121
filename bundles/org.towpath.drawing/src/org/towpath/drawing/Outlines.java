package org.towpath.drawing;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.towpath.model.geometry.Frame;
import org.towpath.model.geometry.Point;

/** The points of common figures. */
public final class Outlines {
    private static final int CIRCLE_SIDES = 20;

    private Outlines() {}

    public static List<Point> circle(Point centre, double radius) {
        return arc(centre, radius, 0, 360, CIRCLE_SIDES).subList(0, CIRCLE_SIDES);
    }

    /** Anticlockwise between two angles in degrees, both ends included. */
    public static List<Point> arc(Point centre, double radius, double from, double to, int sides) {
        return IntStream.rangeClosed(0, sides)
                .mapToObj(i -> centre.plus(Point.polar(radius, from + (to - from) * i / sides)))
                .toList();
    }

    public static List<Point> diamond(double radius) {
        return arc(Point.ORIGIN, radius, 0, 270, 3);
    }

    /** An arrow from the origin, at an angle. */
    public static List<Point> arrow(double length, double breadth, double angle) {
        double neck = length - breadth;
        return new Frame(Point.ORIGIN, angle)
                .toSite(mirrored(List.of(
                        new Point(0, breadth / 6),
                        new Point(neck, breadth / 6),
                        new Point(neck, breadth / 2),
                        new Point(length, 0))));
    }

    /** One half of a figure, followed by its mirror image in the x axis. */
    public static List<Point> mirrored(List<Point> half) {
        List<Point> whole = new ArrayList<>(half);
        for (int i = half.size() - 1; i >= 0; i--) {
            if (half.get(i).y() != 0) {
                whole.add(new Point(half.get(i).x(), -half.get(i).y()));
            }
        }
        return whole;
    }

    /** Pairs of numbers as points. */
    public static List<Point> of(double... coordinates) {
        return IntStream.range(0, coordinates.length / 2)
                .mapToObj(i -> new Point(coordinates[2 * i], coordinates[2 * i + 1]))
                .toList();
    }
}
