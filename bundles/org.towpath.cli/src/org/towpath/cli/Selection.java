package org.towpath.cli;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.eclipse.emf.ecore.EObject;
import org.towpath.analysis.run.AnalysisType;
import org.towpath.analysis.run.InstalledAnalyses;
import org.towpath.analysis.run.Task;
import org.towpath.model.BadInputException;
import org.towpath.model.Metamodel;
import org.towpath.model.Names;
import org.towpath.model.core.Element;
import org.towpath.model.core.Project;
import picocli.CommandLine.Option;

/** Which analyses to run on which elements. */
final class Selection {
    @Option(names = "--analysis", paramLabel = "ID", description = "Only this analysis; 'towpath analyses' lists them.")
    private String analysis;

    @Option(
            names = "--on",
            paramLabel = "NAME",
            description = "Only this element and what is in it; Parent/Child if the name is ambiguous.")
    private String name;

    boolean namesAnAnalysis() {
        return analysis != null;
    }

    /** @throws BadInputException if the named analysis had nothing to say, which must not read as a pass */
    void requireSome(boolean anyResult) {
        if (analysis != null && !anyResult) {
            throw new BadInputException(analysis + " has nothing to work on in "
                    + (name == null ? "this project" : name) + "; 'towpath analyses' says what it is for");
        }
    }

    /** @throws BadInputException if a choice was made and nothing fits it */
    List<Task> tasks(InstalledAnalyses installed, Project project) {
        List<AnalysisType> types = analysis == null ? installed.types() : List.of(installed.byId(analysis));
        List<Task> tasks = Task.all(types, project);
        if (analysis != null && tasks.isEmpty()) {
            throw new BadInputException("the project has no "
                    + Metamodel.noun(types.get(0).appliesTo()) + " for " + analysis + " to work on");
        }
        if (name == null) {
            return tasks;
        }
        Set<EObject> holders = new HashSet<>();
        for (Task task : tasks) {
            for (EObject at = task.subject(); at != null; at = at.eContainer()) {
                holders.add(at);
            }
        }
        // A project is often named after its one design; then both mean the same.
        boolean onlyProject = Names.matching(
                        holders.stream().map(Element.class::cast).toList(), name)
                .equals(List.of(project));
        Element chosen = onlyProject
                ? project
                : Names.find(
                        project,
                        name,
                        element -> element != project && holders.contains(element),
                        "subject of " + (analysis == null ? "an analysis" : analysis));
        return Task.all(types, chosen);
    }
}
