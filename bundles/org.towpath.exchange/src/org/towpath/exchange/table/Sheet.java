package org.towpath.exchange.table;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.towpath.analysis.Progress;
import org.towpath.exchange.Listing;
import org.towpath.model.BadInputException;

/** The cells of a workbook's sheet, and what about them the user may not see. A formula gives the value saved with it. */
final class Sheet {
    static final long MOST_CELLS = 50_000_000;
    private static final int MOST_COLUMNS = 16_384;
    private static final int ROWS_PER_REPORT = 4096;

    private final Workbook book;
    private final int most;
    private final Progress progress;
    private final List<Row> rows = new ArrayList<>();
    private final Merges merges = new Merges();
    private final List<Integer> hiddenRows = new ArrayList<>();
    private final List<Integer> struckRows = new ArrayList<>();
    private final BitSet hiddenColumns = new BitSet();
    private int number;
    private long cellCount;
    private boolean struck;
    private boolean hasFormulas;
    private boolean hasResults;
    private boolean hasComments;

    Sheet(Workbook book, int most, Progress progress) {
        this.book = book;
        this.most = most;
        this.progress = progress;
    }

    /** Those that are not empty. */
    List<Row> rows() {
        return rows;
    }

    Merges merges() {
        return merges;
    }

    List<String> notes(RawTable table) {
        List<String> notes = new ArrayList<>();
        if (!hiddenRows.isEmpty()) {
            notes.add("hidden rows are read like the others: " + Listing.rows(hiddenRows));
        }
        List<Integer> columns = hiddenColumns.stream()
                .filter(column -> column < table.headings().size() && !table.isEmpty(column))
                .boxed()
                .toList();
        if (!columns.isEmpty()) {
            notes.add("hidden columns are read like the others: " + Listing.of(columns, table::column));
        }
        if (!struckRows.isEmpty()) {
            notes.add("cells that are struck out are read like the others: " + Listing.rows(struckRows));
        }
        if (hasFormulas && (book.isUncalculated() || book.isCalculatedByHand() || !hasResults)) {
            notes.add("the values saved with its formulas may be out of date; recalculate the workbook to be sure");
        }
        if (hasComments) {
            notes.add("the sheet has comments on cells, or controls, which are not read");
        }
        notes.addAll(merges.notes());
        notes.addAll(formats(table));
        return notes;
    }

    /** Returns whether to go on. */
    boolean read(String tag, XMLStreamReader xml) throws XMLStreamException {
        if ("row".equals(tag)) {
            row(xml);
        } else if ("col".equals(tag) && isHidden(xml, "width")) {
            hiddenColumns.set(Archive.number(xml, "min", 1) - 1, Math.min(MOST_COLUMNS, Archive.number(xml, "max", 1)));
        } else if ("mergeCell".equals(tag)) {
            merges.add(Archive.attribute(xml, "ref"));
        } else if ("legacyDrawing".equals(tag)) {
            hasComments = true;
        }
        return rows.size() < most;
    }

    /** The column of an address such as "AB7", from 0. */
    static int column(String address, int otherwise) {
        int column = 0;
        for (int i = 0; i < address.length() && address.charAt(i) >= 'A' && column <= MOST_COLUMNS; i++) {
            column = 26 * column + Character.toUpperCase(address.charAt(i)) - 'A' + 1;
        }
        if (column > MOST_COLUMNS || otherwise > MOST_COLUMNS) {
            throw Archive.damaged(null);
        }
        return column == 0 ? otherwise : column - 1;
    }

    static void put(List<Object> cells, int column, Object cell) {
        while (cells.size() <= column) {
            cells.add("");
        }
        cells.set(column, cell);
    }

    static BadInputException tooManyCells() {
        return new BadInputException("the sheet is over the limit of 50,000,000 cells");
    }

    private static List<String> formats(RawTable table) {
        Map<Integer, String> units = new LinkedHashMap<>();
        BitSet bare = new BitSet();
        for (Row row : table.rows()) {
            for (int i = 0; i < row.cells().size(); i++) {
                if (row.cell(i) instanceof Measure measure) {
                    units.putIfAbsent(i, measure.unit());
                } else if (row.cell(i) instanceof Double) {
                    bare.set(i);
                }
            }
        }
        List<String> notes = new ArrayList<>();
        units.forEach((column, unit) -> notes.add(table.column(column) + " has cells formatted as "
                + ("s".equals(unit) ? "durations" : Listing.quoted(unit)) + ", which are read so"
                + (bare.get(column) ? ", and plain numbers, which are not" : "")));
        return notes;
    }

    private static boolean isHidden(XMLStreamReader xml, String size) {
        String given = Archive.attribute(xml, size);
        return Archive.flag(xml, "hidden") || !given.isEmpty() && Double.parseDouble(given) == 0;
    }

    private void row(XMLStreamReader xml) throws XMLStreamException {
        number = Archive.number(xml, "r", number + 1);
        boolean hidden = isHidden(xml, "ht");
        struck = false;
        List<Object> cells = new ArrayList<>();
        int column = -1;
        while (Archive.isWithin(xml, "row")) {
            if (xml.isStartElement() && "c".equals(xml.getLocalName())) {
                column = column(Archive.attribute(xml, "r"), column + 1);
                int style = Archive.number(xml, "s", 0);
                Object cell = cell(xml, style);
                if (!"".equals(cell)) {
                    put(cells, column, cell);
                    struck |= book.styles().isStruck(style);
                }
            }
        }
        if (!cells.isEmpty()) {
            keep(Row.of(number, cells), hidden);
        }
    }

    private void keep(Row row, boolean hidden) {
        cellCount += row.cells().size();
        if (cellCount > MOST_CELLS) {
            throw tooManyCells();
        }
        rows.add(row);
        if (hidden) {
            hiddenRows.add(number);
        }
        if (struck) {
            struckRows.add(number);
        }
        if (rows.size() % ROWS_PER_REPORT == 0) {
            progress.done(rows.size() / (rows.size() + 50_000.0));
        }
    }

    private Object cell(XMLStreamReader xml, int style) throws XMLStreamException {
        String type = Archive.attribute(xml, "t");
        String value = null;
        boolean formula = false;
        while (Archive.isWithin(xml, "c")) {
            String tag = xml.isStartElement() ? xml.getLocalName() : "";
            formula |= "f".equals(tag);
            if ("v".equals(tag)) {
                value = Workbook.unescaped(xml.getElementText());
            } else if ("is".equals(tag)) {
                value = Workbook.richText(xml);
            }
        }
        if (formula && !isCalculated(type, value)) {
            return Flaw.NEVER_CALCULATED;
        }
        return value == null || value.isEmpty() ? "" : value(type, value, style);
    }

    private boolean isCalculated(String type, String value) {
        if (value == null || value.isEmpty() && !"str".equals(type)) {
            return false;
        }
        boolean blank = value.isEmpty() || !"s".equals(type) && ("0".equals(value) || "0.0".equals(value));
        hasFormulas = true;
        hasResults |= !blank;
        return !blank || !book.isUncalculated();
    }

    private Object value(String type, String text, int style) {
        return switch (type) {
            case "s" -> book.string(Integer.parseInt(text));
            case "b" -> "1".equals(text) || "true".equals(text) ? "yes" : "no";
            case "e" -> Flaw.error(text);
            case "", "n" -> {
                double value = Double.parseDouble(text) + 0.0;
                yield Double.isFinite(value) ? book.styles().format(style).cell(value, book.countsFrom1904()) : text;
            }
            default -> text;
        };
    }
}
