package org.towpath.exchange.elements;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EClass;
import org.towpath.exchange.table.ColumnUnits;
import org.towpath.exchange.table.Heading;
import org.towpath.exchange.table.Mapping;
import org.towpath.exchange.table.RawTable;
import org.towpath.exchange.table.Units;
import org.towpath.model.BadInputException;
import org.towpath.model.Metamodel;
import org.towpath.model.core.CorePackage;

/** Says which slot of a type each column of a table fills. */
public final class Columns {
    /** @param unit as the heading or the user gives it */
    public record Column(int index, Slot slot, String unit) {}

    private static final Map<String, String> SYNONYMS =
            Map.of("x", "easting", "y", "northing", "kilometre", "km", "draught", "draft");

    private final EClass type;
    private final Map<String, Slot> byKey = new HashMap<>();
    /** A heading may be a slot's id or label, or failing that a part's field alone, or what a reference points to. */
    public Columns(EClass type) {
        this.type = type;
        List<Slot> slots = Slot.of(type);
        slots.forEach(slot -> know(slot, slot.id(), slot.label()));
        know(slots.get(0), type.getName(), Metamodel.label(type), Metamodel.label(type) + " name");
        know(Slot.OWNER, "parent", "owner");
        List<Slot> fields = slots.stream().filter(slot -> slot.field() != null).toList();
        Map<String, List<Slot>> loose = new HashMap<>();
        for (Slot slot : fields) {
            Stream<String> words = Stream.concat(
                    Stream.of(slot.field().name(), slot.field().label()),
                    Stream.ofNullable(SYNONYMS.get(slot.field().name())));
            if (slot.field().feature().getEType() instanceof EClass target) {
                words = Stream.concat(
                        words,
                        Stream.concat(
                                Metamodel.concreteTypes(target).stream().map(EClass::getName),
                                Stream.of(Metamodel.label(target).replaceAll(".* ", ""))));
            }
            // Data files often put the noun first, as in "length_waterline".
            Stream.concat(words, Stream.of(slot.field().label().replaceFirst("^(\\S+) (\\S+)$", "$2 $1")))
                    .map(Heading::key)
                    .distinct()
                    .forEach(key ->
                            loose.computeIfAbsent(key, any -> new ArrayList<>()).add(slot));
        }
        loose.forEach((key, meant) -> {
            if (meant.size() == 1) {
                byKey.putIfAbsent(key, meant.get(0));
            }
        });
    }
    /** The types that a table can list. */
    public static List<EClass> types() {
        return Metamodel.concreteTypes(CorePackage.Literals.ELEMENT).stream()
                .filter(type -> !Set.of("Project", "Catalogue", "Survey").contains(type.getName()))
                .sorted(Comparator.comparing(Metamodel::label))
                .toList();
    }
    /** A type by its name or label, in the singular or the plural. */
    public static EClass type(String name) {
        String key = Heading.key(name);
        return Stream.of(key, key.replaceFirst("s$", ""), key.replaceFirst("es$", ""))
                .flatMap(sought -> types().stream()
                        .filter(type -> sought.equals(Heading.key(type.getName()))
                                || sought.equals(Heading.key(Metamodel.label(type)))))
                .findFirst()
                .orElseThrow(() -> new BadInputException("there is no kind \"" + name + "\"; there are: soundings, "
                        + types().stream().map(EClass::getName).collect(Collectors.joining(", "))));
    }
    /** Whether a heading suits any type. */
    public static Predicate<String> anyHeading() {
        Set<String> keys = types().stream()
                .flatMap(type -> new Columns(type).byKey.keySet().stream())
                .collect(Collectors.toSet());
        return text -> Heading.readings(text).stream().anyMatch(reading -> keys.contains(Heading.key(reading.name())));
    }

    public boolean knows(String heading) {
        return find(0, heading).isPresent();
    }

    /** As {@link #match(RawTable, Mapping)}, for headings or column letters with the slots that the user wants for them. */
    public List<Column> match(RawTable table, Map<String, String> chosen) {
        return match(table, Mapping.of(table, chosen, ""));
    }

    /** Maps the columns by their headings, where the user has not. If none is the name, a first column of text is. */
    public List<Column> match(RawTable table, Mapping mapping) {
        Map<Integer, Optional<Column>> columns = new TreeMap<>();
        mapping.columns()
                .forEach((index, wanted) -> columns.put(
                        index, wanted.name().isEmpty() ? Optional.empty() : Optional.of(assign(table, index, wanted))));
        Set<Slot> taken = columns.values().stream()
                .flatMap(Optional::stream)
                .map(Column::slot)
                .collect(Collectors.toSet());
        for (int i = 0; i < table.headings().size(); i++) {
            Optional<Column> found = find(i, table.headings().get(i)).filter(column -> !taken.contains(column.slot));
            if (found.isPresent()) {
                columns.putIfAbsent(i, found);
            }
        }
        int first = table.filled().get(0);
        if (columns.values().stream().flatMap(Optional::stream).noneMatch(column -> column.slot.isName())
                && table.rows().stream().anyMatch(row -> row.text(first).chars().anyMatch(Character::isLetter))) {
            columns.putIfAbsent(first, Optional.of(new Column(first, byKey.get("name"), "")));
        }
        return columns.values().stream()
                .flatMap(Optional::stream)
                .map(column -> column.slot.unit().isEmpty()
                        ? column
                        : new Column(column.index, column.slot, mapping.orCommon(column.unit, column.slot.unit())))
                .toList();
    }

    /** The one free slot whose label ends as a heading does, as "Span width" does for "Width". It is only suggested. */
    Optional<Slot> suggestion(String heading, List<Column> taken) {
        Set<String> words = Heading.readings(heading).stream()
                .map(reading -> Heading.key(reading.name()))
                .collect(Collectors.toSet());
        List<Slot> slots = Slot.of(type).stream()
                .filter(slot -> slot.isNumeric()
                        && taken.stream().noneMatch(column -> column.slot.id().equals(slot.id())))
                .filter(slot -> words.contains(Heading.key(slot.label().replaceAll(".* ", ""))))
                .toList();
        return slots.size() == 1 ? Optional.of(slots.get(0)) : Optional.empty();
    }

    private Column assign(RawTable table, int index, Heading wanted) {
        Slot slot = slot(wanted.name());
        if (!slot.isNumeric() || !wanted.unit().isEmpty()) {
            return new Column(index, slot, slot.isNumeric() ? wanted.unit() : "");
        }
        return find(index, table.headings().get(index))
                .filter(column -> column.slot.id().equals(slot.id()))
                .filter(column -> column.unit.isEmpty() || Units.converts(column.unit, slot.unit()))
                .orElseGet(() -> new Column(index, slot, ColumnUnits.within(table, index, slot.unit())));
    }

    private Slot slot(String name) {
        return Optional.ofNullable(byKey.get(Heading.key(name)))
                .orElseThrow(() -> new BadInputException(type.getName() + " has no attribute \"" + name + "\"; it has: "
                        + Slot.of(type).stream().map(Slot::id).collect(Collectors.joining(", "))));
    }

    Optional<Column> find(int index, String heading) {
        for (Heading reading : Heading.readings(heading)) {
            Slot slot = byKey.get(Heading.key(reading.name()));
            if (slot != null && (slot.isNumeric() || reading.unit().isEmpty())) {
                return Optional.of(new Column(index, slot, reading.unit()));
            }
        }
        return Optional.empty();
    }

    private void know(Slot slot, String... names) {
        Stream.of(names).forEach(name -> byKey.putIfAbsent(Heading.key(name), slot));
    }
}
