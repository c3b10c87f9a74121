package org.towpath.waterway.route;

import java.util.Comparator;
import java.util.Objects;
import org.towpath.analysis.ResultBuilder;
import org.towpath.analysis.Step;
import org.towpath.analysis.StepBuilder;
import org.towpath.analysis.helpers.Sources;
import org.towpath.model.Names;
import org.towpath.model.core.Element;
import org.towpath.model.fleet.Convoy;
import org.towpath.model.geometry.LockGeometry;
import org.towpath.model.geometry.Trapezoid;
import org.towpath.model.geometry.VesselParticulars;
import org.towpath.model.geometry.WaterwayGeometry;
import org.towpath.model.waterway.Bend;
import org.towpath.model.waterway.Bridge;
import org.towpath.model.waterway.Canal;
import org.towpath.model.waterway.Chamber;
import org.towpath.model.waterway.LockSite;
import org.towpath.model.waterway.Reach;
import org.towpath.model.waterway.WaterStage;
import org.towpath.model.waterway.Waterway;
import org.towpath.waterway.Lanes;
import org.towpath.waterway.Ships;
import org.towpath.waterway.formulas.BoxHull;
import org.towpath.waterway.formulas.DutchProfile;
import org.towpath.waterway.formulas.Widening;
import org.towpath.waterway.keys.FairwayKeys;
import org.towpath.waterway.keys.LockKeys;
import org.towpath.waterway.keys.RouteKeys;
import org.towpath.waterway.lock.LockFit;

/**
 * The checks of width, bends, bridges and locks that a passage and each way of a voyage share.
 *
 * @param vessel with the load that it has
 * @param stage the level for widths
 * @param result takes the working and the findings; {@code limits} takes the checks
 */
