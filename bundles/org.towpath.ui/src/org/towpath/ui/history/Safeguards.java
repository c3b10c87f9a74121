package org.towpath.ui.history;

import java.nio.file.Path;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Shell;
import org.towpath.drawing.Diagram;
import org.towpath.history.Recovery;
import org.towpath.model.BadInputException;
import org.towpath.model.Elements;
import org.towpath.model.Names;
import org.towpath.store.ProjectFile;
import org.towpath.store.compare.Overwrite;
import org.towpath.ui.session.Diagrams;
import org.towpath.ui.session.LongWork;
import org.towpath.ui.session.Session;
import org.towpath.ui.session.SessionListener;
import org.towpath.ui.widgets.Dialogs;

/** Every few seconds, keeps a copy of unsaved work and looks whether the file has changed on disk. */
public final class Safeguards implements SessionListener {
    private static final int PERIOD_MILLIS = 2500;

    private final Session session;
    private final Shell shell;
    private final DiskWatch watch;
    private final Recovery recovery = Recovery.own(folder());
    private final ExecutorService writer = Executors.newSingleThreadExecutor();
    private boolean behind;

    private Safeguards(Session session, Shell shell) {
        this.session = session;
        watch = new DiskWatch(session);
        this.shell = shell;
    }

    public static Path folder() {
        return Path.of(System.getProperty("user.home"), ".towpath", "recovery");
    }

    public static void start(Session session, Shell shell) {
        Safeguards guards = new Safeguards(session, shell);
        session.listen(shell, guards);
        shell.addListener(SWT.Dispose, event -> guards.stop());
        guards.tick();
    }

    /** Offers what crashed workbenches left, until one is taken. Returns whether one was. */
    public static boolean offerRecovery(Session session) {
        AtomicBoolean taken = new AtomicBoolean();
        for (Recovery left : Recovery.abandoned(folder())) {
            if (!taken.get()) {
                Dialogs.explaining("Unsaved work cannot be recovered", () -> taken.set(offer(session, left)));
            }
        }
        return taken.get();
    }

    @Override
    public void modelChanged() {
        behind = true;
    }

    @Override
    public void fileChanged() {
        behind = true;
    }

    private static boolean offer(Session session, Recovery left) {
        Recovery.Work work = left.read();
        String name = work.file().map(Path::toString).orElseGet(() -> Names.of(work.project()));
        int answer = Dialogs.ask(
                "Unsaved work",
                "Towpath ended with unsaved changes to " + name + ".",
                "&Recover",
                "&Discard",
                "&Later");
        if (answer == 0) {
            // Starting from what the file held then lets any later change on disk be merged.
            new ProjectFiles(session)
                    .show(
                            work.file().isPresent() ? ProjectFile.read(work.base(), name) : Elements.newProject(""),
                            work.file(),
                            work.base());
            session.edit("Recover", () -> Overwrite.apply(session.project(), work.project()));
            Diagram.under(session.project()).stream().findFirst().ifPresent(Diagrams::open);
            Recovery.own(folder()).keep(work);
        }
        if (answer == 0 || answer == 1) {
            left.discard();
        }
        return answer == 0;
    }

    private void tick() {
        if (shell.isDisposed()) {
            return;
        }
        try {
            if (!session.history().isPreviewing()) {
                keep();
                // Another window means that the user is in the middle of something.
                if (!LongWork.isRunning() && Stream.of(shell.getShells()).noneMatch(Shell::isVisible)) {
                    watch.poll();
                }
            }
        } finally {
            Display.getCurrent().timerExec(PERIOD_MILLIS, this::tick);
        }
    }

    private void keep() {
        if (behind && session.history().isDirty()) {
            Recovery.Work work = new Recovery.Work(EcoreUtil.copy(session.project()), session.file(), session.onDisk());
            Display display = shell.getDisplay();
            writer.execute(() -> {
                try {
                    recovery.keep(work);
                } catch (BadInputException e) {
                    display.asyncExec(() -> session.say("No recovery copy is being kept: " + e.getMessage()));
                }
            });
        } else if (behind) {
            writer.execute(recovery::discard);
        }
        behind = false;
    }

    /** The window has closed in good order, so unsaved work was given up on purpose. */
    private void stop() {
        CompletableFuture.runAsync(recovery::discard, writer).join();
        writer.shutdown();
    }
}
