package org.towpath.waterway.lock;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.towpath.analysis.Analysis;
import org.towpath.analysis.NoSolutionException;
import org.towpath.analysis.Progress;
import org.towpath.analysis.ResultBuilder;
import org.towpath.analysis.Step;
import org.towpath.analysis.helpers.Sources;
import org.towpath.analysis.helpers.Water;
import org.towpath.model.Names;
import org.towpath.model.Numbers;
import org.towpath.model.geometry.VesselParticulars;
import org.towpath.model.waterway.Chamber;
import org.towpath.model.waterway.Culverts;
import org.towpath.model.waterway.Lock;
import org.towpath.waterway.Ships;
import org.towpath.waterway.formulas.BoxHull;
import org.towpath.waterway.formulas.ConvergedLevelling;
import org.towpath.waterway.formulas.FillingOpening;
import org.towpath.waterway.formulas.Levelling;
import org.towpath.waterway.formulas.LevellingRun;
import org.towpath.waterway.formulas.SteppedLevelling;
import org.towpath.waterway.keys.LockKeys;

/** Fills and empties a lock, and checks the force on the vessel in it. */
public final class LockFilling implements Analysis<Lock> {

    @Override
    public void analyse(Lock lock, ResultBuilder result, Progress progress) {
        VesselParticulars vessel = Ships.checked(lock.getDesignVessel(), result);
        BoxHull hull = Ships.hull(vessel);
        Chamber chamber = Locks.main(lock);
        if (!Locks.floats(chamber, hull)) {
            result.checkThat(
                    LockKeys.ROOM_IN_CHAMBER.named("Room for " + Names.of(lock.getDesignVessel())),
                    chamber,
                    false,
                    "it is larger than the chamber");
            throw new NoSolutionException(
                    Locks.tooLarge(lock.getDesignVessel()) + " the chamber, so it has no hawser force there.");
        }
        Levelling filling = Locks.levelling(lock, chamber, true, hull.midshipArea());
        LevellingRun run = ConvergedLevelling.run(filling);
        result.value(LockKeys.FILLING_TIME, "Filling time, to within 1 mm", run.duration(), "s");
        discharge(filling, run, result);
        Hawsers hawsers = Hawsers.of(lock, vessel);
        LockForces forces = new LockForces(lock, result);
        forces.byBook(filling, run, hawsers);
        forces.criterion(filling, run);
        List<LevellingRun> runs = new ArrayList<>(List.of(run));
        FillingCharts charts = new FillingCharts(result, hawsers);
        charts.add("Filling", filling, run);
        charts.limit(run, lock.getForceLimit());
        result.attempt(lock, () -> {
            Levelling emptying = Locks.levelling(lock, chamber, false, hull.midshipArea());
            LevellingRun down = ConvergedLevelling.run(emptying);
            result.section("Emptying");
            result.value("emptyingTime", "Emptying time, to within 1 mm", down.duration(), "s");
            result.value(
                    "peakEmptyingDischarge",
                    "Peak discharge, emptying",
                    down.highest(Levelling.Moment::discharge).discharge(),
                    "m³/s");
            forces.criterion(emptying, down);
            charts.add("Emptying", emptying, down);
            runs.add(down);
        });
        new OtherHawsers(lock, result).check(forces.ropes(filling, runs));
        if (lock.getCoarseStep() != null) {
            byHand(lock, filling, run, charts, result);
        }
        if (lock.getFilling() instanceof Culverts culverts) {
            Losses.describe(culverts, result);
            Losses.checkHeight(lock, culverts, result);
        } else {
            result.note(
                    lock.getFilling(),
                    "Emptying is taken through an equal gap under the lower gate, always submerged. The textbook treats filling only.");
        }

        result.note(
                lock,
                "The water is taken as level and without inertia, which can shorten filling by up to 12 %. The force across the chamber is not worked out; it should stay under half that along it.");
    }

