package org.towpath.benchmarks;

import java.util.List;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.BooleanSupplier;
import java.util.stream.IntStream;
import org.eclipse.draw2d.SWTGraphics;
import org.eclipse.gef.GraphicalEditPart;
import org.eclipse.gef.GraphicalViewer;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Listener;
import org.towpath.model.geometry.Point;
import org.towpath.model.mooring.MooringLine;
import org.towpath.mooring.edit.Layouts;
import org.towpath.ui.session.Diagrams;
import org.towpath.ui.session.Session;
import org.towpath.ui.tests.Desk;

/** Times what the diagram in front does. */
final class Screen {
    private Screen() {}

    /** Draws the figures into an image, since a window paints only when its desktop lets it. */
    static Object paint() {
        GraphicalViewer viewer = viewer();
        org.eclipse.swt.graphics.Point size = viewer.getControl().getSize();
        Image image = new Image(viewer.getControl().getDisplay(), size.x, size.y);
        GC gc = new GC(image);
        SWTGraphics graphics = new SWTGraphics(gc);
        ((GraphicalEditPart) viewer.getRootEditPart()).getFigure().paint(graphics);
        graphics.dispose();
        gc.dispose();
        image.dispose();
        return size;
    }

    /** From an edit until the window has painted its results, in ms. */
    static double[] recolourings(MooringLine line, int edits) {
        Session session = Desk.session();
        session.select(List.of(line));
        return IntStream.range(0, edits)
                .mapToDouble(edit -> {
                    Desk.settle();
                    return untilPainted(
                            () -> session.edit(
                                    "Benchmark", () -> line.getAnchor().setSpecifiedHolding(edit % 2 == 0 ? 20 : 300)),
                            () -> !session.calculations().isBehind());
                })
                .toArray();
    }

    /** Each step of a drag without pause, until the window has painted it and is idle again, in ms. */
    static double[] dragFrames(MooringLine line, int frames) {
        Session session = Desk.session();
        double[] times = IntStream.rangeClosed(1, frames)
                .mapToDouble(frame -> 1000
                        * Figures.once(() -> untilPainted(
                                () -> session.preview(
                                        () -> Layouts.move(List.of(line), new Point(-0.05 * frame, 0), 0)),
                                () -> true)))
                .toArray();
        session.history().cancelPreview();
        return times;
    }

    /** The ms from a change to the end of the first paint that finds a condition met. */
    private static double untilPainted(Runnable change, BooleanSupplier condition) {
        Control canvas = viewer().getControl();
        AtomicLong painted = new AtomicLong();
        Listener watch = event -> painted.compareAndSet(0, condition.getAsBoolean() ? System.nanoTime() : 0);
        canvas.addListener(SWT.Paint, watch);
        long start = System.nanoTime();
        change.run();
        Desk.await(() -> painted.get() != 0);
        canvas.removeListener(SWT.Paint, watch);
        return (painted.get() - start) / 1e6;
    }

    private static GraphicalViewer viewer() {
        return Diagrams.page().getActiveEditor().getAdapter(GraphicalViewer.class);
    }

    /** Paints what is waiting to be painted. */
    static Object flush() {
        GraphicalViewer viewer = viewer();
        viewer.flush();
        viewer.getControl().update();
        return viewer;
    }

    static String repaint() {
        return "a whole repaint, " + Figures.text(1000 * Figures.seconds(9, Screen::paint), "ms");
    }
}
