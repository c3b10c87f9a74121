package org.towpath.ui.properties;

import java.util.ArrayList;
import java.util.List;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.CLabel;
import org.eclipse.swt.custom.ScrolledComposite;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.ui.part.ViewPart;
import org.towpath.drawing.Colour;
import org.towpath.model.Metamodel;
import org.towpath.model.core.CorePackage;
import org.towpath.model.core.Element;
import org.towpath.ui.edit.Edits;
import org.towpath.ui.session.PartSelection;
import org.towpath.ui.session.Session;
import org.towpath.ui.session.SessionListener;
import org.towpath.ui.widgets.Images;
import org.towpath.ui.widgets.Widgets;

/** Edits the inputs that the selected elements have in common. */
public final class PropertiesView extends ViewPart implements SessionListener {
    public static final String ID = "org.towpath.ui.properties";

    private Session session;
    private final List<FieldRow> rows = new ArrayList<>();
    private CLabel title;
    private ScrolledComposite scroller;
    private Label help;
    private int leastHelpHeight;
    private List<InputSlot> slots = List.of();

    @Override
    public void createPartControl(Composite parent) {
        session = getSite().getService(Session.class);
        PartSelection.publish(getSite(), parent);
        GridLayoutFactory.fillDefaults().margins(2, 2).spacing(0, 2).applyTo(parent);
        title = new CLabel(parent, SWT.NONE);
        title.setFont(Widgets.bold());
        GridDataFactory.fillDefaults().grab(true, false).applyTo(title);
        scroller = new ScrolledComposite(parent, SWT.V_SCROLL);
        // A bar that hides itself leaves no sign that there are more inputs below.
        scroller.setScrollbarsMode(SWT.NONE);
        scroller.setExpandHorizontal(true);
        scroller.setExpandVertical(true);
        scroller.setShowFocusedControl(true);
        GridDataFactory.fillDefaults().grab(true, true).applyTo(scroller);
        help = new Label(parent, SWT.WRAP);
        GridDataFactory.fillDefaults()
                .grab(true, false)
                .indent(4, 0)
                .hint(100, SWT.DEFAULT)
                .applyTo(help);
        leastHelpHeight = 2 * help.computeSize(SWT.DEFAULT, SWT.DEFAULT).y;
        parent.addListener(SWT.Resize, event -> fitHelp());
        session.listen(parent, this);
        selectionChanged();
    }

    @Override
    public void setFocus() {
        scroller.setFocus();
    }

    @Override
    public void finishTyping() {
        List.copyOf(rows).forEach(FieldRow::enter);
    }

    @Override
    public void selectionChanged() {
        List<InputSlot> wanted = InputSlot.of(elements());
        if (!wanted.equals(slots)) {
            slots = wanted;
            build();
        }
        rows.forEach(row -> row.show(elements(), true));
        showTitle();
        explain(
                elements().size() > 1
                        ? "An edit goes to all of them."
                        : Metamodel.help(elements().get(0).eClass()),
                false);
    }

    @Override
    public void modelChanged() {
        if (session.history().isPreviewing()) {
            return;
        }
        if (InputSlot.of(elements()).equals(slots)) {
            rows.forEach(row -> row.show(elements(), false));
            showTitle();
        } else {
            selectionChanged();
        }
    }

    private List<Element> elements() {
        return session.selection().isEmpty() ? List.of(session.project()) : session.selection();
    }

    private void showTitle() {
        List<Element> elements = elements();
        EClass type = elements.get(0).eClass();
        boolean alike = elements.stream().allMatch(element -> element.eClass() == type);
        title.setImage(Images.of(alike ? type : CorePackage.Literals.ELEMENT));
        title.setText(Widgets.literal((alike ? Metamodel.label(type) + ": " : "") + Edits.describe(elements)));
    }

    private void build() {
        rows.clear();
        if (scroller.getContent() != null) {
            scroller.getContent().dispose();
        }
        Composite form = new Composite(scroller, SWT.NONE);
        GridLayoutFactory.fillDefaults()
                .numColumns(3)
                .extendedMargins(6, 12, 0, 4)
                .spacing(6, 2)
                .applyTo(form);
        String group = "";
        for (InputSlot slot : slots) {
            if (!slot.group().equals(group)) {
                group = slot.group();
                Label heading = new Label(form, SWT.NONE);
                heading.setText(group);
                heading.setFont(Widgets.bold());
                GridDataFactory.fillDefaults().span(3, 1).indent(0, 6).applyTo(heading);
            }
            rows.add(new FieldRow(session, form, slot, this::explain));
        }
        scroller.setContent(form);
        scroller.setMinHeight(form.computeSize(SWT.DEFAULT, SWT.DEFAULT).y);
    }

    private void explain(String text, boolean isFault) {
        help.setText(Widgets.literal(text));
        help.setForeground(Widgets.legible(isFault ? Colour.FAILED : Colour.MUTED, help));
        fitHelp();
    }

    /** A range or a refusal must be read to its end. Most take two lines or fewer, so the form seldom changes size. */
    private void fitHelp() {
        Composite view = help.getParent();
        int needed = help.computeSize(Math.max(100, view.getSize().x - 8), SWT.DEFAULT).y;
        int height = Math.max(leastHelpHeight, Math.min(needed, view.getSize().y / 3));
        GridData data = (GridData) help.getLayoutData();
        if (data.heightHint != height) {
            data.heightHint = height;
            view.layout();
        }
    }
}
