package org.towpath.ship.engine;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.towpath.analysis.Chart;
import org.towpath.analysis.ChartBuilder;
import org.towpath.analysis.ResultBuilder;
import org.towpath.analysis.TableBuilder;
import org.towpath.analysis.helpers.Curves;
import org.towpath.model.Numbers;
import org.towpath.model.geometry.Point;
import org.towpath.model.ship.EngineStudy;
import org.towpath.ship.formulas.FuelCurve;
import org.towpath.ship.formulas.LoadDiagram;
import org.towpath.ship.formulas.Passage;
import org.towpath.ship.formulas.Rating;
import org.towpath.ship.formulas.Trade;
import org.towpath.ship.keys.EngineKeys;

/** Charts an engine's layout diagram, its load diagram with the propulsion quadrilateral, and the fuel curves. */
final class EngineDiagrams {

    private static final Chart.Axis SPEED = new Chart.Axis("Engine speed", "r/min");
    private static final Chart.Axis POWER = new Chart.Axis("Power", "kW");

    private EngineDiagrams() {}

    static void draw(EngineStudy study, EngineLayout shown, List<EngineLayout> bestOfEach, ResultBuilder result) {
        ChartBuilder load = result.chart(EngineKeys.LOAD_CHART, "Load diagram of " + shown.engineName(), SPEED, POWER)
                .keyed(EngineKeys.LoadSeries.LIMITS)
                .series("Limits", Chart.Kind.LINE, limits(shown));
        quadrilateral(study, shown, load, result);
        mark(shown, load);
        mark(
                shown,
                result.chart("layoutDiagram", "Layout diagram of " + shown.engineName(), SPEED, POWER)
                        .series(
                                "L1 to L4",
                                Chart.Kind.LINE,
                                closed(shown.engine().corners().stream()
                                        .map(EngineDiagrams::point)
                                        .toList())));
        ChartBuilder fuel =
                result.chart("fuelCurves", "Fuel curves", POWER, new Chart.Axis("Specific fuel use", "g/kWh"));
        for (EngineLayout best : bestOfEach) {
            EngineLayout layout = best.option().equals(shown.option()) ? shown : best;
            if (layout.outcome().sails()) {
                double most = layout.maximum().power();
                FuelCurve curve = layout.curve();
                fuel.series(
                        layout.engineName() + ", optimised at "
                                + Numbers.display(layout.point().power(), "kW"),
                        Chart.Kind.LINE,
                        Curves.sample(layout.engine().limits().lowestLoad() * most, most, curve::at));
            }
        }
    }

    private static void mark(EngineLayout layout, ChartBuilder chart) {
        Rating maximum = layout.maximum();
        chart.keyed(EngineKeys.LoadSeries.LAYOUT_CURVE)
                .series(
                        "Layout curve",
                        Chart.Kind.DASHED,
                        Curves.trace(
                                Math.min(
                                        layout.engine().lowestSpeed(),
                                        layout.point().speed() / maximum.speed()),
                                1,
                                x -> new Point(x * maximum.speed(), x * x * x * maximum.power())))
                .keyed(EngineKeys.LoadSeries.MAXIMUM_RATING)
                .series("M", Chart.Kind.POINTS, List.of(point(maximum)))
                .keyed(EngineKeys.LoadSeries.OPTIMISATION_POINT)
                .series("O", Chart.Kind.POINTS, List.of(point(layout.point())));
    }

    private static List<Point> limits(EngineLayout layout) {
        LoadDiagram limits = layout.engine().limits();
        Rating maximum = layout.maximum();
        double slowest = Math.max(limits.lowestLoad(), Math.sqrt(limits.lowestLoad() * limits.airLimit()));
        List<Point> shares =
                new ArrayList<>(Curves.sample(slowest, Math.max(slowest, limits.airLimit()), limits::ceiling));
        shares.addAll(List.of(
                new Point(1, 1),
                new Point(limits.speedLimit(), 1),
                new Point(limits.speedLimit(), limits.lowestLoad())));
        return closed(shares.stream()
                .map(share -> new Point(share.x() * maximum.speed(), share.y() * maximum.power()))
                .toList());
    }

    /** The commercial speeds at the prices of delivery, for the ends of the freight cycle and of the added resistance. */
    private static void quadrilateral(
            EngineStudy study, EngineLayout layout, ChartBuilder chart, ResultBuilder result) {
        Trade trade = layout.life().trade();
        LoadDiagram limits = layout.engine().limits();
        FuelCurve curve = layout.curve();
        double full = trade.advance() * layout.maximum().speed();
        TableBuilder table = result.table("quadrilateral", "Propulsion quadrilateral")
                .text("name", "Corner")
                .number("freight", "Freight", "USD/t", 2)
                .number("resistance", "Added resistance", "%", 0)
                .number("speed", "Speed", "kn", 3)
                .number("engineSpeed", "Engine speed", "r/min", 1)
                .number("power", "Power", "kW", 0)
                .text("limit", "Held by");
        List<Point> reached = new ArrayList<>();
        List<Point> wanted = new ArrayList<>();
        for (int corner = 0; corner < 4; corner++) {
            boolean boom = corner == 1 || corner == 2;
            boolean heavy = corner >= 2;
            String name = (boom ? "High" : "Low") + " freight, " + (heavy ? "heavy" : "light");
            double rate = study.getFreightRate() + (boom ? 1 : -1) * study.getFreightSwing();
            double resistance = heavy ? study.getHeavyResistance() / 100 : 0;
            double heaviness = (1 + resistance) / (1 + layout.outcome().seaMargin() / 100);
            double low = full * limits.slowest(heaviness);
            double high = full * limits.fastest(heaviness);
            Passage passage = trade.passage(0, rate, resistance);

            double speed = passage.scannedSpeed(curve, low, high);
            double free = passage.scannedSpeed(curve, low / 2, 1.25 * full);
            reached.add(new Point(speed / trade.advance(), passage.power(speed)));
            wanted.add(new Point(free / trade.advance(), passage.power(free)));
            table.row(
                    name,
                    rate,
                    100 * resistance,
                    speed,
                    speed / trade.advance(),
                    passage.power(speed),
                    limits.limitAt(heaviness, speed / full));
        }
        chart.keyed(EngineKeys.LoadSeries.QUADRILATERAL)
                .series("Quadrilateral", Chart.Kind.LINE, closed(reached))
                .keyed(EngineKeys.LoadSeries.WITHOUT_LIMITS)
                .series("Without the limits", Chart.Kind.DASHED, closed(wanted));
    }

    private static List<Point> closed(List<Point> points) {
        return Stream.concat(points.stream(), points.stream().limit(1)).toList();
    }

    private static Point point(Rating rating) {
        return new Point(rating.speed(), rating.power());
    }
}
