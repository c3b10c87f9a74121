package org.towpath.sirius.host;

import java.util.Locale;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.ui.PlatformUI;

/** Sirius drops what a service throws, without a word even in the log, so we tell the user ourselves. */
public final class Refusals {
    /** Deleting ten shapes can be refused ten times. */
    private static final Set<String> SHOWING = ConcurrentHashMap.newKeySet();

    private Refusals() {}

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
