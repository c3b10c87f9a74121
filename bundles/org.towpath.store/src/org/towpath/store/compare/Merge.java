package org.towpath.store.compare;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.towpath.model.core.Project;
import org.towpath.store.compare.Conflict.Side;

/**
 * The outcome of a three-way merge. The project always saves and opens.
 *
 * @param conflicts each with the side that the project has taken
 * @param notes what else a designer should look at
 */
public record Merge(Project project, Map<Conflict, Side> conflicts, List<String> notes) {
    /**
     * Merges by element and attribute, changing none of the three.
     *
     * @param chooser settles conflicts. One that it leaves open takes our value, or keeps what one side deleted.
     */
    public static Merge of(Project base, Project ours, Project theirs, Function<Conflict, Optional<Side>> chooser) {
        Twins twins = new Twins(base, ours, theirs);
        return new Assembly(new Sides(base, twins.united(ours), twins.united(theirs), chooser)).build(ours);
    }

    public static Merge of(Project base, Project ours, Project theirs) {
        return of(base, ours, theirs, conflict -> Optional.empty());
    }
}
