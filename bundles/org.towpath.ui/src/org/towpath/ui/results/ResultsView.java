package org.towpath.ui.results;

import java.util.Optional;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.ui.part.ViewPart;
import org.towpath.ui.session.PartSelection;

/** The results, beside the diagram. */
public final class ResultsView extends ViewPart {
    public static final String ID = "org.towpath.ui.results";

    private ResultsPane pane;

    @Override
    public void createPartControl(Composite parent) {
        pane = new ResultsPane(parent, PartSelection.publish(getSite(), parent));
    }

    @Override
    public void setFocus() {
        pane.setFocus();
    }

    /** The analysis whose result is in view. */
    public Optional<String> analysisId() {
        return pane.analysisId();
    }
}
