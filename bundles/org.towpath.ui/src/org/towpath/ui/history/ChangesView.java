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
import org.towpath.analysis.run.Snapshot;
import org.towpath.drawing.Colour;
import org.towpath.store.compare.Change;
import org.towpath.store.compare.Diff;
import org.towpath.ui.results.DataTable;
import org.towpath.ui.session.Baseline;
import org.towpath.ui.session.Diagrams;
import org.towpath.ui.session.LongWork;
import org.towpath.ui.session.PartSelection;
import org.towpath.ui.session.Session;
import org.towpath.ui.session.SessionListener;
import org.towpath.ui.widgets.Debounce;
import org.towpath.ui.widgets.LatestAnswer;
import org.towpath.ui.widgets.Widgets;

/** What has changed since the version being compared with, beside what that did to the checks. It follows every edit. */
public final class ChangesView extends ViewPart implements SessionListener {
    public static final String ID = "org.towpath.ui.changes";

    private static final int DIVIDER = 4;

    private record Comparison(String summary, List<Change> changes, List<Effect> effects) {}

    private Session session;

    private DataTable changed;
    private DataTable moved;
    private Debounce refresh;
    private LatestAnswer<Comparison> listing;
    private Baseline copied;
    private Snapshot earlier;

    /** Shows the view, and waits for its first listing. */
    static void open() {
        ChangesView view = (ChangesView) Diagrams.openView(ID);
        view.compare();
        LongWork.run("Comparing", progress -> view.listing.await());
    }

    /** Ends the comparison, and puts the view away. */
    public static void close() {
        Optional.ofNullable(Diagrams.page().findViewReference(ID)).ifPresent(Diagrams.page()::hideView);
    }

    @Override
    public void createPartControl(Composite parent) {
        session = getSite().getService(Session.class);
        PartSelection selection = PartSelection.publish(getSite(), parent);
        getViewSite()
                .getActionBars()
                .getToolBarManager()
                .add(Widgets.action("Stop comparing", () -> Display.getCurrent().asyncExec(ChangesView::close)));
        SashForm sash = new SashForm(parent, SWT.HORIZONTAL);
        changed = new DataTable(sash, selection);
        moved = new DataTable(sash, selection);
        sash.setWeights(45, 55);
        // Side by side, the two tables' rows must not read as one.
        sash.setSashWidth(DIVIDER);
        sash.setBackground(Widgets.color(Colour.STEEL));
        refresh = new Debounce(parent, this::compare);
        listing = new LatestAnswer<>(parent, this::show);
        session.listen(parent, this);
        resultsChanged();
    }

    @Override
    public void dispose() {
        if (session != null
                && session.baseline().isPresent()
                && !PlatformUI.getWorkbench().isClosing()) {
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

    /** Another project has taken the place of the one that was compared. */
    @Override
    public void fileChanged() {
        if (copied != null && session.baseline().isEmpty()) {
            Display.getCurrent().asyncExec(() -> {
                if (session.baseline().isEmpty()) {
                    close();
                }
            });
        }
    }

    private void compare() {
        Baseline baseline = session.baseline().orElse(null);
        if (baseline == null) {
            listing.request(() ->
                    new Comparison("Use the History menu to compare with a revision or a file.", List.of(), List.of()));
            return;
        }
        // The diagrams read the baseline's own project meanwhile.
        if (baseline != copied) {
            copied = baseline;
            earlier = Snapshot.of(baseline.project());
        }
        Snapshot before = earlier;
        Snapshot now = Snapshot.of(session.project());
        Results results = quickResults();
        listing.request(() -> {
            List<Change> changes = Diff.between(before.project(), now.project());
            List<Effect> effects = Effect.between(baseline.results(), results);
            return new Comparison(
                    "Since " + baseline.name() + ". Changes: " + changes.size() + ". Checks and verdicts that moved: "
                            + effects.size() + ".",
                    changes,
                    effects);
        });
    }

    private void show(Comparison found) {
        setContentDescription(Widgets.literal(found.summary));
        changed.show(table(
                List.of("Changed", "How"),
                found.changes.stream().map(change -> List.of(element(change), change.what()))));
        moved.show(table(
                List.of("Moved", "From", "To", "Check", "Analysis"),
                found.effects.stream()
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
