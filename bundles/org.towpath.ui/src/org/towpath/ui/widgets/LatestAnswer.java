package org.towpath.ui.widgets;

import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.eclipse.core.runtime.ICoreRunnable;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Widget;

/** Works something out off the UI thread, and shows it unless it has been asked for again since. */
public final class LatestAnswer<T> {
    private final AtomicReference<Supplier<T>> wanted = new AtomicReference<>();
    private final Job job;

    public LatestAnswer(Widget owner, Consumer<T> show) {
        Display display = owner.getDisplay();
        job = Job.createSystem("Filling a view", (ICoreRunnable) monitor -> {
            Supplier<T> work = wanted.get();
            T found = work.get();
            if (!display.isDisposed()) {
                display.asyncExec(() -> {
                    if (wanted.get() == work && !owner.isDisposed()) {
                        show.accept(found);
                    }
                });
            }
        });
    }

    public void request(Supplier<T> work) {
        wanted.set(work);
        job.schedule();
    }

    /** Waits, on another thread, until nothing is left to work out. Returns false if that is interrupted. */
    public boolean await() {
        try {
            while (job.getState() != Job.NONE) {
                job.join();
            }
            return true;
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            return false;
        }
    }
}
