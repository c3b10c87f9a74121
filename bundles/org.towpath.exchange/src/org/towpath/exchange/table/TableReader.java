package org.towpath.exchange.table;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.towpath.analysis.Progress;
import org.towpath.exchange.Listing;
import org.towpath.model.BadInputException;

/**
 * Reads a table from delimited text or a workbook. It finds the encoding, the delimiter and the row of headings, for
 * which it is told what headings to expect. Whatever it passes over is in the table's notes.
 *
 * @param isHeading whether a cell is a heading that the caller understands
 * @param names that the table is likely to hold, which can tell two code pages apart
 */
public record TableReader(TableOptions options, Predicate<String> isHeading, Supplier<Collection<String>> names) {
    static final int MOST_ROWS = 1_000_000;
    private static final int MOST_READ = MOST_ROWS + Layout.MOST_ROWS_ABOVE + 2;
    private static final int MOST_ASIDES = 2000;
    /** A sheet with only so many known headings fewer than the best, and no others, could as well be meant. */
    private static final int NARROW_LEAD = 2;

    /** @throws BadInputException naming the file and the cause */
    public RawTable read(Path file, Progress progress) {
        return read(file.toString(), SourceFiles.read(file), progress);
    }

    public RawTable read(String source, byte[] bytes, Progress progress) {
        // The first rows are looked at again for each delimiter.
        Map<String, Boolean> asked = new HashMap<>();
        Predicate<String> known = text -> asked.computeIfAbsent(text, isHeading::test);
        try {
            return Workbook.isOne(bytes)
                    ? workbook(source, new Workbook(bytes), known, progress)
                    : delimited(source, Decoding.text(bytes, options.encoding(), names), known, progress);
        } catch (BadInputException e) {
            throw new BadInputException(source + ": " + e.getMessage(), e);
        }
    }

    /** The names of a workbook's sheets; none for text. */
    public static List<String> sheets(byte[] bytes) {
        return Workbook.isOne(bytes) ? new Workbook(bytes).sheets() : List.of();
    }

    private RawTable delimited(String source, String text, Predicate<String> known, Progress progress) {
        TextRows lines = new TextRows(text, known, MOST_READ, progress);
        Framing frame = new Framing(lines.rows(), known, lines.isSpaced());
        List<String> notes = frame.notes();
        if (!lines.comments().isEmpty()) {
            notes.add("comments are left out: " + Framing.quoted(lines.comments()));
        }
        // A survey may have a comment on every row, and most say the same.
        Set<List<Object>> said = new HashSet<>();
        List<Row> asides = Stream.concat(frame.above().stream(), lines.comments().stream())
                .filter(row -> said.add(row.cells()))
                .limit(MOST_ASIDES)
                .toList();
        return new RawTable(
                source, frame.headings(), frame.body(), options.decimal(), lines.pointIsUsual(), asides, notes);
    }

    private RawTable workbook(String source, Workbook book, Predicate<String> known, Progress progress) {
        String name = options.sheet().isEmpty() ? likeliest(book, known) : named(book);
        Sheet sheet = book.sheet(name, MOST_READ, progress);
        sheet.merges().fillDown(sheet.rows());
        Framing frame = new Framing(sheet.rows(), known, false);
        sheet.merges().fillAcross(frame.body(), frame.headings().size());
        List<String> notes = frame.notes();
        List<String> others = new ArrayList<>(book.sheets());
        others.remove(name);
        if (!others.isEmpty()) {
            notes.add("the sheet " + title(book, name) + " is read, and not "
                    + Listing.of(others, other -> title(book, other)));
        }
        RawTable table = new RawTable(
                others.isEmpty() ? source : source + ", sheet " + name,
                frame.headings(),
                frame.body(),
                options.decimal(),
                false,
                Stream.concat(frame.above().stream(), Stream.of(new Row(UnitMentions.SHEET_NAME, List.of(name))))
                        .toList(),
                notes);
        notes.addAll(sheet.notes(table));
        return table;
    }

    private static String title(Workbook book, String sheet) {
        return Listing.quoted(sheet) + (book.isHidden(sheet) ? " (hidden)" : "");
    }

    private String named(Workbook book) {
        return book.sheets().stream()
                .filter(options.sheet()::equalsIgnoreCase)
                .findFirst()
                .orElseThrow(() -> new BadInputException("no sheet is named \"" + options.sheet() + "\"; there are: "
                        + String.join(", ", book.sheets())));
    }

    /** The visible sheet with most known headings. A hidden one is read only by its name. */
    private static String likeliest(Workbook book, Predicate<String> known) {
        Map<String, Long> counts = new LinkedHashMap<>();
        List<String> wholly = new ArrayList<>();
        for (String sheet : book.sheets()) {
            List<Row> rows = book.isHidden(sheet)
                    ? List.of()
                    : book.sheet(sheet, Layout.MOST_ROWS_ABOVE, Progress.NONE).rows();
            if (!rows.isEmpty()) {
                Layout layout = Layout.of(rows, known);
                counts.put(sheet, layout.known());
                if (layout.known() > 1
                        && layout.known() == rows.get(layout.header()).cells().size()) {
                    wholly.add(sheet);
                }
            }
        }
        long most = counts.values().stream().reduce(0L, Math::max);
        if (most == 0
                && book.sheets().stream()
                        .filter(book::isHidden)
                        .map(sheet -> book.sheet(sheet, Layout.MOST_ROWS_ABOVE, Progress.NONE)
                                .rows())
                        .anyMatch(rows -> counts.isEmpty() && !rows.isEmpty()
                                || Layout.of(rows, known).known() > 0)) {
            throw new BadInputException("no visible sheet has known headings; choose one with --sheet: "
                    + Listing.of(book.sheets(), sheet -> title(book, sheet)));
        }
        if (counts.isEmpty()) {
            throw new BadInputException("the workbook is empty");
        }
        List<String> best = counts.keySet().stream()
                .filter(sheet -> counts.get(sheet) >= most - (wholly.contains(sheet) ? NARROW_LEAD : 0))
                .toList();
        if (best.size() > 1) {
            throw new BadInputException(
                    "several sheets could be meant; choose one with --sheet: " + String.join(", ", best));
        }
        return best.get(0);
    }
}
