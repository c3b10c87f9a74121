package org.towpath.waterway.lock;

import java.util.List;
import java.util.Objects;
import org.towpath.analysis.NoSolutionException;
import org.towpath.analysis.ResultBuilder;
import org.towpath.analysis.Step;
import org.towpath.analysis.helpers.Sources;
import org.towpath.analysis.helpers.Water;
import org.towpath.model.waterway.Chamber;
import org.towpath.model.waterway.Lock;
import org.towpath.model.waterway.LockTraffic;
import org.towpath.waterway.formulas.EmptyTurns;
import org.towpath.waterway.formulas.LockQueue;
import org.towpath.waterway.keys.LockKeys;

/** How busy a lock with traffic is. Times are in hours. */
record LockLoad(Lock lock, LockQueue queue, EmptyTurns turns, Step arrivals, Step service, Step utilisation) {
    static final String QUEUE = "Pollaczek and Khinchine's mean wait; Allen and Cunneen's form for several chambers";

    /** A vessel that fits no chamber counts with the lockages that its parts take. */
    static LockLoad of(Lock lock, ResultBuilder result) {
        LockFleet fleet = LockFleet.of(lock);
        Step arrivals = fleet.arrivals(result);
        List<Chamber> usable = usable(lock, fleet, result);
        double bothWays = usable.stream()
                .mapToDouble(chamber -> Locks.turnTime(lock, chamber, true) + Locks.turnTime(lock, chamber, false))
                .average()
                .orElseThrow();
        LockQueue queue = new LockQueue(
                        usable.size(),
                        lockageHours(lock.getTraffic(), bothWays, result),
                        lock.getTraffic().getLockageVariation())
                .repeated(
                        fleet.mean(member -> lockages(member.fit(lock))),
                        fleet.mean(member -> Math.pow(lockages(member.fit(lock)), 2)));
        Step service = result.step("Lockages that a chamber can make", "μ = 24 / t")
                .with("t", queue.lockageTime(), "h")
                .source(Sources.BOOK)
                .gives(24 / queue.lockageTime(), "per day");
        return new LockLoad(
                lock,
                queue,
                new EmptyTurns(
                        bothWays / 2 / Water.SECONDS_PER_HOUR, lock.getTraffic().getUpboundShare() / 100),
                arrivals,
                service,
                result.step("Traffic over capacity", "ρ = λ / (n · μ)")
                        .with("λ", arrivals)
                        .with("n", queue.chambers())
                        .with("μ", service)
                        .source(Sources.BOOK)
                        .gives(arrivals.outcome() / (queue.chambers() * service.outcome()), ""));
    }

    /** @throws NoSolutionException if the lock is overloaded */
    Step meanWait(ResultBuilder result) {
        return meanWait("Mean wait", queue, stableUtilisation(), result);
    }

    /** The wait behind other vessels and their empty turns. */
    double queueing() {
        return turns.queueing(queue, stableUtilisation());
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

    static Step withTurns(String label, double queueing, double wrongSide, double turnTime, ResultBuilder result) {
        return result.step(label, "W = W_b + P · t_e")
                .with("W_b", queueing, "h")
                .with("P", wrongSide)
                .with("t_e", turnTime, "h")
                .source(Sources.OWN)
                .validFor(
                        "one vessel at a time; W_b is the wait behind other vessels and their empty turns, P the chance that no chamber is open to this side, and t_e an empty turn")
                .gives(queueing + wrongSide * turnTime, "h");
    }

    boolean isOverloaded() {
        return utilisation.outcome() >= 1 - 1e-9;
    }

    private double stableUtilisation() {
        if (isOverloaded()) {
            throw LockCapacity.overloaded(lock, utilisation.outcome());
        }
        return utilisation.outcome();
    }

    /** For each further part the pusher goes back and comes again. A vessel that cannot be split counts once. */
    private static int lockages(LockFit fit) {
        return 2 * fit.parts() - 1;
    }

    /** The chambers that suit every vessel that any takes, or failing that the first. */
    private static List<Chamber> usable(Lock lock, LockFleet fleet, ResultBuilder result) {
        List<List<Chamber>> suitable = fleet.fits().stream()
                .filter(LockFit::passes)
                .map(LockFit::suitable)
                .toList();

        List<Chamber> forAll = lock.getChambers().stream()
                .filter(chamber -> suitable.stream().allMatch(chambers -> chambers.contains(chamber)))
                .toList();
        if (forAll.size() < lock.getChambers().size()) {
            result.note(
                    lock,
                    "Not every chamber takes every vessel. The queue counts " + Math.max(1, forAll.size())
                            + " of them; the traffic simulation uses all.");
        }
        return forAll.isEmpty() ? List.of(Locks.main(lock)) : forAll;
    }

    private static double lockageHours(LockTraffic traffic, double bothWays, ResultBuilder result) {
        double busier = LockFleet.busierShare(traffic);
        Step cycle = result.step("Lockage time from the cycle", "t = (t_in + t_out + p · t_r) / 3600")
                .with("t_in", traffic.getEntryTime(), "s")
                .with("t_out", traffic.getExitTime(), "s")
                .with("p", busier)
                .with("t_r", bothWays, "s")
                .source(Sources.OWN)
                .validFor(
                        "a busy lock; t_r is the time to go up and down again, gates included, and p the busier direction's share")
                .gives(
                        (traffic.getEntryTime() + traffic.getExitTime() + busier * bothWays) / Water.SECONDS_PER_HOUR,
                        "h");
        if (traffic.getLockageTime() != null) {
            Locks.checkAdopted(
                    LockKeys.ADOPTED_LOCKAGE_TIME,
                    "lockage time",
                    traffic,
                    traffic.getLockageTime(),
                    cycle.outcome(),
                    "h",
                    result);
        }

        return Objects.requireNonNullElse(traffic.getLockageTime(), cycle.outcome());
    }
}
