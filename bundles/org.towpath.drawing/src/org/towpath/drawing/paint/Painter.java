package org.towpath.drawing.paint;

import java.util.List;
import java.util.function.ToDoubleBiFunction;
import org.towpath.drawing.Colour;
import org.towpath.drawing.Drawing;
import org.towpath.drawing.Item;
import org.towpath.drawing.Lettering;
import org.towpath.drawing.Shape;
import org.towpath.drawing.Style;
import org.towpath.drawing.Surface;
import org.towpath.drawing.Ticks;
import org.towpath.drawing.View;
import org.towpath.model.geometry.Bounds;
import org.towpath.model.geometry.Point;

/** Paints a drawing as a view shows it. */
public final class Painter {
    private static final double SMALLEST_DETAIL = 7;
    private static final double LEAST_GRID_PIXELS = 14;

    private Painter() {}

    public static void paint(Drawing drawing, View view, Surface surface) {
        paintPaper(drawing, view, surface);
        drawing.items().forEach(item -> paint(item, view, surface));
        paintLettering(drawing, view, surface);
    }

    /** What lies behind the items. */
    public static void paintPaper(Drawing drawing, View view, Surface surface) {
        surface.path(view.frame().corners(), true, Style.area(drawing.paper()));
        if (drawing.isGridded()) {
            paintGrid(view, surface);
        }
        drawing.grounds().forEach(ground -> ground.paint(view, surface));
    }

    private static void paintGrid(View view, Surface surface) {
        double step = gridStep(view.scaleX());
        Bounds visible = view.visible();
        for (double x : Ticks.between(visible.minX(), visible.maxX(), step)) {
            double at = Math.round(view.toPixel(new Point(x, 0)).x()) + 0.5;
            surface.line(gridLine(x / step), new Point(at, 0), new Point(at, view.height()));
        }
        for (double y : Ticks.between(visible.minY(), visible.maxY(), step)) {
            double at = Math.round(view.toPixel(new Point(0, y)).y()) + 0.5;
            surface.line(gridLine(y / step), new Point(0, at), new Point(view.width(), at));
        }
    }

    /** The spacing of the grid in metres, at a scale in pixels per metre. */
    public static double gridStep(double scale) {
        return Ticks.step(LEAST_GRID_PIXELS / scale);
    }

    public static void paint(Item item, View view, Surface surface) {
        item.shapes().forEach(shape -> paint(shape, shape.style(), view, surface));
    }

    public static void paint(Shape shape, Style style, View view, Surface surface) {
        for (List<Point> piece :
                Clipper.clip(shape.pixels(view), shape.closed(), view.frame().grown(20))) {
            surface.path(piece, shape.closed(), style);
        }
    }

    /** What lies in front of the items. */
    public static void paintLettering(Drawing drawing, View view, Surface surface) {
        placeLabels(drawing, view, surface::width).forEach(label -> label.paint(surface));
        paintFurniture(drawing, view, surface);
    }

    /** @param widths measures a text in pixels */
    public static List<PlacedLabel> placeLabels(
            Drawing drawing, View view, ToDoubleBiFunction<String, Lettering> widths) {
        return new LabelLayout(view, widths, new Furniture(drawing, view, widths).areas()).place(drawing.items());
    }

    public static void paintFurniture(Drawing drawing, View view, Surface surface) {
        new Furniture(drawing, view, surface::width).paint(surface);
    }

    /** As {@link #paint(Item, View, Surface)}, without the details that are too small to see. */
    public static void sketch(Item item, View view, Surface surface) {
        boolean hasBody = false;
        for (Shape shape : item.shapes()) {
            Bounds size = shape instanceof Shape.Trace trace
                    ? Bounds.of(trace.points())
                    : Bounds.around(Point.ORIGIN, 1e9, 1e9);
            boolean tiny = Math.max(size.width() * view.scaleX(), size.height() * view.scaleY()) < SMALLEST_DETAIL;
            if (!tiny || item.isFine() || shape.pickable() && !hasBody) {
                paint(shape, shape.style(), view, surface);
            }
            hasBody |= shape.pickable();
        }
    }

    private static Style gridLine(double index) {
        return Style.line(Colour.WATER_LINE.tinted(Math.round(index) % 5 == 0 ? 0.24 : 0.16), 1);
    }
}
