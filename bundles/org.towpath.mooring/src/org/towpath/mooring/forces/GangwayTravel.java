package org.towpath.mooring.forces;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import org.towpath.model.Names;
import org.towpath.model.geometry.MooringGeometry;
import org.towpath.model.geometry.Point;
import org.towpath.model.mooring.Gangway;
import org.towpath.model.mooring.Landing;
import org.towpath.mooring.fit.GangwayFit;
import org.towpath.mooring.formulas.Ramp;
import org.towpath.mooring.keys.FitKeys;

/** How far a gangway's sliding end runs from where it is drawn, as the tide tilts it and the pontoons move. */
final class GangwayTravel {
    /** The share of its length beyond which no landing could follow it, where no limit is entered. Our own. */
    private static final double MOST_TRAVEL = 0.5;

    private GangwayTravel() {}

    static Clearance of(Gangway gangway, List<MovingBody> movers, List<SolvedCase> outcomes) {
        Function<SolvedCase, Point> start = track(gangway.getStart(), movers);
        Function<SolvedCase, Point> end = track(gangway.getEnd(), movers);
        Ramp ramp = GangwayFit.ramp(gangway);
        ToDoubleFunction<SolvedCase> travel =
                outcome -> Math.abs(start.apply(outcome).distanceTo(end.apply(outcome))
                        - ramp.length()
                        + ramp.shortening(outcome.loadCase().level()));
        SolvedCase furthest = Clearance.least(outcomes, outcome -> -travel.applyAsDouble(outcome));
        double run = travel.applyAsDouble(furthest);
        Double allowed = gangway.getAllowedTravel();
        if (allowed == null && run > MOST_TRAVEL * ramp.length()) {
            allowed = MOST_TRAVEL * ramp.length();
        }
        return new Clearance(
                FitKeys.GANGWAY_TRAVEL,
                gangway,
                "Travel of " + Names.of(gangway),
                run,
                allowed,
                furthest.loadCase(),
                false);
    }

    private static Function<SolvedCase, Point> track(Landing landing, List<MovingBody> movers) {
        Point drawn = MooringGeometry.position(landing);
        for (MovingBody mover : movers) {
            Optional<MooredHull> hull = mover.hull(landing.getPontoon());
            if (hull.isPresent()) {
                return outcome -> hull.get().moved(drawn, mover.pose(outcome));
            }
        }
        return outcome -> drawn;
    }
}
