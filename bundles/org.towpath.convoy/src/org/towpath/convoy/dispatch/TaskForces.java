package org.towpath.convoy.dispatch;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.towpath.analysis.NoSolutionException;
import org.towpath.analysis.ResultBuilder;
import org.towpath.analysis.helpers.Water;
import org.towpath.convoy.formulas.Baseline;
import org.towpath.convoy.formulas.Body;
import org.towpath.convoy.formulas.Parabola;
import org.towpath.convoy.formulas.PointCurve;
import org.towpath.convoy.formulas.Predictor;
import org.towpath.convoy.formulas.TransportTasks;
import org.towpath.convoy.prediction.PredictionMethod;
import org.towpath.convoy.prediction.Units;
import org.towpath.model.Names;
import org.towpath.model.Numbers;
import org.towpath.model.fleet.Barge;
import org.towpath.model.fleet.BargeType;
import org.towpath.model.fleet.Convoy;
import org.towpath.model.fleet.FleetPusher;
import org.towpath.model.fleet.MotorShipType;
import org.towpath.model.fleet.PoweredType;
import org.towpath.model.fleet.PusherType;
import org.towpath.model.fleet.ResistancePoint;
import org.towpath.model.geometry.ConvoyGeometry;
import org.towpath.model.geometry.Notation;
import org.towpath.model.geometry.Point;
import org.towpath.model.geometry.VesselUnit;

/**
 * The forces of the transport tasks, in kN against km/h. Where a type has no curve, the baseline stands in, because
 * its forces are on the same scale as the published curves.
 */
final class TaskForces {
    /** How far beyond its points a curve is read without a warning. */
    private static final double MARGIN = 0.05;

    private final Convoy convoy;
    private final ResultBuilder result;
    private final List<Single> barges = new ArrayList<>();

    /** One barge, as if it went alone. */
    record Single(VesselUnit unit, boolean coupled, DoubleUnaryOperator resistance) {}

    TaskForces(Convoy convoy, ResultBuilder result) {
        this.convoy = convoy;
        this.result = result;
        List<List<VesselUnit>> rows = ConvoyGeometry.rows(convoy);
        List<Notation.Row> written = Notation.of(convoy).rows();
        for (int i = 0; i < rows.size(); i++) {
            boolean coupled =
                    written.get(i).coupled() || i > 0 && written.get(i - 1).coupled();
            rows.get(i).forEach(unit -> barges.add(new Single(unit, coupled, alone(unit))));
        }
    }

    List<Single> barges() {
        return barges;
    }

    /** The dispatcher's plain sum. */
    static double sum(List<Single> some, double speed) {
        return some.stream()
                .mapToDouble(barge -> barge.resistance().applyAsDouble(speed))
                .sum();
    }

    /** With the formation coefficients (Škiljaica 2018, eqs. 7.1 to 7.4). */
    DoubleUnaryOperator lashed(List<Single> some, PoweredType pusher) {
        Predictor own = own(pusher);
        if (convoy.getUnitCoefficient() != null) {
            return speed -> convoy.getUnitCoefficient() * (sum(some, speed) + own.resistance(speed));
        }
        double pair = Objects.requireNonNullElse(convoy.getPairCoefficient(), convoy.getFormationCoefficient());
        return speed -> convoy.getWakeCoefficient() * own.resistance(speed)
                + some.stream()
                        .mapToDouble(barge -> (barge.coupled() ? pair : convoy.getFormationCoefficient())
                                * barge.resistance().applyAsDouble(speed))
                        .sum();
    }

    /** The drawn convoy's own curve if it has one, else {@link #lashed}. */
    DoubleUnaryOperator whole(PoweredType pusher) {
        List<Point> points = convoy.getResistance().stream()
                .map(point -> new Point(point.getSpeed(), point.getResistance()))
                .toList();
        if (points.stream().map(Point::x).distinct().count() < 3) {
            if (!points.isEmpty()) {
                result.warning(
                        convoy, "The convoy's own resistance curve needs three different speeds, and is not used.");
            }
            return lashed(barges, pusher);
        }
        Parabola parabola = Parabola.fit(points);
        PointCurve range = new PointCurve(points);
        double lowest = Math.max(range.first().x(), Math.min(range.last().x(), parabola.vertex()));
        if (DoubleStream.of(range.first().x(), lowest, range.last().x()).anyMatch(speed -> parabola.at(speed) <= 0)) {
            throw new NoSolutionException(
                    "The parabola through the convoy's own resistances falls to zero. Check them.");
        }
        if (parabola.worstMiss(points) > Parabola.POOR_FIT) {
            result.warning(convoy, "A parabola fits the convoy's own resistances poorly. Check them.");
        }
        return speed -> {
            double nearest = Math.max(range.first().x(), Math.min(range.last().x(), speed));
            return parabola.at(nearest) * Math.pow(speed / nearest, 2);
        };
    }

