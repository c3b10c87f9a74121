package org.towpath.waterway.lock;

import java.util.List;
import java.util.function.Function;
import org.towpath.analysis.Analysis;
import org.towpath.analysis.Chart;
import org.towpath.analysis.ChartBuilder;
import org.towpath.analysis.NoSolutionException;
import org.towpath.analysis.Progress;
import org.towpath.analysis.ResultBuilder;
import org.towpath.analysis.Step;
import org.towpath.analysis.helpers.Curves;
import org.towpath.analysis.helpers.Sources;
import org.towpath.model.Names;
import org.towpath.model.Numbers;
import org.towpath.model.geometry.Point;
import org.towpath.model.waterway.Lock;
import org.towpath.model.waterway.LockTraffic;
import org.towpath.waterway.Ships;
import org.towpath.waterway.formulas.LockQueue;
import org.towpath.waterway.keys.LockKeys;

/** A lock as a queue of vessels that pass one at a time. */
public final class LockCapacity implements Analysis<Lock> {
    static final double WARNING_UTILISATION = 0.5;
    static final double MOST_UTILISATION = 0.6;

    @Override
    public boolean appliesTo(Lock lock) {
        return lock.getTraffic() != null;
    }

    @Override
    public void analyse(Lock lock, ResultBuilder result, Progress progress) {
        LockTraffic traffic = lock.getTraffic();
        result.section("Traffic and lockages");
        LockFleet fleet = LockFleet.of(lock);
        Locks.checkAdoptedLevelling(lock, result);
        fleet.check(result);
        for (LockFit fit : fleet.fits()) {
            if (fit.isSplit()) {
                result.warning(
                        traffic,
                        Names.of(fit.vessel()) + " must be split into " + fit.parts()
                                + " parts. It counts with a lockage for each part and for each return of its pusher.");
            } else if (!fit.passes() && !Locks.floats(fit.chamber(), Ships.hull(fit.vessel()))) {
                throw new NoSolutionException(
                        Locks.tooLarge(fit.vessel()) + " every chamber of " + Names.of(lock) + ".");
            }
        }

        LockLoad load = LockLoad.of(lock, result);
        LockQueue queue = load.queue();
        double cargo = fleet.meanCargo();
        double hours = queue.lockageTime();
        result.value("arrivalRate", load.arrivals());
        result.value("lockageTime", "Lockage time", hours, "h");
        result.value("serviceRate", load.service());
        result.value("utilisation", "Traffic over capacity, one vessel at a time", load.utilisation());
        checkUtilisation(traffic, load.utilisation(), result);
        result.value("traffic", yearly("Traffic in a season", load.arrivals().outcome(), traffic, cargo, result));
        Step saturation = yearly(
                "Saturation, working day and night",
                queue.chambers() * load.service().outcome(),
                traffic,
                cargo,
                result);
        result.value("saturationCapacity", saturation);
        double allowed = queue.utilisationAt(traffic.getAllowedWait() / 60);
        Step atWait = result.step("Capacity at the allowed wait", "C_w = ρ_w · C_s")
                .with("ρ_w", allowed)
                .with("C_s", saturation)
                .source(LockLoad.QUEUE)
                .validFor("ρ_w is the utilisation at which the mean wait is "
                        + Numbers.display(traffic.getAllowedWait(), "min"))
                .gives(allowed * saturation.outcome(), "Mt");
        result.value("capacityAtAllowedWait", "Capacity at the allowed wait, without empty turns", atWait);
        TurnWait turns = new TurnWait(load, fleet);
        double withTurns = turns.greatestUtilisation();
        Step design = result.step("Design capacity", "C_d = min(C_w, min(ρ_m, ρ_e) · C_s)")
                .with("C_w", atWait)
                .with("ρ_m", MOST_UTILISATION)
                .with("ρ_e", withTurns)
                .with("C_s", saturation)
                .source(Sources.DUTCH)
                .validFor(
                        "the most traffic that passes every check, one vessel at a time; ρ_m is the limit on traffic over capacity, and ρ_e that which the empty turns set, or 1")
                .gives(Math.min(atWait.outcome(), Math.min(MOST_UTILISATION, withTurns) * saturation.outcome()), "Mt");

        result.value("designCapacity", design);
        chart(queue, saturation.outcome(), load.utilisation().outcome(), traffic, result);
        Step wait = load.meanWait(result);
        result.value("meanWait", "Mean wait, without empty turns", wait);
        result.check(LockKeys.MEAN_WAIT, traffic, wait, traffic.getAllowedWait() / 60);
        turns.check(result);
        byBook(load, traffic, cargo, design.outcome(), result);
        if (traffic.getFleet().size() > 1) {
            result.note(
                    traffic,
                    "The queue passes one vessel at a time. The traffic simulation packs small vessels together.");
        }
    }

