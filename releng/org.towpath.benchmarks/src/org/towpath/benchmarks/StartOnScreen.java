package org.towpath.benchmarks;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.stream.Stream;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.graphics.ImageData;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Shell;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.towpath.drawing.Colour;
import org.towpath.drawing.Grade;
import org.towpath.testing.Examples;
import org.towpath.ui.session.Diagrams;
import org.towpath.ui.tests.Desk;
import org.towpath.ui.widgets.Widgets;

/** Starts the built product on this display, and watches the screen as a user would. */
class StartOnScreen {
    private static final int STRIP_TOP = 300;
    private static final int STRIP_HEIGHT = 150;
    private static final double PATIENCE_SECONDS = 60;

    @Test
    void anExampleIsDrawnAndColoured(@TempDir Path home) throws IOException, InterruptedException {
        Shell own = Diagrams.page().getWorkbenchWindow().getShell();
        own.setVisible(false);
        try {
            double first = start(home);
            double later = Figures.median(start(home), start(home), start(home));
            Figures.atMost(
                    "The workbench starts and shows Verudela, calculated",
                    later,
                    5,
                    "s",
                    "its first start, " + Figures.text(first, "s"));
        } finally {
            own.setVisible(true);
        }
    }

    private static double start(Path home) throws IOException, InterruptedException {
        Desk.await(() -> !showsAFailedMooring());
        ProcessBuilder builder =
                new ProcessBuilder(Figures.product(), Examples.file("verudela").toString()).inheritIO();
        builder.environment().put("HOME", home.toString());
        long started = System.nanoTime();
        Process workbench = builder.start();
        try {
            while (!showsAFailedMooring()) {
                assertTrue(System.nanoTime() - started < PATIENCE_SECONDS * 1e9, "the example did not appear");
                Thread.sleep(100);
            }
            return (System.nanoTime() - started) / 1e9;
        } finally {
            workbench.destroy();
            workbench.waitFor();
        }
    }

    /** A strip across the middle of the window leaves out the legend, which is red before there are results. */
    private static boolean showsAFailedMooring() {
        Display display = Display.getCurrent();
        Image strip = new Image(display, display.getBounds().width, STRIP_HEIGHT);
        GC screen = new GC(display);
        screen.copyArea(strip, 0, STRIP_TOP);
        screen.dispose();
        ImageData data = strip.getImageData();
        strip.dispose();
        int[] pixels = new int[data.width * data.height];
        data.getPixels(0, 0, pixels.length, pixels, 0);
        return Stream.of(Colour.DECK, Grade.FAILED.colour())
                .map(colour -> data.palette.getPixel(Widgets.color(colour).getRGB()))
                .allMatch(wanted -> Arrays.stream(pixels).anyMatch(pixel -> pixel == wanted));
    }
}
