package org.towpath.site;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.towpath.drawing.Colour;
import org.towpath.drawing.Ground;
import org.towpath.drawing.Lettering;
import org.towpath.drawing.Raster;
import org.towpath.drawing.Style;
import org.towpath.drawing.Surface;
import org.towpath.drawing.View;
import org.towpath.drawing.paint.Clipper;
import org.towpath.model.geometry.Bounds;
import org.towpath.model.geometry.Point;
import org.towpath.site.linework.Inscription;
import org.towpath.site.linework.Stroke;

/** Many thin lines and texts of one colour, in site coordinates. */
public final class Linework implements Ground {
    /** A screen cannot stroke more points than this in a frame, so beyond it the lines are plotted into an image. */
    private static final int MOST_STROKED = 6000;

    private static final int MOST_TEXTS_ON_SCREEN = 400;
    private static final double LEAST_LETTER = 5;
    private static final double LARGEST_LETTER = 48;
    private static final double CAPITAL_HEIGHT = 0.72;
    private final List<Stroke> strokes;
    private final List<Inscription> texts;
    private final Colour colour;
    private final Bounds extent;
    private View plotted;
    private Raster plot;

    Linework(List<Stroke> strokes, List<Inscription> texts, Colour colour) {
        this.strokes = strokes;
        this.texts = texts;
        this.colour = colour;
        extent = strokes.stream()
                .map(Stroke::box)
                .reduce(Bounds.of(texts.stream().map(Inscription::at).toList()), Bounds::union);
    }

    @Override
    public Bounds extent() {
        return extent;
    }

    @Override
    public void paint(View view, Surface surface) {
        Bounds visible = view.visible();
        List<Stroke> seen = strokes.stream()
                .filter(stroke -> stroke.box().intersects(visible))
                .toList();
        if (surface.isScreen()
                && seen.stream().mapToLong(stroke -> stroke.xy().length / 2 + 4).sum() > MOST_STROKED) {
            if (!view.equals(plotted)) {
                plot = Plotter.plot(seen, view, colour);
                plotted = view;
            }
            surface.image(view.frame(), plot);
        } else {
            seen.forEach(stroke -> paint(stroke, view, surface));
        }
        texts.stream()
                .filter(text -> text.height() * view.scaleX() >= LEAST_LETTER
                        && visible.grown(text.height() * text.text().length()).contains(text.at()))
                .limit(surface.isScreen() ? MOST_TEXTS_ON_SCREEN : Long.MAX_VALUE)
                .forEach(text -> paint(text, view, surface));
    }
    /** The nearest corner within reach, or else the nearest point on a line. */
    public Optional<Point> snap(Point point, double reach) {
        Comparator<Point> nearer = Comparator.comparingDouble(point::distanceTo);
        return near(point, reach)
                .flatMap(stroke -> stroke.points().stream())
                .min(nearer)
                .filter(corner -> corner.distanceTo(point) <= reach)
                .or(() -> nearest(point, reach).map(stroke -> stroke.nearest(point)));
    }
    /** The nearest line within reach. */
    public Optional<Stroke> nearest(Point point, double reach) {
        return near(point, reach)
                .filter(stroke -> stroke.xy().length > 2)
                .map(stroke -> Map.entry(stroke, stroke.nearest(point).distanceTo(point)))
                .filter(entry -> entry.getValue() <= reach)
                .min(Map.Entry.comparingByValue())
                .map(Map.Entry::getKey);
    }

    private Stream<Stroke> near(Point point, double reach) {
        Bounds around = Bounds.around(point, 2 * reach, 2 * reach);
        return strokes.stream().filter(stroke -> stroke.box().intersects(around));
    }

    private void paint(Stroke stroke, View view, Surface surface) {
        List<Point> pixels = stroke.points().stream().map(view::toPixel).toList();
        if (pixels.size() == 1) {
            surface.path(Bounds.around(pixels.get(0), 2, 2).corners(), true, Style.area(colour));
        } else {
            Clipper.clip(pixels, false, view.frame().grown(2))
                    .forEach(piece -> surface.path(piece, false, Style.line(colour, 0.8)));
        }
    }

    private void paint(Inscription text, View view, Surface surface) {
        Lettering lettering = new Lettering(
                (int) Math.round(Math.min(LARGEST_LETTER, text.height() * view.scaleX() / CAPITAL_HEIGHT)),
                false,
                colour);
        double width = surface.width(text.text(), lettering);
        Point centre = view.toPixel(text.at())
                .plus(new Point(
                                (0.5 - text.anchor().x()) * width,
                                (text.anchor().y() - 0.5) * CAPITAL_HEIGHT * lettering.size())
                        .rotated(-text.angle()));
        // A screen can be panned to the rest of a text. On paper, one that the frame would cut is left out.
        boolean shown = surface.isScreen()
                ? view.frame().grown(width).contains(centre)
                : Bounds.around(Point.ORIGIN, width, lettering.size()).corners().stream()
                        .allMatch(corner -> view.frame().contains(centre.plus(corner.rotated(-text.angle()))));
        if (shown) {
            surface.text(centre, text.text(), lettering, text.angle());
        }
    }
}
