package org.towpath.waterway.route;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.towpath.analysis.Analysis;
import org.towpath.analysis.Chart;
import org.towpath.analysis.ChartBuilder;
import org.towpath.analysis.NoSolutionException;
import org.towpath.analysis.Progress;
import org.towpath.analysis.ResultBuilder;
import org.towpath.analysis.Step;
import org.towpath.analysis.TableBuilder;
import org.towpath.analysis.helpers.Sources;
import org.towpath.analysis.helpers.Water;
import org.towpath.convoy.keys.ConvoyKeys;
import org.towpath.model.Names;
import org.towpath.model.Numbers;
import org.towpath.model.geometry.Point;
import org.towpath.model.geometry.WaterwayGeometry;
import org.towpath.model.waterway.Reach;
import org.towpath.model.waterway.Voyage;
import org.towpath.model.waterway.WaterStage;
import org.towpath.model.waterway.Waterway;
import org.towpath.waterway.Ships;
import org.towpath.waterway.formulas.SpeedPlan;
import org.towpath.waterway.keys.RouteKeys;

/** Sails a waterway up and down, reach by reach: time, fuel, the speeds that burn least, cost and emissions. */
public final class RoundTrip implements Analysis<Waterway> {
    private static final double USUAL_SLACK = 1.1;

    @Override
    public boolean appliesTo(Waterway waterway) {
        return waterway.getVoyage() != null;
    }

    @Override
    public void analyse(Waterway waterway, ResultBuilder result, Progress progress) {
        if (!Chainage.isSound(waterway, result)) {
            return;
        }
        Voyage voyage = waterway.getVoyage();
        Ships.checked(waterway.getDesignVessel(), result);
        Ships.checkDriven(waterway.getDesignVessel(), result);
        List<Reach> reaches = WaterwayGeometry.reaches(waterway);
        double first = WaterwayGeometry.low(reaches.get(0));
        double last = WaterwayGeometry.high(reaches.get(reaches.size() - 1));
        double from = voyage.getFrom() == null
                ? waterway.isCountsUpstream() ? first : last
                : voyage.getFrom().getKilometre();
        double to = voyage.getTo() == null
                ? waterway.isCountsUpstream() ? last : first
                : voyage.getTo().getKilometre();
        if (Math.abs(to - from) < 2 * Chainage.SLACK) {
            throw new NoSolutionException("The voyage starts and ends at " + Chainage.mark(from) + ".");
        }
        result.value(RouteKeys.DISTANCE, "Distance, one way", Math.abs(to - from), "km");
        ChartBuilder chart = result.chart(
                "speeds",
                "Speed through the water",
                new Chart.Axis("Kilometre", "km"),
                new Chart.Axis("Speed", "km/h"));
        List<OneWayTrip> runs = new ArrayList<>();
        for (boolean upstream : new boolean[] {true, false}) {
            OneWayTrip.of(voyage, upstream, Math.min(from, to), Math.max(from, to), result)
                    .ifPresent(run -> {
                        double[] thrifty = describe(voyage, run, result);
                        plot(run, thrifty, Math.min(from, to), Math.max(from, to), chart);
                        runs.add(run);
                    });
        }
        untested(voyage, runs, result);
        if (voyage.getPowerRatio() > 100) {
            result.check(ConvoyKeys.SHAFT_POWER, voyage, voyage.getPowerRatio(), 100, "%");
        }
        if (runs.size() == 2) {
            new VoyageAccounts(voyage, runs.get(0), runs.get(1), Math.abs(to - from), result).write();
        }
    }

    /** Returns the speeds that burn least. */
    private static double[] describe(Voyage voyage, OneWayTrip run, ResultBuilder result) {
        String name = run.name();

        Step time = result.step("Time " + name, "t = t_s + t_l")
                .with("t_s", run.sailingHours(), "h")
                .with("t_l", run.lockHours(), "h")
                .source(Sources.OWN)
                .validFor("sailing day and night; t_l is spent at locks")
                .gives(run.hours(), "h");
        double work = run.work();
        result.value(
                run.upstream() ? RouteKeys.UPSTREAM_TIME : RouteKeys.DOWNSTREAM_TIME,
                time.label() + " at " + voyage.getStage().getLiteral() + " water",
                time);
        result.value(
                run.upstream() ? RouteKeys.UPSTREAM_FUEL : RouteKeys.DOWNSTREAM_FUEL,
                fuel("Fuel " + name, run, work, result));
        Double given = run.upstream() ? voyage.getUpstreamTime() : voyage.getDownstreamTime();
        double allowed = Objects.requireNonNullElse(given, USUAL_SLACK * run.sailingHours() + run.lockHours());
        if (given != null) {
            result.check(RouteKeys.TIME_ALLOWED.named("Time " + name), voyage, time, given);
        }
        double[] thrifty = allowed < run.hours()
                ? null
                : SpeedPlan.leastFuel(
                        run.legs().stream().map(VoyageLeg::stretch).toList(), allowed - run.lockHours());
        if (thrifty == null) {
            result.warning(
                    voyage,
                    "No speeds arrive " + name + " in " + Numbers.display(allowed, "h") + ": the fastest take "
                            + time.outcomeText() + ".");
        } else {
            List<VoyageLeg> legs = run.legs();
            result.value(
                    name + "ThriftyTime",
                    "Time " + name + " at the speeds that burn least",
                    run.lockHours()
                            + IntStream.range(0, legs.size())
                                    .mapToDouble(i -> legs.get(i).hours(thrifty[i]))
                                    .sum(),
                    "h");
            result.value(
                    name + "ThriftyFuel",
                    fuel(
                            "Fuel " + name + " at those speeds",
                            run,
                            IntStream.range(0, legs.size())
                                    .mapToDouble(i -> legs.get(i).work(thrifty[i]))
                                    .sum(),
                            result));
        }
        tabulate(run, voyage.getStage(), thrifty, result);
        caution(voyage, run, result);
        return thrifty;
    }

