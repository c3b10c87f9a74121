package org.towpath.ui.history;

import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Text;
import org.towpath.history.Author;
import org.towpath.model.BadInputException;
import org.towpath.ui.widgets.Form;
import org.towpath.ui.widgets.FormDialog;
import org.towpath.ui.widgets.Widgets;

/** Asks for a revision's label and message, and for its author if git does not know. */
final class SaveRevisionDialog extends FormDialog {
    private String label;
    private String message = "";
    private Text labelText;
    private Text messageText;
    private Author author;
    private Text nameText;
    private Text emailText;

    SaveRevisionDialog(String suggestion, Author author) {
        super(
                "Save a revision",
                "The label goes into the title block of reports and drawings.\n"
                        + (author.isGuess()
                                ? "Git's settings do not say who you are. Your name is kept with this repository."
                                : Widgets.literal("Saved as " + author.name()
                                        + (author.email().isEmpty() ? "" : " <" + author.email() + ">") + ".")));
        this.author = author;
        label = suggestion;
    }

    String label() {
        return label;
    }

    Author author() {
        return author;
    }

    String message() {
        return message;
    }

    @Override
    protected void fill(Composite area) {
        Form form = new Form(area);
        labelText = form.text("Label", label, () -> setErrorMessage(null));
        messageText = form.text("What changed, and why", "", () -> {});
        if (author.isGuess()) {
            nameText = form.text("Your name", author.name(), () -> setErrorMessage(null));
            emailText = form.text("Your e-mail address", author.email(), () -> {});
        }
        messageText.setFocus();
    }

    @Override
    protected boolean perform() {
        label = labelText.getText().strip();
        message = messageText.getText();
        if (label.isEmpty()) {
            throw new BadInputException("Give the revision a label.");
        }
        if (nameText != null) {
            author = new Author(nameText.getText().strip(), emailText.getText().strip(), false);
            if (author.name().isEmpty()) {
                throw new BadInputException("Give your name.");
            }
        }
        return true;
    }
}
