package org.towpath.exchange.elements;

import java.text.Normalizer;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EReference;
import org.towpath.model.BadInputException;
import org.towpath.model.Elements;
import org.towpath.model.Metamodel;
import org.towpath.model.Names;
import org.towpath.model.core.CorePackage;
import org.towpath.model.core.Element;
import org.towpath.model.core.Project;
import org.towpath.model.edit.Creation;
import org.towpath.model.edit.FreshNames;
import org.towpath.model.edit.Parts;

/** Finds the element that each row of a table means, or makes it. Nothing here searches the project more than once a name. */
final class Register {
    private static final Pattern BLANKS = Pattern.compile("[\\h\\v]+");
    private static final Pattern SUMS = Pattern.compile("(grand |sub-?)?totals?:?|sum:?|ukupno:?");

    private final Element scope;
    private final EClass type;
    private final Map<String, List<Element>> byName = new HashMap<>();
    private final Map<Element, Deque<Element>> byOwner = new HashMap<>();
    private final Map<String, Element> ownersByName = new HashMap<>();
    private final Set<Element> claimed = new HashSet<>();
    private final Set<List<Object>> seen = new HashSet<>();
    private final Set<Element> made = new LinkedHashSet<>();
    private final Set<Element> takenInOrder = new LinkedHashSet<>();
    private final Map<EClass, Optional<EReference>> lists = new HashMap<>();
    private final FreshNames names;
    private List<Element> owners;

    Register(Element scope, EClass type) {
        this.scope = scope;
        this.type = type;
        names = new FreshNames(scope);
        for (Element element : ElementTable.elements(scope, type)) {
            byName.computeIfAbsent(key(Names.of(element)), name -> new ArrayList<>())
                    .add(element);
            byOwner.computeIfAbsent(Parts.owner(element), owner -> new ArrayDeque<>())
                    .add(element);
        }
    }

    Set<Element> made() {
        return made;
    }

    /** What rows that are taken in order have not reached, such as the last corners of a longer outline. */
    List<String> leftOver() {
        List<String> notes = new ArrayList<>();
        for (Element owner : takenInOrder) {
            long left = byOwner.getOrDefault(owner, new ArrayDeque<>()).stream()
                    .filter(element -> !claimed.contains(element))
                    .count();
            if (left > 0) {
                notes.add(Names.of(owner) + " has more elements of the type " + Metamodel.noun(type)
                        + " than the table has rows: the last " + left + " stay as they were");
            }
        }
        return notes;
    }

    /** The element of this name. Those that share one, as an outline's corners do, are taken in order. */
    Element named(String name, String ownerName) {
        if (name.isEmpty()) {
            throw new BadInputException("the name is empty");
        }
        Element owner = ownerName.isEmpty() ? null : owner(ownerName);
        String key = key(name);
        List<Element> alike = byName.getOrDefault(key, List.of()).stream()
                .filter(element -> owner == null || element.eContainer() == owner)
                .toList();
        List<Element> exact =
                alike.stream().filter(element -> name.equals(Names.of(element))).toList();
        List<Element> found = exact.isEmpty() ? alike : exact;
        if (found.stream().map(Element::eContainer).distinct().count() > 1) {
            throw new BadInputException("\"" + name + "\" names " + found.size()
                    + " elements; add a column \"Part of\", or choose with --on");
        }
        Optional<Element> free =
                found.stream().filter(element -> !claimed.contains(element)).findFirst();
        if (free.isPresent()) {
            claimed.add(free.get());
            if (!Names.hasOwnName(free.get())
                    && free.get().eContainmentFeature().isMany()) {
                takenInOrder.add(Parts.owner(free.get()));
            }
            return free.get();
        }
        if (!found.isEmpty()
                && !Names.hasOwnName(found.get(0))
                && list(Parts.owner(found.get(0)).eClass()).isPresent()) {
            return make(Parts.owner(found.get(0)), "");
        }
        if (found.isEmpty() && SUMS.matcher(key).matches()) {
            throw new BadInputException(
                    "\"" + name + "\" looks like a row of sums; delete it, or give it another name");
        }
        Element home = owner == null && found.isEmpty() ? onlyOwner(name) : owner;
        if (!found.isEmpty() || !seen.add(List.of(home, key))) {
            throw new BadInputException("\"" + name + "\" is in the table twice");
        }
        return make(home, name);
    }
    /** For a table with no names: the owner's next element, or a new one after its last. */
    Element next(String ownerName) {
        Element owner = ownerName.isEmpty() ? onlyOwner("") : owner(ownerName);
        takenInOrder.add(owner);
        Deque<Element> waiting = byOwner.getOrDefault(owner, new ArrayDeque<>());
        return waiting.isEmpty() ? make(owner, names.numbered(Metamodel.label(type) + " ")) : waiting.remove();
    }

