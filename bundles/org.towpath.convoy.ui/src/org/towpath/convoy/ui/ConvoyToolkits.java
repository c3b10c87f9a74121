package org.towpath.convoy.ui;

import java.util.Optional;
import org.towpath.convoy.sheets.FormationPlan;
import org.towpath.diagram.Toolkit;
import org.towpath.diagram.ToolkitProvider;
import org.towpath.drawing.Diagram;
import org.towpath.ui.session.Session;

/** How the diagrams of vessels and convoys are edited. */
public final class ConvoyToolkits implements ToolkitProvider {
    @Override
    public Optional<Toolkit> toolkit(Diagram<?> diagram, Session session) {
        return diagram.subjectOn(FormationPlan.SHEET).<Toolkit>map(convoy -> new FormationToolkit(session, convoy));
    }
}
