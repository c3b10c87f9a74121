package org.towpath.convoy.prediction;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.towpath.analysis.NoSolutionException;
import org.towpath.analysis.helpers.Water;
import org.towpath.convoy.formulas.Body;
import org.towpath.convoy.formulas.Drive;
import org.towpath.convoy.formulas.ErrorBand;
import org.towpath.convoy.formulas.Predictor;
import org.towpath.convoy.formulas.Shallows;
import org.towpath.model.Names;
import org.towpath.model.Numbers;
import org.towpath.model.fleet.Convoy;
import org.towpath.model.fleet.DesignVessel;
import org.towpath.model.fleet.PoweredType;
import org.towpath.model.fleet.Vessel;
import org.towpath.model.geometry.VesselParticulars;
import org.towpath.model.geometry.VesselUnit;

/**
 * Speed, power and fuel of any design vessel in a wide waterway. Other domains use this class alone. Depths are in m,
 * speeds in km/h through the water and power in kW on the shafts. What has no answer throws
 * {@link NoSolutionException} with the cause.
 *
 * @param ratedPower of the running engines
 * @param servicePower what they give when nothing holds the vessel back
 * @param specificFuel in g/kWh
 */
public record Powering(
        Body body, PredictionMethod method, double ratedPower, double servicePower, double specificFuel) {
    /** The median of shaft over rated power in the Danube trials. */
    private static final double USUAL_POWER_RATIO = 0.86;

    /** The vessel as it is loaded. */
    public static Powering of(DesignVessel vessel) {
        return of(vessel, VesselParticulars.of(vessel));
    }

    /** @param loaded the vessel's particulars with another load, from {@link VesselParticulars#loadedTo} */
    public static Powering of(DesignVessel vessel, VesselParticulars loaded) {
        if (vessel instanceof Convoy convoy) {
            return ofConvoy(convoy, loaded.units());
        }
        Vessel plain = (Vessel) vessel;
        if (plain.getPower() <= 0) {
            throw new NoSolutionException(Names.of(vessel) + " has no power.");
        }
        return new Powering(
                Units.body(plain, loaded.units().get(0)),
                PredictionMethod.PHYSICAL,
                plain.getPower(),
                USUAL_POWER_RATIO * plain.getPower(),
                plain.getSpecificFuel());
    }

    public Predictor predictor(double depth) {
        return method.predictor(body, depth);
    }

    public OperatingPoint atPower(double depth, double power) {
        Predictor predictor = predictor(depth);
        return point(predictor, depth, predictor.speed(power), power);
    }

    /** The power may be more than the vessel has. */
    public OperatingPoint atSpeed(double depth, double speed) {
        Predictor predictor = predictor(depth);
        return point(predictor, depth, speed, predictor.power(speed));
    }

    /** The same vessel at another regime, given in per cent of the rated power. */
    public Powering at(double powerRatio) {
        return new Powering(body, method, ratedPower, ratedPower * powerRatio / 100, specificFuel);
    }

    /** At service power, or with less if that would take the depth Froude number above 0.7. */
    public OperatingPoint inService(double depth) {
        return easedTo(depth, Water.WORKING_FROUDE * Shallows.criticalSpeed(depth));
    }

    /** As {@link #inService}, and eased further if its squat would put it on the bed. */
    public OperatingPoint clearOfBed(double depth) {
        return easedTo(depth, greatestSpeed(depth));
    }

    /** The most that this depth allows, whatever the power. */
    public double greatestSpeed(double depth) {
        return Math.min(
                Water.WORKING_FROUDE * Shallows.criticalSpeed(depth), Shallows.groundingSpeed(depth - body.draught()));
    }

    public ErrorBand band() {
        return method.band();
    }

    /** Sentences for warnings, one for each way in which a point lies outside what the method was tested on. */
    public List<String> cautions(OperatingPoint point) {
        return TrialRanges.cautions(this, point);
    }

    private OperatingPoint easedTo(double depth, double limit) {
        Predictor predictor = predictor(depth);
        double speed = predictor.speed(servicePower);
        return speed > limit
                ? point(predictor, depth, limit, predictor.power(limit))
                : point(predictor, depth, speed, servicePower);
    }

    private OperatingPoint point(Predictor predictor, double depth, double speed, double power) {
        if (speed >= Shallows.criticalSpeed(depth)) {
            throw new NoSolutionException(
                    "The speed would reach the critical " + Numbers.display(Shallows.criticalSpeed(depth), "km/h")
                            + " of this depth, where the method does not hold. Use less power.");
        }
        return new OperatingPoint(depth, speed, power, predictor.resistance(speed), specificFuel * power / 1000);
    }

    private static Powering ofConvoy(Convoy convoy, List<VesselUnit> units) {
        PoweredType pusher = convoy.getPusher();
        if (pusher == null) {
            throw new NoSolutionException(Names.of(convoy) + " has no pusher.");
        }
        Units.requireSound(convoy);
        Map<Object, List<VesselUnit>> rows = units.stream()
                .skip(1)
                .collect(Collectors.groupingBy(
                        unit -> unit.element().eContainer(), LinkedHashMap::new, Collectors.toList()));
        Drive drive = Units.drive(pusher, units.get(0), Units.running(pusher, convoy.getEnginesRunning()));
        double rated = Units.ratedPower(pusher, convoy.getEnginesRunning());
        return new Powering(
                Units.body(drive, rows.values()),
                PredictionMethod.of(convoy.getPredictor(), pusher),
                rated,
                rated * convoy.getPowerRatio() / 100,
                pusher.getSpecificFuel());
    }
}
