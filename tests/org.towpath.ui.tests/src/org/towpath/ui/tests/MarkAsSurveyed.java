package org.towpath.ui.tests;

import java.util.stream.Stream;
import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.ui.handlers.HandlerUtil;
import org.towpath.model.core.Element;
import org.towpath.ui.session.Session;

/** A plug-in's command, which knows only what Eclipse gives it. */
public final class MarkAsSurveyed extends AbstractHandler {
    static final String MARK = "As surveyed";

    @Override
    public Object execute(ExecutionEvent event) {
        Session session = HandlerUtil.getActiveWorkbenchWindow(event).getService(Session.class);
        Object[] selected = HandlerUtil.getCurrentStructuredSelection(event).toArray();
        session.edit("Mark", () -> Stream.of(selected).forEach(element -> ((Element) element).setAssumptions(MARK)));
        return null;
    }
}
