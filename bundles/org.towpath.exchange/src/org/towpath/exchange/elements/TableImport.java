package org.towpath.exchange.elements;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.Collectors;
import org.eclipse.emf.ecore.EClass;
import org.towpath.analysis.Progress;
import org.towpath.exchange.Listing;
import org.towpath.exchange.table.ColumnUnits;
import org.towpath.exchange.table.Heading;
import org.towpath.exchange.table.NumberReader;
import org.towpath.exchange.table.RawTable;
import org.towpath.exchange.table.Row;
import org.towpath.model.BadInputException;
import org.towpath.model.Elements;
import org.towpath.model.Field;
import org.towpath.model.Metamodel;
import org.towpath.model.Names;
import org.towpath.model.Numbers;
import org.towpath.model.core.CatalogueEntry;
import org.towpath.model.core.CorePackage;
import org.towpath.model.core.Element;
import org.towpath.model.edit.Catalogues;
import org.towpath.model.edit.Creation;
import org.towpath.model.edit.FieldEdits;
import org.towpath.model.edit.Parts;

/** Updates and adds elements from a table. It leaves a half-done change if it throws, so run it as one edit or on a copy. */
public final class TableImport {
    private static final int MOST_FAULTS = 3;
    private static final int MOST_ELEMENTS = 200_000;
    private static final int FEW_COLUMNS = 4;
    private static final int ROWS_PER_REPORT = 1024;
    /** @param notes what the user should know beside the table's own notes, such as columns that were left out */
    public record Outcome(EClass type, int added, int updated, List<String> notes) {
        public String summary() {
            return Metamodel.label(type) + ": " + added + " added, " + updated + " updated.";
        }
    }

    private final RawTable table;
    private final EClass type;
    private final List<Columns.Column> columns;
    private final Columns known;
    private final Optional<Columns.Column> name;
    private final Optional<Columns.Column> ownerColumn;
    /** Whether the table has the look of Towpath's own, in which a starting value is not the designer's for being listed. */
    private final boolean exported;

    private final Register register;
    private final NumberReader numbers;
    private final Map<Columns.Column, DoubleUnaryOperator> conversions = new IdentityHashMap<>();
    private final Map<List<Object>, Object> targets = new HashMap<>();
    private final List<String> notes = new ArrayList<>();
    private final Map<Integer, List<Integer>> blanks = new TreeMap<>();
    private final List<String> faults = new ArrayList<>();

    private TableImport(Element scope, EClass type, RawTable table, List<Columns.Column> columns) {
        this.table = table;
        this.type = type;
        this.columns = columns;
        known = new Columns(type);
        name = columns.stream().filter(column -> column.slot().isName()).findFirst();
        ownerColumn =
                columns.stream().filter(column -> column.slot().field() == null).findFirst();
        exported = ownerColumn.isPresent()
                || columns.size() > FEW_COLUMNS && unfilled().stream().noneMatch(Slot::isNumeric);
        register = new Register(scope, type);
        numbers = new NumberReader(
                table,
                columns.stream()
                        .filter(column -> column.slot().isNumeric())
                        .map(Columns.Column::index)
                        .toList());
    }
    /**
     * @param scope the project, or the element to stay within
     * @throws BadInputException naming the row and the column of the first faults
     */
    public static Outcome run(
            Element scope, EClass type, RawTable table, List<Columns.Column> columns, Progress progress) {
        TableImport job = new TableImport(scope, type, table, columns);
        job.checkColumns();
        int room = MOST_ELEMENTS
                - Elements.all(Elements.root(scope), Element.class).size();
        for (int i = 0; i < table.rows().size() && job.faults.size() < MOST_FAULTS; i++) {
            job.row(table.rows().get(i));
            if (job.register.made().size() > room) {
                throw new BadInputException(
                        table.source() + ": the project would be over the limit of 200,000 elements");
            }
            if (i % ROWS_PER_REPORT == 0) {
                progress.done((double) i / table.rows().size());
            }
        }
        if (!job.faults.isEmpty()) {
            throw new BadInputException(String.join(";\n", job.faults) + ";\nnothing is imported");
        }
        job.blanks.forEach((column, rows) -> job.notes.add(
                table.column(column) + " is empty in " + Listing.rows(rows) + ", so the old value stays"));
        job.complete();
        job.notes.addAll(job.register.leftOver());
        int added = job.register.made().size();
        return new Outcome(type, added, table.rows().size() - added, List.copyOf(job.notes));
    }

    private void checkColumns() {
        if (columns.stream()
                .allMatch(column -> column.slot().isName() || column.slot().field() == null)) {
            throw new BadInputException(table.source() + ": no column is an attribute of " + type.getName()
                    + "; assign some with --map to: "
                    + Slot.of(type).stream().map(Slot::id).collect(Collectors.joining(", ")));
        }
        Map<String, Columns.Column> bySlot = new HashMap<>();
        for (Columns.Column column : columns) {
            Columns.Column rival = bySlot.put(column.slot().id(), column);
            if (rival != null) {
                throw new BadInputException(
                        table.source() + ": " + table.column(rival.index()) + " and " + table.column(column.index())
                                + " both give " + column.slot().id() + "; choose one with --map");
            }
            conversions.put(column, conversion(column));
        }
        if (!bySlot.containsKey("name") && CorePackage.Literals.CATALOGUE_ENTRY.isSuperTypeOf(type)) {
            throw new BadInputException(
                    table.source() + ": catalogue entries need a column of names; assign one with --map");
        }
        table.filled().stream()
                .filter(i -> columns.stream().noneMatch(column -> column.index() == i))
                .forEach(i -> notes.add(table.column(i) + " is left out"
                        + known.suggestion(table.headings().get(i), columns)
                                .map(slot -> "; if it is the "
                                        + Metamodel.noun(slot.field().feature()) + ", assign it with --map "
                                        + RawTable.letters(i) + "=" + slot.id())
                                .orElse("")));
    }

