package org.towpath.analysis.waterway.route;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import org.towpath.analysis.ResultBuilder;
import org.towpath.analysis.convoy.prediction.Powering;
import org.towpath.analysis.waterway.Ships;
import org.towpath.analysis.waterway.lock.LockDelay;
import org.towpath.model.geometry.VesselParticulars;
import org.towpath.model.geometry.WaterwayGeometry;
import org.towpath.model.waterway.Bend;
import org.towpath.model.waterway.Bridge;
import org.towpath.model.waterway.Landmark;
import org.towpath.model.waterway.LockSite;
import org.towpath.model.waterway.Reach;
import org.towpath.model.waterway.Voyage;
import org.towpath.model.waterway.WaterStage;
import org.towpath.model.waterway.Waterway;

/**
 * One direction of a voyage.
 *
 * @param cargo t
 * @param legs in the order sailed
 */
record Run(boolean upstream, double cargo, Powering powering, List<VoyageLeg> legs, List<LockDelay> stops) {

    /** None if something on the way stops the vessel; an error on that element then says what. */
    static Optional<Run> of(Voyage voyage, boolean upstream, double low, double high, ResultBuilder result) {
        Waterway waterway = (Waterway) voyage.eContainer();
        VesselParticulars laden = Ships.particulars(waterway.getDesignVessel());
        VesselParticulars vessel =
                (upstream ? voyage.isLadenUpstream() : voyage.isLadenDownstream()) ? laden : laden.loadedTo(0);
        VoyageLeg.Sailor sailor = new VoyageLeg.Sailor(
                voyage, Ships.hull(vessel), Powering.of(waterway.getDesignVessel(), vessel), upstream);
        ToDoubleFunction<Reach> sailed =
                reach -> Math.min(high, WaterwayGeometry.high(reach)) - Math.max(low, WaterwayGeometry.low(reach));
        List<Reach> reaches = WaterwayGeometry.reaches(waterway).stream()
                .filter(reach -> sailed.applyAsDouble(reach) > 0)
                .toList();
        List<Landmark> passed = WaterwayGeometry.landmarks(waterway).stream()
                .filter(landmark -> landmark.getKilometre() >= low && landmark.getKilometre() <= high)
                .toList();
        List<LockSite> sites = passed.stream()
                .filter(LockSite.class::isInstance)
                .map(LockSite.class::cast)
                .toList();
        List<VoyageLeg> legs = new ArrayList<>();
        List<LockDelay> stops = new ArrayList<>();
        reaches.forEach(reach ->
                result.attempt(reach, () -> legs.add(sailor.sail(reach, sailed.applyAsDouble(reach)))));
        result.section("Going " + (upstream ? "upstream" : "downstream"));
        sites.forEach(site -> result.attempt(
                site, () -> stops.add(LockDelay.of(site, vessel, waterway.getKeelMargin(), upstream, result))));
        List<Landmark> blocking = passed.stream()
                .filter(landmark -> blocks(landmark, vessel, voyage.getStage()))
                .toList();
        blocking.forEach(landmark -> result.error(
                landmark,
                landmark instanceof Bend
                        ? "The vessel is too long for this bend."
                        : "Going " + (upstream ? "upstream" : "downstream") + " at "
                                + voyage.getStage().getLiteral()
                                + " water, the vessel is too high or too wide for this bridge."));
        if (upstream != waterway.isCountsUpstream()) {
            Collections.reverse(legs);
            Collections.reverse(stops);
        }
        return blocking.isEmpty() && legs.size() == reaches.size() && stops.size() == sites.size()
                ? Optional.of(new Run(upstream, vessel.cargo(), sailor.powering(), legs, stops))
                : Optional.empty();
    }

    private static boolean blocks(Landmark landmark, VesselParticulars vessel, WaterStage stage) {
        if (landmark instanceof Bridge bridge) {
            return vessel.beam() > bridge.getSpanWidth() || vessel.airDraught() > headroom(bridge, stage);
        }
        return landmark instanceof Bend bend && bend.getRadius() <= vessel.length() / 2;
    }

    private static double headroom(Bridge bridge, WaterStage stage) {
        return bridge.getClearance()
                + WaterwayGeometry.reachesAt((Waterway) bridge.eContainer(), bridge.getKilometre()).stream()
                        .mapToDouble(reach ->
                                WaterwayGeometry.section(reach, WaterStage.HIGH).depth()
                                        - WaterwayGeometry.section(reach, stage).depth())
                        .min()
                        .orElse(0);
    }

    /** Also the start of its results' keys. */
    String name() {
        return upstream ? "upstream" : "downstream";
    }

    double sailingHours() {
        return legs.stream().mapToDouble(leg -> leg.hours(leg.speed())).sum();
    }

    double lockHours() {
        return stops.stream()
                .mapToDouble(stop -> stop.waiting() + stop.passing())
                .sum();
    }

    double hours() {
        return sailingHours() + lockHours();
    }

    double work() {
        return legs.stream().mapToDouble(leg -> leg.work(leg.speed())).sum();
    }

    /** In kg, for some work in kWh. */
    double fuel(double work) {
        return powering.specificFuel() * work / 1000;
    }

    double dues() {
        return stops.stream().mapToDouble(stop -> stop.site().getDues()).sum();
    }
}
