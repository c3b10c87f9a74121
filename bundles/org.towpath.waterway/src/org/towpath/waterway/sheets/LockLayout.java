package org.towpath.waterway.sheets;

import org.towpath.convoy.sheets.Hulls;
import org.towpath.model.geometry.LockGeometry;
import org.towpath.model.geometry.VesselParticulars;
import org.towpath.model.waterway.Chamber;
import org.towpath.model.waterway.Lock;

/** Where a lock's picture puts things. The first chamber's usable length starts at x = 0 and its axis is y = 0; upstream is left. The section lies below the plan. */
public record LockLayout(Lock lock) {

    static final double WALL = 2;
    static final double APPROACH = 16;
    /** Of a head's walls, which hold the recesses and the culverts. */
    static final double HEAD = 6;

    public Chamber main() {
        return lock.getChambers().get(0);
    }

    /** The y of a chamber's axis. */
    public double axis(Chamber chamber) {
        double y = 0;
        for (int i = 1; i <= lock.getChambers().indexOf(chamber); i++) {
            y += (lock.getChambers().get(i - 1).getWidth()
                                    + lock.getChambers().get(i).getWidth())
                            / 2
                    + 2 * HEAD
                    + 1.8 * gap();
        }
        return y;
    }

    /** The x of the upper gate's hinges. */
    public double upperGate() {
        return main().getLength() - LockGeometry.waterLength(lock, main()) - WALL;
    }

    /** The lower gate's leaves swing clear of the usable length. */
    public double lowerGate(Chamber chamber) {
        return chamber.getLength() + LockGeometry.recessLength(chamber, lock.getGate());
    }

    public double left() {
        return upperGate() - LockGeometry.recessLength(main(), lock.getGate()) - APPROACH;
    }

    public double right(Chamber chamber) {
        return lowerGate(chamber) + APPROACH;
    }

    /** Heights in the section are stretched, the more the longer the lock, or it would be a sliver. */
    public int exaggeration() {
        return (int) Math.max(2, Math.min(10, Math.round(0.9 * gap())));
    }

    /** About a line of text in a fitted view, in metres. */
    double gap() {
        return (right(main()) - left()) / 45;
    }

    /** The y of a height over the first chamber's floor. The wheelhouse needs room above the walls. */
    public double y(double height) {
        double air = Hulls.of(lock.getDesignVessel())
                .map(VesselParticulars::airDraught)
                .orElse(0.0);
        return -main().getWidth() / 2
                - HEAD
                - 4.5 * gap()
                - exaggeration()
                        * (LockGeometry.wallHeight(lock, main()) + Math.max(2, air - LockGeometry.FREEBOARD) - height);
    }
}
