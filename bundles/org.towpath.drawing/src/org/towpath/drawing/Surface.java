package org.towpath.drawing;

import java.util.List;
import org.towpath.model.geometry.Bounds;
import org.towpath.model.geometry.Point;

/** Something to paint on, in pixels from the top left. */
public interface Surface {
    void path(List<Point> points, boolean closed, Style style);

    /** One line of text, centred on a point and turned anticlockwise about it. */
    void text(Point centre, String text, Lettering lettering, double angle);

    double width(String text, Lettering lettering);

    /** One level line of text that starts at a point. Returns where it ends. */
    default double textFrom(Point start, String text, Lettering lettering) {
        double width = width(text, lettering);
        text(start.plus(width / 2, 0), text, lettering, 0);
        return start.x() + width;
    }

    default void line(Style style, Point... points) {
        path(List.of(points), false, style);
    }

    /** An image stretched over a box. A surface that takes no images shows where it would be. */
    default void image(Bounds box, Raster image) {
        path(box.corners(), true, Style.line(Colour.RULE, 1));
    }

    /** Whether it is painted again for each frame, so that speed matters more than detail. */
    default boolean isScreen() {
        return false;
    }
}