record Fairway(
        Waterway waterway,
        VesselParticulars vessel,
        BoxHull hull,
        WaterStage stage,
        Bottlenecks limits,
        ResultBuilder result) {
    Fairway(Waterway waterway, VesselParticulars vessel, WaterStage stage, Bottlenecks limits, ResultBuilder result) {
        this(waterway, vessel, Ships.hull(vessel), stage, limits, result);
    }
    /** Returns the width needed at keel level, m. */
    double lane(Reach reach) {
        Trapezoid section = WaterwayGeometry.section(reach, stage);
        Step lane = lanes(reach).width(Names.of(reach) + ": width needed at keel level", result);
        limits.check(
                FairwayKeys.KEEL_WIDTH.named("Width"),
                reach,
                WaterwayGeometry.low(reach),
                lane,
                hull.beam(),
                section.keelWidth(hull.draught()));
        Canal canal = reach.getCanal();
        if (canal != null && canal.getBendRadius() != null) {
            bend(
                    reach,
                    WaterwayGeometry.low(reach),
                    reach,
                    new Curve(canal.getBendRadius(), canal.getBendAngle(), canal.getBendWidening()));
        }
        return lane.outcome();
    }

    /** @param widening null if it is not given */
    private record Curve(double radius, double angle, Double widening) {}

    /** Where two reaches join, it is checked in both. */
    void bend(Bend bend) {
        Curve curve = new Curve(
                bend.getRadius(), Objects.requireNonNullElse(bend.getAngle(), Widening.FULL_ANGLE), bend.getWidening());
        WaterwayGeometry.reachesAt(waterway, bend.getKilometre()).stream()
                .sorted(Comparator.comparingDouble(WaterwayGeometry::low))
                .forEach(reach -> bend(bend, bend.getKilometre(), reach, curve));
    }

    /** @param air the vessel's air draught, m, in the {@code condition} that is put in words */
    void bridge(Bridge bridge, double air, String condition, WaterStage level) {
        if (waterway.getDesignVessel() instanceof Convoy convoy
                && convoy.getPusher() != null
                && convoy.getPusher().getHeight() == null) {
            result.notChecked(
                    "Headroom for the wheelhouse, since " + Names.of(convoy.getPusher()) + " has no height entered");
        }
        limits.check(
                RouteKeys.HEADROOM,
                bridge,
                bridge.getKilometre(),
                step(bridge, "headroom needed", "H = T_a + c")
                        .with("T_a", air, "m")
                        .with("c", waterway.getBridgeMargin(), "m")
                        .source("UNECE, AGN agreement, Annex III")
                        .validFor(level.getLiteral() + " water, the vessel " + condition
                                + ", a pusher at its light draught")
                        .gives(air + waterway.getBridgeMargin(), "m"),
                air,
                WaterwayGeometry.headroom(bridge, level));
        if (waterway.getLaneFactor() >= DutchProfile.BOOK_KEEL_WIDTH) {
            result.notChecked("Meeting under bridges, whose openings are checked for one vessel");
        }
        limits.require(
                RouteKeys.BRIDGE_OPENING,
                bridge,
                bridge.getKilometre(),
                step(bridge, "opening needed", "B = B_s + 2 · c")
                        .with("B_s", hull.beam(), "m")
                        .with("c", waterway.getSideMargin(), "m")
                        .gives(hull.beam() + 2 * waterway.getSideMargin(), "m"),
                hull.beam(),
                bridge.getSpanWidth());
    }

    LockFit lock(LockSite site) {
        LockFit fit = new LockFit(site.getLock(), waterway.getDesignVessel(), vessel, waterway.getKeelMargin());
        Chamber chamber = fit.chamber();
        LockFit.Needs needs = fit.needs(Names.of(site), result);
        double at = site.getKilometre();
        limits.check(LockKeys.CHAMBER_LENGTH, site, at, needs.length(), 0, chamber.getLength());
        limits.check(LockKeys.CHAMBER_WIDTH, site, at, needs.width(), 0, chamber.getWidth());
        limits.check(
                LockKeys.SILL_DEPTH, site, at, needs.depth(), hull.draught(), LockGeometry.navigableDepth(chamber));
        limits.allowDraught(site, fit.greatestDraught());
        fit.qualifyIfSplit(result);
        return fit;
    }

    private void bend(Element place, double kilometre, Reach reach, Curve curve) {
        Lanes lanes = lanes(reach);
        double length = hull.length();
        double least = lanes.count() > 1 ? DutchProfile.NARROW.radius() : 0.5;
        if (lanes.count() > 1 || !lanes.canRound(curve.radius())) {
            Step radius = step(place, "least radius", "R = f · L")
                    .with("f", least)
                    .with("L", length, "m")
                    .source(lanes.count() > 1 ? Sources.DUTCH : Sources.BOOK)
                    .validFor("f is 4 for two lanes; under 0.5, no widening lets a vessel through")
                    .gives(least * length, "m");
            limits.require(
                    FairwayKeys.BEND_RADIUS.named("Radius"), place, kilometre, radius, length / 2, curve.radius());
        }
        if (!lanes.canRound(curve.radius())) {
            return;
        }
        lanes.doubtIfSharp(place, curve.radius(), result);
        if (curve.widening() == null) {
            result.notChecked(
                    "The width in the bend of " + Names.of(reach) + ", since its canal section gives no widening");
            return;
        }
        Step straight = lanes.width(Names.of(place) + ": width needed if straight", result);
        Step widening = lanes.widening(Names.of(place) + ": widening", place, curve.radius(), curve.angle(), result);
        Step needed = step(place, "width needed", "B = B_k + ΔB")
                .with("B_k", straight)
                .with("ΔB", widening)
                .source(Sources.DUTCH)
                .gives(straight.outcome() + widening.outcome(), "m");
        Trapezoid section = WaterwayGeometry.section(reach, stage);
        limits.check(
                FairwayKeys.BEND_WIDTH,
                place,
                kilometre,
                needed,
                0,
                section.keelWidth(hull.draught()) + curve.widening());
        limits.allowDraught(place, Bottlenecks.draughtForWidth(section, needed.outcome() - curve.widening()));
    }

    /** Two from the textbook's least width for two-way traffic up. */
    private Lanes lanes(Reach reach) {
        double beams = waterway.getLaneFactor();
        return new Lanes(beams >= DutchProfile.BOOK_KEEL_WIDTH ? 2 : 1, beams, hull, reach.getCurrent());
    }

    private StepBuilder step(Element place, String label, String formula) {
        return result.step(Names.of(place) + ": " + label, formula).source(Sources.OWN);
    }
}
