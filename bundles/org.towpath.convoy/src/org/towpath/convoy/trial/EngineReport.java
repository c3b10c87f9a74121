package org.towpath.convoy.trial;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalDouble;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.towpath.analysis.Chart;
import org.towpath.analysis.ResultBuilder;
import org.towpath.analysis.TableBuilder;
import org.towpath.analysis.helpers.Curves;
import org.towpath.convoy.formulas.PointCurve;
import org.towpath.convoy.prediction.ReducedRun;
import org.towpath.convoy.prediction.Units;
import org.towpath.model.Names;
import org.towpath.model.Numbers;
import org.towpath.model.fleet.EngineReading;
import org.towpath.model.fleet.EngineState;
import org.towpath.model.fleet.TestBedPoint;
import org.towpath.model.fleet.Trial;
import org.towpath.model.fleet.TrialRun;
import org.towpath.model.geometry.Point;

/** Holds the engines' power, fuel and thermal readings against the test bed. */
final class EngineReport {
    /** A propeller may absorb this many per cent less than the test-bed power and still count as matched. */
    private static final double ACCEPTED_LIGHT = 5;

    /** Readings of a matched propeller scatter above the curve by about this many per cent. */
    private static final double SCATTER = 1;

    /** Outside these g/kWh a diesel engine's figure is more likely a fault of measurement. */
    private static final double LEAST_FUEL = 180;

    private static final double MOST_FUEL = 330;

    private static final List<Gauge> GAUGES = List.of(
            new Gauge("Compression pressure", "bar", EngineState::getCompressionPressure),
            new Gauge("Firing pressure", "bar", EngineState::getFiringPressure),
            new Gauge("Exhaust temperature", "°C", EngineState::getExhaustTemperature),
            new Gauge("Coolant temperature", "°C", EngineState::getCoolantTemperature));

    private final Trial trial;
    private final ResultBuilder result;
    private final List<Engine> engines = new ArrayList<>();

    private record Gauge(String name, String unit, Function<EngineState, Double> reading) {}

    /** One engine in one run; its power is null if it was not read. */
    private record Engine(TrialRun run, int number, List<EngineReading> readings, Double power) {
        Double mean(Function<? super EngineReading, Double> figure) {
            OptionalDouble mean = readings.stream()
                    .map(figure)
                    .filter(Objects::nonNull)
                    .mapToDouble(Double::doubleValue)
                    .average();
            return mean.isPresent() ? (Double) mean.getAsDouble() : null;
        }

        double revolutions() {
            return mean(EngineState::getEngineSpeed);
        }
    }

    EngineReport(Trial trial, List<ReducedRun> runs, ResultBuilder result) {
        this.trial = trial;
        this.result = result;
        runs.forEach(run -> engines.addAll(engines(run.run())));
    }

    /** In kg/h: as measured if every running engine was, else from the pusher's specific fuel use. */
    static double fuelFlow(Trial trial, ReducedRun run) {
        List<Double> flows = engines(run.run()).stream()
                .map(engine -> engine.mean(EngineReading::getFuelFlow))
                .filter(Objects::nonNull)
                .toList();
        return flows.size() == Units.running(trial.getPusher(), trial.getEnginesRunning())
                ? flows.stream().mapToDouble(Double::doubleValue).sum()
                : trial.getPusher().getSpecificFuel() * run.power() / 1000;
    }

    void add() {
        if (engines.isEmpty()) {
            return;
        }
        if (trial.getPusher().getTestBed().isEmpty()) {
            result.warning(
                    trial.getPusher(),
                    Names.of(trial.getPusher()) + " has no test-bed curve to hold the readings against.");
        } else {
            propellers(engines.stream().filter(engine -> engine.power != null).toList());
        }
        fuel(engines.stream()
                .filter(engine -> engine.power != null && engine.mean(EngineReading::getFuelFlow) != null)
                .toList());
        thermal();
    }

    private static List<Engine> engines(TrialRun run) {
        Map<Integer, Double> powers = ReducedRun.enginePowers(run);
        return run.getReadings().stream()
                .collect(Collectors.groupingBy(EngineReading::getEngine, TreeMap::new, Collectors.toList()))
                .entrySet()
                .stream()
                .map(entry -> new Engine(run, entry.getKey(), entry.getValue(), powers.get(entry.getKey())))
                .toList();
    }

