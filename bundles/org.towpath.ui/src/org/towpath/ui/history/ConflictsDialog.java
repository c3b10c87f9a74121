package org.towpath.ui.history;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.jface.dialogs.IDialogConstants;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Text;
import org.towpath.model.core.Project;
import org.towpath.store.compare.Conflict;
import org.towpath.store.compare.Conflict.Side;
import org.towpath.store.compare.Merge;
import org.towpath.ui.session.LongWork;
import org.towpath.ui.widgets.Dialogs;
import org.towpath.ui.widgets.TableDialog;
import org.towpath.ui.widgets.Widgets;

/** Lets the user pick a side for each conflict of a merge. */
final class ConflictsDialog extends TableDialog {
    private static final int MINE = IDialogConstants.CLIENT_ID;
    private static final int THEIRS = MINE + 1;

    private final List<Conflict> conflicts;
    private final Map<Conflict, Side> chosen = new HashMap<>();

    private Text detail;

    private ConflictsDialog(List<Conflict> conflicts) {
        super(
                "Resolve conflicts",
                "You and they changed these differently. Pick a side for each; everything else is merged.",
                SWT.MULTI,
                "Take",
                "Element",
                "What",
                "Before",
                "Mine",
                "Theirs");
        this.conflicts = conflicts;
    }

    /** The merged project, asking only if there are conflicts; nothing if the user gives up. */
    static Optional<Project> merge(Project base, Project ours, Project theirs) {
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
            ConflictsDialog dialog = new ConflictsDialog(merge.conflicts().keySet().stream()
                    .filter(conflict -> !chosen.containsKey(conflict))
                    .toList());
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
                "undecided", conflict.path(), conflict.what(), conflict.base(), conflict.ours(), conflict.theirs()));
        detail = new Text(area, SWT.READ_ONLY | SWT.WRAP | SWT.V_SCROLL);
        GridDataFactory.fillDefaults().grab(true, false).hint(400, 70).applyTo(detail);
        table().addListener(SWT.Selection, event -> showDetail());
        table().select(0);
        showDetail();
    }

    @Override
    protected void createButtonsForButtonBar(Composite parent) {
        createButton(parent, MINE, "Take &Mine", false);
        createButton(parent, THEIRS, "Take &Theirs", false);
        createButton(parent, IDialogConstants.CANCEL_ID, "Cancel", false);
        createButton(parent, IDialogConstants.OK_ID, "Finish", true).setEnabled(false);
    }

    @Override
    protected void buttonPressed(int button) {
        if (button != MINE && button != THEIRS) {
            super.buttonPressed(button);
            return;
        }
        for (int row : table().getSelectionIndices()) {
            chosen.put(conflicts.get(row), button == MINE ? Side.OURS : Side.THEIRS);
            table().getItem(row).setText(0, button == MINE ? "mine" : "theirs");
            table().getItem(row).setFont(button == MINE ? 4 : 5, Widgets.bold());
            table().getItem(row).setFont(button == MINE ? 5 : 4, null);
        }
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
            detail.setText(conflict.path() + "\nMine: " + conflict.ours() + "\nTheirs: " + conflict.theirs());
        }
    }
}
