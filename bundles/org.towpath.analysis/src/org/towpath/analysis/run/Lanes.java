package org.towpath.analysis.run;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Queue;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Future;
import java.util.function.BiConsumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.towpath.analysis.Progress;
import org.towpath.analysis.Result;
import org.towpath.model.core.Design;

/** Runs slow tasks side by side. Each lane reads its own copy of the project, so that no analysis can disturb another. */
final class Lanes {
    /** Each lane costs a copy of the project. */
    private static final int MOST = 4;

    private final Runner runner;
    private final BiConsumer<Task, Optional<Result>> sink;
    private final Queue<Task> waiting;
    private final int total;
    private final int count;
    private final Map<Snapshot, Double> doneByLane = new ConcurrentHashMap<>();

    /** @param sink is called on the lanes' threads */
    Lanes(Runner runner, List<Task> tasks, BiConsumer<Task, Optional<Result>> sink) {
        this.runner = runner;
        this.sink = sink;
        total = tasks.size();
        long slow = tasks.stream().filter(task -> !task.type().quick()).count();
        count = (int) Math.max(
                1, Math.min(slow, Math.min(MOST, Runtime.getRuntime().availableProcessors())));
        // The longest go first, so that no lane is left working alone: slow ones, and of those the ones on whole
        // designs.
        waiting = tasks.stream()
                .sorted(Comparator.comparing((Task task) -> task.type().quick())
                        .thenComparing(task -> !(task.subject() instanceof Design)))
                .collect(Collectors.toCollection(ConcurrentLinkedQueue::new));
    }

    void run(Snapshot snapshot, Progress progress) {
        if (total == 0) {
            return;
        }
        progress.done(0);
        List<Future<?>> lanes = IntStream.range(0, count)
                .mapToObj(lane -> lane == 0 ? snapshot : snapshot.twin())
                .<Future<?>>map(own -> Workers.POOL.submit(() -> work(own)))
                .toList();
        try {
            for (Future<?> lane : lanes) {
                Workers.await(
                        lane, () -> progress.done(doneByLane.values().stream().reduce(0.0, Double::sum) / total));
            }
        } catch (ExecutionException e) {
            throw new IllegalStateException(e);
        } finally {
            waiting.clear();
            lanes.forEach(lane -> lane.cancel(true));
        }
    }

    private void work(Snapshot own) {
        int finished = 0;
        for (Task task = waiting.poll(); task != null; task = waiting.poll()) {
            int before = finished;
            sink.accept(task, runner.run(own, task, fraction -> doneByLane.put(own, before + fraction)));
            finished++;
            doneByLane.put(own, (double) finished);
        }
    }
}
