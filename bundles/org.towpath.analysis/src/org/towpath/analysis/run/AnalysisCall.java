package org.towpath.analysis.run;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.towpath.analysis.Analysis;
import org.towpath.analysis.NoSolutionException;
import org.towpath.analysis.Progress;
import org.towpath.analysis.Result;
import org.towpath.analysis.ResultBuilder;
import org.towpath.model.Names;
import org.towpath.model.Validation;
import org.towpath.model.core.Element;

/** Calls an analysis on the present thread, and words what goes wrong with it. */
final class AnalysisCall {
    private final Progress progress;
    private final Deque<Task> callers = new ArrayDeque<>();

    private AnalysisCall(Progress progress) {
        this.progress = progress;
    }

    /** With a note of every assumption that the subject rests on. */
    static Optional<Result> inFull(AnalysisType type, Element subject, Progress progress) throws Exception {
        return new AnalysisCall(progress)
                .run(type, instance(type), subject, false)
                .map(result -> {
                    Set<Element> inputs = Inputs.of(subject);
                    inputs.stream()
                            .filter(input -> !input.getAssumptions().isBlank())
                            .forEach(input -> result.note(
                                    input, "Assumed: " + input.getAssumptions().strip()));
                    Result built = result.build();
                    return built.checks().isEmpty() ? built : built.restingOn(Inputs.startingValues(subject, inputs));
                });
    }

    /** Values, checks and findings alone. */
    static Optional<Result> brief(AnalysisType type, Analysis<Element> analysis, Element subject, Progress progress) {
        return new AnalysisCall(progress).run(type, analysis, subject, true).map(ResultBuilder::build);
    }

    @SuppressWarnings("unchecked") // the extension declares the type; a mismatch fails this analysis alone
    static Analysis<Element> instance(AnalysisType type) throws Exception {
        return (Analysis<Element>) type.factory().call();
    }

    static Result refused(AnalysisType type, Element subject, List<Validation.Problem> problems) {
        ResultBuilder result = new ResultBuilder(type.id(), type.name(), subject);
        problems.forEach(problem -> result.error(problem.element(), "Not calculated: " + problem.message() + "."));
        return result.build();
    }

    static Result failed(AnalysisType type, Element subject, Throwable fault) {
        FaultLog.record(type, fault);
        if (FaultLog.isOutOfMemory(fault)) {
            return failed(type, subject, "ran " + FaultLog.OUT_OF_MEMORY);
        }
        StackTraceElement[] trace = fault.getStackTrace();
        return failed(
                type,
                subject,
                "failed: " + fault.getClass().getSimpleName()
                        + (fault.getMessage() == null ? "" : ", " + fault.getMessage())
                        + (trace.length == 0
                                ? ""
                                : " (" + trace[0].getFileName() + ":" + trace[0].getLineNumber() + ")"));
    }

    static Result failed(AnalysisType type, Element subject, String what) {
        ResultBuilder result = new ResultBuilder(type.id(), type.name(), subject);
        result.error(subject, "The analysis " + type.id() + " " + what + ".");
        return result.build();
    }

    private Optional<ResultBuilder> run(AnalysisType type, Analysis<Element> analysis, Element subject, boolean brief) {
        if (!analysis.appliesTo(subject)) {
            return Optional.empty();
        }
        ResultBuilder result = new ResultBuilder(type.id(), type.name(), subject).runningWith(this::other, brief);
        callers.push(new Task(type, subject));
        try {
            result.attempt(subject, () -> analysis.analyse(subject, result, progress));
        } finally {
            callers.pop();
        }
        type.notChecked().forEach(result::notChecked);
        return Optional.of(result);
    }

    private Result other(String id, Element element) {
        AnalysisType type = InstalledAnalyses.known(id)
                .orElseThrow(
                        () -> new NoSolutionException("It needs the analysis " + id + ", which is not installed."));
        if (callers.stream().anyMatch(caller -> caller.type().id().equals(id) && caller.subject() == element)) {
            throw new NoSolutionException(
                    "The analyses " + callers.peek().type().id() + " and " + id + " each need the other's result.");
        }
        NoSolutionException unfit =
                new NoSolutionException("The analysis " + id + " does not apply to " + Names.of(element) + ".");
        if (!type.appliesTo().isInstance(element)) {
            throw unfit;
        }
        Analysis<Element> analysis;
        try {
            analysis = instance(type);
        } catch (Exception e) {
            return failed(type, element, e);
        }
        return run(type, analysis, element, false).orElseThrow(() -> unfit).build();
    }
}
