package org.towpath.ship.formulas;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;

/** Every month of a trade in every sea state, worked out once for all engines. Case i is in month i / states. */
public final class ShipLife {
    private static final double MONTH = 365.0 / 12;

    private final Trade trade;
    private final Bounds bounds;
    private final Passage[] passages;
    private final double[] resistances;
    private final double[] earningDays;
    private final double[] otherFlows;

    /**
     * What an engine must allow besides the trade. Speeds are in knots.
     *
     * @param heavyResistance an added resistance at which it must still run, as a fraction
     * @param leastSpeed to be made at the greatest added resistance
     * @param hullSpeed beyond which no power drives the hull
     */
    public record Bounds(double heavyResistance, double leastSpeed, double hullSpeed) {}

    public ShipLife(Trade trade) {
        this(trade, new Bounds(0, 0, Double.POSITIVE_INFINITY));
    }

    public ShipLife(Trade trade, Bounds bounds) {
        this.trade = trade;
        this.bounds = bounds;
        int states = trade.weather().size();
        passages = new Passage[12 * trade.life() * states];
        resistances = new double[passages.length];
        earningDays = new double[passages.length];
        otherFlows = new double[trade.life() + 1];
        for (int month = 0; month < 12 * trade.life(); month++) {
            double years = Trade.years(month);
            boolean docks = trade.upkeep().docks(month);
            otherFlows[month / 12 + 1] -= MONTH * trade.costs().fixed().at(years)
                    + (docks ? trade.costs().docking().at(years) : 0);
            for (int state = 0; state < states; state++) {
                int i = month * states + state;
                resistances[i] = trade.upkeep().roughness(month)
                        + trade.weather().get(state).resistance();
                passages[i] = trade.passage(years, trade.freight().at(years), resistances[i]);
                earningDays[i] = trade.weather().get(state).share()
                        * (MONTH - (docks ? trade.upkeep().dockingDays() : 0));
            }
        }
        otherFlows[trade.life()] += trade.costs().scrap().at(trade.life());
    }

    public Trade trade() {
        return trade;
    }

    public Bounds bounds() {
        return bounds;
    }

    /** Of any case, or the heavy one if that is more. */
    public double greatestResistance() {
        return Math.max(bounds.heavyResistance, Arrays.stream(resistances).max().orElseThrow());
    }

    public int cases() {
        return passages.length;
    }

    public Passage passage(int index) {
        return passages[index];
    }

    public double resistance(int index) {
        return resistances[index];
    }

    /** The flow at delivery and at the end of each year, with the ship at these speeds. */
    public double[] cashFlows(double price, FuelCurve curve, double... speeds) {
        double[] flows = otherFlows.clone();
        flows[0] = -price;
        int perYear = passages.length / trade.life();
        for (int year = 1; year < flows.length; year++) {
            double earned = 0;
            for (int i = (year - 1) * perYear; i < year * perYear; i++) {
                earned += earningDays[i] * passages[i].dailyProfit(curve, speeds[i]);
            }
            flows[year] += earned;
        }
        return flows;
    }

    /** A figure of each case, weighted over the sea states of each month. */
    public double[] monthly(IntToDoubleFunction figure) {
        int states = trade.weather().size();
        double[] means = new double[passages.length / states];
        for (int i = 0; i < passages.length; i++) {
            means[i / states] += trade.weather().get(i % states).share() * figure.applyAsDouble(i);
        }
        return means;
    }
}
