package org.towpath.diagram.editor;

import java.util.List;
import java.util.Optional;
import org.eclipse.gef.GraphicalViewer;
import org.eclipse.jface.action.IMenuManager;
import org.eclipse.jface.action.Separator;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Event;
import org.towpath.diagram.Gesture;
import org.towpath.diagram.Operation;
import org.towpath.drawing.Item;
import org.towpath.drawing.View;
import org.towpath.drawing.paint.Painter;
import org.towpath.model.core.Element;
import org.towpath.model.edit.Placing;
import org.towpath.model.geometry.Bounds;
import org.towpath.model.geometry.Point;
import org.towpath.ui.edit.EditTarget;
import org.towpath.ui.edit.Edits;
import org.towpath.ui.session.ContextMenu;
import org.towpath.ui.session.PartSelection;
import org.towpath.ui.widgets.Widgets;

/** What works on the canvas with any tool: the wheel, the middle button, keys, the context menu, pasting and dropping. */
final class CanvasInput implements EditTarget {
    private static final double ZOOM_PER_NOTCH = 1.25;
    private static final double PAN_PIXELS = 60;

    private final DiagramStage stage;
    private final GraphicalViewer viewer;
    private final Control canvas;
    private Point pointer;
    private boolean putToolDown;

    private CanvasInput(DiagramStage stage, GraphicalViewer viewer) {
        this.stage = stage;
        this.viewer = viewer;
        this.canvas = viewer.getControl();
    }

    static void attach(DiagramStage stage, GraphicalViewer viewer, PartSelection selection) {
        CanvasInput input = new CanvasInput(stage, viewer);
        Control canvas = input.canvas;
        canvas.setData(KEY, input);
        canvas.addListener(
                SWT.Resize, event -> stage.resize(Math.max(1, canvas.getSize().x), Math.max(1, canvas.getSize().y)));
        canvas.addListener(SWT.MouseVerticalWheel, event -> {
            stage.zoom(Math.pow(ZOOM_PER_NOTCH, Integer.signum(event.count)), new Point(event.x, event.y));
            event.doit = false;
        });
        canvas.addListener(SWT.MouseMove, input::moved);
        canvas.addListener(SWT.KeyDown, input::pressed);
        canvas.addListener(SWT.MenuDetect, event -> {
            event.doit = !input.putToolDown;
            input.putToolDown = false;
        });
        selection.addMenu(canvas, ContextMenu.DIAGRAM, input::fillMenu);
        viewer.addDropTargetListener(
                (org.eclipse.jface.util.TransferDropTargetListener) new PaletteDrop(stage, viewer));
    }

    @Override
    public void selectAll() {
        stage.session()
                .select(stage.elements().stream()
                        .filter(element ->
                                !stage.item(element).orElseThrow().extent().isEmpty())
                        .toList());
    }

    @Override
    public Optional<Element> subject() {
        return Optional.of(stage.subject());
    }

    @Override
    public boolean place(List<Element> pasted) {
        if (pointer != null) {
            Placing.at(pasted, stage.view().toMetres(pointer));
        }
        return pointer != null;
    }

    private void moved(Event event) {
        Point now = new Point(event.x, event.y);
        if (pointer != null && (event.stateMask & SWT.BUTTON2) != 0) {
            stage.pan(now.x() - pointer.x(), now.y() - pointer.y());
        }
        pointer = now;
        // A right click that puts a tool down opens no menu.
        putToolDown = viewer.getEditDomain().getActiveTool() instanceof MakerTool;
    }

    private void pressed(Event event) {
        if (stage.session().history().isPreviewing() || (event.stateMask & SWT.MOD1) != 0) {
            return;
        }
        switch (event.keyCode) {
            case SWT.DEL, SWT.BS -> delete();
            case SWT.ARROW_LEFT -> nudge(-1, 0, event);
            case SWT.ARROW_RIGHT -> nudge(1, 0, event);
            case SWT.ARROW_UP -> nudge(0, 1, event);
            case SWT.ARROW_DOWN -> nudge(0, -1, event);
            default -> typed(event.character);
        }
    }

    private void typed(char key) {
        if (key == 'n' || key == 'N') {
            selectNext(key == 'n' ? 1 : -1);
        } else if (key == 'f' || key == 'F') {
            stage.fit();
        } else if (key == '+' || key == '=' || key == '-') {
            stage.zoom(
                    key == '-' ? 1 / ZOOM_PER_NOTCH : ZOOM_PER_NOTCH,
                    stage.view().frame().centre());
        }
    }

    private void selectNext(int step) {
        List<Element> all = stage.elements();
        if (!all.isEmpty()) {
            int at = stage.selection().isEmpty()
                    ? Math.min(0, -step)
                    : all.indexOf(stage.standIns(stage.selection().get(0)).get(0));
            stage.session().reveal(all.get(Math.floorMod(at + step, all.size())));
        }
    }

    /** A click on the paper selects the whole design, which a stray Delete must not take. */
    private void delete() {
        if (!stage.selection().isEmpty()) {
            new Edits(stage.session()).delete();
        }
    }

    private void nudge(int right, int up, Event event) {
        List<Element> selection = stage.selection();
        if (selection.isEmpty()) {
            stage.pan(-right * PAN_PIXELS, up * PAN_PIXELS);
            return;
        }
        View view = stage.view();
        Point from = stage.item(stage.standIns(selection.get(0)).get(0))
                .map(Item::extent)
                .filter(extent -> !extent.isEmpty())
                .map(Bounds::centre)
                .orElse(view.centre());
        Point to = from.plus(right * Painter.gridStep(view.scaleX()) / 2, up * Painter.gridStep(view.scaleY()) / 2);
        stage.session()
                .edit(
                        "Move",
                        () -> stage.toolkit()
                                .move(
                                        selection,
                                        new Gesture(
                                                List.of(from, to),
                                                to,
                                                view.centre(),
                                                0,
                                                (event.stateMask & SWT.SHIFT) != 0)));
    }

    private void fillMenu(IMenuManager menu) {
        for (Operation operation : stage.toolkit()
                .operations(stage.selection(), Optional.ofNullable(pointer).map(stage.view()::toMetres))) {
            menu.add(Widgets.action(Widgets.literal(operation.label()) + "@", () -> EditorBar.run(stage, operation)));
        }
        Arrange.fill(menu, stage);
        new Edits(stage.session()).fill(menu, !stage.selection().isEmpty());
        menu.add(new Separator());
        menu.add(Widgets.action("&Fit the drawing", stage::fit));
    }
}
