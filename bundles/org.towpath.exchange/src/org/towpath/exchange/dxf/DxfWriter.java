package org.towpath.exchange.dxf;

import java.util.HashMap;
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
import org.towpath.drawing.paint.Painter;
import org.towpath.drawing.paint.PlacedLabel;
import org.towpath.model.geometry.Bounds;
import org.towpath.model.geometry.Point;

/** Writes a drawing as DXF, in its own metres if it is to scale, with a layer for each kind of element and another for that kind's text. */
public final class DxfWriter {
    /** Symbols and letters, which have no size in metres, are as large as in a window of this many pixels. */
    private static final double NOMINAL_WIDTH = 2400;

    private static final double CAPITAL_HEIGHT = 0.72;
    private static final double LETTER_WIDTH = 0.6;
    private static final int LONGEST_VALUE = 120;
    private static final int MIDDLE_CENTRE = 5;
    private final Tags out = new Tags(Skeleton.PAPER_SPACE + 1);
    private final Map<String, Colour> layers = new LinkedHashMap<>(Map.of("0", Colour.INK));
    private final Map<Label, PlacedLabel> placed = new HashMap<>();

    /** From the drawing to nominal pixels. */
    private final View view;

    /** From those pixels to the file's coordinates. It differs only for a stretched drawing. */
    private final View file;

    private final boolean toScale;

    private DxfWriter(Drawing drawing) {
        toScale = drawing.isToScale();
        view = toScale ? around(drawing) : View.fitting(drawing, NOMINAL_WIDTH, NOMINAL_WIDTH / 2);
        file = toScale ? view : new View(Point.ORIGIN, 1, 1, view.width(), view.height());
        Painter.placeLabels(drawing, view, (text, lettering) -> LETTER_WIDTH * lettering.size() * text.length())
                .forEach(label -> placed.put(label.label(), label));
    }

    public static String of(Drawing drawing) {
        DxfWriter writer = new DxfWriter(drawing);
        Drawing below = new Drawing();
        drawing.grounds().forEach(ground -> ground.addTo(below));
        below.items().forEach(writer::item);
        drawing.items().forEach(writer::item);
        return Skeleton.around(writer.out, writer.layers, writer.file, drawing.hasScaleBar());
    }

    private static View around(Drawing drawing) {
        Bounds extent = drawing.extent();
        double scale = NOMINAL_WIDTH / Math.max(extent.width(), extent.height());
        double margin = 4 * drawing.margin();
        return new View(
                extent.centre(), scale, scale, scale * extent.width() + margin, scale * extent.height() + margin);
    }

    private void item(Item item) {
        String layer =
                item.layer().replaceAll("[<>/\\\\\":;?*|,=`\\p{Cc}]", " ").strip();
        Set<Point> marked = new HashSet<>();
        for (Shape shape : item.shapes()) {
            if (shape instanceof Shape.Trace trace) {
                // A backdrop with no edge is only shading.
                if (trace.pickable() || trace.style().stroke().isVisible()) {
                    polyline(layer, trace.points().stream().map(this::inFile).toList(), shape);
                }
            } else {
                polyline(layer, shape.pixels(view).stream().map(file::toMetres).toList(), shape);
                if (shape instanceof Shape.Symbol symbol
                        && symbol.spot() instanceof Spot.InDrawing spot
                        && symbol.closed()
                        && marked.add(spot.metres())) {
                    entity("POINT", layer, colour(shape.style()))
                            .add(100, "AcDbPoint")
                            .point(10, inFile(spot.metres()));
                }
            }
        }
        item.labels().stream().filter(label -> !label.text().isBlank()).forEach(label -> label(layer + " text", label));
    }

    private Point inFile(Point point) {
        return toScale ? point : file.toMetres(view.toPixel(point));
    }

    /** CAD can zoom and hide layers, so text that an editor would leave out is kept, shrunk to the room that it has. */
    private void label(String layer, Label label) {
        PlacedLabel place = placed.get(label);
        double size = label.lettering().size();
        if (place != null && !place.frame().origin().equals(label.spot().pixel(view))) {
            text(layer, label, place.frame().origin(), size);
            return;
        }
        if (place == null && label.room() > 0) {
            int longest = label.text().lines().mapToInt(String::length).max().orElse(1);
            size = Math.min(size, label.room() * view.scaleX() / (LETTER_WIDTH * longest));
        }
        text(layer, label, offLine(label, size), size);
    }

    /** There is no plate behind the text to hide a line that runs through its spot. */
    private Point offLine(Label label, double size) {
        double down = switch (label.placing()) {
            case ON -> 0;
            case BELOW -> 1;
            default -> -1;
        };
        double reach = size * (0.4 + 0.6 * label.text().lines().count());
        return label.spot()
                .pixel(view)
                .plus(new Point(0, down * reach).rotated(-Math.IEEEremainder(label.angle(), 180)));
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

    /** Its centre and size are in pixels. */
    private void text(String layer, Label label, Point centre, double size) {
        double angle = Math.IEEEremainder(label.angle(), 180);
        Point at = file.toMetres(centre);
        if (!Double.isFinite(at.x() + at.y())) {
            return;
        }
        entity("MTEXT", layer, label.lettering().colour())
                .add(100, "AcDbMText")
                .point(10, at)
                .add(40, CAPITAL_HEIGHT * size / file.scaleX(), 41, 0.0, 71, MIDDLE_CENTRE, 72, 1);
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
