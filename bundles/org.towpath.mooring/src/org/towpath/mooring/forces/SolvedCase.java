package org.towpath.mooring.forces;

/**
 * A solved case.
 *
 * @param pose x, y and yaw in radians of each hull, from where it is drawn
 * @param readings one for each gauge; none if there is a failure
 * @param failure why there is no equilibrium, or null
 */
public record SolvedCase(LoadCase loadCase, double[] pose, double[] readings, String failure) {
    public boolean isBalanced() {
        return failure == null;
    }
}
