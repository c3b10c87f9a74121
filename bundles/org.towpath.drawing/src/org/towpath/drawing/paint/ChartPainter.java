package org.towpath.drawing.paint;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.towpath.analysis.Chart;
import org.towpath.drawing.Colour;
import org.towpath.drawing.Lettering;
import org.towpath.drawing.Outlines;
import org.towpath.drawing.Style;
import org.towpath.drawing.Surface;
import org.towpath.drawing.Ticks;
import org.towpath.model.geometry.Bounds;
import org.towpath.model.geometry.Point;
import org.towpath.model.geometry.Segment;

/** Paints any chart of a result. Series differ in their markers as well as their colours. */
public final class ChartPainter {

    private static final Lettering TICK = Lettering.SMALL.in(Colour.MUTED);
    private static final double ROW = 15;
    private static final double HEADING_LINE = 13;

    /** The numbers that an axis spans. */
    private record Span(double low, double high, double step) {
        static Span round(double least, double most, double ticks) {
            double spread = most - least > 1e-9 * Math.abs(most) ? most - least : Math.max(Math.abs(most), 1e-9);
            double step = Ticks.step(spread / Math.max(2, ticks));
            double low = Math.floor(least / step + 1e-9) * step;
            return new Span(low, Math.max(low + step, Math.ceil(most / step - 1e-9) * step), step);
        }

        /** Without an end tick that the data comes nowhere near, as long as three ticks are left. */
        Span trimmed(double least, double most) {
            Span trimmed = new Span(
                    least - low > step / 2 ? least - step / 10 : low,
                    high - most > step / 2 ? most + step / 10 : high,
                    step);
            return trimmed.ticks().length < 3 ? this : trimmed;
        }

        double share(double value) {
            return (value - low) / (high - low);
        }

        double[] ticks() {
            return Ticks.between(low, high, step);
        }
    }

    private final Chart chart;
    private final Surface surface;
    private final Span across;
    private final Span up;
    private final Bounds plot;
    private final boolean slanted;

    private ChartPainter(Chart chart, Surface surface, double width, double height) {
        this.chart = chart;
        this.surface = surface;
        Bounds data = Bounds.of(chart.series().stream()
                .flatMap(series -> series.points().stream())
                .toList());
        boolean fromZero = !bars().isEmpty() || data.minY() < data.maxY() / 6;
        up = Span.round(
                fromZero ? Math.min(0, data.minY()) : data.minY(),
                bars().isEmpty() ? data.maxY() : Math.max(0, data.maxY()),
                height / 50);
        across = chart.categories().isEmpty()
                ? Span.round(data.minX(), data.maxX(), width / 70).trimmed(data.minX(), data.maxX())
                : new Span(-0.5, chart.categories().size() - 0.5, 1);
        List<String> heading = wrapped(chart.y().heading(), height - 2 * ROW);
        double left = 17
                + HEADING_LINE * heading.size()
                + widest(Arrays.stream(up.ticks()).mapToObj(Ticks::text).toList());
        double category = widest(chart.categories());
        slanted = category > 0 && category + 2 > Math.max(ROW, (width - left - 20) / (across.high - across.low) - 4);
        double below = slanted ? Math.min(height / 3, category * 0.72 + 32) : 38;
        plot = new Bounds(
                Math.round(left) + 0.5, paintLegend(left, width) + 0.5, width - 20.5, Math.round(height - below) + 0.5);
        for (int i = 0; i < heading.size(); i++) {
            double half = surface.width(heading.get(i), Lettering.NORMAL) / 2;
            surface.text(
                    new Point(
                            10 + HEADING_LINE * i,
                            Math.min(height - half, Math.max(half, plot.centre().y()))),
                    heading.get(i),
                    Lettering.NORMAL,
                    90);
        }
        surface.text(new Point(plot.centre().x(), height - 10), chart.x().heading(), Lettering.NORMAL, 0);
    }

    public static void paint(Chart chart, Surface surface, double width, double height) {
        surface.path(new Bounds(0, 0, width, height).corners(), true, Style.area(Colour.WHITE));
        ChartPainter painter = new ChartPainter(chart, surface, width, height);
        painter.paintAxes();
        chart.series().stream()
                .sorted(Comparator.comparing(series -> series.kind() != Chart.Kind.BARS))
                .forEach(painter::paintSeries);
    }

    /** Paints bare axes that span a range, for the caller to paint on. */
    public static ChartPainter axes(
            Chart.Axis x, Chart.Axis y, Bounds range, Surface surface, double width, double height) {
        ChartPainter painter = new ChartPainter(
                new Chart("", "", x, y, List.of(), List.of(new Chart.Series("", Chart.Kind.POINTS, range.corners()))),
                surface,
                width,
                height);
        painter.paintAxes();
        return painter;
    }

    /** The area between the axes, in pixels. */
    public Bounds plot() {
        return plot;
    }

    /** In two lines if it is too long for one. */
    private List<String> wrapped(String text, double room) {
        int space = text.indexOf(' ', text.length() * 2 / 5);
        return space < 0 || surface.width(text, Lettering.NORMAL) <= room
                ? List.of(text)
                : List.of(text.substring(0, space), text.substring(space + 1));
    }

    private double widest(List<String> texts) {
        return texts.stream()
                .mapToDouble(text -> surface.width(text, TICK))
                .max()
                .orElse(0);
    }

