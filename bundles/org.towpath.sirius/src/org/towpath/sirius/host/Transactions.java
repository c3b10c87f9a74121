package org.towpath.sirius.host;

import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.eclipse.core.runtime.Status;
import org.eclipse.emf.common.command.Command;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.edit.domain.AdapterFactoryEditingDomain;
import org.eclipse.emf.edit.domain.EditingDomain;
import org.eclipse.swt.widgets.Display;
import org.towpath.model.BadInputException;
import org.towpath.model.Elements;
import org.towpath.model.core.Element;
import org.towpath.model.core.Project;
import org.towpath.model.edit.Domains;

/** A Sirius session's model may change only in a transaction. */
public final class Transactions {
    private static final int RETRY_MILLIS = 50;

    private Transactions() {}

    /**
     * A tool's edit, followed by the edit rules, within the command that Sirius has begun for it. If it is refused, says
     * why and takes back the whole of that command.
     */
    public static <T> T tool(Element within, Supplier<T> edit) {
        try {
            Runnable rules = Domains.watch(Elements.project(within));
            T made = edit.get();
            rules.run();
            return made;
        } catch (BadInputException refusal) {
            abandon(within);
            Refusals.tell(refusal.getMessage());
            throw refusal;
        }
    }

    /**
     * Followed by the edit rules, as one undo step or as a part of the one that is under way. If it is refused, the user
     * is told and nothing changes.
     */
    public static void edit(Element element, String label, Runnable change) {
        Project project = Elements.project(element);
        Command command = new RecordedCommand(label, List.of(project), List.of(Domains.withRules(project, change)));
        if (active(element) == null) {
            AdapterFactoryEditingDomain.getEditingDomainFor(element)
                    .getCommandStack()
                    .execute(command);
        } else {
            command.execute();
        }
    }

    /** For what is derived from the design: it is no undo step, and sets off no refresh. */
    public static void unrecorded(EObject within, Runnable change) {
        Object transaction = Foreign.call(
                AdapterFactoryEditingDomain.getEditingDomainFor(within),
                "startTransaction",
                false,
                Map.of("no_undo", true, "no_triggers", true, "no_validation", true));
        try {
            change.run();
        } finally {
            Foreign.call(transaction, "commit");
        }
    }

    /** Has the user's present command taken back when it ends, so that it leaves no change and no undo step. */
    public static void abandon(EObject within) {
        Object transaction = active(within);
        if (transaction != null) {
            Foreign.call(transaction, "abort", Status.CANCEL_STATUS);
        }
    }

    /** Later, on the UI thread, when nothing is reading or changing the model. Never, if there is no workbench. */
    public static void whenIdle(EObject within, Runnable work) {
        UiThread.later(() -> {
            if (active(within) == null) {
                work.run();
            } else {
                Display.getCurrent().timerExec(RETRY_MILLIS, () -> whenIdle(within, work));
            }
        });
    }

    private static Object active(EObject within) {
        EditingDomain domain = AdapterFactoryEditingDomain.getEditingDomainFor(within);
        // A domain is of EMF Transaction only inside Sirius.
        return domain == null || domain.getClass() == AdapterFactoryEditingDomain.class
                ? null
                : Foreign.call(domain, "getActiveTransaction");
    }
}
