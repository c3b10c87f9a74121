package org.towpath.ui.exchange;

import java.util.List;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.towpath.exchange.elements.ElementTable;
import org.towpath.model.Metamodel;
import org.towpath.model.core.Project;
import org.towpath.ui.session.FileChoice;
import org.towpath.ui.session.LongWork;
import org.towpath.ui.session.Session;
import org.towpath.ui.widgets.Form;
import org.towpath.ui.widgets.FormDialog;

/** Asks which type of element to export as a table, and writes it. */
final class ElementsDialog extends FormDialog {
    private static final String TITLE = "Export a table";

    private final Session session;
    private final List<EClass> types;
    private Combo type;

    ElementsDialog(Session session, List<EClass> types) {
        super(TITLE, "Every input of one type of element. The table can be edited and imported again.");
        this.session = session;
        this.types = types;
    }

    @Override
    protected void fill(Composite area) {
        int selected = session.selection().stream()
                .map(element -> types.indexOf(element.eClass()))
                .findFirst()
                .orElse(0);
        type = new Form(area)
                .choice("Type", types.stream().map(Metamodel::label).toList(), Math.max(0, selected), () -> {});
    }

    @Override
    protected boolean perform() {
        EClass chosen = types.get(type.getSelectionIndex());
        Project copy = EcoreUtil.copy(session.project());
        return Exports.written(new FileChoice(session)
                .toWrite(TITLE, Metamodel.label(chosen), ElementTable.FORMATS)
                .flatMap(file -> LongWork.run("Exporting the table", progress -> {
                    ElementTable.write(copy, chosen, file);
                    return file;
                })));
    }
}
