package org.towpath.ui.results;

import java.util.OptionalInt;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.ProgressBar;
import org.towpath.ui.session.Calculations;
import org.towpath.ui.widgets.Widgets;

/** A row of a grid that says how far the slow analyses are, and cancels them. While none run it takes no room. */
final class SlowRunBar {
    private final Calculations calculations;
    private final Composite row;
    private final Label words;
    private final ProgressBar bar;
    private final Button cancel;

    SlowRunBar(Composite grid, Calculations calculations) {
        this.calculations = calculations;
        row = new Composite(grid, SWT.NONE);
        GridLayoutFactory.fillDefaults().numColumns(3).margins(3, 0).applyTo(row);
        GridDataFactory.fillDefaults().grab(true, false).hint(100, SWT.DEFAULT).applyTo(row);
        words = new Label(row, SWT.NONE);
        // As wide as it will ever be, so that the bar stays put.
        words.setText(text(100));
        GridDataFactory.swtDefaults()
                .hint(words.computeSize(SWT.DEFAULT, SWT.DEFAULT).x, SWT.DEFAULT)
                .applyTo(words);
        bar = new ProgressBar(row, SWT.SMOOTH);
        GridDataFactory.fillDefaults()
                .align(SWT.FILL, SWT.CENTER)
                .grab(true, false)
                .hint(20, SWT.DEFAULT)
                .applyTo(bar);
        cancel = Widgets.button(row, "Cancel", calculations::cancel);
        cancel.setToolTipText("Stops the slow analyses. Those that have finished keep their results.");
    }

    /** Returns whether it has come or gone. */
    boolean refresh() {
        OptionalInt percent = calculations.percentDone();
        boolean flips = row.getVisible() != percent.isPresent();
        if (percent.isEmpty() && cancel.isFocusControl()) {
            // Or the keyboard would be left with nothing in focus.
            row.getParent().setFocus();
        }
        words.setText(text(percent.orElse(0)));
        bar.setSelection(percent.orElse(0));
        Widgets.setShown(row, percent.isPresent());
        return flips;
    }

    private static String text(int percent) {
        return "Running slow analyses: " + percent + " %";
    }
}