    private List<Chart.Series> bars() {
        return chart.series().stream()
                .filter(series -> series.kind() == Chart.Kind.BARS)
                .toList();
    }

    /** Returns where the plot can start. */
    private double paintLegend(double left, double width) {
        Point at = new Point(left, 10);
        if (chart.series().size() == 1) {
            return at.y();
        }
        for (Chart.Series series : chart.series()) {
            if (at.x() > left && at.x() + 24 + surface.width(series.name(), Lettering.SMALL) > width) {
                at = new Point(left, at.y() + ROW);
            }
            switch (series.kind()) {
                case BARS -> surface.path(Bounds.around(at.plus(9, 0), 12, 9).corners(), true, style(series));
                case POINTS -> paintMarker(series, at.plus(9, 0));
                case LINE, DASHED -> surface.line(style(series), at, at.plus(19, 0));
            }
            at = new Point(surface.textFrom(at.plus(23, 0), series.name(), Lettering.SMALL) + 12, at.y());
        }
        return at.y() + ROW;
    }

    private void paintAxes() {
        Style rule = Style.line(Colour.RULE, 1);
        for (double value : up.ticks()) {
            double y = Math.round(pixel(new Point(0, value)).y() - 0.5) + 0.5;
            surface.line(rule, new Point(plot.minX(), y), new Point(plot.maxX(), y));
            String text = Ticks.text(value);
            surface.textFrom(new Point(plot.minX() - 5 - surface.width(text, TICK), y), text, TICK);
        }
        int every = (int) Math.ceil(chart.categories().size() * 15 / plot.width());
        for (double value : across.ticks()) {
            double x = Math.round(pixel(new Point(value, 0)).x() - 0.5) + 0.5;
            if (chart.categories().isEmpty()) {
                surface.line(rule, new Point(x, plot.minY()), new Point(x, plot.maxY()));
                surface.text(new Point(x, plot.maxY() + 10), Ticks.text(value), TICK, 0);
            } else if ((int) value % Math.max(1, every) == 0) {
                String name = chart.categories().get((int) value);
                double back = slanted ? surface.width(name, TICK) * 0.354 : 0;
                surface.text(new Point(x - back, plot.maxY() + 10 + back), name, TICK, slanted ? 45 : 0);
            }
        }
        surface.path(plot.corners(), true, Style.line(Colour.STEEL, 1));
    }

    private void paintSeries(Chart.Series series) {
        List<Point> pixels = series.points().stream().map(this::pixel).toList();
        if (series.kind() == Chart.Kind.BARS) {
            double breadth = Math.min(
                    48,
                    0.75
                            * plot.width()
                            / Math.max(
                                    series.points().size(), chart.categories().size())
                            / bars().size());
            double shift = (bars().indexOf(series) - bars().size() / 2.0) * breadth;
            double zero = pixel(Point.ORIGIN).y();
            pixels.forEach(top -> surface.path(
                    new Bounds(top.x() + shift, top.y(), top.x() + shift + breadth, zero).corners(),
                    true,
                    style(series)));
        } else if (series.kind() == Chart.Kind.POINTS || pixels.size() == 1) {
            pixels.forEach(point -> paintMarker(series, point));
        } else {
            surface.path(pixels, false, isCovered(series) ? Style.line(colour(series), 5) : style(series));
        }
    }

    /** Whether a later line runs all along this one, which must then be broader to show. */
    private boolean isCovered(Chart.Series series) {
        int stride = Math.max(1, series.points().size() / 20);
        return chart.series().stream()
                .skip(chart.series().indexOf(series) + 1L)
                .filter(later -> series.kind() == Chart.Kind.LINE && later.kind() == Chart.Kind.LINE)
                .anyMatch(later -> IntStream.iterate(0, i -> i < series.points().size(), i -> i + stride)
                        .allMatch(i ->
                                passes(later.points(), pixel(series.points().get(i)))));
    }

    private boolean passes(List<Point> line, Point pixel) {
        return IntStream.range(1, line.size())
                .anyMatch(i -> new Segment(pixel(line.get(i - 1)), pixel(line.get(i))).distanceTo(pixel) < 1);
    }

    private void paintMarker(Chart.Series series, Point at) {
        List<Point> outline = switch (chart.series().indexOf(series) % 3) {
            case 0 -> Bounds.around(Point.ORIGIN, 7, 7).corners();
            case 1 -> Outlines.circle(Point.ORIGIN, 4);
            default -> Outlines.diamond(5.5);
        };
        surface.path(outline.stream().map(at::plus).toList(), true, Style.area(colour(series), Colour.WHITE));
    }

    private Colour colour(Chart.Series series) {
        return Colour.ofSeries(chart.series().indexOf(series));
    }

    private Style style(Chart.Series series) {
        return switch (series.kind()) {
            case BARS -> Style.area(colour(series).tinted(0.7));
            case DASHED -> Style.line(colour(series), 2).dashed(Style.Dash.DASHED);
            case LINE, POINTS -> Style.line(colour(series), 2);
        };
    }

    public Point pixel(Point data) {
        return new Point(
                plot.minX() + across.share(data.x()) * plot.width(), plot.maxY() - up.share(data.y()) * plot.height());
    }
}
