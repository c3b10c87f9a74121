package org.towpath.waterway.lock;

import java.util.Objects;
import org.towpath.analysis.NoSolutionException;
import org.towpath.analysis.ResultBuilder;
import org.towpath.analysis.Step;
import org.towpath.analysis.helpers.Sources;
import org.towpath.analysis.helpers.Water;
import org.towpath.model.Names;
import org.towpath.model.geometry.LockGeometry;
import org.towpath.model.waterway.Chamber;
import org.towpath.model.waterway.Lock;
import org.towpath.model.waterway.LockSite;
import org.towpath.model.waterway.LockTraffic;
import org.towpath.waterway.formulas.EmptyTurns;
import org.towpath.waterway.keys.LockKeys;

/**
 * What a lock costs a vessel of a voyage, in hours.
 *
 * @param parts in which it goes through
 * @param waiting until it starts to enter
 * @param passing from then until it is whole again on the other side
 */
public record LockDelay(LockSite site, int parts, double waiting, double passing) {
    /**
     * For each further part of a split convoy, the pusher is locked back alone and then through again.
     *
     * @throws NoSolutionException if the vessel does not fit, or the lock is overloaded or cannot be levelled
     */
    public static LockDelay of(LockSite site, LockFit fit, boolean upbound, ResultBuilder result) {
        Lock lock = site.getLock();
        if (!fit.passes()) {
            throw new NoSolutionException(
                    "With the lock's margins the vessel is larger than every chamber, and splitting it does not help.");
        }
        Chamber chamber = fit.chamber();
        int parts = fit.parts();
        int suitable = fit.suitable().size();
        LockTraffic traffic = LockGeometry.traffic(lock);

        double onward = Locks.turnTime(lock, chamber, upbound) / Water.SECONDS_PER_HOUR;
        double back = Locks.turnTime(lock, chamber, !upbound) / Water.SECONDS_PER_HOUR;
        double handling = (traffic.getEntryTime() + traffic.getExitTime()) / Water.SECONDS_PER_HOUR;
        double through = Objects.requireNonNullElse(traffic.getLockageTime(), handling + onward);
        double returning = Objects.requireNonNullElse(traffic.getLockageTime(), handling + back);

        String name = Names.of(site) + (upbound ? ", going up: " : ", going down: ");
        Step waiting = LockLoad.withTurns(
                name + "mean wait",
                queueing(site, result),
                new EmptyTurns(back, traffic.getUpboundShare() / 100).wrongSide(suitable, upbound),
                back,
                result);
        Step passing = result.step(name + "passing", "t = t_1 + (n − 1) · (t_1 + t_2 + t_c / 60)")
                .with("t_1", through, "h")
                .with("n", parts)
                .with("t_2", returning, "h")
                .with("t_c", site.getRecouplingTime(), "min")
                .source(Sources.OWN)
                .validFor(
                        "n parts; t_1 is one lockage from entry to exit, t_2 one the other way, and t_c the time to recouple")
                .gives(through + (parts - 1) * (through + returning + site.getRecouplingTime() / 60), "h");
        return new LockDelay(site, parts, waiting.outcome(), passing.outcome());
    }

    /** What is wrong with the lock's own traffic does not stop this vessel, unless the lock is overloaded. */
    private static double queueing(LockSite site, ResultBuilder result) {
        Lock lock = site.getLock();
        if (lock.getTraffic() == null) {
            result.note(
                    site, "The lock has no traffic, so the only wait is for a chamber that is open to the wrong side.");
            return 0;
        }
        LockFleet fleet = LockFleet.of(lock);
        try {
            fleet.meanCargo();
        } catch (NoSolutionException e) {
            result.warning(site, "The lock's own traffic is not known, so no queue is counted. " + e.getMessage());
            return 0;
        }
        fleet.fits().stream()
                .filter(fit -> fit.isSplit() || !fit.passes())
                .forEach(
                        fit -> result.warning(
                                site,
                                "In the lock's own traffic, " + Locks.tooLarge(fit.vessel())
                                        + " every chamber takes whole. The wait counts it with a lockage for each part and each return, or with one if it cannot be split."));
        LockLoad load = LockLoad.of(lock, result.aside());
        if (load.isOverloaded()) {
            result.checkThat(LockKeys.LOCK_OVERLOAD, site, false, "it has more traffic than it can pass");
        }
        return load.queueing();
    }
}
