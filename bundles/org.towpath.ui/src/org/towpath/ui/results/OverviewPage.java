package org.towpath.ui.results;

import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.towpath.ui.session.Diagrams;
import org.towpath.ui.session.Page;
import org.towpath.ui.session.PartSelection;

/** Every verdict of the project on one page, and room for wide tables and charts. */
public final class OverviewPage extends Page {

    private ResultsPane pane;

    public static void open() {
        Diagrams.openOverview();
    }

    /** Whatever is selected. */
    public static void openOnAllVerdicts() {
        ((OverviewPage) Diagrams.openOverview()).pane.showAll();
    }

    @Override
    public void createPartControl(Composite parent) {
        pane = new ResultsPane(new Composite(parent, SWT.NONE), PartSelection.publish(getSite(), parent));
    }

    @Override
    public void setFocus() {
        pane.setFocus();
    }
}
