package org.towpath.diagram.editor;

import java.util.List;
import java.util.Objects;
import org.eclipse.gef.GraphicalViewer;
import org.eclipse.jface.viewers.StructuredSelection;
import org.towpath.ui.widgets.EchoGuard;

/** Keeps the viewer's selection and the session's the same. */
final class SelectionLink {
    private final DiagramStage stage;
    private final GraphicalViewer viewer;
    private final EchoGuard following = new EchoGuard();

    SelectionLink(DiagramStage stage, GraphicalViewer viewer) {
        this.stage = stage;
        this.viewer = viewer;
        viewer.addSelectionChangedListener(event -> {
            if (!following.isOn()) {
                List<?> parts = viewer.getSelectedEditParts();
                stage.session()
                        .select(parts.stream()
                                .filter(ItemPart.class::isInstance)
                                .map(part -> ((ItemPart) part).element())
                                .toList());
            }
        });
    }

    void follow() {
        List<?> parts = stage.session().selection().stream()
                .flatMap(element -> stage.standIns(element).stream())
                .distinct()
                .map(element -> viewer.getEditPartRegistry().get(element))
                .filter(Objects::nonNull)
                .toList();
        if (!parts.equals(viewer.getSelectedEditParts())) {
            quietly(() -> viewer.setSelection(new StructuredSelection(parts)));
        }
        ((SheetPart) viewer.getContents()).refreshGrips();
    }

    /** GEF drops an edit part from its selection when a preview removes it; that is not the user's doing. */
    void quietly(Runnable change) {
        following.during(change);
    }
}
