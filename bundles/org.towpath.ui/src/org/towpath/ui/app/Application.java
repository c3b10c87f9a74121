package org.towpath.ui.app;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Optional;
import org.eclipse.core.runtime.FileLocator;
import org.eclipse.core.runtime.ILog;
import org.eclipse.core.runtime.Platform;
import org.eclipse.equinox.app.IApplication;
import org.eclipse.equinox.app.IApplicationContext;
import org.eclipse.swt.SWTError;
import org.eclipse.swt.widgets.Display;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.application.IWorkbenchConfigurer;
import org.eclipse.ui.application.IWorkbenchWindowConfigurer;
import org.eclipse.ui.application.WorkbenchAdvisor;
import org.eclipse.ui.application.WorkbenchWindowAdvisor;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleException;
import org.osgi.framework.FrameworkUtil;
import org.towpath.analysis.run.CalculatorFolder;
import org.towpath.ui.history.ChangesView;
import org.towpath.ui.history.ProjectFiles;
import org.towpath.ui.history.Safeguards;
import org.towpath.ui.session.Diagrams;
import org.towpath.ui.session.Session;
import org.towpath.ui.start.StartPage;

/** Starts the workbench, or says plainly why it cannot start. */
public final class Application implements IApplication {
    private static final int BAD_INPUT = 2;

    @Override
    public Object start(IApplicationContext context) throws BundleException {
        // First, since the head start reads the extension points.
        CalculatorFolder.load(FrameworkUtil.getBundle(IApplication.class).getBundleContext());
        HeadStart headStart = new HeadStart(file());
        // The workbench needs declarative services. The command line does not, and starts sooner without them.
        Platform.getBundle("org.apache.felix.scr").start(Bundle.START_TRANSIENT);
        if (Platform.WS_GTK.equals(Platform.getWS())) {
            makeControlsCompact();
        }
        Display display;
        try {
            display = PlatformUI.createDisplay();
        } catch (LinkageError e) {
            return refuse("the workbench needs GTK 3, which cannot be loaded; on Debian, install libgtk-3-0");
        } catch (SWTError e) {
            return refuse("the workbench needs a display, and the one named in DISPLAY cannot be opened");
        }
        headStart.awaitModel();
        try {
            PlatformUI.createAndRunWorkbench(display, new Advisor());
            return EXIT_OK;
        } finally {
            display.dispose();
        }
    }

    @Override
    public void stop() {
        if (PlatformUI.isWorkbenchRunning()) {
            PlatformUI.getWorkbench().getDisplay().syncExec(PlatformUI.getWorkbench()::close);
        }
    }

    private static Optional<Path> file() {
        return Optional.of(System.getProperty("towpath.open", ""))
                .filter(name -> !name.isEmpty())
                .map(Path::of);
    }

    private static void makeControlsCompact() {
        try {
            System.setProperty(
                    "org.eclipse.swt.internal.gtk.cssFile",
                    FileLocator.toFileURL(Application.class.getResource("/compact.css"))
                            .getPath());
        } catch (IOException e) {
            ILog.of(Application.class).warn("The controls keep the desktop's sizes", e);
        }
    }

    private static int refuse(String message) {
        System.err.println("towpath: " + message);

        return BAD_INPUT;
    }

    private static final class Advisor extends WorkbenchAdvisor {
        private Session session;

        @Override
        public void initialize(IWorkbenchConfigurer configurer) {
            session = configurer.getWorkbench().getService(Session.class);
        }

        @Override
        public String getInitialWindowPerspectiveId() {
            return Perspective.ID;
        }

        @Override
        public WorkbenchWindowAdvisor createWorkbenchWindowAdvisor(IWorkbenchWindowConfigurer configurer) {
            return new MainWindow(session, configurer);
        }

        @Override
        public void postStartup() {
            ChangesView.close();
            if (!Safeguards.offerRecovery(session)) {
                file().ifPresent(new ProjectFiles(session)::open);
            }
            if (Diagrams.page().getActiveEditor() == null) {
                StartPage.open();
            }
        }

        @Override
        public boolean preShutdown() {
            return new ProjectFiles(session).mayClose();
        }
    }
}
