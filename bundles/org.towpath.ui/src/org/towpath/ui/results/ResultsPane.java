package org.towpath.ui.results;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.layout.RowLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.towpath.analysis.Proposal;
import org.towpath.analysis.Result;
import org.towpath.analysis.Verdict;
import org.towpath.analysis.run.LiveResults;
import org.towpath.analysis.run.ResultTables;
import org.towpath.analysis.run.Results;
import org.towpath.analysis.run.Task;
import org.towpath.model.core.Design;
import org.towpath.ui.session.Calculations;
import org.towpath.ui.session.Diagrams;
import org.towpath.ui.session.PartSelection;
import org.towpath.ui.session.Session;
import org.towpath.ui.session.SessionListener;
import org.towpath.ui.widgets.Debounce;
import org.towpath.ui.widgets.Images;
import org.towpath.ui.widgets.Notice;
import org.towpath.ui.widgets.Widgets;

/** The verdicts of the whole project, or any one result. It follows the selection. */
final class ResultsPane implements SessionListener {
    private final Session session;
    private final Combo choice;
    private final SlowRunBar progress;
    private final Notice verdict;
    private final ReservationsLink reservations;
    private final Composite offers;
    private final DataTable overview;
    private final ResultTabs tabs;
    private final Debounce refresh;
    private List<ListedAnalysis> entries = List.of();
    private ListedAnalysis chosen;
    private boolean followSelection = true;

    ResultsPane(Composite parent, PartSelection selection) {
        session = selection.session();
        GridLayoutFactory.fillDefaults().margins(2, 2).spacing(0, 2).applyTo(parent);
        GridDataFactory row = GridDataFactory.fillDefaults().grab(true, false).hint(100, SWT.DEFAULT);
        choice = new Combo(parent, SWT.READ_ONLY);
        row.applyTo(choice);
        choice.addListener(SWT.Selection, event -> choose(choice.getSelectionIndex() - 1));
        progress = new SlowRunBar(parent, session.calculations());
        verdict = new Notice(parent);
        reservations = new ReservationsLink(parent);
        offers = new Composite(parent, SWT.NONE);
        RowLayoutFactory.fillDefaults().applyTo(offers);
        row.applyTo(offers);
        overview = new DataTable(parent, selection);

        overview.onSelect(index -> parent.getDisplay().asyncExec(() -> chooseRow(index)));
        row.copy().grab(true, true).applyTo(overview.control());
        tabs = new ResultTabs(parent, selection, this::apply);
        row.copy().grab(true, true).applyTo(tabs.control());
        refresh = new Debounce(parent, this::show);
        session.listen(parent, this);
        progress.refresh();
        show();
    }

    void setFocus() {
        choice.setFocus();
    }

    @Override
    public void resultsChanged() {
        refresh.request();
    }

    @Override
    public void selectionChanged() {
        followSelection = true;
        refresh.request();
    }

    @Override
    public void progressChanged() {
        if (progress.refresh()) {
            refresh.request();
        }
    }

    void showAll() {
        choose(-1);
    }

    /** The analysis whose result is in view. */
    Optional<String> analysisId() {
        return Optional.ofNullable(chosen).map(ListedAnalysis::analysisId);
    }

    private void choose(int index) {
        chosen = index < 0 || index >= entries.size() ? null : entries.get(index);
        followSelection = false;
        show();
    }

    private void chooseRow(int row) {
        choose(worstFirst().skip(row).findFirst().map(entries::indexOf).orElse(-1));
    }

    /** The overview's rows: a long run of passes must not push a failure out of sight. */
    private Stream<ListedAnalysis> worstFirst() {
        return entries.stream()
                .filter(entry -> !entry.waiting())
                .sorted(Comparator.comparing(
                        entry -> entry.result().orElseThrow().verdict(), Comparator.reverseOrder()));
    }

