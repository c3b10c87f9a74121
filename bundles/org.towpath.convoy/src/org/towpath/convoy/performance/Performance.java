package org.towpath.convoy.performance;

import java.util.List;
import org.towpath.analysis.Analysis;
import org.towpath.analysis.Chart;
import org.towpath.analysis.Progress;
import org.towpath.analysis.ResultBuilder;
import org.towpath.analysis.helpers.Curves;
import org.towpath.convoy.formulas.Predictor;
import org.towpath.convoy.formulas.Shallows;
import org.towpath.convoy.prediction.OperatingPoint;
import org.towpath.convoy.prediction.Powering;
import org.towpath.convoy.prediction.Service;
import org.towpath.model.fleet.Convoy;
import org.towpath.model.fleet.MotorShipType;
import org.towpath.model.geometry.Point;
import org.towpath.model.geometry.VesselParticulars;

/** The analysis {@code convoy.performance}: what a drawn convoy carries, how fast, and at what cost. */
public final class Performance implements Analysis<Convoy> {
    @Override
    public void analyse(Convoy convoy, ResultBuilder result, Progress progress) {
        VesselParticulars vessel = VesselParticulars.of(convoy);
        if (!new FormationChecks(convoy, vessel, result).canSail()) {
            return;
        }
        if (convoy.getSizeLimit() == null) {
            result.notChecked("Length and beam, since no size limit is given");
        }
        if (convoy.getWantedSpeed() != null) {
            result.notChecked("The wanted speed, which is left to the transport tasks");
        }
        Service.of(convoy).check(convoy, result).ifPresent(sailing -> describe(convoy, vessel, sailing, result));
    }

    private static void describe(
            Convoy convoy, VesselParticulars vessel, Service.Sailing sailing, ResultBuilder result) {
        Powering powering = sailing.powering();
        OperatingPoint point = sailing.loaded();
        powering.cautions(point).forEach(caution -> result.warning(convoy, caution));
        if (convoy.getPusher() instanceof MotorShipType) {
            result.warning(
                    convoy,
                    "No trial was of a motor ship, so its drag is scaled from a pusher's. Against published curves its speed is up to 10 % too high in 7.5 m of water.");
        }
        new SpeedWorking(convoy, powering, point, result).add();
        forces(result, powering, point);
        Indicators indicators = new Indicators(convoy, vessel, powering, point, result);
        indicators.inStillWater();
        result.attempt(convoy, () -> new TripWorking(convoy, vessel, powering, point, result).add(sailing.empty()));
        indicators.otherPredictor();
    }

    private static void forces(ResultBuilder result, Powering powering, OperatingPoint point) {
        Predictor predictor = powering.predictor(point.depth());
        double from = 0.4 * point.speed();
        double to = Math.min(1.3 * point.speed(), Shallows.criticalSpeed(point.depth()));
        result.chart(
                        "forces",
                        "Resistance and thrust",
                        new Chart.Axis("Speed through the water", "km/h"),
                        new Chart.Axis("Force", "kN"))
                .series("Resistance", Chart.Kind.LINE, Curves.sample(from, to, predictor::resistance))
                .series(
                        "Thrust",
                        Chart.Kind.LINE,
                        Curves.sample(from, to, speed -> predictor.thrust(speed, point.power())))
                .series("Steady speed", Chart.Kind.POINTS, List.of(new Point(point.speed(), point.resistance())));
    }
}
