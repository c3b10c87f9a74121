package org.towpath.waterway.route;

import org.towpath.analysis.ResultBuilder;
import org.towpath.model.Names;
import org.towpath.model.Numbers;
import org.towpath.model.geometry.LockGeometry;
import org.towpath.model.geometry.WaterwayGeometry;
import org.towpath.model.waterway.Bend;
import org.towpath.model.waterway.Bridge;
import org.towpath.model.waterway.Landmark;
import org.towpath.model.waterway.LockSite;
import org.towpath.model.waterway.WaterStage;
import org.towpath.model.waterway.Waterway;
import org.towpath.waterway.formulas.ClassEnvelope;
import org.towpath.waterway.lock.LockFit;

/** Checks bridges at high water, and bends and locks at low water. */
record LandmarkPassage(Fairway fairway, ResultBuilder result) {
    void check(Landmark landmark) {
        result.section(Names.of(landmark));
        if (landmark instanceof Bridge bridge) {
            bridge(bridge);
        } else if (landmark instanceof Bend bend) {
            fairway.bend(bend);
        } else if (landmark instanceof LockSite site) {
            lock(site);
        }
    }

    private void bridge(Bridge bridge) {
        Waterway waterway = fairway.waterway();
        fairway.bridge(
                bridge,
                WaterwayGeometry.airDraught(waterway, fairway.vessel()),
                waterway.isPassesEmpty() ? "empty" : "as loaded",
                WaterStage.HIGH);
        if (!waterway.isPassesEmpty()) {
            result.notChecked("Headroom for the empty vessel, which the waterway does not ask for");
        }
        WaterwayGeometry.reachesAt(waterway, bridge.getKilometre()).stream()
                .flatMap(reach -> ClassEnvelope.of(reach.getWaterwayClass().getLiteral()).stream())
                .filter(envelope -> envelope.bridgeHeight() > bridge.getClearance())
                .forEach(envelope -> result.warning(
                        bridge,
                        "It is lower than the " + Numbers.display(envelope.bridgeHeight(), "m") + " of class "
                                + envelope.waterwayClass() + "."));
    }

    private void lock(LockSite site) {
        LockFit fit = fairway.lock(site);
        if (WaterwayGeometry.reachesAt(fairway.waterway(), site.getKilometre()).stream()
                .anyMatch(reach ->
                        WaterwayGeometry.section(reach, WaterStage.HIGH).depth()
                                        - WaterwayGeometry.section(reach, WaterStage.LOW)
                                                .depth()
                                > LockGeometry.FREEBOARD)) {
            result.notChecked("Locks at high water, which rises by more than the freeboard of their walls");
        }
        if (fit.isSplit()) {
            fairway.limits().split(site, site.getKilometre(), fit.parts(), "the chamber", true);
            result.warning(
                    site, "With the lock's margins, the convoy must be split into " + fit.parts() + " parts here.");
        }
    }
}
