package org.towpath.analysis.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.towpath.analysis.tests.RunnerTest.type;
import static org.towpath.testing.ResultAssertions.assertFinding;

import java.time.Duration;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.Semaphore;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;
import org.towpath.analysis.Finding;
import org.towpath.analysis.Progress;
import org.towpath.analysis.Result;
import org.towpath.analysis.Verdict;
import org.towpath.analysis.run.AnalysisType;
import org.towpath.analysis.run.FaultLog;
import org.towpath.analysis.run.LiveResults;
import org.towpath.analysis.run.Results;
import org.towpath.analysis.run.Runner;
import org.towpath.analysis.run.Snapshot;
import org.towpath.analysis.run.Task;
import org.towpath.model.core.Project;
import org.towpath.testing.Examples;

class MissingResultsTest {
    private final Project project = Examples.load("verudela");

    @Test
    void aTimeOutOnOneSubjectLeavesTheOthersTheirResultsAndIsTriedAgainOnRequest() {
        AtomicBoolean stuck = new AtomicBoolean(true);
        Semaphore release = new Semaphore(0);
        AtomicInteger tries = new AtomicInteger();
        AnalysisType hanging = type("hanging", true, (subject, result, progress) -> {
            if ("Breakwater".equals(subject.getName()) && stuck.get()) {
                tries.incrementAndGet();
                release.acquireUninterruptibly();
            }
            result.check("Any", subject, 1, 2, "");
        });
        LiveResults live = new LiveResults(List.of(hanging), new Runner(Duration.ofSeconds(2), Duration.ofMinutes(1)));
        List<Verdict> oneLost = List.of(Verdict.INCOMPLETE, Verdict.PASSED, Verdict.PASSED);

        assertEquals(oneLost, verdicts(live));
        assertEquals(oneLost, verdicts(live));
        assertEquals(1, tries.get(), "a run that still goes on is not started twice");

        stuck.set(false);
        release.release();
        List<Verdict> later = verdicts(live);
        for (int turn = 0; turn < 1000 && later.equals(oneLost); turn++) {
            later = verdicts(live);
        }
        assertEquals(List.of(Verdict.PASSED, Verdict.PASSED, Verdict.PASSED), later);
    }

    @Test
    void anOlderRunThatEndsLastReplacesNoNewerResult() {
        Semaphore started = new Semaphore(0);
        Semaphore release = new Semaphore(0);
        LiveResults live = new LiveResults(List.of(type("depth", false, (subject, result, progress) -> {
            double depth = subject.getLines().get(0).getAnchor().getDepth();
            if (depth == 77) {
                started.release();
                release.acquireUninterruptibly();
            }
            result.value("depth", "Depth", depth, "m");
        })));
        Examples.set(project, "A-S1", "depth", 77);
        Snapshot older = Snapshot.of(project);
        CompletableFuture<LiveResults.State> overtaken =
                CompletableFuture.supplyAsync(() -> live.update(older, task -> true, Progress.NONE));
        started.acquireUninterruptibly();
        Examples.set(project, "A-S1", "depth", 6);
        live.update(Snapshot.of(project), task -> true, Progress.NONE);
        release.release();

        assertEquals(77, overtaken.join().current().all().get(1).number("depth"));
        LiveResults.State now = live.update(Snapshot.of(project), task -> false, Progress.NONE);
        assertEquals(List.of(), now.waiting());
        assertEquals(6, now.current().all().get(1).number("depth"));
    }

    @Test
    void aSlowResultThatWasNotRunIsKnownToBeMissing() {
        Results results = new LiveResults(List.of(type("Sizing", false, (subject, result, progress) -> {})))
                .update(Snapshot.of(project), task -> false, Progress.NONE)
                .current();
        assertTrue(results.missing().contains("Sizing has not been run on Pier A"), results.missing()::toString);
    }

    @Test
    void aCrashIsLoggedOnceWithItsStackTrace() {
        List<Throwable> logged = new CopyOnWriteArrayList<>();
        FaultLog.sendTo((message, fault) -> logged.add(fault));
        IllegalStateException crash = new IllegalStateException("broken");
        run(type("crashing", true, (subject, result, progress) -> {
            throw crash;
        }));
        assertEquals(1, logged.size());
        assertSame(crash, logged.get(0));
    }

    @Test
    void lackOfMemoryGetsAdviceEvenWhenWrapped() {
        Result result = run(type("hungry", true, (subject, builder, progress) -> {
                    throw new IllegalStateException(new OutOfMemoryError("Java heap space"));
                }))
                .get(0);
        assertFinding(result, Finding.Severity.ERROR, "ran out of memory; allow more with TOWPATH_JAVA_OPTS");
        assertFalse(result.verdict().isAcceptable());
    }

    private List<Result> run(AnalysisType type) {
        return new Runner()
                .run(Snapshot.of(project), Task.all(List.of(type), project), Progress.NONE)
                .all();
    }

    private List<Verdict> verdicts(LiveResults live) {
        return live.update(Snapshot.of(project), task -> true, Progress.NONE).current().all().stream()
                .map(Result::verdict)
                .toList();
    }
}
