package org.towpath.mooring.forces;

import java.util.Comparator;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.towpath.model.Names;
import org.towpath.model.core.Site;
import org.towpath.model.geometry.Frame;
import org.towpath.model.geometry.MooringGeometry;
import org.towpath.model.geometry.Point;
import org.towpath.model.mooring.Berth;
import org.towpath.model.mooring.BerthRow;
import org.towpath.model.mooring.FloatingStructure;
import org.towpath.mooring.keys.FitKeys;
import org.towpath.mooring.loads.Boats;

/**
 * How far a pier moves towards the boats that their bow moorings keep in place. Our own rule: intact, and between the
 * site's low and high water, it may use up the stern gap and no more.
 */
final class SternGaps {
    private SternGaps() {}

    /** One for each row that has such boats. */
    static List<Clearance> of(FloatingStructure structure, MovingBody pier, List<SolvedCase> outcomes) {
        Site site = MooringGeometry.layout(structure).getSite();
        List<SolvedCase> inService = outcomes.stream()
                .filter(outcome -> !outcome.loadCase().isDamaged()
                        && outcome.loadCase().level() >= site.getLowWater()
                        && outcome.loadCase().level() <= site.getHighWater())
                .toList();
        return inService.isEmpty()
                ? List.of()
                : structure.getRows().stream()
                        .flatMap(row ->
                                row.getBerths().stream()
                                        .filter(Boats::isBowMoored)
                                        .flatMap(berth -> pier
                                                .hull(berth.getPontoon())
                                                .map(hull -> towards(row, berth, hull, inService))
                                                .stream())
                                        .max(Comparator.comparingDouble(Clearance::used))
                                        .stream())
                        .toList();
    }

    private static Clearance towards(BerthRow row, Berth berth, MooredHull hull, List<SolvedCase> outcomes) {
        Frame boat = MooringGeometry.frame(berth);
        Point ahead = boat.axis();
        Point edge = boat.toSite(-row.getSternGap(), 0);
        ToDoubleFunction<SolvedCase> closing =
                outcome -> hull.moved(edge, outcome.pose()).minus(edge).dot(ahead);
        SolvedCase furthest = Clearance.least(outcomes, outcome -> -closing.applyAsDouble(outcome));
        return new Clearance(
                FitKeys.STERN_GAP,
                row,
                "Movement of " + Names.of(hull.element()) + " towards the stern at " + Names.of(berth),
                Math.max(0, closing.applyAsDouble(furthest)),
                row.getSternGap(),
                furthest.loadCase(),
                false);
    }
}