    private void show() {
        LiveResults.State state = session.calculations().state();
        entries = ListedAnalysis.all(state);
        chosen = entries.stream()
                .filter(entry -> entry.isSame(chosen))
                .findFirst()
                .orElse(null);
        if (followSelection && !session.selection().isEmpty()) {
            chosen = ListedAnalysis.about(session.selection().get(0), entries, Optional.ofNullable(chosen))
                    .orElse(null);
        }
        followSelection &= session.calculations().isBehind();
        List<String> titles = Stream.concat(
                        Stream.of("All verdicts"),
                        entries.stream().map(entry -> entry.subject().name() + ": " + entry.title()))
                .toList();
        Widgets.setItems(choice, titles, entries.indexOf(chosen) + 1);
        Widgets.setShown(overview.control(), chosen == null);
        Widgets.setShown(
                tabs.control(),
                chosen != null && chosen.result().filter(ResultTabs::hasParts).isPresent());
        if (chosen == null) {
            List<Result> rows =
                    worstFirst().flatMap(entry -> entry.result().stream()).toList();
            // An icon gives the verdict, so a narrow view has room for the analysis instead.
            overview.show(
                    DataTable.columns(
                            ResultTables.verdicts(rows), "element", "utilisation", "analysis", "verdict", "governing"),
                    row -> Images.of(icon(rows.get(row).verdict())));
            showVerdict(state.current(), state.waiting().size());
        } else {
            chosen.result().ifPresent(tabs::show);
            showVerdict(new Results(chosen.result().stream().toList()), 0);
        }
        showOffers();
    }

    private void showVerdict(Results results, int notRun) {
        reservations.show(results.reservations());
        if (chosen != null && chosen.waiting()) {
            String none = isUnderWay(chosen) ? "No result yet." : "Not run yet.";
            verdict.show(
                    "warning", chosen.result().isPresent() ? "Stale: the design has changed since this run." : none);
        } else if (results.all().isEmpty()) {
            verdict.show(
                    "note", session.calculations().isBehind() ? "Calculating…" : "Results appear here as you draw.");
        } else if (chosen != null && results.verdict() == Verdict.NO_CHECKS) {
            verdict.show(
                    "note",
                    chosen.result().filter(ResultTabs::hasParts).isPresent()
                            ? ""
                            : "It has no figures to show. Any remarks are under Findings.");
        } else {

            verdict.show(icon(results.verdict()), results.summary() + missing(notRun));
        }
    }

    private String missing(int count) {
        if (count == 0) {
            return "";
        }
        return " " + count
                + (session.calculations().percentDone().isPresent() ? " without a result yet." : " not run (F9).");
    }

    private boolean isUnderWay(ListedAnalysis entry) {
        Calculations calculations = session.calculations();
        return calculations.percentDone().isPresent()
                && session.find(entry.subject())
                        .map(subject -> new Task(calculations.installed().byId(entry.analysisId()), subject))
                        .filter(calculations::isUnderWay)
                        .isPresent();
    }

    private static String icon(Verdict verdict) {
        return verdict == Verdict.PASSED ? "passed" : verdict.isAcceptable() ? "note" : "error";
    }

    private void showOffers() {
        Map<String, Runnable> wanted = new LinkedHashMap<>();
        ListedAnalysis entry = chosen;
        if (entry != null && entry.waiting() && !isUnderWay(entry)) {
            wanted.put("Run now", () -> {
                session.runSlow(task -> task.type().id().equals(entry.analysisId())
                        && entry.subject().is(task.subject()));
                refresh.request();
            });
        } else if (entry != null && !entry.waiting()) {
            entry.result()
                    .orElseThrow()
                    .proposals()
                    .forEach(proposal -> wanted.put(proposal.label(), () -> apply(proposal)));
        }
        // Or the keyboard would be left with nothing in focus.
        if (Stream.of(offers.getChildren()).anyMatch(Control::isFocusControl)) {
            setFocus();
        }
        Stream.of(offers.getChildren()).forEach(Control::dispose);
        wanted.forEach((label, work) -> Widgets.button(offers, label, work));
        Widgets.setShown(offers, !wanted.isEmpty());
        if (!wanted.isEmpty()) {
            offers.getParent().layout(true, true);
        }
    }

    private void apply(Proposal proposal) {
        if (chosen == null || chosen.waiting() || session.calculations().isBehind()) {
            session.say("The design has changed since this was proposed");
        } else {
            List<Design> before = List.copyOf(session.project().getDesigns());
            session.find(chosen.subject())
                    .ifPresent(subject -> session.edit(
                            proposal.label(), () -> proposal.change().accept(subject)));
            session.project().getDesigns().stream()
                    .filter(design -> !before.contains(design))
                    .findFirst()
                    .ifPresent(design -> {
                        Diagrams.show(design);
                        session.select(List.of(design));
                    });
        }
    }
}
