package org.towpath.analysis.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.towpath.analysis.helpers.Parallel;

class ParallelTest {
    @Test
    void outcomesComeInTheOrderOfTheirIndices() {
        assertEquals(
                IntStream.range(0, 1000).mapToObj(i -> i * i).toList(), Parallel.map(1000, i -> i * i, share -> {}));
        assertEquals(List.of(), Parallel.map(0, i -> i, share -> {}));
    }

    @Test
    void whatTheProgressThrowsEndsTheRun() {
        AtomicInteger started = new AtomicInteger();
        assertThrows(
                CancellationException.class,
                () -> Parallel.map(1000, i -> started.incrementAndGet(), share -> {
                    if (share >= 0.1) {
                        throw new CancellationException();
                    }
                }));
        assertTrue(started.get() < 500);
    }
}
