package org.towpath.port.formulas;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.function.IntFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.towpath.analysis.helpers.Bisection;
import org.towpath.analysis.helpers.MarkovQueue;

/**
 * Compares numbers of berths for one terminal.
 *
 * @param serviceRate μ, vessels a month at one berth
 * @param berthLength a vessel's length and its gap, m
 */
public record BerthStudy(
        Traffic traffic, double serviceRate, int cranesPerBerth, double berthLength, CostModel costs, Terms terms) {
    private static final int ALWAYS_LISTED = 4;
    /** How many smaller variants are listed before a best one. */
    private static final int MOST_BEFORE = 6;

    /** Each rises with the berths to its best, and then falls. */
    private static final List<ToDoubleFunction<Variant>> MERITS =
            List.of(Variant::surplus, Variant::surplusChargedOnce, Variant::bookSurplus, Variant::bookRatio);

    /** Once so few vessels wait, a further berth gains nothing, even if it is free. */
    private static final double NO_WAITING = 1e-9;

    /** A saving of fewer ship-days a year than this, a quarter of an hour, would give a price that means nothing. */
    private static final double LEAST_SAVED = 0.01;

    /**
     * What is charged and what is promised.
     *
     * @param tariff EUR/t
     * @param waitingPrice EUR a ship-day
     * @param yearLimit on the waiting factor of the year's vessels
     * @param monthLimit on that of any month's
     */
    public record Terms(
            double tariff, double waitingPrice, double yearLimit, double monthLimit, double leastFreeChance) {
        public boolean areKept(CarriedQueue queue) {
            return queue.factor() <= yearLimit
                    && queue.in(queue.worstMonth()).factor() <= monthLimit
                    && 1 - queue.waits() >= leastFreeChance;
        }
    }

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
            return with(variant.berths() + 1);
        }

        public Optional<Variant> with(int berths) {
            return variants.stream().filter(other -> other.berths() == berths).findFirst();
        }
    }

    public double load() {
        return traffic.rate() / serviceRate;
    }

    public double peakLoad() {
        return traffic.peakRate() / serviceRate;
    }

    public Variant variant(int berths, double quayLength) {
        return new Variant(
                berths,
                quayLength,
                costs.of((double) berths * cranesPerBerth, quayLength),
                MarkovQueue.of(load(), berths).map(this::operation));
    }

    /** The same berths on a quay of another length. */
    public Variant withQuay(Variant variant, double quayLength) {
        return new Variant(
                variant.berths(),
                quayLength,
                costs.of((double) variant.berths() * cranesPerBerth, quayLength),
                variant.operation());
    }

    /** One to four berths, the best by each measure with its neighbours, and one more number of interest. */
    public Ranking rank(int alsoBerths) {
        Map<Integer, Variant> tried = new HashMap<>();
        IntFunction<Variant> variant = berths -> tried.computeIfAbsent(berths, n -> variant(n, n * berthLength));
        int fewest = MarkovQueue.leastStable(load(), "berths");
        int adequate = Bisection.least(
                MarkovQueue.leastStable(Math.max(load(), peakLoad()), "berths"),
                berths -> terms.areKept(variant.apply(berths).working().year()));
        SortedSet<Integer> listed = new TreeSet<>(List.of(fewest, fewest + 1, adequate, Math.max(1, alsoBerths)));
        IntStream.rangeClosed(1, ALWAYS_LISTED).forEach(listed::add);
        for (ToDoubleFunction<Variant> merit : MERITS) {
            int best =
                    Bisection.least(fewest, berths -> !gains(variant.apply(berths), variant.apply(berths + 1), merit));
            IntStream.rangeClosed(Math.max(fewest, best - MOST_BEFORE), best + 1)
                    .forEach(listed::add);
        }
        List<Variant> variants = listed.stream().map(variant::apply).toList();
        Ranking kept = new Ranking(
                variants.stream().filter(found -> found.berths() >= adequate).toList(), variant.apply(adequate));
        return new Ranking(variants, kept.best(Variant::surplus));
    }

    /** The fewest berths whose waiting factor in the mean month is within a limit. */
    public int leastWithin(double waitingFactor) {
        return Bisection.least(
                MarkovQueue.leastStable(load(), "berths"),
                berths -> traffic.regularity()
                                .waitingFactor(MarkovQueue.of(load(), berths).orElseThrow())
                        <= waitingFactor);
    }

    /** The price of a ship-day above which an extra cost pays for the ship-days that it saves; none if it saves none. */
    public static Optional<Double> breakEven(double extraCost, double shipDaysSaved) {
        return shipDaysSaved > LEAST_SAVED ? Optional.of(extraCost / shipDaysSaved) : Optional.empty();
    }

    /** The same from one variant to a larger one, by the carried queue. */
    public static Optional<Double> breakEven(Variant smaller, Variant larger) {
        return breakEven(
                larger.costs().total() - smaller.costs().total(),
                smaller.working().yearShipDays() - larger.working().yearShipDays());
    }

    private static boolean gains(Variant variant, Variant next, ToDoubleFunction<Variant> merit) {
        return variant.working().year().waits() > NO_WAITING
                && merit.applyAsDouble(next) > merit.applyAsDouble(variant);
    }

    private Variant.Operation operation(MarkovQueue queue) {
        double factor = traffic.regularity().waitingFactor(queue);
        CarriedQueue year = CarriedQueue.of(traffic, serviceRate, queue.servers());
        double yearShipDays = traffic.shipDays(queue.load() * year.factor());
        return new Variant.Operation(
                queue,
                factor,
                traffic.shipDays(queue.load() * factor),
                year,
                yearShipDays,
                yearShipDays * terms.waitingPrice(),
                traffic.yearlyCargo() * terms.tariff(),
                traffic.season() / queue.stay(serviceRate) * traffic.payload() * terms.tariff());
    }
}