    DoubleUnaryOperator thrust(PoweredType pusher) {
        double share = pusher.equals(convoy.getPusher())
                ? (double) Units.running(pusher, convoy.getEnginesRunning()) / pusher.getEngines()
                : 1;
        Optional<PoweredType> model =
                pushers().filter(other -> !other.getThrust().isEmpty()).findFirst();
        if (pusher.getThrust().isEmpty() && model.isPresent() && pusher instanceof PusherType) {
            result.note(
                    pusher,
                    Names.of(pusher) + " has no thrust curve, so that of " + Names.of(model.get())
                            + " is scaled by rated power.");
            return curve(
                    model.get(), share * pusher.getRatedPower() / model.get().getRatedPower());
        }
        if (pusher.getThrust().isEmpty()) {
            result.note(
                    pusher,
                    Names.of(pusher) + " has no thrust curve, so its thrust is taken as 0.68 · shaft power / speed.");
            double power = share * pusher.getRatedPower() * convoy.getPowerRatio() / 100;
            Predictor own = own(pusher);
            return speed -> Baseline.EFFICIENCY * power / (speed / Water.KMH)
                    - (pusher instanceof MotorShipType ? own.resistance(speed) : 0);
        }
        return curve(pusher, share);
    }

    /** The drawn pusher, then the others that are listed. */
    Stream<PoweredType> pushers() {
        return Stream.concat(
                        Stream.of(convoy.getPusher()),
                        convoy.getOtherPushers().stream().map(FleetPusher::getType))
                .distinct();
    }

    private DoubleUnaryOperator curve(PoweredType pusher, double share) {
        PointCurve curve = new PointCurve(pusher.getThrust().stream()
                .map(point -> new Point(point.getSpeed(), point.getThrust()))
                .toList());
        if (!curve.covers(convoy.getWantedSpeed(), MARGIN)) {
            result.warning(pusher, "The wanted speed lies outside the thrust curve of " + Names.of(pusher) + ".");
        }
        return speed -> share * TransportTasks.thrust(curve, speed);
    }

    private Predictor own(PoweredType pusher) {
        Units.requireSound(pusher);
        VesselUnit unit = VesselUnit.of(
                pusher, pusher, Point.ORIGIN, false, pusher.equals(convoy.getPusher()) ? convoy.getShipCargo() : null);
        return PredictionMethod.PHYSICAL.predictor(
                Body.of(Units.drive(pusher, unit, pusher.getEngines()), List.of()), convoy.getDepth());
    }

    private DoubleUnaryOperator alone(VesselUnit unit) {
        BargeType type = ((Barge) unit.element()).getType();

        if (type.getResistance().isEmpty()) {
            result.note(
                    type, Names.of(type) + " has no resistance curves, so the baseline for a single barge stands in.");
            return Baseline.of(1, 1, unit.draught(), convoy.getDepth(), 1)::resistance;
        }
        Map<Double, PointCurve> bySpeed = type.getResistance().stream()
                .collect(Collectors.groupingBy(
                        ResistancePoint::getSpeed,
                        TreeMap::new,
                        Collectors.collectingAndThen(
                                Collectors.mapping(
                                        point -> new Point(point.getDraught(), point.getResistance()),
                                        Collectors.toList()),
                                PointCurve::new)));
        if (bySpeed.values().stream().noneMatch(line -> line.covers(unit.draught(), MARGIN))) {
            result.warning(
                    unit.element(),
                    "The draught of " + Numbers.display(unit.draught(), "m") + " lies outside the resistance curves of "
                            + Names.of(type) + ".");
        }
        if (!new PointCurve(bySpeed.keySet().stream()
                        .map(speed -> new Point(speed, 0))
                        .toList())
                .covers(convoy.getWantedSpeed(), MARGIN)) {
            result.warning(
                    type,
                    "The wanted speed lies outside the resistance curves of " + Names.of(type)
                            + ", so resistance is scaled with its square.");
        }
        DoubleUnaryOperator curve = TransportTasks.resistance(bySpeed, unit.draught());
        if (bySpeed.keySet().stream().anyMatch(speed -> curve.applyAsDouble(speed) <= 0)) {
            throw new NoSolutionException("The curves of " + Names.of(type) + " give no resistance at a draught of "
                    + Numbers.display(unit.draught(), "m") + ".");
        }
        return speed -> (1 + convoy.getShallowAllowance() / 100) * curve.applyAsDouble(speed);
    }
}
