package org.towpath.report.pdf;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.towpath.analysis.Check;
import org.towpath.analysis.Table;
import org.towpath.drawing.Colour;
import org.towpath.drawing.Grade;
import org.towpath.drawing.Lettering;
import org.towpath.drawing.Style;
import org.towpath.model.geometry.Bounds;
import org.towpath.model.geometry.Point;
import org.towpath.report.print.PdfSurface;

/** Sets a table across pages, with its headings on each. A wide one gets smaller type, then is cut into parts. */
final class TableSetter {
    private static final int LARGEST = 12;
    private static final int SMALLEST = 10;
    private static final double PADDING = 5;
    private static final double BAR = 44;
    private static final double LONGEST_WORD = 170;
    private static final int SHORT_CELL = 18;
    private static final int MOST_LINES = 40;
    private static final int KEPT_WHOLE = 8;
    private static final Colour HEAD = Colour.of(0xf0f4f7);
    private final Flow flow;
    private final Table table;
    private final Lettering plain;
    private final double[] least;
    private final double[] widths;

    private TableSetter(Flow flow, Table table, int size) {
        this.flow = flow;
        this.table = table;
        plain = new Lettering(size, false, Colour.INK);
        least = new double[table.columns().size()];
        widths = new double[least.length];
        for (int i = 0; i < least.length; i++) {
            measure(i);
        }
    }

    static void set(Flow flow, String caption, Table table) {
        TableSetter setter = new TableSetter(flow, table, LARGEST);
        for (int size = LARGEST - 1; size >= SMALLEST && setter.fitting() < setter.least.length; size--) {
            setter = new TableSetter(flow, table, size);
        }
        int count = table.columns().size();
        int fitting = Math.max(2, setter.fitting());
        if (fitting >= count) {
            setter.set(caption);
            return;
        }
        int parts = (int) Math.ceil((count - 1.0) / (fitting - 1));
        int first = 1 + (int) Math.ceil((count - 1.0) / parts);
        set(flow, caption, table.only(IntStream.range(0, first).toArray()));
        set(
                flow,
                caption.endsWith(" (more columns)") ? caption : caption + " (more columns)",
                table.only(IntStream.concat(IntStream.of(0), IntStream.range(first, count))
                        .toArray()));
    }
    /** How many columns fit the page at their narrowest. */
    private int fitting() {
        int count = 0;
        double used = 0;
        while (count < least.length && used + least[count] <= Flow.WIDTH) {
            used += least[count];
            count++;
        }
        return count;
    }

    private void measure(int index) {
        Table.Column column = table.columns().get(index);
        double narrow = longestWord(column.heading(), plain.strong());
        double wide = Math.min(LONGEST_WORD / 2, flow.fonts().width(column.heading(), plain.strong()));
        for (List<Object> row : table.rows()) {
            String text = column.text(row.get(index));
            Lettering lettering = lettering(row);
            double whole = flow.fonts().width(text, lettering) + bar(column);
            wide = Math.max(wide, Math.min(Flow.WIDTH, whole));
            narrow = Math.max(
                    narrow,
                    column.isNumeric() || text.length() < SHORT_CELL
                            ? whole
                            : Math.max(Math.min(whole / 4, LONGEST_WORD), longestWord(text, lettering)));
        }
        least[index] = Math.min(Flow.WIDTH / 2, narrow + 2 * PADDING);
        widths[index] = Math.max(least[index], wide + 2 * PADDING);
    }

    private double longestWord(String text, Lettering lettering) {
        return Math.min(
                LONGEST_WORD,
                Stream.of(text.split("\\s"))
                        .mapToDouble(word -> flow.fonts().width(word, lettering))
                        .max()
                        .orElse(0));
    }

    private void set(String caption) {
        double wanted = Arrays.stream(widths).sum();
        if (wanted > Flow.WIDTH) {
            squeeze();
        } else {
            Arrays.setAll(
                    widths, i -> widths[i] * Math.min(Flow.WIDTH, Math.max(1.2 * wanted, Flow.WIDTH / 2)) / wanted);
        }
        List<Flow.Band> head =
                bands(table.columns().stream().map(Table.Column::heading).toList(), List.of(), plain.strong(), HEAD);
        List<Flow.Band> body = table.rows().stream()
                .flatMap(row -> bands(
                        IntStream.range(0, widths.length)
                                .mapToObj(i -> table.columns().get(i).text(row.get(i)))
                                .toList(),
                        row,
                        lettering(row),
                        isFailed(row) ? Colour.FAILED.tinted(0.09) : Colour.NONE)
                        .stream())
                .toList();
        flow.gap(14);
        open(caption, head);
        int kept = body.size() <= KEPT_WHOLE
                        && body.stream().mapToDouble(Flow.Band::height).sum() < Flow.HEIGHT / 4
                ? body.size() - 1
                : body.get(0).height() < 60 ? 1 : 0;
        for (int i = 0; i < body.size(); i++) {
            if (i > kept && body.get(i).height() > flow.room()) {
                flow.newPage();
                open(caption.replaceFirst("( \\(continued\\))?$", " (continued)"), head);
            }
            if (i < Math.min(kept, body.size() - 1)) {
                flow.hold(body.get(i));
            } else {
                flow.add(body.get(i));
            }
        }
        flow.gap(6);
    }

