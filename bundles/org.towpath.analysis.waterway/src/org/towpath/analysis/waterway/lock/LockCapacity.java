package org.towpath.analysis.waterway.lock;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import org.towpath.analysis.Analysis;
import org.towpath.analysis.Chart;
import org.towpath.analysis.ChartBuilder;
import org.towpath.analysis.NoSolutionException;
import org.towpath.analysis.Progress;
import org.towpath.analysis.ResultBuilder;
import org.towpath.analysis.Step;
import org.towpath.analysis.shared.Curves;
import org.towpath.analysis.shared.Sources;
import org.towpath.analysis.shared.Water;
import org.towpath.analysis.waterway.Ships;
import org.towpath.analysis.waterway.formulas.Hull;
import org.towpath.analysis.waterway.formulas.LockQueue;
import org.towpath.model.Names;
import org.towpath.model.Numbers;
import org.towpath.model.geometry.Point;
import org.towpath.model.waterway.Chamber;
import org.towpath.model.waterway.Lock;
import org.towpath.model.waterway.LockTraffic;

/** A lock as a queue of vessels that pass one at a time. */
public final class LockCapacity implements Analysis<Lock> {
    static final double WARNING_UTILISATION = 0.5;
    static final double MOST_UTILISATION = 0.6;
    private static final String QUEUE =
            "Pollaczek and Khinchine's mean wait; Allen and Cunneen's form for several chambers";

    @Override
    public boolean appliesTo(Lock lock) {
        return lock.getTraffic() != null;
    }

    @Override
    public void analyse(Lock lock, ResultBuilder result, Progress progress) {
        LockTraffic traffic = lock.getTraffic();
        result.section("Traffic and lockages");
        Load load = Load.of(lock, result);
        LockQueue queue = load.queue();
        double cargo = Fleet.of(lock).meanCargo();
        double hours = queue.lockageTime();
        result.value("arrivalRate", load.arrivals());
        result.value("lockageTime", "Lockage time", hours, "h");
        result.value("serviceRate", load.service());
        result.value("utilisation", load.utilisation());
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
        result.value(
                "capacityAtAllowedWait",
                result.step("Capacity at the allowed wait", "C_w = ρ_w · C_s")
                        .with("ρ_w", allowed)
                        .with("C_s", saturation)
                        .source(QUEUE)
                        .validFor("ρ_w is the utilisation at which the mean wait is "
                                + Numbers.display(traffic.getAllowedWait(), "min"))
                        .gives(allowed * saturation.outcome(), "Mt"));
        chart(queue, saturation.outcome(), load.utilisation().outcome(), traffic, result);
        Step wait = load.meanWait(result);
        result.value("meanWait", wait);
        result.check("Mean wait", traffic, wait, traffic.getAllowedWait() / 60);
        byBook(load, traffic, cargo, result);
        if (traffic.getFleet().size() > 1) {
            result.note(
                    traffic,
                    "The queue passes one vessel at a time. The traffic simulation packs small vessels together.");
        }
    }

