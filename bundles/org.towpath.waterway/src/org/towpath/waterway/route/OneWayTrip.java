package org.towpath.waterway.route;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import org.towpath.analysis.ResultBuilder;
import org.towpath.analysis.Step;
import org.towpath.analysis.helpers.Sources;
import org.towpath.convoy.prediction.Powering;
import org.towpath.model.Names;
import org.towpath.model.core.Element;
import org.towpath.model.geometry.VesselParticulars;
import org.towpath.model.geometry.WaterwayGeometry;
import org.towpath.model.waterway.Bend;
import org.towpath.model.waterway.Bridge;
import org.towpath.model.waterway.Landmark;
import org.towpath.model.waterway.LockSite;
import org.towpath.model.waterway.Reach;
import org.towpath.model.waterway.Voyage;
import org.towpath.model.waterway.Waterway;
import org.towpath.waterway.Ships;
import org.towpath.waterway.formulas.BoxHull;
import org.towpath.waterway.keys.FairwayKeys;
import org.towpath.waterway.lock.LockDelay;

/**
 * One direction of a voyage.
 *
 * @param cargo t
 * @param legs in the order sailed
 */
record OneWayTrip(boolean upstream, double cargo, Powering powering, List<VoyageLeg> legs, List<LockDelay> stops) {

    /**
     * Checks everything on the way as the passage does, at the voyage's level and with this direction's load. None if
     * something stops the vessel outright; an error on that element then says what.
     */
    static Optional<OneWayTrip> of(Voyage voyage, boolean upstream, double low, double high, ResultBuilder result) {
        Waterway waterway = (Waterway) voyage.eContainer();
        VesselParticulars laden = Ships.particulars(waterway.getDesignVessel());
        boolean isLaden = upstream ? voyage.isLadenUpstream() : voyage.isLadenDownstream();
        VesselParticulars vessel = isLaden ? laden : laden.loadedTo(0);
        VoyageLeg.Sailor sailor = new VoyageLeg.Sailor(
                voyage, Ships.hull(vessel), Powering.of(waterway.getDesignVessel(), vessel), upstream, result);
        ResultBuilder working = result.aside();
        Fairway fairway =
                new Fairway(waterway, vessel, voyage.getStage(), new Bottlenecks(result, when(upstream)), working);
        List<VoyageLeg> legs = new ArrayList<>();
        List<LockDelay> stops = new ArrayList<>();
        List<Element> places = new ArrayList<>();
        result.section("Going " + (upstream ? "upstream" : "downstream"));
        for (Reach reach : WaterwayGeometry.reaches(waterway)) {
            double sailed = Math.min(high, WaterwayGeometry.high(reach)) - Math.max(low, WaterwayGeometry.low(reach));
            if (sailed > 0) {
                places.add(reach);
                checkAfloat(fairway, reach);
                fairway.lane(reach);
                result.attempt(reach, () -> legs.add(sailor.sail(reach, sailed)));
            }
        }
        for (Landmark landmark : WaterwayGeometry.landmarks(waterway)) {
            if (landmark.getKilometre() < low || landmark.getKilometre() > high) {
                continue;
            }
            if (landmark instanceof LockSite site) {
                places.add(site);
                result.attempt(site, () -> stops.add(LockDelay.of(site, fairway.lock(site), upstream, result)));
            } else if (blocks(landmark, fairway, isLaden, upstream, result)) {
                places.add(landmark);
            }
        }
        working.build().notChecked().forEach(result::notChecked);
        if (upstream != waterway.isCountsUpstream()) {
            Collections.reverse(legs);
            Collections.reverse(stops);
        }
        return legs.size() + stops.size() == places.size()
                ? Optional.of(new OneWayTrip(upstream, vessel.cargo(), sailor.powering(), legs, stops))
                : Optional.empty();
    }

    /** Ends the name of a check. */
    static String when(boolean upstream) {
        return upstream ? ", going up" : ", going down";
    }

    /** Under way the vessel slows as much as its keel margin asks, so the margin must leave it some water at rest. */
    private static void checkAfloat(Fairway fairway, Reach reach) {
        BoxHull hull = fairway.hull();
        double margin = fairway.waterway().getKeelMargin();
        Step needed = fairway.result()
                .step(Names.of(reach) + ": depth needed at rest", "h = T + c")
                .with("T", hull.draught(), "m")
                .with("c", margin, "m")
                .source(Sources.OWN)
                .validFor(fairway.stage().getLiteral() + " water")
                .gives(hull.draught() + margin, "m");
        fairway.limits()
                .check(
                        FairwayKeys.DEPTH_AT_REST,
                        reach,
                        WaterwayGeometry.low(reach),
                        needed,
                        needed.outcome(),
                        hull.depthIn(WaterwayGeometry.section(reach, fairway.stage())));
    }

    /** Checks a bridge or a bend, and says whether it stops the vessel even without margins. */
    private static boolean blocks(
            Landmark landmark, Fairway fairway, boolean laden, boolean upstream, ResultBuilder result) {
        VesselParticulars vessel = fairway.vessel();
        if (landmark instanceof Bridge bridge) {
            fairway.bridge(bridge, vessel.greatestAirDraught(), laden ? "as loaded" : "empty", fairway.stage());
            if (vessel.beam() > bridge.getSpanWidth()
                    || vessel.airDraught() > WaterwayGeometry.headroom(bridge, fairway.stage())) {
                result.error(
                        bridge,
                        "Going " + (upstream ? "upstream" : "downstream") + " at "
                                + fairway.stage().getLiteral()
                                + " water, the vessel is too high or too wide for this bridge.");
                return true;
            }
        } else if (landmark instanceof Bend bend) {
            fairway.bend(bend);
            if (bend.getRadius() <= vessel.length() / 2) {
                result.error(bend, "The vessel is too long for this bend.");
                return true;
            }
        }
        return false;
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
