package org.towpath.convoy.dispatch;

import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.towpath.analysis.Analysis;
import org.towpath.analysis.Chart;
import org.towpath.analysis.NoSolutionException;
import org.towpath.analysis.Progress;
import org.towpath.analysis.ResultBuilder;
import org.towpath.analysis.Step;
import org.towpath.analysis.TableBuilder;
import org.towpath.analysis.helpers.Curves;
import org.towpath.convoy.edit.Formations;
import org.towpath.convoy.formulas.TransportTasks;
import org.towpath.convoy.keys.ConvoyKeys;
import org.towpath.convoy.prediction.Citations;
import org.towpath.convoy.prediction.OperatingPoint;
import org.towpath.convoy.prediction.Powering;
import org.towpath.convoy.prediction.Service;
import org.towpath.convoy.prediction.Units;
import org.towpath.model.Names;
import org.towpath.model.Numbers;
import org.towpath.model.fleet.Barge;
import org.towpath.model.fleet.Convoy;
import org.towpath.model.geometry.Point;
import org.towpath.model.geometry.VesselParticulars;
import org.towpath.model.geometry.VesselUnit;

/** The analysis {@code convoy.dispatch}: find the speed, the convoy and the pusher. */
public final class Dispatch implements Analysis<Convoy> {
    private static final String CHAPTER = "Škiljaica (2018), chapter 10";

    private static final String REDUCED = "N·s²/m²";

    /** The cube law is trusted within this share of the wanted speed. */
    private static final double NEAR = 0.15;

    @Override
    public boolean appliesTo(Convoy convoy) {
        return convoy.getWantedSpeed() != null;
    }

    @Override
    public void analyse(Convoy convoy, ResultBuilder result, Progress progress) {
        if (Formations.barges(convoy).isEmpty()) {
            throw new NoSolutionException(Names.of(convoy) + " has no barges.");
        }
        Service.of(convoy).check(convoy, result).ifPresent(sailing -> dispatch(convoy, sailing, result));
    }

    private static void dispatch(Convoy convoy, Service.Sailing sailing, ResultBuilder result) {
        Powering powering = sailing.powering();
        OperatingPoint predicted = sailing.loaded();
        powering.cautions(predicted).forEach(caution -> result.warning(convoy, caution));
        ConvoyVariants.checkPredictor(convoy, sailing, result);
        TaskForces forces = new TaskForces(convoy, result);
        DoubleUnaryOperator thrust = forces.thrust(convoy.getPusher());
        double wanted = convoy.getWantedSpeed();
        if (!(thrust.applyAsDouble(wanted) > 0 && Double.isFinite(TaskForces.sum(forces.barges(), wanted)))) {
            result.checkThat(
                    ConvoyKeys.DISPATCHER_SPEED,
                    convoy,
                    false,
                    "at that speed and this depth no thrust is left for the barges");
            return;
        }
        double expected = dispatcher(convoy, forces, thrust.applyAsDouble(wanted), result);
        result.attempt(convoy, () -> graphical(convoy, thrust, forces.whole(convoy.getPusher()), result));
        result.value(
                "predictedSpeed",
                "Speed by the convoy's predictor, at " + Numbers.display(predicted.power(), "kW"),
                predicted.speed(),
                "km/h");
        result.value("speedError", "Error band of that speed", powering.band().speed90(), "%");
        if (predicted.speed() >= wanted != expected >= wanted
                || 100 * Math.abs(expected / predicted.speed() - 1)
                        > powering.band().speed90()) {
            result.warning(
                    convoy,
                    "The methods disagree: the dispatcher's gives " + Numbers.display(expected, "km/h")
                            + " and the predictor " + Numbers.display(predicted.speed(), "km/h")
                            + ". The predictor rests on measured speeds and powers, so go by it.");
        }
        ConvoyChoices choices = new ConvoyChoices(convoy, forces, result);
        choices.largestConvoy(thrust.applyAsDouble(wanted));
        choices.smallestPusher();
        result.note(
                convoy,
                "The published forces were calculated, not measured, and are probably too high. Resistance and thrust curves must come from the same source.");
    }

