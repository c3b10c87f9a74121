package org.towpath.convoy.trial;

import java.util.Collections;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.towpath.analysis.Chart;
import org.towpath.analysis.ChartBuilder;
import org.towpath.analysis.ResultBuilder;
import org.towpath.analysis.Step;
import org.towpath.analysis.helpers.Curves;
import org.towpath.convoy.formulas.Parabola;
import org.towpath.convoy.formulas.TransportTasks;
import org.towpath.convoy.prediction.Citations;
import org.towpath.convoy.prediction.ReducedRun;
import org.towpath.model.Names;
import org.towpath.model.Numbers;
import org.towpath.model.fleet.BargeType;
import org.towpath.model.fleet.Trial;
import org.towpath.model.geometry.Point;

/** Fits P_r = a·v + b·v² to the runs at full power, and finds its peak. */
final class MostProductiveSpeed {
    private static final String SOURCE = "Least squares through the origin, after Škiljaica (2018), chapter 7";
    private static final Chart.Axis SPEED = new Chart.Axis("Speed through the water", "km/h");
    private static final Chart.Axis PRODUCTIVITY = new Chart.Axis("Productivity, on shaft power", "tkm/kWh");
    private static final Chart.Axis LOADING = new Chart.Axis("Power loading, on shaft power", "t/kW");

    private final Trial trial;
    private final List<ReducedRun> runs;
    private final ResultBuilder result;

    MostProductiveSpeed(Trial trial, List<ReducedRun> all, ResultBuilder result) {
        this.trial = trial;
        this.result = result;
        runs = all.stream()
                .filter(run -> run.run().isFullPower() && !run.run().isDoubtful() && run.speed() > 0)
                .toList();
    }

    void add() {
        DoubleSummaryStatistics speeds =
                runs.stream().mapToDouble(ReducedRun::speed).summaryStatistics();
        if (runs.size() < 2 || speeds.getMax() - speeds.getMin() < 0.01) {
            result.warning(
                    trial,
                    Names.of(trial)
                            + (runs.size() == 1
                                    ? " has only one run at full power"
                                    : " has no two runs at full power and different speeds")
                            + ", so no curve can be fitted and there is no optimum.");
            return;
        }
        Parabola fit = Parabola.throughOrigin(points(ReducedRun::speed, ReducedRun::productivity));
        boolean peaks = fit.a() < 0 && fit.b() > 0;
        boolean extrapolated = fit.vertex() < speeds.getMin() || fit.vertex() > speeds.getMax();
        if (runs.size() == 2) {
            result.warning(trial, "The curve passes through the only two runs, and nothing checks it.");
        }
        double miss = fit.worstMiss(points(ReducedRun::speed, ReducedRun::productivity));
        if (miss > Parabola.POOR_FIT) {
            result.warning(
                    trial,
                    "The curve fits the runs poorly: it misses one by " + Numbers.fixed(100 * miss, 0)
                            + " % of the highest productivity.");
        }
        ChartBuilder chart = charts(fit, speeds);
        if (!peaks) {
            result.warning(trial, "The fitted productivity has no peak, so there is no optimum.");
            return;
        }
        peak(fit, extrapolated ? " (extrapolated)" : "");
        if (extrapolated) {
            result.warning(
                    trial,
                    "The optimum of " + Numbers.display(fit.vertex(), "km/h") + " is extrapolated: the runs span "
                            + Numbers.display(speeds.getMin()) + " to " + Numbers.display(speeds.getMax(), "km/h")
                            + ".");
            chart.series(
                    "Extrapolated",
                    Chart.Kind.DASHED,
                    fit.vertex() < speeds.getMin()
                            ? Curves.sample(0.85 * fit.vertex(), speeds.getMin(), fit::at)
                            : Curves.sample(speeds.getMax(), 1.15 * fit.vertex(), fit::at));
        }
        chart.series("Optimum", Chart.Kind.POINTS, List.of(new Point(fit.vertex(), fit.at(fit.vertex()))));
    }

