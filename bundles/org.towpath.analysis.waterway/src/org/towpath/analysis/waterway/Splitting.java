package org.towpath.analysis.waterway;

import java.util.Collections;
import java.util.Comparator;
import java.util.OptionalInt;
import java.util.function.ToDoubleFunction;
import org.towpath.model.geometry.Bounds;
import org.towpath.model.geometry.LockGeometry;
import org.towpath.model.geometry.VesselParticulars;
import org.towpath.model.geometry.VesselUnit;
import org.towpath.model.waterway.Chamber;
import org.towpath.model.waterway.Lock;

/** Takes a convoy through a tight place in parts, each with the pusher. */
public record Splitting(VesselParticulars vessel) {
    private static final double ROUNDING = 1e-9;

    /** How many parts fit a box: 1 for the whole vessel, and none if not even the pusher with one barge does. */
    public OptionalInt parts(double length, double width) {
        if (vessel.length() <= length + ROUNDING && vessel.beam() <= width + ROUNDING) {
            return OptionalInt.of(1);
        }
        Bounds least = smallestPart();
        int barges = vessel.units().size() - 1;
        if (barges < 2 || least.width() > length + ROUNDING || least.height() > width + ROUNDING) {
            return OptionalInt.empty();
        }
        double each =
                Math.floor((length - vessel.units().get(0).length() + ROUNDING) / largestBarge(VesselUnit::length))
                        * Math.floor((width + ROUNDING) / largestBarge(VesselUnit::beam));
        return OptionalInt.of((int) Math.max(2, Math.ceil(barges / each)));
    }

    /** The pusher with its largest barge, length along x. */
    public Bounds smallestPart() {
        VesselUnit pusher = vessel.units().get(0);
        return new Bounds(
                0,
                0,
                pusher.length() + largestBarge(VesselUnit::length),
                Math.max(pusher.beam(), largestBarge(VesselUnit::beam)));
    }

    public int partsIn(Chamber chamber) {
        return parts(chamber.getLength(), chamber.getWidth()).orElse(Integer.MAX_VALUE);
    }

    /** Of the chambers that take it at all, one that is deep enough, then the one with the fewest parts. */
    public Chamber bestChamber(Lock lock, double keelMargin) {
        return Collections.min(
                lock.getChambers(),
                Comparator.comparing((Chamber chamber) -> partsIn(chamber) == Integer.MAX_VALUE)
                        .thenComparing(chamber -> !isDeepEnough(chamber, keelMargin))
                        .thenComparingInt(this::partsIn)
                        .thenComparingDouble(chamber -> -chamber.getDepth()));
    }

    public boolean isDeepEnough(Chamber chamber, double keelMargin) {
        double water = LockGeometry.navigableDepth(chamber);
        return vessel.draught() < water && vessel.draught() + keelMargin <= water + ROUNDING;
    }

    private double largestBarge(ToDoubleFunction<VesselUnit> size) {
        return vessel.units().stream().skip(1).mapToDouble(size).max().orElse(0);
    }
}
