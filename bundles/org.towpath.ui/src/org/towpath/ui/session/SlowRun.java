package org.towpath.ui.session;

import java.util.concurrent.CancellationException;
import java.util.function.Predicate;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.Status;
import org.eclipse.core.runtime.SubMonitor;
import org.eclipse.core.runtime.jobs.Job;
import org.towpath.analysis.Progress;
import org.towpath.analysis.run.LiveResults;
import org.towpath.analysis.run.Snapshot;
import org.towpath.analysis.run.Task;

/**
 * Runs slow analyses on one state of the project. It shows nothing itself: each result goes into the cache with the
 * inputs that it had, and the next update judges whether those still hold.
 */
final class SlowRun extends Job {
    private static final int WHOLE = 100;
    private static final int WATCH_MILLIS = 50;

    private final LiveResults cache;
    private final Snapshot snapshot;
    private final Predicate<Task> wanted;
    private final Runnable advanced;
    private volatile int percent;

    /** @param advanced is called on the job's thread, at each further per cent */
    SlowRun(LiveResults cache, Snapshot snapshot, Predicate<Task> wanted, Runnable advanced) {
        super("Running slow analyses");
        this.cache = cache;
        this.snapshot = snapshot;
        this.wanted = wanted;
        this.advanced = advanced;
    }

    int percent() {
        return percent;
    }

    boolean covers(Task task) {
        return wanted.test(task);
    }

    /** Waits, off the UI thread, until it has ended. Cancelling the wait leaves it running. */
    void await(Progress progress) {
        try {
            while (!join(WATCH_MILLIS, null)) {
                progress.done((double) percent / WHOLE);
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw (CancellationException) new CancellationException().initCause(e);
        }
    }

    @Override
    public boolean belongsTo(Object family) {
        return family == Calculations.class;
    }

    @Override
    protected IStatus run(IProgressMonitor monitor) {
        SubMonitor steps = SubMonitor.convert(monitor, WHOLE);
        try {
            cache.update(snapshot, wanted, fraction -> {
                if (monitor.isCanceled()) {
                    throw new CancellationException();
                }
                int reached = (int) (fraction * WHOLE);
                if (reached > percent) {
                    steps.worked(reached - percent);
                    percent = reached;
                    advanced.run();
                }
            });
            return Status.OK_STATUS;
        } catch (CancellationException e) {
            return Status.CANCEL_STATUS;
        }
    }
}
