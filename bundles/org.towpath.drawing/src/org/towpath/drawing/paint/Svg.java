package org.towpath.drawing.paint;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import org.towpath.analysis.Chart;
import org.towpath.drawing.Colour;
import org.towpath.drawing.Drawing;
import org.towpath.drawing.Lettering;
import org.towpath.drawing.Raster;
import org.towpath.drawing.Style;
import org.towpath.drawing.Surface;
import org.towpath.drawing.View;
import org.towpath.model.Numbers;
import org.towpath.model.geometry.Bounds;
import org.towpath.model.geometry.Point;

/** Paints into an SVG element that can stand alone or in a page. It needs no fonts on this machine. */
public final class Svg implements Surface {
    private static final String NARROW = " !'(),./:;I[]fijlrt|·";
    private static final String WIDE = "MWmw%@—";

    private final StringBuilder out = new StringBuilder();

    private Svg(String title, double width, double height) {
        out.append("<svg xmlns=\"http://www.w3.org/2000/svg\" role=\"img\" width=\"")
                .append(number(width))
                .append("\" height=\"")
                .append(number(height))
                .append("\" viewBox=\"0 0 ")
                .append(number(width))
                .append(' ')
                .append(number(height))
                .append(
                        "\" font-family=\"Arial, 'Liberation Sans', Helvetica, sans-serif\" text-anchor=\"middle\" stroke-linejoin=\"round\">\n<title>")
                .append(escape(title))
                .append("</title>\n");
    }

    /** A whole drawing on a page of this width, in pixels. */
    public static String of(Drawing drawing, String title, double width) {
        View view = View.fitting(drawing, width, View.heightFor(drawing, width, 1.2 * width));
        Svg svg = new Svg(title, view.width(), view.height());
        Painter.paint(drawing, view, svg);
        return svg.finish();
    }

    public static String of(Chart chart, double width, double height) {
        Svg svg = new Svg(chart.title(), width, height);
        ChartPainter.paint(chart, svg, width, height);
        return svg.finish();
    }

    /** Makes any text safe in XML and HTML, as content or in a quoted attribute. */
    public static String escape(String text) {
        StringBuilder safe = new StringBuilder();
        text.codePoints().forEach(letter -> {
            switch (letter) {
                case '&' -> safe.append("&amp;");
                case '<' -> safe.append("&lt;");
                case '>' -> safe.append("&gt;");
                case '"' -> safe.append("&quot;");
                default -> safe.appendCodePoint(isLegal(letter) ? letter : 0xfffd);
            }
        });
        return safe.toString();
    }

    @Override
    public void path(List<Point> points, boolean closed, Style style) {
        out.append(closed ? "<polygon" : "<polyline").append(" points=\"");
        points.forEach(point -> out.append(number(point.x()))
                .append(',')
                .append(number(point.y()))
                .append(' '));
        out.append('"');
        colour("fill", closed ? style.fill() : Colour.NONE);
        if (style.stroke().isVisible()) {
            colour("stroke", style.stroke());
            attribute("stroke-width", number(style.width()));
            if (style.dash() != Style.Dash.SOLID) {
                attribute(
                        "stroke-dasharray",
                        Arrays.stream(style.dash().pattern())
                                .mapToObj(Integer::toString)
                                .collect(Collectors.joining(" ")));
            }
        }
        out.append("/>\n");
    }

    @Override
    public void text(Point centre, String text, Lettering lettering, double angle) {
        out.append("<text");
        attribute("x", number(centre.x()));
        attribute("y", number(centre.y() + 0.35 * lettering.size()));
        attribute("font-size", Integer.toString(lettering.size()));
        colour("fill", lettering.colour());
        if (lettering.bold()) {
            attribute("font-weight", "bold");
        }
        if (angle != 0) {
            attribute(
                    "transform",
                    "rotate(" + number(-angle) + " " + number(centre.x()) + " " + number(centre.y()) + ")");
        }
        out.append('>').append(escape(text)).append("</text>\n");
    }

    /** An estimate for Arial, a little on the wide side. */
    @Override
    public double width(String text, Lettering lettering) {
        double ems = text.codePoints()
                .mapToDouble(letter -> {
                    if (NARROW.indexOf(letter) >= 0) {
                        return 0.3;
                    }
                    return WIDE.indexOf(letter) >= 0 || letter > 0x2e7f
                            ? 0.92
                            : Character.isUpperCase(letter) ? 0.7 : 0.56;
                })
                .sum();
        return ems * lettering.size() * (lettering.bold() ? 1.08 : 1.01);
    }

    @Override
    public void image(Bounds box, Raster image) {
        out.append("<image xmlns:xlink=\"http://www.w3.org/1999/xlink\" preserveAspectRatio=\"none\"");
        attribute("x", number(box.minX()));
        attribute("y", number(box.minY()));
        attribute("width", number(box.width()));
        attribute("height", number(box.height()));
        attribute("xlink:href", image.dataUri());
        out.append("/>\n");
    }

    private String finish() {
        return out.append("</svg>\n").toString();
    }

    private void colour(String name, Colour colour) {
        attribute(name, colour.isVisible() ? colour.hex() : "none");
        if (colour.isVisible() && colour.opacity() < 1) {
            attribute(name + "-opacity", Numbers.fixed(colour.opacity(), 2));
        }
    }

    private void attribute(String name, String value) {
        out.append(' ').append(name).append("=\"").append(value).append('"');
    }

    private static String number(double pixels) {
        long tenths = Math.round(pixels * 10);
        return tenths % 10 == 0 ? Long.toString(tenths / 10) : Double.toString(tenths / 10.0);
    }

    private static boolean isLegal(int letter) {
        return letter >= ' '
                ? letter != 0xfffe && letter != 0xffff && Character.getType(letter) != Character.SURROGATE
                : letter == '\n' || letter == '\t';
    }
}
