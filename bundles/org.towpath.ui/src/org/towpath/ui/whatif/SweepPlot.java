package org.towpath.ui.whatif;

import java.text.DecimalFormatSymbols;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.towpath.analysis.Chart;
import org.towpath.analysis.Progress;
import org.towpath.analysis.Table;
import org.towpath.analysis.run.Cases;
import org.towpath.analysis.run.SheetText;
import org.towpath.analysis.run.Sweep;
import org.towpath.analysis.sweep.Output;
import org.towpath.drawing.Colour;
import org.towpath.drawing.Lettering;
import org.towpath.drawing.Style;
import org.towpath.drawing.Surface;
import org.towpath.drawing.Ticks;
import org.towpath.drawing.paint.ChartPainter;
import org.towpath.drawing.paint.Clipper;
import org.towpath.model.Assignment;
import org.towpath.model.BadInputException;
import org.towpath.model.Metamodel;
import org.towpath.model.Names;
import org.towpath.model.Numbers;
import org.towpath.model.geometry.Bounds;
import org.towpath.model.geometry.Point;

/** A curve over one input or a heat map over two, with the failing region hatched. */
final class SweepPlot {
    private static final double KEY_WIDTH = 76;
    private static final double HATCH = 7;
    private static final Colour LOW = Colour.of(0xf3f8e4);
    private static final Colour HIGH = Colour.of(0x2a78b8);

    /** One case. Its value is absent where there is no solution. */
    private record Cell(Point at, OptionalDouble value, boolean passes) {}

    private final List<Cases.Axis> axes;
    private final Output output;
    private final List<Cell> cells = new ArrayList<>();

    private SweepPlot(List<Cases.Axis> axes, Output output) {
        this.axes = axes;
        this.output = output;
    }

    static SweepPlot of(Sweep sweep, Cases cases, List<Cases.Axis> axes, Output output, Progress progress) {
        SweepPlot plot = new SweepPlot(axes, output);
        sweep.run(
                cases,
                swept -> new Cell(
                        new Point(input(swept, 0), input(swept, axes.size() - 1)),
                        output.read(swept),
                        output.passes(swept)),
                plot.cells::add,
                progress);
        if (plot.cells.stream().allMatch(cell -> cell.value.isEmpty())) {
            throw new BadInputException("No case in this range has a solution.");
        }
        return plot;
    }

    boolean shows(Assignment.Target input, Output other) {
        return axes.get(0).input().equals(input) && output.label().equals(other.label());
    }

    String summary() {
        long unsolved = cells.stream().filter(cell -> cell.value.isEmpty()).count();
        long failing = cells.stream().filter(cell -> !cell.passes).count() - unsolved;
        return cells.size() + " cases: " + (failing == 0 ? "none fails" : failing + " fail (hatched)")
                + (unsolved == 0 ? "." : ", and " + unsolved + " have no solution (grey).");
    }

    /** For a spreadsheet. */
    String figures() {
        List<Table.Column> columns = Stream.concat(
                        IntStream.range(0, axes.size()).mapToObj(this::axis),
                        Stream.of(outputAxis(), new Chart.Axis("Passes", "")))
                .map(axis -> new Table.Column("", axis.label(), axis.unit(), Table.Type.FIGURE, 0))
                .toList();
        return SheetText.tabbed(
                columns,
                cells.stream()
                        .map(cell -> {
                            List<Object> row = new ArrayList<>(
                                    List.of(cell.at.x(), cell.at.y()).subList(0, axes.size()));
                            row.add(cell.value.isPresent() ? cell.value.getAsDouble() : null);
                            row.add(cell.passes);
                            return row;
                        })
                        .toList(),
                DecimalFormatSymbols.getInstance().getDecimalSeparator());
    }

    void paint(Surface surface, double width, double height) {
        surface.path(new Bounds(0, 0, width, height).corners(), true, Style.area(Colour.WHITE));
        if (axes.size() == 1) {
            paintCurve(surface, width, height);
        } else {
            paintMap(surface, width, height);
        }
    }

