package org.towpath.exchange.elements;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVPrinter;
import org.eclipse.emf.ecore.EClass;
import org.towpath.analysis.Progress;
import org.towpath.analysis.Table;
import org.towpath.analysis.run.SheetText;
import org.towpath.exchange.table.SourceFiles;
import org.towpath.exchange.table.WorkbookWriter;
import org.towpath.model.BadInputException;
import org.towpath.model.Elements;
import org.towpath.model.Metamodel;
import org.towpath.model.Names;
import org.towpath.model.core.Element;
import org.towpath.model.edit.Parts;
import org.towpath.store.AtomicFile;

/** Lists the elements of a type with all their inputs, in a table that imports again. */
public final class ElementTable {
    public static final List<String> FORMATS = List.of("xlsx", "csv");

    private ElementTable() {}
    /** @throws BadInputException if there is no such element, or the file cannot be written */
    public static void write(Element scope, EClass type, Path file) {
        Table table = of(scope, type);
        if (table.rows().isEmpty()) {
            throw new BadInputException(Names.of(scope) + " has no " + Metamodel.noun(type));
        }
        if ("xlsx".equals(SourceFiles.extension(file))) {
            WorkbookWriter book = new WorkbookWriter();
            book.add(table.title(), table);
            AtomicFile.write(file, book.bytes(Progress.NONE));
        } else {
            AtomicFile.write(file, csv(table).getBytes(StandardCharsets.UTF_8));
        }
    }

    static List<Element> elements(Element scope, EClass type) {
        return Elements.all(scope, Element.class).stream()
                .filter(element -> element.eClass() == type)
                .toList();
    }

    private static Table of(Element scope, EClass type) {
        List<Slot> slots = Slot.of(type);
        return new Table(
                type.getName(),
                Metamodel.label(type),
                slots.stream()
                        .map(slot -> new Table.Column(
                                slot.id(),
                                slot.label(),
                                slot.unit(),
                                slot.isNumeric() ? Table.Type.FIGURE : Table.Type.TEXT,
                                0))
                        .toList(),
                elements(scope, type).stream()
                        .map(element ->
                                slots.stream().map(slot -> cell(slot, element)).toList())
                        .toList());
    }

    private static Object cell(Slot slot, Element element) {
        if (slot.field() == null) {
            return Names.path(Parts.owner(element));
        }
        Element holder = slot.holder(element);
        if (slot.isName() || holder == null) {
            return slot.isName() ? Names.of(element) : null;
        }
        return slot.field().get(holder) instanceof Number number
                ? (Object) number.doubleValue()
                : slot.isNumeric() ? null : slot.field().text(holder);
    }
    /** The byte-order mark tells Excel that it is UTF-8. */
    private static String csv(Table table) {
        StringBuilder out = new StringBuilder("\ufeff");
        try (CSVPrinter csv = CSVFormat.RFC4180.print(out)) {
            csv.printRecord(table.columns().stream().map(Table.Column::heading));
            for (List<Object> row : table.rows()) {
                csv.printRecord(row.stream().map(SheetText::cell));
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return out.toString();
    }
}
