package org.towpath.exchange.elements;

import java.util.List;
import java.util.stream.Collectors;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EReference;
import org.towpath.model.Field;
import org.towpath.model.Metamodel;
import org.towpath.model.core.Element;

/**
 * What a column can fill: a field of an element or of one of its single parts, or the element's owner.
 *
 * @param id its name in scripts, such as "anchor.depth"
 * @param part null for the element's own fields
 * @param field null for the owner
 */
public record Slot(String id, String label, EReference part, Field field) {
    public static final Slot OWNER = new Slot("partOf", "Part of", null, null);
    /** The name, the owner, the type's own fields, then its parts'. */
    public static List<Slot> of(EClass type) {
        List<Slot> slots = Field.of(type).stream()
                .map(field -> new Slot(field.name(), field.label(), null, field))
                .collect(Collectors.toList());
        slots.add(1, OWNER);
        for (EReference part : type.getEAllContainments()) {
            if (!part.isMany() && part.isRequired()) {

                Field.of(part.getEReferenceType()).stream()
                        .filter(field -> !"name".equals(field.name()))
                        .forEach(field -> slots.add(
                                new Slot(part.getName() + "." + field.name(), label(part, field), part, field)));
            }
        }
        return slots;
    }

    /** What a field of a part is called beside its owner's, such as "Anchor depth". */
    public static String label(EReference part, Field field) {
        String prefix = Metamodel.label(part);
        return field.label().startsWith(prefix) ? field.label() : prefix + " " + Metamodel.noun(field.feature());
    }

    public boolean isName() {
        return "name".equals(id);
    }

    public boolean isNumeric() {
        return field != null && field.isNumeric();
    }

    /** Whether it is a number, a choice or a reference, and not just text. */
    boolean isInput() {
        return field != null && field.kind() != Field.Kind.TEXT && field.kind() != Field.Kind.LONG_TEXT;
    }

    public String unit() {
        return field == null ? "" : field.unit();
    }
    /** The element that has the field; null if the part is missing. */
    Element holder(Element element) {
        return part == null ? element : (Element) element.eGet(part);
    }
}
