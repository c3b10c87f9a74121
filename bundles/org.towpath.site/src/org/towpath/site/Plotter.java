package org.towpath.site;

import java.util.List;
import org.towpath.drawing.Colour;
import org.towpath.drawing.Raster;
import org.towpath.drawing.View;
import org.towpath.drawing.paint.Clipper;
import org.towpath.model.geometry.Bounds;
import org.towpath.model.geometry.Point;
import org.towpath.site.linework.Stroke;

/** Plots hairlines straight into pixels, which is many times quicker than stroking them. */
final class Plotter {
    private final Raster image;
    private final Bounds inside;
    private final int ink;

    private Plotter(View view, Colour colour) {
        image = new Raster((int) view.width(), (int) view.height());
        inside = new Bounds(0, 0, image.width() - 0.01, image.height() - 0.01);
        ink = (int) (200 * colour.opacity()) << 24 | colour.rgb();
    }

    static Raster plot(List<Stroke> strokes, View view, Colour colour) {
        Plotter plotter = new Plotter(view, colour);
        for (Stroke stroke : strokes) {
            double[] xy = stroke.xy();
            Point last = view.toPixel(new Point(xy[0], xy[1]));
            for (int i = Math.min(2, xy.length - 2); i < xy.length; i += 2) {
                Point next = view.toPixel(new Point(xy[i], xy[i + 1]));
                plotter.clipped(last, next);
                last = next;
            }
        }
        return plotter.image;
    }

    private void clipped(Point from, Point to) {
        if (inside.contains(from) && inside.contains(to)) {
            line(from, to);
        } else if (Math.max(from.x(), to.x()) >= 0
                && Math.max(from.y(), to.y()) >= 0
                && Math.min(from.x(), to.x()) <= inside.maxX()
                && Math.min(from.y(), to.y()) <= inside.maxY()) {
            Clipper.clip(List.of(from, to), false, inside).forEach(piece -> line(piece.get(0), piece.get(1)));
        }
    }

    private void line(Point from, Point to) {
        int steps = 1 + (int) Math.max(Math.abs(to.x() - from.x()), Math.abs(to.y() - from.y()));
        double right = (to.x() - from.x()) / steps;
        double down = (to.y() - from.y()) / steps;
        int[] pixels = image.pixels();
        for (int i = 0; i <= steps; i++) {
            int index = (int) (from.y() + i * down) * image.width() + (int) (from.x() + i * right);
            if (index >= 0 && index < pixels.length) {
                pixels[index] = ink;
            }
        }
    }
}
