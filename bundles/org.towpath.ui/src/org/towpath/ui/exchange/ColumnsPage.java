package org.towpath.ui.exchange;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.wizard.WizardPage;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.ScrolledComposite;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.towpath.analysis.Progress;
import org.towpath.exchange.elements.Columns;
import org.towpath.exchange.elements.Slot;
import org.towpath.exchange.elements.TableImport;
import org.towpath.exchange.table.RawTable;
import org.towpath.model.BadInputException;
import org.towpath.model.Elements;
import org.towpath.model.Names;
import org.towpath.model.core.Element;
import org.towpath.model.core.Project;
import org.towpath.ui.session.LongWork;
import org.towpath.ui.session.Session;
import org.towpath.ui.widgets.Form;

/** Maps the columns, and tries the import on a copy of the project after each choice. */
final class ColumnsPage extends WizardPage {
    private static final int TRIED_ROWS = 2000;
    private final SourcePage source;
    private final List<Combo> choices = new ArrayList<>();
    private ScrolledComposite scroller;
    private Preview preview;
    private Combo owner;
    private List<Element> owners;
    private List<Slot> slots;
    private EClass type;
    private RawTable table;

    ColumnsPage(SourcePage source) {
        super("columns", "What each column holds", null);
        this.source = source;
    }

    @Override
    public void createControl(Composite parent) {
        Composite page = new Composite(parent, SWT.NONE);
        GridLayoutFactory.fillDefaults().applyTo(page);
        scroller = new ScrolledComposite(page, SWT.V_SCROLL);
        scroller.setExpandHorizontal(true);
        scroller.setExpandVertical(true);
        GridDataFactory.fillDefaults().grab(true, true).hint(SWT.DEFAULT, 280).applyTo(scroller);
        preview = new Preview(page);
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
        BiFunction<Project, Progress, TableImport.Outcome> work = importOf(table);
        return ImportJob.run(
                "Import a table",
                (copy, progress) -> new ImportJob.Done(
                        Optional.empty(), work.apply(copy, progress).summary()));
    }

    private void fill() {
        table = source.table();
        type = source.type().orElseThrow();
        slots = Slot.of(type);
        Project project = Session.current().project();
        owners = Elements.all(project, Element.class).stream()
                .filter(element -> element == project
                        || element.eClass().getEAllContainments().stream()
                                .anyMatch(part -> part.isMany()
                                        && part.getEReferenceType().isSuperTypeOf(type)))
                .toList();
        Stream.of(scroller.getChildren()).forEach(Control::dispose);
        Composite body = new Composite(scroller, SWT.NONE);
        GridLayoutFactory.fillDefaults().applyTo(body);
        Form form = new Form(body);
        owner = form.choice(
                "Add to",
                owners.stream()
                        .map(element -> element == project ? "Wherever the names are found" : Names.path(element))
                        .toList(),
                0,
                this::check);
        List<String> items = Stream.concat(
                        Stream.of("Leave out"),
                        slots.stream()
                                .map(slot -> slot.label() + (slot.unit().isEmpty() ? "" : " (" + slot.unit() + ")")))
                .toList();
        List<Columns.Column> matched = new Columns(type).match(table, Map.of());
        choices.clear();
        for (int i = 0; i < table.headings().size(); i++) {
            int index = i;
            choices.add(form.choice(
                    Preview.title(table, i),
                    items,
                    matched.stream()
                            .filter(column -> column.index() == index)
                            .findFirst()
                            .map(column -> slots.indexOf(column.slot()) + 1)
                            .orElse(0),
                    this::check));
        }
        scroller.setContent(body);
        scroller.setMinHeight(body.computeSize(SWT.DEFAULT, SWT.DEFAULT).y);
        preview.show(table);
        check();
    }

    private List<Columns.Column> columns() {
        Columns columns = new Columns(type);
        return IntStream.range(0, choices.size())
                .filter(i -> choices.get(i).getSelectionIndex() > 0)
                .mapToObj(i -> columns.assign(table, i, slots.get(choices.get(i).getSelectionIndex() - 1)))
                .toList();
    }

    private void check() {
        boolean whole = table.rows().size() <= TRIED_ROWS;
        RawTable tried = whole
                ? table
                : new RawTable(
                        table.source(),
                        table.headings(),
                        table.rows().subList(0, TRIED_ROWS),
                        table.decimal(),
                        table.pointIsUsual());
        BiFunction<Project, Progress, TableImport.Outcome> work = importOf(tried);
        Project copy = EcoreUtil.copy(Session.current().project());
        try {
            LongWork.run("Checking the rows", progress -> work.apply(copy, progress))
                    .ifPresent(outcome -> setMessage((whole ? "" : "Of the first " + TRIED_ROWS + " rows: ")
                            + outcome.summary()
                            + (outcome.notes().isEmpty()
                                    ? ""
                                    : "\nNote: " + String.join("; ", outcome.notes()) + ".")));
            setErrorMessage(null);
        } catch (BadInputException refusal) {
            setErrorMessage(Preview.worded(refusal));
        }
        setPageComplete(getErrorMessage() == null);
    }

    /** The import as the page now has it, for a copy of the project and for any thread. */
    private BiFunction<Project, Progress, TableImport.Outcome> importOf(RawTable rows) {
        String scope = owners.get(owner.getSelectionIndex()).getId();
        List<Columns.Column> columns = columns();
        return (copy, progress) ->
                TableImport.run(Elements.byId(copy, scope).orElseThrow(), type, rows, columns, progress);
    }
}
