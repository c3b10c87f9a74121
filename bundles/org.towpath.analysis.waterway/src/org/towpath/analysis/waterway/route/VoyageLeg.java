package org.towpath.analysis.waterway.route;

import java.util.Objects;
import java.util.function.DoubleUnaryOperator;
import org.hipparchus.analysis.solvers.BrentSolver;
import org.towpath.analysis.NoSolutionException;
import org.towpath.analysis.convoy.formulas.Predictor;
import org.towpath.analysis.convoy.prediction.Powering;
import org.towpath.analysis.shared.Water;
import org.towpath.analysis.waterway.Ships;
import org.towpath.analysis.waterway.formulas.Hull;
import org.towpath.analysis.waterway.formulas.Schijf;
import org.towpath.analysis.waterway.formulas.SpeedPlan;
import org.towpath.model.Numbers;
import org.towpath.model.geometry.Trapezoid;
import org.towpath.model.geometry.WaterwayGeometry;
import org.towpath.model.waterway.Reach;
import org.towpath.model.waterway.Voyage;
import org.towpath.model.waterway.Waterway;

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
    /** Assumed: below this a vessel does not answer its helm. */
    static final double STEERAGE = 4;
    /** Below this over the ground, a vessel counts as standing still. */
    private static final double LEAST_HEADWAY = 0.1;

    private static final double DEEP_WATER = 1000;

    /** A vessel with one load, going one way. */
    record Sailor(Voyage voyage, Hull hull, Powering powering, boolean upstream) {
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
            DoubleUnaryOperator power = power(schijf);
            Cap cap = new Cap(schijf.usualSpeed() * Water.KMH, "limit speed")
                    .atMost(
                            Water.WORKING_FROUDE * Water.KMH * Math.sqrt(Water.GRAVITY * section.depth()),
                            "shallow water")
                    .atMost(
                            Objects.requireNonNullElse(voyage.getCruisingSpeed(), Double.POSITIVE_INFINITY),
                            "cruising speed")
                    .atMost(
                            reach.getSpeedLimit() == null
                                    ? Double.POSITIVE_INFINITY
                                    : Math.max(STEERAGE, reach.getSpeedLimit() + current),
                            "speed limit")
                    .keeping(power, powering.ratedPower() * voyage.getPowerRatio() / 100, "power")
                    .keeping(speed -> schijf.sinkage(speed / Water.KMH), spare, "keel clearance");
            if (cap.speed() - Math.max(0, current) < LEAST_HEADWAY) {
                throw new NoSolutionException((current > 0
                                ? "The current of " + Numbers.display(current, "km/h")
                                        + " is as fast as the vessel or faster"
                                : "The vessel makes no headway")
                        + ": it is held to " + Numbers.significant(cap.speed(), 3) + " km/h here by its " + cap.cause()
                        + ".");
            }
            return new VoyageLeg(reach, length, section.depth(), current, cap.speed(), cap.cause(), power);
        }

        /** The predictor knows shallow water but no banks. Between banks the hull meets the return current too; the larger effect counts. */
        private DoubleUnaryOperator power(Schijf schijf) {
            Predictor shallow = powering.predictor(schijf.section().depth());
            Predictor deep = powering.predictor(DEEP_WATER);
            return speed -> {
                double back = Schijf.returnCurrent(
                        speed / Water.KMH, schijf.drawdown(speed / Water.KMH).orElseThrow());
                return speed > 0 ? Math.max(shallow.power(speed), deep.power(speed + back * Water.KMH)) : 0;
            };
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
                length, current, Math.min(speed, Math.max(STEERAGE, current + LEAST_HEADWAY)), speed, power);
    }
}
