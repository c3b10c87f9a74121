package org.towpath.exchange.table;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.towpath.exchange.Listing;

/** A sheet's merged cells. Each shows the value of its top left corner, so that is the value of every cell under it. */
final class Merges {
    private record Range(String name, int top, int bottom, int left, int right) {}

    private final List<Range> ranges = new ArrayList<>();
    private final Set<String> used = new LinkedHashSet<>();
    private long work;

    /** @param range such as "B2:B3" */
    void add(String range) {
        String[] ends = range.replace("$", "").split(":");
        String last = ends[ends.length - 1];
        ranges.add(new Range(range, row(ends[0]), row(last), Sheet.column(ends[0], 0), Sheet.column(last, 0)));
    }

    /** Fills each range's first column. That is safe before the headings are found, as it makes no title wider. */
    void fillDown(List<Row> rows) {
        ranges.forEach(range -> fill(rows, range, range.left));
    }

    /** Fills the ranges that lie in a table's rows, up to its width. */
    void fillAcross(List<Row> rows, int width) {
        for (Range range : ranges) {
            if (fill(rows, range, Math.min(range.right, width - 1))) {
                used.add(range.name);
            }
        }
    }

    List<String> notes() {
        return used.isEmpty()
                ? List.of()
                : List.of("merged cells give their value to each cell under them: " + Listing.of(used, name -> name));
    }

    private boolean fill(List<Row> rows, Range range, int right) {
        int first = Collections.binarySearch(rows, new Row(range.top, List.of()), Comparator.comparingInt(Row::number));
        Object value = first < 0 ? "" : rows.get(first).cell(range.left);
        for (int i = first; first >= 0 && i < rows.size() && rows.get(i).number() <= range.bottom; i++) {
            List<Object> cells = new ArrayList<>(rows.get(i).cells());
            for (int column = range.left; column <= right; column++) {
                Sheet.put(cells, column, value);
            }
            work += cells.size();
            if (work > Sheet.MOST_CELLS) {
                throw Sheet.tooManyCells();
            }
            rows.set(i, Row.of(rows.get(i).number(), cells));
        }
        return !"".equals(value);
    }

    private static int row(String address) {
        return Integer.parseInt(address.replaceFirst("^\\p{Alpha}*", ""));
    }
}
