package org.towpath.ship.formulas;

import java.util.Arrays;

/**
 * An engine laid out for one sea margin. The bounds on the speed do not depend on the optimisation point, so they are
 * worked out once, and each fuel curve starts from the speeds of the one before. Not thread-safe.
 */
public final class Installation {
    private final ShipLife life;
    private final Rating maximum;
    private final double lowestPower;
    private final boolean stalls;
    private final double heavySpeed;
    private final double[] slowest;
    private final double[] fastest;
    private final double[] speeds;

    /** How a commercial speed is found, for a convex fuel curve. */
    @FunctionalInterface
    public interface SpeedRule {
        SpeedRule NEWTON = Passage::bestSpeed;

        double best(Passage passage, FuelCurve curve, double low, double high, double guess);
    }

    public Installation(ShipLife life, Diesel engine, double seaMargin) {
        this.life = life;
        maximum = engine.maximumRating(life.trade().propeller(), seaMargin);
        lowestPower = engine.limits().lowestLoad() * maximum.power();
        slowest = new double[life.cases()];
        fastest = new double[life.cases()];
        double full = life.trade().advance() * maximum.speed();
        for (int i = 0; i < slowest.length; i++) {
            double heaviness = (1 + life.resistance(i)) / (1 + seaMargin);
            slowest[i] = full * engine.limits().slowest(heaviness);
            fastest[i] =
                    Math.min(life.bounds().hullSpeed(), full * engine.limits().fastest(heaviness));
        }
        double heaviest = (1 + life.greatestResistance()) / (1 + seaMargin);
        stalls = engine.limits().slowest(heaviest) > engine.limits().fastest(heaviest)
                || engine.limits().slowest(1 / (1 + seaMargin))
                        > engine.limits().speedLimit();
        heavySpeed = full * engine.limits().fastest(heaviest);
        speeds = fastest.clone();
    }

    public Rating maximum() {
        return maximum;
    }

    /** Whether the load diagram leaves no speed at all, at the greatest added resistance or at none. */
    public boolean stalls() {
        return stalls;
    }

    /** Whether even its lowest load would drive the hull past its greatest speed. */
    public boolean overpowers() {
        return Arrays.stream(slowest).anyMatch(speed -> speed > life.bounds().hullSpeed());
    }

    /** The highest speed at the greatest added resistance, in knots. */
    public double heavySpeed() {
        return heavySpeed;
    }

    /** Whether a curve stays positive over the whole range of load. */
    public boolean accepts(FuelCurve curve) {
        return curve.least(lowestPower, maximum.power()) > 0;
    }

    /** Sails the whole life at the commercial speed, and returns the cash flows. It must neither stall nor overpower the hull. */
    public double[] sail(FuelCurve curve, double price, SpeedRule rule) {
        boolean convex = curve.isConvex(lowestPower, maximum.power());
        for (int i = 0; i < speeds.length; i++) {
            speeds[i] = convex
                    ? rule.best(life.passage(i), curve, slowest[i], fastest[i], speeds[i])
                    : life.passage(i).scannedSpeed(curve, slowest[i], fastest[i]);
        }
        return life.cashFlows(price, curve, speeds);
    }

    /** In one case of the latest {@link #sail}. */
    public double speed(int index) {
        return speeds[index];
    }

    public double fastest(int index) {
        return fastest[index];
    }
}
