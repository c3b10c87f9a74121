package org.towpath.model.edit;

import java.util.function.Consumer;
import org.eclipse.emf.ecore.EClass;
import org.towpath.model.Metamodel;
import org.towpath.model.core.Project;

/**
 * A way to start a project.
 *
 * @param icon the type whose icon it shows
 * @param fill is given an empty project
 */
public record Template(String label, EClass icon, String help, Consumer<Project> fill) {
    /** One new design of a type. */
    public static Template of(EClass design) {
        return new Template(
                "New " + Metamodel.noun(design),
                design,
                Metamodel.help(design),
                project -> Creation.create(project, design));
    }
}
