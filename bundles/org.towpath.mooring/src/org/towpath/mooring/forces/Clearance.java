package org.towpath.mooring.forces;

import java.util.List;
import java.util.function.ToDoubleFunction;
import org.towpath.analysis.CheckKey;
import org.towpath.analysis.ResultBuilder;
import org.towpath.analysis.TableBuilder;
import org.towpath.model.Names;
import org.towpath.model.core.Element;
import org.towpath.model.core.Site;
import org.towpath.model.mooring.FloatingStructure;
import org.towpath.model.mooring.Gangway;

/**
 * The worst of one measure of room, in m.
 *
 * @param allowed null if there is no limit
 * @param isGap whether what is left is a gap between two things, not the rest of an allowance
 */
public record Clearance(
        CheckKey check, Element element, String what, double used, Double allowed, LoadCase loadCase, boolean isGap) {
    /** Of a national grid's coordinates, in m. */
    private static final double ROUNDING = 1e-8;

    public boolean fails() {
        return allowed != null && used > allowed + ROUNDING;
    }

    /** As a verdict on gear that is only proposed. It names its element, but must not colour it in the plan. */
    public Clearance proposedFor(FloatingStructure structure) {
        CheckKey named = check.named(check.name() + " (" + Names.of(element) + ", with the proposed gear)");
        return new Clearance(named, structure, what, used, allowed, loadCase, isGap);
    }

    /** Of two gaps between the same things, the lesser. */
    public Clearance tighter(Clearance other) {
        return other.isGap && other.allowed - other.used < allowed - used ? other : this;
    }

    public void checkIn(ResultBuilder result) {
        if (isGap) {
            result.checkGap(check, element, allowed - used, 0, "m");
        } else if (allowed != null) {
            result.check(check, element, used, allowed, "m");
        }
    }

    static void write(List<Clearance> clearances, Site site, ResultBuilder result) {
        if (clearances.isEmpty()) {
            return;
        }
        TableBuilder table = result.table("clearances", "Gangways and clearances")
                .text("name", "What")
                .number("used", "Worst", "m", 2)
                .number("allowed", "Room", "m", 2)
                .text("case", "Case")
                .proposal("show", "Plan");
        for (Clearance clearance : clearances) {
            table.row(
                    clearance.what,
                    clearance.used,
                    clearance.allowed,
                    clearance.loadCase.text(site),
                    clearance.loadCase.show(site));
            clearance.checkIn(result);
            if (clearance.allowed == null) {
                result.notChecked("The travel of gangways that have no allowed travel entered");
            }
        }
        clearances.stream()
                .filter(clearance -> clearance.element instanceof Gangway)
                .mapToDouble(Clearance::used)
                .max()
                .ifPresent(travel -> result.value("gangwayTravel", "Greatest gangway travel", travel, "m"));
    }

    /** The first of the cases in which a measure is least. */
    static SolvedCase least(List<SolvedCase> outcomes, ToDoubleFunction<SolvedCase> measure) {
        SolvedCase best = outcomes.get(0);
        double least = Double.POSITIVE_INFINITY;
        for (SolvedCase outcome : outcomes) {
            double value = measure.applyAsDouble(outcome);
            if (value < least) {
                least = value;
                best = outcome;
            }
        }
        return best;
    }
}
