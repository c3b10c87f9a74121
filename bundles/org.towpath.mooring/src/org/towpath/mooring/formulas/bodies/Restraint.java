package org.towpath.mooring.formulas.bodies;

/** Something that holds a body. It remembers its force in the last position tried. */
@FunctionalInterface
public interface Restraint {
    void addTo(Balance balance);
}
