package org.towpath.ship.formulas;

/** A hull's main dimensions in metres, and its bending moments in kNm (Čakširan 2014, after the Bureau Veritas inland rules of 2009). */
public record InlandHull(double length, double breadth, double depth, double draught, double block) {
    /** Still-water hogging moment of a self-propelled cargo vessel under way. */
    public double hogging() {
        return 0.273 * length * length * Math.pow(breadth, 1.342) * Math.pow(depth, 0.172) * (1.265 - block);
    }

    /** The hogging moment that the cargo has to overcome before the hull sags, M_HS. */
    public double lightHogging() {
        return 0.417 * Math.pow(length, 1.92) * Math.pow(breadth, 1.464) * (0.712 - 0.622 * block);
    }

    /** l₁, in metres. */
    public double foreLever() {
        return 0.870 * length / 4.433;
    }

    /** l₂, in metres. */
    public double aftLever() {
        return 0.870 * length / 3.735;
    }

    /** The sagging moment of a full cargo, M_CS, for these lengths free of cargo. Its terms nearly cancel. */
    public double cargoSagging(double freeFore, double freeAft) {
        double loaded = length - freeFore - freeAft;
        double fore = endShare(foreLever(), freeFore, loaded) * (10.68 * length - 53.22 * foreLever());
        double aft = endShare(aftLever(), freeAft, loaded) * (0.17 * length - 0.15 * aftLever());
        return 0.4
                * Math.pow(length, 1.86)
                * Math.pow(breadth, 0.8)
                * Math.pow(draught, 0.48)
                * (block - 0.47)
                * (3.1 + fore + aft);
    }

    private double endShare(double lever, double free, double loaded) {
        return lever / loaded * (1 - (length / 2 - lever - free) / lever);
    }
}
