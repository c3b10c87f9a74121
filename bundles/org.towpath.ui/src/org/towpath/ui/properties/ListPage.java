package org.towpath.ui.properties;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.jface.action.IMenuManager;
import org.eclipse.jface.action.MenuManager;
import org.eclipse.jface.viewers.ArrayContentProvider;
import org.eclipse.jface.viewers.CellEditor;
import org.eclipse.jface.viewers.ColumnLabelProvider;
import org.eclipse.jface.viewers.ColumnViewerEditor;
import org.eclipse.jface.viewers.ColumnViewerEditorActivationEvent;
import org.eclipse.jface.viewers.ColumnViewerEditorActivationStrategy;
import org.eclipse.jface.viewers.ComboBoxCellEditor;
import org.eclipse.jface.viewers.EditingSupport;
import org.eclipse.jface.viewers.FocusCellOwnerDrawHighlighter;
import org.eclipse.jface.viewers.StructuredSelection;
import org.eclipse.jface.viewers.TableViewer;
import org.eclipse.jface.viewers.TableViewerColumn;
import org.eclipse.jface.viewers.TableViewerEditor;
import org.eclipse.jface.viewers.TableViewerFocusCellManager;
import org.eclipse.jface.viewers.TextCellEditor;
import org.eclipse.jface.viewers.ViewerCell;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Listener;
import org.towpath.model.Elements;
import org.towpath.model.Field;
import org.towpath.model.Metamodel;
import org.towpath.model.Names;
import org.towpath.model.core.Element;
import org.towpath.model.edit.Creation;
import org.towpath.model.edit.FieldEdits;
import org.towpath.ui.edit.EditTarget;
import org.towpath.ui.edit.Edits;
import org.towpath.ui.session.ContextMenu;
import org.towpath.ui.session.Diagrams;
import org.towpath.ui.session.Page;
import org.towpath.ui.session.PageInput;
import org.towpath.ui.session.PartSelection;
import org.towpath.ui.session.Session;
import org.towpath.ui.session.SessionListener;
import org.towpath.ui.widgets.Debounce;
import org.towpath.ui.widgets.Widgets;

/** Every element of one type under an owner, as a table whose cells can be edited. */
public final class ListPage extends Page implements SessionListener {
    private static final String ID = "org.towpath.ui.list";

    private Session session;
    private TableViewer viewer;

    /** What a page lists. */
    private record Listed(Element owner, EClass type) {
        List<Element> elements() {
            return Elements.all(owner, Element.class).stream()
                    .filter(element -> element != owner && element.eClass() == type)
                    .toList();
        }
    }

    /** Offers a table for each type that an element holds a list of, and for its own siblings. */
    public static void fill(IMenuManager menu, Element element) {
        Stream<Listed> own = Elements.all(element, Element.class).stream()
                .skip(1)
                .filter(ListPage::isInList)
                .map(part -> new Listed(element, part.eClass()));
        Stream<Listed> siblings = Stream.of(element)
                .filter(ListPage::isInList)
                .map(part -> new Listed((Element) part.eContainer(), part.eClass()));
        List<Listed> lists = Stream.concat(siblings, own).distinct().toList();
        IMenuManager into = lists.size() > 4 && menu instanceof MenuManager manager && manager.getMenuText() == null
                ? new MenuManager("Edit as a table")
                : menu;
        lists.forEach(listed -> into.add(
                Widgets.action(Metamodel.label(listed.type) + " table", () -> open(listed.owner, listed.type))));
        if (into != menu) {
            menu.add(into);
        }
    }

    public static void open(Element owner, EClass type) {
        Diagrams.open(
                new PageInput(Names.of(owner) + ": " + Metamodel.noun(type) + " table", new Listed(owner, type)), ID);
    }

    public TableViewer viewer() {
        return viewer;
    }

    @Override
    public void createPartControl(Composite parent) {
        session = getSite().getService(Session.class);
        viewer = new TableViewer(parent, SWT.MULTI | SWT.FULL_SELECTION);
        viewer.getTable().setHeaderVisible(true);
        viewer.getTable().setLinesVisible(true);
        viewer.setUseHashlookup(true);
        viewer.setContentProvider(ArrayContentProvider.getInstance());
        TableViewerEditor.create(
                viewer,
                new TableViewerFocusCellManager(viewer, new Highlight(viewer)),
                new Activation(viewer),
                ColumnViewerEditor.TABBING_HORIZONTAL
                        | ColumnViewerEditor.TABBING_MOVE_TO_ROW_NEIGHBOR
                        | ColumnViewerEditor.KEYBOARD_ACTIVATION);
        List<Element> elements = listed().elements();
        elements.stream()
                .limit(1)
                .flatMap(first -> InputSlot.of(List.of(first)).stream())
                .filter(slot -> slot.field().kind() != Field.Kind.LONG_TEXT)
                .forEach(this::addColumn);
        viewer.setInput(elements);
        Widgets.packColumns(viewer.getTable());
        // The focus cell scrolls itself into view while the table has no size yet, which hides the names.
        viewer.getTable().addListener(SWT.Paint, new Listener() {
            @Override
            public void handleEvent(Event event) {
                viewer.getTable().removeListener(SWT.Paint, this);
                new Debounce(
                                parent,
                                () -> Stream.of(viewer.getTable().getColumns())
                                        .limit(1)
                                        .forEach(viewer.getTable()::showColumn))
                        .request();
            }
        });
        viewer.getTable().setData(EditTarget.KEY, new EditTarget() {
            @Override
            public void selectAll() {
                viewer.setSelection(new StructuredSelection(listed().elements()));
            }
        });
        viewer.addSelectionChangedListener(event -> {
            if (viewer.getTable().isFocusControl()) {
                session.select(Stream.of(viewer.getStructuredSelection().toArray())
                        .map(Element.class::cast)
                        .toList());
            }
        });
        PartSelection selection = PartSelection.publish(getSite(), parent);
        // Another part may have changed the session's selection since these rows were picked.
        viewer.getTable().addListener(SWT.MenuDetect, event -> selection.setSelection(viewer.getSelection()));
        selection.addMenu(viewer.getTable(), ContextMenu.TABLE, menu -> {
            Stream.of(viewer.getStructuredSelection().toArray())
                    .limit(1)
                    .map(row -> (Element) ((Element) row).eContainer())
                    .forEach(owner -> menu.add(Widgets.action(
                            "Add " + Metamodel.noun(listed().type),
                            () -> session.make("Add", () -> List.of(Creation.create(owner, listed().type))))));
            new Edits(session).fill(menu, !viewer.getStructuredSelection().isEmpty());
        });
        session.listen(parent, this);
    }

