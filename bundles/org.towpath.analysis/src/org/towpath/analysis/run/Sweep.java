package org.towpath.analysis.run;

import java.time.Duration;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeoutException;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import java.util.function.Function;
import org.towpath.analysis.Progress;
import org.towpath.analysis.Result;
import org.towpath.model.BadInputException;

/** Runs tasks for each case, on every core. Each worker changes one copy of the project, case after case. */
public final class Sweep {
    private static final int LARGEST_BATCH = 128;

    /** One case's inputs, and its results without tables, charts or steps. */
    public record Case(List<Object> values, List<Result> results) {}

    private final Snapshot snapshot;
    private final List<Task> tasks;
    private final Duration limit;
    private final Queue<SweepWorker> idle = new ConcurrentLinkedQueue<>();

    public Sweep(Snapshot snapshot, List<Task> tasks) {
        this(
                snapshot,
                tasks,
                tasks.stream().allMatch(task -> task.type().quick()) ? Runner.QUICK_LIMIT : Runner.SLOW_LIMIT);
    }

    /** @param limit for one case */
    public Sweep(Snapshot snapshot, List<Task> tasks, Duration limit) {
        this.snapshot = snapshot;
        this.tasks = List.copyOf(tasks);
        this.limit = limit;
    }

    /**
     * Passes the cases on in order, holding only a few batches at a time.
     *
     * @param digest runs on the workers
     * @param sink runs on the caller's thread, as does {@code progress}
     * @throws BadInputException if a case hangs
     */
    public <T> void run(Cases cases, Function<Case, T> digest, Consumer<T> sink, Progress progress) {
        int cores = Runtime.getRuntime().availableProcessors();
        int size = Math.max(1, Math.min(LARGEST_BATCH, cases.count() / (16 * cores)));
        ExecutorService workers = Executors.newFixedThreadPool(cores, Workers::daemon);
        Deque<Batch<T>> running = new ArrayDeque<>();
        try {
            int next = 0;
            while (next < cases.count() || !running.isEmpty()) {
                while (next < cases.count() && running.size() < 4 * cores) {
                    Batch<T> batch = new Batch<>(cases, next, Math.min(cases.count(), next + size), digest);
                    workers.execute(batch.outcome);
                    running.add(batch);
                    next = batch.end;
                }
                Batch<T> first = running.remove();
                first.await(progress).forEach(sink);
                progress.done((double) first.end / cases.count());
            }
        } finally {
            workers.shutdownNow();
        }
    }

    public List<Case> run(Cases cases, Progress progress) {
        List<Case> all = new ArrayList<>();
        run(cases, Function.identity(), all::add, progress);
        return all;
    }

    private final class Batch<T> {
        private final Cases cases;
        private final int start;
        private final int end;
        private final FutureTask<List<T>> outcome;
        private final AtomicInteger finished = new AtomicInteger();

        Batch(Cases cases, int start, int end, Function<Case, T> digest) {
            this.cases = cases;
            this.start = start;
            this.end = end;
            outcome = new FutureTask<>(() -> work(digest));
        }

        private List<T> work(Function<Case, T> digest) {
            List<T> digested = new ArrayList<>();
            SweepWorker bench = idle.poll();
            for (int index = start; index < end; index++) {
                if (bench == null || !bench.serves(cases.inputs())) {
                    bench = new SweepWorker(snapshot.editableCopy(), cases.inputs(), tasks);
                }
                List<Object> values = cases.values().apply(index);
                digested.add(digest.apply(new Case(values, bench.run(values))));
                finished.incrementAndGet();
            }
            idle.add(bench);
            return digested;
        }

        List<T> await(Progress progress) {
            while (true) {
                int before = finished.get();
                try {
                    return Workers.await(
                            outcome, limit, () -> progress.done((double) (start + finished.get()) / cases.count()));
                } catch (ExecutionException e) {
                    throw new IllegalStateException(e);
                } catch (TimeoutException e) {
                    if (finished.get() == before) {
                        throw new BadInputException(
                                "the analysis " + tasks.get(0).type().id() + " did not finish case "
                                        + (start + before + 1) + " within " + limit.toSeconds()
                                        + " s; the sweep is given up",
                                e);
                    }
                }
            }
        }
    }
}
