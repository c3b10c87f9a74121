package org.towpath.ui.widgets;

import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;

/** An icon and a bold sentence across a grid. The sentence wraps, and an empty one takes no room. */
public final class Notice {
    private final Composite row;
    private final Label icon;
    private final Label words;

    public Notice(Composite grid) {
        row = new Composite(grid, SWT.NONE);
        GridLayoutFactory.fillDefaults().numColumns(2).margins(3, 3).applyTo(row);
        GridDataFactory.fillDefaults().grab(true, false).hint(100, SWT.DEFAULT).applyTo(row);
        icon = new Label(row, SWT.NONE);
        GridDataFactory.swtDefaults().align(SWT.BEGINNING, SWT.BEGINNING).applyTo(icon);
        words = new Label(row, SWT.WRAP);
        words.setFont(Widgets.bold());
        GridDataFactory.fillDefaults().grab(true, false).hint(60, SWT.DEFAULT).applyTo(words);
    }

    /** @param image as {@link Images#of(String)} names it */
    public void show(String image, String text) {
        Widgets.setShown(row, !text.isEmpty());
        icon.setImage(Images.of(image));
        if (!Widgets.literal(text).equals(words.getText())) {
            words.setText(Widgets.literal(text));
            row.layout();
            row.getParent().layout(new Control[] {words});
        }
    }
}
