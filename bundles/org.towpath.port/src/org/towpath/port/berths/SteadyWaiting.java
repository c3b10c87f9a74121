package org.towpath.port.berths;

import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.towpath.analysis.ResultBuilder;
import org.towpath.analysis.Step;
import org.towpath.analysis.StepBuilder;
import org.towpath.analysis.helpers.MarkovQueue;
import org.towpath.analysis.helpers.Sources;
import org.towpath.model.Names;
import org.towpath.model.Numbers;
import org.towpath.model.geometry.PortGeometry;
import org.towpath.model.port.Quay;
import org.towpath.model.port.Terminal;
import org.towpath.port.flow.CargoFlow;
import org.towpath.port.formulas.Erlang;
import org.towpath.port.formulas.Shifts;
import org.towpath.port.formulas.Variant;
import org.towpath.port.keys.BerthKeys;

/** The drawn berths' occupancy, and the textbook's steady queue at them, step by step. */
record SteadyWaiting(CargoFlow flow, Variant drawn, ResultBuilder result) {
    private static final String A_MONTH = "1/month";

    void add() {
        Terminal terminal = flow.terminal();
        result.section("The drawn berths");
        for (Quay quay : terminal.getQuays()) {
            result.step(Names.of(quay) + ": berths", "n = ⌊(L_k + 0.001) / (L_s + g)⌋")
                    .with("L_k", quay.getLength(), "m")
                    .with("L_s", flow.vessel().length(), "m")
                    .with("g", terminal.getBerthGap(), "m")
                    .source(Sources.BOOK)
                    .validFor("g from 15 to 20 m; lengths to the millimetre")
                    .gives(Math.floor((quay.getLength() + 0.001) / PortGeometry.berthLength(terminal)), "");
        }
        if (terminal.getBerthGap() < 15) {
            result.warning(terminal, "The gap between berths is below the usual 15 to 20 m.");
        }
        result.value("berths", "Berths drawn", drawn.berths(), "");
        result.value("quayLength", "Quay drawn", drawn.quayLength(), "m");
        Step occupancy =
                occupancy("Berth occupancy in the mean month", flow.traffic().rate());
        result.value(BerthKeys.OCCUPANCY, occupancy);
        result.check(BerthKeys.BERTH_OCCUPANCY, terminal, occupancy, 100);
        if (drawn.works()) {
            waiting(drawn.working());
        } else {
            flow.failOverloaded(result);
            result.error(terminal, flow.overload(drawn.berths()));
        }
        peak();
    }

    private Step occupancy(String label, double rate) {
        return result.step(label, "α = 100 · λ / (n · μ)")
                .with("λ", rate, A_MONTH)
                .with("n", drawn.berths())
                .with("μ", flow.serviceRate(), A_MONTH)
                .source(Sources.BOOK)
                .gives(100 * rate / (drawn.berths() * flow.serviceRate()), "%");
    }

    private void waiting(Variant.Operation operation) {
        result.section("The mean month, as a steady queue");
        MarkovQueue queue = operation.queue();
        Step load = result.step("Load", "ρ = λ / μ")
                .with("λ", flow.traffic().rate(), A_MONTH)
                .with("μ", flow.serviceRate(), A_MONTH)
                .source(Sources.BOOK)
                .gives(queue.load(), "");
        Step waits = chanceOfWaiting(queue);
        result.value(
                "probabilityFree",
                result.step("Chance of a free berth in the mean month", "P_free = 1 − P_w")
                        .with("P_w", waits)
                        .source(Sources.BOOK)
                        .gives(queue.free(), ""));
        Step length = result.step("Queue in the mean month, M/M/n", "L_q = P_w · ρ / (n − ρ)")
                .with("P_w", waits)
                .with("ρ", load)
                .with("n", drawn.berths())
                .source(Sources.BOOK)
                .gives(queue.length(), "vessels");
        result.value("queueLength", length);
        result.value(
                "timeInPort",
                result.step("Time in port in the mean month, M/M/n", "W = (L_q + ρ) / λ")
                        .with("L_q", length)
                        .with("ρ", load)
                        .with("λ", flow.traffic().rate(), A_MONTH)
                        .source(Sources.BOOK)
                        .gives(queue.stay(flow.serviceRate()), "months"));
        Step factor = factor(operation, length);
        result.value("waitingFactor", factor);
        result.value(
                "meanWait",
                result.step("Wait for a berth in the mean month", "W_q = 720 · f / μ")
                        .with("f", factor)
                        .with("μ", flow.serviceRate(), A_MONTH)
                        .source(Sources.BOOK)
                        .gives(Shifts.MONTH * factor.outcome() / flow.serviceRate(), "h"));
    }

