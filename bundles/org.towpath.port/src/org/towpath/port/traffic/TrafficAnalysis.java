package org.towpath.port.traffic;

import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.towpath.analysis.Analysis;
import org.towpath.analysis.Chart;
import org.towpath.analysis.NoSolutionException;
import org.towpath.analysis.Progress;
import org.towpath.analysis.ResultBuilder;
import org.towpath.analysis.TableBuilder;
import org.towpath.analysis.helpers.MarkovQueue;
import org.towpath.analysis.helpers.Parallel;
import org.towpath.convoy.vessels.Cargoes;
import org.towpath.model.port.Terminal;
import org.towpath.port.flow.Arrivals;
import org.towpath.port.flow.CargoFlow;
import org.towpath.port.formulas.Erlang;
import org.towpath.port.formulas.Scenario;
import org.towpath.port.formulas.Shifts;
import org.towpath.port.formulas.TrafficRecord;
import org.towpath.simulation.Estimate;

/** Simulates the drawn terminal, and sets what it measures beside the steady queue. */
public final class TrafficAnalysis implements Analysis<Terminal> {
    private static final double MOST_MOVEMENTS = 2e8;
    static final String SOURCE = "Towpath's discrete-event simulation";

    @Override
    public void analyse(Terminal terminal, ResultBuilder result, Progress progress) {
        Cargoes.warnIfImpossible(terminal.getVessel(), result);
        CargoFlow flow = CargoFlow.quietly(terminal, result);
        Scenario scenario = Scenarios.of(flow, result);
        if (scenario.movements() * terminal.getReplications() > MOST_MOVEMENTS) {
            throw new NoSolutionException(
                    "The run is over the limit of 200 million vessels and trains. Simulate fewer years or replications.");
        }
        List<WaitingChecks.Pair> pairs = Parallel.map(
                terminal.getReplications(), index -> WaitingChecks.Pair.of(scenario, index), progress::done);
        List<TrafficRecord> runs = pairs.stream().map(WaitingChecks.Pair::drawn).toList();
        if (runs.stream().anyMatch(run -> run.vessels() == 0)) {
            throw new NoSolutionException("In some replications no vessel arrived. Simulate more years.");
        }
        result.section("Simulation");
        result.value(
                "vessels",
                "Vessels simulated",
                runs.stream().mapToLong(TrafficRecord::vessels).sum(),
                "");
        figures(flow, scenario, runs, result);
        months(flow, runs, result);
        new WaitingChecks(flow, pairs, result).add();
    }

    private static void figures(CargoFlow flow, Scenario scenario, List<TrafficRecord> runs, ResultBuilder result) {
        MarkovQueue queue =
                MarkovQueue.of(flow.load(), scenario.berthing().berths()).orElseThrow();
        double factor = flow.traffic().regularity().waitingFactor(queue);
        double service = Shifts.MONTH / flow.serviceRate();
        double open = flow.traffic().season() / 12.0;
        Figures figures = new Figures(
                runs,
                result,
                result.table("figures", "Simulated means with 95 % confidence intervals")
                        .text("figure", "Figure")
                        .text("unit", "Unit")
                        .figure("mean", "Mean")
                        .figure("low", "From")
                        .figure("high", "To")
                        .figure("steady", "Steady queue, mean month"));
        figures.add(
                "meanWait",
                scenario.yard().isPresent() ? "Wait for a berth, with the stores as drawn" : "Wait for a berth",
                "h",
                TrafficRecord::meanWait,
                factor * service);
        figures.add(
                "longWait",
                "Wait for a berth, " + TrafficRecord.LONG_WAIT_PERCENTILE + "th percentile",
                "h",
                TrafficRecord::longWait,
                null);
        figures.add(
                "shareWaiting",
                "Vessels that wait for a berth",
                "%",
                run -> 100 * run.shareWaiting(),
                scenario.regularity().equals(Erlang.MARKOV) ? 100 * queue.waits() : null);
        figures.add("meanBlocked", "Wait at the berth for room in store", "h", TrafficRecord::meanBlocked, null);
        figures.add("meanStay", "Time in port", "h", TrafficRecord::meanStay, (1 + factor) * service);
        figures.add(
                "meanQueue", "Queue, over the year", "vessels", TrafficRecord::meanQueue, open * factor * queue.load());
        figures.add("anchorageOverflow", "Anchorage overfull, over the year", "%", run -> 100 * run.overflow(), null);
        figures.add(
                "berthOccupancy",
                "Berth occupancy, over the year",
                "%",
                run -> 100 * run.berthOccupancy(),
                100 * open * queue.occupancy());
        figures.add("craneOccupancy", "Cranes at work, over the year", "%", run -> 100 * run.craneOccupancy(), null);
        scenario.yard().ifPresent(yard -> {
            figures.add(
                    "storeOccupancy",
                    "Store occupancy, over the year",
                    "%",
                    run -> 100 * run.meanStock() / yard.capacity(),
                    null);
            figures.add(
                    "trackOccupancy", "Track occupancy, over the year", "%", run -> 100 * run.trackOccupancy(), null);
        });
    }

