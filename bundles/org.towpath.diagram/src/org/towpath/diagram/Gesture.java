package org.towpath.diagram;

import java.util.List;
import org.towpath.model.Numbers;
import org.towpath.model.geometry.Point;

/**
 * What the user did with the pointer, in the drawing's units.
 *
 * @param points where it went: one point for a click, two for a drag, more for a path; snapped to the grid
 * @param pointer where it is now, not snapped
 * @param middle of the window
 * @param reach how far things jump to meet each other; 0 with snapping off
 */
public record Gesture(List<Point> points, Point pointer, Point middle, double reach, boolean shift) {
    public Point start() {
        return points.get(0);
    }

    public Point end() {
        return points.get(points.size() - 1);
    }

    public Point offset() {
        return end().minus(start());
    }

    public boolean isClick() {
        return points.size() == 1;
    }

    /** A size that was read off the pointer, with one more decimal if snapping is off. */
    public double rounded(double size, int decimals) {
        return Numbers.round(size, snaps() ? decimals : decimals + 1);
    }

    public boolean snaps() {
        return reach > 0;
    }
}