    /** Written out for as many berths as a checker would do by hand. */
    private Step chanceOfWaiting(MarkovQueue queue) {
        String validity = "Poisson arrivals, exponential service, ρ < n";
        if (queue.servers() > 8) {
            return result.step("Chance of waiting", "P_w = Erlang's delay formula for n and ρ, by recursion")
                    .with("n", queue.servers())
                    .with("ρ", queue.load())
                    .source(Sources.BOOK)
                    .validFor(validity)
                    .gives(queue.waits(), "");
        }
        String terms = IntStream.range(1, queue.servers())
                .mapToObj(k -> k == 1 ? " + ρ" : " + ρ^" + k + " / " + k + "!")
                .collect(Collectors.joining());
        Step idle = result.step(
                        "Chance that all berths are idle", "P_0 = 1 / (1" + terms + " + (ρ^n / n!) / (1 − ρ / n))")
                .with("ρ", queue.load())
                .with("n", queue.servers())
                .source(Sources.BOOK)
                .validFor(validity)
                .gives(queue.idle(), "");
        return result.step("Chance of waiting", "P_w = (ρ^n / n!) · P_0 / (1 − ρ / n)")
                .with("ρ", queue.load())
                .with("n", queue.servers())
                .with("P_0", idle)
                .source(Sources.BOOK)
                .gives(queue.waits(), "");
    }

    private Step factor(Variant.Operation operation, Step length) {
        Erlang kind = flow.traffic().regularity();
        String label = "Wait over service time in the mean month, " + kind.notation() + "/n";
        double load = operation.queue().load();
        StepBuilder step;
        if (kind.equals(Erlang.MARKOV)) {
            step = result.step(label, "f = L_q / ρ")
                    .with("L_q", length)
                    .with("ρ", load)
                    .source(Sources.BOOK);
        } else if (kind.isExact(drawn.berths())) {
            step = result.step(label, "f = steady state of the Markov chain of phases for n and ρ")
                    .with("n", drawn.berths())
                    .with("ρ", load)
                    .source("Exact solution, by the matrix-geometric method");
        } else {
            step = result.step(label, "f = (L_q / ρ) · (1 / k + 1 / m) / 2")
                    .with("L_q", length)
                    .with("ρ", load)
                    .with("k", kind.arrivalPhases())
                    .with("m", kind.servicePhases())
                    .source("Allen and Cunneen's approximation");
        }
        return step.gives(operation.waitingFactor(), "");
    }

    private void peak() {
        result.section("The peak month, " + flow.peakMonth());
        Step occupancy =
                occupancy("Berth occupancy in the peak month", flow.traffic().peakRate());
        result.value("peakOccupancy", occupancy);
        result.check(BerthKeys.PEAK_OCCUPANCY, flow.terminal(), occupancy, 100);
        Optional<MarkovQueue> queue = MarkovQueue.of(flow.peakLoad(), drawn.berths());
        queue.ifPresent(found -> result.value(
                "peakProbabilityFree", "Chance of a free berth in the peak month, were it steady", found.free(), ""));
        if (queue.isEmpty() && drawn.works()) {
            result.note(
                    flow.terminal(),
                    "The berths carry the mean month, which is all that the textbook asks, but not " + flow.peakMonth()
                            + ": " + Numbers.display(flow.traffic().peakRate()) + " vessels arrive and "
                            + Numbers.display(drawn.berths() * flow.serviceRate()) + " can be served.");
        }
    }
}
