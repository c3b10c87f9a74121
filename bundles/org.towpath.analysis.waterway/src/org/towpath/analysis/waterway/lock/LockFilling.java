package org.towpath.analysis.waterway.lock;

import java.util.Comparator;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.towpath.analysis.Analysis;
import org.towpath.analysis.NoSolutionException;
import org.towpath.analysis.Progress;
import org.towpath.analysis.ResultBuilder;
import org.towpath.analysis.Step;
import org.towpath.analysis.shared.Sources;
import org.towpath.analysis.shared.Water;
import org.towpath.analysis.waterway.Ships;
import org.towpath.analysis.waterway.formulas.ConvergedLevelling;
import org.towpath.analysis.waterway.formulas.Hull;
import org.towpath.analysis.waterway.formulas.Levelling;
import org.towpath.analysis.waterway.formulas.LevellingRun;
import org.towpath.analysis.waterway.formulas.Opening;
import org.towpath.analysis.waterway.formulas.SteppedLevelling;
import org.towpath.model.Names;
import org.towpath.model.Numbers;
import org.towpath.model.geometry.VesselParticulars;
import org.towpath.model.waterway.Chamber;
import org.towpath.model.waterway.Culverts;
import org.towpath.model.waterway.Lock;

/** Fills and empties a lock, and checks the force on the vessel in it. */
public final class LockFilling implements Analysis<Lock> {
    private static final double ROPE_PER_HULL = 1.75;
    private static final String CRITERION =
            "Force criterion for locks, attributed to Novak et al., Hydraulic Structures, ch. 11";