    private static double dispatcher(Convoy convoy, TaskForces forces, double thrust, ResultBuilder result) {
        double wanted = convoy.getWantedSpeed();
        result.section("Dispatcher's method");
        TableBuilder table = result.table("barges", "Each barge alone at " + Numbers.display(wanted, "km/h"))
                .element("name", "Barge")
                .text("type", "Type")
                .number("cargo", "Cargo", "t", 0)
                .number("draught", "Draught", "m", 3)
                .number("resistance", "Resistance", "kN", 2)
                .number("reducedResistance", "Reduced resistance", REDUCED, 0);
        for (TaskForces.Single barge : forces.barges()) {
            double resistance = barge.resistance().applyAsDouble(wanted);
            VesselUnit unit = barge.unit();
            table.row(
                    unit.element(),
                    Names.of(((Barge) unit.element()).getType()),
                    unit.cargo(),
                    unit.draught(),
                    resistance,
                    TransportTasks.reduced(resistance, wanted));
        }
        double sum = TaskForces.sum(forces.barges(), wanted);
        Step resistance = result.step("Reduced resistance of all barges", "R̄ = 1000 · R / (v / 3.6)²")
                .with("R", sum, "kN")
                .with("v", wanted, "km/h")
                .source(Citations.equation("7.5"))
                .gives(TransportTasks.reduced(sum, wanted), REDUCED);
        Step reduced = result.step("Reduced thrust", "F̄ = 1000 · F / (v / 3.6)²")
                .with("F", thrust, "kN")
                .with("v", wanted, "km/h")
                .source(Citations.equation("10.1"))
                .gives(TransportTasks.reduced(thrust, wanted), REDUCED);
        Step speed = result.step("Speed by the dispatcher's method", "v_x = v · ∛(F̄ / R̄)")
                .with("v", wanted, "km/h")
                .with("F̄", reduced)
                .with("R̄", resistance)
                .source(CHAPTER + ", inferred from its worked case")
                .validFor("speeds near v")
                .gives(TransportTasks.expectedSpeed(wanted, thrust, sum), "km/h");
        result.value("dispatcherSpeed", speed);
        result.value("reducedResistance", resistance);
        result.value("reducedThrust", reduced);
        result.check(ConvoyKeys.DISPATCHER_SPEED, convoy, wanted, speed.outcome(), "km/h");
        if (Math.abs(speed.outcome() / wanted - 1) > NEAR) {
            result.warning(convoy, "The dispatcher's speed is far from the wanted one, where its cube law is rough.");
        }
        return speed.outcome();
    }

    private static void graphical(
            Convoy convoy, DoubleUnaryOperator thrust, DoubleUnaryOperator resistance, ResultBuilder result) {
        double wanted = convoy.getWantedSpeed();
        result.check(
                ConvoyKeys.GRAPHICAL_THRUST,
                convoy,
                resistance.applyAsDouble(wanted),
                thrust.applyAsDouble(wanted),
                "kN");
        double speed = TransportTasks.crossing(thrust, resistance)
                .orElseThrow(
                        () -> new NoSolutionException("The thrust and resistance curves do not cross below 60 km/h."));
        result.value("graphicalSpeed", "Speed by the graphical method", speed, "km/h");
        result.value(
                "graphicalProductivity",
                "Productivity at that speed, on rated power",
                VesselParticulars.of(convoy).cargo()
                        * speed
                        / Units.ratedPower(convoy.getPusher(), convoy.getEnginesRunning()),
                "tkm/kWh");
        result.chart(
                        "crossing",
                        "Graphical method",
                        new Chart.Axis("Speed through the water", "km/h"),
                        new Chart.Axis("Force", "kN"))
                .series("Resistance", Chart.Kind.LINE, Curves.sample(0.6 * speed, 1.3 * speed, resistance))
                .series("Thrust", Chart.Kind.LINE, Curves.sample(0.6 * speed, 1.3 * speed, thrust))
                .series("Crossing", Chart.Kind.POINTS, List.of(new Point(speed, thrust.applyAsDouble(speed))));
    }
}
