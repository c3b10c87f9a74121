package org.towpath.mooring.formulas;

/** A motor boat's areas in m², from its dimensions in m. The fullness factors are fitted to boats of 8 to 15 m. */
public record BoatAreas(double length, double beam, double draught, double height) {
    public double sideAbove() {
        return 0.65 * length * (height - draught);
    }

    public double frontAbove() {
        return 0.75 * beam * (height - draught);
    }

    public double sideBelow() {
        return 0.78 * length * draught;
    }

    public double frontBelow() {
        return 0.88 * beam * draught;
    }
}
