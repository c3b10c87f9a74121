package org.towpath.ui.properties;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EReference;
import org.towpath.model.Field;
import org.towpath.model.Metamodel;
import org.towpath.model.Names;
import org.towpath.model.core.CorePackage;
import org.towpath.model.core.Element;

/**
 * One row of the property sheet.
 *
 * @param part the nameless part that has the field, such as a line's anchor; empty for the element's own field
 */
record InputSlot(Optional<EReference> part, Field field) {

    /** The rows that all of the elements have, group by group, with the notes last. */
    static List<InputSlot> of(List<Element> elements) {
        List<InputSlot> common = new ArrayList<>(of(elements.get(0)));
        for (Element element : elements.subList(1, elements.size())) {
            Set<List<Object>> keys = of(element).stream().map(InputSlot::key).collect(Collectors.toSet());
            common.removeIf(
                    slot -> !keys.contains(slot.key()) || slot.field.feature() == CorePackage.Literals.ELEMENT__NAME);
        }
        Set<String> notes = common.stream()
                .filter(slot -> slot.field.feature() == CorePackage.Literals.ELEMENT__ASSUMPTIONS)
                .map(InputSlot::group)
                .collect(Collectors.toSet());
        List<String> groups = Stream.concat(Stream.of(""), common.stream().map(InputSlot::group))
                .distinct()
                .sorted(Comparator.comparing(notes::contains))
                .toList();
        common.sort(Comparator.comparingInt(slot -> groups.indexOf(slot.group())));
        return common;
    }

    String group() {
        return part.map(Metamodel::label).orElse(field.group());
    }

    List<Element> holders(List<Element> elements) {
        return elements.stream()
                .map(element ->
                        part.map(feature -> (Element) element.eGet(feature)).orElse(element))
                .toList();
    }

    private List<Object> key() {
        return List.of(part, field.feature());
    }

    private static List<InputSlot> of(Element element) {
        List<InputSlot> slots = new ArrayList<>();
        for (EReference feature : element.eClass().getEAllContainments()) {
            if (element.eGet(feature) instanceof Element part && !Names.hasOwnName(part)) {
                Field.of(part.eClass()).stream()
                        .filter(field -> field.feature().getEContainingClass() != CorePackage.Literals.ELEMENT)
                        .forEach(field -> slots.add(new InputSlot(Optional.of(feature), field)));
            }
        }
        Field.of(element.eClass()).forEach(field -> slots.add(new InputSlot(Optional.empty(), field)));
        return slots;
    }
}
