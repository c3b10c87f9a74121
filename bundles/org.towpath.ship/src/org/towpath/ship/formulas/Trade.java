package org.towpath.ship.formulas;

import java.util.List;

/**
 * A ship's trade and its forecasts. Time is in years from delivery; shares and resistances are fractions.
 *
 * @param propeller C₀ in P = C₀ (1 + r) n³
 * @param hull c′ in P = (1 + r) c′ v³
 */
public record Trade(
        int life,
        double propeller,
        double hull,
        Route route,
        Freight freight,
        Costs costs,
        Upkeep upkeep,
        List<Weather> weather) {
    /** A price that grows by a share each year. */
    public record Price(double atDelivery, double growth) {
        public double at(double years) {
            return atDelivery * Math.pow(1 + growth, years);
        }
    }

    /** @param paidCargo tonnes of cargo, less the commission's share */
    public record Route(double distance, double portDays, double paidCargo) {}

    /** A market cycle, taken as a sine, over steady growth. The phase is in radians. */
    public record Freight(double middle, double swing, double period, double phase, double growth) {
        public double at(double years) {
            return (middle + swing * Math.sin(2 * Math.PI * years / period + phase)) * Math.pow(1 + growth, years);
        }
    }

    /** Fuel by the tonne, port costs by the round trip, fixed costs by the day. */
    public record Costs(Price fuel, Price port, Price fixed, Price docking, Price scrap) {}

    /** Ageing stays. Fouling climbs over an interval of so many months, and is removed in its last. */
    public record Upkeep(double ageing, double fouling, int interval, double dockingDays) {
        public double roughness(int month) {
            return ageing * years(month) + fouling * (month % interval + 0.5) / interval;
        }

        public boolean docks(int month) {
            return month % interval == interval - 1;
        }
    }

    /** One sea state. */
    public record Weather(double resistance, double share) {}

    /** The middle of a month. */
    public static double years(int month) {
        return (month + 0.5) / 12;
    }

    /** Knots per r/min. Slip is ignored. */
    public double advance() {
        return Math.cbrt(propeller / hull);
    }

    public Passage passage(double years, double rate, double resistance) {
        return new Passage(
                route.distance / 24,
                route.portDays,
                rate * route.paidCargo - costs.port.at(years),
                costs.fuel.at(years),
                (1 + resistance) * hull);
    }
}
