package org.towpath.port.traffic;

import java.util.Comparator;
import java.util.List;
import org.towpath.analysis.CheckKey;
import org.towpath.analysis.ResultBuilder;
import org.towpath.analysis.Step;
import org.towpath.model.Numbers;
import org.towpath.model.port.Terminal;
import org.towpath.port.flow.CargoFlow;
import org.towpath.port.formulas.Scenario;
import org.towpath.port.formulas.Shifts;
import org.towpath.port.formulas.TerminalSimulation;
import org.towpath.port.formulas.TrafficRecord;
import org.towpath.port.keys.BerthKeys;
import org.towpath.port.keys.TrafficKeys;
import org.towpath.simulation.Estimate;

/** Holds the simulated means to the limits that the other analyses hold their formulas to. */
record WaitingChecks(CargoFlow flow, List<WaitingChecks.Pair> runs, ResultBuilder result) {
    /** The same vessels at the drawn terminal and at one whose stores never fill, which tells the two causes of waiting apart. */
    record Pair(TrafficRecord drawn, TrafficRecord unblocked) {
        static Pair of(Scenario scenario, int replication) {
            TrafficRecord drawn = TerminalSimulation.of(scenario, replication);
            return new Pair(
                    drawn,
                    drawn.meanBlocked() > 0 ? TerminalSimulation.of(scenario.withoutYard(), replication) : drawn);
        }

        double lost() {
            return drawn.meanWait() + drawn.meanBlocked();
        }
    }

    void add() {
        Terminal terminal = flow.terminal();
        double perHour = flow.serviceRate() / Shifts.MONTH;
        double lost = Estimate.of(runs, Pair::lost).mean();
        double blocked = Estimate.of(runs, run -> run.drawn().meanBlocked()).mean();
        Step factor = result.step(
                        "Simulated wait for a berth and for room, over service time", "f = (W_q + W_b) · μ / 720")
                .with("W_q", lost - blocked, "h")
                .with("W_b", blocked, "h")
                .with("μ", flow.serviceRate(), "1/month")
                .source(TrafficAnalysis.SOURCE)
                .gives(lost * perHour, "");
        result.value("simulatedWaitingFactor", factor);
        Estimate unblocked = Estimate.of(runs, run -> run.unblocked().meanWait());
        result.value("unblockedWait", "Wait for a berth, were the stores never full", unblocked.mean(), "h");
        check(
                BerthKeys.WAITING_FACTOR.named("Berth waiting factor, simulated"),
                Estimate.of(runs, run -> perHour * run.unblocked().meanWait()),
                terminal.getWaitingFactorLimit(),
                "");
        Estimate worst = flow.arrivals().keySet().stream()
                .map(month -> Estimate.of(
                        runs, run -> perHour * run.unblocked().monthlyWait().get(month.ordinal())))
                .max(Comparator.comparingDouble(Estimate::mean))
                .orElseThrow();
        check(
                BerthKeys.MONTH_WAITING_FACTOR.named("Berth waiting factor in the worst month, simulated"),
                worst,
                CargoFlow.monthLimit(terminal),
                "");
        Estimate added = Estimate.of(
                runs, run -> Math.max(0, run.lost() - run.unblocked().meanWait()));
        if (!terminal.getStores().isEmpty()) {
            result.value("addedWait", "Wait that full stores add", added.mean(), "h");
            check(TrafficKeys.ADDED_WAIT, added, terminal.getRoomWaitLimit(), "h");
        }
        check(
                TrafficKeys.ANCHORAGE_OVERFLOW,
                Estimate.of(runs, run -> 100 * run.drawn().overflow()),
                terminal.getAnchorageRisk(),
                "%");
        if (added.low() * perHour > terminal.getWaitingFactorLimit()) {
            result.warning(
                    terminal,
                    "A full store holds a vessel at its berth for " + Numbers.display(blocked, "h")
                            + " on average, and others queue behind it. That brings the waiting factor to "
                            + factor.outcomeText()
                            + ". More storage or tracks, or a shorter dwell time, would cut it.");
        }
        if (lost > Shifts.YEAR / 4) {
            result.checkThat(TrafficKeys.TERMINAL_KEEPS_UP, terminal, false, "vessels wait for months");
            result.warning(
                    terminal, "The terminal may never catch up, and these figures then grow with the years simulated.");
        }
    }

    private void check(CheckKey rule, Estimate estimate, double limit, String unit) {
        result.check(rule, flow.terminal(), estimate.mean(), limit, unit);
        if (estimate.low() <= limit && limit < estimate.high()) {
            result.warning(
                    flow.terminal(),
                    rule.name()
                            + ": the limit lies within the 95 % confidence interval, so another seed may change the verdict. Simulate more years.");
        }
    }
}
