package org.towpath.waterway.route;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.towpath.analysis.Check;
import org.towpath.analysis.CheckKey;
import org.towpath.analysis.ElementRef;
import org.towpath.analysis.ResultBuilder;
import org.towpath.analysis.Step;
import org.towpath.analysis.TableBuilder;
import org.towpath.model.Numbers;
import org.towpath.model.core.Element;
import org.towpath.model.geometry.Trapezoid;
import org.towpath.model.geometry.VesselParticulars;
import org.towpath.model.geometry.WaterwayGeometry;
import org.towpath.model.waterway.Bridge;
import org.towpath.model.waterway.WaterStage;
import org.towpath.model.waterway.Waterway;
import org.towpath.waterway.keys.RouteKeys;

/** Collects what limits a passage: the tightest check, the least draught and the places where a convoy is split. */
final class Bottlenecks {
    private static final double ROUNDING = 1e-9;

    private final ResultBuilder result;
    private final String when;

    private final List<Object[]> splits = new ArrayList<>();
    private Check tightest;
    private double tightestKilometre;
    private Element shallowest;
    private double draught = Double.POSITIVE_INFINITY;

    /** @param when ends the name of each check, if there are several cases */
    Bottlenecks(ResultBuilder result, String when) {
        this.result = result;
        this.when = when;
    }

    /**
     * Says whether it passes.
     *
     * @param bare the demand without its margins, which must not touch even if they are 0
     */
    boolean check(CheckKey key, Element element, double kilometre, Step demand, double bare, double capacity) {
        result.check(key.named(key.name() + when), element, demand, capacity);
        Check check =
                new Check(key, ElementRef.of(element), demand.outcome(), capacity, demand.unit(), Optional.empty());
        if (tightest == null || check.severity() > tightest.severity()) {
            tightest = check;
            tightestKilometre = kilometre;
        }
        if (check.passed() && bare > capacity - ROUNDING) {
            result.checkThat(key.named(key.name() + " to spare" + when), element, false, "there is none");
            return false;
        }
        return check.passed();
    }

    /** A check that no lighter load mends. */
    void require(CheckKey key, Element element, double kilometre, Step demand, double bare, double capacity) {
        if (!check(key, element, kilometre, demand, bare, capacity)) {
            allowDraught(element, 0);
        }
    }

    /** The greatest draught at which a section has some width at keel level; 0 if it has not even at the surface. */
    static double draughtForWidth(Trapezoid section, double width) {
        double lacking = width - section.bottomWidth();
        if (lacking <= 1e-9) {
            return section.depth();
        }
        return section.bankSlope() > 0 ? Math.max(0, section.depth() - lacking / (2 * section.bankSlope())) : 0;
    }

    void allowDraught(Element element, double metres) {
        if (metres < draught) {
            draught = metres;
            shallowest = element;
        }
    }

    /** @param parts none if no part is small enough */
    void split(Element element, double kilometre, Integer parts, String cause, boolean costed) {
        splits.add(new Object[] {element, kilometre, parts, cause, costed});
    }

    void conclude(Waterway waterway, VesselParticulars vessel) {
        if (!splits.isEmpty()) {
            TableBuilder table = result.table(RouteKeys.SPLITS, "Where the convoy is too large to pass whole")
                    .element(RouteKeys.PLACE, "Place")
                    .number("kilometre", "At", "km", 3)
                    .number(RouteKeys.PARTS, "Parts", "", 0)
                    .text("cause", "Because of")
                    .yesNo("costed", "In the voyage's time and cost");
            splits.forEach(table::row);
        }

        if (tightest != null) {
            result.table("bottleneck", "The bottleneck")
                    .element("name", "Place")
                    .number("kilometre", "At", "km", 3)
                    .text("check", "Check")
                    .number("demand", "Needed", "m", 2)
                    .number("capacity", "There", "m", 2)
                    .yesNo("passed", "Passes")
                    .row(
                            tightest.element(),
                            tightestKilometre,
                            tightest.name(),
                            tightest.demand(),
                            tightest.capacity(),
                            tightest.passed());
            result.value(
                    "bottleneckKilometre", "Bottleneck: " + tightest.element().name(), tightestKilometre, "km");
        }
        if (shallowest != null) {
            load(waterway, vessel);
        }
    }

    private void load(Waterway waterway, VesselParticulars vessel) {
        double height = vessel.loadedTo(draught).greatestAirDraught() + waterway.getBridgeMargin();
        waterway.getLandmarks().stream()
                .filter(landmark -> draught >= vessel.lightDraught()
                        && landmark instanceof Bridge bridge
                        && height > WaterwayGeometry.headroom(bridge, WaterStage.LOW) + ROUNDING)
                .findFirst()
                .ifPresent(bridge -> allowDraught(bridge, 0));
        result.value(RouteKeys.GREATEST_DRAUGHT, "Greatest draught at low water", draught, "m");
        if (draught < vessel.lightDraught()) {
            result.value(RouteKeys.GREATEST_LOAD, "Greatest load at low water", 0, "t");
            result.note(shallowest, "At low water the vessel does not pass here with any load.");
            return;
        }

        double load = vessel.cargoAt(draught);
        result.value(RouteKeys.GREATEST_LOAD, "Greatest load at low water", load, "t");
        if (load < vessel.capacity()) {
            result.note(
                    shallowest,
                    "It limits the load to " + Numbers.display(load, "t") + " of the "
                            + Numbers.display(vessel.capacity(), "t") + " that the vessel can carry.");
        }
    }
}
