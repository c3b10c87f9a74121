package org.towpath.sirius.results;

import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.Executor;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Predicate;
import org.eclipse.core.runtime.Platform;
import org.eclipse.emf.common.notify.Notification;
import org.eclipse.emf.ecore.util.EContentAdapter;
import org.towpath.analysis.Progress;
import org.towpath.analysis.run.InstalledAnalyses;
import org.towpath.analysis.run.LiveResults;
import org.towpath.analysis.run.Results;
import org.towpath.analysis.run.Snapshot;
import org.towpath.analysis.run.Task;
import org.towpath.model.Elements;
import org.towpath.model.core.Element;
import org.towpath.model.core.Project;
import org.towpath.sirius.host.Transactions;

/** Follows a project's edits with results, off the UI thread. Of the edits that come while it works, only the last is calculated. */
public final class Calculations extends EContentAdapter {
    private static final ExecutorService WORKER = Executors.newSingleThreadExecutor(work -> {
        Thread thread = new Thread(work, "Towpath results");
        thread.setDaemon(true);
        return thread;
    });
    private static final List<Consumer<Project>> LISTENERS = new CopyOnWriteArrayList<>();

    private final Project project;
    private final Executor editing;
    private final CompletableFuture<LiveResults> live = CompletableFuture.supplyAsync(
            () -> new LiveResults(InstalledAnalyses.read().types()), WORKER);
    private LiveResults.State state = LiveResults.State.NONE;
    private long edits;
    private long calculated = -1;
    private boolean working;

    private Calculations(Project project, Executor editing) {
        this.project = project;
        this.editing = editing;
    }

    /** Those of an element's project. The first call starts them. */
    public static Calculations of(Element element) {
        Project project = Elements.project(element);
        return of(project, work -> Transactions.whenIdle(project, work));
    }

    /** @param editing runs work later, on the thread that edits the project and between two edits */
    public static synchronized Calculations of(Project project, Executor editing) {
        return project.eAdapters().stream()
                .filter(Calculations.class::isInstance)
                .map(Calculations.class::cast)
                .findFirst()
                .orElseGet(() -> {
                    Calculations added = new Calculations(project, editing);
                    project.eAdapters().add(added);
                    added.resume();
                    return added;
                });
    }

    /** The listener is told on the editing thread when a project's results fall behind, and when new ones arrive. */
    public static void addListener(Consumer<Project> listener) {
        LISTENERS.add(listener);
    }

    public static void removeListener(Consumer<Project> listener) {
        LISTENERS.remove(listener);
    }

    /** The latest results, at once. */
    public synchronized LiveResults.State state() {
        return state;
    }

    /** Whether the results are of an earlier state of the project, or there are none yet. */
    public synchronized boolean isBehind() {
        return calculated != edits;
    }

    /** Whether the project is as it was loaded, and its first results are still to come. */
    public synchronized boolean isStarting() {
        return calculated < 0 && edits == 0;
    }

    /** Equal for as long as the project and its results stay the same. */
    public synchronized Object stamp() {
        return List.of(edits, state.current());
    }

    /** The results of the project as it is now, waiting for them if need be. */
    public LiveResults.State awaited() {
        if (isBehind()) {
            long version = edits();
            accept(version, quick().join());
            editing.execute(this::announce);
        }
        return state();
    }

    /** Copies the project now. The work that is returned runs the wanted slow analyses too, on any thread. */
    public Function<Progress, Results> prepare(Predicate<Task> wanted) {
        Snapshot snapshot = Snapshot.of(project);
        return progress -> {
            try {
                return live.join().update(snapshot, wanted, progress).current();
            } finally {
                outdate();
            }
        };
    }

    @Override
    public void notifyChanged(Notification change) {
        super.notifyChanged(change);
        if (!change.isTouch()) {
            outdate();
        }
    }

    private synchronized void outdate() {
        edits++;
        resume();
    }

    private synchronized long edits() {
        return edits;
    }

    private synchronized void resume() {
        if (!working && isBehind()) {
            working = true;
            editing.execute(this::start);
        }
    }

    private void start() {
        long version = edits();
        quick().thenAccept(found -> editing.execute(() -> finish(version, found)));
        announce();
    }

    private CompletableFuture<LiveResults.State> quick() {
        Snapshot snapshot = Snapshot.of(project);
        return live.thenApplyAsync(results -> results.update(snapshot, task -> false, Progress.NONE), WORKER)
                .exceptionally(fault -> {
                    Platform.getLog(Calculations.class).error("The results cannot be worked out", fault);
                    // Old results must never stand for a design that has changed.
                    return LiveResults.State.NONE;
                });
    }

    private void finish(long version, LiveResults.State found) {
        synchronized (this) {
            accept(version, found);
            working = false;
            resume();
        }
        announce();
    }

    private synchronized void accept(long version, LiveResults.State found) {
        if (version >= calculated) {
            calculated = version;
            state = found;
        }
    }

    private void announce() {
        LISTENERS.forEach(listener -> listener.accept(project));
    }
}
