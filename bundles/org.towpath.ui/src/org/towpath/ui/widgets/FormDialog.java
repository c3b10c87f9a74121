package org.towpath.ui.widgets;

import org.eclipse.jface.dialogs.TitleAreaDialog;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.towpath.model.BadInputException;

/** A dialog that stays open, with the reason, if what it asks for is refused. */
public abstract class FormDialog extends TitleAreaDialog {
    private final String title;
    private final String help;

    protected FormDialog(String title, String help) {
        super(Dialogs.shell());
        this.title = title;
        this.help = help;
        setHelpAvailable(false);
    }

    protected abstract void fill(Composite area);
    /** Returns whether the dialog's work is done. */
    protected abstract boolean perform();

    @Override
    protected boolean isResizable() {
        return true;
    }

    /** No higher than its fields need. */
    @Override
    protected Point getInitialSize() {
        int width = super.getInitialSize().x;
        return new Point(width, getShell().computeSize(width, SWT.DEFAULT).y);
    }

    @Override
    protected Control createDialogArea(Composite parent) {
        Composite area = (Composite) super.createDialogArea(parent);
        getShell().setText(title);
        setTitle(title);
        setMessage(help);
        fill(area);
        return area;
    }

    @Override
    protected void okPressed() {
        try {
            if (perform()) {
                super.okPressed();
            }
        } catch (BadInputException refusal) {
            setErrorMessage(refusal.getMessage());
        }
    }
}
