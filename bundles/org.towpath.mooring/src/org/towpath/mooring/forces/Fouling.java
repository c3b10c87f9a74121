package org.towpath.mooring.forces;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import org.towpath.model.Names;
import org.towpath.model.geometry.MooringGeometry;
import org.towpath.model.geometry.Segment;
import org.towpath.model.mooring.MooringLayout;
import org.towpath.model.mooring.MooringLine;
import org.towpath.mooring.formulas.bodies.Gaps;
import org.towpath.mooring.keys.FitKeys;

/** How near one body's lines come to the bottoms of another's hulls. A line is taken as straight, which is as high as a sinking line can come. */
record Fouling(MooringLayout layout, List<SolvedCase> outcomes) {
    List<Clearance> of(MovingBody holder, MovingBody passer) {
        List<Clearance> found = new ArrayList<>();
        double closing = holder.reach + passer.reach;
        for (Moored.RiggedLine leg : holder.legs) {
            for (MooredHull hull : passer.hulls) {
                if (leg.line() instanceof MooringLine line && mayTouch(line, leg, hull, closing)) {
                    nearest(
                                    line,
                                    hull,
                                    outcome -> outcome.loadCase().broken() == line
                                            ? OptionalDouble.empty()
                                            : Gaps.entry(
                                                    new Segment(
                                                            leg.hull()
                                                                    .moved(
                                                                            leg.plan()
                                                                                    .start(),
                                                                            holder.pose(outcome)),
                                                            leg.plan().end()),
                                                    hull.in(passer.pose(outcome)),
                                                    hull.length(),
                                                    hull.width()))
                            .ifPresent(found::add);
                }
            }
        }
        return found;
    }

    /** Whether a line could come within the margin of a hull's bottom, if the two closed by the most that they move. */
    private boolean mayTouch(MooringLine line, Moored.RiggedLine leg, MooredHull hull, double closing) {
        double rise = MooringGeometry.rise(line) + MooringGeometry.lowestLevel(layout);
        OptionalDouble nearest =
                Gaps.entry(leg.plan(), hull.frame(), hull.length() + 2 * closing, hull.width() + 2 * closing);
        return nearest.isPresent()
                && (rise <= 0 || nearest.getAsDouble() * rise - line.getHeight() <= hull.draught() + Clearances.MARGIN);
    }

    private Optional<Clearance> nearest(MooringLine line, MooredHull hull, Function<SolvedCase, OptionalDouble> entry) {
        ToDoubleFunction<SolvedCase> depth = outcome -> {
            OptionalDouble share = entry.apply(outcome);
            return share.isEmpty()
                    ? Double.POSITIVE_INFINITY
                    : share.getAsDouble()
                                    * (MooringGeometry.rise(line)
                                            + outcome.loadCase().level())
                            - line.getHeight();
        };
        SolvedCase highest = Clearance.least(outcomes, depth);
        return Optional.of(depth.applyAsDouble(highest))
                .filter(Double::isFinite)
                .map(least -> new Clearance(
                        FitKeys.LINE_UNDER_HULL.named("Depth under " + Names.of(hull.element())),
                        line,
                        "Draught of " + Names.of(hull.element()) + " over " + Names.of(line),
                        hull.draught(),
                        Math.max(0, least),
                        highest.loadCase(),
                        true));
    }
}
