package org.towpath.ui.results;

import java.util.Comparator;
import java.util.Objects;
import java.util.stream.IntStream;
import org.eclipse.draw2d.FigureUtilities;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.TableItem;
import org.towpath.analysis.Table;
import org.towpath.ui.widgets.Widgets;

/** Sizes a table's columns so that no number is ever cut, and shows cut text in a tool tip. */
final class ColumnFit {
    /** The width of a utilisation bar. */
    static final int BAR = 34;

    private static final int PADDING = 14;
    private static final int ICON = 20;
    private static final int LEAST_TEXT = 70;
    private static final int MEASURED_TEXTS = 12;

    private final org.eclipse.swt.widgets.Table widget;
    private int[] wanted = {};
    private int firstNumber = -1;
    private int keptInView;

    ColumnFit(org.eclipse.swt.widgets.Table widget) {
        this.widget = widget;
        widget.addListener(SWT.Resize, event -> apply());
        widget.addListener(SWT.MouseMove, this::explain);
    }

    /** @param afresh whether columns may also shrink; while figures only change, they would jitter */
    void fit(Table table, boolean afresh, boolean bold, boolean withIcons) {
        GC gc = new GC(widget);
        gc.setFont(bold ? Widgets.bold() : widget.getFont());
        int[] needed = IntStream.range(0, table.columns().size())
                .map(i -> needed(gc, table, i, i == 0 && withIcons ? ICON : 0))
                .toArray();
        gc.dispose();
        if (afresh || IntStream.range(0, needed.length).anyMatch(i -> needed[i] > wanted[i])) {
            wanted = needed;
            firstNumber = IntStream.range(0, needed.length)
                    .filter(i -> table.columns().get(i).isNumeric())
                    .findFirst()
                    .orElse(-1);
            boolean unitFollows = table.columns().stream()
                    .skip(firstNumber + 1L)
                    .limit(1)
                    .anyMatch(column -> "unit".equals(column.key()));
            keptInView = firstNumber + (unitFollows ? 2 : 1);
            apply();
        }
    }

    private static int needed(GC gc, Table table, int index, int icon) {
        Table.Column column = table.columns().get(index);
        int widest = table.rows().stream()
                .map(row -> column.text(row.get(index)))
                .distinct()
                .sorted(Comparator.comparingInt(text -> -text.length()))
                .limit(MEASURED_TEXTS)
                .mapToInt(text -> gc.textExtent(text.replace('\n', ' ')).x)
                .max()
                .orElse(0);
        int bar = column.type() == Table.Type.CHECK ? BAR + 4 : 0;
        // GTK sets headings in bold.
        int heading = FigureUtilities.getStringExtents(column.heading(), Widgets.bold()).width;
        return Math.max(widest + bar + icon, heading + 2) + PADDING;
    }

    /** In a narrow view the words in front of the first figure give way, so that it is seen without scrolling. */
    private void apply() {
        if (wanted.length != widget.getColumnCount()) {
            return;
        }
        int[] widths = wanted.clone();
        int room = widget.getSize().x - 2;
        int over = room <= 0 ? 0 : IntStream.of(wanted).limit(keptInView).sum() - room;
        int spare = IntStream.range(0, firstNumber)
                .map(i -> Math.max(0, widths[i] - LEAST_TEXT))
                .sum();
        // Words are not cut for a figure that would stay out of view all the same.
        for (int i = firstNumber - 1; i >= 0 && over > 0 && spare >= over; i--) {
            int given = Math.min(over, Math.max(0, widths[i] - LEAST_TEXT));
            widths[i] -= given;
            over -= given;
        }
        pushOutCutFigure(widths, room);
        IntStream.range(0, widths.length).forEach(i -> widget.getColumn(i).setWidth(widths[i]));
    }

    /** The first digits of a figure at the view's edge would read as another figure. */
    private void pushOutCutFigure(int[] widths, int room) {
        int left = 0;
        for (int i = 0; i < widths.length; i++) {
            int over = left + widths[i] - room;
            if (i > 0 && left < room && over > 0 && widget.getColumn(i).getAlignment() == SWT.RIGHT) {
                if (over <= PADDING / 2) {
                    widths[i] -= over;
                } else {
                    widths[i - 1] += room - left;
                }
            }
            left += widths[i];
        }
    }

    private void explain(Event event) {
        TableItem item = widget.getItem(new Point(event.x, event.y));
        String tip = IntStream.range(0, item == null ? 0 : widget.getColumnCount())
                .filter(i -> item.getBounds(i).contains(event.x, event.y) && isCut(item, i))
                .mapToObj(i -> Widgets.literal(item.getText(i)))
                .findFirst()
                .orElse(null);
        if (!Objects.equals(tip, widget.getToolTipText())) {
            widget.setToolTipText(tip);
        }
    }

    private boolean isCut(TableItem item, int column) {
        Rectangle cell = item.getBounds(column);
        Rectangle visible = widget.getClientArea();
        int width = FigureUtilities.getStringExtents(item.getText(column), item.getFont()).width;
        return width + PADDING / 2 > Math.min(cell.width, visible.x + visible.width - cell.x);
    }
}
