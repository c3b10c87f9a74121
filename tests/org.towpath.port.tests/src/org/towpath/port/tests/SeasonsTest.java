package org.towpath.port.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.towpath.testing.ResultAssertions.assertValue;
import static org.towpath.testing.ResultAssertions.assertWithinPercent;
import static org.towpath.testing.ResultAssertions.check;
import static org.towpath.testing.ResultAssertions.number;
import static org.towpath.testing.ResultAssertions.value;

import java.time.Month;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.aggregator.ArgumentsAccessor;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.towpath.analysis.Result;
import org.towpath.analysis.Verdict;
import org.towpath.analysis.helpers.MarkovQueue;
import org.towpath.model.Elements;
import org.towpath.model.core.Project;
import org.towpath.model.port.Terminal;
import org.towpath.port.formulas.CarriedQueue;
import org.towpath.port.formulas.Erlang;
import org.towpath.port.formulas.StoreQueue;
import org.towpath.port.formulas.Traffic;
import org.towpath.testing.Analyses;
import org.towpath.testing.Examples;

/** Waiting month by month. The coal port's figures are from a separate program's integration of the same equations. */
class SeasonsTest {
    private final Project project = Examples.load("coal-port");

    private Result run(String analysis) {
        return Analyses.run("port." + analysis, project, "Coal terminal");
    }

    private void set(String attribute, Object value) {
        Examples.set(project, "Coal terminal", attribute, value);
    }

    private void traffic(int june, int july, int august, int berths) {
        set("june", june);
        set("july", july);
        set("august", august);
        Examples.set(project, "Coal quay", "length", 85 * berths);
    }

    @ParameterizedTest
    @CsvSource({
        "43,30,29,2,8.96,4.23,3.70,40.2,0.191,true",
        "43,30,29,1,124.85,164.42,80.17,871.9,4.132,false",
        "73,15,14,2,50.79,11.19,16.21,176.3,0.836,false",
        "73,15,14,3,7.18,0.33,2.18,23.7,0.112,true"
    })
    void theCarriedQueueIsLimitedAndPriced(ArgumentsAccessor row) {
        traffic(row.getInteger(0), row.getInteger(1), row.getInteger(2), row.getInteger(3));
        set("tariff", 2);
        Result result = run("berths");
        assertValue(row.getDouble(4), result, "peakWait", 0.005);
        assertEquals(row.getDouble(5), number(result, "months", "July", "wait"), 0.005);
        assertValue(Math.max(row.getDouble(4), row.getDouble(5)), result, "worstWait", 0.005);
        assertValue(row.getDouble(6), result, "yearWait", 0.005);
        assertValue(row.getDouble(7), result, "yearShipDays", 0.05);
        assertEquals(row.getDouble(8), check(result, "Berth waiting factor").demand(), 0.0005);
        assertValue(2 * 247_950 - value(result, "annualCost") - 1000 * row.getDouble(7), result, "surplus", 50);
        assertEquals(row.getBoolean(9) ? Verdict.PASSED : Verdict.FAILED, result.verdict());
    }

    @Test
    void aJunePeakFailsThoughTheMeanMonthIsTheSame() {
        traffic(73, 15, 14, 2);
        Result result = run("berths");
        assertEquals(Verdict.FAILED, result.verdict());
        assertValue(2.74, result, "meanWait", 0.005);
        assertValue(3, result, "recommendedBerths", 0);
        set("waitingFactorLimit", 0.85);
        assertFalse(
                check(run("berths"), "Berth waiting factor in the worst month").passed(), "2.618 against 2.55");
        set("monthWaitingFactorLimit", 2.7);
        assertEquals(Verdict.PASSED, run("berths").verdict());
    }

