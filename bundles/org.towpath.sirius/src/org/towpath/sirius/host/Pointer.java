package org.towpath.sirius.host;

import java.util.Optional;
import java.util.function.BiConsumer;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Event;
import org.eclipse.ui.IWorkbenchPage;
import org.towpath.model.geometry.Point;

/** Sirius does not tell a tool where the mouse is, so this watches the diagrams' canvases. Only for the UI thread. */
public final class Pointer {
    private static final String GEF = "org.eclipse.gef";

    /**
     * In the diagram's pixels, at any zoom.
     *
     * @param before where the button went down the time before
     */
    public record Stroke(Point before, Point press, Point release) {}

    private static Stroke last = new Stroke(Point.ORIGIN, Point.ORIGIN, Point.ORIGIN);
    private static boolean watching;
    private static boolean dispatching;

    private Pointer() {}

    /**
     * On any thread. Only the first call counts.
     *
     * @param onPress gets GEF's viewer and the diagram's pixel when a button goes down, before GEF does
     */
    public static void watch(BiConsumer<Object, Point> onPress) {
        UiThread.later(() -> {
            if (!watching) {
                watching = true;
                Display.getCurrent().addFilter(SWT.MouseDown, event -> note(event, onPress));
                Display.getCurrent().addFilter(SWT.MouseUp, event -> note(event, (viewer, at) -> {}));
            }
        });
    }

    /** Empty unless a mouse button's event on a canvas is being handled. */
    public static Optional<Stroke> stroke() {
        return dispatching && isOnCanvas() ? Optional.of(last) : Optional.empty();
    }

    /**
     * Automatic layout nudges even pinned shapes, and that must never reach the model. Mouse and key events on the canvas
     * pass through GEF's EditDomain, and layout does not. If this stops matching, shapes only spring back.
     */
    public static boolean isOnCanvas() {
        return StackWalker.getInstance()
                .walk(frames -> frames.anyMatch(frame -> (GEF + ".EditDomain").equals(frame.getClassName())));
    }

    private static void note(Event event, BiConsumer<Object, Point> listener) {
        if (!event.widget.getClass().getName().startsWith("org.eclipse.draw2d.")) {
            return;
        }
        UiThread.page()
                .map(IWorkbenchPage::getActiveEditor)
                .<Object>map(editor -> editor.getAdapter(Foreign.type(GEF, GEF + ".GraphicalViewer")))
                .filter(viewer -> Foreign.call(viewer, "getControl") == event.widget)
                .filter(viewer -> Foreign.call(viewer, "getContents") != null)
                .ifPresent(viewer -> {
                    Point at = inDiagram(Foreign.call(Foreign.call(viewer, "getContents"), "getContentPane"), event);
                    listener.accept(viewer, at);
                    last = event.type == SWT.MouseDown
                            ? new Stroke(last.press, at, at)
                            : new Stroke(last.before, last.press, at);
                    dispatching = true;
                    event.display.asyncExec(Pointer::forget);
                });
    }

    private static void forget() {
        dispatching = false;
    }

    private static Point inDiagram(Object pane, Event event) {
        Object point = Foreign.call(Foreign.call(pane, "getBounds"), "getLocation");
        Foreign.call(point, "setX", event.x);
        Foreign.call(point, "setY", event.y);
        Foreign.call(pane, "translateToRelative", point);
        return new Point((Integer) Foreign.call(point, "x"), (Integer) Foreign.call(point, "y"));
    }
}
