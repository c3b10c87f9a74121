package org.towpath.waterway.route;

import java.util.Comparator;
import java.util.List;
import org.towpath.analysis.Analysis;
import org.towpath.analysis.Progress;
import org.towpath.analysis.ResultBuilder;
import org.towpath.model.Names;
import org.towpath.model.geometry.VesselParticulars;
import org.towpath.model.geometry.WaterwayGeometry;
import org.towpath.model.waterway.Bridge;
import org.towpath.model.waterway.Reach;
import org.towpath.model.waterway.WaterStage;
import org.towpath.model.waterway.Waterway;
import org.towpath.model.waterway.WaterwayClass;
import org.towpath.waterway.Ships;
import org.towpath.waterway.formulas.ClassEnvelope;

/** Whether the design vessel passes every reach, bend, bridge and lock, and with what load. */
public final class Passage implements Analysis<Waterway> {
    @Override
    public void analyse(Waterway waterway, ResultBuilder result, Progress progress) {
        Chainage.isSound(waterway, result);
        VesselParticulars vessel = Ships.checked(waterway.getDesignVessel(), result);
        List<Reach> reaches = WaterwayGeometry.reaches(waterway);
        result.value(
                "length",
                "Length",
                reaches.stream().mapToDouble(WaterwayGeometry::length).sum(),
                "km");
        result.value(
                "internationalLength",
                "Of class IV or better",
                reaches.stream()
                        .filter(reach -> reach.getWaterwayClass().compareTo(WaterwayClass.CLASS_IV) >= 0)
                        .mapToDouble(WaterwayGeometry::length)
                        .sum(),
                "km");
        result.note(
                waterway,
                Names.of(waterway.getDesignVessel()) + " (" + Ships.size(Ships.hull(vessel)) + ") is "
                        + ClassEnvelope.around(vessel.length(), vessel.beam())
                                .map(envelope -> "of class " + envelope.waterwayClass())
                                .orElse("larger than any class")
                        + ".");
        Bottlenecks limits = new Bottlenecks(result, "");
        if (!Ships.checkDriven(waterway.getDesignVessel(), result)) {
            limits.allowDraught(waterway, 0);
        }
        Fairway fairway = new Fairway(waterway, vessel, WaterStage.LOW, limits, result);
        ReachPassage onReaches = new ReachPassage(fairway, result);
        reaches.stream()
                .filter(reach -> WaterwayGeometry.section(reach, WaterStage.LOW).area() > 0)
                .forEach(onReaches::check);
        onReaches.chart();
        LandmarkPassage atLandmarks = new LandmarkPassage(fairway, result);
        WaterwayGeometry.landmarks(waterway).forEach(atLandmarks::check);
        limits.conclude(waterway, vessel);
        waterway.getLandmarks().stream()
                .filter(Bridge.class::isInstance)
                .map(Bridge.class::cast)
                .min(Comparator.comparingDouble(Bridge::getClearance))
                .ifPresent(lowest -> containers(lowest, result));
    }

    private static void containers(Bridge lowest, ResultBuilder result) {
        int layers = ClassEnvelope.containerLayers(lowest.getClearance());
        result.value("leastClearance", "Lowest bridge, at high water", lowest.getClearance(), "m");
        if (layers == 0) {
            result.note(lowest, "It is too low for two layers of containers, which need 5.25 m.");
        } else {
            result.value("containerLayers", "Layers of containers", layers, "");
            result.note(
                    lowest,
                    "It limits containers to " + layers + " layers, if at least half the boxes are loaded."
                            + (layers < 3 ? " Competing with road and rail takes three." : ""));
        }
    }
}
