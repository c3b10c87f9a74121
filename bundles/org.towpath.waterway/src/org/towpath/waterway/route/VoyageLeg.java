package org.towpath.waterway.route;

import java.util.Objects;
import java.util.function.DoubleUnaryOperator;
import org.hipparchus.analysis.solvers.BrentSolver;
import org.towpath.analysis.NoSolutionException;
import org.towpath.analysis.ResultBuilder;
import org.towpath.analysis.helpers.Water;
import org.towpath.convoy.prediction.Powering;
import org.towpath.convoy.prediction.Service;
import org.towpath.model.Names;
import org.towpath.model.Numbers;
import org.towpath.model.geometry.Trapezoid;
import org.towpath.model.geometry.WaterwayGeometry;
import org.towpath.model.waterway.Reach;
import org.towpath.model.waterway.Voyage;
import org.towpath.model.waterway.Waterway;
import org.towpath.waterway.Ships;
import org.towpath.waterway.formulas.BoxHull;
import org.towpath.waterway.formulas.Schijf;
import org.towpath.waterway.formulas.SpeedPlan;
import org.towpath.waterway.keys.RouteKeys;

/**
 * One reach, or the part of it between two ports, as a vessel sails it in one direction. Speeds are in km/h through the water.
 *
 * @param current against the vessel
 * @param power on the shafts at a speed, kW
 * @param limit what keeps it from sailing faster
 */
record VoyageLeg(
        Reach reach,
        double length,
        double depth,
        double current,
        double speed,
        String limit,
        DoubleUnaryOperator power) {
    /** Below this over the ground, a vessel counts as standing still. */
    private static final double STANDSTILL = 0.1;

    /** A vessel with one load, going one way. */
    record Sailor(Voyage voyage, BoxHull hull, Powering powering, boolean upstream, ResultBuilder result) {
        /** @throws NoSolutionException if the vessel is aground, or cannot stem the current */
        VoyageLeg sail(Reach reach, double length) {
            Trapezoid section = WaterwayGeometry.section(reach, voyage.getStage());
            double spare =
                    section.roomUnder(hull.beam(), hull.draught()) - ((Waterway) voyage.eContainer()).getKeelMargin();
            if (spare <= 1e-9) {
                throw new NoSolutionException("The vessel (" + Ships.size(hull) + ") is aground here at "
                        + voyage.getStage().getLiteral() + " water, or has no more than its keel margin at rest.");
            }
            Schijf schijf = new Schijf(section, hull);
            double current = upstream ? reach.getCurrent() : -reach.getCurrent();
            DoubleUnaryOperator power = Headway.power(powering, schijf);
            double cruising = Objects.requireNonNullElse(voyage.getCruisingSpeed(), Double.POSITIVE_INFINITY);
            Cap cap = new Cap(schijf.usualSpeed() * Water.KMH, "limit speed")
                    .atMost(Headway.shallowLimit(schijf), "shallow water")
                    .atMost(cruising, "cruising speed")
                    .atMost(
                            reach.getSpeedLimit() == null
                                    ? Double.POSITIVE_INFINITY
                                    : Math.max(Service.LEAST_SPEED, reach.getSpeedLimit() + current),
                            "speed limit")
                    .keeping(power, powering.ratedPower() * voyage.getPowerRatio() / 100, "power")
                    .keeping(speed -> schijf.sinkage(speed / Water.KMH), spare, "keel clearance");
            String when = OneWayTrip.when(upstream);
            result.check(
                    RouteKeys.HEADWAY.named("Headway" + when),
                    reach,
                    Headway.needed(Names.of(reach) + ": least speed" + when, cruising, current, result.aside()),
                    cap.speed());
            if (reach.getSpeedLimit() != null && cap.speed() - current > reach.getSpeedLimit() + 1e-9) {
                result.check(
                        RouteKeys.SPEED_LIMIT.named("Speed limit with steerage way" + when),
                        reach,
                        cap.speed() - current,
                        reach.getSpeedLimit(),
                        "km/h");
            }
            if (cap.speed() - Math.max(0, current) < STANDSTILL) {
                throw new NoSolutionException((current > 0
                                ? "The current of " + Numbers.display(current, "km/h")
                                        + " is as fast as the vessel or faster"
                                : "The vessel makes no headway")
                        + ": it is held to " + Numbers.significant(cap.speed(), 3) + " km/h here by its " + cap.cause()
                        + ".");
            }
            return new VoyageLeg(reach, length, section.depth(), current, cap.speed(), cap.cause(), power);
        }
    }

    private record Cap(double speed, String cause) {
        Cap atMost(double other, String otherCause) {
            return other < speed ? new Cap(other, otherCause) : this;
        }

        /** Slow enough that something which grows with speed, from 0 at rest, stays within a bound. */
        Cap keeping(DoubleUnaryOperator rising, double bound, String otherCause) {
            return rising.applyAsDouble(speed) <= bound
                    ? this
                    : new Cap(
                            new BrentSolver(1e-12, 1e-9, 0)
                                    .solve(1000, trial -> rising.applyAsDouble(trial) - bound, 0, speed),
                            otherCause);
        }
    }

    double hours(double atSpeed) {
        return length / (atSpeed - current);
    }

    /** On the shafts, kWh. */
    double work(double atSpeed) {
        return power.applyAsDouble(atSpeed) * hours(atSpeed);
    }

    SpeedPlan.Stretch stretch() {
        return new SpeedPlan.Stretch(
                length,
                current,
                Math.min(speed, Math.max(Service.LEAST_SPEED, current + Service.LEAST_HEADWAY)),
                speed,
                power);
    }
}
