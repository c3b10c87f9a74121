package org.towpath.diagram.editor;

import java.util.List;
import java.util.Optional;
import org.eclipse.gef.tools.SelectEditPartTracker;
import org.towpath.diagram.Gesture;
import org.towpath.diagram.Toolkit;
import org.towpath.model.core.Element;
import org.towpath.model.geometry.Point;
import org.towpath.ui.session.StatusLine;

/** Selects an element, and moves the selection when dragged. */
final class MoveTracker extends SelectEditPartTracker {
    private final DiagramStage stage;
    private final LiveDrag drag;
    private final Element pressed;
    private Point start;
    private boolean onScenery;
    private Optional<String> advice = Optional.empty();

    MoveTracker(DiagramStage stage, ItemPart part) {
        super(part);
        this.pressed = part.element();
        this.stage = stage;
        this.drag = new LiveDrag(stage.session(), "Move");
    }

    @Override
    protected boolean handleButtonDown(int button) {
        start = LiveDrag.metres(stage, getLocation());
        onScenery = stage.ownerOfSceneryAt(stage.view().toPixel(start)).equals(Optional.of(pressed));
        return super.handleButtonDown(button);
    }

    @Override
    protected boolean handleDragInProgress() {
        if (isInState(STATE_DRAG_IN_PROGRESS)) {
            List<Element> moved = stage.selection();
            Gesture gesture = stage.moveGesture(
                    start,
                    LiveDrag.metres(stage, getLocation()),
                    getCurrentInput().isAltKeyDown(),
                    getCurrentInput().isShiftKeyDown());
            Toolkit toolkit = stage.toolkit();
            drag.show(onScenery ? () -> toolkit.moveScenery(pressed, gesture) : () -> toolkit.move(moved, gesture));
            advice = toolkit.adviceOnMoving(moved, onScenery);
            advice.ifPresent(StatusLine::inform);
        }
        return true;
    }

    @Override
    protected boolean handleButtonUp(int button) {
        // A busy desktop may drop the moves between a press and its release.
        if (isInState(STATE_DRAG) && movedPastThreshold()) {
            handleDragStarted();
        }
        handleDragInProgress();
        if (stateTransition(STATE_DRAG_IN_PROGRESS, STATE_TERMINAL)) {
            drag.finish();
            advice.ifPresent(StatusLine::inform);
            return true;
        }
        return super.handleButtonUp(button);
    }

    @Override
    public void deactivate() {
        drag.cancel();
        super.deactivate();
    }
}