    private static void discharge(Levelling filling, LevellingRun run, ResultBuilder result) {
        result.section("Filling");
        FillingOpening opening = filling.opening();
        Levelling.Moment peak = run.highest(Levelling.Moment::discharge);
        double coefficient = opening.coefficient(peak.time() / filling.valveTime());
        Step discharge = result.step(
                        "Peak discharge, at " + Numbers.display(peak.time(), "s"), "Q = C · A · √(2 · g · Δh)")
                .with("C", coefficient)
                .with("A", opening.area(), "m²")
                .with("g", Water.GRAVITY, "m/s²")
                .with("Δh", Math.pow(peak.discharge() / (coefficient * opening.area()), 2) / (2 * Water.GRAVITY), "m")
                .source(Sources.BOOK)
                .validFor("C on the full area A, at that moment's opening; Δh is the head on the opening")
                .gives(peak.discharge(), "m³/s");
        result.value(LockKeys.PEAK_DISCHARGE, "Peak discharge", discharge);
        result.value(
                "fastestRise",
                result.step("Fastest rise", "u = 60 · Q / (B · L)")
                        .with("Q", discharge)
                        .with("B", filling.width(), "m")
                        .with("L", filling.length(), "m")
                        .source(Sources.BOOK)
                        .gives(60 * peak.discharge() / filling.surface(), "m/min"));
        result.value(
                "peakValveSpeed",
                "Highest speed under the valve",
                run.moments().stream()
                        .filter(moment -> moment.time() > 0)
                        .mapToDouble(filling::valveSpeed)
                        .max()
                        .orElse(0),
                "m/s");
        if (Double.isInfinite(opening.sillDepth()) && run.duration() > filling.valveTime()) {
            double full = opening.coefficient(1);
            result.step(
                            "Filling time in closed form, as a check",
                            "t = t_z · (1 − C_m / C_Q) + 2 · B · L · (√H_p − √0.001) / (C_Q · A · √(2 · g))")
                    .with("t_z", filling.valveTime(), "s")
                    .with("C_m", opening.meanCoefficient())
                    .with("C_Q", full)
                    .with("B", filling.width(), "m")
                    .with("L", filling.length(), "m")
                    .with("H_p", filling.lift(), "m")
                    .with("A", opening.area(), "m²")
                    .with("g", Water.GRAVITY, "m/s²")
                    .source(Sources.OWN)
                    .validFor(
                            "a submerged outlet, fully open before the end; C_m is the mean coefficient while it opens")
                    .gives(
                            filling.valveTime() * (1 - opening.meanCoefficient() / full)
                                    + 2
                                            * filling.surface()
                                            * (Math.sqrt(filling.lift()) - Math.sqrt(Levelling.END_GAP))
                                            / (full * opening.area() * Math.sqrt(2 * Water.GRAVITY)),
                            "s");
        }
    }

    private static void byHand(
            Lock lock, Levelling filling, LevellingRun converged, FillingCharts charts, ResultBuilder result) {
        Optional<LevellingRun> stepped = SteppedLevelling.run(filling, lock.getCoarseStep())
                .filter(run -> run.moments().size() > 2);
        if (stepped.isEmpty()) {
            result.warning(
                    lock,
                    "The hand calculation is left out: at this coarse step it takes one step, or more than 50,000.");
            return;
        }
        LevellingRun run = stepped.get();
        result.value("bookFillingTime", "Filling time, coarse step", run.duration(), "s");
        result.value(
                "bookPeakDischarge",
                "Peak discharge, coarse step",
                run.highest(Levelling.Moment::discharge).discharge(),
                "m³/s");
        result.value(
                "bookPeakHawserForce",
                "Peak force on the cargo, coarse step" + LockForces.NOT_FOR_ROPES,
                Math.abs(charts.hawsers().onConvoy(run.worstForce())),
                "kN");
        charts.addCoarse(filling, run);
        double coarse = run.worstForce().perMille();
        double exact = converged.worstForce().perMille();
        if (coarse < 0.99 * exact) {
            result.warning(
                    lock,
                    "The coarse step misses the peak force by " + Numbers.fixed(100 * (1 - coarse / exact), 0) + " %"
                            + (coarse <= lock.getForceLimit() && exact > lock.getForceLimit()
                                    ? " and would pass this lock"
                                    : "")
                            + ". The converged run decides.");
        }
    }
}
