package org.towpath.ui.results;

import java.text.DecimalFormatSymbols;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.IntConsumer;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.TableColumn;
import org.eclipse.swt.widgets.TableItem;
import org.towpath.analysis.Check;
import org.towpath.analysis.ElementRef;
import org.towpath.analysis.Proposal;
import org.towpath.analysis.Table;
import org.towpath.analysis.run.SheetText;
import org.towpath.drawing.Colour;
import org.towpath.drawing.Grade;
import org.towpath.model.Elements;
import org.towpath.model.core.Element;
import org.towpath.ui.edit.EditTarget;
import org.towpath.ui.session.ContextMenu;
import org.towpath.ui.session.PartSelection;
import org.towpath.ui.session.Session;
import org.towpath.ui.widgets.Widgets;

/** Shows a table of results. It sorts by any column, and copies into a spreadsheet. */
public final class DataTable implements EditTarget {

    private final Session session;
    private final org.eclipse.swt.widgets.Table widget;
    private final ColumnFit widths;
    private Table table = new Table("", "", List.of(), List.of());
    private List<Integer> order = List.of();
    private int sortedBy = -1;
    private boolean descending;
    private int takenAt;
    private Consumer<Proposal> proposals = proposal -> {};
    private IntFunction<Image> icons = row -> null;

    /** @param selection of its part, which gets the elements of the selected rows */
    public DataTable(Composite parent, PartSelection selection) {
        session = selection.session();
        widget = new org.eclipse.swt.widgets.Table(parent, SWT.VIRTUAL | SWT.MULTI | SWT.FULL_SELECTION);
        widget.setHeaderVisible(true);
        widths = new ColumnFit(widget);
        widget.setData(KEY, this);
        widget.addListener(SWT.SetData, event -> fill((TableItem) event.item, event.index));
        widget.addListener(SWT.PaintItem, this::paintBar);
        widget.addListener(SWT.DefaultSelection, event -> {
            // The first half of a double click may have taken up a proposal already.
            if (takenAt == 0 || Math.abs(event.time - takenAt) > event.display.getDoubleClickTime()) {
                selectedRow().ifPresent(this::open);
            }
        });
        widget.addListener(SWT.MouseUp, this::clicked);
        for (int type : new int[] {SWT.Selection, SWT.FocusIn, SWT.MenuDetect}) {
            widget.addListener(type, event -> selection.show(selectedElements()));
        }
        selection.addMenu(widget, ContextMenu.RESULTS, menu -> {
            selectedRow()
                    .ifPresent(row -> cells(row, Proposal.class)
                            .forEach(proposal -> menu.add(Widgets.action(
                                    Widgets.literal(proposal.label()), () -> proposals.accept(proposal)))));
            menu.add(Widgets.action("&Copy the selected rows", this::copy));
            menu.add(Widgets.action("Copy the whole &table", () -> Widgets.copyText(widget, text(order))));
        });
    }

    /** Some columns of a table, by their keys, in the order given. */
    static Table columns(Table table, String... keys) {
        List<String> all = table.columns().stream().map(Table.Column::key).toList();
        return table.only(Stream.of(keys).mapToInt(all::indexOf).toArray());
    }

    public Control control() {
        return widget;
    }

    public void onProposal(Consumer<Proposal> apply) {
        proposals = apply;
    }

    /** Tells of the row that the user selects, by its index in the table as given. */
    public void onSelect(IntConsumer listener) {
        widget.addListener(SWT.Selection, event -> selectedRow().ifPresent(listener));
    }

    /** Keeps the sorting if the columns are the same as before. */
    public void show(Table shown) {
        show(shown, row -> null);
    }

    /** @param iconOfRow by its index in the table as given */
    public void show(Table shown, IntFunction<Image> iconOfRow) {
        icons = iconOfRow;
        boolean sameColumns = headings(shown).equals(headings(table));
        boolean sameShape = sameColumns
                && shown.key().equals(table.key())
                && shown.rows().size() == table.rows().size();
        table = shown;
        if (!sameColumns) {
            sortedBy = -1;
            widget.setItemCount(0);
            makeColumns();
        }
        sort();
        if (!sameShape) {
            widget.deselectAll();
        }
        widths.fit(
                table,
                !sameShape,
                table.rows().stream().anyMatch(DataTable::fails),
                !table.rows().isEmpty() && icons.apply(0) != null);
    }

    /** Selects a row by its index in the table as given; -1 for none. */
    public void select(int row) {
        widget.deselectAll();
        if (row >= 0) {
            widget.setSelection(order.indexOf(row));
        }
    }

    public OptionalInt selectedRow() {
        int index = widget.getSelectionIndex();
        return index < 0 || index >= order.size() ? OptionalInt.empty() : OptionalInt.of(order.get(index));
    }

    @Override
    public boolean copy() {
        int[] chosen = widget.getSelectionIndices();
        Widgets.copyText(
                widget,
                text(
                        chosen.length == 0
                                ? order
                                : Arrays.stream(chosen)
                                        .sorted()
                                        .mapToObj(order::get)
                                        .toList()));
        return true;
    }

    @Override
    public void selectAll() {
        widget.selectAll();
    }

