package org.towpath.ui.exchange;

import java.util.Optional;
import java.util.function.BiFunction;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.swt.widgets.Display;
import org.towpath.analysis.Progress;
import org.towpath.model.BadInputException;
import org.towpath.model.Elements;
import org.towpath.model.core.Element;
import org.towpath.model.core.Project;
import org.towpath.store.compare.Overwrite;
import org.towpath.ui.session.Diagrams;
import org.towpath.ui.session.LongWork;
import org.towpath.ui.session.Session;
import org.towpath.ui.session.StatusLine;

/** Runs an import on a copy of the project, off the UI thread, and then makes the project like the copy in one undo step. */
final class ImportJob {
    /**
     * What an import has done.
     *
     * @param shown the element of the copy that the user is taken to, if any
     * @param summary for the status line
     */
    record Done(Optional<Element> shown, String summary) {
        Done(Element shown, String summary) {
            this(Optional.of(shown), summary);
        }
    }

    private ImportJob() {}

    /**
     * @return false if the user cancelled
     * @throws BadInputException if the import is refused; the project is then as it was
     */
    static boolean run(String label, BiFunction<Project, Progress, Done> work) {
        Session session = Session.current();
        Project copy = EcoreUtil.copy(session.project());
        Optional<Done> outcome = LongWork.run(label, progress -> work.apply(copy, progress));
        outcome.ifPresent(done -> {
            session.history().edit(label, () -> Overwrite.apply(session.project(), copy));
            if (!done.summary.isEmpty()) {
                StatusLine.inform(done.summary);
            }
            done.shown
                    .flatMap(made -> Elements.byId(session.project(), made.getId()))
                    .ifPresent(ImportJob::show);
        });
        return outcome.isPresent();
    }

    /** Once the dialog is gone. */
    private static void show(Element made) {
        Display display = Display.getCurrent();
        display.asyncExec(() -> {
            Diagrams.show(made);
            // An editor that has just opened has no size yet.
            display.asyncExec(() -> {
                Session.current().reveal(made);
                Diagrams.focusFront();
            });
        });
    }
}
