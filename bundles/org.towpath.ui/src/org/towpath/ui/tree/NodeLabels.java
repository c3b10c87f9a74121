package org.towpath.ui.tree;

import org.eclipse.jface.viewers.LabelProvider;
import org.eclipse.swt.graphics.Image;
import org.towpath.analysis.run.Results;
import org.towpath.drawing.Grade;
import org.towpath.model.Elements;
import org.towpath.model.Metamodel;
import org.towpath.model.Names;
import org.towpath.model.core.Design;
import org.towpath.model.core.Element;
import org.towpath.ui.session.Session;
import org.towpath.ui.widgets.Images;

/** The tree's words and icons. A failure shows on everything that holds the failed element, so that a closed branch hides none. */
final class NodeLabels extends LabelProvider {
    private final Session session;

    NodeLabels(Session session) {
        this.session = session;
    }

    @Override
    public String getText(Object node) {
        if (node instanceof ProjectBranches.Folder folder) {
            return Metamodel.label(folder.feature()) + " (" + folder.elements().size() + ")";
        }
        Element element = (Element) node;
        return Names.hasOwnName(element) ? element.getName() + referent(element) : Metamodel.label(element.eClass());
    }

    @Override
    public Image getImage(Object node) {
        if (ProjectBranches.elements(node).stream()
                .flatMap(element -> Elements.all(element, Element.class).stream())
                .anyMatch(this::isFaulty)) {
            return Images.of("error");
        }
        return Images.of(
                node instanceof ProjectBranches.Folder folder
                        ? folder.feature().getEReferenceType()
                        : ((Element) node).eClass());
    }

    /** A name such as "Available pusher 1" says nothing until it says which. */
    private static String referent(Element element) {
        if (element instanceof Design
                || !element.getName().replaceFirst(" \\d+$", "").equals(Metamodel.label(element.eClass()))) {
            return "";
        }
        return element.eCrossReferences().stream()
                .findFirst()
                .map(target -> ": " + Names.of((Element) target))
                .orElse("");
    }

    private boolean isFaulty(Element element) {
        Results results = session.results();
        return results.hasError(element) || Grade.of(results.worstCheck(element)) == Grade.FAILED;
    }
}
