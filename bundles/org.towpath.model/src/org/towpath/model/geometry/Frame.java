package org.towpath.model.geometry;

import java.util.List;

/** The axes of a body: x along its heading, y to its left. */
public record Frame(Point origin, double heading) {
    public Point toSite(double along, double across) {
        return toSite(new Point(along, across));
    }

    public Point toSite(Point local) {
        return origin.plus(local.rotated(heading));
    }

    public List<Point> toSite(List<Point> local) {
        return toSite(local, 1, 1);
    }

    /** Places a figure that is given in fractions of a length and a breadth. */
    public List<Point> toSite(List<Point> fractions, double length, double breadth) {
        Point axis = axis();
        Point[] placed = new Point[fractions.size()];
        for (int i = 0; i < placed.length; i++) {
            double along = fractions.get(i).x() * length;
            double across = fractions.get(i).y() * breadth;
            placed[i] = origin.plus(along * axis.x() - across * axis.y(), along * axis.y() + across * axis.x());
        }
        return List.of(placed);
    }

    public Point toLocal(Point site) {
        return site.minus(origin).rotated(-heading);
    }

    /** The unit vector along the heading. */
    public Point axis() {
        return Point.polar(1, heading);
    }

    /** The corners of a rectangle centred on the origin, anticlockwise. */
    public List<Point> rectangle(double length, double width) {
        return toSite(Bounds.around(Point.ORIGIN, length, width).corners());
    }
}
