package org.towpath.exchange;

import java.util.List;
import java.util.stream.Collectors;
import org.towpath.model.BadInputException;
import org.towpath.model.Elements;
import org.towpath.model.Metamodel;
import org.towpath.model.Names;
import org.towpath.model.core.CorePackage;
import org.towpath.model.core.Plan;
import org.towpath.model.core.Project;
import org.towpath.model.edit.Creation;

/** Finds or makes the element that an import goes into. */
public final class Destination {
    private Destination() {}
    /** The plan with this name, or the only one; a project that has none gets an empty one of the first kind. */
    public static Plan plan(Project project, String name) {
        List<Plan> plans = Elements.all(project, Plan.class);
        if (!name.isEmpty()) {
            return (Plan) Names.find(project, name, Plan.class::isInstance, "plan");
        }
        if (plans.size() > 1) {
            throw new BadInputException("the project has several plans; choose one with --on: "
                    + plans.stream().map(Names::of).collect(Collectors.joining(", ")));
        }
        return plans.isEmpty()
                ? (Plan) Creation.create(
                        project,
                        Metamodel.concreteTypes(CorePackage.Literals.PLAN).get(0))
                : plans.get(0);
    }
}
