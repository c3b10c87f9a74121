package org.towpath.ui.history;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.jface.dialogs.IDialogConstants;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Text;
import org.towpath.history.Parties;
import org.towpath.history.Parties.Party;
import org.towpath.model.core.Project;
import org.towpath.store.compare.Conflict;
import org.towpath.store.compare.Conflict.Side;
import org.towpath.store.compare.Merge;
import org.towpath.ui.session.LongWork;
import org.towpath.ui.widgets.Dialogs;
import org.towpath.ui.widgets.TableDialog;
import org.towpath.ui.widgets.Widgets;

/** Lets the user pick a side for each conflict of a merge. The user's own side comes first, whatever git calls it. */
final class ConflictsDialog extends TableDialog {
    private static final int FIRST_BUTTON = IDialogConstants.CLIENT_ID;
    private static final int FIRST_COLUMN = 4;

    private final List<Conflict> conflicts;
    private final List<Offer> offers;
    private final Map<Conflict, Side> chosen = new HashMap<>();

    private Text detail;

    /** One side, as it is shown. */
    private record Offer(Side side, Party party) {
        String value(Conflict conflict) {
            return side == Side.OURS ? conflict.ours() : conflict.theirs();
        }
    }

    private ConflictsDialog(List<Conflict> conflicts, List<Offer> offers) {
        super(
                "Resolve conflicts",
                "Two versions changed these differently. Pick a side for each; everything else is merged.\n\n"
                        + offers.get(0).party + "\n" + offers.get(1).party,
                SWT.MULTI,
                "Take",
                "Element",
                "What",
                "Before",
                offers.get(0).party.name(),
                offers.get(1).party.name());
        this.conflicts = conflicts;
        this.offers = offers;
    }

    /** The open project and a file, of which no author is known. */
    static Parties against(Path file) {
        return new Parties(
                new Party("Mine", "the project that is open here"),
                new Party(
                        "Theirs",
                        String.format(
                                Locale.ROOT,
                                "%s on disk; saved %tF %<tR",
                                file.getFileName(),
                                file.toFile().lastModified())),
                false,
                "");
    }

    /** The merged project, asking only if there are conflicts; nothing if the user gives up. */
    static Optional<Project> merge(Project base, Project ours, Project theirs, Parties parties) {
        Offer our = new Offer(Side.OURS, parties.ours());
        Offer their = new Offer(Side.THEIRS, parties.theirs());
        Map<Conflict, Side> chosen = new HashMap<>();
        Project mine = EcoreUtil.copy(ours);
        while (true) {
            Optional<Merge> done = LongWork.run(
                    "Merging",
                    progress -> Merge.of(base, mine, theirs, conflict -> Optional.ofNullable(chosen.get(conflict))));
            if (done.isEmpty()) {
                return Optional.empty();
            }
            Merge merge = done.get();
            ConflictsDialog dialog = new ConflictsDialog(
                    merge.conflicts().keySet().stream()
                            .filter(conflict -> !chosen.containsKey(conflict))
                            .toList(),
                    parties.ownIsTheirs() ? List.of(their, our) : List.of(our, their));
            if (dialog.conflicts.isEmpty()) {
                Dialogs.tell("Merged", merge.notes());
                return Optional.of(merge.project());
            }
            if (dialog.open() != OK) {
                return Optional.empty();
            }
            chosen.putAll(dialog.chosen);
        }
    }

    @Override
    protected void fill(Composite area) {
        conflicts.forEach(conflict -> addRow(
                "undecided",
                conflict.path(),
                conflict.what(),
                conflict.base(),
                offers.get(0).value(conflict),
                offers.get(1).value(conflict)));
        detail = new Text(area, SWT.READ_ONLY | SWT.WRAP | SWT.V_SCROLL);
        GridDataFactory.fillDefaults().grab(true, false).hint(400, 70).applyTo(detail);
        table().addListener(SWT.Selection, event -> showDetail());
        // Room for the sides' names, in the headings and under "Take".
        GridDataFactory.fillDefaults().grab(true, true).hint(1060, 240).applyTo(table());
        table().select(0);
        showDetail();
    }

    @Override
    protected void createButtonsForButtonBar(Composite parent) {
        createButton(
                parent,
                FIRST_BUTTON,
                "&Take " + Widgets.literal(offers.get(0).party.name()),
                false);
        createButton(
                parent,
                FIRST_BUTTON + 1,
                "T&ake " + Widgets.literal(offers.get(1).party.name()),
                false);
        createButton(parent, IDialogConstants.CANCEL_ID, "Cancel", false);
        createButton(parent, IDialogConstants.OK_ID, "Finish", true).setEnabled(false);
    }

    @Override
    protected void buttonPressed(int button) {
        int taken = button - FIRST_BUTTON;
        if (taken < 0) {
            super.buttonPressed(button);
            return;
        }
        for (int row : table().getSelectionIndices()) {
            chosen.put(conflicts.get(row), offers.get(taken).side);
            table().getItem(row).setText(0, offers.get(taken).party.name());
            table().getItem(row).setFont(FIRST_COLUMN + taken, Widgets.bold());
            table().getItem(row).setFont(FIRST_COLUMN + 1 - taken, null);
        }
        Widgets.packColumns(table());
        IntStream.range(0, conflicts.size())
                .filter(row -> !chosen.containsKey(conflicts.get(row)))
                .findFirst()
                .ifPresent(table()::setSelection);
        showDetail();
        if (chosen.size() == conflicts.size()) {
            getButton(IDialogConstants.OK_ID).setEnabled(true);
            getButton(IDialogConstants.OK_ID).setFocus();
        }
    }

    private void showDetail() {
        if (table().getSelectionIndex() >= 0) {
            Conflict conflict = conflicts.get(table().getSelectionIndex());
            detail.setText(conflict.path()
                    + offers.stream()
                            .map(offer -> "\n" + offer.party.name() + ": " + offer.value(conflict))
                            .collect(Collectors.joining()));
        }
    }
}
