package org.towpath.ui.session;

import java.util.concurrent.atomic.AtomicReference;
import org.eclipse.jface.action.IStatusLineManager;
import org.towpath.ui.widgets.Images;
import org.towpath.ui.widgets.Widgets;

/** The line at the foot of the window. A message stays until the next, or until the design is edited. */
public final class StatusLine {
    private static final AtomicReference<IStatusLineManager> LINE = new AtomicReference<>();

    private StatusLine() {}

    /** Also shows the session's refusals there. */
    public static void attach(IStatusLineManager line, Session session) {
        LINE.set(line);
        session.showMessagesWith(StatusLine::refuse);
    }

    /** Confirms something whose outcome cannot be seen otherwise. */
    public static void inform(String message) {
        LINE.get().setErrorMessage(null, null);
        LINE.get().setMessage(Images.of("note"), Widgets.literal(message));
    }

    private static void refuse(String message) {
        LINE.get().setMessage(null, null);
        LINE.get()
                .setErrorMessage(
                        message.isEmpty() ? null : Images.of("error"),
                        message.isEmpty() ? null : Widgets.literal(message));
    }
}
