package org.towpath.simulation.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.util.Arrays;
import java.util.function.DoubleSupplier;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.towpath.simulation.Estimate;
import org.towpath.simulation.EventQueue;
import org.towpath.simulation.RandomStream;
import org.towpath.simulation.Tally;
import org.towpath.simulation.TimeAverage;

class SimulationKitTest {
    @Test
    void eventsRunByTimeAndThenByScheduling() {
        EventQueue events = new EventQueue();
        StringBuilder log = new StringBuilder();
        events.at(2, () -> log.append('c'));
        events.at(1, () -> {
            log.append('a');
            events.after(1, () -> log.append('d'));
        });
        events.at(1, () -> log.append('b'));
        events.runUntil(1.5);
        assertEquals("ab", log.toString());
        assertThrows(IllegalArgumentException.class, () -> events.at(1.4, () -> {}));
        events.run();
        assertEquals("abcd", log.toString());
    }

    @Test
    void variatesHaveTheirMeanAndVariation() {
        RandomStream random = new RandomStream(1, 0, 0);
        assertMoments(1, () -> random.exponential(5));
        assertMoments(0.5, () -> random.erlang(4, 5));
        assertMoments(0.2, () -> random.erlang(25, 5));

        assertMoments(Math.sqrt(3), () -> 10.0 * random.pick(3, 0, 1));
    }

    @Test
    void percentilesAndMergingAgreeWithSorting() {
        RandomStream random = new RandomStream(2, 0, 0);
        double[] values = DoubleStream.generate(() -> Math.max(0, random.exponential(9) - 3))
                .limit(20_000)
                .toArray();
        Tally first = new Tally();
        Tally second = new Tally();
        Arrays.stream(values).forEach(value -> (value < 4 ? first : second).add(value));
        first.addAll(second);
        Arrays.sort(values);
        assertEquals(0, first.percentile(20));
        assertEquals(values[17_999], first.percentile(90), 0.008 * values[17_999]);
        assertEquals(values[19_999], first.percentile(100));
        double mean = Arrays.stream(values).average().orElseThrow();
        assertEquals(mean, first.mean(), 1e-9);
    }

    @Test
    void aTimeAverageWeighsByDuration() {
        TimeAverage queue = new TimeAverage();
        queue.set(1, 4);
        queue.add(2, -3);
        assertEquals(1.5, queue.mean(4), 1e-12);
        queue.restart(4);
        assertEquals(1, queue.mean(9), 1e-12);
    }

    @Test
    void theIntervalUsesStudentsT() {
        assertEquals(2.7764 * Math.sqrt(2.5 / 5), Estimate.of(1, 2, 3, 4, 5).halfWidth(), 1e-4);
    }

    @Test
    void aStreamFollowsFromItsSeedReplicationAndPurposeAlone() {
        assertEquals(new RandomStream(7, 3, 1).uniform(), new RandomStream(7, 3, 1).uniform());
        assertEquals(
                64,
                IntStream.range(0, 64)
                        .mapToDouble(i -> new RandomStream(i / 16, i / 4 % 4, i % 4).uniform())
                        .distinct()
                        .count());
    }

    private static void assertMoments(double variation, DoubleSupplier variate) {
        double[] values = DoubleStream.generate(variate).limit(200_000).toArray();
        double mean = Arrays.stream(values).average().orElseThrow();
        assertEquals(5, mean, 0.08);
        assertEquals(
                variation,
                Math.sqrt(Arrays.stream(values)
                                .map(value -> Math.pow(value - mean, 2))
                                .average()
                                .orElseThrow())
                        / 5,
                0.02);
    }
}
