package org.towpath.ui.exchange;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.swt.widgets.Display;
import org.towpath.analysis.Progress;
import org.towpath.exchange.Changes;
import org.towpath.model.BadInputException;
import org.towpath.model.Elements;
import org.towpath.model.core.Element;
import org.towpath.model.core.Project;
import org.towpath.ui.session.Diagrams;
import org.towpath.ui.session.LongWork;
import org.towpath.ui.session.Session;
import org.towpath.ui.session.StatusLine;
import org.towpath.ui.widgets.Dialogs;

/** Runs an import on a copy of the project, off the UI thread, and then makes the project like the copy in one undo step. */
final class ImportStep {
    /**
     * What an import has done.
     *
     * @param shown the element of the copy that the user is taken to, if any
     * @param summary for the status line
     * @param notes what it has left out or assumed
     */
    record Done(Optional<Element> shown, String summary, List<String> notes) {
        Done(Element shown, String summary) {
            this(Optional.of(shown), summary, List.of());
        }
    }

    private final Session session;

    ImportStep(Session session) {
        this.session = session;
    }

    /** Runs an import whose notes the user has not seen yet. */
    boolean run(String label, BiFunction<Project, Progress, Done> work) {
        return run(label, work, true);
    }

    /**
     * @param telling whether a message is to list the notes, if there are any
     * @return false if the user cancelled
     * @throws BadInputException if the import is refused; the project is then as it was
     */
    boolean run(String label, BiFunction<Project, Progress, Done> work, boolean telling) {
        Project copy = EcoreUtil.copy(session.project());
        List<String> sentences = new ArrayList<>();
        Optional<Done> outcome = LongWork.run(label, progress -> {
            Changes changes = new Changes(copy);
            Done done = work.apply(copy, progress);
            Stream.of(done.summary).filter(summary -> !summary.isEmpty()).forEach(sentences::add);
            sentences.addAll(changes.sentences());
            return done;
        });
        outcome.ifPresent(done -> {
            session.history().adopt(label, copy);
            StatusLine.inform(sentences.isEmpty() ? "Nothing has changed." : String.join(" ", sentences));
            if (telling && !done.notes.isEmpty()) {
                sentences.addAll(ImportNotes.numbered(done.notes));
                Dialogs.tell("Notes on the import", sentences);
            }
            done.shown
                    .flatMap(made -> Elements.byId(session.project(), made.getId()))
                    .ifPresent(this::show);
        });
        return outcome.isPresent();
    }

    /** Once the dialog is gone. */
    private void show(Element made) {
        Display display = Display.getCurrent();
        display.asyncExec(() -> {
            Diagrams.show(made);
            // An editor that has just opened has no size yet.
            display.asyncExec(() -> {
                session.reveal(made);
                Diagrams.focusFront();
            });
        });
    }
}
