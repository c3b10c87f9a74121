package org.towpath.diagram;

import java.util.List;
import java.util.function.Supplier;
import org.eclipse.swt.widgets.Display;
import org.towpath.model.core.Element;
import org.towpath.ui.session.Diagrams;

/** Commands that lead from one editor to another. */
public final class Openings {
    private Openings() {}

    /** A button that selects an element, which it may first make, and shows it. */
    public static Operation of(String label, Supplier<Element> target) {
        return new Operation(label, true, () -> {
            Element element = target.get();
            // An editor must not open in the middle of an edit.
            Display.getCurrent().asyncExec(() -> Diagrams.show(element));
            return List.of(element);
        });
    }
}
