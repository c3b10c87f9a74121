package org.towpath.exchange;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import org.eclipse.emf.ecore.EClass;
import org.towpath.model.Elements;
import org.towpath.model.Field;
import org.towpath.model.Metamodel;
import org.towpath.model.Names;
import org.towpath.model.Numbers;
import org.towpath.model.core.Element;
import org.towpath.model.core.Project;

/** Says what an import of any kind has done to a project, by remembering how the project was before it. */
public final class Changes {
    private record Before(String name, Element owner, Object[] values) {}

    private record Change(Element element, Field field, Object old) {
        String text() {
            return Names.of(element) + ", " + Metamodel.noun(field.feature()) + " from " + shown(old) + " to "
                    + shown(field.get(element));
        }

        private String shown(Object value) {
            String text = field.textOf(value);
            if (text.isEmpty()) {
                return "none";
            }
            return field.isNumeric() ? Numbers.withUnit(text, field.unit()) : Listing.quoted(text);
        }
    }

    private final Project project;
    private final Map<Element, Before> before = new LinkedHashMap<>();

    /** Call it before the import. */
    public Changes(Project project) {
        this.project = project;
        for (Element element : Elements.all(project, Element.class)) {
            Object[] values = Field.of(element.eClass()).stream()
                    .map(field -> field.get(element))
                    .toArray();
            before.put(element, new Before(Names.of(element), (Element) element.eContainer(), values));
        }
    }

    /** A sentence each on what was added, changed and removed, if anything was. Parts go with their owner. */
    public List<String> sentences() {
        List<Element> added = new ArrayList<>();
        List<Element> removed = new ArrayList<>();
        List<Change> changed = new ArrayList<>();
        before.forEach((element, was) -> {
            if (Elements.root(element) == project) {
                Elements.children(element).stream()
                        .filter(child -> !before.containsKey(child))
                        .forEach(added::add);
                compare(element, was, changed);
            } else if (Elements.root(was.owner) == project) {
                removed.add(element);
            }
        });
        List<String> sentences = new ArrayList<>();
        if (!added.isEmpty()) {
            sentences.add("Added: " + byType(added) + ".");
        }
        if (!changed.isEmpty()) {
            sentences.add("Changed: " + Listing.of(changed, Change::text, "; ") + ".");
        }
        if (!removed.isEmpty()) {
            sentences.add("Removed: " + byType(removed) + ".");
        }
        return sentences;
    }

    private static void compare(Element element, Before was, List<Change> changed) {
        List<Field> fields = Field.of(element.eClass());
        for (int i = 0; i < fields.size(); i++) {
            if (!Objects.equals(was.values[i], fields.get(i).get(element))) {
                changed.add(new Change(element, fields.get(i), was.values[i]));
            }
        }
    }

    private String byType(List<Element> elements) {
        Map<EClass, List<Element>> types = elements.stream()
                .collect(Collectors.groupingBy(Element::eClass, LinkedHashMap::new, Collectors.toList()));
        return types.entrySet().stream()
                .map(type -> Metamodel.noun(type.getKey()) + " " + Listing.of(type.getValue(), this::name))
                .collect(Collectors.joining("; "));
    }

    private String name(Element element) {
        return Listing.quoted(before.containsKey(element) ? before.get(element).name : Names.of(element));
    }
}
