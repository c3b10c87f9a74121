package org.towpath.waterway.route;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.towpath.analysis.NoSolutionException;
import org.towpath.analysis.ResultBuilder;
import org.towpath.model.Names;
import org.towpath.model.Numbers;
import org.towpath.model.core.Element;
import org.towpath.model.geometry.WaterwayGeometry;
import org.towpath.model.waterway.Chamber;
import org.towpath.model.waterway.Landmark;
import org.towpath.model.waterway.LockSite;
import org.towpath.model.waterway.Reach;
import org.towpath.model.waterway.WaterStage;
import org.towpath.model.waterway.Waterway;
import org.towpath.waterway.keys.RouteKeys;

/** Finds what is wrong with the way a waterway's reaches and landmarks are laid out. */
public final class Chainage {
    /** Half a metre, in km: marks are given to the metre. */
    static final double SLACK = 0.0005;

    private Chainage() {}

    /** Adds an error for each fault, and says whether there was none. */
    public static boolean isSound(Waterway waterway, ResultBuilder result) {
        List<Reach> reaches = WaterwayGeometry.reaches(waterway);
        if (reaches.isEmpty()) {
            throw new NoSolutionException("The waterway has no reach. Draw one.");
        }
        List<Map.Entry<Element, String>> faults = new ArrayList<>();
        Reach farthest = null;
        for (Reach reach : reaches) {
            ownFault(reach).ifPresent(fault -> faults.add(Map.entry(reach, fault)));
            if (farthest != null) {
                jointFault(farthest, reach).ifPresent(fault -> faults.add(Map.entry(reach, fault)));
            }
            if (farthest == null || WaterwayGeometry.high(reach) > WaterwayGeometry.high(farthest)) {
                farthest = reach;
            }
        }
        for (Landmark landmark : waterway.getLandmarks()) {
            if (WaterwayGeometry.reachesAt(waterway, landmark.getKilometre()).isEmpty()) {
                faults.add(Map.entry(landmark, "At " + mark(landmark.getKilometre()) + " it lies on no reach."));
            }
        }
        checkLockSpacing(waterway, result);
        faults.forEach(fault -> result.error(fault.getKey(), fault.getValue()));
        return faults.isEmpty();
    }

    /** A lock's kilometre is taken as its middle. Those of a staircase may touch. */
    private static void checkLockSpacing(Waterway waterway, ResultBuilder result) {
        List<LockSite> sites = WaterwayGeometry.landmarks(waterway).stream()
                .filter(LockSite.class::isInstance)
                .map(LockSite.class::cast)
                .toList();
        for (int i = 1; i < sites.size(); i++) {
            LockSite before = sites.get(i - 1);
            LockSite site = sites.get(i);
            double gap =
                    1000 * Math.abs(site.getKilometre() - before.getKilometre()) - (length(before) + length(site)) / 2;
            if (gap < -1000 * SLACK) {
                result.checkGap(
                        RouteKeys.LOCK_SPACING.named("Room between it and " + Names.of(before)), site, gap, 0, "m");
            }
        }
    }

    private static double length(LockSite site) {
        return site.getLock().getChambers().stream()
                .mapToDouble(Chamber::getLength)
                .max()
                .orElse(0);
    }

    static String mark(double kilometre) {
        return "km " + Numbers.exact(Numbers.round(kilometre, 3));
    }

    private static Optional<String> ownFault(Reach reach) {
        if (WaterwayGeometry.length(reach) < SLACK) {
            return Optional.of("The reach has no length.");
        }
        if (reach.getCanal() == null
                && (reach.getLowDepth() > reach.getMeanDepth() || reach.getMeanDepth() > reach.getHighDepth())) {
            return Optional.of("The depths do not rise from low through mean to high water.");
        }
        return WaterwayGeometry.section(reach, WaterStage.LOW).area() > 0
                ? Optional.empty()
                : Optional.of("The reach has no width.");
    }

    private static Optional<String> jointFault(Reach before, Reach reach) {
        double end = WaterwayGeometry.high(before);
        double start = WaterwayGeometry.low(reach);
        if (start > end + SLACK) {
            return Optional.of(
                    "There is a gap after " + Names.of(before) + ", from " + mark(end) + " to " + mark(start) + ".");
        }
        return start < end - SLACK
                ? Optional.of("It overlaps " + Names.of(before) + " from " + mark(start) + " to "
                        + mark(Math.min(end, WaterwayGeometry.high(reach))) + ".")
                : Optional.empty();
    }
}
