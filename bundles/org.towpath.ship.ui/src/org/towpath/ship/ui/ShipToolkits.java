package org.towpath.ship.ui;

import java.util.Optional;
import org.towpath.diagram.Toolkit;
import org.towpath.diagram.ToolkitProvider;
import org.towpath.drawing.Diagram;
import org.towpath.ship.sheets.SectionDrawing;
import org.towpath.ui.session.Session;

/** How the diagrams of ships are edited. */
public final class ShipToolkits implements ToolkitProvider {
    @Override
    public Optional<Toolkit> toolkit(Diagram<?> diagram, Session session) {
        return diagram.subjectOn(SectionDrawing.SHEET).<Toolkit>map(section -> new MidshipToolkit(session, section));
    }
}
