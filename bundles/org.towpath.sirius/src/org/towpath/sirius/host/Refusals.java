package org.towpath.sirius.host;

import java.util.Locale;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.ui.PlatformUI;
import org.towpath.model.BadInputException;
import org.towpath.model.core.Element;

/** Sirius drops what a service throws, without a word even in the log, so we tell the user ourselves. */
public final class Refusals {
    /** Deleting ten shapes can be refused ten times. */
    private static final Set<String> SHOWING = ConcurrentHashMap.newKeySet();

    private Refusals() {}

    /** If the edit is refused, says why and takes back the whole of the user's command. */
    public static <T> T told(Element within, Supplier<T> edit) {
        try {
            return edit.get();
        } catch (BadInputException refusal) {
            Transactions.abandon(within);
            tell(refusal.getMessage());
            throw refusal;
        }
    }

    /** Later, since a transaction may still be open. */
    public static void tell(String message) {
        if (PlatformUI.isWorkbenchRunning() && SHOWING.add(message)) {
            UiThread.later(() -> {
                MessageDialog.openInformation(
                        PlatformUI.getWorkbench().getModalDialogShellProvider().getShell(),
                        "Towpath",
                        // A dialog would take one ampersand for a mnemonic.
                        (message.substring(0, 1).toUpperCase(Locale.ROOT) + message.substring(1)).replace("&", "&&"));
                SHOWING.remove(message);
            });
        }
    }
}