    @ParameterizedTest
    @CsvSource({"1,1,2,4", "1,1,3,4", "1,2,2,6", "2,2,2,8"})
    void theSimulationAgreesWhenStoresNeverFill(int arrivalPhases, int servicePhases, int berths, double percent) {
        traffic(73, 15, 14, berths);
        set("arrivalPhases", arrivalPhases);
        set("servicePhases", servicePhases);
        set("simulatedYears", 200);
        Elements.all(project, Terminal.class).get(0).getStores().clear();
        Result carried = run("berths");
        Result simulated = run("traffic");
        assertWithinPercent(value(simulated, "meanWait"), value(carried, "yearWait"), percent);
        assertWithinPercent(number(simulated, "monthlyWaits", "June", "mean"), value(carried, "peakWait"), percent);
        assertEquals(
                berths == 3, check(simulated, "Berth waiting factor, simulated").passed());
    }

    @Test
    void evenTrafficGivesTheSteadyQueue() {
        Random random = new Random(1);
        for (int trial = 0; trial < 40; trial++) {
            int berths = 1 + random.nextInt(8);
            double rate = 0.2 + 60 * random.nextDouble();
            MarkovQueue steady = MarkovQueue.of(berths * (0.1 + 0.85 * random.nextDouble()), berths)
                    .orElseThrow();
            CarriedQueue carried = CarriedQueue.of(Collections.nCopies(12, steady.load() * rate), rate, berths);
            assertEquals(steady.waitingFactor(), carried.factor(), 1e-6 * (1 + steady.waitingFactor()));
            assertEquals(steady.waits(), carried.waits(), 1e-6);
            assertEquals(steady.places(0.01), carried.places(0.01));
        }
    }

    /** A month at 1.5 times the capacity leaves half a month's work, so its vessels wait a quarter of a month. */
    @ParameterizedTest
    @CsvSource({"1000, true, 1", "100000, false, 5"})
    void aGreatOverloadQueuesAsAFluidDoes(double rate, boolean solved, double percent) {
        List<Double> arrivals = new ArrayList<>(Collections.nCopies(12, 0.0));
        arrivals.set(5, 1.5 * rate);
        CarriedQueue queue = CarriedQueue.of(arrivals, rate, 1);
        assertEquals(solved, queue.solved());
        assertWithinPercent(0.25, queue.factor() / rate, percent + 0.5);
    }

    @Test
    void aBerthThatIsAllButSaturatedStillHasItsSteadyWait() {
        CarriedQueue queue = CarriedQueue.of(Collections.nCopies(12, 39.996), 40, 1);
        assertFalse(queue.solved());
        assertWithinPercent(9999, queue.factor(), 1);
    }

    /** Pollaczek and Khinchine: M/D/1 waits α / (2 · (1 − α)) holding times. */
    @ParameterizedTest
    @ValueSource(doubles = {0.2, 0.5, 0.8})
    void roomForOneShiploadIsAnMd1Queue(double occupancy) {
        List<Double> even = Collections.nCopies(12, occupancy * 10);
        StoreQueue store = new StoreQueue(new Traffic(even, even, 1000, Erlang.MARKOV), 0.1);
        assertWithinPercent(72 * occupancy / (2 * (1 - occupancy)), store.meanWait(1), 2);
    }

    @ParameterizedTest
    @CsvSource({"43,30,29,25", "43,30,29,30", "43,30,29,45", "73,15,14,30"})
    void theWaitForRoomIsNearTheSimulatedOne(int june, int july, int august, double dwell) {
        traffic(june, july, august, 2);
        set("dwellTime", dwell);
        assertWithinPercent(value(run("traffic"), "addedWait"), value(run("storage"), "roomWait"), 25);
    }

    /** 150 shiploads come in two months, to stores for 38. Months of no traffic must not thin that out. */
    @ParameterizedTest
    @ValueSource(strings = {"", "0"})
    void aHarvestOverfillsTheStoresHoweverTheOtherMonthsAreEntered(String quiet) {
        Stream.of(Month.values()).forEach(month -> set(month.name().toLowerCase(Locale.ROOT), quiet));
        set("july", 75);
        set("august", 75);
        assertFalse(check(run("storage"), "Storage capacity").passed());
    }
}
