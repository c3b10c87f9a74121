package org.towpath.analysis.waterway.lock;

import java.util.List;
import java.util.function.ToDoubleFunction;
import org.towpath.analysis.NoSolutionException;
import org.towpath.analysis.ResultBuilder;
import org.towpath.analysis.Step;
import org.towpath.analysis.shared.Cargoes;
import org.towpath.analysis.shared.Sources;
import org.towpath.analysis.waterway.Ships;
import org.towpath.analysis.waterway.formulas.Hull;
import org.towpath.model.Names;
import org.towpath.model.Numbers;
import org.towpath.model.core.Element;
import org.towpath.model.fleet.DesignVessel;
import org.towpath.model.geometry.LockGeometry;
import org.towpath.model.waterway.Lock;
import org.towpath.model.waterway.LockTraffic;
import org.towpath.model.waterway.TrafficShare;

/** The vessels that come to a lock, with shares that add up to 1. */
record Fleet(LockTraffic traffic, List<Member> members) {
    /** @param element what a finding about it points at */
    record Member(Element element, DesignVessel vessel, double share) {}

    static Fleet of(Lock lock) {
        LockTraffic traffic = lock.getTraffic();
        double total =
                traffic.getFleet().stream().mapToDouble(TrafficShare::getShare).sum();
        return new Fleet(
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

    /** The vessels that no chamber takes whole. */
    List<DesignVessel> oversized() {
        return members.stream()
                .map(Member::vessel)
                .filter(vessel -> !Locks.holds((Lock) traffic.eContainer(), Ships.hull(vessel)))
                .toList();
    }

    /** Warns of what the lock's size does not show, since that is checked for the design vessel alone. */
    void doubt(ResultBuilder result) {
        Lock lock = (Lock) traffic.eContainer();
        for (Member member : members) {
            Hull hull = Ships.hull(member.vessel());
            Cargoes.warnIfImpossible(member.vessel(), result);
            double needed = lock.getDepthFactor() * hull.draught();
            lock.getChambers().stream()
                    .filter(chamber -> Locks.holds(chamber, hull))
                    .filter(chamber -> LockGeometry.navigableDepth(chamber) < needed - 1e-9)
                    .filter(chamber -> !chamber.equals(Locks.main(lock))
                            || !member.vessel().equals(lock.getDesignVessel()))
                    .forEach(chamber -> result.warning(
                            member.element(),
                            Names.of(member.vessel()) + " is counted as passing " + Names.of(chamber) + ", which has "
                                    + Numbers.display(LockGeometry.navigableDepth(chamber), "m")
                                    + " of water. The depth factor asks for " + Numbers.display(needed, "m") + "."));
        }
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