    private static Step fuel(String label, OneWayTrip run, double work, ResultBuilder result) {
        return result.step(label, "m = b_e · W / 1000")
                .with("b_e", run.powering().specificFuel(), "g/kWh")
                .with("W", work, "kWh")
                .source(Sources.OWN)
                .validFor("main engines under way; the same specific use at any load")
                .gives(run.fuel(work), "kg");
    }

    private static void tabulate(OneWayTrip run, WaterStage stage, double[] thrifty, ResultBuilder result) {
        TableBuilder table = result.table(
                        run.name(),
                        "Going " + run.name() + " at " + stage.getLiteral() + " water"
                                + (run.cargo() > 0 ? " with " + Numbers.display(run.cargo(), "t") : ", empty"))
                .element("name", "Reach")
                .number("length", "Length", "km", 1)
                .number("speed", "Through the water", "km/h", 1)
                .number("groundSpeed", "Over the ground", "km/h", 1)
                .text("limit", "Held by")
                .number("froude", "Depth Froude", "", 2)
                .number("power", "Power", "kW", 0)
                .number("time", "Time", "h", 2)
                .number("fuel", "Fuel", "kg", 0)
                .number("thriftySpeed", "Speed that burns least", "km/h", 1);
        for (int i = 0; i < run.legs().size(); i++) {
            VoyageLeg leg = run.legs().get(i);
            double speed = leg.speed();
            table.row(
                    leg.reach(),
                    leg.length(),
                    speed,
                    speed - leg.current(),
                    leg.limit(),
                    Water.froude(speed / Water.KMH, leg.depth()),
                    leg.power().applyAsDouble(speed),
                    leg.hours(speed),
                    run.fuel(leg.work(speed)),
                    thrifty == null ? null : thrifty[i]);
        }
        if (!run.stops().isEmpty()) {
            TableBuilder locks = result.table(run.name() + "Locks", "Locks going " + run.name())
                    .element("name", "Lock")
                    .number("parts", "Parts", "", 0)
                    .number("wait", "Mean wait", "h", 2)
                    .number("passing", "Passing", "h", 2);
            run.stops().forEach(stop -> locks.row(stop.site(), stop.parts(), stop.waiting(), stop.passing()));
        }
    }

    /** Where the predictor leaves its trials on the shallowest reach, said once if it is so both ways. */
    private static void untested(Voyage voyage, List<OneWayTrip> runs, ResultBuilder result) {
        Map<String, String> ways = new LinkedHashMap<>();
        for (OneWayTrip run : runs) {
            VoyageLeg shallowest = Collections.min(
                    run.legs(),
                    Comparator.comparingDouble(VoyageLeg::depth)
                            .thenComparingDouble(leg -> WaterwayGeometry.low(leg.reach())));
            run.powering()
                    .cautions(run.powering().atSpeed(shallowest.depth(), shallowest.speed()))
                    .forEach(caution -> ways.merge(
                            ", on " + Names.of(shallowest.reach()) + ": " + caution,
                            "Going " + run.name(),
                            (one, other) -> "Both ways"));
        }
        ways.forEach((caution, way) -> result.warning(voyage, way + caution));
    }

    private static void caution(Voyage voyage, OneWayTrip run, ResultBuilder result) {
        VoyageLeg fastest = Collections.max(run.legs(), Comparator.comparingDouble(VoyageLeg::speed));
        Ships.warnOfOwnWave(
                Ships.hull(((Waterway) voyage.eContainer()).getDesignVessel()),
                fastest.speed() / Water.KMH,
                fastest.reach(),
                result);
    }

    private static void plot(OneWayTrip run, double[] thrifty, double low, double high, ChartBuilder chart) {
        Function<IntToDoubleFunction, List<Point>> curve = speed -> IntStream.range(
                        0, run.legs().size())
                .boxed()
                .sorted(Comparator.comparingDouble(
                        i -> WaterwayGeometry.low(run.legs().get(i).reach())))
                .flatMap(i -> Stream.of(
                        new Point(
                                Math.max(
                                        low,
                                        WaterwayGeometry.low(run.legs().get(i).reach())),
                                speed.applyAsDouble(i)),
                        new Point(
                                Math.min(
                                        high,
                                        WaterwayGeometry.high(run.legs().get(i).reach())),
                                speed.applyAsDouble(i))))
                .toList();
        chart.series(
                "Going " + run.name(),
                Chart.Kind.LINE,
                curve.apply(i -> run.legs().get(i).speed()));
        if (thrifty != null) {
            chart.series("Least fuel " + run.name(), Chart.Kind.DASHED, curve.apply(i -> thrifty[i]));
        }
    }
}
