package org.towpath.analysis.waterway.route;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.towpath.analysis.Check;
import org.towpath.analysis.ElementRef;
import org.towpath.analysis.ResultBuilder;
import org.towpath.analysis.Step;
import org.towpath.analysis.TableBuilder;
import org.towpath.model.Numbers;
import org.towpath.model.core.Element;
import org.towpath.model.geometry.Trapezoid;
import org.towpath.model.geometry.VesselParticulars;

/** Collects what limits a passage: the tightest check, the least draught and the places where a convoy is split. */
final class Limits {
    private final ResultBuilder result;
    private final List<Object[]> splits = new ArrayList<>();
    private Check tightest;
    private double tightestKilometre;
    private Element shallowest;
    private double draught = Double.POSITIVE_INFINITY;

    Limits(ResultBuilder result) {
        this.result = result;
    }

    void check(String name, Element element, double kilometre, Step demand, double capacity) {
        result.check(name, element, demand, capacity);
        Check check =
                new Check(name, ElementRef.of(element), demand.outcome(), capacity, demand.unit(), Optional.empty());
        if (tightest == null || check.severity() > tightest.severity()) {
            tightest = check;
            tightestKilometre = kilometre;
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

    void split(Element element, double kilometre, int parts, String cause) {
        splits.add(new Object[] {element, kilometre, parts, cause});
    }

    void conclude(VesselParticulars vessel) {
        if (!splits.isEmpty()) {
            TableBuilder table = result.table("splits", "Where the convoy must be split")
                    .element("name", "Place")
                    .number("kilometre", "At", "km", 3)
                    .number("parts", "Parts", "", 0)
                    .text("cause", "Because of");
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
            load(vessel);
        }
    }

    private void load(VesselParticulars vessel) {
        result.value("greatestDraught", "Greatest draught at low water", draught, "m");
        if (draught < vessel.lightDraught()) {
            result.value("greatestLoad", "Greatest load at low water", 0, "t");
            result.warning(
                    shallowest,
                    "At low water the vessel does not pass here even with no cargo, when it draws "
                            + Numbers.display(vessel.lightDraught(), "m") + ".");
            return;
        }
        double load = vessel.cargoAt(draught);
        result.value("greatestLoad", "Greatest load at low water", load, "t");
        if (load < vessel.capacity()) {
            result.note(
                    shallowest,
                    "It limits the load to " + Numbers.display(load, "t") + " of the "
                            + Numbers.display(vessel.capacity(), "t") + " that the vessel can carry.");
        }
    }
}
