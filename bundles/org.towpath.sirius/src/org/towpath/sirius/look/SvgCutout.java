package org.towpath.sirius.look;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.towpath.drawing.Colour;
import org.towpath.drawing.Lettering;
import org.towpath.drawing.Style;
import org.towpath.drawing.Surface;
import org.towpath.drawing.paint.Svg;
import org.towpath.model.geometry.Bounds;
import org.towpath.model.geometry.Point;

/** Paints a box of a surface into an SVG with no paper. */
final class SvgCutout implements Surface {
    private static final double LETTER_WIDTH = 0.58;

    private final StringBuilder out = new StringBuilder();
    private final Point corner;

    SvgCutout(Bounds box) {
        corner = new Point(box.minX(), box.minY());
        long width = Math.round(box.width());
        long height = Math.round(box.height());
        // Were its proportions kept, a zoom that rounds a thin picture's height would shorten it too.
        out.append("<svg xmlns='http://www.w3.org/2000/svg' width='" + width + "' height='" + height + "' viewBox='0 0 "
                + width + " " + height
                + "' preserveAspectRatio='none' font-family='sans-serif' stroke-linejoin='round'>");
    }

    /** The font is the platform's, so this is on the wide side. */
    static double estimate(String text, Lettering lettering) {
        return text.length() * lettering.size() * LETTER_WIDTH * (lettering.bold() ? 1.15 : 1);
    }

    /** See {@link Pictures}. */
    String path() {
        return Pictures.path(out + "</svg>");
    }

    @Override
    public void path(List<Point> points, boolean closed, Style style) {
        out.append(points.stream().map(this::at).collect(Collectors.joining(" ", "<path d='M", closed ? "Z'" : "'")))
                .append(paint("fill", closed ? style.fill() : Colour.NONE));
        if (style.stroke().isVisible()) {
            out.append(paint("stroke", style.stroke())).append(" stroke-width='" + style.width() + "'");
        }
        if (style.dash() != Style.Dash.SOLID) {
            out.append(IntStream.of(style.dash().pattern())
                    .mapToObj(String::valueOf)
                    .collect(Collectors.joining(" ", " stroke-dasharray='", "'")));
        }
        out.append("/>");
    }

    @Override
    public void text(Point centre, String text, Lettering lettering, double angle) {
        letter(centre, text, lettering, angle, "middle");
    }

    @Override
    public double textFrom(Point start, String text, Lettering lettering) {
        letter(start, text, lettering, 0, "start");
        return start.x() + width(text, lettering);
    }

    @Override
    public double width(String text, Lettering lettering) {
        return estimate(text, lettering);
    }

    private void letter(Point place, String text, Lettering lettering, double angle, String anchor) {
        out.append("<text transform='translate(" + at(place) + ") rotate(" + tenths(-angle) + ")' y='"
                + tenths(0.35 * lettering.size()) + "' text-anchor='" + anchor + "' font-size='" + lettering.size()
                + (lettering.bold() ? "' font-weight='bold'" : "'") + paint("fill", lettering.colour()) + ">"
                + Svg.escape(text) + "</text>");
    }

    private String at(Point pixel) {
        return tenths(pixel.x() - corner.x()) + "," + tenths(pixel.y() - corner.y());
    }

    private static double tenths(double number) {
        return Math.round(10 * number) / 10.0;
    }

    private static String paint(String name, Colour colour) {
        return " " + name + "='" + (colour.isVisible() ? colour.hex() : "none") + "'"
                + (colour.isVisible() && colour.opacity() < 1
                        ? " " + name + "-opacity='" + colour.opacity() + "'"
                        : "");
    }
}