    private DoubleUnaryOperator conversion(Columns.Column column) {
        if (!column.slot().isNumeric()) {
            return DoubleUnaryOperator.identity();
        }
        String wanted = column.slot().unit();
        String heading = table.headings().get(column.index());
        boolean plain = known.find(column.index(), heading)
                .filter(found -> found.slot().id().equals(column.slot().id())
                        && found.unit().equals(column.unit()))
                .isPresent();
        if (!plain && !wanted.isEmpty() && !heading.isEmpty()) {
            notes.add(table.column(column.index()) + " is read as "
                    + column.slot().id() + " in " + (column.unit().isEmpty() ? wanted : column.unit()));
        }
        return ColumnUnits.conversion(table, column.index(), column.unit(), wanted, notes);
    }

    private void row(Row row) {
        int at = name.orElse(columns.get(0)).index();
        try {
            String owner =
                    ownerColumn.isPresent() ? row.trustedText(ownerColumn.get().index()) : "";
            Element element = name.isPresent() ? register.named(row.trustedText(at), owner) : register.next(owner);
            for (Columns.Column column : columns) {
                at = column.index();
                if (column.slot().field() != null && !column.slot().isName()) {
                    cell(row, column, element);
                }
            }
        } catch (BadInputException e) {
            faults.add(table.where(row, at) + ": " + e.getMessage());
        }
    }
    /** An empty cell empties an input that may be empty, and leaves any other of an existing element as it is. */
    private void cell(Row row, Columns.Column column, Element element) {
        Field field = column.slot().field();
        Element holder = column.slot().holder(element);
        boolean text = field.kind() == Field.Kind.TEXT || field.kind() == Field.Kind.LONG_TEXT;
        if (holder == null) {
            return;
        }
        if (row.isEmpty(column.index())
                && !field.isOptional()
                && !text
                && !register.made().contains(element)) {
            if (field.replacement(holder).isEmpty()) {
                blanks.computeIfAbsent(column.index(), index -> new ArrayList<>())
                        .add(row.number());
            }
            return;
        }
        String written = row.trustedText(column.index());
        if (field.kind() != Field.Kind.REFERENCE || written.isEmpty()) {
            Object value = numbers.value(row, column.index(), conversions.get(column), field, holder);
            if (!exported || !Objects.equals(value, field.get(holder))) {
                field.set(holder, value);
            }
        } else if (!written.equals(field.text(holder))) {
            field.set(
                    holder,
                    targets.computeIfAbsent(
                            List.of(element.eContainer(), field, written), key -> target(holder, field, written)));
        }
    }
    /** "chain-22" finds "Chain 22 mm" if nothing else could be meant. A built-in catalogue entry is copied into the project. */
    private static Object target(Element holder, Field field, String name) {
        List<Element> choices = FieldEdits.choices(holder, field).stream()
                .map(Element.class::cast)
                .toList();
        List<Element> found = Names.matching(choices, name);
        if (found.isEmpty()) {
            found = choices.stream()
                    .filter(choice -> Heading.readings(Names.of(choice)).stream()
                            .anyMatch(reading -> Heading.key(name).equals(Heading.key(reading.name()))))
                    .toList();
        }
        if (found.size() != 1) {
            return field.parse(holder, name);
        }
        return found.get(0) instanceof CatalogueEntry entry
                ? Catalogues.use(Elements.project(holder), entry)
                : found.get(0);
    }

    /** The inputs that an element must have, and for which the table has no column. */
    private List<Slot> unfilled() {
        return Slot.of(type).stream()
                .filter(slot -> slot.field() != null
                        && !slot.field().isOptional()
                        && columns.stream()
                                .noneMatch(column -> column.slot().id().equals(slot.id())))
                .filter(slot -> slot.isNumeric() || slot.field().kind() == Field.Kind.REFERENCE)
                .toList();
    }

    /** Fills what new elements need and the table lacks, as starting values, and says so. */
    private void complete() {
        if (register.made().isEmpty()) {
            return;
        }
        List<Slot> unfilled = unfilled();
        boolean needsLists = type.getEAllContainments().stream().anyMatch(part -> part.isMany() && part.isRequired());
        List<Slot> references =
                unfilled.stream().filter(slot -> !slot.isNumeric()).toList();
        Map<Element, Element> models = new HashMap<>();
        for (Element element : register.made()) {
            Element model = models.putIfAbsent(Parts.owner(element), element);
            if (model == null || needsLists) {
                Creation.complete(element);
            } else {
                references.forEach(slot -> slot.holder(element)
                        .eSet(slot.field().feature(), slot.field().get(slot.holder(model))));
            }
        }
        Element first = register.made().iterator().next();
        if (!unfilled.isEmpty()) {
            notes.add("the table has no column for these, so new elements have: "
                    + unfilled.stream()
                            .map(slot -> slot.id() + " = "
                                    + Numbers.withUnit(slot.field().text(slot.holder(first)), slot.unit()))
                            .collect(Collectors.joining(", ")));
        }
    }
}
