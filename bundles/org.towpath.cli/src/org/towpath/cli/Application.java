package org.towpath.cli;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import org.eclipse.equinox.app.IApplication;
import org.eclipse.equinox.app.IApplicationContext;
import org.osgi.framework.FrameworkUtil;
import org.towpath.analysis.run.CalculatorFolder;

/** Starts the command line inside Equinox. */
public final class Application implements IApplication {
    private static final int FILE_TYPE = 0xf000;
    private static final int PIPE = 0x1000;

    @Override
    public Object start(IApplicationContext context) {

        // Standard output holds the result alone, whatever a calculator prints.
        System.setOut(System.err);
        CalculatorFolder.load(FrameworkUtil.getBundle(IApplication.class).getBundleContext());
        return Towpath.execute(
                Invocation.arguments(context),
                writer(FileDescriptor.out),
                writer(FileDescriptor.err),
                Application::isPiped);
    }

    @Override
    public void stop() {
        // Every command ends by itself.
    }

    /** False where the system does not tell, as on Windows. */
    private static boolean isPiped() {
        try {
            return ((Integer) Files.getAttribute(Path.of("/dev/stdout"), "unix:mode") & FILE_TYPE) == PIPE;
        } catch (IOException | UnsupportedOperationException e) {
            return false;
        }
    }

    /** UTF-8 whatever the locale, so that units and names survive a pipe. */
    private static PrintWriter writer(FileDescriptor stream) {
        return new PrintWriter(new FileOutputStream(stream), false, StandardCharsets.UTF_8);
    }
}
