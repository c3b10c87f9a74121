package org.towpath.ui.session;

import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.function.BooleanSupplier;
import java.util.function.Predicate;
import org.eclipse.core.runtime.ILog;
import org.eclipse.swt.widgets.Display;
import org.towpath.analysis.Progress;
import org.towpath.analysis.run.FaultLog;
import org.towpath.analysis.run.InstalledAnalyses;
import org.towpath.analysis.run.LiveResults;
import org.towpath.analysis.run.Results;
import org.towpath.analysis.run.Snapshot;
import org.towpath.analysis.run.Task;
import org.towpath.model.core.Project;

/** Follows the edits with results, off the UI thread. Of the edits that come while it works, only the last is calculated. */
public final class Calculations {

    private final InstalledAnalyses installed = InstalledAnalyses.read();
    private final Runnable announce;
    private final BooleanSupplier dragging;
    private final Runnable resumption = this::resume;

    private final ExecutorService worker = Executors.newSingleThreadExecutor(work -> {
        Thread thread = new Thread(work, "Towpath results");
        thread.setDaemon(true);
        return thread;
    });
    private LiveResults cache;
    private LiveResults.State state = LiveResults.State.NONE;
    private Project waiting;
    private boolean working;
    private long startedAt;
    private long restedAt;

    Calculations(Runnable announce, BooleanSupplier dragging) {
        this.dragging = dragging;
        this.announce = announce;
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
        return working || waiting != null;
    }

    /**
     * Runs slow analyses too, with a progress dialog that can cancel them.
     *
     * @return every result of the project as it is now; none if the user cancelled
     */
    public Optional<Results> run(Project project, Predicate<Task> wanted) {
        Snapshot snapshot = Snapshot.of(project);
        LiveResults used = cache;
        Optional<Results> results = LongWork.run(
                "Calculating",
                progress -> used.update(snapshot, wanted, progress).current().lacking(installed.rejections()));
        follow(project);
        return results;
    }

    void forget() {
        cache = new LiveResults(installed.types());
        state = LiveResults.State.NONE;
    }

    /** While the worker is busy, not even a copy is made. */
    void follow(Project project) {
        waiting = project;
        resume();
    }

    /** In a drag the worker rests for as long as it has worked, so that a large design leaves the frames a core. */
    private void resume() {
        if (!working && waiting != null) {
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
        Snapshot snapshot = Snapshot.of(waiting);
        LiveResults used = cache;
        waiting = null;
        working = true;
        startedAt = millis();
        Display display = Display.getDefault();
        CompletableFuture.supplyAsync(() -> used.update(snapshot, task -> false, Progress.NONE), worker)
                .whenComplete((found, fault) -> {
                    if (fault != null) {
                        ILog.of(Calculations.class).error("The results cannot be worked out", fault);
                    }
                    if (!display.isDisposed()) {
                        // Old results must never stand for a design that has changed.
                        display.asyncExec(() -> accept(used, fault == null ? found : LiveResults.State.NONE));
                    }
                });
    }

    private void accept(LiveResults used, LiveResults.State found) {
        working = false;
        restedAt = 2 * millis() - startedAt;
        resume();
        if (used == cache) {
            state = found;
            announce.run();
        }
    }
}
