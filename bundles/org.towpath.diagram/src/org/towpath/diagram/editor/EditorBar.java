package org.towpath.diagram.editor;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.RowLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.layout.RowData;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.ToolBar;
import org.eclipse.swt.widgets.ToolItem;
import org.towpath.diagram.Operation;
import org.towpath.ui.session.Diagrams;
import org.towpath.ui.session.Session;
import org.towpath.ui.widgets.Images;
import org.towpath.ui.widgets.Widgets;

/** The strip above a diagram: zoom, snapping, the toolkit's controls, and the commands for what is selected. */
final class EditorBar {
    private static final double ZOOM_STEP = 1.5;

    private final Stage stage;
    private final Composite commands;
    private List<String> labels = List.of();

    EditorBar(Composite parent, Stage stage) {
        this.stage = stage;
        Composite bar = new Composite(parent, SWT.NONE);
        RowLayoutFactory.fillDefaults()
                .center(true)
                .wrap(false)
                .margins(2, 1)
                .spacing(6)
                .applyTo(bar);
        GridDataFactory.fillDefaults()
                .span(2, 1)
                .grab(true, false)
                .hint(100, SWT.DEFAULT)
                .applyTo(bar);
        ToolBar view = new ToolBar(bar, SWT.FLAT);
        button(view, SWT.PUSH, "fit", "Fit the drawing (F)").addListener(SWT.Selection, event -> stage.fit());
        button(view, SWT.PUSH, "zoom-in", "Zoom in (+, or the wheel)")
                .addListener(
                        SWT.Selection,
                        event -> stage.zoom(ZOOM_STEP, stage.view().frame().centre()));
        button(view, SWT.PUSH, "zoom-out", "Zoom out (-, or the wheel)")
                .addListener(
                        SWT.Selection,
                        event -> stage.zoom(1 / ZOOM_STEP, stage.view().frame().centre()));
        ToolItem snap = button(view, SWT.CHECK, "snap", "Snap to the grid and to other parts; hold Alt to drag freely");
        snap.setSelection(true);
        snap.addListener(SWT.Selection, event -> stage.setSnapping(snap.getSelection()));
        stage.toolkit().addControls(bar, stage::set);
        commands = new Composite(bar, SWT.NONE);
        RowLayoutFactory.fillDefaults().wrap(false).spacing(4).applyTo(commands);
        // The strip keeps one height, or the drawing would jump under the pointer when a button appears.
        Button sample = new Button(commands, SWT.PUSH);
        sample.setText("Sample");
        ((GridData) bar.getLayoutData()).heightHint = bar.computeSize(SWT.DEFAULT, SWT.DEFAULT).y;
        sample.dispose();
    }

    static void run(Stage stage, Operation operation) {
        Session.current().make(operation.label(), operation.work());
        stage.keepAllInView();
        Diagrams.page().getActiveEditor().setFocus();
    }

    void refresh() {
        List<String> now = operations().stream().map(Operation::label).toList();
        if (!now.equals(labels)) {
            labels = now;
            Stream.of(commands.getChildren()).forEach(Control::dispose);
            for (String label : now) {
                Button item = new Button(commands, SWT.PUSH);
                item.setText(Widgets.literal(label));
                // Running it may take this very button away.
                item.addListener(
                        SWT.Selection,
                        event -> event.display.asyncExec(() -> operations().stream()
                                .filter(operation -> operation.label().equals(label))
                                .findFirst()
                                .ifPresent(operation -> run(stage, operation))));
            }
            commands.setLayoutData(now.isEmpty() ? new RowData(1, 1) : null);
            commands.getParent().layout(true, true);
        }
    }

    private List<Operation> operations() {
        return stage.toolkit().operations(stage.selection(), Optional.empty()).stream()
                .filter(Operation::prominent)
                .toList();
    }

    private static ToolItem button(ToolBar bar, int style, String icon, String tip) {
        ToolItem item = new ToolItem(bar, style);
        item.setImage(Images.of(icon));
        item.setToolTipText(tip);
        return item;
    }
}
