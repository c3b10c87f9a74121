package org.towpath.diagram.editor;

import org.eclipse.gef.tools.AbstractTool;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Display;

/** Drags the paper. */
final class PanTool extends AbstractTool {
    private final DiagramStage stage;
    private org.eclipse.draw2d.geometry.Point last;

    PanTool(DiagramStage stage) {
        this.stage = stage;
        setDefaultCursor(Display.getCurrent().getSystemCursor(SWT.CURSOR_SIZEALL));
    }

    @Override
    protected String getCommandName() {
        return "Pan";
    }

    @Override
    protected boolean handleButtonDown(int button) {
        last = getLocation();
        return true;
    }

    @Override
    protected boolean handleDrag() {
        if (last != null && getCurrentInput().isMouseButtonDown(1)) {
            stage.pan(getLocation().x - last.x, getLocation().y - last.y);
            last = getLocation();
        }
        return true;
    }
}
