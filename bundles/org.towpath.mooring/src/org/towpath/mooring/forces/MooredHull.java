package org.towpath.mooring.forces;

import java.util.ArrayList;
import java.util.List;
import org.towpath.model.core.Element;
import org.towpath.model.geometry.Frame;
import org.towpath.model.geometry.Point;

/**
 * A pontoon, or the box around a vessel, as drawn.
 *
 * @param index its place in a pose
 */
record MooredHull(Element element, int index, Frame frame, double length, double width, double draught) {
    double radius() {
        return Math.hypot(length, width) / 2;
    }

    Point arm(Point site) {
        return site.minus(frame.origin());
    }

    Frame in(double[] pose) {
        return new Frame(
                frame.origin().plus(pose[3 * index], pose[3 * index + 1]),
                frame.heading() + Math.toDegrees(pose[3 * index + 2]));
    }

    /** Where a point of it has gone. */
    Point moved(Point site, double[] pose) {
        return frame.origin()
                .plus(pose[3 * index], pose[3 * index + 1])
                .plus(arm(site).rotated(Math.toDegrees(pose[3 * index + 2])));
    }

    List<Point> moved(List<Point> outline, double[] pose) {
        double cos = Math.cos(pose[3 * index + 2]);
        double sin = Math.sin(pose[3 * index + 2]);
        Point centre = frame.origin().plus(pose[3 * index], pose[3 * index + 1]);
        List<Point> moved = new ArrayList<>(outline.size());
        for (Point point : outline) {
            Point arm = arm(point);
            moved.add(centre.plus(cos * arm.x() - sin * arm.y(), sin * arm.x() + cos * arm.y()));
        }
        return moved;
    }

    List<Point> corners(double[] pose) {
        return in(pose).rectangle(length, width);
    }
}
