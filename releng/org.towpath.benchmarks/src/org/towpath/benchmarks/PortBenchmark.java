package org.towpath.benchmarks;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.Collections;
import java.util.Optional;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.towpath.analysis.Progress;
import org.towpath.analysis.ResultBuilder;
import org.towpath.analysis.helpers.MarkovQueue;
import org.towpath.analysis.helpers.Parallel;
import org.towpath.model.port.Terminal;
import org.towpath.port.berths.BerthAnalysis;
import org.towpath.port.formulas.Erlang;
import org.towpath.port.formulas.Scenario;
import org.towpath.port.formulas.Shifts;
import org.towpath.port.formulas.TerminalSimulation;
import org.towpath.port.formulas.TrafficRecord;
import org.towpath.testing.Examples;

class PortBenchmark {
    private static final int SIMPY_SHIPS = 100_000;
    private static final double SERVICE = 19.4;
    private static final double CALLS = 52;
    private static final String SIMPY = """
            import random, sys, time, simpy
            ships, gap, service = int(sys.argv[1]), float(sys.argv[2]), float(sys.argv[3])
            def run():
                env = simpy.Environment()
                berths = simpy.Resource(env, 2)
                waits = []
                def ship():
                    arrived = env.now
                    with berths.request() as berth:
                        yield berth
                        waits.append(env.now - arrived)
                        yield env.timeout(random.expovariate(1 / service))
                def source():
                    for _ in range(ships):
                        yield env.timeout(random.expovariate(1 / gap))
                        env.process(ship())
                random.seed(1)
                env.process(source())
                start = time.perf_counter()
                env.run()
                return time.perf_counter() - start, sum(waits) / ships
            print(*sorted(run() for _ in range(3))[1])
            """;

    @Test
    void allVariants() {
        Terminal terminal = Examples.find(Examples.load("coal-port"), Terminal.class, "Coal terminal");
        double all = Figures.seconds(1001, () -> {
            ResultBuilder result = new ResultBuilder("port.berths", "", terminal);
            new BerthAnalysis().analyse(terminal, result, Progress.NONE);
            return result.build();
        });
        double one = Figures.seconds(
                51, () -> new Erlang(2, 2).waitingFactor(MarkovQueue.of(2.8, 4).orElseThrow()));
        Figures.atMost(
                "`port.berths` on the coal port, all variants",
                1000 * all,
                5,
                "ms",
                "one exact E2/E2/4 queue, " + Figures.text(1000 * one, "ms"));
    }

    @Test
    void theSimulationBesideSimPy() throws IOException {
        Scenario scenario = new Scenario(
                Collections.nCopies(12, CALLS),
                Erlang.MARKOV,
                Shifts.ALWAYS,
                new Scenario.Berthing(2, 0, SERVICE, 0),
                Optional.empty(),
                500,
                1);
        TrafficRecord outcome = TerminalSimulation.of(scenario, 0);
        double ours = Figures.seconds(9, () -> TerminalSimulation.of(scenario, 0)) / outcome.vessels();
        Process python = new ProcessBuilder(
                        "/usr/bin/python3",
                        "-c",
                        SIMPY,
                        Integer.toString(SIMPY_SHIPS),
                        Double.toString(Shifts.MONTH / CALLS),
                        Double.toString(SERVICE))
                .redirectErrorStream(true)
                .start();
        String printed = new String(python.getInputStream().readAllBytes(), StandardCharsets.UTF_8).strip();
        assertTrue(printed.matches("[\\d.]+ [\\d.]+"), "Install python3-simpy3: " + printed);
        double simpy = Double.parseDouble(printed.split(" ")[0]) / SIMPY_SHIPS;
        assertEquals(
                outcome.meanWait(),
                Double.parseDouble(printed.split(" ")[1]),
                0.15 * outcome.meanWait(),
                "both simulate the same port");
        Figures.atLeast(
                "M/M/2 port on one core, " + Figures.text(1e6 * ours, "µs") + " a ship",
                simpy / ours,
                30,
                "times",
                "SimPy, " + Figures.text(1e6 * simpy, "µs") + " a ship");

        int cores = Runtime.getRuntime().availableProcessors();
        double serial = Figures.seconds(
                3,
                () -> IntStream.range(0, 8 * cores)
                        .mapToObj(index -> TerminalSimulation.of(scenario, index))
                        .toList());
        double parallel = Figures.seconds(
                3, () -> Parallel.map(8 * cores, index -> TerminalSimulation.of(scenario, index), share -> {}));
        Figures.atLeast(
                "Port replications on " + cores + " cores",
                serial / parallel,
                0.7 * cores,
                "times",
                "one core, " + Figures.text(serial, "s"));
    }
}
