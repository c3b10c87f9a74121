package org.towpath.ship.formulas;

/**
 * Where an engine may run, with x its speed and y its power over those of the maximum continuous rating. In service
 * y = h x³, where the heaviness h is (1 + added resistance) / (1 + sea margin).
 */
public record LoadDiagram(double speedLimit, double airLimit, double lowestLoad) {
    public double slowest(double heaviness) {
        return Math.cbrt(lowestLoad / heaviness);
    }

    /** The first that is met of the limits on speed, power, mean pressure and air. */
    public double fastest(double heaviness) {
        return Math.min(
                Math.min(speedLimit, 1 / Math.cbrt(heaviness)),
                Math.min(1 / Math.sqrt(heaviness), 1 / (airLimit * heaviness)));
    }

    /** The greatest y at an x. */
    public double ceiling(double x) {
        return Math.min(1, Math.min(x, x * x / airLimit));
    }

    /** The name of the limit on which a point lies; empty if it is clear of them all. */
    public String limitAt(double heaviness, double x) {
        double near = 1e-6;
        if (x <= slowest(heaviness) + near) {
            return "low load";
        }
        if (x < fastest(heaviness) - near) {
            return "";
        }
        if (x >= speedLimit - near) {
            return "speed";
        }
        if (x >= 1) {
            return "power";
        }
        return x >= airLimit ? "mean pressure" : "air supply";
    }
}
