package org.towpath.port.formulas;

import java.util.ArrayList;
import java.util.List;
import org.towpath.analysis.helpers.Bisection;
import org.towpath.analysis.helpers.MarkovQueue;

/**
 * The carried queue as a fluid, for traffic that is too much for {@link QueueChain}. The number in port grows by what
 * arrives less what is served, and the berths are as busy as in a steady queue that holds that number. That queue's
 * length is Sakasegawa's α^√(2(n + 1)) / (1 − α), recalled, which is exact for one berth and as α nears 1.
 *
 * @param arrivals vessels in each of the twelve months
 * @param serviceRate vessels a month at one berth
 */
record QueueFluid(List<Double> arrivals, double serviceRate, int berths) {
    private static final double SETTLED = 1e-6;
    private static final int HALVINGS = 24;

    private record Year(List<CarriedQueue.Spell> months, double left) {}

    List<CarriedQueue.Spell> settle() {
        double first = year(0).left();
        Year second = year(first);
        if (second.left() - first <= SETTLED * (1 + first)) {
            return second.months();
        }
        double calls = arrivals.stream().mapToDouble(Double::doubleValue).sum();
        double most = calls + berths + queue(calls / arrivals.size() / berths / serviceRate);
        return year(Bisection.lastHolding(start -> year(start).left() > start, first, most, HALVINGS))
                .months();
    }

    /** By implicit steps of a day, which are stable however fast the berths work. */
    private Year year(double start) {
        double served = berths * serviceRate / Traffic.DAYS_A_MONTH;
        double inPort = start;
        List<CarriedQueue.Spell> months = new ArrayList<>();
        for (double rate : arrivals) {
            double factor = 0;
            double waits = 0;
            double busiest = 0;
            for (int day = 0; day < Traffic.DAYS_A_MONTH; day++) {
                double due = inPort + rate / Traffic.DAYS_A_MONTH;
                double busy = Bisection.lastHolding(share -> (berths + served) * share + queue(share) < due, 0, 1);
                inPort = Math.max(0, due - served * busy);
                factor += waits(busy) / (1 - busy) / berths / Traffic.DAYS_A_MONTH;
                waits += waits(busy) / Traffic.DAYS_A_MONTH;
                busiest = Math.max(busiest, busy);
            }
            months.add(new CarriedQueue.Spell(
                    factor, waits, new MarkovQueue(berths, berths * busiest, 0, waits(busiest))::places));
        }
        return new Year(months, inPort);
    }

    private double queue(double occupancy) {
        return waits(occupancy) * occupancy / (1 - occupancy);
    }

    private double waits(double occupancy) {
        return Math.pow(occupancy, Math.sqrt(2.0 * (berths + 1)) - 1);
    }
}
