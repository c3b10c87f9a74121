package org.towpath.ui.results;

import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.towpath.ui.session.Diagrams;
import org.towpath.ui.session.Page;
import org.towpath.ui.session.PageInput;

/** Every verdict of the project on one page, and room for wide tables and charts. */
public final class OverviewPage extends Page {
    private static final String ID = "org.towpath.ui.overview";

    private ResultsPane pane;

    public static void open() {
        page();
    }

    /** Whatever is selected. */
    public static void openOnAllVerdicts() {
        page().pane.showAll();
    }

    private static OverviewPage page() {
        return (OverviewPage) Diagrams.open(new PageInput("Overview", ID), ID);
    }

    @Override
    public void createPartControl(Composite parent) {
        pane = new ResultsPane(new Composite(parent, SWT.NONE));
    }

    @Override
    public void setFocus() {
        pane.setFocus();
    }
}
