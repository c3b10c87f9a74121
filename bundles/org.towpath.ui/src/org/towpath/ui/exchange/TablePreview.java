package org.towpath.ui.exchange;

import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableColumn;
import org.eclipse.swt.widgets.TableItem;
import org.towpath.exchange.table.RawTable;
import org.towpath.model.BadInputException;
import org.towpath.ui.widgets.Widgets;

/** The rows of a table as they were read. */
final class TablePreview {
    private static final int MOST_COLUMNS = 60;
    private static final int MOST_ROWS = 200;
    private final Table widget;

    TablePreview(Composite parent) {
        widget = new Table(parent, SWT.BORDER | SWT.FULL_SELECTION);
        widget.setHeaderVisible(true);
        widget.setLinesVisible(true);
        GridDataFactory.fillDefaults().grab(true, true).hint(760, 90).applyTo(widget);
    }

    /** @param table null to show none */
    void show(RawTable table) {
        widget.removeAll();
        Stream.of(widget.getColumns()).forEach(TableColumn::dispose);
        if (table == null) {
            return;
        }
        int count = Math.min(MOST_COLUMNS, table.headings().size());
        new TableColumn(widget, SWT.NONE).setText("Row");
        IntStream.range(0, count)
                .forEach(i -> new TableColumn(widget, SWT.NONE).setText(Widgets.literal(table.title(i))));
        table.rows().stream()
                .limit(MOST_ROWS)
                .forEach(row -> new TableItem(widget, SWT.NONE)
                        .setText(Stream.concat(
                                        Stream.of(Integer.toString(row.number())),
                                        IntStream.range(0, count)
                                                .mapToObj(i -> row.text(i).replace('\n', ' ')))
                                .toArray(String[]::new)));
        Widgets.packColumns(widget);
    }

    /** A reader's message, with its command-line options put as this wizard has them. */
    static String worded(BadInputException refusal) {
        return worded(refusal.getMessage());
    }

    static String worded(String message) {
        return message.replaceAll(", as in --(map \"[^\"]*\"|unit m)", " below")
                .replaceAll("(, as in| with)( --map \\w+=[\\w.]+)+", " below")
                .replace("name it with --on", "choose it under \"Replace\"")
                .replace("with --sheet", "under \"Sheet\"")
                .replaceAll("say --third (depth|level)", "choose \"A $1\"")
                .replace("--third level", "\"A level\"")
                .replace("with --datum", "as the level of zero depth")
                .replaceAll("--decimal (point|comma)", "a decimal $1")
                .replace("--encoding windows", "windows")
                .replace("with --on", "under \"Add to\"")
                .replace("with --map", "below")
                .replaceAll("--(?=encoding|sheet|decimal)", "the ");
    }
}
