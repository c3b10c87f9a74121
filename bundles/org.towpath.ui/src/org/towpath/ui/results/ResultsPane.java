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
import org.towpath.model.core.Design;
import org.towpath.ui.session.Diagrams;
import org.towpath.ui.session.Session;
import org.towpath.ui.session.SessionListener;
import org.towpath.ui.widgets.Debounce;
import org.towpath.ui.widgets.Images;
import org.towpath.ui.widgets.Notice;
import org.towpath.ui.widgets.Widgets;

/** The verdicts of the whole project, or any one result. It follows the selection. */
final class ResultsPane implements SessionListener {
    private final Session session = Session.current();
    private final Combo choice;
    private final Notice verdict;
    private final ReservationsLink reservations;
    private final Composite offers;
    private final DataTable overview;
    private final ResultTabs tabs;
    private final Debounce refresh;
    private List<Entry> entries = List.of();
    private Entry chosen;
    private boolean followSelection = true;

    ResultsPane(Composite parent) {
        GridLayoutFactory.fillDefaults().margins(2, 2).spacing(0, 2).applyTo(parent);
        GridDataFactory row = GridDataFactory.fillDefaults().grab(true, false).hint(100, SWT.DEFAULT);
        choice = new Combo(parent, SWT.READ_ONLY);
        row.applyTo(choice);
        choice.addListener(SWT.Selection, event -> choose(choice.getSelectionIndex() - 1));
        verdict = new Notice(parent);
        reservations = new ReservationsLink(parent);
        offers = new Composite(parent, SWT.NONE);
        RowLayoutFactory.fillDefaults().applyTo(offers);
        row.applyTo(offers);
        overview = new DataTable(parent);
        overview.setIcons(cells -> Images.of(Stream.of(Verdict.values())
                .filter(found -> found.label().equals(cells.get(3)))
                .findFirst()
                .map(ResultsPane::icon)
                .orElseThrow()));
        overview.onSelect(index -> parent.getDisplay().asyncExec(() -> chooseRow(index)));
        row.copy().grab(true, true).applyTo(overview.control());
        tabs = new ResultTabs(parent, this::apply);
        row.copy().grab(true, true).applyTo(tabs.control());
        refresh = new Debounce(parent, this::show);
        session.listen(parent, this);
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

    void showAll() {
        choose(-1);
    }

    /** The analysis whose result is in view. */
    Optional<String> analysisId() {
        return Optional.ofNullable(chosen).map(Entry::analysisId);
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
    private Stream<Entry> worstFirst() {
        return entries.stream()
                .filter(entry -> !entry.waiting())
                .sorted(Comparator.comparing(
                        entry -> entry.result().orElseThrow().verdict(), Comparator.reverseOrder()));
    }

    private void show() {
        LiveResults.State state = session.calculations().state();
        entries = Entry.all(state);
        chosen = entries.stream()
                .filter(entry -> entry.isSame(chosen))
                .findFirst()
                .orElse(null);
        if (followSelection && !session.selection().isEmpty()) {
            chosen = Entry.about(session.selection().get(0), entries, Optional.ofNullable(chosen))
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
            overview.show(ResultTables.verdicts(rows).only(0, 5, 1, 2, 4));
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
            verdict.show(
                    "warning",
                    chosen.result().isPresent() ? "Stale: the design has changed since this run." : "Not run yet.");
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
            verdict.show(
                    icon(results.verdict()), results.summary() + (notRun == 0 ? "" : " " + notRun + " not run (F9)."));
        }
    }

    private static String icon(Verdict verdict) {
        return verdict == Verdict.PASSED ? "passed" : verdict.isAcceptable() ? "note" : "error";
    }

    private void showOffers() {
        Map<String, Runnable> wanted = new LinkedHashMap<>();
        Entry entry = chosen;
        if (entry != null && entry.waiting()) {
            wanted.put(
                    "Run now",
                    () -> session.calculations()
                            .run(
                                    session.project(),
                                    task -> task.type().id().equals(entry.analysisId())
                                            && entry.subject().is(task.subject())));
        } else if (entry != null) {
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
