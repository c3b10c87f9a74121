package org.towpath.exchange.dxf;

import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.towpath.drawing.Colour;
import org.towpath.drawing.Drawing;
import org.towpath.drawing.Item;
import org.towpath.drawing.Label;
import org.towpath.drawing.Shape;
import org.towpath.drawing.Spot;
import org.towpath.drawing.Style;
import org.towpath.drawing.View;
import org.towpath.model.geometry.Bounds;
import org.towpath.model.geometry.Point;

/** Writes a drawing as DXF, in its own metres, with a layer for each kind of element and another for that kind's text. */
public final class DxfWriter {
    /** Symbols and letters, which have no size in metres, are as large as in a window of this many pixels. */
    private static final double NOMINAL_WIDTH = 2400;

    private static final double CAPITAL_HEIGHT = 0.72;
    private static final double LETTER_WIDTH = 0.6;
    private static final int LONGEST_VALUE = 120;
    private final Tags out = new Tags(Skeleton.PAPER_SPACE + 1);
    private final Map<String, Colour> layers = new LinkedHashMap<>(Map.of("0", Colour.INK));
    private final View view;

    private DxfWriter(View view) {
        this.view = view;
    }

    public static String of(Drawing drawing) {
        Bounds extent = drawing.extent();
        double scale = NOMINAL_WIDTH / Math.max(extent.width(), extent.height());
        double margin = 4 * drawing.margin();
        DxfWriter writer = new DxfWriter(new View(
                extent.centre(), scale, scale, scale * extent.width() + margin, scale * extent.height() + margin));
        Drawing below = new Drawing();
        drawing.grounds().forEach(ground -> ground.addTo(below));
        below.items().forEach(writer::item);
        drawing.items().forEach(writer::item);
        return Skeleton.around(writer.out, writer.layers, writer.view);
    }

    private void item(Item item) {
        String layer =
                item.layer().replaceAll("[<>/\\\\\":;?*|,=`\\p{Cc}]", " ").strip();
        Set<Point> marked = new HashSet<>();
        for (Shape shape : item.shapes()) {
            if (shape instanceof Shape.Trace trace) {
                // A backdrop with no edge is only shading.
                if (trace.pickable() || trace.style().stroke().isVisible()) {
                    polyline(layer, trace.points(), shape);
                }
            } else {
                polyline(layer, shape.pixels(view).stream().map(view::toMetres).toList(), shape);
                if (shape instanceof Shape.Symbol symbol
                        && symbol.spot() instanceof Spot.InDrawing spot
                        && symbol.closed()
                        && marked.add(spot.metres())) {
                    entity("POINT", layer, colour(shape.style()))
                            .add(100, "AcDbPoint")
                            .point(10, spot.metres());
                }
            }
        }
        item.labels().stream().filter(label -> !label.text().isBlank()).forEach(label -> text(layer + " text", label));
    }

    private void polyline(String layer, List<Point> points, Shape shape) {
        if (points.size() < 2 || !points.stream().allMatch(point -> Double.isFinite(point.x() + point.y()))) {
            return;
        }
        entity("LWPOLYLINE", layer, colour(shape.style()));
        if (shape.style().dash() != Style.Dash.SOLID) {
            out.add(6, shape.style().dash());
        }
        out.add(100, "AcDbPolyline", 90, points.size(), 70, shape.closed() ? 129 : 128);
        points.forEach(point -> out.add(10, point.x(), 20, point.y()));
    }

    private void text(String layer, Label label) {
        int longest = label.text().lines().mapToInt(String::length).max().orElse(1);
        double size = label.lettering().size() / view.scaleX();
        if (label.placing() == Label.Placing.ON && label.room() > 0) {
            size = Math.min(size, label.room() / (LETTER_WIDTH * longest));
        }
        Point side = switch (label.placing()) {
            case ON -> Point.ORIGIN;
            case OVER, ABOVE -> new Point(0, 1);
            case BELOW -> new Point(0, -1);
            case BESIDE, RIGHT -> new Point(1, 0);
            case LEFT, SCALE -> new Point(-1, 0);
        };
        double angle = Math.IEEEremainder(label.angle(), 180);
        Point at =
                view.toMetres(label.spot().pixel(view)).plus(side.rotated(angle).times(0.6 * size));
        if (!Double.isFinite(at.x() + at.y())) {
            return;
        }
        entity("MTEXT", layer, label.lettering().colour())
                .add(100, "AcDbMText")
                .point(10, at)
                .add(40, CAPITAL_HEIGHT * size, 41, 0.0, 71, (int) (5 - side.x() + 3 * side.y()), 72, 1);
        int[] letters = label.text().replace("\r\n", "\n").codePoints().toArray();
        StringBuilder chunk = new StringBuilder();
        for (int i = 0; i < letters.length; i++) {
            if (chunk.length() >= LONGEST_VALUE) {
                out.add(3, chunk);
                chunk.setLength(0);
            }
            chunk.append(escaped(letters[i], i + 1 < letters.length && letters[i + 1] == '%'));
        }
        out.add(1, chunk, 7, "Standard").point(11, Point.polar(1, angle));
    }
    /** Keeps a name from being read as MTEXT's formatting, where "%%d" is a degree sign and "^J" a control letter. */
    private static String escaped(int letter, boolean beforePercent) {
        return switch (letter) {
            case '\n', '\r' -> "\\P";
            case '\\', '{', '}' -> "\\" + (char) letter;
            case '^' -> "^ ";
            case '%' -> beforePercent ? "%{}" : "%";
            default -> Character.isISOControl(letter) ? " " : Character.toString(letter);
        };
    }

    private Tags entity(String type, String layer, Colour colour) {
        layers.putIfAbsent(layer, colour);
        out.object(type, Tags.hex(Skeleton.MODEL_SPACE));
        out.add(100, "AcDbEntity", 8, layer);
        return colour.rgb() == layers.get(layer).rgb() ? out : Skeleton.colour(out, colour);
    }

    private static Colour colour(Style style) {
        return style.stroke().isVisible() && !Colour.WHITE.equals(style.stroke()) ? style.stroke() : style.fill();
    }
}
