package org.towpath.analysis;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.towpath.model.Numbers;

/**
 * Rows under typed columns. A null cell is empty.
 *
 * @param key its lasting name in scripts
 */
public record Table(String key, String title, List<Column> columns, List<List<Object>> rows) {
    /** What a column's cells are. */
    public enum Type {
        /** Doubles, shown to the column's decimals. */
        NUMBER,
        /** Doubles of unlike sizes, each shown to four digits. */
        FIGURE,
        TEXT,
        YES_NO,
        /** {@link ElementRef}s. */
        ELEMENT,
        /** {@link Check}s, shown as their utilisation. */
        CHECK,
        /** {@link Proposal}s. */
        PROPOSAL
    }

    /** A column, with the decimals to which its numbers are shown. */
    public record Column(String key, String label, String unit, Type type, int decimals) {
        /** Such as "Length (m)". */
        public String heading() {
            return unit.isEmpty() ? label : label + " (" + unit + ")";
        }

        public boolean isNumeric() {
            return type == Type.NUMBER || type == Type.FIGURE || type == Type.CHECK;
        }

        /** A cell for a program: a Double, a Boolean, a String or null. */
        public Object datum(Object cell) {
            if (cell instanceof Check check) {
                return check.utilisation().isPresent() ? check.utilisation().getAsDouble() : null;
            }
            return cell == null || cell instanceof Double || cell instanceof Boolean ? cell : text(cell);
        }

        /** A cell as people read it. */
        public String text(Object cell) {
            if (cell == null) {
                return "";
            }
            return switch (type) {
                case NUMBER -> Numbers.fixed((Double) cell, decimals);
                case FIGURE -> Numbers.display((Double) cell);
                case CHECK -> ((Check) cell).utilisationText();
                case TEXT -> cell.toString();
                case YES_NO -> (Boolean) cell ? "yes" : "no";
                case ELEMENT -> ((ElementRef) cell).name();
                case PROPOSAL -> ((Proposal) cell).label();
            };
        }
    }

    /** One row, read by column and not by position. */
    public record Row(Table table, List<Object> cells) {
        /** None for an empty cell. */
        public <T> Optional<T> find(ColumnKey<T> column) {
            return Optional.ofNullable(column.type().cast(cells.get(table.indexOf(column.name()))));
        }

        /** @throws java.util.NoSuchElementException if the cell is empty */
        public <T> T get(ColumnKey<T> column) {
            return find(column).orElseThrow();
        }
    }

    public List<Row> keyedRows() {
        return rows.stream().map(cells -> new Row(this, cells)).toList();
    }

    /** The cells of one column, top to bottom. */
    public List<Object> cells(String columnKey) {
        int index = indexOf(columnKey);
        return rows.stream().map(row -> row.get(index)).toList();
    }

    private int indexOf(String columnKey) {
        for (int i = 0; i < columns.size(); i++) {
            if (columns.get(i).key().equals(columnKey)) {
                return i;
            }
        }
        throw new IllegalArgumentException("Table " + key + " has no column " + columnKey);
    }

    /** Without the columns of proposals, which only the workbench can act on. */
    public Table printable() {
        int[] kept = IntStream.range(0, columns.size())
                .filter(i -> columns.get(i).type() != Type.PROPOSAL)
                .toArray();
        return kept.length == columns.size() ? this : only(kept);
    }

    /** With these columns alone, in this order. */
    public Table only(int... kept) {
        return new Table(
                key,
                title,
                Arrays.stream(kept).mapToObj(columns::get).toList(),
                rows.stream()
                        .map(row -> Arrays.stream(kept).mapToObj(row::get).toList())
                        .toList());
    }
}
