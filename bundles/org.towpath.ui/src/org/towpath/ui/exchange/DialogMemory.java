package org.towpath.ui.exchange;

import java.util.Objects;
import org.eclipse.jface.dialogs.IDialogSettings;
import org.eclipse.ui.PlatformUI;
import org.osgi.framework.FrameworkUtil;

/** What the user chose in an export dialog last time. */
final class DialogMemory {
    private DialogMemory() {}

    static IDialogSettings settings() {
        return PlatformUI.getDialogSettingsProvider(FrameworkUtil.getBundle(DialogMemory.class))
                .getDialogSettings();
    }

    static String text(String key) {
        return Objects.requireNonNullElse(settings().get(key), "");
    }
}
