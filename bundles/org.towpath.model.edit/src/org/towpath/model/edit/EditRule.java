package org.towpath.model.edit;

import org.towpath.model.core.Project;

/** Keeps something true after every edit, whichever editor made it, such as that an anchor has the depth of its place. */
@FunctionalInterface
public interface EditRule {
    /** Notes how the project stands before an edit. What it returns runs after the edit, in the same undo step. */
    Runnable watch(Project project);
}
