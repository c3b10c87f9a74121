package org.towpath.sirius.host;

import java.util.Optional;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.PlatformUI;

/** The way back from a background thread, and out of an open transaction. */
public final class UiThread {
    private UiThread() {}

    /** Does nothing if there is no workbench. */
    public static void later(Runnable work) {
        if (PlatformUI.isWorkbenchRunning()
                && !PlatformUI.getWorkbench().getDisplay().isDisposed()) {
            PlatformUI.getWorkbench().getDisplay().asyncExec(work);
        }
    }

    /** Only on the UI thread. */
    public static Optional<IWorkbenchPage> page() {
        return Optional.ofNullable(PlatformUI.getWorkbench().getActiveWorkbenchWindow())
                .map(IWorkbenchWindow::getActivePage);
    }
}
