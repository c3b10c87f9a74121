package org.towpath.drawing;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.towpath.model.core.Element;
import org.towpath.model.geometry.Bounds;
import org.towpath.model.geometry.Point;
import org.towpath.model.geometry.Segment;

/** The shapes and labels of one element, or of scenery that belongs to none. */
public final class Item {
    private static final double TICK = 4;
    private static final List<Point> ALARM_DISC = Outlines.circle(Point.ORIGIN, 7);

    private final Element element;
    private final String layer;
    private final List<Shape> shapes = new ArrayList<>();
    private final List<Label> labels = new ArrayList<>();
    private final List<Point> alarms = new ArrayList<>();
    private Element owner;
    private boolean fine;
    private boolean plot;

    Item(Element element, String layer) {
        this.element = element;
        this.layer = layer;
    }

    public Optional<Element> element() {
        return Optional.ofNullable(element);
    }

    /** Makes scenery a part of an element, so that a click on it selects that one. */
    public Item partOf(Element whole) {
        owner = whole;
        return this;
    }

    /** The element that this scenery is a part of. */
    public Optional<Element> owner() {
        return Optional.ofNullable(owner);
    }

    /** The kind of thing that it is, for exports. */
    public String layer() {
        return layer;
    }

    public List<Shape> shapes() {
        return shapes;
    }

    public List<Label> labels() {
        return labels;
    }

    /** Says that its smallest shapes are no ornament, so that an editor paints them at any zoom. */
    public Item fine() {
        fine = true;
        return this;
    }

    /** Says that it is drawn to axes of its own, so that its outlines mean nothing in another drawing. */
    public Item plot() {
        plot = true;
        return this;
    }

    boolean isPlot() {
        return plot;
    }

    public boolean isFine() {
        return fine;
    }

    public Item line(Style style, Point... points) {
        return line(style, List.of(points));
    }

    public Item line(Style style, List<Point> points) {
        return add(new Shape.Trace(points, false, style, true));
    }

    public Item polygon(Style style, Point... points) {
        return polygon(style, List.of(points));
    }

    public Item polygon(Style style, List<Point> points) {
        return add(new Shape.Trace(points, true, style, true));
    }

    public Item box(Style style, double left, double bottom, double right, double top) {
        return polygon(style, new Bounds(left, bottom, right, top).corners());
    }

    public Item backdrop(Style style, List<Point> points) {
        return add(new Shape.Trace(points, style.fill().isVisible(), style, false));
    }

    public Item symbol(Style style, Point at, List<Point> outline) {
        return add(new Shape.Symbol(Spot.at(at), outline, true, style));
    }

    public Item add(Shape shape) {
        shapes.add(shape);
        return this;
    }

    public Item label(Label label) {
        labels.add(label);
        return this;
    }

    /** A dimension line with its figure, {@code offset} metres to the left of two points. */
    public Item dimension(Point start, Point end, double offset, String text) {
        Point along = end.minus(start).unit();
        Point shift = along.left().times(offset);
        Style style = Style.line(Colour.MUTED, 1);
        line(style, start.plus(shift), end.plus(shift));
        for (Point point : List.of(start, end)) {
            if (offset != 0) {
                backdrop(Style.line(Colour.MUTED.faded(0.45), 1), List.of(point, point.plus(shift)));
            }
            Point slash = along.rotated(45).times(TICK * Math.sqrt(2));
            add(new Shape.Symbol(
                    Spot.at(point.plus(shift)), List.of(slash, slash.times(-1)), false, Style.line(Colour.INK, 1)));
        }
        return label(Label.at(new Segment(start, end).at(0.5).plus(shift), text, Label.Placing.OVER)
                .turned(along.angle()));
    }

    /** A dimension at {@code x}, from a point up or down to a level. Its figure is set level, since it may be longer than the line. */
    public Item height(Point from, double toY, double x, String text) {
        Point to = new Point(from.x(), toY);
        return dimension(from, to, (from.x() - x) * Math.signum(toY - from.y()), "")
                .label(Label.at(
                        new Point(x, (from.y() + toY) / 2),
                        text,
                        x < from.x() ? Label.Placing.LEFT : Label.Placing.RIGHT));
    }

    /** Flags a failed check, or a fault, with a sign and words as well as colour. */
    public Item alarm(Point at, String words) {
        return alarmSign(at).label(alarmLabel(at, words));
    }

    /** As {@link #alarm(Point, String)}, with a name in front where there is room for it. */
    public Item alarm(Point at, String name, String words) {
        return alarmSign(at).label(alarmLabel(at, name + ": " + words).or(words));
    }

    /** The sign alone, for an item that tells of its failure in its own way. */
    public Item alarmSign(Point at) {
        alarms.add(at);
        symbol(new Style(Colour.WHITE, 1, Style.Dash.SOLID, Colour.FAILED), at, ALARM_DISC);
        for (int side : new int[] {-1, 1}) {
            add(new Shape.Symbol(
                    Spot.at(at),
                    List.of(new Point(-3, 3 * side), new Point(3, -3 * side)),
                    false,
                    Style.line(Colour.WHITE, 2)));
        }
        return this;
    }

    /** Where its signs of failure are, which no label may hide. */
    public List<Point> alarms() {
        return alarms;
    }

    private static Label alarmLabel(Point at, String words) {
        return Label.at(at, words, Label.Placing.BESIDE)
                .set(Lettering.NORMAL.strong().in(Colour.FAILED))
                .ranked(Label.ALARM);
    }

    /** What it covers in metres, leaving out backdrops and anything at the window's edge. */
    public Bounds extent() {
        Bounds bounds = Bounds.EMPTY;
        for (Shape shape : shapes) {
            if (shape instanceof Shape.Trace trace && trace.pickable()) {
                bounds = bounds.union(Bounds.of(trace.points()));
            } else if (shape instanceof Shape.Symbol symbol && symbol.spot() instanceof Spot.InDrawing spot) {
                bounds = bounds.union(Bounds.around(spot.metres(), 0, 0));
            }
        }
        return bounds;
    }
}
