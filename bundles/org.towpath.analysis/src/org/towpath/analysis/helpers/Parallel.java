package org.towpath.analysis.helpers;

import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReferenceArray;
import java.util.function.DoubleConsumer;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/** Shares independent pieces of work among the cores. Each depends on its index alone, so their number changes nothing. */
public final class Parallel {
    private Parallel() {}

    /**
     * The outcomes in the order of their indices. A core takes the next piece when it is free: a parallel stream alone
     * would hand them out in a few large blocks, and leave cores idle while the last is finished.
     *
     * @param progress hears the share that is finished, from any thread; what it throws ends the run
     */
    public static <T> List<T> map(int count, IntFunction<T> piece, DoubleConsumer progress) {
        AtomicReferenceArray<T> outcomes = new AtomicReferenceArray<>(count);
        AtomicInteger next = new AtomicInteger();
        AtomicInteger finished = new AtomicInteger();
        IntStream.range(0, Math.min(count, Runtime.getRuntime().availableProcessors()))
                .parallel()
                .forEach(core -> {
                    try {
                        for (int index = next.getAndIncrement(); index < count; index = next.getAndIncrement()) {
                            progress.accept((double) finished.get() / count);
                            outcomes.set(index, piece.apply(index));
                            finished.incrementAndGet();
                        }
                    } finally {
                        // After a failure the other cores start nothing new.
                        next.set(count);
                    }
                });
        return IntStream.range(0, count).mapToObj(outcomes::get).toList();
    }
}
