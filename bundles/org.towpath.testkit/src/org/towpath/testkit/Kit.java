package org.towpath.testkit;

import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EReference;
import org.towpath.analysis.Progress;
import org.towpath.analysis.Result;
import org.towpath.analysis.run.InstalledAnalyses;
import org.towpath.analysis.run.Runner;
import org.towpath.analysis.run.Snapshot;
import org.towpath.analysis.run.Task;
import org.towpath.model.Assignment;
import org.towpath.model.Elements;
import org.towpath.model.Metamodel;
import org.towpath.model.Names;
import org.towpath.model.core.CorePackage;
import org.towpath.model.core.Element;
import org.towpath.model.core.Project;
import org.towpath.store.ProjectFile;

/** Makes or loads a design, changes it, and runs any analysis whose plugin.xml is on the class path. */
public final class Kit {
    private Kit() {}

    /** The analyses on the class path. */
    public static synchronized InstalledAnalyses installed() {
        InstalledAnalyses installed = InstalledAnalyses.read();
        if (!installed.rejections().isEmpty()) {
            throw new AssertionError(String.join("\n", installed.rejections()));
        }
        return installed;
    }

    /** Loads a project that was saved by the workbench. */
    public static Project load(Path file) {
        return ProjectFile.load(file);
    }

    /**
     * An element with its type's defaults, in a new project with the owners that it needs. Each owner and each required
     * part is named after its type, as "Site" is. References are left for the test to set.
     */
    public static <T extends Element> T create(Class<T> type, String name) {
        T element = Elements.create(type, name);
        Element held = complete(element);
        for (EReference step : pathTo(element.eClass())) {
            Element owner = Elements.create(
                    Metamodel.concreteTypes(step.getEContainingClass()).get(0), "");
            owner.setName(Metamodel.label(owner.eClass()));
            owner.eSet(step, step.isMany() ? List.of(held) : held);
            held = complete(owner);
        }
        return element;
    }

    /** Changes an input anywhere in an element's project, as {@code --set NAME.ATTRIBUTE=VALUE} does. */
    public static void set(Element member, String assignment) {
        installed();
        Assignment.parse(Elements.root(member), assignment).apply();
    }

    /** Runs an analysis as the product does. If it throws, its result has an error finding that says so. */
    public static Result run(String analysisId, Element subject) {
        return new Runner()
                .run(
                        Snapshot.of(Elements.project(subject)),
                        new Task(installed().byId(analysisId), subject),
                        Progress.NONE)
                .orElseThrow(() -> new AssertionError(analysisId + " does not apply to " + Names.path(subject)));
    }

    private static Element complete(Element element) {
        for (EReference part : element.eClass().getEAllContainments()) {
            if (part.isRequired() && !part.isMany() && !element.eIsSet(part)) {
                element.eSet(
                        part,
                        complete(Elements.create(
                                Metamodel.concreteTypes(part.getEReferenceType())
                                        .get(0),
                                Metamodel.label(part))));
            }
        }
        return element;
    }

    /** The shortest chain of containments from a type up to the project. */
    private static List<EReference> pathTo(EClass type) {
        Deque<List<EReference>> paths = new ArrayDeque<>(List.of(List.of()));
        while (true) {
            List<EReference> path = paths.remove();
            EClass top = path.isEmpty()
                    ? type
                    : Metamodel.concreteTypes(path.get(path.size() - 1).getEContainingClass())
                            .get(0);
            if (top == CorePackage.Literals.PROJECT) {
                return path;
            }
            Metamodel.types().stream()
                    .flatMap(owner -> owner.getEReferences().stream())
                    .filter(reference -> reference.isContainment()
                            && reference.getEReferenceType().isSuperTypeOf(top))
                    .forEach(reference -> paths.add(
                            Stream.concat(path.stream(), Stream.of(reference)).toList()));
        }
    }
}
