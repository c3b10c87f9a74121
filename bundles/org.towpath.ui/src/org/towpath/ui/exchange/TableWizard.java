package org.towpath.ui.exchange;

import java.util.stream.Stream;
import org.eclipse.jface.wizard.IWizardPage;
import org.eclipse.jface.wizard.Wizard;
import org.towpath.model.BadInputException;
import org.towpath.ui.session.Session;
import org.towpath.ui.widgets.Dialogs;

/** Imports a table: first how it is read and what it lists, then what each column holds. */
final class TableWizard extends Wizard {
    private final SourcePage source;
    private final ColumnsPage columns;
    private final SoundingsPage soundings;

    TableWizard(Session session, SourcePage.Source read) {
        setWindowTitle("Import a table");
        source = new SourcePage(session, read);
        columns = new ColumnsPage(session, source);
        soundings = new SoundingsPage(session, source);
        Stream.of(source, columns, soundings).forEach(this::addPage);
    }

    @Override
    public IWizardPage getNextPage(IWizardPage page) {
        if (page != source) {
            return null;
        }
        return source.type().isPresent() ? columns : soundings;
    }

    @Override
    public boolean canFinish() {
        return getContainer().getCurrentPage() != source
                && getContainer().getCurrentPage().isPageComplete();
    }

    @Override
    public boolean performFinish() {
        try {
            return source.type().isPresent() ? columns.finish() : soundings.finish();
        } catch (BadInputException refusal) {
            Dialogs.refuse("Nothing is imported", TablePreview.worded(refusal));
            return false;
        }
    }
}
