package org.towpath.mooring.sheets;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.towpath.analysis.Chart;
import org.towpath.analysis.Table;
import org.towpath.analysis.Value;
import org.towpath.analysis.run.Results;
import org.towpath.drawing.Colour;
import org.towpath.drawing.Drawing;
import org.towpath.drawing.Grade;
import org.towpath.drawing.Item;
import org.towpath.drawing.Label;
import org.towpath.drawing.Lettering;
import org.towpath.drawing.Outlines;
import org.towpath.drawing.Sheet;
import org.towpath.drawing.Spot;
import org.towpath.drawing.Style;
import org.towpath.drawing.Ticks;
import org.towpath.model.Elements;
import org.towpath.model.Names;
import org.towpath.model.Numbers;
import org.towpath.model.core.Element;
import org.towpath.model.geometry.Bounds;
import org.towpath.model.geometry.MooringGeometry;
import org.towpath.model.geometry.Point;
import org.towpath.model.mooring.MooringLayout;
import org.towpath.model.mooring.MooringLine;
import org.towpath.model.mooring.SingleLine;
import org.towpath.mooring.keys.ForceKeys;
import org.towpath.mooring.keys.LineKeys;

/** A line on the seabed, to scale, for each place of its fairlead, with its force against offset underneath. */
public final class LineElevation {
    public static final Sheet<SingleLine> OF_LINE = new Sheet<>(
            "mooring.line",
            "Side view",
            SingleLine.class,
            (line, results, settings) -> new LineElevation(line, LineKeys.SINGLE_LINE, results)
                    .draw(line, new Point(line.getSpan(), line.getHeight()), line.getClearance(), 0));
    public static final Sheet<MooringLayout> OF_LAYOUT = new Sheet<>(
            "mooring.side", "Side view", MooringLayout.class, (layout, results, settings) -> ofLayout(layout, results));

    private static final List<Colour> COLOURS = List.of(Colour.INK, Colour.ACCENT, Colour.of(0xd9730d));

    /** In pixels. Over the plot, its heading would land on the seabed in a small window. */
    private static final Point UNDER_THE_TICKS = new Point(0, -20);

    private final Element subject;
    private final String analysis;
    private final Results results;
    private final Drawing drawing = new Drawing();

    private LineElevation(Element subject, String analysis, Results results) {
        this.analysis = analysis;
        this.subject = subject;
        this.results = results;
    }

    /** The line that the layout's side view shows: the chosen one, or the hardest worked of all. */
    public static Optional<MooringLine> shownLine(MooringLayout layout, Results results) {
        MooringLine chosen =
                layout.getShown() == null ? null : layout.getShown().getSideView();
        return layout.getStructures().stream()
                .filter(structure -> chosen == null || chosen.eContainer() == structure)
                .sorted(Comparator.comparingDouble(structure -> -results.find(structure, ForceKeys.WORST_TENSION)
                        .map(Value::number)
                        .orElse(0.0)))
                .flatMap(structure -> results.find(structure, LineKeys.POSITIONS.of(ForceKeys.EQUILIBRIUM)).stream()
                        .flatMap(table -> table.keyedRows().stream())
                        .flatMap(row -> structure.getLines().stream().filter(row.get(LineKeys.LINE)::is)))
                .filter(line -> line.getPontoon() != null && line.getAnchor() != null)
                .findFirst();
    }

    private static Drawing ofLayout(MooringLayout layout, Results results) {
        return shownLine(layout, results)
                .map(line -> new LineElevation((Element) line.eContainer(), ForceKeys.EQUILIBRIUM, results)
                        .draw(
                                line,
                                new Point(MooringGeometry.plan(line).length(), MooringGeometry.rise(line)),
                                line.getClearance(),
                                line.getHeight()))
                .orElseGet(() -> {
                    Drawing empty = new Drawing();
                    empty.setHint(
                            Elements.all(layout, MooringLine.class).isEmpty()
                                    ? "This view shows a line to an anchor, and the layout has none."
                                    : "An anchored line appears here once its forces are worked out.");
                    return empty;
                });
    }

