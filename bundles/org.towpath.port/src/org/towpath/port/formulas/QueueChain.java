package org.towpath.port.formulas;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;

/**
 * Follows the chance p_j of j vessels in port from month to month until the years repeat:
 * dp_j/dt = λ·p_(j−1) + d_(j+1)·p_(j+1) − (λ + d_j)·p_j, with d_j = min(j, n)·μ. It does so by uniformisation, which
 * has no error of time steps: a month is a Poisson number of ticks, at each of which one vessel may come or go.
 */
final class QueueChain {
    private static final int MONTHS = 12;
    private static final double NEGLIGIBLE = 1e-12;
    private static final double SETTLED = 1e-7;

    /** States times ticks, which keeps one number of berths to about a tenth of a second. */
    private static final double MOST_WORK = 5e7;

    private final double serviceRate;
    private final int berths;
    private double work;

    /** The chances at the start of a month. */
    private double[] state;

    private QueueChain(double serviceRate, int berths) {
        this.serviceRate = serviceRate;
        this.berths = berths;
    }

    /** The twelve months; empty if they would take too long to settle. */
    static Optional<List<CarriedQueue.Spell>> settle(List<Double> arrivals, double serviceRate, int berths) {
        double rate = arrivals.stream().mapToDouble(Double::doubleValue).sum() / MONTHS;
        double load = rate / serviceRate;
        double peak = Collections.max(arrivals);
        // A month that overloads the berths spreads the chances over as many states as its arrivals vary.
        double spread = peak > berths * serviceRate ? -Math.log(NEGLIGIBLE) * Math.sqrt(peak) : 0;
        double states = load + spread + Math.log(NEGLIGIBLE) / Math.log(load / berths);
        if (load >= berths || MONTHS * (1 + rate + berths * serviceRate) * (1 + states) > MOST_WORK) {
            return Optional.empty();
        }
        QueueChain chain = new QueueChain(serviceRate, berths);
        // The steady queue at the year's mean rate has the right tail, which is what settles slowest.
        chain.state = aboutMode(load, berths);
        double[][] starts = new double[MONTHS][];
        CarriedQueue.Spell[] spells = new CarriedQueue.Spell[MONTHS];
        for (int month = 0; chain.work <= MOST_WORK; month = (month + 1) % MONTHS) {
            if (starts[month] != null && distance(starts[month], chain.state) < SETTLED) {
                return Optional.of(List.of(spells));
            }
            starts[month] = chain.state;
            spells[month] = chain.spell(chain.pass(arrivals.get(month)));
        }
        return Optional.empty();
    }

    /** The steady chances of an M/M/n queue, and with servers without number those of Poisson, worked from the likeliest. */
    private static double[] aboutMode(double load, int servers) {
        int top = (int) load;
        double[] chances = new double[top + 2];
        chances[top] = 1;
        for (int j = top; j > 0 && chances[j] > NEGLIGIBLE; j--) {
            chances[j - 1] = chances[j] * j / load;
        }
        while (chances[top] > NEGLIGIBLE) {
            top++;
            if (top == chances.length) {
                chances = Arrays.copyOf(chances, 2 * top);
            }
            chances[top] = chances[top - 1] * load / Math.min(top, servers);
        }
        return normalised(chances, top);
    }

    /** Moves the state to the end of a month, and returns its mean over that month. */
    private double[] pass(double rate) {
        double pace = rate + berths * serviceRate;
        double[] ticks = aboutMode(pace, Integer.MAX_VALUE);
        int size = state.length + ticks.length + 2;
        double[] now = Arrays.copyOf(state, size);
        double[] end = new double[size];
        double[] mean = new double[size];
        double arrives = rate / pace;
        double[] leaves = new double[size];
        for (int j = 0; j < size; j++) {
            leaves[j] = Math.min(j, berths) * serviceRate / pace;
        }
        int low = 0;
        int high = state.length - 1;
        int highest = high;
        double later = 1;
        for (int tick = 0; tick < ticks.length && work <= MOST_WORK; tick++) {
            double last = ticks[tick];
            later = Math.max(0, later - last);
            // With under one tick a month, the time before the first would be lost in rounding.
            double lasts = tick == 0 ? -Math.expm1(-pace) : later;
            low = Math.max(0, low - 1);
            high++;
            double fromBelow = 0;
            double down = leaves[low] * now[low];
            for (int j = low; j <= high; j++) {
                double here = now[j];
                double fromAbove = leaves[j + 1] * now[j + 1];
                double up = arrives * here;
                end[j] += last * here;
                mean[j] += lasts * here;
                now[j] = here - up - down + fromBelow + fromAbove;
                fromBelow = up;
                down = fromAbove;
            }
            work += high - low + 1;
            highest = Math.max(highest, high);
            while (high > low && now[high] < NEGLIGIBLE) {
                now[high] = 0;
                high--;
            }
            while (low < high && now[low] < NEGLIGIBLE) {
                now[low] = 0;
                low++;
            }
        }
        state = normalised(end, highest);
        return normalised(mean, highest);
    }

    /** A vessel that finds j ≥ n in port waits for j − n + 1 of them to leave. */
    private CarriedQueue.Spell spell(double[] chances) {
        double factor = 0;
        double waits = 0;
        for (int j = berths; j < chances.length; j++) {
            factor += chances[j] * (j - berths + 1) / berths;
            waits += chances[j];
        }
        return new CarriedQueue.Spell(factor, waits, risk -> {
            int most = chances.length - 1;
            double beyond = 0;
            while (most > berths && beyond + chances[most] <= risk) {
                beyond += chances[most];
                most--;
            }
            return Math.max(0, most - berths);
        });
    }

    private static double[] normalised(double[] weights, int highest) {
        double sum = 0;
        for (int j = 0; j <= highest; j++) {
            sum += weights[j];
        }
        double[] chances = new double[highest + 1];
        for (int j = 0; j <= highest; j++) {
            chances[j] = weights[j] / sum;
        }
        return chances;
    }

    private static double distance(double[] one, double[] other) {
        double sum = 0;
        for (int j = 0; j < Math.max(one.length, other.length); j++) {
            sum += Math.abs((j < one.length ? one[j] : 0) - (j < other.length ? other[j] : 0));
        }
        return sum;
    }
}
