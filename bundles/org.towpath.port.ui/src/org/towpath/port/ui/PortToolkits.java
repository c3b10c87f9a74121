package org.towpath.port.ui;

import java.util.Optional;
import org.towpath.diagram.Toolkit;
import org.towpath.diagram.ToolkitProvider;
import org.towpath.drawing.Diagram;
import org.towpath.port.sheets.PortSheets;
import org.towpath.ui.session.Session;

/** How the diagrams of ports are edited. */
public final class PortToolkits implements ToolkitProvider {
    @Override
    public Optional<Toolkit> toolkit(Diagram<?> diagram, Session session) {
        return diagram.subjectOn(PortSheets.PLAN)
                .<Toolkit>map(port -> new PortToolkit(session, port))
                .or(() -> diagram.subjectOn(PortSheets.SECTION).map(quay -> new SectionToolkit(session, quay)));
    }
}
