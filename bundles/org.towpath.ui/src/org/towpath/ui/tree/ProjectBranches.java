package org.towpath.ui.tree;

import java.util.List;
import java.util.Locale;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.jface.viewers.ITreeContentProvider;
import org.towpath.model.Elements;
import org.towpath.model.core.Element;
import org.towpath.model.core.Project;

/** The tree's structure, from the metamodel. Where an element holds several lists, a long one gets a folder. */
final class ProjectBranches implements ITreeContentProvider {
    private static final int LONG_LIST = 4;

    /** One list of an element's parts. */
    record Folder(Element owner, EReference feature) {
        List<Element> elements() {
            return Elements.children(owner).stream()
                    .filter(child -> child.eContainmentFeature() == feature)
                    .toList();
        }
    }

    private final Supplier<String> search;

    ProjectBranches(Supplier<String> search) {
        this.search = search;
    }

    static boolean matches(Element element, String text) {
        return element.getName().toLowerCase(Locale.ROOT).contains(text.toLowerCase(Locale.ROOT));
    }

    /** A folder stands for all that is in it. */
    static List<Element> elements(Object... nodes) {
        return Stream.of(nodes)
                .flatMap(node -> node instanceof Folder folder ? folder.elements().stream() : Stream.of((Element) node))
                .toList();
    }

    @Override
    public Object[] getElements(Object input) {
        return ((List<?>) input).toArray();
    }

    @Override
    public Object[] getChildren(Object node) {
        if (node instanceof Folder folder) {
            return folder.elements().stream().filter(this::isFound).toArray();
        }
        return Elements.children((Element) node).stream()
                .filter(this::isFound)
                .map(child -> isInFolder(child) ? folderOf(child) : child)
                .distinct()
                .toArray();
    }

    @Override
    public Object getParent(Object node) {
        if (node instanceof Element element) {
            return isInFolder(element) ? folderOf(element) : element.eContainer();
        }
        return node instanceof Folder folder ? folder.owner() : null;
    }

    @Override
    public boolean hasChildren(Object node) {
        return node instanceof Folder
                || Elements.children((Element) node).stream().anyMatch(this::isFound);
    }

    private boolean isFound(Element element) {
        String text = search.get();
        return text.isEmpty() || Elements.all(element, Element.class).stream().anyMatch(part -> matches(part, text));
    }

    private static Folder folderOf(Element element) {
        return new Folder((Element) element.eContainer(), element.eContainmentFeature());
    }

    private static boolean isInFolder(Element element) {
        EObject owner = element.eContainer();
        return owner != null
                && !(owner instanceof Project)
                && owner.eGet(element.eContainmentFeature()) instanceof List<?> siblings
                && siblings.size() >= LONG_LIST
                && siblings.size() < owner.eContents().size();
    }
}
