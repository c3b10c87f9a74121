package org.towpath.waterway.formulas;

import java.util.Arrays;
import java.util.List;
import java.util.function.DoublePredicate;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.towpath.analysis.helpers.Bisection;

/** The speeds that burn least over some stretches in a given time. At the optimum an hour saved costs the same fuel on every stretch that is not at a limit. Speeds are in km/h through the water. */
public final class SpeedPlan {
    private static final int INTERVALS = 24;
    private final List<Stretch> stretches;
    private final double[][] prices;

    /**
     * @param length km
     * @param current km/h against the vessel; less than {@code slowest}
     * @param fuelRate fuel per hour at a speed
     */
    public record Stretch(double length, double current, double slowest, double fastest, DoubleUnaryOperator fuelRate) {
        public double hours(double speed) {
            return length / (speed - current);
        }

        double speedAt(double intervals) {
            return slowest + (fastest - slowest) * intervals / INTERVALS;
        }
    }

    private SpeedPlan(List<Stretch> stretches) {
        this.stretches = stretches;
        prices = stretches.stream().map(SpeedPlan::prices).toArray(double[][]::new);
    }

    /** A speed for each stretch. They arrive early if slower would burn more, and are the fastest if the time is too short. */
    public static double[] leastFuel(List<Stretch> stretches, double hours) {
        SpeedPlan plan = new SpeedPlan(stretches);
        double dearest = 2
                * Arrays.stream(plan.prices)
                        .mapToDouble(row -> Math.abs(row[INTERVALS - 1]) + Math.abs(row[0]))
                        .max()
                        .orElse(0);
        DoublePredicate inTime = price -> IntStream.range(0, stretches.size())
                        .mapToDouble(i -> stretches.get(i).hours(plan.speed(i, price)))
                        .sum()
                <= hours;
        double price = inTime.test(0) ? 0 : Bisection.lastHolding(inTime, dearest, 0);
        return IntStream.range(0, stretches.size())
                .mapToDouble(i -> plan.speed(i, price))
                .toArray();
    }

    /** The fuel that an hour saved costs in the middle of each interval of speed, never falling. */
    private static double[] prices(Stretch stretch) {
        double[] prices = new double[INTERVALS];
        if (stretch.fastest() - stretch.slowest() < 1e-6) {
            return prices;
        }
        double rate = stretch.fuelRate().applyAsDouble(stretch.slowest());
        double step = stretch.speedAt(1) - stretch.slowest();
        for (int i = 0; i < INTERVALS; i++) {
            double next = stretch.fuelRate().applyAsDouble(stretch.speedAt(i + 1));
            double price = (next - rate) / step * (stretch.speedAt(i) - stretch.current()) - rate;
            prices[i] = i == 0 ? price : Math.max(price, prices[i - 1]);
            rate = next;
        }
        return prices;
    }

    private double speed(int index, double price) {
        double[] row = prices[index];
        int found = Arrays.binarySearch(row, price);
        int below = Math.max(0, Math.min(INTERVALS - 2, found >= 0 ? found : -found - 2));
        double rise = row[below + 1] - row[below];
        double intervals = below + 0.5 + (price - row[below]) / Math.max(rise, Double.MIN_NORMAL);
        return stretches.get(index).speedAt(Math.max(0, Math.min(INTERVALS, intervals)));
    }
}