    @Override
    public void setFocus() {
        viewer.getTable().setFocus();
    }

    @Override
    public void finishTyping() {
        if (viewer.isCellEditorActive()) {
            viewer.applyEditorValue();
        }
    }

    @Override
    public void modelChanged() {
        if (session.history().isPreviewing()) {
            return;
        }
        List<Element> elements = listed().elements();
        if (!session.holds(listed().owner)) {
            getSite().getPage().closeEditor(this, false);
        } else if (elements.equals(viewer.getInput())) {
            viewer.update(elements.toArray(), null);
        } else {
            viewer.setInput(elements);
        }
    }

    private static boolean isInList(Element element) {
        return element.eContainmentFeature() != null
                && element.eContainmentFeature().isMany();
    }

    private Listed listed() {
        return (Listed) ((PageInput) getEditorInput()).content();
    }

    private void addColumn(InputSlot slot) {
        Field field = slot.field();
        TableViewerColumn column = new TableViewerColumn(viewer, field.isNumeric() ? SWT.RIGHT : SWT.LEFT);
        String part = slot.part()
                .map(feature -> org.towpath.exchange.elements.Slot.label(feature, field))
                .orElse(field.label());
        column.getColumn().setText(field.unit().isEmpty() ? part : part + " (" + field.unit() + ")");
        column.getColumn().setToolTipText(field.help());
        Cell cell = new Cell(slot);
        column.setLabelProvider(ColumnLabelProvider.createTextProvider(
                row -> cell.holder(row).map(field::text).orElse("")));
        column.setEditingSupport(cell);
    }

    /** Marks the cell in focus, and leaves the selected rows marked too, since Delete and Properties act on those. */
    private static final class Highlight extends FocusCellOwnerDrawHighlighter {
        Highlight(TableViewer viewer) {
            super(viewer, false);
        }

        @Override
        protected Color getSelectedCellBackgroundColor(ViewerCell cell) {
            // GTK keeps the table's own colour of text here, whichever is asked for.
            return cell.getControl().getBackground();
        }

        @Override
        protected Color getSelectedCellForegroundColor(ViewerCell cell) {
            return cell.getControl().getForeground();
        }
    }

    /** A double click, Enter or F2 edits a cell, and Tab goes on to the next. */
    private static final class Activation extends ColumnViewerEditorActivationStrategy {
        Activation(TableViewer viewer) {
            super(viewer);
        }

        @Override
        protected boolean isEditorActivationEvent(ColumnViewerEditorActivationEvent event) {
            return event.eventType == ColumnViewerEditorActivationEvent.KEY_PRESSED
                    ? event.keyCode == SWT.CR || event.keyCode == SWT.F2
                    : event.eventType != ColumnViewerEditorActivationEvent.MOUSE_CLICK_SELECTION;
        }
    }

    private final class Cell extends EditingSupport {
        private final InputSlot slot;
        private final Field field;
        private final TextCellEditor text = new TextCellEditor(viewer.getTable());
        private final ComboBoxCellEditor list = new ComboBoxCellEditor(viewer.getTable(), new String[0], SWT.READ_ONLY);
        private List<Object> choices = List.of();

        Cell(InputSlot slot) {
            super(viewer);
            this.slot = slot;
            this.field = slot.field();
        }

        Optional<Element> holder(Object row) {
            return Optional.ofNullable(slot.holders(List.of((Element) row)).get(0));
        }

        @Override
        protected boolean canEdit(Object row) {
            return holder(row).isPresent();
        }

        @Override
        protected CellEditor getCellEditor(Object row) {
            if (field.isNumeric() || field.kind() == Field.Kind.TEXT) {
                return text;
            }
            choices = FieldRow.choices(holder(row).orElseThrow(), field);
            list.setItems(
                    choices.stream().map(choice -> FieldRow.text(field, choice)).toArray(String[]::new));
            return list;
        }

        @Override
        protected Object getValue(Object row) {
            Element holder = holder(row).orElseThrow();
            return field.isNumeric() || field.kind() == Field.Kind.TEXT
                    ? field.text(holder)
                    : (Object) choices.indexOf(field.get(holder));
        }

        @Override
        protected void setValue(Object row, Object value) {
            List<Element> holders = holder(row).stream().toList();
            session.edit("Change " + Metamodel.noun(field.feature()), () -> {
                if (value instanceof String typed && !typed.equals(getValue(row))) {
                    FieldEdits.type(holders, field, typed);
                } else if (value instanceof Integer index && index >= 0) {
                    FieldEdits.choose(holders, field, choices.get(index));
                }
            });
        }
    }
}
