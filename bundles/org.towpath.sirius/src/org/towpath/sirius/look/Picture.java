package org.towpath.sirius.look;

import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.Predicate;
import org.towpath.drawing.Drawing;
import org.towpath.drawing.Item;
import org.towpath.drawing.Label;
import org.towpath.drawing.Shape;
import org.towpath.drawing.Spot;
import org.towpath.drawing.Surface;
import org.towpath.drawing.View;
import org.towpath.drawing.paint.Painter;
import org.towpath.drawing.paint.Picking;
import org.towpath.drawing.paint.PlacedLabel;
import org.towpath.model.geometry.Bounds;
import org.towpath.model.geometry.Point;

/**
 * A part of a drawing, cut out for one shape.
 *
 * @param box in whole pixels of the diagram
 */
record Picture(Bounds box, String path) {
    /** For the strokes, in pixels. */
    private static final double RIM = 2;
    /** Around the shapes, in which their labels may find a place; in pixels. */
    private static final double LABEL_ROOM = 400;

    /**
     * The wanted shapes and labels of some items.
     *
     * @param plan takes metres to the diagram's pixels
     */
    static Picture of(List<Item> items, Predicate<Shape> shown, Predicate<Label> wanted, View plan) {
        Drawing alone = new Drawing();
        Item all = alone.scenery("");
        for (Item item : items) {
            item.shapes().stream()
                    .filter(shape -> !(shape instanceof Shape.Symbol symbol && symbol.spot() instanceof Spot.AtEdge))
                    .filter(shown)
                    .forEach(all::add);
            item.labels().stream()
                    .filter(label -> label.spot() instanceof Spot.InDrawing && wanted.test(label))
                    .forEach(all::label);
        }
        Bounds drawn = Picking.pixels(all, plan, true);
        Bounds room = whole((drawn.isEmpty() ? Bounds.around(Point.ORIGIN, 0, 0) : drawn).grown(LABEL_ROOM));
        View window = window(plan, room);
        List<PlacedLabel> labels =
                all.labels().isEmpty() ? List.of() : Painter.placeLabels(alone, window, SvgCutout::estimate);
        Bounds taken = whole(labels.stream()
                .map(PlacedLabel::box)
                .reduce(
                        Bounds.around(window.frame().centre(), 0, 0).union(Picking.pixels(all, window, true)),
                        Bounds::union)
                .grown(RIM));
        SvgCutout svg = new SvgCutout(taken);
        Painter.paint(all, window, svg);
        labels.forEach(label -> label.paint(svg));
        return new Picture(shifted(taken, room), svg.path());
    }

    /** A box of the diagram in which something is painted, in pixels from the box's corner. */
    static Picture ofBox(Bounds box, View plan, BiConsumer<View, Surface> painter) {
        View window = window(plan, whole(box));
        SvgCutout svg = new SvgCutout(window.frame());
        painter.accept(window, svg);
        return new Picture(whole(box), svg.path());
    }

    private static View window(View plan, Bounds box) {
        return plan.resized(box.width(), box.height()).centredOn(plan.toMetres(box.centre()));
    }

    private static Bounds shifted(Bounds inner, Bounds outer) {
        return Bounds.around(inner.centre().plus(outer.minX(), outer.minY()), inner.width(), inner.height());
    }

    /** Rounding errors must not add a pixel. */
    private static Bounds whole(Bounds box) {
        Bounds tight = box.grown(-1e-6);
        return new Bounds(
                Math.floor(tight.minX()), Math.floor(tight.minY()), Math.ceil(tight.maxX()), Math.ceil(tight.maxY()));
    }
}
