package org.towpath.convoy.prediction;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.towpath.analysis.NoSolutionException;
import org.towpath.convoy.formulas.Drive;
import org.towpath.convoy.formulas.Observation;
import org.towpath.convoy.formulas.TrialFormulas;
import org.towpath.model.BadInputException;
import org.towpath.model.Elements;
import org.towpath.model.Numbers;
import org.towpath.model.fleet.BargeType;
import org.towpath.model.fleet.EngineReading;
import org.towpath.model.fleet.Trial;
import org.towpath.model.fleet.TrialRun;
import org.towpath.model.geometry.Loading;
import org.towpath.model.geometry.Notation;
import org.towpath.model.geometry.VesselUnit;

/**
 * A trial run with its speed, power and load worked out, in km/h, kW, t and m.
 *
 * @param bargeDisplacement null if it is not known; so is the draught
 * @param rows empty if the layout or the barges are not known
 */
public record ReducedRun(
        TrialRun run,
        double speed,
        double power,
        double cargo,
        double capacity,
        Double bargeDisplacement,
        Double draught,
        VesselUnit pusher,
        Optional<List<List<VesselUnit>>> rows) {

    /** @throws NoSolutionException if something is missing or contradicts the rest */
    public static ReducedRun of(TrialRun run) {
        Trial trial = (Trial) run.eContainer();
        Units.requireSound(trial.getPusher());
        run.getBarges().forEach(lot -> Units.requireSound(lot.getType()));
        List<BargeType> types = run.getBarges().stream()
                .flatMap(lot -> Collections.nCopies(lot.getCount(), lot.getType()).stream())
                .toList();
        Optional<Notation> notation = notation(run, types.size());
        boolean known = !types.isEmpty()
                || notation.filter(formation -> formation.barges() == 0).isPresent();
        double own = Loading.of(trial.getPusher()).capacity();
        double listed = own + types.stream().mapToDouble(BargeType::getCapacity).sum();
        double capacity = Objects.requireNonNullElse(run.getCapacity(), known ? listed : 0);
        double cargo = Objects.requireNonNullElse(run.getCargo(), capacity);
        if (!known && run.getCargo() == null && run.getCapacity() == null) {
            throw new NoSolutionException("The run has neither barges nor a cargo.");
        }
        // The trial tables round a full load up by as much as 0.02 %.
        if ((known || capacity > 0) && cargo > 1.001 * capacity) {
            throw new NoSolutionException("The cargo of " + Numbers.display(cargo, "t") + " is above the capacity of "
                    + Numbers.display(capacity, "t") + ".");
        }
        double share = known && listed > 0 ? cargo / listed : 0;
        List<VesselUnit> barges = types.stream()
                .map(type -> Units.unplaced(type, false, share * type.getCapacity()))
                .toList();
        VesselUnit pusher = Units.unplaced(trial.getPusher(), false, share * own);
        Double draught = run.getDraught();
        Double displacement = run.getBargeDisplacement();
        if (known && draught == null) {
            draught = barges.stream().mapToDouble(VesselUnit::draught).average().orElse(pusher.draught());
        }
        if (known && displacement == null) {
            displacement = barges.stream().mapToDouble(VesselUnit::displacement).sum();
        }
        double deepest = Math.max(pusher.draught(), Objects.requireNonNullElse(draught, 0.0));
        if (run.getDepth() <= deepest) {
            throw new NoSolutionException("The depth of " + Numbers.display(run.getDepth(), "m")
                    + " is not above the draught of " + Numbers.display(deepest, "m") + ".");
        }
        return new ReducedRun(
                run,
                speed(run),
                power(run),
                cargo,
                capacity,
                displacement,
                draught,
                pusher,
                notation.filter(formation -> known).map(formation -> placed(formation, types, share)));
    }

    /** The runs of a trial that a predictor can be held against. The trial's own result says why others cannot. */
    public static List<Observation> observations(Trial trial) {
        return trial.getRuns().stream()
                .filter(run -> !run.isDoubtful())
                .flatMap(run -> tried(run).stream())
                .toList();
    }

    /** The shaft power of a reading in kW, if it has one or a twist. */
    public static OptionalDouble power(EngineReading reading) {
        if (reading.getPower() != null) {
            return OptionalDouble.of(reading.getPower());
        }
        Trial trial = Elements.ancestor(reading, Trial.class).orElseThrow();
        return reading.getTwist() == null
                ? OptionalDouble.empty()
                : OptionalDouble.of(TrialFormulas.shaftPower(
                        TrialFormulas.torque(
                                trial.getShearModulus(),
                                trial.getShaftDiameter(),
                                reading.getTwist(),
                                trial.getGaugeLength()),
                        reading.getEngineSpeed() / trial.getGearRatio()));
    }

    /** The mean shaft power of each engine that was read, by its number. */
    public static Map<Integer, Double> enginePowers(TrialRun run) {
        return run.getReadings().stream()
                .filter(reading -> power(reading).isPresent())
                .collect(Collectors.groupingBy(
                        EngineReading::getEngine,
                        TreeMap::new,
                        Collectors.averagingDouble(reading -> power(reading).orElseThrow())));
    }

    public Optional<Observation> observation() {
        Trial trial = (Trial) run.eContainer();
        Drive drive =
                Units.drive(trial.getPusher(), pusher, Units.running(trial.getPusher(), trial.getEnginesRunning()));
        return rows.map(placed -> Units.body(drive, placed))
                .filter(body -> speed > 0 && body.draught() < run.getDepth())
                .map(body -> new Observation(body, run.getDepth(), speed, power));
    }

    /** In t/kW of shaft power. */
    public double powerLoading() {
        return cargo / power;
    }

    /** In tkm/kWh of shaft work. */
    public double productivity() {
        return powerLoading() * speed;
    }

    private static Optional<Observation> tried(TrialRun run) {
        try {
            return of(run).observation();
        } catch (NoSolutionException e) {
            return Optional.empty();
        }
    }

    private static Optional<Notation> notation(TrialRun run, int listed) {
        if (run.getFormation().isBlank()) {
            return Optional.empty();
        }
        try {
            Notation notation = Notation.parse(run.getFormation());
            if (listed > 0 && listed != notation.barges()) {
                throw new NoSolutionException(
                        notation + " has " + notation.barges() + " barges, but the run lists " + listed + ".");
            }
            return Optional.of(notation);
        } catch (BadInputException e) {
            throw new NoSolutionException(e.getMessage() + ".", e);
        }
    }

    private static List<List<VesselUnit>> placed(Notation notation, List<BargeType> types, double share) {
        List<List<VesselUnit>> rows = notation.rows().stream()
                .<List<VesselUnit>>map(row -> new ArrayList<>())
                .toList();
        Iterator<BargeType> waiting = types.iterator();
        for (int file = 0; waiting.hasNext(); file++) {
            for (int i = 0; i < rows.size(); i++) {
                Notation.Row row = notation.rows().get(i);
                if (file < row.abreast()) {
                    BargeType type = waiting.next();
                    rows.get(i).add(Units.unplaced(type, row.coupled(), share * type.getCapacity()));
                }
            }
        }
        return rows;
    }

    private static double speed(TrialRun run) {
        if (run.getSpeed() != null) {
            return run.getSpeed();
        }
        if (run.getSpeedUpstream() == null || run.getSpeedDownstream() == null) {
            throw new NoSolutionException(
                    "The run needs its speed through the water, or its speeds both upstream and downstream.");
        }
        double speed = (run.getSpeedDownstream() + run.getSpeedUpstream()) / 2;
        if (speed < 0) {
            throw new NoSolutionException(
                    "The speeds upstream and downstream give a negative speed through the water.");
        }
        return speed;
    }

    private static double power(TrialRun run) {
        if (run.getShaftPower() != null) {
            return run.getShaftPower();
        }
        Trial trial = (Trial) run.eContainer();
        Map<Integer, Double> engines = enginePowers(run);
        int running = Units.running(trial.getPusher(), trial.getEnginesRunning());
        if (engines.size() != running) {
            throw new NoSolutionException("The run needs its shaft power, or a power or twist for each running engine: "
                    + running + " ran and " + engines.size() + " were read.");
        }
        return engines.values().stream().mapToDouble(Double::doubleValue).sum();
    }
}