    private void paintCurve(Surface surface, double width, double height) {
        List<Point> solved = cells.stream()
                .filter(cell -> cell.value.isPresent())
                .map(cell -> new Point(cell.at.x(), cell.value.getAsDouble()))
                .toList();
        Bounds range = Bounds.of(solved)
                .union(new Bounds(
                        cells.get(0).at.x(),
                        solved.get(0).y(),
                        cells.get(cells.size() - 1).at.x(),
                        solved.get(0).y()));
        ChartPainter painter = ChartPainter.axes(axis(0), outputAxis(), range, surface, width, height);
        for (Cell cell : cells) {
            Bounds box = box(painter, cell);
            mark(
                    surface,
                    cell,
                    new Bounds(
                            box.minX(),
                            painter.plot().minY(),
                            box.maxX(),
                            painter.plot().maxY()));
        }
        for (int i = 1; i < cells.size(); i++) {
            if (cells.get(i - 1).value.isPresent() && cells.get(i).value.isPresent()) {
                surface.path(
                        cells.subList(i - 1, i + 1).stream()
                                .map(cell -> painter.pixel(new Point(cell.at.x(), cell.value.getAsDouble())))
                                .toList(),
                        false,
                        Style.line(Colour.ACCENT, 2));
            }
        }
    }

    private void paintMap(Surface surface, double width, double height) {
        ChartPainter painter = ChartPainter.axes(
                axis(0), axis(1), Bounds.of(cells.stream().map(Cell::at).toList()), surface, width - KEY_WIDTH, height);
        DoubleSummaryStatistics values =
                cells.stream().flatMapToDouble(cell -> cell.value.stream()).summaryStatistics();
        double spread = values.getMax() - values.getMin();
        for (Cell cell : cells) {
            cell.value.ifPresent(value -> surface.path(
                    box(painter, cell).corners(),
                    true,
                    Style.area(LOW.towards(HIGH, spread == 0 ? 0.5 : (value - values.getMin()) / spread))));
            mark(surface, cell, box(painter, cell));
        }
        Bounds plot = painter.plot();
        double left = width - KEY_WIDTH - 8;
        for (int y = (int) plot.minY(); y < plot.maxY(); y++) {
            surface.path(
                    new Bounds(left, y, left + 14, y + 1).corners(),
                    true,
                    Style.area(LOW.towards(HIGH, Math.min(1, (plot.maxY() - y) / plot.height()))));
        }
        for (int quarter = 0; quarter <= 4; quarter++) {
            surface.textFrom(
                    new Point(left + 18, plot.maxY() - quarter * plot.height() / 4),
                    Numbers.display(values.getMin() + quarter * spread / 4),
                    Lettering.SMALL);
        }
        surface.text(new Point(width - 10, plot.centre().y()), outputAxis().heading(), Lettering.NORMAL, 90);
    }

    /** In whole pixels, so that neighbours leave no seam. */
    private Bounds box(ChartPainter painter, Cell cell) {
        Point half = new Point(step(0), step(axes.size() - 1)).times(0.5);
        Bounds box = Bounds.of(List.of(painter.pixel(cell.at.minus(half)), painter.pixel(cell.at.plus(half))));
        Bounds plot = painter.plot();
        return new Bounds(
                Math.round(Math.max(plot.minX(), box.minX())),
                Math.round(Math.max(plot.minY(), box.minY())),
                Math.round(Math.min(plot.maxX(), box.maxX())),
                Math.round(Math.min(plot.maxY(), box.maxY())));
    }

    private static void mark(Surface surface, Cell cell, Bounds box) {
        if (cell.value.isEmpty()) {
            surface.path(box.corners(), true, Style.area(Colour.STEEL.faded(0.35)));
        } else if (!cell.passes) {
            for (double sum : Ticks.between(box.minX() + box.minY(), box.maxX() + box.maxY(), HATCH)) {
                Clipper.clip(
                                List.of(
                                        new Point(sum - box.minY(), box.minY()),
                                        new Point(sum - box.maxY(), box.maxY())),
                                false,
                                box)
                        .forEach(stroke -> surface.path(stroke, false, Style.line(Colour.FAILED.faded(0.6), 1)));
            }
        }
    }

    private double step(int index) {
        Cases.Axis axis = axes.get(index);
        return axis.count() < 2
                ? 1
                : ((Number) axis.value().apply(1)).doubleValue()
                        - ((Number) axis.value().apply(0)).doubleValue();
    }

    private Chart.Axis axis(int index) {
        Assignment.Target input = axes.get(index).input();
        return new Chart.Axis(
                Names.of(input.element()) + ": " + Metamodel.noun(input.field().feature()),
                input.field().unit());
    }

    private Chart.Axis outputAxis() {
        return new Chart.Axis(output.label(), output.unit());
    }

    private static double input(Sweep.Case swept, int index) {
        return ((Number) swept.values().get(index)).doubleValue();
    }
}
