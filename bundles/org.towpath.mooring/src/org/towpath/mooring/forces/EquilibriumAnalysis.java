package org.towpath.mooring.forces;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.DoubleStream;
import org.towpath.analysis.Analysis;
import org.towpath.analysis.Progress;
import org.towpath.analysis.ResultBuilder;
import org.towpath.analysis.Step;
import org.towpath.analysis.TableBuilder;
import org.towpath.model.Numbers;
import org.towpath.model.core.Site;
import org.towpath.model.geometry.Point;
import org.towpath.model.mooring.FloatingStructure;
import org.towpath.model.mooring.MooredBody;
import org.towpath.mooring.fit.Fit;
import org.towpath.mooring.formulas.EqualSharing;
import org.towpath.mooring.formulas.catenary.LineSolver;
import org.towpath.mooring.loads.Sources;
import org.towpath.mooring.loads.StructureLoad;

/** Solves a structure or a vessel under the design load from each of its four sides, and sets equal sharing beside that. */
public final class EquilibriumAnalysis implements Analysis<MooredBody> {
    /** Equal sharing is called wrong where the worst line pulls this many times its share. */
    private static final double DISAGREEMENT = 1.25;

    @Override
    public void analyse(MooredBody body, ResultBuilder result, Progress progress) {
        Fit.check(body, result);
        Moored moored = Moored.of(body, result);
        Site site = moored.layout.getSite();
        List<LoadCase> cases = new ArrayList<>();
        for (boolean light : moored.loadings()) {
            for (double level : DoubleStream.of(0, site.getHighWater(), site.getLowWater() + 0.0)
                    .distinct()
                    .toArray()) {
                for (StructureLoad side : moored.loads(light).sides()) {
                    cases.add(LoadCase.intact(side.exposure().from(), level, light));
                }
            }
        }
        List<SolvedCase> outcomes = moored.withCentreline(moored.withSlackWater(cases)).stream()
                .map(loadCase -> moored.solve(loadCase, null))
                .toList();
        WorstCases worst = new WorstCases(moored, outcomes);
        if (!result.isBrief()) {
            tabulate(moored, outcomes, result);
        }
        worst.writeTo(result);
        atRest(moored, result);
        Clearance.write(Clearances.alone(moored, outcomes), site, result);
        if (worst.failures().isEmpty()) {
            worst.greatest(Gauge.Kind.TENSION, false).ifPresent(gauge -> compare(moored, worst, gauge, result));
            WorstLine.write(moored, worst, result);
        }
        if (!result.isBrief()) {
            ShownState.write(moored, worst, result);
        }
    }

    /** Table {@code cases} has every weather as the published solution places it. Those that the sterns change have a table of their own. */
    private static void tabulate(Moored moored, List<SolvedCase> outcomes, ResultBuilder result) {
        Map<LoadCase, SolvedCase> published = new LinkedHashMap<>();
        List<SolvedCase> atSterns = new ArrayList<>();
        for (SolvedCase outcome : outcomes) {
            SolvedCase replaced = published.put(outcome.loadCase().onCentreline(false), outcome);
            if (outcome.loadCase().centred()) {
                atSterns.add(replaced);
            }
        }
        String placing = atSterns.isEmpty() ? "" : ", with opposite boats on the centreline";
        tabulate(moored, List.copyOf(published.values()), result.table("cases", "Load cases" + placing), result);
        if (!atSterns.isEmpty()) {
            tabulate(
                    moored,
                    atSterns,
                    result.table(
                            "sternCases",
                            "Load cases in which unequal rows turn it, with each boat's load at its stern"),
                    result);
        }
    }

