package org.towpath.sirius;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.eclipse.core.runtime.Platform;
import org.eclipse.emf.common.util.ECollections;
import org.eclipse.emf.common.util.EList;
import org.eclipse.emf.ecore.EModelElement;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.towpath.drawing.View;
import org.towpath.model.core.Element;
import org.towpath.model.core.Project;
import org.towpath.model.fleet.Convoy;
import org.towpath.sirius.host.Foreign;
import org.towpath.sirius.look.FormationLooks;
import org.towpath.sirius.look.Looks;
import org.towpath.sirius.look.MapLooks;
import org.towpath.sirius.look.MooringLooks;
import org.towpath.sirius.look.Projection;
import org.towpath.sirius.look.Scene;
import org.towpath.sirius.results.Calculations;

/**
 * One of our diagrams in Sirius.
 *
 * @param diagram Sirius's
 * @param notation GMF's
 */
record Board(EObject diagram, EModelElement notation, Element subject) {
    /** Empty for anything else, and for a diagram whose element is deleted. */
    static Optional<Board> of(EObject diagram) {
        if (!isOurs(diagram)) {
            return Optional.empty();
        }
        return Foreign.element(diagram)
                .flatMap(subject -> Foreign.list(diagram, "ownedAnnotationEntries").stream()
                        .map(entry -> Foreign.get(entry, "data"))
                        .filter(EModelElement.class::isInstance)
                        .findFirst()
                        .map(notation -> new Board(diagram, (EModelElement) notation, subject)));
    }

    /** Whether a diagram or a table is of our viewpoint; others may show the same elements. */
    static boolean isOurs(EObject representation) {
        return Foreign.get(representation, "description") instanceof EObject description
                && description.eResource() != null
                && String.valueOf(description.eResource().getURI()).endsWith(Registration.VIEWPOINT);
    }

    /** Takes metres to the pixels of a plan. */
    View plan() {
        return Projection.of(subject, notation);
    }

    /**
     * Until its first results come, a diagram stays as it was saved. To turn grey and back would count as a change, so
     * that each opening asked to be saved.
     */
    boolean isInStep() {
        List<Shown> all = shown();
        return Calculations.of(subject).isStarting() && all.stream().noneMatch(Shown::isBare)
                || Projection.isKept(subject, notation) && all.stream().allMatch(Shown::isInStep);
    }

    void follow() {
        Projection.keep(subject, notation);
        List<Shown> all = shown();
        if (all.stream().anyMatch(Shown::isNew)) {
            stack(all);
            spareLayout();
        }
        all.forEach(Shown::follow);
    }

    List<Shown> shown() {
        Looks looks = looks();
        List<Shown> all = new ArrayList<>();
        for (String list : List.of("children", "edges")) {
            for (EObject node : Foreign.list(notation, list)) {
                if (Foreign.get(node, "element") instanceof EObject view) {
                    Foreign.element(view)
                            .filter(target -> EcoreUtil.isAncestor(subject, target))
                            .flatMap(target -> looks.of(Foreign.nameOf(view, "actualMapping"), target)
                                    .map(look -> new Shown(node, view, target, look)))
                            .filter(Shown::takesItsLook)
                            .ifPresent(all::add);
                }
            }
        }
        return all;
    }

    private Looks looks() {
        if (subject instanceof Project) {
            return new MapLooks(Calculations.of(subject).state());
        }
        return subject instanceof Convoy
                ? new FormationLooks(Scene.of(subject), plan())
                : new MooringLooks(
                        Scene.of(subject),
                        plan(),
                        Foreign.list(diagram, "activatedLayers").stream()
                                .anyMatch(layer -> "Labels".equals(Foreign.get(layer, "name"))));
    }

    /** Sirius would go on to arrange the new shapes, to no effect but an undo step of its own. */
    private void spareLayout() {
        String editor = "org.eclipse.sirius.diagram.ui";
        if (Platform.getBundle(editor) != null) {
            Object layouts =
                    Foreign.instance(Foreign.type(editor, editor + ".business.api.view.SiriusLayoutDataManager"));
            Foreign.call(layouts, "removeLayoutViews", notation);
        }
    }

    /** A shape takes clicks all over its box, so the larger go behind. The user's own notes stay in front. */
    private void stack(List<Shown> all) {
        Map<Object, Double> areas = new HashMap<>();
        all.forEach(shown -> areas.put(shown.node(), shown.area()));
        ECollections.sort(
                (EList<?>) Foreign.get(notation, "children"),
                Comparator.comparingDouble(node -> -areas.getOrDefault(node, 0.0)));
    }
}
