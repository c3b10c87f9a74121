package org.towpath.analysis;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Objects;
import org.towpath.analysis.Table.Column;
import org.towpath.analysis.Table.Type;
import org.towpath.model.Numbers;
import org.towpath.model.core.Element;

/** Collects one {@link Table}: first its columns, then its rows. */
public final class TableBuilder {
    private static final int AUTOMATIC = -1;
    private static final int MOST_ROWS = 1_000_000;

    private final ResultBuilder result;
    private final String key;
    private final String title;
    private final List<Column> columns = new ArrayList<>();
    private final List<List<Object>> rows = new ArrayList<>();

    TableBuilder(ResultBuilder result, String key, String title) {
        this.result = result;
        this.key = key;
        this.title = title;
    }

    /** A column of model elements, shown by name. */
    public TableBuilder element(String columnKey, String label) {
        return add(new Column(columnKey, label, "", Type.ELEMENT, 0));
    }

    public TableBuilder text(String columnKey, String label) {
        return add(new Column(columnKey, label, "", Type.TEXT, 0));
    }

    public TableBuilder yesNo(String columnKey, String label) {
        return add(new Column(columnKey, label, "", Type.YES_NO, 0));
    }

    /** A column of {@link Proposal}s. Only the workbench shows it. */
    public TableBuilder proposal(String columnKey, String label) {
        return add(new Column(columnKey, label, "", Type.PROPOSAL, 0));
    }

    /** A column of numbers, shown to about four digits. */
    public TableBuilder number(String columnKey, String label, String unit) {
        return number(columnKey, label, unit, AUTOMATIC);
    }

    public TableBuilder number(String columnKey, String label, String unit, int decimals) {
        return add(new Column(columnKey, label, unit, Type.NUMBER, decimals));
    }

    /** A column of numbers of unlike sizes, such as one that lists different quantities. */
    public TableBuilder figure(String columnKey, String label) {
        return add(new Column(columnKey, label, "", Type.FIGURE, 0));
    }

    public TableBuilder element(ColumnKey<ElementRef> column, String label) {
        return element(column.name(), label);
    }

    public TableBuilder text(ColumnKey<String> column, String label) {
        return text(column.name(), label);
    }

    public TableBuilder yesNo(ColumnKey<Boolean> column, String label) {
        return yesNo(column.name(), label);
    }

    public TableBuilder number(ColumnKey<Double> column, String label, String unit) {
        return number(column.name(), label, unit);
    }

    public TableBuilder number(ColumnKey<Double> column, String label, String unit, int decimals) {
        return number(column.name(), label, unit, decimals);
    }

    /** Adds a row with a cell for each column; null leaves a cell empty. */
    public TableBuilder row(Object... cells) {
        if (cells.length != columns.size()) {
            throw new IllegalArgumentException(
                    "Table " + key + " has " + columns.size() + " columns, not " + cells.length);
        }
        if (result.isBrief()) {
            return this;
        }
        if (rows.size() == MOST_ROWS) {
            throw new NoSolutionException("The table \"" + title + "\" is over the limit of 1,000,000 rows.");
        }
        Object[] row = new Object[cells.length];
        Arrays.setAll(row, i -> cells[i] == null ? null : cell(columns.get(i), cells[i]));
        rows.add(Collections.unmodifiableList(Arrays.asList(row)));
        return this;
    }

    Table build() {
        List<Column> settled = new ArrayList<>();
        for (Column column : columns) {
            int decimals = column.decimals() == AUTOMATIC ? decimalsFor(settled.size()) : column.decimals();
            settled.add(new Column(column.key(), column.label(), column.unit(), column.type(), decimals));
        }
        return new Table(key, title, List.copyOf(settled), List.copyOf(rows));
    }

    private TableBuilder add(Column column) {
        columns.add(column);
        return this;
    }

    private Object cell(Column column, Object given) {
        return switch (column.type()) {
            case NUMBER, FIGURE -> {
                double number = ((Number) given).doubleValue();
                yield result.accepts(title + ": " + column.label(), number) ? number : null;
            }
            case ELEMENT -> given instanceof ElementRef known ? known : ElementRef.of((Element) given);
            case CHECK -> Check.class.cast(given);
            case TEXT -> given.toString();
            case YES_NO -> Boolean.class.cast(given);
            case PROPOSAL -> Proposal.class.cast(given);
        };
    }

    /** Four digits of the largest number, up to two more for the smallest's sake, and no column of zeros. */
    private int decimalsFor(int index) {
        double[] sizes = rows.stream()
                .map(row -> (Double) row.get(index))
                .filter(Objects::nonNull)
                .mapToDouble(Math::abs)
                .filter(size -> size > 1e-12)
                .toArray();
        if (sizes.length == 0) {
            return 0;
        }
        DoubleSummaryStatistics range = Arrays.stream(sizes).summaryStatistics();
        int forLargest = 3 - (int) Math.floor(Math.log10(range.getMax()));
        int forSmallest = 1 - (int) Math.floor(Math.log10(range.getMin()));
        int decimals = Math.max(0, Math.max(forLargest, Math.min(forSmallest, forLargest + 2)));
        while (decimals > 0 && endsInZero(sizes, decimals)) {
            decimals--;
        }
        return decimals;
    }

    private static boolean endsInZero(double[] numbers, int decimals) {
        return Arrays.stream(numbers)
                .allMatch(number -> Numbers.fixed(number, decimals).endsWith("0"));
    }
}
