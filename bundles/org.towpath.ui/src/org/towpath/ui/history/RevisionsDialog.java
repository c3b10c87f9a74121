package org.towpath.ui.history;

import java.util.List;
import java.util.function.Consumer;
import org.eclipse.jface.dialogs.IDialogConstants;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.towpath.history.Revision;
import org.towpath.ui.session.Session;
import org.towpath.ui.widgets.TableDialog;

/** Lists the revisions of the open file, and does with the chosen one what the pressed button says. */
final class RevisionsDialog extends TableDialog {
    /** A button. */
    record Choice(String label, Consumer<Revision> work) {}

    private final List<Revision> revisions;
    private final List<Choice> choices;

    private Revision chosen;

    private RevisionsDialog(
            Session session, String question, List<Revision> revisions, Revision suggested, List<Choice> choices) {
        super("History of " + session.title(), question, SWT.SINGLE, "Revision", "Saved", "By", "What changed");
        this.revisions = revisions;
        this.choices = choices;
        chosen = suggested;
    }

    /** The first choice is the default. Its work is done once the dialog has closed. */
    static void ask(Session session, String question, List<Revision> revisions, Revision suggested, Choice... choices) {
        RevisionsDialog dialog = new RevisionsDialog(session, question, revisions, suggested, List.of(choices));
        int pressed = dialog.open() - IDialogConstants.CLIENT_ID;
        if (pressed >= 0) {
            choices[pressed].work.accept(dialog.chosen);
        }
    }

    @Override
    protected void fill(Composite area) {
        revisions.forEach(revision -> addRow(revision.name(), revision.saved(), revision.author(), revision.message()));
        table().setSelection(revisions.indexOf(chosen));
        table().addListener(SWT.DefaultSelection, event -> buttonPressed(IDialogConstants.CLIENT_ID));
    }

    @Override
    protected void createButtonsForButtonBar(Composite parent) {
        for (int i = 0; i < choices.size(); i++) {
            createButton(parent, IDialogConstants.CLIENT_ID + i, choices.get(i).label, i == 0);
        }
        createButton(parent, IDialogConstants.CANCEL_ID, "Cancel", false);
    }

    @Override
    protected void buttonPressed(int button) {
        chosen = table().getSelectionIndex() < 0 ? chosen : revisions.get(table().getSelectionIndex());
        setReturnCode(button);
        close();
    }
}