    private Drawing draw(Element line, Point fairlead, double clearance, double aboveWater) {
        List<Chart.Series> shapes = results.find(subject, LineKeys.SHAPE.of(analysis))
                .map(Chart::series)
                .orElse(List.of());
        Bounds box = Bounds.of(Stream.concat(
                        Stream.of(new Point(0, -clearance), fairlead),
                        shapes.stream().flatMap(shape -> shape.points().stream()))
                .toList());
        double size = Math.max(1, Math.max(box.width(), box.height()));
        double left = box.minX() - 0.08 * size;
        double right = Math.max(box.maxX(), 0.6 * size) + 0.08 * size;
        Item scenery = drawing.scenery("Water and seabed");
        shapes.forEach(shape -> {
            double level = end(shape).y() - aboveWater;
            scenery.box(Style.area(Colour.WATER.faded(0.22)), left, -clearance, right, Math.max(-clearance, level))
                    .line(Style.line(Colour.WATER_LINE, 1), new Point(left, level), new Point(right, level));
        });
        scenery.box(Style.area(Colour.LAND), left, -clearance - 0.03 * size, right, -clearance)
                .line(Style.line(Colour.LAND_LINE, 2), new Point(left, -clearance), new Point(right, -clearance))
                .dimension(
                        new Point(0, -clearance),
                        new Point(fairlead.x(), -clearance),
                        -0.06 * size,
                        Numbers.fixed(fairlead.x(), 2) + " m");
        // Only the first shape is the line's own, so that selecting it does not tint the others.
        Item others = drawing.scenery("Other positions");
        Item item = drawing.item(line);
        for (int i = 0; i < shapes.size(); i++) {
            (i == 0 ? item : others)
                    .line(style(i), shapes.get(i).points())
                    .symbol(Style.area(colour(i), Colour.WHITE), end(shapes.get(i)), Outlines.circle(Point.ORIGIN, 4));
        }
        if (shapes.isEmpty()) {
            item.line(Grade.UNCHECKED.line(), Point.ORIGIN, fairlead);
        }
        item.symbol(Style.area(Colour.INK, Colour.WHITE), Point.ORIGIN, Outlines.diamond(6));
        Grade.flag(item, Point.ORIGIN, results.worstCheck(line), results);
        results.find(subject, LineKeys.POSITIONS.of(analysis))
                .ifPresent(table -> figures(table.keyedRows(), shapes, item));
        drawing.setCaption(
                line == subject
                        ? ""
                        : Names.of(line) + " of " + Names.of(subject)
                                + "\nIntact, loaded from the four sides. The envelope may give more.");
        drawing.setMargin(70);
        double top = -clearance - 0.14 * size;
        results.find(subject, LineKeys.FORCE_OFFSET.of(analysis))
                .ifPresent(chart -> curve(chart, new Bounds(0, top - 0.28 * size, right, top)));
        return drawing;
    }

    private void figures(List<Table.Row> positions, List<Chart.Series> shapes, Item item) {
        for (int i = 0; i < Math.min(shapes.size(), positions.size()); i++) {
            double lying = positions.get(i).get(LineKeys.GROUNDED_LENGTH);
            item.label(Label.at(
                            end(shapes.get(i)),
                            Numbers.significant(positions.get(i).get(LineKeys.TENSION), 3) + " kN",
                            Label.Placing.RIGHT)
                    .set(Lettering.NORMAL.strong().in(colour(i))));
            drawing.explain(
                    shapes.get(i).name() + (lying > 0 ? ", " + Numbers.fixed(lying, 1) + " m on the seabed" : ""),
                    style(i));
        }
    }

    private void curve(Chart chart, Bounds plot) {
        Bounds data = Bounds.of(chart.series().stream()
                .flatMap(series -> series.points().stream())
                .toList());
        if (data.width() < 1e-9 || data.maxY() < 1e-12) {
            return;
        }
        UnaryOperator<Point> place = point -> new Point(
                plot.minX() + plot.width() * (point.x() - data.minX()) / data.width(),
                plot.minY() + plot.height() * point.y() / data.maxY());
        Item item = drawing.scenery("Force against offset").plot();
        Lettering small = Lettering.SMALL.in(Colour.MUTED);
        for (double force : Ticks.between(0, data.maxY(), Ticks.step(data.maxY() / 5))) {
            Point start = place.apply(new Point(data.minX(), force));
            item.line(Style.line(Colour.RULE, 1), start, start.plus(plot.width(), 0))
                    .label(Label.at(start, Ticks.text(force) + " kN", Label.Placing.SCALE)
                            .set(small));
        }
        for (double offset : Ticks.between(data.minX(), data.maxX(), Ticks.step(data.width() / 8))) {
            Point start = place.apply(new Point(offset, 0));
            item.line(Style.line(Colour.RULE, 1), start, start.plus(0, plot.height()))
                    .label(Label.at(start, Ticks.text(offset) + " m", Label.Placing.BELOW)
                            .set(small));
        }
        item.polygon(Style.line(Colour.MUTED, 1), plot.corners())
                .label(Label.at(
                        new Spot.InDrawing(new Point(plot.centre().x(), plot.minY()), UNDER_THE_TICKS),
                        "Horizontal force against offset away from the anchor",
                        Label.Placing.BELOW));
        for (int i = 0; i < chart.series().size(); i++) {
            item.line(
                    style(i), chart.series().get(i).points().stream().map(place).toList());
        }
    }

    private static Point end(Chart.Series shape) {
        return shape.points().get(shape.points().size() - 1);
    }

    private static Colour colour(int index) {
        return COLOURS.get(index % COLOURS.size());
    }

    private static Style style(int index) {
        return Style.line(colour(index), 2)
                .dashed(List.of(Style.Dash.SOLID, Style.Dash.DASHED, Style.Dash.CHAIN)
                        .get(index % COLOURS.size()));
    }
}
