package org.towpath.ui.app;

import org.eclipse.core.runtime.Platform;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Menu;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.application.ActionBarAdvisor;
import org.eclipse.ui.application.IActionBarConfigurer;
import org.eclipse.ui.application.IWorkbenchWindowConfigurer;
import org.eclipse.ui.application.WorkbenchWindowAdvisor;
import org.towpath.ui.history.Safeguards;
import org.towpath.ui.session.Diagrams;
import org.towpath.ui.session.Session;
import org.towpath.ui.session.SessionListener;
import org.towpath.ui.session.StatusLine;
import org.towpath.ui.widgets.Debounce;

/** The one window: its size, title and status line. */
final class MainWindow extends WorkbenchWindowAdvisor {
    private final Session session;

    MainWindow(Session session, IWorkbenchWindowConfigurer configurer) {
        super(configurer);
        this.session = session;
    }

    @Override
    public ActionBarAdvisor createActionBarAdvisor(IActionBarConfigurer configurer) {
        return new Menus(session, configurer);
    }

    @Override
    public void preWindowOpen() {
        Rectangle screen = Display.getCurrent().getPrimaryMonitor().getClientArea();
        IWorkbenchWindowConfigurer window = getWindowConfigurer();
        window.setInitialSize(new Point(Math.min(1800, screen.width), Math.min(1100, screen.height)));
        window.setShowCoolBar(true);
        window.setShowStatusLine(true);
        window.setTitle("Towpath");
    }

    @Override
    public void postWindowOpen() {
        Shell shell = getWindowConfigurer().getWindow().getShell();
        StatusLine.attach(getWindowConfigurer().getActionBarConfigurer().getStatusLineManager(), session);
        Diagrams.followTabs(session);
        repaintWhatWasCovered(shell);
        session.listen(shell, new SessionListener() {
            @Override
            public void modelChanged() {
                fileChanged();
            }

            @Override
            public void fileChanged() {
                String title = (session.history().isDirty() ? "*" : "") + session.title()
                        + (session.history().isLocked()
                                ? " (" + (session.project().getRevision() + " read-only").strip() + ")"
                                : "")
                        + " - Towpath";
                if (!title.equals(shell.getText())) {
                    shell.setText(title);
                }
            }
        });
        Safeguards.start(session, shell);
        session.calculations().installed().rejections().forEach(session::say);
    }

    @Override
    public void postWindowClose() {
        session.calculations().cancel();
    }

    /** On a scaled X11 screen with no compositor, a menu or a dialog can leave its picture behind. */
    private static void repaintWhatWasCovered(Shell shell) {
        if (Platform.WS_GTK.equals(Platform.getWS()) && shell.getMonitor().getZoom() > 100) {
            Debounce repaint =
                    new Debounce(shell, () -> shell.redraw(0, 0, shell.getSize().x, shell.getSize().y, true));
            shell.addListener(SWT.Activate, event -> repaint.request());
            shell.getDisplay().addFilter(SWT.Hide, event -> {
                if (event.widget instanceof Menu && !shell.isDisposed()) {
                    repaint.request();
                }
            });
        }
    }
}
