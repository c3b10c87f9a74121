package org.towpath.ui.history;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.eclipse.jface.dialogs.Dialog;
import org.eclipse.jface.dialogs.IDialogConstants;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableItem;
import org.eclipse.swt.widgets.Text;
import org.towpath.model.core.Project;
import org.towpath.store.compare.Conflict;
import org.towpath.store.compare.Conflict.Side;
import org.towpath.store.compare.Merge;
import org.towpath.ui.session.ProjectFiles;
import org.towpath.ui.widgets.Widgets;

/** Lets the user pick a side for each conflict of a merge. */
final class ConflictsDialog extends Dialog {
    private static final int MINE = IDialogConstants.CLIENT_ID;
    private static final int THEIRS = MINE + 1;

    private final List<Conflict> conflicts;
    private final Map<Conflict, Side> chosen = new HashMap<>();
    private Table table;
    private Text detail;

    private ConflictsDialog(List<Conflict> conflicts) {
        super(ProjectFiles.shell());
        this.conflicts = conflicts;
    }

    /** The merged project, asking only if there are conflicts; nothing if the user gives up. */
    static Optional<Project> merge(Project base, Project ours, Project theirs) {
        Map<Conflict, Side> chosen = new HashMap<>();
        while (true) {
            Merge merge = Merge.of(base, ours, theirs, conflict -> Optional.ofNullable(chosen.get(conflict)));
            ConflictsDialog dialog = new ConflictsDialog(merge.conflicts().keySet().stream()
                    .filter(conflict -> !chosen.containsKey(conflict))
                    .toList());
            if (dialog.conflicts.isEmpty()) {
                if (!merge.notes().isEmpty()) {
                    MessageDialog.openInformation(
                            ProjectFiles.shell(), "Merged", Widgets.literal(String.join("\n", merge.notes())));
                }
                return Optional.of(merge.project());
            }
            if (dialog.open() != OK) {
                return Optional.empty();
            }
            chosen.putAll(dialog.chosen);
        }
    }

    @Override
    protected boolean isResizable() {
        return true;
    }

    @Override
    protected Control createDialogArea(Composite parent) {
        getShell().setText("Resolve conflicts");
        Composite area = (Composite) super.createDialogArea(parent);
        new Label(area, SWT.NONE)
                .setText("You and they changed these differently. Pick a side for each; everything else is merged.");
        table = Widgets.table(area, SWT.MULTI, "Take", "Element", "What", "Before", "Mine", "Theirs");
        conflicts.forEach(conflict -> new TableItem(table, SWT.NONE).setText(new String[] {
            "undecided", conflict.path(), conflict.what(), conflict.base(), conflict.ours(), conflict.theirs()
        }));
        Widgets.packColumns(table);
        detail = new Text(area, SWT.READ_ONLY | SWT.WRAP | SWT.V_SCROLL);
        GridDataFactory.fillDefaults().grab(true, false).hint(400, 70).applyTo(detail);
        table.addListener(SWT.Selection, event -> showDetail());
        table.select(0);
        showDetail();
        return area;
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
        for (int row : table.getSelectionIndices()) {
            chosen.put(conflicts.get(row), button == MINE ? Side.OURS : Side.THEIRS);
            table.getItem(row).setText(0, button == MINE ? "mine" : "theirs");
            table.getItem(row).setFont(button == MINE ? 4 : 5, Widgets.bold());
            table.getItem(row).setFont(button == MINE ? 5 : 4, null);
        }
        IntStream.range(0, conflicts.size())
                .filter(row -> !chosen.containsKey(conflicts.get(row)))
                .findFirst()
                .ifPresent(table::setSelection);
        showDetail();
        if (chosen.size() == conflicts.size()) {
            getButton(IDialogConstants.OK_ID).setEnabled(true);
            getButton(IDialogConstants.OK_ID).setFocus();
        }
    }

    private void showDetail() {
        if (table.getSelectionIndex() >= 0) {
            Conflict conflict = conflicts.get(table.getSelectionIndex());
            detail.setText(conflict.path() + "\nMine: " + conflict.ours() + "\nTheirs: " + conflict.theirs());
        }
    }
}
