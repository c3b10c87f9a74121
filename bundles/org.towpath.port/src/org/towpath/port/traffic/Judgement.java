package org.towpath.port.traffic;

import java.util.Comparator;
import java.util.List;
import org.towpath.analysis.ResultBuilder;
import org.towpath.analysis.Step;
import org.towpath.model.Numbers;
import org.towpath.model.port.Terminal;
import org.towpath.port.flow.Flow;
import org.towpath.port.formulas.Outcome;
import org.towpath.port.formulas.PortRun;
import org.towpath.port.formulas.Scenario;
import org.towpath.port.formulas.Shifts;
import org.towpath.simulation.Estimate;

/** Holds the simulated means to the limits that the other analyses hold their formulas to. */
record Judgement(Flow flow, List<Judgement.Pair> runs, ResultBuilder result) {
    /** The same vessels at the drawn terminal and at one whose stores never fill, which tells the two causes of waiting apart. */
    record Pair(Outcome drawn, Outcome unblocked) {
        static Pair of(Scenario scenario, int replication) {
            Outcome drawn = PortRun.of(scenario, replication);
            return new Pair(drawn, drawn.meanBlocked() > 0 ? PortRun.of(scenario.withoutYard(), replication) : drawn);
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
                "Berth waiting factor, simulated",
                Estimate.of(runs, run -> perHour * run.unblocked().meanWait()),
                terminal.getWaitingFactorLimit(),
                "");
        Estimate worst = flow.arrivals().keySet().stream()
                .map(month -> Estimate.of(
                        runs, run -> perHour * run.unblocked().monthlyWait().get(month.ordinal())))
                .max(Comparator.comparingDouble(Estimate::mean))
                .orElseThrow();
        check("Berth waiting factor in the worst month, simulated", worst, Flow.monthLimit(terminal), "");
        Estimate added = Estimate.of(
                runs, run -> Math.max(0, run.lost() - run.unblocked().meanWait()));
        if (!terminal.getStores().isEmpty()) {
            result.value("addedWait", "Wait that full stores add", added.mean(), "h");
            check("Storage's added wait, simulated", added, terminal.getRoomWaitLimit(), "h");
        }
        check(
                "Anchorage overfull, simulated",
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
            result.checkThat("Terminal keeps up", terminal, false, "vessels wait for months");
            result.warning(
                    terminal, "The terminal may never catch up, and these figures then grow with the years simulated.");
        }
    }

    private void check(String name, Estimate estimate, double limit, String unit) {
        result.check(name, flow.terminal(), estimate.mean(), limit, unit);
        if (estimate.low() <= limit && limit < estimate.high()) {
            result.warning(
                    flow.terminal(),
                    name
                            + ": the limit lies within the 95 % confidence interval, so another seed may change the verdict. Simulate more years.");
        }
    }
}
