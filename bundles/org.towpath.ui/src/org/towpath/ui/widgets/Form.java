package org.towpath.ui.widgets;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Text;

/** Labelled controls in two columns. */
public final class Form {
    private static final int FIELD_WIDTH = 260;
    private final Composite body;

    public Form(Composite parent) {
        body = new Composite(parent, SWT.NONE);
        GridLayoutFactory.swtDefaults()
                .numColumns(2)
                .margins(10, 8)
                .spacing(10, 5)
                .applyTo(body);
        GridDataFactory.fillDefaults().grab(true, false).applyTo(body);
    }

    public Combo choice(String label, List<String> items, int selected, Runnable changed) {
        label(label);
        Combo combo = new Combo(body, SWT.READ_ONLY);
        Widgets.setItems(combo, items, selected);
        combo.addListener(SWT.Selection, event -> changed.run());
        return field(combo, label);
    }

    public Text text(String label, String value, Runnable changed) {
        label(label);
        Text text = new Text(body, SWT.BORDER);
        text.setText(value);
        text.addListener(SWT.Modify, event -> changed.run());
        return field(text, label);
    }

    /** A file's name, with a button to look for it. */
    public Text file(String label, String value, Supplier<Optional<Path>> chooser) {
        label(label);
        Composite row = cell(2);
        Text text = field(new Text(row, SWT.BORDER), label);
        text.setText(value);
        Widgets.button(row, "Browse…", () -> chooser.get().ifPresent(file -> text.setText(file.toString())));
        return text;
    }

    /** Room for several rows of controls, with one label beside the first. */
    public Composite group(String label, int columns) {
        GridDataFactory.swtDefaults()
                .align(SWT.BEGINNING, SWT.BEGINNING)
                .indent(0, 3)
                .applyTo(label(label));
        return cell(columns);
    }

    private Composite cell(int columns) {
        Composite group = new Composite(body, SWT.NONE);
        GridLayoutFactory.fillDefaults().numColumns(columns).applyTo(group);
        GridDataFactory.fillDefaults().grab(true, false).applyTo(group);
        return group;
    }

    private Label label(String text) {
        Label label = new Label(body, SWT.NONE);
        label.setText(Widgets.literal(text));
        return label;
    }

    private static <T extends Control> T field(T control, String label) {
        control.setData(label);
        GridDataFactory.fillDefaults()
                .align(SWT.FILL, SWT.CENTER)
                .grab(true, false)
                .hint(FIELD_WIDTH, SWT.DEFAULT)
                .applyTo(control);
        return control;
    }
}
