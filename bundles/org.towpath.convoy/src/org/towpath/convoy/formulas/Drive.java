package org.towpath.convoy.formulas;

/**
 * The pusher or motor ship.
 *
 * @param sternArea in m², on which the drag of its stern, rudders and shafts acts
 * @param discArea of the working propellers, in m²
 */
public record Drive(ImmersedHull hull, double sternArea, double discArea) {
    /** Assumed: a pusher's propellers lie in tunnels and are nearly as large as its draught. */
    public static final double PUSHER_DIAMETER_PER_DRAUGHT = 0.95;

    /** Assumed: a ship's must stay under water at part load. */
    public static final double SHIP_DIAMETER_PER_DRAUGHT = 0.7;

    /** The section of a 758 kW pusher over its disc area. A ship's stern counts for no more than such a pusher's. */
    private static final double STERN_PER_DISC = 3.6;

    public static Drive pusher(ImmersedHull hull, int running, double diameter) {
        return new Drive(hull, hull.section(), running * disc(diameter));
    }

    public static Drive ship(ImmersedHull hull, int propellers, int running, double diameter) {
        return new Drive(
                hull, Math.min(hull.section(), STERN_PER_DISC * propellers * disc(diameter)), running * disc(diameter));
    }

    private static double disc(double diameter) {
        return Math.PI / 4 * diameter * diameter;
    }
}
