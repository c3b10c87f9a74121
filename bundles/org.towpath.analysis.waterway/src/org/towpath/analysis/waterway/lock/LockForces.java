package org.towpath.analysis.waterway.lock;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.towpath.analysis.ResultBuilder;
import org.towpath.analysis.Step;
import org.towpath.analysis.shared.Sources;
import org.towpath.analysis.shared.Water;
import org.towpath.analysis.waterway.Ships;
import org.towpath.analysis.waterway.formulas.ConvergedLevelling;
import org.towpath.analysis.waterway.formulas.Hull;
import org.towpath.analysis.waterway.formulas.Levelling;
import org.towpath.analysis.waterway.formulas.LevellingRun;
import org.towpath.model.Names;
import org.towpath.model.Numbers;
import org.towpath.model.fleet.DesignVessel;
import org.towpath.model.waterway.Chamber;
import org.towpath.model.waterway.Lock;
import org.towpath.model.waterway.TrafficShare;

/** The forces on the vessels in a lock while it levels, and their checks. */
record LockForces(Lock lock, ResultBuilder result) {
    private static final double ROPE_PER_HULL = 1.75;
    private static final String CRITERION =
            "Force criterion for locks, attributed to Novak et al., Hydraulic Structures, ch. 11";

    void byBook(Levelling filling, LevellingRun run, Hawsers hawsers) {
        Levelling.Moment worst = run.worstForce();
        double perTonne = Math.abs(worst.forcePerTonne());

        Step one = result.step(
                        "Peak force on one vessel, at " + Numbers.display(worst.time(), "s"),
                        "S_1 = |Q′| · G / (B · h − A_s)")
                .with("Q′", worst.acceleration(), "m³/s²")
                .with("G", hawsers.payload(), "t")
                .with("B", filling.width(), "m")
                .with("h", worst.depth(), "m")
                .with("A_s", filling.midshipArea(), "m²")
                .source(Sources.BOOK)
                .validFor("G is the cargo of one vessel, or of the heaviest row abreast")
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
                result.step("Peak force on a rigid convoy", "S_r = |Q′| · G_r / (B · h − A_s)")
                        .with("Q′", worst.acceleration(), "m³/s²")
                        .with("G_r", hawsers.cargo(), "t")
                        .with("B", filling.width(), "m")
                        .with("h", worst.depth(), "m")
                        .with("A_s", filling.midshipArea(), "m²")
                        .source(Sources.OWN)
                        .validFor("G_r is all the cargo")
                        .gives(perTonne * hawsers.cargo(), "kN"));
    }

    /**
     * @param runs the filling and the emptying of the chamber and the vessel that {@code levelling} describes
     * @return the rope tension, kN
     */
    double ropes(Levelling levelling, List<LevellingRun> runs) {
        result.section("Ropes");
        Levelling.Moment worst = runs.stream()
                .map(LevellingRun::worstForce)
                .max(Comparator.comparingDouble(Levelling.Moment::perMille))
                .orElseThrow();
        double displacement = Ships.particulars(lock.getDesignVessel()).displacement();
        Step hull = result.step("Peak force on the whole displacement", "S_D = |Q′| · D / (B · h − A_s)")
                .with("Q′", worst.acceleration(), "m³/s²")
                .with("D", displacement, "t")
                .with("B", levelling.width(), "m")
                .with("h", worst.depth(), "m")
                .with("A_s", levelling.midshipArea(), "m²")
                .source(Sources.OWN)
                .validFor("the worse of filling and emptying")
                .gives(Math.abs(worst.forcePerTonne()) * displacement, "kN");
        result.value("displacementForce", hull);
        Step rope = result.step("Rope tension", "S_t = 1.75 · S_D")
                .with("S_D", hull)
                .source(CRITERION)
                .gives(ROPE_PER_HULL * hull.outcome(), "kN");
        result.value("ropeTension", rope);
        result.note(
                lock,
                "The textbook's hawser force counts the cargo alone. The slope of the water acts on the whole displacement, so choose the design vessel's ropes for "
                        + rope.outcomeText() + ". The verdict uses force over weight, which is the same for both.");
        return rope.outcome();
    }

    /** Warns if another vessel, or another chamber, loads the ropes more than {@link #ropes} has found. */
    void otherRopes(Chamber chamber, double designTension) {
        vessels()
                .filter(vessel -> !chamber.equals(Locks.main(lock)) || !vessel.equals(lock.getDesignVessel()))
                .filter(vessel -> Locks.holds(chamber, Ships.hull(vessel)))
                .forEach(vessel -> {
                    double tension = Math.max(ropeTension(chamber, vessel, true), ropeTension(chamber, vessel, false));
                    if (tension > designTension * (1 + 1e-6)) {
                        result.warning(
                                chamber,
                                "Here the ropes of " + Names.of(vessel) + " take " + Numbers.display(tension, "kN")
                                        + ", more than the design vessel's in the main chamber.");
                    }
                });
    }

    private double ropeTension(Chamber chamber, DesignVessel vessel, boolean filling) {
        Levelling levelling =
                Locks.levelling(lock, chamber, filling, Ships.hull(vessel).midshipArea());
        return ROPE_PER_HULL
                * Math.abs(ConvergedLevelling.run(levelling).worstForce().forcePerTonne())
                * Ships.particulars(vessel).displacement();
    }

    private Stream<DesignVessel> vessels() {
        return Stream.concat(
                        Stream.of(lock.getDesignVessel()),
                        Stream.ofNullable(lock.getTraffic())
                                .flatMap(traffic -> traffic.getFleet().stream())
                                .map(TrafficShare::getVessel))
                .distinct();
    }

    private Step share(String label, Levelling levelling, LevellingRun run) {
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

    void criterion(Levelling levelling, LevellingRun run) {
        boolean filling = levelling.filling();
        String when = filling ? "filling" : "emptying";
        Step share = share("Force over weight, " + when, levelling, run);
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

    /** Checks a chamber with the vessel of greatest section that it takes, unless {@link #criterion} has done so. */
    void onLargestVessel(Chamber chamber, Hull design) {
        result.section(Names.of(chamber));
        Optional<Hull> largest = vessels()
                .map(Ships::hull)
                .filter(hull -> Locks.holds(chamber, hull))
                .max(Comparator.comparingDouble(Hull::midshipArea));
        if (largest.isEmpty()) {
            result.warning(
                    chamber, "None of the lock's vessels fits this chamber, so its hawser force is not checked.");
            return;
        }
        if (chamber.equals(Locks.main(lock)) && largest.get().midshipArea() <= design.midshipArea()) {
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
                            ConvergedLevelling.run(levelling)),
                    lock.getForceLimit());
        }
    }
}
