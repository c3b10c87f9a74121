package org.towpath.drawing.paint;

import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleBiFunction;
import java.util.stream.IntStream;
import org.towpath.drawing.Colour;
import org.towpath.drawing.Drawing;
import org.towpath.drawing.Lettering;
import org.towpath.drawing.Outlines;
import org.towpath.drawing.Style;
import org.towpath.drawing.Surface;
import org.towpath.drawing.Ticks;
import org.towpath.drawing.View;
import org.towpath.model.geometry.Bounds;
import org.towpath.model.geometry.Frame;
import org.towpath.model.geometry.Point;

/** What stays in a drawing's margins: caption, north arrow, scale bar and legend. */
public final class Furniture {
    private static final double INSET = 10;
    private static final double SWATCH = 16;
    private static final double LEAST_BAR = 60;
    private static final Lettering KEY = Lettering.SMALL;

    private final Drawing drawing;
    private final View view;
    private final ToDoubleBiFunction<String, Lettering> widths;
    private final List<String> caption;

    Furniture(Drawing drawing, View view, ToDoubleBiFunction<String, Lettering> widths) {
        this.drawing = drawing;
        this.view = view;
        this.widths = widths;
        this.caption = drawing.caption().lines().toList();
    }

    /** Where no label may go. */
    List<Bounds> areas() {
        List<Bounds> areas = new ArrayList<>(List.of(strip()));
        drawing.north().ifPresent(angle -> areas.add(Bounds.around(compass(), 56, 56)));
        if (!caption.isEmpty()) {
            areas.add(captionBox());
        }
        return areas;
    }

    void paint(Surface surface) {
        Bounds strip = strip();
        surface.path(strip.corners(), true, Style.area(Colour.WHITE));
        surface.line(
                Style.line(Colour.RULE, 1),
                new Point(0, strip.minY() + 0.5),
                new Point(view.width(), strip.minY() + 0.5));
        if (drawing.hasScaleBar()) {
            paintScaleBar(surface, view.height() - View.STRIP_HEIGHT / 2);
        }
        List<Point> places = keyPlaces();
        for (int i = 0; i < places.size(); i++) {
            paintKey(surface, drawing.legend().get(i), places.get(i).plus(0, strip.minY() + View.STRIP_HEIGHT / 2));
        }
        drawing.north().ifPresent(angle -> paintNorth(surface, angle));
        if (!caption.isEmpty()) {
            surface.path(captionBox().corners(), true, Style.area(Colour.WHITE.faded(0.92), Colour.RULE));
            for (int i = 0; i < caption.size(); i++) {
                surface.textFrom(new Point(2 * INSET, 2 * INSET + 4 + 17 * i), caption.get(i), captionLettering(i));
            }
        }
    }

    /** It grows upwards if the legend needs more rows. */
    private Bounds strip() {
        double extra = keyPlaces().stream().mapToDouble(Point::y).max().orElse(0);
        return new Bounds(0, view.height() - View.STRIP_HEIGHT - extra, view.width(), view.height());
    }

    private List<Point> keyPlaces() {
        double start = drawing.hasScaleBar() ? 2.5 * LEAST_BAR + 70 : INSET;
        List<Point> places = new ArrayList<>();
        Point at = new Point(start, 0);
        for (Drawing.Key key : drawing.legend()) {
            double width = SWATCH + 4 + widths.applyAsDouble(key.text(), KEY) + INSET;
            if (at.x() > start && at.x() + width > view.width()) {
                at = new Point(start, at.y() + 15);
            }
            places.add(at);
            at = at.plus(width, 0);
        }
        return places;
    }

    private void paintKey(Surface surface, Drawing.Key key, Point at) {
        if (key.style().fill().isVisible()) {
            surface.path(Bounds.around(at.plus(SWATCH / 2, 0), SWATCH, 9).corners(), true, key.style());
        } else {
            surface.line(key.style(), at, at.plus(SWATCH, 0));
        }
        surface.textFrom(at.plus(SWATCH + 4, 0), key.text(), KEY);
    }

    private void paintScaleBar(Surface surface, double y) {
        double metres = Ticks.step(LEAST_BAR / view.scaleX());
        double length = metres * view.scaleX();
        double start = surface.textFrom(new Point(INSET, y), "0", KEY) + 4;
        for (int half = 0; half < 2; half++) {
            Bounds part = new Bounds(start + half * length / 2, y - 2.5, start + (half + 1) * length / 2, y + 2.5);
            surface.path(part.corners(), true, Style.area(half == 0 ? Colour.INK : Colour.WHITE, Colour.INK));
        }
        surface.textFrom(new Point(start + length + 4, y), Ticks.text(metres) + " m", KEY);
    }

    private Point compass() {
        return new Point(view.width() - 36, 36);
    }

    private void paintNorth(Surface surface, double angle) {
        Frame frame = new Frame(compass(), -angle);
        surface.path(Outlines.arc(compass(), 27, 0, 360, 36), true, Style.area(Colour.WHITE.faded(0.85), Colour.RULE));
        surface.path(frame.toSite(Outlines.of(9, 0, -20, 8, -13, 0)), true, Style.area(Colour.WHITE, Colour.INK));
        surface.path(frame.toSite(Outlines.of(9, 0, -20, -8, -13, 0)), true, Style.area(Colour.INK, Colour.INK));
        surface.text(frame.toSite(18, 0), "N", Lettering.NORMAL.strong(), 0);
    }

    private Bounds captionBox() {
        double width = IntStream.range(0, caption.size())
                .mapToDouble(i -> widths.applyAsDouble(caption.get(i), captionLettering(i)))
                .max()
                .orElse(0);
        return new Bounds(
                INSET + 0.5, INSET + 0.5, 3 * INSET + Math.round(width) + 0.5, View.captionBottom(drawing) + 0.5);
    }

    private static Lettering captionLettering(int line) {
        return line == 0 ? Lettering.TITLE : Lettering.NORMAL;
    }
}
