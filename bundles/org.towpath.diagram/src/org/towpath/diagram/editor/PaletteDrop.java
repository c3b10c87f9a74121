package org.towpath.diagram.editor;

import java.util.List;
import org.eclipse.gef.GraphicalViewer;
import org.eclipse.gef.dnd.AbstractTransferDropTargetListener;
import org.eclipse.gef.dnd.TemplateTransfer;
import org.eclipse.swt.dnd.DND;
import org.eclipse.swt.dnd.DropTargetEvent;
import org.towpath.diagram.Gesture;
import org.towpath.diagram.Maker;

/** A tool dragged from the palette shows what it would make, and makes it where it is dropped. */
final class PaletteDrop extends AbstractTransferDropTargetListener {
    private final DiagramStage stage;

    PaletteDrop(DiagramStage stage, GraphicalViewer viewer) {
        super(viewer, TemplateTransfer.getInstance());
        this.stage = stage;
    }

    @Override
    public boolean isEnabled(DropTargetEvent event) {
        return TemplateTransfer.getInstance().getTemplate() instanceof Maker;
    }

    @Override
    protected void updateTargetRequest() {
        // The maker is asked, not an edit part.
    }

    @Override
    protected void handleDragOver() {
        getCurrentEvent().detail = DND.DROP_COPY;
        Maker maker = (Maker) TemplateTransfer.getInstance().getTemplate();
        Gesture gesture = gesture();
        stage.session().preview(() -> maker.make().apply(gesture));
    }

    @Override
    public void dragLeave(DropTargetEvent event) {
        stage.session().history().cancelPreview();
        super.dragLeave(event);
    }

    @Override
    protected void handleDrop() {
        Maker maker = (Maker) TemplateTransfer.getInstance().getTemplate();
        Gesture gesture = gesture();
        getViewer().getEditDomain().loadDefaultTool();
        getViewer().getControl().setFocus();
        stage.session().make("Add " + maker.label(), () -> maker.make().apply(gesture));
    }

    private Gesture gesture() {
        return stage.gesture(List.of(LiveDrag.metres(stage, getDropLocation())), false, false);
    }
}
