package org.towpath.diagram.editor;

import org.towpath.model.geometry.Point;
import org.towpath.ui.session.Session;

/** A drag whose effect is shown, and calculated, while it lasts. Letting go makes one undo step; Escape takes it back. */
final class LiveDrag {
    private final Session session;
    private final String label;
    private Runnable change;

    LiveDrag(Session session, String label) {
        this.session = session;
        this.label = label;
    }

    static Point metres(DiagramStage stage, org.eclipse.draw2d.geometry.Point pixel) {
        return stage.view().toMetres(new Point(pixel.x, pixel.y));
    }

    void show(Runnable soFar) {
        change = soFar;
        session.preview(soFar);
    }

    void finish() {
        Runnable last = change;
        change = null;
        if (last != null) {
            session.edit(label, last);
        }
    }

    void cancel() {
        if (change != null) {
            change = null;
            session.history().cancelPreview();
        }
    }
}
