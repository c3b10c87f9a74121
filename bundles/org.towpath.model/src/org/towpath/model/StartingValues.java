package org.towpath.model;

import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.towpath.model.core.Element;

/**
 * Tells the facts of a site or a job that the designer has given from those that Towpath put in to get them started.
 * Such a field is annotated {@code starting}, with the values that tools put in: "default", numbers, or both. It is a
 * starting value while it has one of those, unless the designer has typed or imported that very value.
 */
public final class StartingValues {
    private StartingValues() {}

    /** The element's fields that are in use and still have a starting value. */
    public static List<Field> of(Element element) {
        return Field.of(element.eClass()).stream()
                .filter(field -> isUnconfirmed(element, field))
                .toList();
    }

    public static boolean isUnconfirmed(Element element, Field field) {
        return !field.startingValues().isEmpty()
                && field.get(element) != null
                && field.startingValues().contains(field.get(element))
                && !confirmed(element).contains(field.name())
                && field.replacement(element).isEmpty();
    }

    /** Records that the field's present value was given. Only one that looks like a starting value needs the record. */
    static void confirm(Element element, Field field) {
        Set<String> names = confirmed(element);
        Object value = field.get(element);
        boolean changed = value != null && field.startingValues().contains(value)
                ? names.add(field.name())
                : names.remove(field.name());
        if (changed) {
            element.setConfirmed(String.join(" ", names));
        }
    }

    static List<Object> declaredFor(Field field) {
        return Metamodel.annotation(field.feature(), "starting").stream()
                .flatMap(values -> Stream.of(values.split(" ")))
                .map(value -> "default".equals(value) ? field.feature().getDefaultValue() : number(field, value))
                .filter(Objects::nonNull)
                .toList();
    }

    private static Object number(Field field, String text) {
        if (field.kind() == Field.Kind.WHOLE_NUMBER) {
            return Integer.valueOf(text);
        }
        return Double.valueOf(text);
    }

    private static Set<String> confirmed(Element element) {
        Set<String> names = new TreeSet<>(List.of(element.getConfirmed().split(" ")));
        names.remove("");
        return names;
    }
}
