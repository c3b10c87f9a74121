package org.towpath.diagram.editor;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.eclipse.gef.tools.AbstractTool;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Display;
import org.towpath.diagram.Gesture;
import org.towpath.diagram.Maker;
import org.towpath.model.geometry.Point;

/** Runs a palette tool, and previews what it would make. It stays in hand until Escape or a right click. */
final class MakerTool extends AbstractTool {
    private static final double SAME_PIXELS = 5;

    private final DiagramStage stage;
    private final Maker maker;
    private final List<Point> points = new ArrayList<>();
    private Gesture previewed;

    MakerTool(DiagramStage stage, Maker maker) {
        this.stage = stage;
        this.maker = maker;
        setDefaultCursor(Display.getCurrent().getSystemCursor(SWT.CURSOR_CROSS));
    }

    @Override
    protected String getCommandName() {
        return maker.label();
    }

    @Override
    protected boolean handleButtonDown(int button) {
        if (button == 1) {
            points.add(pointer());
        } else if (button == 3) {
            finishOrLeave();
        }
        return true;
    }

    @Override
    protected boolean handleDrag() {
        return handleMove();
    }

    @Override
    protected boolean handleMove() {
        if (maker.kind() == Maker.Kind.CLICK || !points.isEmpty()) {
            Gesture gesture = gesture();
            if (!gesture.equals(previewed) && (maker.kind() == Maker.Kind.CLICK || !gesture.isClick())) {
                previewed = gesture;
                stage.session().preview(() -> maker.make().apply(gesture));
            }
        }
        return true;
    }

    @Override
    protected boolean handleButtonUp(int button) {
        boolean pathGoesOn = maker.kind() == Maker.Kind.PATH
                && (points.size() > 1 || gesture().isClick());
        if (button == 1 && !points.isEmpty() && !pathGoesOn) {
            finish();
        }
        return true;
    }

    @Override
    protected boolean handleDoubleClick(int button) {
        if (maker.kind() == Maker.Kind.PATH && !points.isEmpty()) {
            finish();
        }
        return true;
    }

    @Override
    protected boolean handleKeyDown(org.eclipse.swt.events.KeyEvent event) {
        if (event.character == SWT.CR) {
            finishOrLeave();
            return true;
        }
        return super.handleKeyDown(event);
    }

    @Override
    protected boolean handleViewerExited() {
        if (points.isEmpty()) {
            dropPreview();
        }
        return true;
    }

    @Override
    public void deactivate() {
        points.clear();
        dropPreview();
        super.deactivate();
    }

    private void finishOrLeave() {
        if (points.size() > 1) {
            make(distinct(points));
        }
        getDomain().loadDefaultTool();
    }

    private void finish() {
        make(gesture().isClick() ? List.of(pointer()) : path());
    }

    private void make(List<Point> path) {
        Gesture gesture = stage.gesture(
                path, getCurrentInput().isAltKeyDown(), getCurrentInput().isShiftKeyDown());
        points.clear();
        previewed = null;
        stage.session().make("Add " + maker.label(), () -> maker.make().apply(gesture));
    }

    private void dropPreview() {
        if (previewed != null) {
            previewed = null;
            stage.session().history().cancelPreview();
            stage.session().say("");
        }
    }

    private Gesture gesture() {
        return stage.gesture(
                maker.kind() == Maker.Kind.CLICK ? List.of(pointer()) : path(),
                getCurrentInput().isAltKeyDown(),
                getCurrentInput().isShiftKeyDown());
    }

    private List<Point> path() {
        return distinct(Stream.concat(points.stream(), Stream.of(pointer())).toList());
    }

    /** A hand that clicks twice, or trembles, means one point. */
    private List<Point> distinct(List<Point> path) {
        List<Point> kept = new ArrayList<>();
        for (Point point : path) {
            if (kept.isEmpty()
                    || stage.view()
                                    .toPixel(kept.get(kept.size() - 1))
                                    .distanceTo(stage.view().toPixel(point))
                            > SAME_PIXELS) {
                kept.add(point);
            }
        }
        return kept;
    }

    private Point pointer() {
        return LiveDrag.metres(stage, getLocation());
    }
}
