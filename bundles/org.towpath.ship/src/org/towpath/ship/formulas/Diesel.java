package org.towpath.ship.formulas;

import java.util.List;

/**
 * An engine as its maker describes it (Benić and Lovrić 1995). Shares and margins are fractions.
 *
 * @param nominal the corner L1 of its layout diagram
 * @param known the optimisation point for which {@code fuel} holds
 * @param slopes how {@code fuel} rises per unit of the mean pressure ratio
 */
public record Diesel(
        Rating nominal,
        double lowestPressure,
        double lowestSpeed,
        LoadDiagram limits,
        Rating known,
        Loads fuel,
        Loads slopes) {
    private static final double ROUNDING = 1e-12;

    /** Figures in g/kWh at 50, 80 and 100 % of the optimisation point's power. */
    public record Loads(double half, double eighty, double full) {}

    /** The highest point in the layout diagram of the curve P = C₀ (1 + margin) n³. */
    public Rating maximumRating(double propeller, double seaMargin) {
        double load = propeller * (1 + seaMargin);
        double speed = Math.min(nominal.speed(), Math.sqrt(nominal.power() / (nominal.speed() * load)));
        return new Rating(load * speed * speed * speed, speed);
    }

    /** The point of the same curve that lies a margin below the maximum rating in power. */
    public static Rating optimisationPoint(Rating maximum, double operationalMargin) {
        return new Rating(
                (1 - operationalMargin) * maximum.power(), Math.cbrt(1 - operationalMargin) * maximum.speed());
    }

    /** Whether a point at or below the maximum rating lies in the layout diagram. */
    public boolean allows(Rating point) {
        return point.pressureRatio(nominal) >= lowestPressure - ROUNDING
                && point.speed() / nominal.speed() >= lowestSpeed - ROUNDING;
    }

    /** The curve when optimised at another point. The shift with mean pressure is an assumption. */
    public FuelCurve curve(Rating point) {
        double shift = point.pressureRatio(nominal) - known.pressureRatio(nominal);
        return FuelCurve.through(
                point.power(),
                fuel.half + slopes.half * shift,
                fuel.eighty + slopes.eighty * shift,
                fuel.full + slopes.full * shift);
    }

    /** L1, L2, L4 and L3: once round the layout diagram. */
    public List<Rating> corners() {
        return List.of(
                corner(1, 1), corner(lowestPressure, 1), corner(lowestPressure, lowestSpeed), corner(1, lowestSpeed));
    }

    private Rating corner(double pressure, double speed) {
        return new Rating(nominal.power() * pressure * speed, nominal.speed() * speed);
    }
}