    private static void months(CargoFlow flow, List<TrafficRecord> runs, ResultBuilder result) {
        List<Integer> drawn = runs.get(0).monthlyArrivals();
        int years = drawn.size() / 12;
        TableBuilder synthetic = result.table("syntheticArrivals", "Synthetic arrivals in the first years")
                .text("month", "Month")
                .number("mean", "Mean", "", 1);
        IntStream.rangeClosed(1, years).forEach(year -> synthetic.number("year" + year, "Year " + year, "", 0));
        TableBuilder table = result.table("monthlyWaits", "Wait for a berth and for room, by month of arrival")
                .text("month", "Month")
                .number("mean", "Mean", "h", 2)
                .number("low", "From", "h", 2)
                .number("high", "To", "h", 2);
        List<Estimate> waits = new ArrayList<>();
        flow.arrivals().forEach((month, mean) -> {
            synthetic.row(Stream.concat(
                            Stream.of(Arrivals.name(month), mean),
                            IntStream.range(0, years).mapToObj(year -> drawn.get(12 * year + month.ordinal())))
                    .toArray());
            Estimate wait = Estimate.of(runs, run -> run.monthlyWait().get(month.ordinal()));
            table.row(Arrivals.name(month), wait.mean(), Math.max(0, wait.low()), wait.high());
            waits.add(wait);
        });
        result.chart(
                        "monthlyWaits",
                        "Wait for a berth and for room",
                        new Chart.Axis("Month of arrival", ""),
                        new Chart.Axis("Mean wait", "h"))
                .categories(flow.arrivals().keySet().stream()
                        .map(Arrivals::shortName)
                        .toList())
                .series(
                        "Mean",
                        Chart.Kind.BARS,
                        waits.stream().mapToDouble(Estimate::mean).toArray())
                .series(
                        "Lower 95 % limit",
                        Chart.Kind.DASHED,
                        waits.stream()
                                .mapToDouble(wait -> Math.max(0, wait.low()))
                                .toArray())
                .series(
                        "Upper 95 % limit",
                        Chart.Kind.DASHED,
                        waits.stream().mapToDouble(Estimate::high).toArray());
    }

    private record Figures(List<TrafficRecord> runs, ResultBuilder result, TableBuilder table) {
        void add(String key, String label, String unit, ToDoubleFunction<TrafficRecord> figure, Double steady) {
            Estimate estimate = Estimate.of(runs, figure);
            result.value(
                    key,
                    result.step(label, "x = mean over n replications, with a 95 % interval of ± w")
                            .with("n", runs.size())
                            .with("w", estimate.halfWidth(), unit)
                            .source(SOURCE)
                            .gives(estimate.mean(), unit));
            table.row(label, unit, estimate.mean(), Math.max(0, estimate.low()), estimate.high(), steady);
        }
    }
}
