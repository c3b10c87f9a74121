package org.towpath.waterway.lock;

import java.util.Comparator;
import java.util.List;
import java.util.OptionalDouble;
import org.towpath.analysis.ResultBuilder;
import org.towpath.analysis.Step;
import org.towpath.analysis.helpers.Sources;
import org.towpath.analysis.helpers.Water;
import org.towpath.model.Names;
import org.towpath.model.Numbers;
import org.towpath.model.core.Element;
import org.towpath.model.waterway.Lock;
import org.towpath.waterway.Ships;
import org.towpath.waterway.formulas.ConvergedLevelling;
import org.towpath.waterway.formulas.Levelling;
import org.towpath.waterway.formulas.LevellingRun;
import org.towpath.waterway.keys.LockKeys;

/** The forces on the vessels in a lock while it levels, and their checks. */
record LockForces(Lock lock, ResultBuilder result) {
    static final String NOT_FOR_ROPES = " (not for ropes)";
    static final double ROPE_PER_HULL = 1.75;
    /** In ‰: ropes may take 1/600 of the weight. */
    private static final double USUAL_LIMIT = 0.95;

    private static final String CRITERION =
            "Force criterion for locks, second-hand from an excerpt attributed to Novak et al., Hydraulic Structures, ch. 11";

    void byBook(Levelling filling, LevellingRun run, Hawsers hawsers) {
        Levelling.Moment worst = run.worstForce();
        double perTonne = Math.abs(worst.forcePerTonne());

        Step one = result.step(
                        "Peak force on one vessel's cargo, at " + Numbers.display(worst.time(), "s"),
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
                result.step("Peak force on the cargo, textbook" + NOT_FOR_ROPES, "S = S_1 · (1 + n) / 2")
                        .with("S_1", one)
                        .with("n", hawsers.inFile())
                        .source(Sources.BOOK)
                        .gives(Math.abs(hawsers.onConvoy(worst)), "kN"));
        result.value("peakVesselForce", "Peak force on one vessel's cargo" + NOT_FOR_ROPES, one);
        result.value(
                "lowestVesselForce",
                "Lowest force on one vessel's cargo" + NOT_FOR_ROPES,
                hawsers.onOne(run.highest(moment -> -moment.forcePerTonne())),
                "kN");
        result.value(
                "rigidConvoyForce",
                result.step("Peak force on a rigid convoy's cargo" + NOT_FOR_ROPES, "S_r = |Q′| · G_r / (B · h − A_s)")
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
        result.value("displacementForce", "Peak force on the whole hull" + NOT_FOR_ROPES, hull);
        Step rope = result.step("Rope tension", "S_t = 1.75 · S_D")
                .with("S_D", hull)
                .source(CRITERION)
                .gives(ROPE_PER_HULL * hull.outcome(), "kN");
        result.value("ropeTension", "Rope tension, for the ropes of " + Names.of(lock.getDesignVessel()), rope);
        result.note(
                lock,
                "The textbook's force counts the cargo alone. The slope of the water acts on the whole displacement, so choose ropes by the rope tension. The verdict uses force over weight, which is the same for both.");
        return rope.outcome();
    }

    /** Checks a run of any vessel in any chamber against the lock's limit. */
    Step check(String name, String label, Element element, Levelling levelling, LevellingRun run) {
        Step share = share(label, levelling, run);
        result.check(LockKeys.HAWSER_FORCE.named(name), element, share, lock.getForceLimit());
        if (share.outcome() > USUAL_LIMIT + 1e-6 && share.outcome() <= lock.getForceLimit()) {
            result.warning(lock, "The hawser force passes only because the limit is set above the usual 0.95 ‰.");
        }
        return share;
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
        Step share = check("Hawser force, " + when, "Force over weight, " + when, lock.getFilling(), levelling, run);
        result.value(filling ? LockKeys.FORCE_SHARE.name() : "emptyingForceShare", share);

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
}
