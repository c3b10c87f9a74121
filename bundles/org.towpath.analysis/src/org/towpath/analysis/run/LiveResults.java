package org.towpath.analysis.run;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.towpath.analysis.ElementRef;
import org.towpath.analysis.Progress;
import org.towpath.analysis.Result;

/**
 * Keeps results from one edit to the next. A result stands until one of its {@link Dependencies}
 * changes. Quick analyses then run again; the results of slow ones are kept as stale.
 */
public final class LiveResults {
    /**
     * The results of one state of a project.
     *
     * @param waiting the slow tasks that have no result for this state, each with its last result if it had one
     */
    public record State(Results current, List<Waiting> waiting) {
        public static final State NONE = new State(Results.NONE, List.of());
    }

    /** A slow analysis that has yet to be run on its subject as it is now. */
    public record Waiting(AnalysisType type, ElementRef subject, Optional<Result> stale) {}

    private record Kept(long serial, Object inputs, Optional<Result> result) {}

    private final List<AnalysisType> types;
    private final Runner runner;
    private final Map<Task.Key, Kept> kept = new ConcurrentHashMap<>();

    public LiveResults(List<AnalysisType> types) {
        this(types, new Runner());
    }

    public LiveResults(List<AnalysisType> types, Runner runner) {
        this.types = List.copyOf(types);
        this.runner = runner;
    }

    /**
     * Runs the quick analyses whose inputs have changed, and those slow ones that are {@code wanted}. A wanted one that
     * was given up is tried again. Updates may overlap: each returns the results of its own snapshot, and none replaces
     * what a later snapshot gave.
     */
    public State update(Snapshot snapshot, Predicate<Task> wanted, Progress progress) {
        List<Task> tasks = Task.all(types, snapshot.project());
        Map<Task.Key, Kept> own = new ConcurrentHashMap<>(kept);
        Dependencies dependencies = new Dependencies(snapshot);
        Map<Task, Object> inputs = new HashMap<>();
        List<Task> due = new ArrayList<>();
        for (Task task : tasks) {
            boolean runs = task.type().quick() || wanted.test(task);
            if (runs || own.containsKey(task.key())) {
                inputs.put(task, dependencies.of(task));
            }
            if (runs && !isCurrent(own.get(task.key()), inputs.get(task))
                    || runner.wasGivenUp(task) && wanted.test(task)) {
                due.add(task);
            }
        }
        new Lanes(runner, due, (task, result) -> {
                    Kept found = new Kept(snapshot.serial(), inputs.get(task), result);
                    own.put(task.key(), found);
                    kept.merge(task.key(), found, (old, now) -> old.serial > now.serial ? old : now);
                })
                .run(snapshot, progress);
        Set<Task.Key> present = tasks.stream().map(Task::key).collect(Collectors.toSet());
        kept.entrySet()
                .removeIf(entry -> entry.getValue().serial < snapshot.serial() && !present.contains(entry.getKey()));
        return state(snapshot, tasks, own, inputs);
    }

    private State state(Snapshot snapshot, List<Task> tasks, Map<Task.Key, Kept> own, Map<Task, Object> inputs) {
        List<Result> current = new ArrayList<>();
        List<Waiting> waiting = new ArrayList<>();
        for (Task task : tasks) {
            Kept last = own.get(task.key());
            Optional<Result> result = Optional.ofNullable(last).flatMap(Kept::result);
            if (isCurrent(last, inputs.get(task))) {
                result.ifPresent(current::add);
            } else if (runner.appliesTo(snapshot, task)) {
                waiting.add(new Waiting(task.type(), ElementRef.of(task.subject()), result));
            }
        }
        return new State(
                new Results(current)
                        .lacking(waiting.stream()
                                .map(slow -> slow.type().name() + " has not been run on "
                                        + slow.subject().name())
                                .toList()),
                waiting);
    }

    private static boolean isCurrent(Kept last, Object inputs) {
        return last != null && last.inputs().equals(inputs);
    }
}