    /** Between and beyond the test-bed points, power follows the propeller law: it goes with the cube of the revolutions. */
    private double benchPower(double revolutions) {
        return onBench(point -> point.getPower() / Math.pow(point.getEngineSpeed(), 3), revolutions)
                * Math.pow(revolutions, 3);
    }

    private Double onBench(Function<? super TestBedPoint, Double> figure, double revolutions) {
        List<Point> points = trial.getPusher().getTestBed().stream()
                .filter(point -> figure.apply(point) != null)
                .map(point -> new Point(point.getEngineSpeed(), figure.apply(point)))
                .toList();
        return points.isEmpty() ? null : (Double) new PointCurve(points).held(revolutions);
    }

    private void propellers(List<Engine> powered) {
        if (powered.isEmpty()) {
            return;
        }
        TableBuilder table = table("propellers", "Propeller match")
                .number("engineSpeed", "Revolutions", "rpm", 0)
                .number("power", "Power", "kW", 1)
                .number("testBed", "On the test bed", "kW", 1)
                .number("deviation", "Deviation", "%", 1)
                .text("match", "Propeller");
        PointCurve bench = new PointCurve(trial.getPusher().getTestBed().stream()
                .map(point -> new Point(point.getEngineSpeed(), point.getPower()))
                .toList());
        for (Engine engine : powered) {
            double expected = benchPower(engine.revolutions());
            double deviation = 100 * (engine.power / expected - 1);
            table.row(
                    engine.run,
                    engine.number,
                    engine.revolutions(),
                    engine.power,
                    expected,
                    deviation,
                    deviation > SCATTER ? "heavy" : deviation < -ACCEPTED_LIGHT ? "light" : "matched");
            if (!bench.covers(engine.revolutions(), 0.05)) {
                result.warning(
                        engine.run, "Engine " + engine.number + " ran outside the revolutions of the test-bed curve.");
            }
        }
        result.chart(
                        "propellers",
                        "Power against revolutions",
                        new Chart.Axis("Revolutions", "rpm"),
                        new Chart.Axis("Power of one engine", "kW"))
                .series(
                        "Test bed",
                        Chart.Kind.LINE,
                        Curves.sample(bench.first().x(), bench.last().x(), this::benchPower))
                .series(
                        "Trial",
                        Chart.Kind.POINTS,
                        powered.stream()
                                .map(engine -> new Point(engine.revolutions(), engine.power))
                                .toList());
    }

    private void fuel(List<Engine> metered) {
        if (metered.isEmpty()) {
            return;
        }
        TableBuilder table = table("fuel", "Measured fuel")
                .number("fuelFlow", "Flow", "kg/h", 1)
                .number("specificFuel", "Specific use", "g/kWh", 1)
                .number("testBed", "On the test bed", "g/kWh", 1);
        for (Engine engine : metered) {
            double flow = engine.mean(EngineReading::getFuelFlow);
            double specific = 1000 * flow / engine.power;
            table.row(
                    engine.run,
                    engine.number,
                    flow,
                    specific,
                    onBench(TestBedPoint::getSpecificFuel, engine.revolutions()));
            if (specific < LEAST_FUEL || specific > MOST_FUEL) {
                result.warning(
                        engine.run,
                        "Engine " + engine.number + " burnt " + Numbers.display(specific, "g/kWh")
                                + ", which is hardly credible for a diesel.");
            }
        }
    }

    private void thermal() {
        if (engines.stream()
                .allMatch(engine -> GAUGES.stream().allMatch(gauge -> engine.mean(gauge.reading) == null))) {
            return;
        }
        TableBuilder table = table("thermal", "Thermal readings, against the test bed at the same revolutions")
                .text("quantity", "Quantity")
                .number("reading", "Read", "", 1)
                .number("testBed", "On the test bed", "", 1)
                .number("difference", "Difference", "", 1)
                .text("unit", "Unit");
        for (Engine engine : engines) {
            for (Gauge gauge : GAUGES) {
                Double read = engine.mean(gauge.reading);
                Double bench = onBench(gauge.reading, engine.revolutions());
                if (read != null) {
                    table.row(
                            engine.run,
                            engine.number,
                            gauge.name,
                            read,
                            bench,
                            bench == null ? null : (Double) (read - bench),
                            gauge.unit);
                }
            }
        }
    }

    private TableBuilder table(String key, String title) {
        return result.table(key, title).element("name", "Run").number("engine", "Engine", "", 0);
    }
}
