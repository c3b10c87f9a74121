package org.towpath.analysis.run;

import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Future;
import java.util.concurrent.TimeoutException;
import java.util.concurrent.atomic.AtomicReference;
import org.towpath.analysis.Progress;
import org.towpath.analysis.Result;
import org.towpath.model.Validation.Problem;
import org.towpath.model.core.Element;

/** Runs analyses so that one which throws, hangs or meets invalid input costs only its own result. */
public final class Runner {

    static final Duration QUICK_LIMIT = Duration.ofSeconds(20);
    static final Duration SLOW_LIMIT = Duration.ofHours(1);

    private final Duration quickLimit;
    private final Duration slowLimit;
    /** Java cannot stop a run that ignores its cancellation. While one goes on, another try would take another core. */
    private final Map<Task.Key, Reported> givenUp = new ConcurrentHashMap<>();

    public Runner() {
        this(QUICK_LIMIT, SLOW_LIMIT);
    }

    public Runner(Duration quickLimit, Duration slowLimit) {
        this.quickLimit = quickLimit;
        this.slowLimit = slowLimit;
    }

    /**
     * Gives the results in the order of the tasks, whose subjects may belong to the project or to any copy of it.
     *
     * @param progress is called on the caller's thread, and cancels by throwing CancellationException
     */
    public Results run(Snapshot snapshot, List<Task> tasks, Progress progress) {
        Map<Task, Optional<Result>> found = new ConcurrentHashMap<>();
        new Lanes(this, tasks, found::put).run(snapshot, progress);
        return new Results(
                tasks.stream().flatMap(task -> found.get(task).stream()).toList());
    }

    /** The task's result; none if the analysis has nothing to say of this subject. */
    public Optional<Result> run(Snapshot snapshot, Task task, Progress progress) {
        progress.done(0);
        AnalysisType type = task.type();
        Element subject = snapshot.current(task.subject());
        List<Problem> problems = snapshot.problems(subject);
        if (!problems.isEmpty()) {
            return Optional.of(AnalysisCall.refused(type, subject, problems));
        }
        if (Optional.ofNullable(givenUp.get(task.key()))
                .filter(earlier -> earlier.working)
                .isPresent()) {
            return Optional.of(AnalysisCall.failed(
                    type, subject, "did not finish before, and is not tried here again while that run goes on"));
        }
        givenUp.remove(task.key());
        Reported reported = new Reported();
        Future<Optional<Result>> running = Workers.POOL.submit(() -> {
            reported.working = true;
            try {
                return AnalysisCall.inFull(type, subject, reported);
            } finally {
                reported.working = false;
            }
        });
        Duration limit = type.quick() ? quickLimit : slowLimit;
        try {
            return Workers.await(running, limit, () -> progress.done(reported.fraction.get()));
        } catch (ExecutionException e) {
            return Optional.of(AnalysisCall.failed(type, subject, e.getCause()));
        } catch (TimeoutException e) {
            givenUp.put(task.key(), reported);
            return Optional.of(AnalysisCall.failed(
                    type, subject, "did not finish within " + limit.toSeconds() + " s and was given up"));
        } finally {
            reported.cancelled = true;
            running.cancel(true);
        }
    }

    /** Whether the task's last run was given up, so that its result says nothing of the design. */
    boolean wasGivenUp(Task task) {
        return givenUp.containsKey(task.key());
    }

    /** Whether a task would have a result, without running it. In doubt it would, so that running it can say why. */
    boolean appliesTo(Snapshot snapshot, Task task) {
        Element subject = snapshot.current(task.subject());
        Future<Boolean> asking =
                Workers.POOL.submit(() -> AnalysisCall.instance(task.type()).appliesTo(subject));
        try {
            return Workers.await(asking, quickLimit, () -> {});
        } catch (ExecutionException | TimeoutException e) {
            return true;
        } finally {
            asking.cancel(true);
        }
    }

    /** Carries progress from the worker to the caller, and cancellation back. */
    private static final class Reported implements Progress {
        private final AtomicReference<Double> fraction = new AtomicReference<>(0.0);
        private volatile boolean cancelled;
        private volatile boolean working;

        @Override
        public void done(double share) {
            if (cancelled) {
                throw new CancellationException();
            }
            fraction.set(share >= 0 ? Math.min(1, share) : 0);
        }
    }
}
