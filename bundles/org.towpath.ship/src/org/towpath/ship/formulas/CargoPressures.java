package org.towpath.ship.formulas;

import org.towpath.analysis.helpers.Water;

/** Pressures from within, in kN/m², with heights in metres above the base and densities in t/m³ (Čakširan 2014). */
public final class CargoPressures {
    private CargoPressures() {}

    /** The greater of the head to the highest level, and the head to the top with the valve's pressure. */
    public static double liquidAtRest(double density, double level, double top, double valve, double z) {
        return Math.max(Water.GRAVITY * density * (level - z), Water.GRAVITY * density * (top - z) + 1.15 * valve);
    }

    /** @param share of the ship's length, from aft to the tank */
    public static double liquidInertia(
            Motions motions, double density, double length, double share, double top, double z) {
        return density
                * motions.waves().factor()
                * (0.5 * motions.lengthwise(z) * length + motions.vertical(share) * (top - z));
    }

    /** On the floor of a hold, from so many tonnes on so many m². */
    public static double bulkOnFloor(Motions motions, double share, double mass, double area) {
        return (Water.GRAVITY + motions.waves().factor() * motions.vertical(share)) * mass / area;
    }

    /** The floor's pressure, falling to nothing at the deck. */
    public static double bulkOnWall(double onFloor, double depth, double floor, double z) {
        return onFloor * Math.min(1, Math.max(0, (depth - z) / (depth - floor)));
    }

    public static double ballast(double top, double airPipe, double z) {
        return Water.GRAVITY * (top - z + airPipe);
    }
}
