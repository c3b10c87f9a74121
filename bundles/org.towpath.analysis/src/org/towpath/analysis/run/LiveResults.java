package org.towpath.analysis.run;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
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

    private record Key(String analysisId, String subjectId) {
        static Key of(Task task) {
            return new Key(task.type().id(), task.subject().getId());
        }
    }

    private record Kept(Object inputs, Optional<Result> result) {}

    private final List<AnalysisType> types;
    private final Runner runner = new Runner();
    private final Map<Key, Kept> kept = new ConcurrentHashMap<>();

    public LiveResults(List<AnalysisType> types) {
        this.types = List.copyOf(types);
    }

    /** Runs the quick analyses whose inputs have changed, and those slow ones that are {@code wanted}. */
    public State update(Snapshot snapshot, Predicate<Task> wanted, Progress progress) {
        List<Task> tasks = Task.all(types, snapshot.project());
        Dependencies dependencies = new Dependencies(snapshot);
        Map<Task, Object> inputs = new HashMap<>();
        List<Task> due = new ArrayList<>();
        for (Task task : tasks) {
            boolean runs = task.type().quick() || wanted.test(task);
            if (runs || kept.containsKey(Key.of(task))) {
                inputs.put(task, dependencies.of(task));
            }
            if (runs && !isCurrent(task, inputs.get(task))) {
                due.add(task);
            }
        }
        new Lanes(runner, due, (task, result) -> kept.put(Key.of(task), new Kept(inputs.get(task), result)))
                .run(snapshot, progress);
        List<Result> current = new ArrayList<>();
        List<Waiting> waiting = new ArrayList<>();
        for (Task task : tasks) {
            Optional<Result> result =
                    Optional.ofNullable(kept.get(Key.of(task))).flatMap(Kept::result);
            if (isCurrent(task, inputs.get(task))) {
                result.ifPresent(current::add);
            } else if (runner.appliesTo(snapshot, task)) {
                waiting.add(new Waiting(task.type(), ElementRef.of(task.subject()), result));
            }
        }
        kept.keySet().retainAll(tasks.stream().map(Key::of).collect(Collectors.toSet()));
        return new State(new Results(current), waiting);
    }

    private boolean isCurrent(Task task, Object inputs) {
        Kept last = kept.get(Key.of(task));
        return last != null && last.inputs().equals(inputs);
    }
}
