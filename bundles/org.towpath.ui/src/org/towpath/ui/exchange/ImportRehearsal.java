package org.towpath.ui.exchange;

import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.jface.wizard.WizardPage;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Text;
import org.towpath.analysis.Progress;
import org.towpath.exchange.Changes;
import org.towpath.model.BadInputException;
import org.towpath.model.core.Project;
import org.towpath.ui.session.LongWork;
import org.towpath.ui.session.Session;

/** Tries an import on a copy of the project, and shows all that it would add, change and leave out, or why it is refused. */
final class ImportRehearsal {
    private final Session session;
    private final WizardPage page;
    private final Text text;

    ImportRehearsal(Session session, WizardPage page, Composite parent) {
        this.session = session;
        this.page = page;
        text = ImportNotes.box(parent, 760, 170);
        text.setData("What the import will do");
    }

    /** @param prepared gives the import as the page now has it, or refuses the page's entries */
    void run(Supplier<BiFunction<Project, Progress, ImportStep.Done>> prepared) {
        page.setPageComplete(false);
        try {
            BiFunction<Project, Progress, ImportStep.Done> work = prepared.get();
            Project copy = EcoreUtil.copy(session.project());
            LongWork.run("Checking the rows", progress -> {
                        Changes changes = new Changes(copy);
                        ImportStep.Done done = work.apply(copy, progress);
                        return Stream.of(
                                        List.of(done.summary()),
                                        ImportNotes.numbered(done.notes()),
                                        changes.sentences())
                                .flatMap(List::stream)
                                .toList();
                    })
                    .ifPresentOrElse(
                            lines -> text.setText(String.join("\n", lines)),
                            () -> text.setText("The rows are not checked."));
            page.setErrorMessage(null);
            page.setPageComplete(true);
        } catch (BadInputException refusal) {
            page.setErrorMessage(TablePreview.worded(refusal));
            text.setText("Nothing can be imported yet.\n" + TablePreview.worded(refusal));
        }
    }
}
