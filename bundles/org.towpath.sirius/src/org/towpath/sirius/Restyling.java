package org.towpath.sirius;

import java.util.Collection;
import java.util.List;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.eclipse.core.runtime.NullProgressMonitor;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.resource.ResourceSet;
import org.towpath.model.Elements;
import org.towpath.model.core.Element;
import org.towpath.model.core.Project;
import org.towpath.sirius.host.Foreign;
import org.towpath.sirius.host.Transactions;
import org.towpath.sirius.results.Calculations;

/** Brings the open diagrams and tables up to date when results arrive. That is no edit, so it is no undo step. */
final class Restyling {
    private static final Set<Project> DUE = ConcurrentHashMap.newKeySet();

    private Restyling() {}

    static void install() {
        Calculations.addListener(project -> {
            if (!Calculations.of(project).isBehind()) {
                restyle(project, true);
            }
        });
    }

    /** For a diagram that is being opened, whose refresh may change nothing although it is out of date. */
    static void soon(Element subject) {
        Project project = Elements.project(subject);
        if (DUE.add(project)) {
            Transactions.whenIdle(project, () -> {
                DUE.remove(project);
                restyle(project, false);
            });
        }
    }

    /** The diagrams and tables that have an editor. */
    static List<EObject> open(ResourceSet resources) {
        Object manager = Foreign.instance(Foreign.type("org.eclipse.sirius.tools.api.command.ui.RefreshFilterManager"));
        return ((Collection<?>) Foreign.call(manager, "getOpenedRepresantationsToRefresh"))
                .stream()
                        .map(EObject.class::cast)
                        .filter(shown ->
                                shown.eResource() != null && shown.eResource().getResourceSet() == resources)
                        .toList();
    }

    private static void restyle(Project project, boolean tablesToo) {
        if (project.eResource() == null) {
            return;
        }
        for (EObject shown : open(project.eResource().getResourceSet())) {
            Board.of(shown)
                    .filter(board -> !board.isInStep())
                    .ifPresent(board -> Transactions.unrecorded(shown, board::follow));
            if (tablesToo && Foreign.get(shown, "lines") != null && Board.isOurs(shown)) {
                Object dialects =
                        Foreign.instance(Foreign.type("org.eclipse.sirius.business.api.dialect.DialectManager"));
                Transactions.unrecorded(
                        shown, () -> Foreign.call(dialects, "refresh", shown, new NullProgressMonitor()));
            }
        }
    }
}
