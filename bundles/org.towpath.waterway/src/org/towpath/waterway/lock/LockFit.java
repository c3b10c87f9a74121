package org.towpath.waterway.lock;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.towpath.analysis.ResultBuilder;
import org.towpath.analysis.Step;
import org.towpath.model.Names;
import org.towpath.model.core.Element;
import org.towpath.model.fleet.DesignVessel;
import org.towpath.model.fleet.VesselKind;
import org.towpath.model.geometry.LockGeometry;
import org.towpath.model.geometry.VesselParticulars;
import org.towpath.model.waterway.Chamber;
import org.towpath.model.waterway.Lock;
import org.towpath.waterway.Ships;
import org.towpath.waterway.Splitting;
import org.towpath.waterway.keys.LockKeys;

/** Whether a vessel goes through a lock, whole or in parts, by the lock's own rules. Every analysis asks here. */
public final class LockFit {
    private final Lock lock;
    private final DesignVessel vessel;
    private final Splitting splitting;
    private final ChamberRules rules;
    private final Chamber best;
    private final int parts;

    /** What the vessel, or the smallest part of it, needs of a chamber. */
    public record Needs(Step length, Step width, Step depth) {}

    /**
     * @param loaded the vessel's particulars with the load that it has here
     * @param keelMargin that a waterway asks for, m
     */
    public LockFit(Lock lock, DesignVessel vessel, VesselParticulars loaded, double keelMargin) {
        this.lock = lock;
        this.vessel = vessel;
        boolean designedFor = vessel.equals(lock.getDesignVessel());
        splitting = new Splitting(
                loaded, designedFor ? Locks.inFile(lock) : Ships.inFile(vessel), lock.isAllowsSplitting());
        rules = new ChamberRules(
                lock,
                lock.getRules(),
                loaded,
                designedFor && lock.isTowed() || loaded.kind() == VesselKind.TOWED,
                keelMargin);
        best = Collections.min(
                lock.getChambers(), Comparator.comparingInt(this::partsIn).thenComparingDouble(this::tightness));
        parts = partsIn(best);
    }

    static LockFit of(Lock lock, DesignVessel vessel) {
        return new LockFit(lock, vessel, Ships.particulars(vessel), 0);
    }

    /** The chamber that takes it in the fewest parts or, failing any, comes nearest. */
    public Chamber chamber() {
        return best;
    }

    public boolean passes() {
        return parts < Integer.MAX_VALUE;
    }

    public boolean isSplit() {
        return passes() && parts > 1;
    }

    /** 1 also for a vessel that does not pass. */
    public int parts() {
        return passes() ? parts : 1;
    }

    /** With which it passes at all, in m; 0 if it is too long or too wide. */
    public double greatestDraught() {
        return lock.getChambers().stream()
                .mapToDouble(chamber -> Math.max(
                        rules.greatestDraught(splitting.whole(), chamber),
                        rules.greatestDraught(splitting.smallest(), chamber)))
                .max()
                .orElseThrow();
    }

    /** Of {@link #chamber}: for the whole vessel if it goes whole, and else for the pusher with one barge. */
    public Needs needs(String heading, ResultBuilder result) {
        boolean whole = parts == 1 || !splitting.isPossible();
        Splitting.Part part = whole ? splitting.whole() : splitting.smallest();
        return needs(rules, heading + (whole ? ": " : ", the pusher with one barge: "), part, best, result);
    }

    static Needs needs(ChamberRules rules, String label, Splitting.Part part, Chamber chamber, ResultBuilder result) {
        return new Needs(
                rules.length(label, part, result),
                rules.width(label, part, chamber, result),
                rules.depth(label, part, chamber, result));
    }

    /** Fails the vessel if no chamber takes it, where the sizes themselves are not the question. */
    void require(Element element, ResultBuilder result) {
        qualifyIfSplit(result);
        if (!passes()) {
            result.checkThat(
                    LockKeys.ROOM_IN_CHAMBER.named("Room for " + Names.of(vessel)),
                    element,
                    false,
                    "no chamber takes its " + Ships.size(Ships.hull(splitting.vessel())) + " with the lock's margins"
                            + (splitting.isPossible() ? ", even in parts" : ""));
        }
    }

    /** Says beside the verdict that a pass is for the parts alone. */
    public void qualifyIfSplit(ResultBuilder result) {
        if (isSplit()) {
            result.notChecked(
                    Names.of(vessel) + " whole in " + Names.of(lock) + ", which takes it only in " + parts + " parts");
            result.notChecked("Room to moor and recouple the parts of a split convoy");
        }
    }

    /** The chambers that take it in as few parts as any does. */
    List<Chamber> suitable() {
        return lock.getChambers().stream()
                .filter(chamber -> passes() && partsIn(chamber) == parts)
                .toList();
    }

    /** What lies in a suitable chamber at once. */
    Splitting.Part partIn(Chamber chamber) {
        return cut(chamber).orElseThrow().widest();
    }

    DesignVessel vessel() {
        return vessel;
    }

    Splitting splitting() {
        return splitting;
    }

    ChamberRules rules() {
        return rules;
    }

    private Optional<Splitting.Cut> cut(Chamber chamber) {
        return splitting.cut(part -> rules.admit(part, chamber));
    }

    private int partsIn(Chamber chamber) {
        return cut(chamber).map(Splitting.Cut::parts).orElse(Integer.MAX_VALUE);
    }

    private double tightness(Chamber chamber) {
        Splitting.Part part = partsIn(chamber) == 1 ? splitting.whole() : splitting.smallest();
        return Math.max(
                Math.max(rules.length(part) / chamber.getLength(), rules.width(part, chamber) / chamber.getWidth()),
                rules.depth(part, chamber) / LockGeometry.navigableDepth(chamber));
    }
}
