package org.towpath.ui.history;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.SashForm;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Display;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.part.ViewPart;
import org.towpath.analysis.ElementRef;
import org.towpath.analysis.Table;
import org.towpath.analysis.run.AnalysisType;
import org.towpath.analysis.run.Effect;
import org.towpath.analysis.run.Results;
import org.towpath.store.compare.Change;
import org.towpath.store.compare.Diff;
import org.towpath.ui.results.DataTable;
import org.towpath.ui.session.Baseline;
import org.towpath.ui.session.Diagrams;
import org.towpath.ui.session.Session;
import org.towpath.ui.session.SessionListener;
import org.towpath.ui.widgets.Debounce;
import org.towpath.ui.widgets.Widgets;

/** What has changed since the version being compared with, beside what that did to the checks. It follows every edit. */
public final class ChangesView extends ViewPart implements SessionListener {
    public static final String ID = "org.towpath.ui.changes";

    private final Session session = Session.current();

    private DataTable changed;
    private DataTable moved;
    private Debounce refresh;

    /** Ends the comparison, and puts the view away. */
    public static void close() {

        Optional.ofNullable(Diagrams.page().findViewReference(ID)).ifPresent(Diagrams.page()::hideView);
    }

    @Override
    public void createPartControl(Composite parent) {
        getViewSite()
                .getActionBars()
                .getToolBarManager()
                .add(Widgets.action("Stop comparing", () -> Display.getCurrent().asyncExec(ChangesView::close)));
        SashForm sash = new SashForm(parent, SWT.HORIZONTAL);
        changed = new DataTable(sash);
        moved = new DataTable(sash);
        sash.setWeights(45, 55);
        refresh = new Debounce(parent, this::show);
        session.listen(parent, this);
        show();
    }

    @Override
    public void dispose() {
        if (session.baseline().isPresent() && !PlatformUI.getWorkbench().isClosing()) {
            session.compareWith(Optional.empty());
        }
        super.dispose();
    }

    @Override
    public void setFocus() {
        changed.control().setFocus();
    }

    @Override
    public void resultsChanged() {
        refresh.request();
    }

    private void show() {
        Optional<Baseline> baseline = session.baseline();
        List<Change> changes = baseline.map(earlier -> Diff.between(earlier.project(), session.project()))
                .orElse(List.of());
        List<Effect> effects = baseline.map(earlier -> Effect.between(earlier.results(), quickResults()))
                .orElse(List.of());
        setContentDescription(Widgets.literal(baseline.map(earlier -> "Since " + earlier.name() + ". Changes: "
                        + changes.size() + ". Checks and verdicts that moved: " + effects.size() + ".")
                .orElse("Use the History menu to compare with a revision or a file.")));
        changed.show(table(
                List.of("Changed", "How"), changes.stream().map(change -> List.of(element(change), change.what()))));
        moved.show(table(
                List.of("Moved", "From", "To", "Check", "Analysis"),
                effects.stream()
                        .map(effect -> List.of(
                                effect.element(),
                                effect.before(),
                                effect.after(),
                                effect.name(),
                                type(effect.analysisId()).name()))));
    }

    private Results quickResults() {

        return new Results(session.results().all().stream()
                .filter(result -> type(result.analysisId()).quick())
                .toList());
    }

    private AnalysisType type(String analysisId) {
        return session.calculations().installed().byId(analysisId);
    }

    /** By the last name of its path, since the view is narrow and a double click leads to it. */
    private static ElementRef element(Change change) {
        return new ElementRef(change.elementId(), change.path().replaceFirst(".* / ", ""));
    }

    /** The first column holds elements, and the others text. */
    private static Table table(List<String> headings, Stream<List<Object>> rows) {
        return new Table(
                headings.get(0),
                "",
                headings.stream()
                        .map(heading -> new Table.Column(
                                heading,
                                heading,
                                "",
                                heading.equals(headings.get(0)) ? Table.Type.ELEMENT : Table.Type.TEXT,
                                0))
                        .toList(),
                rows.toList());
    }
}