    static void checkUtilisation(LockTraffic traffic, Step utilisation, ResultBuilder result) {
        result.check(LockKeys.TRAFFIC_OVER_CAPACITY, traffic, utilisation, MOST_UTILISATION);
        if (utilisation.outcome() > WARNING_UTILISATION && utilisation.outcome() <= MOST_UTILISATION) {
            result.warning(
                    traffic,
                    "Traffic is over half the capacity, the Dutch guidelines' warning level. Their limit is 0.6.");
        }
    }

    static NoSolutionException overloaded(Lock lock, double utilisation) {
        return new NoSolutionException(
                Names.of(lock) + " has more traffic than capacity (" + Numbers.significant(utilisation, 3)
                        + " times), so its queue grows without end and there is no mean wait.");
    }

    private static Step yearly(String label, double perDay, LockTraffic traffic, double cargo, ResultBuilder result) {
        return result.step(label, "C = N · n_s · G / 10⁶")
                .with("N", perDay, "per day")
                .with("n_s", traffic.getSeason(), "d")
                .with("G", cargo, "t")
                .source(Sources.OWN)
                .gives(perDay * traffic.getSeason() * cargo / 1e6, "Mt");
    }

    private static void byBook(
            LockLoad load, LockTraffic traffic, double cargo, double soundCapacity, ResultBuilder result) {
        result.section("The textbook's queue, with random lockage times");
        double rho = load.utilisation().outcome();
        LockQueue random = new LockQueue(load.queue().chambers(), load.queue().lockageTime(), 1);
        if (random.chambers() == 1) {
            result.value(
                    "probabilityFree",
                    result.step("Chance that the chamber is free", "P_0 = 1 − ρ")
                            .with("ρ", rho)
                            .source(Sources.BOOK)
                            .gives(1 - rho, ""));
        }
        Step wait = LockLoad.meanWait("Mean wait, textbook", random, rho, result);
        Step inSystem = result.step("Time at the lock, textbook", "W = W_q + t")
                .with("W_q", wait)
                .with("t", random.lockageTime(), "h")
                .source(Sources.BOOK)
                .gives(wait.outcome() + random.lockageTime(), "h");
        double arrivals = load.arrivals().outcome();
        result.value("bookWait", wait);
        result.value("bookTimeInSystem", inSystem);
        result.value(
                "bookQueueLength",
                result.step("Vessels waiting, textbook", "L_q = λ · W_q / 24")
                        .with("λ", load.arrivals())
                        .with("W_q", wait)
                        .source(Sources.BOOK)
                        .gives(arrivals * wait.outcome() / 24, ""));
        result.value(
                "bookVesselsInSystem",
                result.step("Vessels at the lock, textbook", "L = λ · W / 24")
                        .with("λ", load.arrivals())
                        .with("W", inSystem)
                        .source(Sources.BOOK)
                        .gives(arrivals * inSystem.outcome() / 24, ""));
        if (random.chambers() == 1) {
            Step book = result.step("The textbook's capacity", "C_b = 24 · n_s / W · G / 10⁶")
                    .with("n_s", traffic.getSeason(), "d")
                    .with("W", inSystem)
                    .with("G", cargo, "t")
                    .source(Sources.BOOK)
                    .validFor("one chamber")
                    .gives(24 * traffic.getSeason() / inSystem.outcome() * cargo / 1e6, "Mt");
            result.value("bookCapacity", book);
            String spare = "The textbook's " + book.outcomeText()
                    + " is the capacity left over, and falls as traffic grows. Use the design capacity.";
            double carried = arrivals * traffic.getSeason() * cargo / 1e6;
            if (carried <= book.outcome() == carried <= soundCapacity) {
                result.note(traffic, spare);
            } else {
                result.warning(traffic, spare + " The traffic lies between the two.");
            }
        }
    }

    private static void chart(
            LockQueue queue, double saturation, double utilisation, LockTraffic traffic, ResultBuilder result) {
        ChartBuilder chart = result.chart(
                "waits",
                "Mean wait against traffic",
                new Chart.Axis("Traffic in a season", "Mt"),
                new Chart.Axis("Mean wait", "min"));
        Function<LockQueue, List<Point>> curve =
                one -> Curves.trace(0, 0.8, rho -> new Point(rho * saturation, 60 * one.meanWait(rho)));
        chart.series("This lock", Chart.Kind.LINE, curve.apply(queue))
                .series(
                        "Textbook",
                        Chart.Kind.DASHED,
                        curve.apply(new LockQueue(queue.chambers(), queue.lockageTime(), 1)))
                .series(
                        "Allowed",
                        Chart.Kind.DASHED,
                        List.of(
                                new Point(0, traffic.getAllowedWait()),
                                new Point(0.8 * saturation, traffic.getAllowedWait())));
        if (utilisation < 1) {
            chart.series(
                    "Design traffic",
                    Chart.Kind.POINTS,
                    List.of(new Point(utilisation * saturation, 60 * queue.meanWait(utilisation))));
        }
    }
}
