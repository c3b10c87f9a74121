package org.towpath.diagram.editor;

import java.util.ArrayDeque;
import java.util.Deque;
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
import org.eclipse.swt.widgets.Listener;
import org.eclipse.swt.widgets.Menu;
import org.eclipse.swt.widgets.MenuItem;
import org.eclipse.swt.widgets.ToolBar;
import org.eclipse.swt.widgets.ToolItem;
import org.towpath.diagram.Operation;
import org.towpath.ui.session.Diagrams;
import org.towpath.ui.widgets.Images;
import org.towpath.ui.widgets.Widgets;

/** The strip above a diagram: zoom, snapping, the toolkit's controls, and the commands for what is selected. */
final class EditorBar {
    private static final double ZOOM_STEP = 1.5;

    private final DiagramStage stage;
    private final Composite commands;
    private List<String> labels = List.of();

    EditorBar(Composite parent, DiagramStage stage) {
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
        bar.addListener(SWT.Resize, event -> fill());
    }

    static void run(DiagramStage stage, Operation operation) {
        stage.session().make(operation.label(), operation.work());
        stage.keepAllInView();
        Diagrams.page().getActiveEditor().setFocus();
    }

    void refresh() {
        List<String> now = operations().stream().map(Operation::label).toList();
        if (!now.equals(labels)) {
            labels = now;
            fill();
        }
    }

    /** What does not fit goes into a menu. */
    private void fill() {
        Stream.of(commands.getChildren()).forEach(Control::dispose);
        Composite bar = commands.getParent();
        commands.setLayoutData(labels.isEmpty() ? new RowData(1, 1) : null);
        Deque<Button> shown = new ArrayDeque<>();
        for (String label : labels) {
            shown.push(new Button(commands, SWT.PUSH));
            shown.peek().setText(Widgets.literal(label));
            shown.peek().addListener(SWT.Selection, running(label));
        }
        if (!labels.isEmpty() && overflows(bar)) {
            Button more = new Button(commands, SWT.PUSH);
            more.setText("More…");
            while (!shown.isEmpty() && overflows(bar)) {
                shown.pop().dispose();
            }
            offer(more, labels.subList(shown.size(), labels.size()));
        }
        bar.layout(true, true);
    }

    private static boolean overflows(Composite bar) {
        return bar.getSize().x > 0 && bar.computeSize(SWT.DEFAULT, SWT.DEFAULT).x > bar.getSize().x;
    }

    private void offer(Button more, List<String> rest) {
        Menu menu = new Menu(more);
        more.setMenu(menu);
        for (String label : rest) {
            MenuItem item = new MenuItem(menu, SWT.PUSH);
            item.setText(Widgets.literal(label));
            item.addListener(SWT.Selection, running(label));
        }
        more.addListener(SWT.Selection, event -> {
            menu.setLocation(more.toDisplay(0, more.getSize().y));
            menu.setVisible(true);
        });
    }

    /** Runs later, since the operation may take its own button away. */
    private Listener running(String label) {
        return event -> event.display.asyncExec(() -> operations().stream()
                .filter(operation -> operation.label().equals(label))
                .findFirst()
                .ifPresent(operation -> run(stage, operation)));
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
