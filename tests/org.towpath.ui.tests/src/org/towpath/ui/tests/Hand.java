package org.towpath.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Map;
import org.eclipse.gef.GraphicalEditPart;
import org.eclipse.gef.GraphicalViewer;
import org.eclipse.gef.palette.ToolEntry;
import org.eclipse.gef.ui.palette.PaletteViewer;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Event;
import org.towpath.diagram.editor.DiagramEditor;
import org.towpath.diagram.editor.DiagramStage;
import org.towpath.model.geometry.Point;
import org.towpath.model.geometry.Segment;
import org.towpath.ui.session.Diagrams;

/** Works the diagram in front through SWT events, as a mouse and a keyboard do, and counts its gestures. */
public final class Hand {
    private final DiagramEditor editor = (DiagramEditor) Diagrams.page().getActiveEditor();
    private final GraphicalViewer viewer = editor.getAdapter(GraphicalViewer.class);
    private int gestures;

    public DiagramStage stage() {
        return editor.stage();
    }

    public int gestures() {
        return gestures;
    }

    /** Clicks a tool in the palette. */
    public Hand pick(String label) {
        PaletteViewer palette = viewer.getEditDomain().getPaletteViewer();
        Map<?, ?> parts = palette.getEditPartRegistry();
        GraphicalEditPart part = (GraphicalEditPart) parts.get(parts.keySet().stream()
                .filter(key -> key instanceof ToolEntry entry && label.equals(entry.getLabel()))
                .findFirst()
                .orElseThrow());
        palette.reveal(part);
        palette.flush();
        org.eclipse.draw2d.geometry.Point centre = part.getFigure().getBounds().getCenter();
        part.getFigure().translateToAbsolute(centre);
        clickAt(palette.getControl(), new Point(centre.x, centre.y));
        assertEquals(label, palette.getActiveTool().getLabel());
        return this;
    }

    public void click(double x, double y) {
        clickAt(viewer.getControl(), pixel(x, y));
    }

    public void doubleClick(double x, double y) {
        Point at = pixel(x, y);
        clickAt(viewer.getControl(), at);
        mouse(viewer.getControl(), SWT.MouseDown, at, 0);
        mouse(viewer.getControl(), SWT.MouseDoubleClick, at, 0);
        mouse(viewer.getControl(), SWT.MouseUp, at, SWT.BUTTON1);
        Desk.settle();
    }

    public void drag(double fromX, double fromY, double toX, double toY) {
        dragPixels(pixel(fromX, fromY), pixel(toX, toY));
    }

    public void dragPixels(Point from, Point to) {
        hold(from, to);
        mouse(viewer.getControl(), SWT.MouseUp, to, SWT.BUTTON1);
        Desk.settle();
    }

    /** Drags without letting go. */
    public void hold(Point from, Point to) {
        gestures++;
        mouse(viewer.getControl(), SWT.MouseMove, from, 0);
        mouse(viewer.getControl(), SWT.MouseDown, from, 0);
        for (int step = 1; step <= 4; step++) {
            mouse(viewer.getControl(), SWT.MouseMove, new Segment(from, to).at(step / 4.0), SWT.BUTTON1);
        }
        Desk.settle();
    }

    public void letGo(Point at) {
        mouse(viewer.getControl(), SWT.MouseUp, at, SWT.BUTTON1);
        Desk.settle();
    }

    public void key(int code) {
        gestures++;
        Event event = new Event();
        event.keyCode = code;
        event.character = code < 128 ? (char) code : 0;
        viewer.getControl().notifyListeners(SWT.KeyDown, event);
        Desk.settle();
    }

    public void wheel(Point pixel, int notches) {
        for (int notch = 0; notch < Math.abs(notches); notch++) {
            Event event = event(pixel);
            event.count = 3 * Integer.signum(notches);
            viewer.getControl().notifyListeners(SWT.MouseVerticalWheel, event);
        }
        Desk.settle();
    }

    public void press(String button) {
        gestures++;
        Desk.press(button);
        Desk.settle();
        Desk.settle();
    }

    public Point pixel(double x, double y) {
        return stage().view().toPixel(new Point(x, y));
    }

    /** Where the selected element's handle with this label is. */
    public Point grip(String label) {
        return stage().toolkit().grips(stage().session().selection().get(0)).stream()
                .filter(grip -> label.equals(grip.label()))
                .findFirst()
                .orElseThrow()
                .spot()
                .pixel(stage().view());
    }

    private void clickAt(Control control, Point at) {
        gestures++;
        mouse(control, SWT.MouseMove, at, 0);
        mouse(control, SWT.MouseDown, at, 0);
        mouse(control, SWT.MouseUp, at, SWT.BUTTON1);
        Desk.settle();
    }

    private static void mouse(Control control, int type, Point at, int held) {
        Event event = event(at);
        event.button = type == SWT.MouseMove ? 0 : 1;
        event.stateMask = held;
        control.notifyListeners(type, event);
    }

    private static Event event(Point at) {
        Event event = new Event();
        event.x = (int) Math.round(at.x());
        event.y = (int) Math.round(at.y());
        return event;
    }
}
