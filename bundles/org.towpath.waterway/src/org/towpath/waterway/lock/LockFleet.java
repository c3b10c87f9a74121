package org.towpath.waterway.lock;

import java.util.List;
import java.util.function.ToDoubleFunction;
import org.towpath.analysis.NoSolutionException;
import org.towpath.analysis.ResultBuilder;
import org.towpath.analysis.Step;
import org.towpath.analysis.helpers.Sources;
import org.towpath.model.Names;
import org.towpath.model.core.Element;
import org.towpath.model.fleet.DesignVessel;
import org.towpath.model.geometry.LockGeometry;
import org.towpath.model.waterway.Lock;
import org.towpath.model.waterway.LockTraffic;
import org.towpath.model.waterway.TrafficShare;
import org.towpath.waterway.Ships;
import org.towpath.waterway.formulas.BoxHull;
import org.towpath.waterway.formulas.LockCycle;

/** The vessels that come to a lock, with shares that add up to 1. */
record LockFleet(LockTraffic traffic, List<Member> members) {
    /** @param element what a finding about it points at */
    record Member(Element element, DesignVessel vessel, double share) {
        LockFit fit(Lock lock) {
            return LockFit.of(lock, vessel);
        }
    }

    static LockFleet of(Lock lock) {
        LockTraffic traffic = lock.getTraffic();
        double total =
                traffic.getFleet().stream().mapToDouble(TrafficShare::getShare).sum();
        return new LockFleet(
                traffic,
                traffic.getFleet().isEmpty()
                        ? List.of(new Member(traffic, lock.getDesignVessel(), 1))
                        : traffic.getFleet().stream()
                                .map(share -> new Member(share, share.getVessel(), share.getShare() / total))
                                .toList());
    }

    static double busierShare(LockTraffic traffic) {
        return Math.max(traffic.getUpboundShare(), 100 - traffic.getUpboundShare()) / 100;
    }

    double mean(ToDoubleFunction<Member> figure) {
        return members.stream()
                .mapToDouble(member -> member.share() * figure.applyAsDouble(member))
                .sum();
    }

    List<LockFit> fits() {
        return members.stream().map(member -> member.fit(lock())).toList();
    }

    /** Fails a vessel that cannot float or that no chamber takes, and names those that the traffic leaves out. */
    void check(ResultBuilder result) {
        for (Member member : members) {
            Ships.checked(member.vessel(), result);
            member.fit(lock()).require(member.element(), result);
        }
        for (DesignVessel visitor : LockGeometry.visitors(lock())) {
            if (members.stream().noneMatch(member -> visitor.equals(member.vessel()))) {
                result.attempt(traffic, () -> LockFit.of(lock(), visitor).require(traffic, result));
                result.notChecked("The lockages of " + Names.of(visitor)
                        + ", which passes on a waterway but is not in the lock's traffic");
            }
        }
    }

    /** Whether a chamber may have room for two vessels at once. */
    boolean mayShare() {
        List<LockCycle.Footprint> ships = members.stream().map(this::footprint).toList();
        return lock().getChambers().stream()
                .anyMatch(chamber -> ships.stream()
                        .anyMatch(ship -> 2 * ship.length() <= chamber.getLength() + 1e-9
                                || 2 * ship.beam() <= chamber.getWidth() + 1e-9));
    }

    /** With the traffic's clearances. */
    LockCycle.Footprint footprint(Member member) {
        BoxHull hull = Ships.hull(member.vessel());
        return new LockCycle.Footprint(
                hull.length() + traffic.getLengthClearance(), hull.beam() + traffic.getSideClearance(), hull.draught());
    }

    private Lock lock() {
        return (Lock) traffic.eContainer();
    }

    /** @throws NoSolutionException if a vessel is missing, or none carries cargo */
    double meanCargo() {
        double cargo = mean(member -> Ships.particulars(member.vessel()).cargo());
        if (cargo <= 0) {
            throw new NoSolutionException(
                    "The vessels carry no cargo, so the monthly tonnage gives no number of vessels.");
        }
        return cargo;
    }

    Step arrivals(ResultBuilder result) {
        double cargo = meanCargo();
        return result.step("Vessels arriving", "λ = Q_m / (n_d · G)")
                .with("Q_m", traffic.getMonthlyCargo(), "t")
                .with("n_d", traffic.getWorkingDays(), "d")
                .with("G", cargo, "t")
                .source(Sources.BOOK)
                .gives(traffic.getMonthlyCargo() / (traffic.getWorkingDays() * cargo), "per day");
    }
}
