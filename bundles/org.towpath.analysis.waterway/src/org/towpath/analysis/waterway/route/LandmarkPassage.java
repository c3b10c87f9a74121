package org.towpath.analysis.waterway.route;

import java.util.List;
import org.towpath.analysis.ResultBuilder;
import org.towpath.analysis.Step;
import org.towpath.analysis.StepBuilder;
import org.towpath.analysis.shared.Sources;
import org.towpath.analysis.waterway.Splitting;
import org.towpath.analysis.waterway.formulas.Envelope;
import org.towpath.analysis.waterway.formulas.Profile;
import org.towpath.analysis.waterway.formulas.Widening;
import org.towpath.model.Names;
import org.towpath.model.Numbers;
import org.towpath.model.geometry.Bounds;
import org.towpath.model.geometry.LockGeometry;
import org.towpath.model.geometry.Trapezoid;
import org.towpath.model.geometry.VesselParticulars;
import org.towpath.model.geometry.WaterwayGeometry;
import org.towpath.model.waterway.Bend;
import org.towpath.model.waterway.Bridge;
import org.towpath.model.waterway.Chamber;
import org.towpath.model.waterway.Landmark;
import org.towpath.model.waterway.LockSite;
import org.towpath.model.waterway.WaterStage;
import org.towpath.model.waterway.Waterway;

/** Checks bridges at high water, and bends and locks at low water. */
record LandmarkPassage(Waterway waterway, VesselParticulars vessel, Limits limits, ResultBuilder result) {
    void check(Landmark landmark) {
        result.section(Names.of(landmark));
        if (landmark instanceof Bridge bridge) {
            bridge(bridge);
        } else if (landmark instanceof Bend bend) {
            bend(bend);
        } else if (landmark instanceof LockSite site) {
            lock(site);
        }
    }

    private void bridge(Bridge bridge) {
        double air = (waterway.isPassesEmpty() ? vessel.loadedTo(0) : vessel).airDraught();
        check(
                "Headroom",
                bridge,
                step(bridge, "headroom needed", "H = T_a + c")
                        .with("T_a", air, "m")
                        .with("c", waterway.getBridgeMargin(), "m")
                        .source("UNECE, AGN agreement, Annex III")
                        .validFor("high water, the vessel " + (waterway.isPassesEmpty() ? "empty" : "as loaded"))
                        .gives(air + waterway.getBridgeMargin(), "m"),
                bridge.getClearance());
        check(
                "Opening",
                bridge,
                step(bridge, "opening needed", "B = B_s + 2 · c")
                        .with("B_s", vessel.beam(), "m")
                        .with("c", waterway.getSideMargin(), "m")
                        .gives(vessel.beam() + 2 * waterway.getSideMargin(), "m"),
                bridge.getSpanWidth());
        WaterwayGeometry.reachesAt(waterway, bridge.getKilometre()).stream()
                .flatMap(reach -> Envelope.of(reach.getWaterwayClass().getLiteral()).stream())
                .filter(envelope -> envelope.bridgeHeight() > bridge.getClearance())
                .forEach(envelope -> result.warning(
                        bridge,
                        "It is lower than the " + Numbers.display(envelope.bridgeHeight(), "m") + " of class "
                                + envelope.waterwayClass() + "."));
    }

    private void bend(Bend bend) {
        double length = vessel.length();
        double radius = bend.getRadius();
        if (radius <= length / 2) {
            check(
                    "Radius",
                    bend,
                    step(bend, "least radius", "R = L / 2")
                            .with("L", length, "m")
                            .source(Sources.BOOK)
                            .gives(length / 2, "m"),
                    radius);
            result.error(
                    bend,
                    "Its radius is no more than half the vessel's length, so no widening lets the vessel through.");
            return;
        }
        double coefficient = waterway.getLaneFactor() >= Profile.BOOK_KEEL_WIDTH
                ? Profile.NARROW.widening()
                : Profile.SINGLE_LANE.widening();
        Step needed = step(bend, "width needed", "B = f · B_s + max(C · L² / R, 2 · (R − √(R² − L² / 4)))")
                .with("f", waterway.getLaneFactor())
                .with("B_s", vessel.beam(), "m")
                .with("C", coefficient)
                .with("L", length, "m")
                .with("R", radius, "m")
                .source(Sources.DUTCH + "; " + Sources.BOOK)
                .validFor("still water; C is 0.35 for one lane and 0.60 for two, taken from 2.6 beams up")
                .gives(
                        waterway.getLaneFactor() * vessel.beam()
                                + Math.max(
                                        Widening.empirical(coefficient, length, radius),
                                        Widening.geometric(length, radius)),
                        "m");
        List<Trapezoid> sections = WaterwayGeometry.reachesAt(waterway, bend.getKilometre()).stream()
                .map(reach -> WaterwayGeometry.section(reach, WaterStage.LOW))
                .toList();
        sections.forEach(section ->
                limits.allowDraught(bend, Limits.draughtForWidth(section, needed.outcome() - bend.getWidening())));
        sections.stream()
                .mapToDouble(section -> section.keelWidth(vessel.draught()))
                .min()
                .ifPresent(width -> check("Width in the bend", bend, needed, width + bend.getWidening()));
        if (radius < Profile.NARROW.radius() * length) {
            result.warning(bend, "Its radius is less than the four vessel lengths of the Dutch narrow profile.");
        }
    }

    private void lock(LockSite site) {
        Splitting splitting = new Splitting(vessel);
        Chamber chamber = splitting.bestChamber(site.getLock(), waterway.getKeelMargin());
        int parts = splitting.partsIn(chamber);
        Bounds size = parts == 1 ? new Bounds(0, 0, vessel.length(), vessel.beam()) : splitting.smallestPart();
        String what = parts == 1 || vessel.units().size() < 3 ? "the vessel" : "the pusher with one barge";
        check(
                "Chamber length",
                site,
                step(site, "length of " + what, "L = L_s")
                        .with("L_s", size.width(), "m")
                        .gives(size.width(), "m"),
                chamber.getLength());
        check(
                "Chamber width",
                site,
                step(site, "beam of " + what, "B = B_s")
                        .with("B_s", size.height(), "m")
                        .gives(size.height(), "m"),
                chamber.getWidth());
        check(
                "Depth on the sill",
                site,
                step(site, "depth needed", "H = T + c")
                        .with("T", vessel.draught(), "m")
                        .with("c", waterway.getKeelMargin(), "m")
                        .gives(vessel.draught() + waterway.getKeelMargin(), "m"),
                LockGeometry.navigableDepth(chamber));
        limits.allowDraught(site, Math.max(0, LockGeometry.navigableDepth(chamber) - waterway.getKeelMargin()));
        if (parts > 1 && parts < Integer.MAX_VALUE) {
            limits.split(site, site.getKilometre(), parts, "the chamber");
            result.warning(site, "The convoy must be split into " + parts + " parts here.");
        }
    }

    private StepBuilder step(Landmark landmark, String label, String formula) {
        return result.step(Names.of(landmark) + ": " + label, formula).source(Sources.OWN);
    }

    private void check(String name, Landmark landmark, Step demand, double capacity) {
        limits.check(name, landmark, landmark.getKilometre(), demand, capacity);
    }
}
