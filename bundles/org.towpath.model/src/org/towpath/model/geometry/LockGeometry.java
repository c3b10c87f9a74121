package org.towpath.model.geometry;

import java.util.List;
import java.util.Objects;
import org.towpath.model.core.Project;
import org.towpath.model.fleet.DesignVessel;
import org.towpath.model.waterway.Chamber;
import org.towpath.model.waterway.GateGap;
import org.towpath.model.waterway.Lock;
import org.towpath.model.waterway.LockSite;
import org.towpath.model.waterway.LockTraffic;
import org.towpath.model.waterway.MitreGate;
import org.towpath.model.waterway.Waterway;
import org.towpath.model.waterway.WaterwayFactory;

/** The sizes of a lock's gates and heads, in metres, after the Belgrade textbook. */
public final class LockGeometry {
    /** Of the walls over the upper pool. */
    public static final double FREEBOARD = 1;

    private LockGeometry() {}

    public static double recessDepth(Chamber chamber) {
        return chamber.getWidth() / 10;
    }

    public static double leafLength(Chamber chamber, MitreGate gate) {
        return (chamber.getWidth() + 2 * recessDepth(chamber)) / (2 * Math.cos(Math.toRadians(gate.getMitreAngle())));
    }

    public static double recessLength(Chamber chamber, MitreGate gate) {
        return gate.getRecessFactor() * leafLength(chamber, gate);
    }

    /** Over the chamber's floor. */
    public static double wallHeight(Lock lock, Chamber chamber) {
        return chamber.getDepth() + lock.getLift() + FREEBOARD;
    }

    /** Of the upper sill over the chamber's floor. */
    public static double sillHeight(Lock lock) {
        return lock.getFilling() instanceof GateGap gap && gap.getSillHeight() != null
                ? gap.getSillHeight()
                : lock.getLift();
    }

    /** The least water that a vessel passes over: the chamber's depth, or less over an upper sill that is higher than the lift. */
    public static double navigableDepth(Chamber chamber) {
        Lock lock = (Lock) chamber.eContainer();
        return Math.max(0, chamber.getDepth() - Math.max(0, sillHeight(lock) - lock.getLift()));
    }

    /** Its traffic, or else one with the default times and clearances. */
    public static LockTraffic traffic(Lock lock) {
        return Objects.requireNonNullElseGet(lock.getTraffic(), WaterwayFactory.eINSTANCE::createLockTraffic);
    }

    /** The design vessels of the waterways on which the lock stands. */
    public static List<DesignVessel> visitors(Lock lock) {
        if (!(lock.eContainer() instanceof Project project)) {
            return List.of();
        }
        return project.getDesigns().stream()
                .filter(Waterway.class::isInstance)
                .map(Waterway.class::cast)
                .filter(waterway -> waterway.getLandmarks().stream()
                        .anyMatch(landmark -> landmark instanceof LockSite site && lock.equals(site.getLock())))
                .map(Waterway::getDesignVessel)
                .filter(Objects::nonNull)
                .distinct()
                .toList();
    }

    /** Of the water that rises and falls. */
    public static double waterLength(Lock lock, Chamber chamber) {
        return chamber.getLength() + (lock.getFilling() instanceof GateGap gap ? gap.getStillingLength() : 0);
    }
}
