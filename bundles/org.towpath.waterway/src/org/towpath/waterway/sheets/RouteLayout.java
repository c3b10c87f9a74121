package org.towpath.waterway.sheets;

import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.towpath.convoy.sheets.Hulls;
import org.towpath.model.geometry.WaterwayGeometry;
import org.towpath.model.waterway.Bridge;
import org.towpath.model.waterway.Landmark;
import org.towpath.model.waterway.LockSite;
import org.towpath.model.waterway.Reach;
import org.towpath.model.waterway.WaterStage;
import org.towpath.model.waterway.Waterway;

/** Where a waterway's picture puts things. Across it are kilometres; up it are metres over low water at the downstream end, with the strip plan above the profile. */
public final class RouteLayout {
    /** A fairway this wide fills half the strip. The scale shrinks with the width, so a ditch and the Danube both show. */
    private static final double HALF_FILLING_WIDTH = 70;

    private final Waterway waterway;
    private final List<LockSite> locks;
    private final double floor;
    private final double ceiling;

    public RouteLayout(Waterway waterway) {
        this.waterway = waterway;
        locks = WaterwayGeometry.landmarks(waterway).stream()
                .filter(landmark -> landmark instanceof LockSite site && site.getLock() != null)
                .map(LockSite.class::cast)
                .toList();
        double air = Hulls.of(waterway.getDesignVessel())
                .map(vessel -> vessel.loadedTo(0).greatestAirDraught())
                .orElse(4.0);
        List<Pool> pools = waterway.getReaches().stream()
                .flatMap(reach -> pools(reach).stream())
                .toList();
        floor = pools.stream().mapToDouble(Pool::bed).min().orElse(-4) - 3;
        ceiling = 2.5
                + DoubleStream.concat(
                                pools.stream().mapToDouble(pool -> pool.water(WaterStage.HIGH) + air),
                                waterway.getLandmarks().stream()
                                        .filter(Bridge.class::isInstance)
                                        .mapToDouble(bridge -> underside((Bridge) bridge)))
                        .max()
                        .orElse(4);
    }

    /** The part of a reach between locks, with the height of its low water. */
    public record Pool(Reach reach, double from, double to, double level) {
        public double bed() {
            return level - WaterwayGeometry.section(reach, WaterStage.LOW).depth();
        }

        public double water(WaterStage stage) {
            return bed() + WaterwayGeometry.section(reach, stage).depth();
        }

        public double middle() {
            return (from + to) / 2;
        }
    }

    public List<Pool> pools(Reach reach) {
        double low = WaterwayGeometry.low(reach);
        double high = WaterwayGeometry.high(reach);
        double[] marks = DoubleStream.concat(
                        DoubleStream.of(low, high),
                        locks.stream().mapToDouble(Landmark::getKilometre).filter(mark -> mark > low && mark < high))
                .sorted()
                .toArray();
        return IntStream.range(1, marks.length)
                .mapToObj(i -> new Pool(reach, marks[i - 1], marks[i], level((marks[i - 1] + marks[i]) / 2)))
                .toList();
    }

    /** Of low water; at a lock, on its lower side. */
    public double level(double kilometre) {
        return locks.stream()
                .filter(site ->
                        waterway.isCountsUpstream() ? site.getKilometre() < kilometre : site.getKilometre() > kilometre)
                .mapToDouble(site -> site.getLock().getLift())
                .sum();
    }

    public double highWater(double kilometre) {
        return level(kilometre)
                + WaterwayGeometry.reachesAt(waterway, kilometre).stream()
                        .mapToDouble(reach ->
                                WaterwayGeometry.section(reach, WaterStage.HIGH).depth()
                                        - WaterwayGeometry.section(reach, WaterStage.LOW)
                                                .depth())
                        .max()
                        .orElse(0);
    }

    public double underside(Bridge bridge) {
        return highWater(bridge.getKilometre()) + bridge.getClearance();
    }

    public double floor() {
        return floor;
    }

    public double ceiling() {
        return ceiling;
    }

    /** Half the height of the strip. */
    public double stripHalf() {
        return 0.16 * (ceiling - floor);
    }

    public double axis() {
        return ceiling + 1.9 * stripHalf();
    }

    /** How far from the axis a reach's edge is drawn. */
    public double halfWidth(Reach reach) {
        double width = WaterwayGeometry.section(reach, WaterStage.LOW).bottomWidth();
        return stripHalf() * (0.08 + 0.92 * width / (width + HALF_FILLING_WIDTH));
    }

    /** The bottom width whose edge is drawn at a height. */
    public double widthAt(double y) {
        double share = Math.max(0, Math.min(0.95, (Math.abs(y - axis()) / stripHalf() - 0.08) / 0.92));
        return HALF_FILLING_WIDTH * share / (1 - share);
    }
}