    /** Columns that want little get all of it, so that only long texts wrap. */
    private void squeeze() {
        double spare = Flow.WIDTH - Arrays.stream(least).sum();
        List<Integer> modestFirst = IntStream.range(0, widths.length)
                .boxed()
                .sorted(Comparator.comparingDouble(i -> widths[i] - least[i]))
                .toList();
        for (int done = 0; done < widths.length; done++) {
            int i = modestFirst.get(done);
            double share = Math.min(widths[i] - least[i], spare / (widths.length - done));
            widths[i] = least[i] + share;
            spare -= share;
        }
    }

    private void open(String caption, List<Flow.Band> head) {
        flow.text(caption, PdfReport.CAPTION, 0).forEach(flow::hold);
        flow.gap(3);
        head.forEach(flow::hold);
    }
    /** One band for a row, or several if it is too tall for a page. */
    private List<Flow.Band> bands(List<String> texts, List<Object> row, Lettering lettering, Colour ground) {
        List<List<String>> cells = IntStream.range(0, widths.length)
                .mapToObj(i -> flow.fonts().lines(texts.get(i), lettering, widths[i] - 2 * PADDING))
                .toList();
        int tallest = cells.stream().mapToInt(List::size).max().orElse(1);
        List<Flow.Band> bands = new ArrayList<>();
        for (int from = 0; from < tallest; from += MOST_LINES) {
            int skipped = from;
            List<List<String>> slice = cells.stream()
                    .map(lines -> lines.stream().skip(skipped).limit(MOST_LINES).toList())
                    .toList();
            double height = Math.min(MOST_LINES, tallest - from) * lettering.lineHeight() + 5;
            bands.add(new Flow.Band(height, (surface, corner) -> {
                Bounds box = new Bounds(
                        corner.x(),
                        corner.y(),
                        corner.x() + Arrays.stream(widths).sum(),
                        corner.y() + height);
                surface.box(box, Style.area(ground));
                surface.line(
                        Style.line(row.isEmpty() ? Colour.MUTED : Colour.RULE, 0.8),
                        new Point(box.minX(), box.maxY()),
                        new Point(box.maxX(), box.maxY()));
                paint(surface, box, slice, row, lettering);
            }));
        }
        return bands;
    }
    /** Headings, which have no row, stand on the foot of their box. */
    private void paint(
            PdfSurface surface, Bounds box, List<List<String>> cells, List<Object> row, Lettering lettering) {
        double left = box.minX();
        for (int i = 0; i < widths.length; i++) {
            Table.Column column = table.columns().get(i);
            List<String> lines = cells.get(i);
            double top = row.isEmpty() ? box.maxY() - 2.5 - lines.size() * lettering.lineHeight() : box.minY() + 2.5;
            double right = left + widths[i] - PADDING;
            for (int line = 0; line < lines.size(); line++) {
                double y = top + (line + 0.5) * lettering.lineHeight();
                if (column.isNumeric()) {
                    surface.textTo(new Point(right - (row.isEmpty() ? 0 : bar(column)), y), lines.get(line), lettering);
                } else {
                    surface.textFrom(new Point(left + PADDING, y), lines.get(line), lettering);
                }
            }
            if (!row.isEmpty() && row.get(i) instanceof Check check) {
                double start = right - BAR + PADDING;
                surface.box(new Bounds(start, top + 4, right, top + 11), Style.area(Colour.of(0xe3e9ed)));
                surface.box(
                        new Bounds(
                                start,
                                top + 4,
                                start + (right - start) * Math.max(0, Math.min(1, check.severity())),
                                top + 11),
                        Style.area(Grade.of(check).colour()));
            }
            left += widths[i];
        }
    }

    private Lettering lettering(List<Object> row) {
        return isFailed(row) ? plain.strong().in(PdfReport.BAD) : plain;
    }

    private static boolean isFailed(List<Object> row) {
        return row.stream().anyMatch(cell -> cell instanceof Check check && !check.passed());
    }

    private static double bar(Table.Column column) {
        return column.type() == Table.Type.CHECK ? BAR : 0;
    }
}
