package org.towpath.store.compare;

/**
 * Something that the two sides of a merge want differently.
 *
 * @param what the attribute, or the element's type if one side deleted it
 */
public record Conflict(String elementId, String path, String what, String base, String ours, String theirs) {
    /** One side of a merge. */
    public enum Side {
        OURS,
        THEIRS;

        Side other() {
            return this == OURS ? THEIRS : OURS;
        }
    }

    /** In one line, with these names for the sides. */
    public String between(String ourName, String theirName) {
        return path + ": " + what + ": base " + base + "; " + ourName + " " + ours + "; " + theirName + " " + theirs;
    }

    @Override
    public String toString() {
        return between("ours", "theirs");
    }
}
