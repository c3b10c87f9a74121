package org.towpath.sirius.results;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.eclipse.jface.action.IAction;
import org.eclipse.jface.action.Separator;
import org.eclipse.jface.resource.JFaceColors;
import org.eclipse.jface.viewers.ISelection;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StyleRange;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.ui.ISelectionListener;
import org.eclipse.ui.part.ViewPart;
import org.towpath.model.core.Element;
import org.towpath.model.core.Project;

/** Shows the checks and the working of whatever is selected in a diagram, a table or the Model Explorer. */
public final class ChecksView extends ViewPart {
    static final String ID = "org.towpath.sirius.checks";

    private final ISelectionListener onSelection = (part, selection) -> select(selection);
    private final Consumer<Project> onResults = project -> show();
    private final List<IAction> actions = ResultActions.of(this::element);
    private Element selected;
    private StyledText text;

    @Override
    public void createPartControl(Composite parent) {
        text = new StyledText(parent, SWT.READ_ONLY | SWT.WRAP | SWT.V_SCROLL);
        text.setMargins(6, 4, 6, 4);
        for (IAction action : actions) {
            getViewSite().getActionBars().getToolBarManager().add(new Separator());
            getViewSite().getActionBars().getToolBarManager().add(action);
        }
        getSite().getPage().addPostSelectionListener(onSelection);
        Calculations.addListener(onResults);
        Optional.ofNullable(getSite().getPage().getActiveEditor())
                .map(editor -> editor.getSite().getSelectionProvider())
                .ifPresent(provider -> select(provider.getSelection()));
        select(getSite().getPage().getSelection());
        show();
    }

    @Override
    public void setFocus() {
        text.setFocus();
    }

    @Override
    public void dispose() {
        Calculations.removeListener(onResults);
        getSite().getPage().removePostSelectionListener(onSelection);
        super.dispose();
    }

    /** Nothing once it is deleted, or its file is closed. */
    private Optional<Element> element() {
        return Optional.ofNullable(selected).filter(element -> element.eResource() != null);
    }

    private void select(ISelection selection) {
        ResultActions.element(selection).filter(element -> element != selected).ifPresent(element -> {
            selected = element;
            show();
            text.setTopPixel(0);
        });
    }

    private void show() {
        actions.forEach(action -> action.setEnabled(element().isPresent()));
        Optional<Calculations> calculations = element().map(Calculations::of);
        boolean behind = calculations.filter(Calculations::isBehind).isPresent();
        setContentDescription(behind ? "Calculating…" : "Of the design as it is now");

        if (calculations.isEmpty()) {
            write(List.of(new Working.Line(Working.Kind.QUIET, "Select an element of a Towpath design.")), false);
        } else if (calculations.get().isStarting()) {
            write(List.of(), false);
        } else {
            write(Working.of(selected, calculations.get().state()), behind);
        }
    }

    /** @param stale whether they are of the design before the last edit, and so to be greyed */
    private void write(List<Working.Line> lines, boolean stale) {
        StringBuilder all = new StringBuilder();
        List<StyleRange> ranges = new ArrayList<>();
        for (Working.Line line : lines) {
            boolean heads = line.kind() == Working.Kind.TITLE || line.kind() == Working.Kind.HEADING;
            all.append(heads && ranges.size() > 1 ? "\n" : "");
            ranges.add(new StyleRange(
                    all.length(),
                    line.text().length(),
                    switch (stale ? Working.Kind.QUIET : line.kind()) {
                        case FAILURE -> JFaceColors.getErrorText(text.getDisplay());
                        case TITLE -> JFaceColors.getHyperlinkText(text.getDisplay());
                        case QUIET -> text.getDisplay().getSystemColor(SWT.COLOR_DARK_GRAY);
                        case HEADING, PLAIN -> null;
                    },
                    null,
                    heads ? SWT.BOLD : SWT.NORMAL));
            all.append(line.text()).append('\n');
        }
        if (!text.getText().contentEquals(all)) {
            int top = text.getTopIndex();
            text.setText(all.toString());
            text.setTopIndex(top);
        }
        text.setStyleRanges(ranges.toArray(StyleRange[]::new));
    }
}