    static void checkUtilisation(LockTraffic traffic, Step utilisation, ResultBuilder result) {
        result.check("Traffic over capacity", traffic, utilisation, MOST_UTILISATION);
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

    private static void byBook(Load load, LockTraffic traffic, double cargo, ResultBuilder result) {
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
        Step wait = Load.meanWait("Mean wait, textbook", random, rho, result);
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
            result.warning(
                    traffic,
                    "The textbook's " + book.outcomeText()
                            + " is the capacity left over, and falls as traffic grows. Design on the capacity at the allowed wait.");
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

    /** How busy a lock with traffic is. The queue's times are in hours. */
    record Load(Lock lock, LockQueue queue, Step arrivals, Step service, Step utilisation) {
        static Load of(Lock lock, ResultBuilder result) {
            Fleet fleet = Fleet.of(lock);
            Step arrivals = fleet.arrivals(result);
            List<Chamber> usable = usable(lock, fleet, result);
            LockQueue queue = new LockQueue(
                    usable.size(),
                    lockageHours(lock, usable, result),
                    lock.getTraffic().getLockageVariation());
            Step service = result.step("Lockages that a chamber can make", "μ = 24 / t")
                    .with("t", queue.lockageTime(), "h")
                    .source(Sources.BOOK)
                    .gives(24 / queue.lockageTime(), "per day");
            return new Load(
                    lock,
                    queue,
                    arrivals,
                    service,
                    result.step("Traffic over capacity", "ρ = λ / (n · μ)")
                            .with("λ", arrivals)
                            .with("n", queue.chambers())
                            .with("μ", service)
                            .source(Sources.BOOK)
                            .gives(arrivals.outcome() / (queue.chambers() * service.outcome()), ""));
        }

        Step meanWait(ResultBuilder result) {
            if (utilisation.outcome() >= 1 - 1e-9) {
                throw overloaded(lock, utilisation.outcome());
            }
            return meanWait("Mean wait", queue, utilisation.outcome(), result);
        }

        static Step meanWait(String label, LockQueue queue, double rho, ResultBuilder result) {
            return result.step(label, "W_q = P_w / (n · (1 − ρ)) · (1 + c²) / 2 · t")
                    .with("P_w", queue.chanceOfWaiting(rho))
                    .with("n", queue.chambers())
                    .with("ρ", rho)
                    .with("c", queue.variation())
                    .with("t", queue.lockageTime(), "h")
                    .source(QUEUE)
                    .validFor("random arrivals; P_w is Erlang's chance of waiting, which is ρ for one chamber")
                    .gives(queue.meanWait(rho), "h");
        }

        /** The chambers that take the fleet's every vessel, or failing that the first. */
        private static List<Chamber> usable(Lock lock, Fleet fleet, ResultBuilder result) {
            List<Hull> hulls = new ArrayList<>();
            for (Fleet.Member member : fleet.members()) {
                Hull hull = Ships.hull(member.vessel());
                if (lock.getChambers().stream().noneMatch(chamber -> Locks.holds(chamber, hull))) {
                    throw new NoSolutionException(
                            Locks.tooLarge(member.vessel()) + " every chamber of " + Names.of(lock) + ".");
                }
                hulls.add(hull);
            }
            List<Chamber> forAll = lock.getChambers().stream()
                    .filter(chamber -> hulls.stream().allMatch(hull -> Locks.holds(chamber, hull)))
                    .toList();
            if (forAll.size() < lock.getChambers().size()) {
                result.note(
                        lock,
                        "Not every chamber takes every vessel. The queue counts " + Math.max(1, forAll.size())
                                + " of them; the traffic simulation uses all.");
            }
            return forAll.isEmpty() ? List.of(Locks.main(lock)) : forAll;
        }

        private static double lockageHours(Lock lock, List<Chamber> chambers, ResultBuilder result) {
            LockTraffic traffic = lock.getTraffic();
            double turn = chambers.stream()
                    .mapToDouble(chamber -> Locks.turnTime(lock, chamber, true) + Locks.turnTime(lock, chamber, false))
                    .average()
                    .orElseThrow();
            double busier = Fleet.busierShare(traffic);
            Step cycle = result.step("Lockage time from the cycle", "t = (t_in + t_out + p · t_r) / 3600")
                    .with("t_in", traffic.getEntryTime(), "s")
                    .with("t_out", traffic.getExitTime(), "s")
                    .with("p", busier)
                    .with("t_r", turn, "s")
                    .source(Sources.OWN)
                    .validFor(
                            "a busy lock; t_r is the time to go up and down again, gates included, and p the busier direction's share")
                    .gives(
                            (traffic.getEntryTime() + traffic.getExitTime() + busier * turn) / Water.SECONDS_PER_HOUR,
                            "h");
            if (traffic.getLockageTime() != null && traffic.getLockageTime() < cycle.outcome()) {
                result.warning(
                        traffic,
                        "The adopted lockage time is less than the " + cycle.outcomeText() + " that the cycle takes.");
            }
            return Objects.requireNonNullElse(traffic.getLockageTime(), cycle.outcome());
        }
    }
}
