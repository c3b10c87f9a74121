package org.towpath.waterway.lock;

import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.towpath.analysis.Chart;
import org.towpath.analysis.ChartBuilder;
import org.towpath.analysis.ResultBuilder;
import org.towpath.analysis.TableBuilder;
import org.towpath.analysis.helpers.Water;
import org.towpath.model.geometry.Point;
import org.towpath.waterway.formulas.Levelling;
import org.towpath.waterway.formulas.LevellingRun;
import org.towpath.waterway.keys.LockKeys;

/** Level, discharge and force against time, as charts and tables. */
final class FillingCharts {
    private static final Chart.Axis TIME = new Chart.Axis("Time", "s");
    private static final int ROWS = 20;
    private static final int MOST_COARSE_ROWS = 200;
    private final ResultBuilder result;
    private final Hawsers hawsers;
    private final ChartBuilder level;
    private final ChartBuilder discharge;
    private final ChartBuilder force;

    FillingCharts(ResultBuilder result, Hawsers hawsers) {
        this.result = result;
        this.hawsers = hawsers;
        level = result.chart(LockKeys.LEVEL, "Water in the chamber", TIME, new Chart.Axis("Depth", "m"));
        discharge = result.chart(LockKeys.DISCHARGE, "Discharge", TIME, new Chart.Axis("Discharge", "m³/s"));
        force = result.chart(
                "force",
                "Force on the cargo, textbook" + LockForces.NOT_FOR_ROPES,
                TIME,
                new Chart.Axis("Force", "kN"));
    }

    Hawsers hawsers() {
        return hawsers;
    }

    void add(String name, Levelling levelling, LevellingRun run) {
        plot(
                levelling.filling() ? LockKeys.Curve.FILLING : LockKeys.Curve.EMPTYING,
                name,
                Chart.Kind.LINE,
                run.moments(),
                run.moments());
        List<Levelling.Moment> rows = new ArrayList<>();
        for (Levelling.Moment moment : run.moments()) {
            if (moment.time() >= run.duration() * rows.size() / ROWS * (1 - 1e-9)) {
                rows.add(moment);
            }
        }
        tabulate(levelling.filling() ? "filling" : "emptying", name, levelling, rows, false);
    }

    void addCoarse(Levelling levelling, LevellingRun run) {
        int count = run.moments().size();
        int stride = 1 + count / MOST_COARSE_ROWS;
        List<Levelling.Moment> rows = IntStream.range(0, count)
                .filter(i -> i % stride == 0 || i == count - 1)
                .mapToObj(run.moments()::get)
                .toList();
        plot(
                LockKeys.Curve.COARSE_FILLING,
                "Filling, coarse step",
                Chart.Kind.POINTS,
                rows,
                rows.subList(1, rows.size() - 1));
        tabulate("coarse", "Filling by the textbook's coarse step", levelling, rows, true);
    }

    void limit(LevellingRun run, double perMille) {
        double allowed = hawsers.onConvoy(new Levelling.Moment(0, 0, 0, 0, perMille * Water.GRAVITY / 1000));
        force.series(
                "Limit, either way", Chart.Kind.DASHED, new double[] {0, run.duration()}, new double[] {allowed, allowed
                });
    }

    private void plot(
            LockKeys.Curve curve,
            String name,
            Chart.Kind kind,
            List<Levelling.Moment> moments,
            List<Levelling.Moment> withForce) {
        level.keyed(curve).series(name, kind, points(moments, Levelling.Moment::depth));
        discharge.keyed(curve).series(name, kind, points(moments, Levelling.Moment::discharge));
        force.series(name, kind, points(withForce, hawsers::onConvoy));
    }

    private void tabulate(String key, String title, Levelling levelling, List<Levelling.Moment> rows, boolean coarse) {
        TableBuilder table = result.table(key, title)
                .number("time", "Time", "s", coarse ? 2 : 0)
                .number("depth", "Depth", "m", 3)
                .number("discharge", "Discharge", "m³/s", 3)
                .number("rise", "Rise since the row above", "m/min", 2)
                .number("valveSpeed", "Speed under the valve", "m/s", 2)
                .number("vesselForce", "Force on one vessel's cargo", "kN", 2)
                .number("force", "Force on the cargo" + LockForces.NOT_FOR_ROPES, "kN", 2);
        for (int i = 0; i < rows.size(); i++) {
            Levelling.Moment now = rows.get(i);
            Levelling.Moment before = rows.get(Math.max(0, i - 1));
            boolean hasForce = !coarse || i > 0 && i < rows.size() - 1;
            table.row(
                    now.time(),
                    now.depth(),
                    now.discharge(),
                    now.time() > before.time()
                            ? 60 * (now.depth() - before.depth()) / (now.time() - before.time())
                            : null,
                    now.time() > 0 ? levelling.valveSpeed(now) : null,
                    hasForce ? hawsers.onOne(now) : null,
                    hasForce ? hawsers.onConvoy(now) : null);
        }
    }

    private static List<Point> points(List<Levelling.Moment> moments, ToDoubleFunction<Levelling.Moment> figure) {
        return moments.stream()
                .map(moment -> new Point(moment.time(), figure.applyAsDouble(moment)))
                .toList();
    }
}
