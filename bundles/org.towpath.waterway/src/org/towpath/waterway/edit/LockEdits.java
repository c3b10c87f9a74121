package org.towpath.waterway.edit;

import org.towpath.model.Elements;
import org.towpath.model.core.Project;
import org.towpath.model.edit.Catalogues;
import org.towpath.model.edit.Creation;
import org.towpath.model.edit.FreshNames;
import org.towpath.model.edit.Parts;
import org.towpath.model.edit.Sizes;
import org.towpath.model.fleet.DesignVessel;
import org.towpath.model.geometry.LockGeometry;
import org.towpath.model.geometry.VesselParticulars;
import org.towpath.model.waterway.Chamber;
import org.towpath.model.waterway.Culverts;
import org.towpath.model.waterway.GateGap;
import org.towpath.model.waterway.Lock;
import org.towpath.model.waterway.LockTraffic;
import org.towpath.model.waterway.ValveType;
import org.towpath.model.waterway.WaterwayPackage;

/** Makes and changes locks. */
public final class LockEdits {
    /** The textbook's lock has about this much water surface for each square metre of culvert. */
    private static final double SURFACE_PER_CULVERT = 365;

    /**
     * With slide valves, the peak hawser force in ‰ is about this times culvert area × √lift / (valve time × free
     * section), in m and s. It gives a starting value, which the analysis of the filling then checks.
     */
    private static final double FORCE_FACTOR = 340;

    private LockEdits() {}

    /** A lock with culverts and light traffic, sized for a vessel. */
    public static Lock add(Project project, DesignVessel vessel) {
        Lock lock = (Lock) Creation.withDefaults(project, WaterwayPackage.Literals.LOCK);
        lock.setDesignVessel(vessel);
        fillByCulverts(lock);
        fit(lock);
        Creation.withDefaults(lock, WaterwayPackage.Literals.LOCK_TRAFFIC).setName("");
        return lock;
    }

    /**
     * Gives the first chamber a size that meets both the textbook's and the Dutch rules for a pushed convoy or a ship.
     * Culverts grow and shrink with it, and their valves are slowed if the hawsers need that.
     */
    public static void fit(Lock lock) {
        VesselParticulars vessel = VesselParticulars.of(lock.getDesignVessel());
        Chamber chamber = lock.getChambers().get(0);
        double before = surface(chamber);
        LockTraffic traffic = LockGeometry.traffic(lock);
        Sizes.set(
                chamber,
                WaterwayPackage.Literals.CHAMBER__LENGTH,
                Math.ceil(Math.max(
                        1.1 * vessel.length(), 1.03 * vessel.length() + Math.max(3, traffic.getLengthClearance()))));
        Sizes.setAtLeast(
                chamber,
                WaterwayPackage.Literals.CHAMBER__WIDTH,
                Math.max(
                        Math.max(1.1, lock.getWidthFactor()) * vessel.beam(),
                        vessel.beam() + traffic.getSideClearance()));
        Sizes.setAtLeast(
                chamber,
                WaterwayPackage.Literals.CHAMBER__DEPTH,
                Math.max(vessel.draught() + 1, Math.max(1.25, lock.getDepthFactor()) * vessel.draught())
                        + Math.max(0, LockGeometry.sillHeight(lock) - lock.getLift()));
        if (lock.getFilling() instanceof Culverts culverts) {
            Sizes.setAtLeast(
                    culverts,
                    WaterwayPackage.Literals.CULVERTS__CULVERT_AREA,
                    culverts.getCulvertArea() * surface(chamber) / before);
            widen(culverts, chamber);
            double free = chamber.getWidth() * chamber.getDepth() - vessel.beam() * vessel.draught();
            double seconds = FORCE_FACTOR
                    * culverts.getCulvertArea()
                    * Math.sqrt(lock.getLift())
                    / (lock.getForceLimit() * free);
            Sizes.set(
                    lock,
                    WaterwayPackage.Literals.LOCK__VALVE_OPENING_TIME,
                    Math.max(lock.getValveOpeningTime(), 10 * Math.ceil(seconds / 10)));
        }
    }

    /** One more like the last. */
    public static Chamber addChamber(Lock lock) {
        Chamber chamber = Parts.copy(lock.getChambers().get(lock.getChambers().size() - 1));
        chamber.setName(new FreshNames(lock).numbered("Chamber "));
        lock.getChambers().add(chamber);
        return chamber;
    }

    public static Culverts fillByCulverts(Lock lock) {
        Culverts culverts = Elements.create(Culverts.class, "");
        culverts.setValve(Catalogues.preferred(Elements.project(lock), ValveType.class, "Slide valve"));
        Sizes.setAtLeast(
                culverts,
                WaterwayPackage.Literals.CULVERTS__CULVERT_AREA,
                surface(lock.getChambers().get(0)) / SURFACE_PER_CULVERT);
        widen(culverts, lock.getChambers().get(0));
        lock.setFilling(culverts);
        return culverts;
    }

    public static GateGap fillUnderGate(Lock lock) {
        GateGap gap = Elements.create(GateGap.class, "");
        lock.setFilling(gap);
        return gap;
    }

    /** So that the two culverts stay under water, with bends no tighter than they are wide. */
    private static void widen(Culverts culverts, Chamber chamber) {
        double width = culverts.getCulvertArea() / (2 * chamber.getDepth());
        if (width > culverts.getCulvertWidth()) {
            Sizes.setAtLeast(culverts, WaterwayPackage.Literals.CULVERTS__CULVERT_WIDTH, width);
            Sizes.setAtLeast(
                    culverts,
                    WaterwayPackage.Literals.CULVERTS__BEND_RADIUS,
                    Math.max(culverts.getBendRadius(), culverts.getCulvertWidth()));
        }
    }

    private static double surface(Chamber chamber) {
        return chamber.getLength() * chamber.getWidth();
    }
}
