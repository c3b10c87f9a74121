package org.towpath.drawing.paint;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.ToDoubleBiFunction;
import java.util.stream.Stream;
import org.towpath.drawing.Item;
import org.towpath.drawing.Label;
import org.towpath.drawing.Lettering;
import org.towpath.drawing.Outlines;
import org.towpath.drawing.View;
import org.towpath.model.geometry.Bounds;
import org.towpath.model.geometry.Frame;
import org.towpath.model.geometry.Point;

/** Places labels so that each is whole, inside the window and clear of the others. */
final class LabelLayout {
    private static final double GAP = 7;
    static final double PADDING = 2;
    private static final double CELL = 64;
    private static final double SIGN = 12;
    private static final List<Point> AROUND = Outlines.of(1, 0, -1, 0, 0, -1, 0, 1, 1, -1, -1, -1, 1, 1, -1, 1);
    /** A failure's words go further from their sign sooner than be left out. */
    private static final List<Point> FURTHER = Stream.of(-1.7, 1.7, -2.4, 2.4, -3.1, 3.1)
            .flatMap(down -> Outlines.of(0, down, 0.8, down, -0.8, down).stream())
            .toList();

    private final View view;
    private final ToDoubleBiFunction<String, Lettering> widths;
    private final Bounds window;
    private final Map<Point, List<Bounds>> taken = new HashMap<>();

    LabelLayout(View view, ToDoubleBiFunction<String, Lettering> widths, List<Bounds> reserved) {
        this.view = view;
        this.widths = widths;
        this.window = view.frame();
        reserved.forEach(this::take);
    }

    List<PlacedLabel> place(List<Item> items) {
        items.stream()
                .flatMap(item -> item.alarms().stream())
                .map(view::toPixel)
                .filter(window::contains)
                .forEach(pixel -> take(Bounds.around(pixel, SIGN, SIGN)));
        return items.stream()
                .flatMap(item -> item.labels().stream())
                .filter(label ->
                        label.room() * view.scaleX() > label.lettering().size())
                .filter(label ->
                        !label.text().isBlank() && window.contains(label.spot().pixel(view)))
                .sorted(Comparator.comparingInt(label -> -label.priority()))
                .flatMap(label -> place(label).stream())
                .toList();
    }

    private Optional<PlacedLabel> place(Label label) {
        List<String> lines = label.text().lines().toList();
        Lettering lettering = label.lettering();
        double width = lines.stream()
                .mapToDouble(line -> widths.applyAsDouble(line, lettering))
                .max()
                .orElse(0);
        boolean tooLong = width > label.room() * view.scaleX();
        if (tooLong
                && (label.placing() != Label.Placing.OVER || label.fallback().isPresent())) {
            return label.fallback().flatMap(this::place);
        }
        double angle = upright(label.angle());
        double height = lines.size() * lettering.lineHeight();
        Bounds size = Bounds.of(new Frame(Point.ORIGIN, angle).rectangle(width + 2 * PADDING, height));
        List<Point> sides = new ArrayList<>(sides(tooLong ? Label.Placing.ABOVE : label.placing()));
        if (label.priority() >= Label.ALARM) {
            sides.addAll(FURTHER);
        }
        for (Point side : sides) {
            Point wanted =
                    label.spot().pixel(view).plus(side.x() * (size.maxX() + GAP), side.y() * (size.maxY() + GAP));
            Point centre = label.priority() >= Label.HEADING ? intoWindow(wanted, size) : wanted;
            Bounds box = Bounds.around(centre, size.width(), size.height());
            boolean hidesItsSpot =
                    !side.equals(Point.ORIGIN) && box.contains(label.spot().pixel(view));
            if (window.grown(0.01).contains(box) && !hidesItsSpot && isFree(box)) {
                take(box);
                return Optional.of(new PlacedLabel(label, new Frame(centre, -angle), width, box));
            }
        }
        return label.fallback().flatMap(this::place);
    }

    private Point intoWindow(Point centre, Bounds size) {
        return new Point(
                Math.max(size.maxX(), Math.min(view.width() - size.maxX(), centre.x())),
                Math.max(size.maxY(), centre.y()));
    }

    /** From just above -90 to 90 degrees, so that text reads from the bottom or the right. */
    private static double upright(double angle) {
        double turned = Math.IEEEremainder(angle, 180);
        return turned < -89.5 ? turned + 180 : turned;
    }

    private static List<Point> sides(Label.Placing placing) {
        return switch (placing) {
            case ON -> List.of(Point.ORIGIN);
            case OVER -> Stream.concat(Stream.of(Point.ORIGIN), AROUND.stream()).toList();
            case BESIDE -> AROUND;
            case ABOVE -> Outlines.of(0, -1, 0, -2.4, 0, -3.8);
            case BELOW -> Outlines.of(0, 1, 0, 2.4, 0, 3.8);
            case RIGHT -> Outlines.of(1, 0, 1, -1, 1, 1);
            case LEFT -> Outlines.of(-1, 0, -1, -1, -1, 1);
            case SCALE -> Outlines.of(-1, 0);
        };
    }

    private boolean isFree(Bounds box) {
        return cells(box).stream()
                .flatMap(cell -> taken.getOrDefault(cell, List.of()).stream())
                .noneMatch(box::intersects);
    }

    private void take(Bounds box) {
        cells(box)
                .forEach(cell ->
                        taken.computeIfAbsent(cell, key -> new ArrayList<>()).add(box));
    }

    private static List<Point> cells(Bounds box) {
        List<Point> cells = new ArrayList<>();
        for (int x = (int) (box.minX() / CELL); x <= (int) (box.maxX() / CELL); x++) {
            for (int y = (int) (box.minY() / CELL); y <= (int) (box.maxY() / CELL); y++) {
                cells.add(new Point(x, y));
            }
        }
        return cells;
    }
}
