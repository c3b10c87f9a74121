package org.towpath.model.edit;

import java.util.List;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.towpath.model.BadInputException;
import org.towpath.model.Elements;
import org.towpath.model.Field;
import org.towpath.model.Metamodel;
import org.towpath.model.Names;
import org.towpath.model.core.CorePackage;
import org.towpath.model.core.Element;

/** Adds a complete, valid element of any type where the user has pointed at no place, as in the project tree. */
public final class Creation {
    /** Makes and adds an element of one type, where the metamodel's defaults alone would give a useless one. */
    @FunctionalInterface
    public interface Starter {
        Element addTo(Element parent);
    }

    private Creation() {}

    /** The types that can be added under an element. */
    public static List<EClass> types(Element parent) {
        return Parts.openings(parent).stream()
                .flatMap(feature -> Metamodel.concreteTypes(feature.getEReferenceType()).stream())
                .distinct()
                .toList();
    }

    /**
     * Adds an element with an id, a name, its required parts, and its required references filled.
     *
     * @throws BadInputException if it does not fit there, or needs an element that the project lacks
     */
    public static Element create(Element parent, EClass type) {
        if (!types(parent).contains(type)) {
            throw new BadInputException("No " + Metamodel.noun(type) + " can be added to " + Names.of(parent));
        }
        return Domains.all().stream()
                .flatMap(domain -> domain.starter(parent, type).stream())
                .reduce((earlier, later) -> later)
                .orElse(owner -> withDefaults(owner, type))
                .addTo(parent);
    }

    public static <T extends Element> T create(Element parent, Class<T> type) {
        return type.cast(create(parent, Metamodel.type(type.getSimpleName()).orElseThrow()));
    }

    /** As {@link #create}, from the metamodel's defaults alone: what a starter begins with. */
    public static Element withDefaults(Element parent, EClass type) {
        Element element = Elements.create(type, new FreshNames(parent).numbered(Metamodel.label(type) + " "));
        Parts.add(parent, Parts.opening(parent, type).orElseThrow(), element);
        try {
            complete(element);
        } catch (BadInputException missing) {
            EcoreUtil.remove(element);
            throw missing;
        }
        return element;
    }

    /** Gives an element that is already in its project the required parts and references that it lacks. */
    public static void complete(Element element) {
        addRequiredParts(element, new FreshNames(element));
        for (Element holder : Elements.all(element, Element.class)) {
            for (EReference reference : holder.eClass().getEAllReferences()) {
                if (reference.isRequired() && !reference.isContainment() && !holder.eIsSet(reference)) {
                    holder.eSet(reference, target(holder, reference));
                }
            }
        }
    }

    private static void addRequiredParts(Element owner, FreshNames names) {
        for (EReference feature : owner.eClass().getEAllContainments()) {
            int present = feature.isMany() ? Parts.list(owner, feature).size() : owner.eIsSet(feature) ? 1 : 0;
            for (int count = present; count < feature.getLowerBound(); count++) {
                EClass declared = feature.getEReferenceType();
                EClass type = declared.isAbstract()
                        ? Metamodel.concreteTypes(declared).get(0)
                        : declared;
                Element part =
                        Elements.create(type, feature.isMany() ? names.numbered(Metamodel.label(type) + " ") : "");
                Parts.add(owner, feature, part);
                addRequiredParts(part, names);
            }
        }
    }

    private static Element target(Element holder, EReference reference) {
        EClass type = reference.getEReferenceType();
        if (CorePackage.Literals.CATALOGUE_ENTRY.isSuperTypeOf(type)) {
            return Catalogues.any(Elements.project(holder), type);
        }
        return Field.named(holder.eClass(), reference.getName()).stream()
                .flatMap(field -> field.choices(holder).stream())
                .map(Element.class::cast)
                .findFirst()
                .orElseThrow(() -> new BadInputException("The new " + Metamodel.noun(holder.eClass()) + " needs its "
                        + Metamodel.noun(reference) + ", and there is no " + Metamodel.noun(type) + " yet"));
    }
}
