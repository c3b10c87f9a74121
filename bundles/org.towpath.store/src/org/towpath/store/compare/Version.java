package org.towpath.store.compare;

import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.towpath.model.BadInputException;
import org.towpath.model.Elements;
import org.towpath.model.Metamodel;
import org.towpath.model.core.Catalogue;
import org.towpath.model.core.CorePackage;
import org.towpath.model.core.Element;
import org.towpath.model.core.Project;

/** One state of a project, with its elements by key. The key is the id, except that there is one project and one catalogue. */
final class Version {
    private static final Map<EClass, List<EStructuralFeature>> INPUTS = new ConcurrentHashMap<>();

    /** Where an element is held. */
    record Place(String owner, EReference role) {}

    /** The target of a reference, comparable between versions. */
    record Target(String key) {}

    private final Map<String, Element> elements = new LinkedHashMap<>();

    Version(Project project) {
        Elements.all(project, Element.class).forEach(element -> elements.put(key(element), element));
    }

    static String key(Element element) {
        return element instanceof Project || element instanceof Catalogue
                ? "/" + element.eClass().getName()
                : element.getId();
    }

    /** The attributes and plain references of a type, without the id and the note of confirmed values. */
    static List<EStructuralFeature> inputs(EClass type) {
        return INPUTS.computeIfAbsent(
                type,
                key -> key.getEAllStructuralFeatures().stream()
                        .filter(feature -> feature != CorePackage.Literals.ELEMENT__ID
                                && feature != CorePackage.Literals.ELEMENT__CONFIRMED
                                && !(feature instanceof EReference reference && reference.isContainment()))
                        .toList());
    }

    /** The containments that hold elements. */
    static List<EReference> roles(EClass type) {
        return type.getEAllContainments().stream()
                .filter(role -> role != CorePackage.Literals.ELEMENT__PARAMETERS)
                .toList();
    }

    static Object value(Element element, EStructuralFeature feature) {
        Object value = element.eGet(feature);
        return value instanceof Element target ? new Target(key(target)) : value;
    }

    /** Null for the project. */
    static Place place(Element element) {
        return element.eContainer() instanceof Element owner
                ? new Place(key(owner), element.eContainmentFeature())
                : null;
    }

    static Map<String, String> parameters(Element element) {
        if (!element.eIsSet(CorePackage.Literals.ELEMENT__PARAMETERS)) {
            return Map.of();
        }
        Map<String, String> values = new LinkedHashMap<>();
        element.getParameters().forEach(parameter -> values.putIfAbsent(parameter.getKey(), parameter.getValue()));
        return values;
    }

    static List<String> parts(Element owner, EReference role) {
        if (owner == null || !owner.eIsSet(role)) {
            return List.of();
        }
        return owner.eGet(role) instanceof List<?> list
                ? list.stream().map(part -> key((Element) part)).toList()
                : List.of(key((Element) owner.eGet(role)));
    }

    /** Those of some keys that the other list has too, in their own order. */
    static List<String> common(List<String> keys, List<String> other) {
        Set<String> wanted = new HashSet<>(other);
        return keys.stream().filter(wanted::contains).toList();
    }

    /** Whether the parts that two owners share are in another order, where that means something. */
    static boolean isReordered(Element before, Element after, EReference role) {
        return Metamodel.flag(role, "ordered")
                && !common(parts(before, role), parts(after, role))
                        .equals(common(parts(after, role), parts(before, role)));
    }

    /** Null if this version lacks it. */
    Element get(String key) {
        return elements.get(key);
    }

    boolean has(String key) {
        return elements.containsKey(key);
    }

    /** Parents first. */
    Set<String> keys() {
        return elements.keySet();
    }

    /** @throws BadInputException if an id has been given to another type of element by hand */
    void requireSameTypes(Version other) {
        elements.forEach((key, element) -> {
            if (other.has(key) && other.get(key).eClass() != element.eClass()) {
                throw new BadInputException("the id " + key + " is a " + Metamodel.noun(element.eClass())
                        + " in one file and a " + Metamodel.noun(other.get(key).eClass()) + " in another");
            }
        });
    }
}
