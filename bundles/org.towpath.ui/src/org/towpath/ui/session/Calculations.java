package org.towpath.ui.session;

import java.util.Optional;
import java.util.OptionalInt;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.function.BooleanSupplier;
import java.util.function.Predicate;
import org.eclipse.core.runtime.ILog;
import org.eclipse.core.runtime.jobs.IJobChangeListener;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.swt.widgets.Display;
import org.towpath.analysis.Progress;
import org.towpath.analysis.run.FaultLog;
import org.towpath.analysis.run.InstalledAnalyses;
import org.towpath.analysis.run.LiveResults;
import org.towpath.analysis.run.Results;
import org.towpath.analysis.run.Snapshot;
import org.towpath.analysis.run.Task;
import org.towpath.model.core.Project;

/**
 * Follows the edits with results, off the UI thread. Of the edits that come while it works, only the last is
 * calculated. Slow analyses run only when asked for, one {@link SlowRun} at a time.
 */
public final class Calculations {
    /** Of a progress bar. What is left to run after a wait is not known beforehand. */
    private static final double SHARE_OF_WAITING = 0.8;

    private final InstalledAnalyses installed = InstalledAnalyses.read();
    private final Runnable announce;
    private final Runnable announceProgress;
    private final BooleanSupplier dragging;
    private final Runnable resumption = this::resume;

    private final ExecutorService worker = Executors.newSingleThreadExecutor(work -> {
        Thread thread = new Thread(work, "Towpath results");
        thread.setDaemon(true);
        return thread;
    });
    private LiveResults cache;
    private LiveResults.State state = LiveResults.State.NONE;
    private Project followed;
    private boolean edited;
    private boolean working;
    private long startedAt;
    private long restedAt;
    private SlowRun running;
    private Predicate<Task> queued;
    private int userWaits;

    Calculations(Runnable announce, Runnable announceProgress, BooleanSupplier dragging) {
        this.dragging = dragging;
        this.announce = announce;
        this.announceProgress = announceProgress;
        FaultLog.sendTo(ILog.of(Calculations.class)::error);
    }

    public InstalledAnalyses installed() {
        return installed;
    }

    public LiveResults.State state() {
        return state;
    }

    /** Whether the results are of an earlier state of the project. */
    public boolean isBehind() {
        return working || edited;
    }

    /**
     * Runs slow analyses as a job of the family {@code Calculations.class}, and returns at once. If some are running,
     * these follow, on the project as it is by then, and leave out whatever has become current.
     */
    public void runInBackground(Predicate<Task> wanted) {
        queued = queued == null ? wanted : queued.or(wanted);
        startQueued();
        announceProgress.run();
    }

    /** Stops the slow analyses in the background. Those that have finished keep their results. */
    public void cancel() {
        queued = null;
        if (running != null) {
            running.cancel();
            running = null;
        }
        announceProgress.run();
    }

    /** How far the slow analyses in the background are; empty if there are none. */
    public OptionalInt percentDone() {
        if (running != null) {
            return OptionalInt.of(running.percent());
        }
        return queued == null ? OptionalInt.empty() : OptionalInt.of(0);
    }

    /** Whether a slow task is among those in the background. */
    public boolean isUnderWay(Task task) {
        return running != null && running.covers(task) || queued != null && queued.test(task);
    }

    /**
     * Runs slow analyses while the user waits, with a progress dialog that can cancel them. What is running in the
     * background is waited for, not run a second time.
     *
     * @return every result of the project as it is now; none if the user cancelled
     */
    public Optional<Results> run(Project project, Predicate<Task> wanted) {
        Snapshot snapshot = Snapshot.of(project);
        LiveResults used = cache;
        Optional<SlowRun> ahead = Optional.ofNullable(running)
                .filter(run -> Task.all(installed.types(), project).stream()
                        .anyMatch(task -> !task.type().quick() && wanted.test(task) && run.covers(task)));
        userWaits++;
        try {
            return LongWork.run("Calculating", progress -> {
                double waited = ahead.isPresent() ? SHARE_OF_WAITING : 0;
                ahead.ifPresent(run -> run.await(fraction -> progress.done(fraction * waited)));
                return used.update(snapshot, wanted, fraction -> progress.done(waited + fraction * (1 - waited)))
                        .current()
                        .lacking(installed.rejections());
            });
        } finally {
            userWaits--;
            follow(followed);
        }
    }

    void forget() {
        cancel();
        cache = new LiveResults(installed.types());
        state = LiveResults.State.NONE;
    }

    /** While the worker is busy, not even a copy is made. */
    void follow(Project project) {
        followed = project;
        edited = true;
        resume();
    }

    /** In a drag the worker rests for as long as it has worked, so that a large design leaves the frames a core. */
    private void resume() {
        if (!working && edited) {
            long rest = dragging.getAsBoolean() ? restedAt - millis() : 0;
            if (rest > 0) {
                Display.getDefault().timerExec((int) rest, resumption);
            } else {
                start();
            }
        }
    }

    private static long millis() {
        return System.nanoTime() / 1_000_000;
    }

    private void start() {
        Snapshot snapshot = Snapshot.of(followed);
        LiveResults used = cache;
        edited = false;
        working = true;
        // A run is over for the user once an update has collected its results.
        SlowRun ended = running != null && running.getState() == Job.NONE ? running : null;
        startedAt = millis();
        Display display = Display.getDefault();
        CompletableFuture.supplyAsync(() -> used.update(snapshot, task -> false, Progress.NONE), worker)
                .whenComplete((found, fault) -> {
                    if (fault != null) {
                        ILog.of(Calculations.class).error("The results cannot be worked out", fault);
                    }
                    // Old results must never stand for a design that has changed.
                    post(display, () -> accept(used, ended, fault == null ? found : LiveResults.State.NONE));
                });
    }

    private void accept(LiveResults used, SlowRun ended, LiveResults.State found) {
        working = false;
        restedAt = 2 * millis() - startedAt;
        resume();
        if (ended != null && ended == running) {
            running = null;
            announceProgress.run();
        }
        if (used == cache) {
            state = found;
            announce.run();
        }
        startQueued();
    }

    /** Not on a design in mid-drag, and not while the same work may be going on elsewhere. */
    private void startQueued() {
        if (queued == null || running != null || userWaits > 0 || isBehind() || dragging.getAsBoolean()) {
            return;
        }
        Display display = Display.getDefault();
        SlowRun run = new SlowRun(cache, Snapshot.of(followed), queued, () -> post(display, announceProgress));
        run.addJobChangeListener(IJobChangeListener.onDone(event -> post(display, () -> follow(followed))));
        queued = null;
        running = run;
        run.schedule();
    }

    private static void post(Display display, Runnable work) {
        if (!display.isDisposed()) {
            display.asyncExec(work);
        }
    }
}
