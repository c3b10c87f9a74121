package org.towpath.waterway.lock;

import java.util.List;
import java.util.stream.Stream;
import org.towpath.analysis.CheckKey;
import org.towpath.analysis.NoSolutionException;
import org.towpath.analysis.ResultBuilder;
import org.towpath.analysis.helpers.Sources;
import org.towpath.model.Names;
import org.towpath.model.Numbers;
import org.towpath.model.fleet.DesignVessel;
import org.towpath.model.geometry.LockGeometry;
import org.towpath.model.waterway.Chamber;
import org.towpath.model.waterway.Culverts;
import org.towpath.model.waterway.GateGap;
import org.towpath.model.waterway.Lock;
import org.towpath.model.waterway.LockTraffic;
import org.towpath.model.waterway.TrafficShare;
import org.towpath.waterway.Ships;
import org.towpath.waterway.formulas.BoxHull;
import org.towpath.waterway.formulas.ConvergedLevelling;
import org.towpath.waterway.formulas.FillingOpening;
import org.towpath.waterway.formulas.Levelling;
import org.towpath.waterway.formulas.LockCycle;
import org.towpath.waterway.keys.LockKeys;

/** Reads a lock into the plain formulas. */
public final class Locks {
    /** The inertia of the water, which is left out, shortens levelling by up to 12 %. */
    private static final double QUICKEST = 0.88;

    private Locks() {}

    /** The chamber that is designed for the design vessel. */
    static Chamber main(Lock lock) {
        return lock.getChambers().get(0);
    }

    static int inFile(Lock lock) {
        return lock.getBargesInFile() == null ? Ships.inFile(lock.getDesignVessel()) : lock.getBargesInFile();
    }

    /** Whether a hull has room once it is in the chamber, with no margin. */
    static boolean floats(Chamber chamber, BoxHull hull) {
        return new LockCycle.Basin(chamber.getLength(), chamber.getWidth(), chamber.getDepth(), 0, 0)
                .holds(footprint(hull));
    }

    /** Besides its design vessel: its traffic, and the vessels of the waterways on which it stands. */
    static List<DesignVessel> otherUsers(Lock lock) {
        return Stream.concat(
                        LockGeometry.traffic(lock).getFleet().stream().map(TrafficShare::getVessel),
                        LockGeometry.visitors(lock).stream())
                .filter(vessel -> !vessel.equals(lock.getDesignVessel()))
                .distinct()
                .toList();
    }

    static LockCycle.Basin basin(Chamber chamber, double rising, double falling) {
        return new LockCycle.Basin(
                chamber.getLength(), chamber.getWidth(), LockGeometry.navigableDepth(chamber), rising, falling);
    }

    static String tooLarge(DesignVessel vessel) {
        return Names.of(vessel) + " (" + Ships.size(Ships.hull(vessel)) + ") is larger than";
    }

    static boolean hasLift(Lock lock) {
        return lock.getLift() > 2 * Levelling.END_GAP;
    }

    /** @throws NoSolutionException if the water cannot flow as the method assumes */
    public static Levelling levelling(Lock lock, Chamber chamber, boolean filling, double midshipArea) {
        if (!hasLift(lock)) {
            throw new NoSolutionException("The lock has no lift, so there is nothing to fill or empty.");
        }
        double valveTime = filling || lock.getEmptyingValveTime() == null
                ? lock.getValveOpeningTime()
                : lock.getEmptyingValveTime();
        FillingOpening opening = lock.getFilling() instanceof Culverts culverts
                ? FillingOpening.culverts(
                        culverts.getCulvertArea(),
                        Losses.system(culverts, new ResultBuilder("", "", lock)),
                        Losses.valveCurve(culverts.getValve()))
                : underGate(lock, chamber, (GateGap) lock.getFilling(), filling);
        return new Levelling(
                LockGeometry.waterLength(lock, chamber),
                chamber.getWidth(),
                chamber.getDepth(),
                lock.getLift(),
                opening,
                valveTime,
                filling,
                midshipArea);
    }

    /** To close the gates, level and open them again, in seconds. */
    static double turnTime(Lock lock, Chamber chamber, boolean filling) {
        Double adopted = lock.getTraffic() == null ? null : lock.getTraffic().getLevellingTime();
        double gates = lock.getGate().getClosingTime() + lock.getGate().getOpeningTime();
        return gates + (adopted == null ? levellingTime(lock, chamber, filling) : adopted);
    }

    static void checkAdoptedLevelling(Lock lock, ResultBuilder result) {
        Double adopted = lock.getTraffic().getLevellingTime();
        if (adopted == null) {
            return;
        }
        try {
            double mean = (levellingTime(lock, main(lock), true) + levellingTime(lock, main(lock), false)) / 2;
            checkAdopted(
                    LockKeys.ADOPTED_LEVELLING_TIME, "levelling time", lock.getTraffic(), adopted, mean, "s", result);
        } catch (NoSolutionException e) {
            result.warning(lock.getTraffic(), "The adopted levelling time is not checked. " + e.getMessage());
            result.notChecked("Whether the lock can keep the adopted levelling time");
        }
    }

    /** Fails an adopted time that the lock cannot keep even with the help of inertia. */
    static void checkAdopted(
            CheckKey key,
            String what,
            LockTraffic traffic,
            double adopted,
            double worked,
            String unit,
            ResultBuilder result) {
        if (adopted >= worked) {
            return;
        }
        result.warning(
                traffic,
                "The adopted " + what + " is less than the " + Numbers.withUnit(Numbers.significant(worked, 4), unit)
                        + " that the lock takes on average.");
        result.check(
                key,
                traffic,
                result.step("Least " + what, "t_min = 0.88 · t")
                        .with("t", worked, unit)
                        .source(Sources.OWN)
                        .validFor("inertia shortens levelling by up to 12 %")
                        .gives(QUICKEST * worked, unit),
                adopted);
    }

    private static double levellingTime(Lock lock, Chamber chamber, boolean filling) {
        return hasLift(lock)
                ? ConvergedLevelling.run(levelling(lock, chamber, filling, 0)).duration()
                : 0;
    }

    private static LockCycle.Footprint footprint(BoxHull hull) {
        return new LockCycle.Footprint(hull.length(), hull.beam(), hull.draught());
    }

    private static FillingOpening underGate(Lock lock, Chamber chamber, GateGap gate, boolean filling) {
        double sillDepth = chamber.getDepth() + (filling ? lock.getLift() - LockGeometry.sillHeight(lock) : 0);
        if (gate.getGap() > sillDepth + 1e-9) {
            throw new NoSolutionException("The gap of " + Numbers.display(gate.getGap(), "m") + " under the "
                    + (filling ? "upper" : "lower") + " gate reaches above the water, which stands "
                    + Numbers.display(Math.max(0, sillDepth), "m") + " over its sill.");
        }
        return filling
                ? FillingOpening.underGate(chamber.getWidth(), gate.getGap(), gate.getDischargeCoefficient(), sillDepth)
                : FillingOpening.submerged(chamber.getWidth() * gate.getGap(), gate.getDischargeCoefficient());
    }
}
