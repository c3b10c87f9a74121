package org.towpath.analysis.run;

import java.util.List;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.towpath.model.Elements;
import org.towpath.model.Metamodel;
import org.towpath.model.core.Design;
import org.towpath.model.core.Element;
import org.towpath.model.core.Project;

/**
 * Inputs that reach a design from those that refer to it, as a waterway's vessel reaches its locks. The reference is
 * annotated {@code brings}, with the name of what its holder's design brings along.
 */
final class Visitors {
    private static final List<EReference> BRINGING = Metamodel.types().stream()
            .flatMap(type -> type.getEReferences().stream())
            .filter(reference -> Metamodel.annotation(reference, "brings").isPresent())
            .toList();

    private Visitors() {}

    static List<Element> of(Element visited) {
        if (!(visited.eContainer() instanceof Project project)) {
            return List.of();
        }
        return BRINGING.stream()
                .filter(reference -> reference.getEReferenceType().isInstance(visited))
                .flatMap(reference ->
                        project.getDesigns().stream().flatMap(design -> brought(design, reference, visited)))
                .toList();
    }

    private static Stream<Element> brought(Design design, EReference reference, Element visited) {
        EStructuralFeature visitor = design.eClass()
                .getEStructuralFeature(Metamodel.annotation(reference, "brings").orElseThrow());
        boolean visits = visitor != null
                && Elements.all(design, Element.class).stream()
                        .anyMatch(part ->
                                reference.getEContainingClass().isInstance(part) && part.eGet(reference) == visited);
        return visits ? Stream.ofNullable((Element) design.eGet(visitor)) : Stream.empty();
    }
}
