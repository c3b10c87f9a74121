package org.towpath.store;

import java.nio.charset.StandardCharsets;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.towpath.model.Elements;
import org.towpath.model.core.CorePackage;
import org.towpath.model.core.Element;
import org.towpath.model.core.Project;

/**
 * Writes a project in the metamodel's order. Every attribute is written, even an empty one, so that a change of value
 * changes one line and a later change of default changes no design. Whatever the model's state, the text loads again.
 */
final class ProjectWriter {
    private static final String INDENT = "  ";

    private final StringBuilder out = new StringBuilder();
    private final Map<EObject, String> ids = new IdentityHashMap<>();

    private ProjectWriter(Project project) {
        Set<String> taken = new HashSet<>();
        for (Element element : Elements.all(project, Element.class)) {
            String id = element.getId();
            if (id == null || id.isBlank() || !taken.add(id)) {
                // Another tool made or copied the element. Not random, so that the bytes stay the same.
                id = "element-" + ids.size();
                while (!taken.add(id)) {
                    id = id.concat("x");
                }
            }
            ids.put(element, id);
        }
    }

    static byte[] write(Project project) {
        ProjectWriter writer = new ProjectWriter(project);
        writer.out.append("<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n");
        writer.out.append("<" + Syntax.ROOT + " " + Syntax.FORMAT_ATTRIBUTE + "=\"" + ProjectFile.FORMAT + "\">\n");
        writer.element(project, "");
        writer.out.append("</" + Syntax.ROOT + ">\n");
        return writer.out.toString().getBytes(StandardCharsets.UTF_8);
    }

    private void element(EObject object, String indent) {
        String type = object.eClass().getName();
        out.append(indent).append('<').append(type);
        for (EStructuralFeature feature : object.eClass().getEAllStructuralFeatures()) {
            if (isWritten(object, feature)) {
                out.append('\n').append(indent).append(INDENT).append(INDENT).append(feature.getName());
                out.append("=\"").append(Syntax.spell(value(object, feature))).append('"');
            }
        }
        if (object.eContents().isEmpty()) {
            out.append("/>\n");
            return;
        }
        out.append(">\n");
        for (EReference containment : object.eClass().getEAllContainments()) {
            parts(containment.getName(), contents(object, containment), indent + INDENT);
        }
        out.append(indent).append("</").append(type).append(">\n");
    }

    /** The list of confirmed values is no input, and nearly always empty. */
    private static boolean isWritten(EObject object, EStructuralFeature feature) {
        return !(feature instanceof EReference reference && reference.isContainment())
                && (feature != CorePackage.Literals.ELEMENT__CONFIRMED || object.eIsSet(feature));
    }

    private void parts(String role, List<?> parts, String indent) {
        if (!parts.isEmpty()) {
            out.append(indent).append('<').append(role).append(">\n");
            String deeper = indent + INDENT;
            parts.forEach(part -> element((EObject) part, deeper));
            out.append(indent).append("</").append(role).append(">\n");
        }
    }

    /** A reference to something that is no longer in the project has no id, and is written as empty. */
    private Object value(EObject object, EStructuralFeature feature) {
        if (feature == CorePackage.Literals.ELEMENT__ID) {
            return ids.get(object);
        }
        return feature instanceof EReference ? ids.get(object.eGet(feature)) : object.eGet(feature);
    }

    private static List<?> contents(EObject object, EReference containment) {
        Object value = object.eGet(containment);
        if (value instanceof List<?> list) {
            return list;
        }
        return value == null ? List.of() : List.of(value);
    }
}
