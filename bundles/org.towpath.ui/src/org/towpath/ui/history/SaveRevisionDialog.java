package org.towpath.ui.history;

import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Text;
import org.towpath.model.BadInputException;
import org.towpath.ui.widgets.Form;
import org.towpath.ui.widgets.FormDialog;

/** Asks for a revision's label and message. */
final class SaveRevisionDialog extends FormDialog {
    private String label;
    private String message = "";
    private Text labelText;
    private Text messageText;

    SaveRevisionDialog(String suggestion) {
        super("Save a revision", "The label goes into the title block of reports and drawings.");
        label = suggestion;
    }

    String label() {
        return label;
    }

    String message() {
        return message;
    }

    @Override
    protected void fill(Composite area) {
        Form form = new Form(area);
        labelText = form.text("Label", label, () -> setErrorMessage(null));
        messageText = form.text("What changed, and why", "", () -> {});
        messageText.setFocus();
    }

    @Override
    protected boolean perform() {
        label = labelText.getText().strip();
        message = messageText.getText();
        if (label.isEmpty()) {
            throw new BadInputException("Give the revision a label.");
        }
        return true;
    }
}
