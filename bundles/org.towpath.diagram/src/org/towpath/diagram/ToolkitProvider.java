package org.towpath.diagram;

import java.util.Optional;
import org.towpath.drawing.Diagram;
import org.towpath.ui.session.Session;

/** Contributes ways to edit diagrams, its own or any other's. */
@FunctionalInterface
public interface ToolkitProvider {
    /** Asked once for each editor that opens. {@link Diagram#subjectOn} tells which sheet it shows. */
    Optional<Toolkit> toolkit(Diagram<?> diagram, Session session);
}