    private static void tabulate(Moored moored, List<SolvedCase> outcomes, TableBuilder table, ResultBuilder result) {
        table.text("name", "Case")
                .number("load", "Load", "kN", 1)
                .number("tension", "Worst tension", "kN", 1)
                .number("equalShare", "Equal share", "kN", 1)
                .text("line", "Worst line")
                .number("dx", "Δx", "m", 3)
                .number("dy", "Δy", "m", 3)
                .number("yaw", "Yaw", "°", 3)
                .proposal("show", "Plan");
        double length = moored.hulls.stream().mapToDouble(MooredHull::length).sum();
        for (SolvedCase outcome :
                outcomes.stream().filter(SolvedCase::isBalanced).toList()) {
            LoadCase loadCase = outcome.loadCase();
            Optional<Integer> line = new WorstCases(moored, List.of(outcome)).greatest(Gauge.Kind.TENSION, false);
            double[] mean = new double[3];
            Arrays.setAll(
                    mean,
                    axis -> moored.hulls.stream()
                                    .mapToDouble(hull -> hull.length() * outcome.pose()[3 * hull.index() + axis])
                                    .sum()
                            / length);
            table.row(
                    loadCase.onCentreline(false).text(moored.layout.getSite()),
                    load(moored, loadCase).length(),
                    line.map(gauge -> outcome.readings()[gauge]).orElse(null),
                    equalShare(moored, loadCase, result.aside())
                            .map(Step::outcome)
                            .orElse(null),
                    line.map(gauge -> moored.gauges().get(gauge).name()).orElse(null),
                    mean[0],
                    mean[1],
                    Math.toDegrees(mean[2]),
                    loadCase.show(moored.layout.getSite()));
        }
    }

    private static void atRest(Moored moored, ResultBuilder result) {
        SolvedCase calm = moored.solve(LoadCase.intact(0, 0, false).blowing(0), null);
        if (calm.isBalanced() && !moored.legs.isEmpty()) {
            result.value(
                    "restTension",
                    "Greatest tension with no wind",
                    moored.legs.stream()
                            .mapToDouble(leg -> leg.tether().line().tension() / 1000)
                            .max()
                            .orElseThrow(),
                    "kN");
            if (moored.legs.stream().allMatch(leg -> isSlack(leg.tether().line())) && !hasPiles(moored)) {
                result.warning(
                        moored.subject,
                        "All its lines are slack with no wind, so it has no one place of rest and can gather way before they hold.");
            }
        }
    }

    /** A vertical tendon has no horizontal force either, but it lifts its anchor. */
    private static boolean isSlack(LineSolver line) {
        return line.horizontal() == 0 && line.anchorVertical() <= 0;
    }

    private static boolean hasPiles(Moored moored) {
        return moored.subject instanceof FloatingStructure structure
                && !structure.getPiles().isEmpty();
    }

    private static void compare(Moored moored, WorstCases worst, int gauge, ResultBuilder result) {
        result.section("The hand method beside it");
        double tension = worst.reading(gauge, false);
        equalShare(moored, worst.of(gauge, false).orElseThrow().loadCase(), result)
                .filter(share -> share.outcome() > 0)
                .ifPresent(share -> {
                    result.value("equalShare", "Equal share in the worst line's case (hand method)", share);
                    if (tension > DISAGREEMENT * share.outcome()) {
                        result.warning(
                                moored.subject,
                                "The hand method shares the load equally, at " + Numbers.fixed(share.outcome(), 1)
                                        + " kN a line, but "
                                        + moored.gauges().get(gauge).name() + " carries " + Numbers.fixed(tension, 1)
                                        + " kN. The solved forces decide.");
                    }
                });
    }

    /** In kN, along the body's heading and to its left. */
    private static Point load(Moored moored, LoadCase loadCase) {
        return moored.loads(loadCase.light()).local(loadCase).times(0.001);
    }

    private static Optional<Step> equalShare(Moored moored, LoadCase loadCase, ResultBuilder result) {
        double lines = EqualSharing.effectiveLines(moored.legs.stream()
                .mapToDouble(leg -> Math.IEEEremainder(leg.plan().vector().angle() - loadCase.from(), 360))
                .toArray());
        // The hand method sees only what acts in the weather's direction.
        double load = -load(moored, loadCase).dot(Point.polar(1, loadCase.from() - moored.frame.heading()));
        return lines == 0 || load < 0
                ? Optional.empty()
                : Optional.of(result.step("Equal share, " + loadCase.text(moored.layout.getSite()), "H = F / n_e")
                        .with("F", load, "kN")
                        .with("n_e", lines)
                        .validFor("n_e is Σ cos β over the lines that face the load")
                        .source(Sources.REPORT)
                        .gives(load / lines, "kN"));
    }
}
