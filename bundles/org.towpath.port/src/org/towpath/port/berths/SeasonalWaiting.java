package org.towpath.port.berths;

import java.time.Month;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.towpath.analysis.Chart;
import org.towpath.analysis.ResultBuilder;
import org.towpath.analysis.Step;
import org.towpath.analysis.StepBuilder;
import org.towpath.analysis.TableBuilder;
import org.towpath.analysis.helpers.MarkovQueue;
import org.towpath.analysis.helpers.Sources;
import org.towpath.model.port.Terminal;
import org.towpath.port.flow.Arrivals;
import org.towpath.port.flow.CargoFlow;
import org.towpath.port.formulas.CarriedQueue;
import org.towpath.port.formulas.Erlang;
import org.towpath.port.formulas.Shifts;
import org.towpath.port.formulas.Variant;
import org.towpath.port.keys.BerthKeys;

/** The queue at the drawn berths as it is carried from month to month, with the checks on waiting. */
record SeasonalWaiting(CargoFlow flow, Variant drawn, ResultBuilder result) {
    private static final String A_MONTH = "1/month";

    void add(CarriedQueue queue) {
        Terminal terminal = flow.terminal();
        result.section("Waiting through the year, by the carried queue");
        Step year = yearFactor(queue);
        result.value("yearWaitingFactor", year);
        result.check(BerthKeys.WAITING_FACTOR, terminal, year, terminal.getWaitingFactorLimit());
        result.value(
                BerthKeys.YEAR_WAIT,
                result.step("Mean wait for a berth over the year", "W_q = 720 · f / μ")
                        .with("f", year)
                        .with("μ", flow.serviceRate(), A_MONTH)
                        .source(Sources.OWN)
                        .gives(hours(year.outcome()), "h"));
        boolean tied = !flow.peakMonth().equals(Arrivals.name(queue.peakMonth()));
        result.value(
                "peakWait", waitIn(queue, queue.peakMonth(), tied ? "worst of the equal peak months" : "peak month"));
        Step worstWait = waitIn(queue, queue.worstMonth(), "worst month");
        result.value("worstWait", worstWait);
        Step worst = result.step("Wait over service time in the worst month", "f = W_q · μ / 720")
                .with("W_q", worstWait)
                .with("μ", flow.serviceRate(), A_MONTH)
                .source(Sources.OWN)
                .gives(queue.in(queue.worstMonth()).factor(), "");
        result.value("worstWaitingFactor", worst);
        result.check(BerthKeys.MONTH_WAITING_FACTOR, terminal, worst, CargoFlow.monthLimit(terminal));
        result.value("yearProbabilityFree", "Chance of a free berth over the year", 1 - queue.waits(), "");
        if (terminal.getLeastFreeChance() > 0) {
            result.check(
                    BerthKeys.BERTH_TAKEN, terminal, 100 * queue.waits(), 100 - terminal.getLeastFreeChance(), "%");
        }
        if (!queue.solved()) {
            result.warning(
                    terminal,
                    "The traffic is too heavy, or too near what the berths can serve, for the carried queue to be solved exactly. It is taken as a fluid, which usually overstates the wait.");
        }
        if (!flow.traffic().regularity().equals(Erlang.MARKOV)) {
            result.note(
                    terminal,
                    "The carried queue is exact for M/M/n, and is scaled for "
                            + flow.traffic().regularity().notation()
                            + ". The traffic simulation draws the Erlang times themselves.");
        }
    }

    void months() {
        if (result.isBrief()) {
            return;
        }
        Optional<CarriedQueue> carried = drawn.operation().map(Variant.Operation::year);
        TableBuilder table = result.table("months", "The drawn berths month by month")
                .text("month", "Month")
                .number("arrivals", "Vessels", "", 1)
                .number("occupancy", "Occupancy", "%", 1)
                .number("probabilityFree", "Steady M/M/n: berth free", "", 3)
                .number("queueLength", "Steady: queue", "", 3)
                .number("places", "Steady: anchorage places", "", 0)
                .number("wait", "Carried: wait", "h", 2)
                .number("waitingFactor", "Carried: wait / service time", "", 3);
        flow.arrivals().forEach((month, calls) -> {
            Optional<MarkovQueue> queue = MarkovQueue.of(calls / flow.serviceRate(), drawn.berths());
            Optional<Double> factor = carried.map(year -> year.in(month).factor());
            table.row(
                    Arrivals.name(month),
                    calls,
                    100 * calls / flow.serviceRate() / drawn.berths(),
                    queue.map(MarkovQueue::free).orElse(null),
                    queue.map(MarkovQueue::length).orElse(null),
                    queue.map(found -> found.places(flow.terminal().getAnchorageRisk() / 100))
                            .orElse(null),
                    factor.map(this::hours).orElse(null),
                    factor.orElse(null));
        });
        List<Month> open = List.copyOf(flow.arrivals().keySet());
        List<String> names = open.stream().map(Arrivals::shortName).toList();
        Chart.Axis axis = new Chart.Axis("Month", "");
        result.chart("months", "Arrivals and what the drawn berths serve", axis, new Chart.Axis("Vessels", ""))
                .categories(names)
                .series(
                        "Arrivals",
                        Chart.Kind.BARS,
                        open.stream().mapToDouble(flow.arrivals()::get).toArray())
                .series("Capacity", Chart.Kind.DASHED, level(open, drawn.berths() * flow.serviceRate()));
        carried.ifPresent(year -> result.chart(
                        "waits", "Wait for a berth, by the carried queue", axis, new Chart.Axis("Mean wait", "h"))
                .categories(names)
                .series(
                        "Wait",
                        Chart.Kind.BARS,
                        open.stream()
                                .mapToDouble(month -> hours(year.in(month).factor()))
                                .toArray())
                .series("Allowed", Chart.Kind.DASHED, level(open, hours(CargoFlow.monthLimit(flow.terminal())))));
    }

    private static double[] level(List<Month> months, double height) {
        return months.stream().mapToDouble(month -> height).toArray();
    }

    private Step yearFactor(CarriedQueue queue) {
        String terms = flow.arrivals().keySet().stream()
                .map(month -> "λ_" + month.getValue() + " · f_" + month.getValue())
                .collect(Collectors.joining(" + "));
        StepBuilder step = result.step("Wait over service time over the year", "f = (" + terms + ") / N");
        flow.arrivals()
                .forEach((month, calls) -> step.with("λ_" + month.getValue(), calls)
                        .with("f_" + month.getValue(), queue.in(month).factor()));
        return step.with("N", flow.traffic().yearlyCalls())
                .source(Sources.OWN)
                .validFor("each month's f from the M/M/n queue, integrated through the months until the years repeat")
                .gives(queue.factor(), "");
    }

    private Step waitIn(CarriedQueue queue, Month month, String which) {
        double factor = queue.in(month).factor();
        return result.step("Mean wait for a berth in the " + which + ", " + Arrivals.name(month), "W_q = 720 · f / μ")
                .with("f", factor)
                .with("μ", flow.serviceRate(), A_MONTH)
                .source(Sources.OWN)
                .gives(hours(factor), "h");
    }

    private double hours(double factor) {
        return Shifts.MONTH * factor / flow.serviceRate();
    }
}