    /** With the decimal sign that the user's spreadsheet expects. */
    private String text(List<Integer> rows) {
        return SheetText.tabbed(
                table.columns(),
                rows.stream().map(table.rows()::get).toList(),
                DecimalFormatSymbols.getInstance().getDecimalSeparator());
    }

    private static List<String> headings(Table table) {
        return table.columns().stream().map(Table.Column::heading).toList();
    }

    private <T> List<T> cells(int row, Class<T> type) {
        return table.rows().get(row).stream()
                .filter(type::isInstance)
                .map(type::cast)
                .toList();
    }

    /** One click on a proposal's own cell takes it up. */
    private void clicked(Event event) {
        if (event.button != 1 || event.count != 1 || widget.getSelectionCount() != 1) {
            return;
        }
        TableItem item = widget.getSelection()[0];
        selectedRow()
                .ifPresent(row -> IntStream.range(0, table.columns().size())
                        .filter(column -> item.getBounds(column).contains(event.x, event.y))
                        .mapToObj(table.rows().get(row)::get)
                        .filter(Proposal.class::isInstance)
                        .findFirst()
                        .ifPresent(cell -> {
                            takenAt = event.time;
                            proposals.accept((Proposal) cell);
                        }));
    }

    private Optional<Element> element(int row) {
        return cells(row, ElementRef.class).stream().findFirst().flatMap(session::find);
    }

    private List<Element> selectedElements() {
        Set<String> ids = Arrays.stream(widget.getSelectionIndices())
                .filter(index -> index < order.size())
                .mapToObj(index -> cells(order.get(index), ElementRef.class))
                .flatMap(found -> found.stream().limit(1))
                .map(ElementRef::id)
                .collect(Collectors.toSet());
        return ids.isEmpty()
                ? List.of()
                : Elements.all(session.project(), Element.class).stream()
                        .filter(element -> ids.contains(element.getId()))
                        .toList();
    }

    private void open(int row) {
        if (cells(row, Proposal.class).isEmpty()) {
            element(row).ifPresent(session::reveal);
        } else {
            proposals.accept(cells(row, Proposal.class).get(0));
        }
    }

    private void makeColumns() {
        Stream.of(widget.getColumns()).forEach(TableColumn::dispose);
        for (Table.Column column : table.columns()) {
            int index = widget.getColumnCount();
            TableColumn heading = new TableColumn(widget, column.isNumeric() ? SWT.RIGHT : SWT.LEFT);
            heading.setText(Widgets.literal(column.heading()));
            heading.addListener(SWT.Selection, event -> {
                descending = sortedBy == index ? !descending : column.isNumeric();
                sortedBy = index;
                widget.deselectAll();
                sort();
            });
        }
    }

    private void sort() {
        Stream<Integer> rows = IntStream.range(0, table.rows().size()).boxed();
        if (sortedBy >= 0) {
            Comparator<Object> cells = CellOrder.of(table.columns().get(sortedBy));
            rows = rows.sorted(Comparator.comparing(
                    row -> table.rows().get(row).get(sortedBy),
                    Comparator.nullsLast(descending ? cells.reversed() : cells)));
        }
        order = rows.toList();
        widget.setSortColumn(sortedBy < 0 ? null : widget.getColumn(sortedBy));
        widget.setSortDirection(descending ? SWT.DOWN : SWT.UP);
        widget.setItemCount(order.size());
        widget.clearAll();
    }

    private void fill(TableItem item, int index) {
        // GTK also asks for rows that it is removing.
        if (index >= 0 && index < order.size()) {
            List<Object> row = table.rows().get(order.get(index));
            item.setData(row);
            item.setText(IntStream.range(0, row.size())
                    .mapToObj(i -> table.columns().get(i).text(row.get(i)).replace('\n', ' '))
                    .toArray(String[]::new));
            item.setImage(icons.apply(order.get(index)));
            item.setFont(fails(row) ? Widgets.bold() : null);
            IntStream.range(0, row.size())
                    .filter(i -> row.get(i) instanceof Proposal)
                    .forEach(i -> {
                        item.setForeground(i, Widgets.legible(Colour.ACCENT, widget));
                        item.setFont(i, Widgets.bold());
                    });
        }
    }

    private static boolean fails(List<Object> row) {
        return row.stream().anyMatch(cell -> cell instanceof Check check && !check.passed());
    }

    private void paintBar(Event event) {
        if (event.item.getData() instanceof List<?> row
                && event.index < row.size()
                && row.get(event.index) instanceof Check check) {
            Rectangle cell = ((TableItem) event.item).getBounds(event.index);
            int top = event.y + (event.height - 9) / 2;
            // See-through, so that the empty part of a bar is faint in a dark theme too.
            event.gc.setAlpha(70);
            event.gc.setBackground(Widgets.color(Colour.STEEL));
            event.gc.fillRectangle(cell.x + 2, top, ColumnFit.BAR, 9);
            event.gc.setAlpha(255);
            event.gc.setBackground(Widgets.color(Grade.of(check).colour()));
            event.gc.fillRectangle(
                    cell.x + 2, top, (int) Math.round(ColumnFit.BAR * Math.max(0, Math.min(1, check.severity()))), 9);
        }
    }
}
