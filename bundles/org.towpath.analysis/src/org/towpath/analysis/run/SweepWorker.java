package org.towpath.analysis.run;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicBoolean;
import org.eclipse.emf.common.notify.Notification;
import org.eclipse.emf.common.notify.impl.AdapterImpl;
import org.eclipse.emf.ecore.EObject;
import org.towpath.analysis.Progress;
import org.towpath.analysis.Result;
import org.towpath.model.Assignment;
import org.towpath.model.Elements;
import org.towpath.model.Field;
import org.towpath.model.Validation;
import org.towpath.model.core.Element;
import org.towpath.model.core.Project;

/** One worker's copy of a project, on which it runs the cases of a sweep. */
final class SweepWorker extends AdapterImpl {
    private static final Progress UNTIL_INTERRUPTED = fraction -> {
        if (Thread.currentThread().isInterrupted()) {
            throw new CancellationException();
        }
    };

    private final List<Assignment.Target> asked;
    private final List<Assignment.Target> inputs;
    private final List<Task> tasks;
    private final Map<Element, List<Validation.Problem>> problems = new HashMap<>();
    private final AtomicBoolean guarded = new AtomicBoolean();
    private boolean spoilt;

    SweepWorker(Project copy, List<Assignment.Target> inputs, List<Task> tasks) {
        asked = inputs;
        this.inputs = inputs.stream()
                .map(input -> new Assignment.Target(own(copy, input.element()), input.field()))
                .toList();
        this.tasks = tasks.stream()
                .map(task -> new Task(task.type(), own(copy, task.subject())))
                .toList();
        Elements.all(copy, EObject.class).forEach(object -> object.eAdapters().add(this));
    }

    boolean serves(List<Assignment.Target> wanted) {
        return !spoilt && asked.equals(wanted);
    }

    List<Result> run(List<Object> values) {
        for (int i = 0; i < inputs.size(); i++) {
            Assignment.Target input = inputs.get(i);
            if (input.field().kind() == Field.Kind.REFERENCE) {
                problems.clear();
            }
            input.field()
                    .set(
                            input.element(),
                            values.get(i) instanceof Element target
                                    ? own(Elements.root(input.element()), target)
                                    : values.get(i));
        }
        guarded.set(true);
        List<Result> results = new ArrayList<>();
        tasks.forEach(task -> run(task).ifPresent(results::add));
        guarded.set(false);
        return results;
    }

    @Override
    public void notifyChanged(Notification change) {
        if (guarded.get()) {
            spoilt = true;
            throw new UnsupportedOperationException("it tried to change the model");
        }
    }

    /** The values that are varied are valid, so what else is wrong stays wrong. */
    private Optional<Result> run(Task task) {
        List<Validation.Problem> found =
                problems.computeIfAbsent(Inputs.scope(task.subject()), design -> Inputs.problems(Inputs.of(design)));
        if (!found.isEmpty()) {
            return Optional.of(AnalysisCall.refused(task.type(), task.subject(), found));
        }
        try {
            return AnalysisCall.brief(
                    task.type(), AnalysisCall.instance(task.type()), task.subject(), UNTIL_INTERRUPTED);
        } catch (CancellationException e) {
            throw e;
        } catch (Exception | LinkageError | VirtualMachineError | AssertionError fault) {
            return Optional.of(AnalysisCall.failed(task.type(), task.subject(), fault));
        }
    }

    private static Element own(Element copy, Element original) {
        return Elements.byId(copy, original.getId()).orElseThrow();
    }
}
