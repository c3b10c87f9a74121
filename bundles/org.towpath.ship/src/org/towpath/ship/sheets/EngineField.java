package org.towpath.ship.sheets;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.towpath.analysis.Chart;
import org.towpath.analysis.run.Results;
import org.towpath.drawing.Caption;
import org.towpath.drawing.Colour;
import org.towpath.drawing.Drawing;
import org.towpath.drawing.Item;
import org.towpath.drawing.Label;
import org.towpath.drawing.Lettering;
import org.towpath.drawing.Outlines;
import org.towpath.drawing.Sheet;
import org.towpath.drawing.Style;
import org.towpath.drawing.Styles;
import org.towpath.drawing.Ticks;
import org.towpath.model.Names;
import org.towpath.model.Numbers;
import org.towpath.model.geometry.Bounds;
import org.towpath.model.geometry.Point;
import org.towpath.model.geometry.SectionGeometry;
import org.towpath.model.ship.EngineOption;
import org.towpath.model.ship.EngineStudy;
import org.towpath.model.ship.MainEngine;
import org.towpath.model.ship.Ship;
import org.towpath.ship.keys.EngineKeys;

/** The layout diagrams of the candidate engines. Once the study has run, the load diagram of the one chosen lies over them. */
public final class EngineField {
    public static final Sheet<EngineStudy> SHEET = new Sheet<>(
            "ship.engines", "Engines", EngineStudy.class, (study, results, settings) -> draw(study, results));

    private static final int TICKS = 8;
    private static final double FAR_TOO_LARGE = 3;

    private EngineField() {}

    private static Drawing draw(EngineStudy study, Results results) {
        Ship ship = SectionGeometry.ship(study);
        Optional<Chart> load = results.find(ship, EngineKeys.LOAD_CHART);
        List<EngineOption> options = study.getEngines().stream()
                .filter(option -> option.getEngine() != null)
                .toList();
        Point propeller = new Point(study.getPropellerSpeed(), study.getPropellerPower());
        List<Point> points = new ArrayList<>(List.of(propeller, propeller.times(0.7)));
        options.forEach(option -> points.addAll(corners(option.getEngine())));
        load.ifPresent(chart -> chart.series().forEach(series -> points.addAll(series.points())));

        Drawing drawing = new Drawing();
        drawing.setStretched();
        drawing.setMargin(70);
        layouts(drawing, options, axes(drawing, Bounds.of(points)));
        load.ifPresentOrElse(
                chart -> overlay(drawing, chart),
                () -> drawing.setHint(
                        options.isEmpty()
                                ? "Add a candidate engine in the project tree."
                                : "Press F9 to rank these engines. If none suits, Findings says why."));
        new Caption(Names.of(ship))
                .line(
                        load.map(Chart::title).orElse("Layout diagrams"),
                        results.find(ship, EngineKeys.IRR)
                                .map(rate -> "IRR " + Numbers.display(rate.number(), rate.unit()))
                                .orElse(""))
                .line(mismatch(ship, options))
                .addTo(drawing);
        return drawing;
    }

    /** The diagrams lie almost on top of each other, so their names stand in a column, with a line to each nominal point. */
    private static void layouts(Drawing drawing, List<EngineOption> options, Bounds frame) {
        Style outline = Style.line(Colour.STEEL, 1);
        Point name = new Point(frame.maxX() + 0.02 * frame.width(), frame.maxY());
        for (EngineOption option : options.stream()
                .sorted(Comparator.comparingDouble(each -> -each.getEngine().getRatedPower()))
                .toList()) {
            List<Point> corners = corners(option.getEngine());
            drawing.item(option)
                    .polygon(outline, corners)
                    .line(outline.dashed(Style.Dash.DOTTED), corners.get(0), name)
                    .symbol(Style.area(Colour.STEEL), corners.get(0), Outlines.circle(Point.ORIGIN, 2.5))
                    .label(Label.at(name, Names.of(option.getEngine()), Label.Placing.RIGHT)
                            .set(Lettering.SMALL)
                            .ranked(Label.HEADING));
            name = name.plus(0, -frame.height() / Math.max(10, options.size()));
        }
        drawing.include(Bounds.around(new Point(frame.maxX() + 0.1 * frame.width(), frame.maxY()), 0, 0));
        drawing.explain("Layout diagrams", outline);
    }

    /** The built-in engines are those of a large bulk carrier, whatever the ship. */
    private static String mismatch(Ship ship, List<EngineOption> options) {
        double least = options.stream()
                .mapToDouble(option -> option.getEngine().getRatedPower())
                .min()
                .orElse(0);
        return least > FAR_TOO_LARGE * ship.getPower()
                ? "The ship has " + Numbers.display(ship.getPower(), "kW")
                        + ". Add main engines of that size to the catalogue."
                : "";
    }

    private static void overlay(Drawing drawing, Chart chart) {
        Item item = drawing.scenery("Load diagram");
        for (Chart.Series series : chart.series()) {
            Colour colour =
                    Colour.ofSeries(EngineKeys.LoadSeries.valueOf(series.key()).ordinal());
            if (series.kind() == Chart.Kind.POINTS) {
                series.points()
                        .forEach(point -> item.symbol(
                                        Style.area(Colour.INK, Colour.WHITE), point, Outlines.circle(Point.ORIGIN, 4))
                                .label(Label.at(point, series.name(), Label.Placing.BESIDE)
                                        .set(Lettering.NORMAL.strong())
                                        .ranked(Label.HEADING)));
            } else {
                Style style = Style.line(colour, 2)
                        .dashed(series.kind() == Chart.Kind.DASHED ? Style.Dash.DASHED : Style.Dash.SOLID);
                item.line(style, series.points());
                drawing.explain(series.name(), style);
            }
        }
    }

    /** Returns their frame. */
    private static Bounds axes(Drawing drawing, Bounds data) {
        double across = Ticks.step(Math.max(1, data.width()) / TICKS);
        double up = Ticks.step(Math.max(1, data.height()) / TICKS);
        Bounds frame = new Bounds(
                across * Math.floor(data.minX() / across),
                up * Math.floor(data.minY() / up),
                across * Math.ceil(data.maxX() / across),
                up * Math.ceil(data.maxY() / up));
        drawing.include(frame);
        Item item = drawing.scenery("Axes");
        Style rule = Style.line(Colour.RULE, 1);
        for (double speed : Ticks.between(frame.minX(), frame.maxX(), across)) {
            item.backdrop(rule, Outlines.of(speed, frame.minY(), speed, frame.maxY()))
                    .label(Label.at(new Point(speed, frame.minY()), Ticks.text(speed) + " r/min", Label.Placing.BELOW)
                            .set(Styles.QUIET));
        }
        for (double power : Ticks.between(frame.minY(), frame.maxY(), up)) {
            item.backdrop(rule, Outlines.of(frame.minX(), power, frame.maxX(), power))
                    .label(Label.at(new Point(frame.minX(), power), Ticks.text(power) + " kW", Label.Placing.SCALE)
                            .set(Styles.QUIET));
        }
        return frame;
    }

    private static List<Point> corners(MainEngine engine) {
        Point nominal = new Point(engine.getRatedSpeed(), engine.getRatedPower());
        Point derated = new Point(nominal.x(), nominal.y() * engine.getLowestPressure() / 100);
        return List.of(
                nominal,
                derated,
                derated.times(engine.getLowestSpeed() / 100),
                nominal.times(engine.getLowestSpeed() / 100));
    }
}
