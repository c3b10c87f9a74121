package org.towpath.ui.exchange;

import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.stream.Collectors;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.wizard.WizardPage;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.towpath.analysis.Progress;
import org.towpath.exchange.elements.Columns;
import org.towpath.exchange.elements.Slot;
import org.towpath.exchange.elements.TableImport;
import org.towpath.exchange.table.RawTable;
import org.towpath.model.Elements;
import org.towpath.model.Names;
import org.towpath.model.core.Element;
import org.towpath.model.core.Project;
import org.towpath.ui.session.Session;
import org.towpath.ui.widgets.Form;
import org.towpath.ui.widgets.Widgets;

/** Maps the columns, and tries the import on a copy of the project after each choice. */
final class ColumnsPage extends WizardPage {
    private static final int TRIED_ROWS = 2000;
    private final Session session;
    private final SourcePage source;
    private ColumnChoices choices;
    private ImportRehearsal rehearsal;
    private TablePreview preview;
    private Combo owner;
    private List<Element> owners;
    private EClass type;
    private RawTable table;

    ColumnsPage(Session session, SourcePage source) {
        super("columns", "What each column holds", null);
        this.session = session;
        this.source = source;
        setDescription("Check the columns, and read below them what the import will do.");
    }

    @Override
    public void createControl(Composite parent) {
        Composite page = new Composite(parent, SWT.NONE);
        GridLayoutFactory.fillDefaults().applyTo(page);
        owner = new Form(page).choice("Add to", List.of(), -1, this::check);
        choices = new ColumnChoices(page, this::check);
        rehearsal = new ImportRehearsal(session, this, page);
        preview = new TablePreview(page);
        setControl(page);
    }

    @Override
    public void setVisible(boolean visible) {
        if (visible && (table != source.table() || type != source.type().orElseThrow())) {
            fill();
        }
        super.setVisible(visible);
    }

    boolean finish() {
        return new ImportStep(session)
                .run("Import a table", importOf(table), table.rows().size() > TRIED_ROWS);
    }

    private void fill() {
        table = source.table();
        type = source.type().orElseThrow();
        Project project = session.project();
        owners = Elements.all(project, Element.class).stream()
                .filter(element -> element == project
                        || element.eClass().getEAllContainments().stream()
                                .anyMatch(part -> part.isMany()
                                        && part.getEReferenceType().isSuperTypeOf(type)))
                .toList();
        Widgets.setItems(
                owner,
                owners.stream()
                        .map(element -> element == project ? "Wherever the names are found" : Names.path(element))
                        .toList(),
                0);
        choices.fill(
                table,
                Slot.of(type).stream()
                        .map(slot -> new ColumnChoices.Target(slot.id(), slot.label(), slot.unit()))
                        .toList());
        preview.show(table);
        check();
    }

    private void check() {
        rehearsal.run(() -> importOf(table.first(TRIED_ROWS)));
    }

    /** The import as the page now has it, for a copy of the project and for any thread. */
    private BiFunction<Project, Progress, ImportStep.Done> importOf(RawTable rows) {
        String scope = owners.get(owner.getSelectionIndex()).getId();
        List<Columns.Column> columns = new Columns(type).match(table, choices.mapping());
        choices.show(columns.stream()
                .collect(Collectors.toMap(
                        Columns.Column::index, column -> column.slot().id())));
        String part = rows.rows().size() < table.rows().size() ? "Of the first " + TRIED_ROWS + " rows: " : "";
        return (copy, progress) -> {
            TableImport.Outcome outcome =
                    TableImport.run(Elements.byId(copy, scope).orElseThrow(), type, rows, columns, progress);
            return new ImportStep.Done(Optional.empty(), part + outcome.summary(), rows.notesAnd(outcome.notes()));
        };
    }
}
