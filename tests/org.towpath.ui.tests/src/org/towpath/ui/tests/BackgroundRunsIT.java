package org.towpath.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Predicate;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.swt.widgets.Display;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.towpath.analysis.Result;
import org.towpath.analysis.run.LiveResults;
import org.towpath.analysis.run.Results;
import org.towpath.analysis.run.Task;
import org.towpath.model.Elements;
import org.towpath.model.mooring.FloatingStructure;
import org.towpath.model.mooring.MooringLine;
import org.towpath.ui.session.Calculations;

/** Slow analyses in the background. Each test holds the job at its start for as long as it likes, so none is timed. */
class BackgroundRunsIT {
    private static final String ENVELOPE = "mooring.envelope";
    private static final String RUNNING = "Running slow analyses";

    @RegisterExtension
    final Desk desk = new Desk();

    private final Calculations calculations = desk.session.calculations();
    private final CompletableFuture<Boolean> reached = new CompletableFuture<>();
    private final CompletableFuture<Boolean> released = new CompletableFuture<>();
    private FloatingStructure pier;
    private Predicate<Task> envelope;

    @BeforeEach
    void startAndHold() {
        desk.openExample("verudela");
        pier = desk.find(FloatingStructure.class, "Pier A");
        envelope = envelopeOf(pier);
        desk.session.runSlow(task -> {
            if (Display.getCurrent() == null) {
                reached.complete(true);
                released.join();
            }
            return envelope.test(task);
        });
        Desk.await(reached::isDone);
    }

    @AfterEach
    void release() {
        released.complete(true);
    }

    @Test
    void resultsShowsTheRunAndThenItsResult() {
        assertTrue(Desk.shows(RUNNING));
        assertEquals(Optional.empty(), current());
        finish();
        assertFalse(Desk.shows(RUNNING));
        assertTrue(current().isPresent());
    }

    @Test
    void aResultWhoseInputsChangedMeanwhileArrivesStale() {
        Results before = desk.session.results();
        weakenAnAnchor();
        Desk.await(() -> !calculations.isBehind());
        assertFalse(before.all().equals(desk.session.results().all()), "the quick analyses go on");
        finish();
        assertEquals(Optional.empty(), current());
        assertTrue(waiting().stale().isPresent());
        desk.session.history().undo();
        Desk.settle();
        assertTrue(current().isPresent(), "it is right for the design that it was run on");
    }

    @Test
    void askingAgainAfterAnEditRunsOnTheDesignAsItIsThen() {
        weakenAnAnchor();
        desk.session.runSlow(envelope);
        assertEquals(1, jobs().size());
        finish();
        assertTrue(current().isPresent());
    }

    @Test
    void cancelStopsTheRunAndWhatWasToFollow() {
        Job job = jobs().get(0);
        desk.session.runSlow(envelope);
        Desk.press("Cancel");
        Desk.await(() -> !Desk.shows(RUNNING));
        finish();
        assertEquals(IStatus.CANCEL, job.getResult().getSeverity());
        assertEquals(Optional.empty(), waiting().stale());
    }

    @Test
    void openingAnotherProjectCancelsIt() {
        Job job = jobs().get(0);
        desk.openExample("verudela");
        assertFalse(Desk.shows(RUNNING));
        finish();
        assertEquals(IStatus.CANCEL, job.getResult().getSeverity());
        assertEquals(Optional.empty(), waiting().stale());
    }

    @Test
    void aReportWaitsForTheRunAndAddsWhatItLeftOut() {
        FloatingStructure other = desk.find(FloatingStructure.class, "Pier B");
        Predicate<Task> both = envelope.or(envelopeOf(other));
        AtomicBoolean overlapped = new AtomicBoolean();
        Display.getCurrent().timerExec(300, this::release);
        Results results = calculations
                .run(desk.session.project(), task -> {
                    overlapped.compareAndSet(false, Display.getCurrent() == null && !jobs().isEmpty());
                    return both.test(task);
                })
                .orElseThrow();
        assertFalse(overlapped.get());
        assertTrue(results.of(other, ENVELOPE).isPresent());
        finish();
        assertSame(current().orElseThrow(), results.of(pier, ENVELOPE).orElseThrow());
    }

    private static Predicate<Task> envelopeOf(FloatingStructure body) {
        String id = body.getId();
        return task ->
                ENVELOPE.equals(task.type().id()) && id.equals(task.subject().getId());
    }

    private static List<Job> jobs() {
        return List.of(Job.getJobManager().find(Calculations.class));
    }

    private void weakenAnAnchor() {
        MooringLine line = Elements.all(pier, MooringLine.class).get(0);
        assertTrue(desk.session.edit("Weaken", () -> line.getAnchor().setSpecifiedHolding(1)));
    }

    private void finish() {
        release();
        Desk.await(() -> jobs().isEmpty());
        Desk.settle();
    }

    private Optional<Result> current() {
        return desk.session.results().of(pier, ENVELOPE);
    }

    private LiveResults.Waiting waiting() {
        return calculations.state().waiting().stream()
                .filter(slow ->
                        ENVELOPE.equals(slow.type().id()) && slow.subject().is(pier))
                .findFirst()
                .orElseThrow();
    }
}