    private Element make(Element owner, String name) {
        EReference list = list(owner.eClass())
                .orElseThrow(() ->
                        new BadInputException("no " + Metamodel.noun(type) + " can be added to " + Names.of(owner)));
        Element element = Elements.create(type, name);
        for (EReference part : type.getEAllContainments()) {
            if (!part.isMany() && part.isRequired() && !part.getEReferenceType().isAbstract()) {
                element.eSet(part, Elements.create(part.getEReferenceType(), ""));
            }
        }
        @SuppressWarnings("unchecked") // eGet is untyped
        List<Element> siblings = (List<Element>) owner.eGet(list);
        if (list.getUpperBound() > 0 && siblings.size() >= list.getUpperBound()) {
            throw new BadInputException(Names.of(owner) + " has room for only " + list.getUpperBound());
        }
        siblings.add(element);
        made.add(element);
        return element;
    }

    private Element owner(String name) {
        return ownersByName.computeIfAbsent(
                name,
                key -> Names.find(
                        Elements.root(scope),
                        name,
                        element -> element.eClass().getEAllContainments().stream()
                                .anyMatch(part -> part.getEReferenceType().isSuperTypeOf(type)),
                        "owner of a " + Metamodel.noun(type)));
    }
    /** A project with nowhere to put the rows gets a design that can hold them. */
    private Element onlyOwner(String name) {
        if (owners == null) {
            owners = list(scope.eClass()).isPresent() ? List.of(scope) : possibleOwners();
            if (owners.isEmpty() && scope instanceof Project) {
                Metamodel.concreteTypes(CorePackage.Literals.DESIGN).stream()
                        .filter(this::canHold)
                        .findFirst()
                        .ifPresent(design -> Creation.withDefaults(scope, design));
                owners = possibleOwners();
            }
        }
        if (owners.size() == 1) {
            return owners.get(0);
        }
        String start = name.isEmpty()
                ? "the row needs an owner"
                : "no " + Metamodel.noun(type) + " is named \"" + name + "\", and a new one needs an owner";
        throw new BadInputException(start
                + (owners.isEmpty()
                        ? ", but the project has none that can hold it"
                        : "; add a column \"Part of\", or choose with --on: "
                                + owners.stream().limit(6).map(Names::of).collect(Collectors.joining(", "))));
    }

    private List<Element> possibleOwners() {
        return Elements.all(scope, Element.class).stream()
                .filter(element -> list(element.eClass()).isPresent())
                .toList();
    }

    private boolean canHold(EClass design) {
        return list(design).isPresent()
                || design.getEAllContainments().stream()
                        .anyMatch(part -> !part.isMany()
                                && part.isRequired()
                                && list(part.getEReferenceType()).isPresent());
    }

    private Optional<EReference> list(EClass owner) {
        return lists.computeIfAbsent(
                owner,
                key -> owner.getEAllContainments().stream()
                        .filter(part ->
                                part.isMany() && part.getEReferenceType().isSuperTypeOf(type))
                        .findFirst());
    }

    private static String key(String name) {
        return BLANKS.matcher(Normalizer.normalize(name.strip(), Normalizer.Form.NFC))
                .replaceAll(" ")
                .toLowerCase(Locale.ROOT);
    }
}
