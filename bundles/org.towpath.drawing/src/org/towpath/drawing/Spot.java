package org.towpath.drawing;

import org.towpath.model.geometry.Point;

/** Where a symbol or a label stands: at a place in the drawing, or at the edge of the window. */
public sealed interface Spot {
    static Spot at(Point metres) {
        return new InDrawing(metres, Point.ORIGIN);
    }

    Point pixel(View view);

    /** @param nudge in pixels, y upwards */
    record InDrawing(Point metres, Point nudge) implements Spot {
        @Override
        public Point pixel(View view) {
            return view.toPixel(metres).plus(nudge.x(), -nudge.y());
        }
    }

    /** In a direction from the window's centre, some pixels inside its edge. */
    record AtEdge(double angle, double inset) implements Spot {
        @Override
        public Point pixel(View view) {
            Point direction = Point.polar(1, -angle);
            double halfWidth = view.width() / 2;
            double halfHeight = (view.height() - View.STRIP_HEIGHT) / 2;
            double reach = Math.min(
                    (halfWidth - inset) / Math.abs(direction.x()), (halfHeight - inset) / Math.abs(direction.y()));
            return direction.times(reach).plus(halfWidth, halfHeight);
        }
    }
}
