package org.towpath.model.geometry;

import java.util.Comparator;
import java.util.List;
import org.towpath.model.waterway.Bridge;
import org.towpath.model.waterway.Canal;
import org.towpath.model.waterway.Landmark;
import org.towpath.model.waterway.Reach;
import org.towpath.model.waterway.WaterStage;
import org.towpath.model.waterway.Waterway;

/** Where things lie along a waterway, in kilometres. A reach's marks may be given in either order. */
public final class WaterwayGeometry {
    private WaterwayGeometry() {}

    public static double low(Reach reach) {
        return Math.min(reach.getStartKm(), reach.getEndKm());
    }

    public static double high(Reach reach) {
        return Math.max(reach.getStartKm(), reach.getEndKm());
    }

    public static double length(Reach reach) {
        return high(reach) - low(reach);
    }

    /** By rising kilometre. */
    public static List<Reach> reaches(Waterway waterway) {
        return waterway.getReaches().stream()
                .sorted(Comparator.comparingDouble(WaterwayGeometry::low))
                .toList();
    }

    /** By rising kilometre. */
    public static List<Landmark> landmarks(Waterway waterway) {
        return waterway.getLandmarks().stream()
                .sorted(Comparator.comparingDouble(Landmark::getKilometre))
                .toList();
    }

    /** The reaches that hold a kilometre: two where they join. */
    public static List<Reach> reachesAt(Waterway waterway, double kilometre) {
        return waterway.getReaches().stream()
                .filter(reach -> low(reach) <= kilometre && kilometre <= high(reach))
                .toList();
    }

    /** Under a bridge, in metres. Where two reaches join, the one whose level falls least counts. */
    public static double headroom(Bridge bridge, WaterStage stage) {
        return bridge.getClearance()
                + reachesAt((Waterway) bridge.eContainer(), bridge.getKilometre()).stream()
                        .mapToDouble(reach -> section(reach, WaterStage.HIGH).depth()
                                - section(reach, stage).depth())
                        .min()
                        .orElse(0);
    }

    /** The air draught in metres with which the waterway's vessel must pass its bridges at high water. */
    public static double airDraught(Waterway waterway, VesselParticulars vessel) {
        return (waterway.isPassesEmpty() ? vessel.loadedTo(0) : vessel).greatestAirDraught();
    }

    public static Trapezoid section(Canal canal) {
        return new Trapezoid(canal.getBottomWidth(), canal.getBankSlope(), canal.getDepth());
    }

    public static Trapezoid section(Reach reach, WaterStage stage) {
        if (reach.getCanal() != null) {
            return section(reach.getCanal());
        }
        double depth = switch (stage) {
            case LOW -> reach.getLowDepth();
            case MEAN -> reach.getMeanDepth();
            case HIGH -> reach.getHighDepth();
        };
        return new Trapezoid(reach.getBottomWidth(), reach.getBankSlope(), depth);
    }
}
