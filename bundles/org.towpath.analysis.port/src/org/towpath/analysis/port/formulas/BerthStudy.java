package org.towpath.analysis.port.formulas;

import java.util.List;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.towpath.analysis.shared.Bisection;
import org.towpath.analysis.shared.MarkovQueue;

/**
 * Compares numbers of berths for one terminal.
 *
 * @param serviceRate μ, vessels a month at one berth
 * @param berthLength a vessel's length and its gap, m
 */
public record BerthStudy(
        Traffic traffic, double serviceRate, int cranesPerBerth, double berthLength, CostModel costs, Terms terms) {
    private static final int ALWAYS_LISTED = 4;
    /** Once so few vessels wait, a further berth gains nothing, even if it is free. */
    private static final double NO_WAITING = 1e-9;

    /** A saving of fewer ship-days a year than this, a quarter of an hour, would give a price that means nothing. */
    private static final double LEAST_SAVED = 0.01;

    /**
     * What is charged and what is promised.
     *
     * @param tariff EUR/t
     * @param waitingPrice EUR a ship-day
     */
    public record Terms(double tariff, double waitingPrice, double waitingFactorLimit, double leastFreeChance) {}

    /**
     * The outcome.
     *
     * @param variants by their number of berths
     * @param recommended the best of those that keep the terms and carry the peak month
     */
    public record Ranking(List<Variant> variants, Variant recommended) {
        public List<Variant> working() {
            return variants.stream().filter(Variant::works).toList();
        }

        /** Of equals, the one with fewer berths. */
        public Variant best(ToDoubleFunction<Variant> merit) {
            return working().stream()
                    .reduce((one, other) -> merit.applyAsDouble(other) > merit.applyAsDouble(one) ? other : one)
                    .orElseThrow();
        }

        /** 1 for the best. */
        public long rank(Variant variant, ToDoubleFunction<Variant> merit) {
            return 1
                    + variants.stream()
                            .filter(other -> other.works() && merit.applyAsDouble(other) > merit.applyAsDouble(variant))
                            .count();
        }

        public Optional<Variant> after(Variant variant) {
            return variants.stream()
                    .filter(other -> other.berths() == variant.berths() + 1)
                    .findFirst();
        }
    }

    public double load() {
        return traffic.rate() / serviceRate;
    }

    public double peakLoad() {
        return traffic.peakRate() / serviceRate;
    }

    public Variant variant(int berths) {
        return variant(berths, berths * berthLength);
    }

    public Variant variant(int berths, double quayLength) {
        return new Variant(
                berths,
                quayLength,
                costs.of((double) berths * cranesPerBerth, quayLength),
                MarkovQueue.of(load(), berths).map(this::operation));
    }

    /** One to four berths, every number that could be the best by any measure, and one more number of interest. */
    public Ranking rank(int alsoBerths) {
        int adequate = leastAdequate();
        SortedMap<Integer, Variant> found = new TreeMap<>();
        Variant last = variant(MarkovQueue.leastStable(load(), "berths"));
        found.put(last.berths(), last);
        boolean gaining = true;
        while (gaining) {
            Variant next = variant(last.berths() + 1);
            found.put(next.berths(), next);
            gaining = last.working().queue().waits() > NO_WAITING
                    && (next.surplusChargedOnce() > last.surplusChargedOnce()
                            || next.bookSurplus() > last.bookSurplus()
                            || next.bookRatio() > last.bookRatio());
            last = next;
        }
        IntStream.concat(IntStream.rangeClosed(1, ALWAYS_LISTED), IntStream.of(adequate, Math.max(1, alsoBerths)))
                .forEach(berths -> found.computeIfAbsent(berths, this::variant));
        Variant best = new Ranking(List.copyOf(found.tailMap(adequate).values()), last).best(Variant::surplus);
        return new Ranking(List.copyOf(found.values()), best);
    }

    /** The fewest berths whose waiting factor is within a limit. */
    public int leastWithin(double waitingFactor) {
        return Bisection.least(
                MarkovQueue.leastStable(load(), "berths"),
                berths -> variant(berths).working().waitingFactor() <= waitingFactor);
    }

    /** The price of a ship-day above which an extra cost pays for the ship-days that it saves; none if it saves none. */
    public static Optional<Double> breakEven(double extraCost, double shipDaysSaved) {
        return shipDaysSaved > LEAST_SAVED ? Optional.of(extraCost / shipDaysSaved) : Optional.empty();
    }

    private int leastAdequate() {
        return Bisection.least(MarkovQueue.leastStable(Math.max(load(), peakLoad()), "berths"), berths -> {
            Variant.Operation operation = variant(berths).working();
            return operation.waitingFactor() <= terms.waitingFactorLimit()
                    && operation.queue().free() >= terms.leastFreeChance();
        });
    }

    private Variant.Operation operation(MarkovQueue queue) {
        double factor = traffic.regularity().waitingFactor(queue);
        double shipDays = traffic.shipDays(queue.load() * factor);
        return new Variant.Operation(
                queue,
                factor,
                shipDays,
                shipDays * terms.waitingPrice(),
                traffic.yearlyCargo() * terms.tariff(),
                traffic.season() / queue.stay(serviceRate) * traffic.payload() * terms.tariff());
    }
}
