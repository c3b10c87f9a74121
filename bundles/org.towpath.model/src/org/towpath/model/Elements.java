package org.towpath.model;

import java.security.SecureRandom;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.towpath.model.core.Catalogue;
import org.towpath.model.core.Element;
import org.towpath.model.core.Project;

/** Makes elements and walks the tree that they form. */
public final class Elements {
    private static final String ID_ALPHABET = "0123456789abcdefghjkmnpqrstvwxyz";
    private static final int ID_LENGTH = 16; // 80 random bits

    private Elements() {}

    /** Seeding is slow, and a run that only reads never needs it. */
    private static final class Randomness {
        static final SecureRandom SOURCE = new SecureRandom();
    }

    public static String newId() {
        byte[] bytes = new byte[ID_LENGTH];
        Randomness.SOURCE.nextBytes(bytes);
        StringBuilder id = new StringBuilder(ID_LENGTH);
        for (byte random : bytes) {
            id.append(ID_ALPHABET.charAt(Math.floorMod(random, ID_ALPHABET.length())));
        }
        return id.toString();
    }

    /** A new element with a fresh id and its type's defaults. */
    public static Element create(EClass type, String name) {
        Element element = (Element) EcoreUtil.create(type);
        element.setId(newId());
        element.setName(name);
        return element;
    }

    public static <T extends Element> T create(Class<T> type, String name) {
        return type.cast(create(Metamodel.type(type.getSimpleName()).orElseThrow(), name));
    }

    /** A project with an empty catalogue and no designs. */
    public static Project newProject(String name) {
        Project project = create(Project.class, name);
        project.setCatalogue(create(Catalogue.class, "Catalogue"));
        return project;
    }

    /** {@code root} and everything in it that is of a type, parents first. */
    public static <T> List<T> all(Element root, Class<T> type) {
        List<T> found = new ArrayList<>();
        collect(root, type, found);
        return found;
    }

    public static List<Element> children(Element parent) {
        List<Element> children = new ArrayList<>();
        forEachPart(parent, part -> {
            if (part instanceof Element element) {
                children.add(element);
            }
        });
        return children;
    }

    /** The element itself or its nearest container of a type. */
    public static <T> Optional<T> ancestor(Element element, Class<T> type) {
        for (EObject at = element; at != null; at = at.eContainer()) {
            if (type.isInstance(at)) {
                return Optional.of(type.cast(at));
            }
        }
        return Optional.empty();
    }

    public static Optional<Element> ancestor(Element element, EClass type) {
        return ancestor(element, type.getInstanceClass()).map(Element.class::cast);
    }

    public static Element root(Element element) {
        return (Element) EcoreUtil.getRootContainer(element);
    }

    /** The project that holds an element, which must be in one. */
    public static Project project(Element element) {
        return (Project) root(element);
    }

    public static Optional<Element> byId(Element root, String id) {
        return all(root, Element.class).stream()
                .filter(element -> id.equals(element.getId()))
                .findFirst();
    }

    private static <T> void collect(EObject at, Class<T> type, List<T> found) {
        if (type.isInstance(at)) {
            found.add(type.cast(at));
        }
        forEachPart(at, part -> collect(part, type, found));
    }

    /** In the order of {@code eContents}, whose iterator is several times slower. */
    private static void forEachPart(EObject parent, Consumer<EObject> action) {
        List<EReference> containments = parent.eClass().getEAllContainments();
        for (EReference containment : containments) {
            if (parent.eIsSet(containment)) {
                Object value = parent.eGet(containment);
                if (containment.isMany()) {
                    ((List<?>) value).forEach(part -> action.accept((EObject) part));
                } else {
                    action.accept((EObject) value);
                }
            }
        }
    }
}
