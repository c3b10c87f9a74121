package org.towpath.ui.widgets;

import java.util.List;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.PlatformUI;
import org.towpath.model.BadInputException;

/** Questions and messages. Their text is shown as it is, ampersands included. */
public final class Dialogs {
    private Dialogs() {}

    /** The window that a new dialog belongs over: the dialog in front, or else the workbench. */
    public static Shell shell() {
        return PlatformUI.getWorkbench().getModalDialogShellProvider().getShell();
    }

    /** The index of the button that the user presses; -1 if the question is closed. */
    public static int ask(String title, String question, String... buttons) {
        return MessageDialog.open(MessageDialog.QUESTION, shell(), title, Widgets.literal(question), SWT.NONE, buttons);
    }

    /** Shows the lines, if there are any. */
    public static void tell(String title, List<String> lines) {
        if (!lines.isEmpty()) {
            MessageDialog.openInformation(shell(), title, Widgets.literal(String.join("\n", lines)));
        }
    }

    public static void refuse(String title, String reason) {
        MessageDialog.openError(shell(), title, Widgets.literal(reason));
    }

    /** Does something that may be refused, and shows the reason if it is. */
    public static void explaining(String title, Runnable work) {
        try {
            work.run();
        } catch (BadInputException refusal) {
            refuse(title, refusal.getMessage());
        }
    }
}
