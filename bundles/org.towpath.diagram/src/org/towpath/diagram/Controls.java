package org.towpath.diagram;

import java.util.List;
import java.util.function.Consumer;
import java.util.function.DoubleConsumer;
import java.util.function.Supplier;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.RowData;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Scale;
import org.towpath.model.Names;
import org.towpath.model.core.Element;
import org.towpath.ui.session.Session;
import org.towpath.ui.session.SessionListener;
import org.towpath.ui.widgets.Widgets;

/** Controls that a toolkit can put in its editor's tool bar. They follow the model by themselves. */
public final class Controls {
    private static final int SLIDER_STEPS = 200;

    private Controls() {}

    /** A list of elements to choose from. */
    public static <T extends Element> Combo choice(
            Session session,
            Composite bar,
            String tip,
            Supplier<List<T>> items,
            Supplier<T> current,
            Consumer<T> choose) {
        Combo combo = new Combo(bar, SWT.READ_ONLY);
        combo.setToolTipText(tip);
        combo.setLayoutData(new RowData(170, SWT.DEFAULT));
        combo.addListener(SWT.Selection, event -> choose.accept(items.get().get(combo.getSelectionIndex())));
        following(
                session,
                combo,
                () -> Widgets.setItems(
                        combo,
                        items.get().stream().map(Names::of).toList(),
                        items.get().indexOf(current.get())));
        return combo;
    }

    /** A slider from 0 to 1. It changes what is shown, not the design. */
    public static Scale slider(Composite bar, String label, double start, DoubleConsumer slide) {
        new org.eclipse.swt.widgets.Label(bar, SWT.NONE).setText(label);
        Scale scale = new Scale(bar, SWT.HORIZONTAL);
        scale.setMaximum(SLIDER_STEPS);
        scale.setPageIncrement(SLIDER_STEPS / 10);
        scale.setSelection((int) Math.round(start * SLIDER_STEPS));
        scale.setLayoutData(new RowData(150, SWT.DEFAULT));
        scale.addListener(SWT.Selection, event -> slide.accept((double) scale.getSelection() / SLIDER_STEPS));
        return scale;
    }

    /** Runs {@code refresh} now and after each finished edit. */
    public static void following(Session session, Control control, Runnable refresh) {
        refresh.run();
        session.listen(control, new SessionListener() {
            @Override
            public void modelChanged() {
                if (!session.history().isPreviewing()) {
                    refresh.run();
                }
            }
        });
    }
}
