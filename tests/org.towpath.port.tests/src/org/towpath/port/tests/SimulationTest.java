package org.towpath.port.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.towpath.testing.ResultAssertions.assertFinding;
import static org.towpath.testing.ResultAssertions.assertWithinPercent;

import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.towpath.analysis.Finding;
import org.towpath.analysis.Result;
import org.towpath.analysis.helpers.Parallel;
import org.towpath.model.core.Project;
import org.towpath.port.formulas.Erlang;
import org.towpath.port.formulas.Scenario;
import org.towpath.port.formulas.Shifts;
import org.towpath.port.formulas.TerminalSimulation;
import org.towpath.port.formulas.TrafficRecord;
import org.towpath.simulation.Estimate;
import org.towpath.testing.Analyses;
import org.towpath.testing.Examples;
import org.towpath.testing.ResultAssertions;

/** Holds the simulation against exact queues. A mean may stray by two half-widths, about four standard errors. */
class SimulationTest {
    private static final double SERVICE = 10;

    private static Scenario steady(double load, Erlang kind, Scenario.Berthing berthing, Scenario.Yard yard) {
        return new Scenario(
                Collections.nCopies(12, load * Shifts.MONTH / SERVICE),
                kind,
                Shifts.ALWAYS,
                berthing,
                Optional.ofNullable(yard),
                30,
                7);
    }

    private static List<TrafficRecord> runs(Scenario scenario) {
        return Parallel.map(12, index -> TerminalSimulation.of(scenario, index), share -> {});
    }

    private static void assertEstimate(double exact, List<TrafficRecord> runs, ToDoubleFunction<TrafficRecord> figure) {
        Estimate estimate = Estimate.of(runs, figure);
        assertEquals(exact, estimate.mean(), 2 * estimate.halfWidth());
        assertTrue(estimate.halfWidth() < 0.08 * exact, "too wide to prove anything");
    }

    @ParameterizedTest
    @CsvSource({"1,1,1,2.3333", "1,1,3,0.5470", "1,2,1,1.75", "2,2,2,0.4125", "2,2,4,0.1441"})
    void waitsMatchThePublishedFactors(int arrivalPhases, int servicePhases, int berths, double factor) {
        List<TrafficRecord> runs = runs(steady(
                0.7 * berths,
                new Erlang(arrivalPhases, servicePhases),
                new Scenario.Berthing(berths, 0, SERVICE, 0),
                null));
        assertEstimate(factor * SERVICE, runs, TrafficRecord::meanWait);
        assertEstimate(factor * 0.7 * berths, runs, TrafficRecord::meanQueue);
        assertEstimate(0.7, runs, TrafficRecord::berthOccupancy);
    }

    @Test
    void mooringAndTheAnchorageFollowOneServerTheory() {
        assertEstimate(
                Math.pow(0.6, 4),
                runs(steady(0.6, Erlang.MARKOV, new Scenario.Berthing(1, 0, SERVICE, 2), null)),
                TrafficRecord::overflow);
        // Pollaczek and Khinchine, with a service time of mean 10 and variance 36.
        assertEstimate(
                0.06 * 136 / (2 * 0.4),
                runs(steady(0.6, Erlang.MARKOV, new Scenario.Berthing(1, 4, 6, 0), null)),
                TrafficRecord::meanWait);
    }

    @Test
    void aStoreForOneShiploadBlocksTheQuayAsAnMd1Queue() {
        // Each load stays 4 h, then takes two trains of 1 + 2 h on the one track: 10 h in all.
        Scenario.Yard yard = new Scenario.Yard(1000, 1500, 4, 1, 500, 250, 1);
        List<TrafficRecord> runs = runs(steady(
                0.5,
                Erlang.MARKOV,
                new Scenario.Berthing(50, 0, 1e-9, 0),
                new Scenario.Yard(1000, 1000, 4, 1, 500, 250, 1)));
        assertEstimate(0.5 / (2 * 0.5) * SERVICE, runs, TrafficRecord::meanBlocked);
        assertEstimate(0.3, runs, TrafficRecord::trackOccupancy);
        assertTrue(TerminalSimulation.of(steady(0.5, Erlang.MARKOV, new Scenario.Berthing(50, 0, 1e-9, 0), yard), 0)
                        .meanBlocked()
                < runs.get(0).meanBlocked());
    }

    @Test
    void shiftsAgreeWithCountingHours() {
        Random random = new Random(3);
        for (int trial = 0; trial < 300; trial++) {
            int hours = 1 + random.nextInt(24);
            int days = 1 + random.nextInt(30);
            int start = random.nextInt(2000);
            int work = 1 + random.nextInt(100);
            int time = start;
            int left = work;
            while (left > 0) {
                left -= time % 24 < hours && (time / 24 + 1) * days / 30 > time / 24 * days / 30 ? 1 : 0;
                time++;
            }
            assertEquals(time, new Shifts(hours, days).finish(start, work), 1e-9);
        }
    }

    @Test
    void theNumberOfCoresChangesNothing() {
        Scenario scenario = steady(0.7, Erlang.MARKOV, new Scenario.Berthing(1, 0, SERVICE, 0), null);
        assertEquals(
                IntStream.range(0, 12)
                        .mapToObj(index -> TerminalSimulation.of(scenario, index))
                        .toList(),
                runs(scenario));
    }

    @Test
    void theCoalPortKeepsItsSeasonsAndItsCranesShareTheWork() {
        Project project = Examples.load("coal-port");
        Examples.set(project, "Coal terminal", "cranesPerBerth", 2);
        Result result = Analyses.run("port.traffic", project, "Coal terminal");
        assertWithinPercent(261 * 50 * 20, ResultAssertions.value(result, "vessels"), 1);
        assertWithinPercent(
                100 * 261 * 950 / (2 * 48.96) / (2 * 8640), ResultAssertions.value(result, "craneOccupancy"), 1.5);
        assertTrue(ResultAssertions.number(result, "monthlyWaits", "July", "low")
                > ResultAssertions.number(result, "monthlyWaits", "April", "high"));
        assertFinding(result, Finding.Severity.WARNING, "A full store holds");
    }
}
