package org.towpath.ui.widgets;

import java.util.List;
import org.eclipse.jface.dialogs.Dialog;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableColumn;
import org.eclipse.swt.widgets.TableItem;

/** A few words over a table, and buttons that act on its rows. */
public abstract class TableDialog extends Dialog {
    private final String title;
    private final String words;
    private final int style;
    private final List<String> headings;
    private Table table;

    /** @param style {@link SWT#SINGLE} or {@link SWT#MULTI} */
    protected TableDialog(String title, String words, int style, String... headings) {
        super(Dialogs.shell());
        this.title = title;
        this.words = words;
        this.style = style;
        this.headings = List.of(headings);
    }

    /** Adds the rows, and any controls below the table. */
    protected abstract void fill(Composite area);

    protected final Table table() {
        return table;
    }

    protected final TableItem addRow(String... cells) {
        TableItem row = new TableItem(table, SWT.NONE);
        row.setText(cells);
        return row;
    }

    @Override
    protected boolean isResizable() {
        return true;
    }

    @Override
    protected Control createDialogArea(Composite parent) {
        getShell().setText(title);
        Composite area = (Composite) super.createDialogArea(parent);
        Label label = new Label(area, SWT.WRAP);
        label.setText(Widgets.literal(words));
        GridDataFactory.fillDefaults().grab(true, false).hint(640, SWT.DEFAULT).applyTo(label);
        table = new Table(area, style | SWT.BORDER | SWT.FULL_SELECTION);
        table.setHeaderVisible(true);
        GridDataFactory.fillDefaults().grab(true, true).hint(820, 240).applyTo(table);
        headings.forEach(heading -> new TableColumn(table, SWT.NONE).setText(heading));
        fill(area);
        Widgets.packColumns(table);
        return area;
    }
}