    private ChartBuilder charts(Parabola fit, DoubleSummaryStatistics speeds) {
        List<Point> curve = Curves.sample(speeds.getMin(), speeds.getMax(), fit::at);
        ChartBuilder chart = result.chart("productivity", "Productivity against speed", SPEED, PRODUCTIVITY)
                .series("Runs", Chart.Kind.POINTS, points(ReducedRun::speed, ReducedRun::productivity))
                .series("Fit", Chart.Kind.LINE, curve);
        result.chart("powerLoading", "Power loading against speed", SPEED, LOADING)
                .series("Runs", Chart.Kind.POINTS, points(ReducedRun::speed, ReducedRun::powerLoading))
                .series(
                        "Fit",
                        Chart.Kind.LINE,
                        curve.stream()
                                .map(point -> new Point(point.x(), point.y() / point.x()))
                                .toList());
        result.chart("productivityByLoading", "Productivity against power loading", LOADING, PRODUCTIVITY)
                .series("Runs", Chart.Kind.POINTS, points(ReducedRun::powerLoading, ReducedRun::productivity))
                .series(
                        "Fit",
                        Chart.Kind.LINE,
                        curve.stream()
                                .map(point -> new Point(point.y() / point.x(), point.y()))
                                .toList());
        result.chart(
                        "tonnageQuality",
                        "Tonnage quality against speed",
                        SPEED,
                        new Chart.Axis("Tonnage quality", "t·m²/(N·s²)"))
                .series(
                        "Runs",
                        Chart.Kind.POINTS,
                        runs.stream()
                                .filter(run -> run.run().getResistance() != null)
                                .map(run -> new Point(
                                        run.speed(),
                                        run.cargo()
                                                / TransportTasks.reduced(
                                                        run.run().getResistance(), run.speed())))
                                .toList());
        return chart;
    }

    private void peak(Parabola fit, String mark) {
        result.section("Optimum");
        Step speed = result.step("Most productive speed" + mark, "v_x = −a / (2 · b)")
                .with("a", fit.b(), "t/kW")
                .with("b", fit.a(), "t·h/(kW·km)")
                .source(SOURCE)
                .validFor("the speeds of the runs")
                .gives(fit.vertex(), "km/h");
        Step peak = result.step("Peak productivity, on shaft power" + mark, "P_x = −(a²) / (4 · b)")
                .with("a", fit.b(), "t/kW")
                .with("b", fit.a(), "t·h/(kW·km)")
                .source(SOURCE)
                .gives(fit.at(fit.vertex()), "tkm/kWh");
        Step loading = result.step("Power loading at the peak" + mark, "p_x = P_x / v_x")
                .with("P_x", peak)
                .with("v_x", speed)
                .source(Citations.equation("5.13"))
                .gives(peak.outcome() / speed.outcome(), "t/kW");
        double power = runs.stream().mapToDouble(ReducedRun::power).average().orElseThrow();
        Step cargo = result.step("Cargo at the peak" + mark, "Q_x = p_x · N_e")
                .with("p_x", loading)
                .with("N_e", power, "kW")
                .source(Citations.THESIS)
                .gives(loading.outcome() * power, "t");
        result.value("optimumSpeed", speed);
        result.value("peakProductivity", peak);
        result.value("optimumPowerLoading", loading);
        result.value("optimumCargo", cargo);
        runs.stream()
                .flatMap(run -> run.run().getBarges().stream())
                .flatMap(lot -> Collections.nCopies(lot.getCount(), lot.getType()).stream())
                .mapToDouble(BargeType::getCapacity)
                .average()
                .ifPresent(capacity -> result.value(
                        "optimumBarges",
                        result.step("Barges at the peak" + mark, "n = Q_x / Q_r")
                                .with("Q_x", cargo)
                                .with("Q_r", capacity, "t")
                                .source(Citations.THESIS)
                                .gives(cargo.outcome() / capacity, "")));
    }

    private List<Point> points(ToDoubleFunction<ReducedRun> x, ToDoubleFunction<ReducedRun> y) {
        return runs.stream()
                .map(run -> new Point(x.applyAsDouble(run), y.applyAsDouble(run)))
                .toList();
    }
}