    @Override
    public void analyse(Lock lock, ResultBuilder result, Progress progress) {
        VesselParticulars vessel = Ships.particulars(lock.getDesignVessel());
        Hull hull = Ships.hull(vessel);
        Chamber chamber = Locks.main(lock);
        boolean fits = hull.beam() < chamber.getWidth() + 1e-9
                && hull.draught() < chamber.getDepth()
                && hull.length() <= chamber.getLength() + 1e-9;
        if (!fits) {
            throw new NoSolutionException(
                    Locks.tooLarge(lock.getDesignVessel()) + " the chamber, so it has no hawser force there.");
        }
        Levelling filling = Locks.levelling(lock, chamber, true, hull.midshipArea());
        LevellingRun run = ConvergedLevelling.run(filling);
        result.value("fillingTime", "Filling time, to within 1 mm", run.duration(), "s");
        discharge(filling, run, result);
        Hawsers hawsers = new Hawsers(vessel.cargo() / Locks.inFile(lock), Locks.inFile(lock));
        force(lock, filling, run, hawsers, result);
        criterion(lock, filling, run, result);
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
            criterion(lock, emptying, down, result);
            charts.add("Emptying", emptying, down);
        });
        if (lock.getCoarseStep() != null) {
            byHand(lock, filling, run, charts, result);
        }
        if (lock.getFilling() instanceof Culverts culverts) {
            Losses.describe(culverts, result);
        } else {
            result.note(
                    lock.getFilling(),
                    "Emptying is taken through an equal gap under the lower gate, always submerged. The textbook treats filling only.");
        }
        lock.getChambers().stream()
                .skip(1)
                .forEach(other -> result.attempt(other, () -> otherChamber(lock, other, hull, result)));
        result.note(
                lock,
                "The water is taken as level and without inertia, which can shorten filling by up to 12 %. The force across the chamber is not worked out; it should stay under half that along it.");
    }

    private static void discharge(Levelling filling, LevellingRun run, ResultBuilder result) {
        result.section("Filling");
        Opening opening = filling.opening();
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
        result.value("peakDischarge", "Peak discharge", discharge);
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

    private static void force(Lock lock, Levelling filling, LevellingRun run, Hawsers hawsers, ResultBuilder result) {
        Levelling.Moment worst = run.worstForce();
        double perTonne = Math.abs(worst.forcePerTonne());
        double displacement = Ships.particulars(lock.getDesignVessel()).displacement();
        Step one = result.step(
                        "Peak force on one vessel, at " + Numbers.display(worst.time(), "s"),
                        "S_1 = |Q′| · G / (B · h − A_s)")
                .with("Q′", worst.acceleration(), "m³/s²")
                .with("G", hawsers.payload(), "t")
                .with("B", filling.width(), "m")
                .with("h", worst.depth(), "m")
                .with("A_s", filling.midshipArea(), "m²")
                .source(Sources.BOOK)
                .validFor("G is the cargo of one vessel, or of one row abreast")
                .gives(perTonne * hawsers.payload(), "kN");
        result.value(
                "peakHawserForce",
                result.step("Peak hawser force", "S = S_1 · (1 + n) / 2")
                        .with("S_1", one)
                        .with("n", hawsers.inFile())
                        .source(Sources.BOOK)
                        .gives(Math.abs(hawsers.onConvoy(worst)), "kN"));
        result.value("peakVesselForce", "Peak force on one vessel", one);
        result.value(
                "lowestVesselForce",
                "Lowest force on one vessel",
                hawsers.onOne(run.highest(moment -> -moment.forcePerTonne())),
                "kN");
        result.value(
                "rigidConvoyForce",
                result.step("Peak force on a rigid convoy", "S_r = n · S_1")
                        .with("n", hawsers.inFile())
                        .with("S_1", one)
                        .source(Sources.OWN)
                        .gives(hawsers.inFile() * one.outcome(), "kN"));
        Step hull = result.step("Peak force on the whole displacement", "S_D = |Q′| · D / (B · h − A_s)")
                .with("Q′", worst.acceleration(), "m³/s²")
                .with("D", displacement, "t")
                .with("B", filling.width(), "m")
                .with("h", worst.depth(), "m")
                .with("A_s", filling.midshipArea(), "m²")
                .source(Sources.OWN)
                .gives(perTonne * displacement, "kN");
        result.value("displacementForce", hull);
        Step rope = result.step("Rope tension", "S_t = 1.75 · S_D")
                .with("S_D", hull)
                .source(CRITERION)
                .gives(ROPE_PER_HULL * hull.outcome(), "kN");
        result.value("ropeTension", rope);
        result.note(
                lock,
                "The textbook's hawser force counts the cargo alone. The slope of the water acts on the whole displacement, so choose ropes for "
                        + rope.outcomeText() + ". The verdict uses force over weight, which is the same for both.");
    }

    private static Step share(String label, Levelling levelling, LevellingRun run, ResultBuilder result) {
        Levelling.Moment worst = run.worstForce();
        return result.step(label, "i = 1000 · |Q′| / (g · (B · h − A_s))")
                .with("Q′", worst.acceleration(), "m³/s²")
                .with("g", Water.GRAVITY, "m/s²")
                .with("B", levelling.width(), "m")
                .with("h", worst.depth(), "m")
                .with("A_s", levelling.midshipArea(), "m²")
                .source(CRITERION)
                .gives(worst.perMille(), "‰");
    }

    private static void criterion(Lock lock, Levelling levelling, LevellingRun run, ResultBuilder result) {
        boolean filling = levelling.filling();
        String when = filling ? "filling" : "emptying";
        Step share = share("Force over weight, " + when, levelling, run, result);
        result.value(filling ? "forceShare" : "emptyingForceShare", share);
        result.check("Hawser force, " + when, lock.getFilling(), share, lock.getForceLimit());
        OptionalDouble shortest = ConvergedLevelling.shortestValveTime(levelling, lock.getForceLimit());
        if (shortest.isEmpty()) {
            result.warning(
                    lock.getFilling(),
                    "No valve time up to 10 hours keeps the force within the limit when " + when
                            + ". Deepen or widen the chamber.");
            return;
        }
        result.value(
                filling ? "shortestValveTime" : "shortestEmptyingValveTime",
                "Shortest valve time, " + when,
                shortest.getAsDouble(),
                "s");
        if (share.outcome() > lock.getForceLimit()) {
            double seconds = Math.ceil(shortest.getAsDouble());
            result.propose("Open in " + Numbers.display(seconds, "s") + " when " + when, subject -> {
                if (filling) {
                    ((Lock) subject).setValveOpeningTime(seconds);
                } else {
                    ((Lock) subject).setEmptyingValveTime(seconds);
                }
            });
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
                "Peak hawser force, coarse step",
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

    private static void otherChamber(Lock lock, Chamber chamber, Hull design, ResultBuilder result) {
        result.section(Names.of(chamber));
        Optional<Hull> largest = Stream.concat(
                        Stream.of(design),
                        lock.getTraffic() == null
                                ? Stream.empty()
                                : lock.getTraffic().getFleet().stream().map(share -> Ships.hull(share.getVessel())))
                .filter(hull -> Locks.holds(chamber, hull))
                .max(Comparator.comparingDouble(Hull::midshipArea));
        if (largest.isEmpty()) {
            result.warning(
                    chamber, "None of the lock's vessels fits this chamber, so its hawser force is not checked.");
            return;
        }
        for (boolean filling : new boolean[] {true, false}) {
            Levelling levelling =
                    Locks.levelling(lock, chamber, filling, largest.get().midshipArea());
            String when = filling ? "filling" : "emptying";
            result.check(
                    "Hawser force, " + when,
                    chamber,
                    share(
                            Names.of(chamber) + ": force over weight, " + when,
                            levelling,
                            ConvergedLevelling.run(levelling),
                            result),
                    lock.getForceLimit());
        }
    }
}
