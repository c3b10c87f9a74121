package org.towpath.diagram.editor;

import java.util.List;
import org.eclipse.gef.DragTracker;
import org.eclipse.gef.tools.AbstractTool;
import org.towpath.diagram.Gesture;
import org.towpath.diagram.Grip;

/** Drags a handle. */
final class GripTracker extends AbstractTool implements DragTracker {
    private final DiagramStage stage;
    private final Grip grip;
    private final LiveDrag drag;

    GripTracker(DiagramStage stage, Grip grip) {
        this.stage = stage;
        this.grip = grip;
        this.drag = new LiveDrag(stage.session(), grip.label());
    }

    @Override
    protected String getCommandName() {
        return grip.label();
    }

    @Override
    protected boolean handleDragInProgress() {
        if (getCurrentInput().isMouseButtonDown(1)) {
            follow();
        }
        return true;
    }

    private void follow() {
        Gesture gesture = stage.gesture(
                List.of(LiveDrag.metres(stage, getStartLocation()), LiveDrag.metres(stage, getLocation())),
                getCurrentInput().isAltKeyDown(),
                getCurrentInput().isShiftKeyDown());
        drag.show(() -> grip.drag().accept(gesture));
    }

    @Override
    protected boolean handleButtonUp(int button) {
        if (button == 1 && movedPastThreshold()) {
            follow();
        }
        drag.finish();
        return true;
    }

    @Override
    public void deactivate() {
        drag.cancel();
        super.deactivate();
    }
}
