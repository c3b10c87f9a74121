package org.towpath.ui.results;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.layout.RowLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.towpath.analysis.ElementRef;
import org.towpath.analysis.Proposal;
import org.towpath.analysis.Result;
import org.towpath.analysis.Verdict;
import org.towpath.analysis.run.LiveResults;
import org.towpath.analysis.run.ResultTables;
import org.towpath.analysis.run.Results;
import org.towpath.model.Elements;
import org.towpath.model.Names;
import org.towpath.model.core.Design;
import org.towpath.model.core.Element;
import org.towpath.ui.session.Diagrams;
import org.towpath.ui.session.Session;
import org.towpath.ui.session.SessionListener;
import org.towpath.ui.widgets.Debounce;
import org.towpath.ui.widgets.Images;
import org.towpath.ui.widgets.Notice;
import org.towpath.ui.widgets.Widgets;

/** The verdicts of the whole project, or any one result. It follows the selection. */
final class ResultsPane implements SessionListener {
    /** One analysis of one subject. A slow one may be waiting to be run, with or without an older result. */
    private record Entry(
            String analysisId, String title, ElementRef subject, Optional<Result> result, boolean waiting) {
        static Entry of(Result result) {
            return new Entry(result.analysisId(), result.analysisName(), result.subject(), Optional.of(result), false);
        }

        static Entry of(LiveResults.Waiting slow) {
            return new Entry(slow.type().id(), slow.type().name(), slow.subject(), slow.stale(), true);
        }

        /** Whether it finds fault with an element: with the whole if that is its subject, else with these parts. */
        boolean faults(Element element, Set<String> parts) {
            return !waiting
                    && result.filter(found -> subject.is(element)
                                    ? !found.verdict().isAcceptable()
                                    : found.checks().stream()
                                            .anyMatch(check -> !check.passed()
                                                    && parts.contains(
                                                            check.element().id())))
                            .isPresent();
        }

        boolean isSame(Entry other) {
            return other != null
                    && analysisId.equals(other.analysisId)
                    && subject.id().equals(other.subject.id());
        }
    }

    private final Session session = Session.current();
    private final Combo choice;
    private final Notice verdict;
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
        offers = new Composite(parent, SWT.NONE);
        RowLayoutFactory.fillDefaults().applyTo(offers);
        row.applyTo(offers);
        overview = new DataTable(parent);
        overview.setIcons(cells -> Images.of(Stream.of(Verdict.values())
                .filter(found -> found.label().equals(cells.get(3)))
                .findFirst()
                .map(ResultsPane::icon)
                .orElseThrow()));
        overview.onSelect(index -> parent.getDisplay().asyncExec(() -> choose(index)));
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

    private void show() {
        LiveResults.State state = session.calculations().state();
        entries = Stream.concat(
                        state.current().all().stream().map(Entry::of),
                        state.waiting().stream().map(Entry::of))
                .toList();
        chosen = entries.stream()
                .filter(entry -> entry.isSame(chosen))
                .findFirst()
                .orElse(null);
        if (followSelection && !session.selection().isEmpty()) {
            chosen = about(session.selection().get(0));
        }
        followSelection &= session.calculations().isBehind();
        List<String> titles = Stream.concat(
                        Stream.of("All verdicts"),
                        entries.stream().map(entry -> entry.subject().name() + ": " + entry.title()))
                .toList();
        Widgets.setItems(choice, titles, entries.indexOf(chosen) + 1);
        Widgets.setShown(overview.control(), chosen == null);
        Widgets.setShown(tabs.control(), chosen != null && chosen.result().isPresent());
        if (chosen == null) {
            // An icon gives the verdict, so a narrow view has room for the analysis instead.
            overview.show(ResultTables.briefVerdicts(state.current().all()).only(0, 1, 3, 2, 4));
            showVerdict(state.current(), state.waiting().size());
        } else {
            chosen.result().ifPresent(tabs::show);
            showVerdict(new Results(chosen.result().stream().toList()), 0);
        }
        showOffers();
    }

    /** A result that has a check on the element, or is of the nearest subject around it. One that is not acceptable is preferred, and then the one in view. */
    private Entry about(Element element) {
        Set<String> own = Stream.concat(
                        Stream.of(element), Elements.children(element).stream().filter(part -> !Names.hasOwnName(part)))
                .map(Element::getId)
                .collect(Collectors.toSet());
        List<Entry> found = entries.stream()
                .filter(entry -> entry.subject().is(element)
                        || entry.result().stream()
                                .flatMap(result -> result.checks().stream())
                                .anyMatch(check -> own.contains(check.element().id())))
                .toList();
        if (element instanceof Design && entries.stream().anyMatch(entry -> isInside(entry, element))) {
            return found.contains(chosen) ? chosen : null;
        }
        if (found.isEmpty()) {
            return element.eContainer() instanceof Element owner ? about(owner) : null;
        }
        return found.stream()
                .min(Comparator.comparing((Entry entry) -> !entry.faults(element, own))
                        .thenComparing(
                                entry -> chosen == null || !entry.analysisId().equals(chosen.analysisId())))
                .orElseThrow();
    }

    private static boolean isInside(Entry entry, Element design) {
        return !entry.subject().is(design)
                && Elements.byId(design, entry.subject().id()).isPresent();
    }

    private void showVerdict(Results results, int notRun) {
        if (chosen != null && chosen.waiting()) {
            verdict.show(
                    "warning",
                    chosen.result().isPresent() ? "Stale: the design has changed since this run." : "Not run yet.");
        } else if (results.all().isEmpty()) {
            verdict.show(
                    "note", session.calculations().isBehind() ? "Calculating…" : "Results appear here as you draw.");
        } else if (chosen != null && results.verdict() == Verdict.NO_CHECKS) {
            verdict.show("note", "");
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
