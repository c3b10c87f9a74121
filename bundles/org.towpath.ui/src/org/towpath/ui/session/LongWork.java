package org.towpath.ui.session;

import java.lang.reflect.InvocationTargetException;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Function;
import java.util.stream.Stream;
import org.eclipse.core.runtime.SubMonitor;
import org.eclipse.jface.dialogs.ProgressMonitorDialog;
import org.eclipse.jface.operation.IRunnableWithProgress;
import org.eclipse.jface.operation.ModalContext;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Shell;
import org.towpath.analysis.Progress;
import org.towpath.ui.widgets.Dialogs;

/** Does work off the UI thread while the user waits. If it takes long, a dialog shows its progress and can cancel it. */
public final class LongWork {
    private static final int STEPS = 1000;
    private static final int QUIET_MILLIS = 600;

    private LongWork() {}

    /** What the work gives; nothing if it was cancelled. Its exceptions pass through. */
    public static <T> Optional<T> run(String title, Function<Progress, T> work) {
        AtomicReference<T> outcome = new AtomicReference<>();
        try {
            new LateDialog().runBlocking(monitor -> {
                SubMonitor steps = SubMonitor.convert(monitor, title + "…", STEPS);
                AtomicInteger shown = new AtomicInteger();
                outcome.set(work.apply(fraction -> {
                    if (monitor.isCanceled()) {
                        throw new CancellationException();
                    }
                    int reached = (int) (fraction * STEPS);
                    steps.worked(Math.max(0, reached - shown.getAndAccumulate(reached, Math::max)));
                }));
            });
        } catch (InvocationTargetException e) {
            if (!(e.getCause() instanceof CancellationException)) {
                throw e.getCause() instanceof RuntimeException fault ? fault : new IllegalStateException(e);
            }
        } catch (InterruptedException e) {
            return Optional.empty(); // how JFace reports a cancellation
        }
        return Optional.ofNullable(outcome.get());
    }

    /** Whether the user is waiting for work, while timers go on. */
    public static boolean isRunning() {
        return ModalContext.getModalLevel() > 0;
    }

    /** It opens only after a moment, so that short work does not flash. Until then the window in front takes no input. */
    private static final class LateDialog extends ProgressMonitorDialog {
        LateDialog() {
            super(Dialogs.shell());
            setOpenOnRun(false);
        }

        void runBlocking(IRunnableWithProgress work) throws InvocationTargetException, InterruptedException {
            Display display = Display.getCurrent();
            Control focused = display.getFocusControl();
            // Only that one: a window that is disabled behind a dialog forgets where its focus was.
            List<Shell> blocked = Stream.ofNullable(getParentShell())
                    .filter(Shell::getEnabled)
                    .toList();
            Runnable release = () ->
                    blocked.stream().filter(shell -> !shell.isDisposed()).forEach(shell -> shell.setEnabled(true));
            Runnable appear = () -> {
                release.run();
                open();
            };
            blocked.forEach(shell -> shell.setEnabled(false));
            display.timerExec(QUIET_MILLIS, appear);
            try {
                run(true, true, work);
            } finally {
                display.timerExec(-1, appear);
                release.run();
                if (focused != null && !focused.isDisposed()) {
                    focused.setFocus();
                }
            }
        }

        @Override
        protected void configureShell(Shell shell) {
            super.configureShell(shell);
            shell.setText("Towpath");
        }

        @Override
        protected Image getImage() {
            return null;
        }
    }
}
