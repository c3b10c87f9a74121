package org.towpath.waterway.canal;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.towpath.analysis.Analysis;
import org.towpath.analysis.Chart;
import org.towpath.analysis.ChartBuilder;
import org.towpath.analysis.NoSolutionException;
import org.towpath.analysis.Progress;
import org.towpath.analysis.ResultBuilder;
import org.towpath.analysis.Step;
import org.towpath.analysis.TableBuilder;
import org.towpath.analysis.helpers.Sources;
import org.towpath.model.Numbers;
import org.towpath.model.geometry.Point;
import org.towpath.model.geometry.Trapezoid;
import org.towpath.model.geometry.WaterwayGeometry;
import org.towpath.model.waterway.Canal;
import org.towpath.waterway.Ships;
import org.towpath.waterway.formulas.BoxHull;
import org.towpath.waterway.formulas.DutchProfile;
import org.towpath.waterway.formulas.MomentumBalance;
import org.towpath.waterway.formulas.Schijf;
import org.towpath.waterway.keys.CanalKeys;

/** The width at keel level at which a kilometre of canal and the power spent on it cost least in a year. */
public final class EconomicWidth implements Analysis<Canal> {
    private static final int MOST_TRIALS = 200;

    /**
     * @param sound whether the resistance is at least the hull's friction
     * @param workable whether the vessel keeps its keel margin under way, and has the power
     */
    private record Trial(
            double keelWidth, Trapezoid section, double netPower, double cost, boolean sound, boolean workable) {}

    @Override
    public void analyse(Canal canal, ResultBuilder result, Progress progress) {
        BoxHull hull = Ships.hull(Ships.checked(canal.getDesignVessel(), result));
        if (hull.draught() >= canal.getDepth()) {
            fail(canal, "the vessel is aground at any", result);
            throw new NoSolutionException("The vessel is aground at any width: the canal is too shallow.");
        }
        double speed = Canals.speed(canal, result).outcome();
        if (canal.getDesignSpeed() <= 0) {
            throw new NoSolutionException("The vessel makes no way over the ground, so a passage has no cost.");
        }
        List<Trial> iterated = new ArrayList<>();
        List<Trial> fixed = new ArrayList<>();
        TableBuilder table = result.table("widths", "Yearly cost of a kilometre")
                .number("keelWidth", "Width at keel level", "m", 0)
                .number("bottomWidth", "Bottom width", "m", 1)
                .number("canalCost", "Canal", "EUR", 0)
                .number("cost", "In all, momentum balance", "EUR", 0)
                .number("fixedCost", "In all, fixed coefficient", "EUR", 0)
                .yesNo("workable", "Keel margin and power suffice");
        double least = Math.ceil(DutchProfile.BOOK_KEEL_WIDTH * hull.beam() - 1e-9);
        double most = Math.max(least, canal.getWidestTrial() * hull.beam());
        double stride = Math.max(1, Math.ceil((most - least) / MOST_TRIALS));
        for (double width = least; width <= most + 1e-9; width += stride) {
            Trial one = trial(canal, width, speed, false);
            Trial other = one == null ? null : trial(canal, width, speed, true);
            if (one != null) {
                iterated.add(one);
                table.row(
                        width,
                        one.section().bottomWidth(),
                        digging(canal, one.section()),
                        one.cost(),
                        other == null ? null : other.cost(),
                        one.workable());
            }
            if (other != null) {
                fixed.add(other);
            }
        }
        if (iterated.isEmpty()) {
            fail(canal, "the vessel cannot reach its speed at any width tried", result);
            throw new NoSolutionException(
                    "At every width tried the vessel is above the limit speed or aground, or the banks leave no bed.");
        }
        Trial best = best("bestWidth", "bestCost", "momentum balance", canal, iterated, result);

        if (!fixed.isEmpty()) {
            Trial other = best("fixedBestWidth", "fixedBestCost", "fixed coefficient", canal, fixed, result);
            compare(canal, best, other, result);
        }
        workable(canal, iterated, result);
        chart(
                canal,
                iterated,
                fixed,
                trial(canal, WaterwayGeometry.section(canal).keelWidth(hull.draught()), speed, false),
                result);
        advise(canal, hull, best, iterated, result);
    }

    /** Null if there is no such section, or no solution in it. */
    private static Trial trial(Canal canal, double keelWidth, double speed, boolean fixed) {
        double bottom = keelWidth
                - 2
                        * canal.getBankSlope()
                        * (canal.getDepth()
                                - Ships.hull(canal.getDesignVessel()).draught());
        if (bottom < -1e-9) {
            return null;
        }
        MomentumBalance balance = Canals.balance(
                canal,
                new Trapezoid(Math.max(0, bottom), canal.getBankSlope(), canal.getDepth()),
                new ResultBuilder("", "", canal));
        return (fixed ? balance.solve(speed, canal.getFormCoefficient()) : balance.solve(speed))
                .map(flow -> {
                    double resistance =
                            fixed ? balance.resistance(flow, canal.getFormCoefficient()) : balance.resistance(flow);
                    double sailing = canal.getPassages()
                            * resistance
                            * speed
                            / canal.getEfficiency()
                            * canal.getEnergyPrice()
                            / canal.getDesignSpeed();

                    return new Trial(
                            keelWidth,
                            balance.section(),
                            resistance * speed,
                            digging(canal, balance.section()) + sailing,
                            resistance >= flow.hullFriction(),
                            balance.solve(speed)
                                    .filter(root -> isWorkable(canal, balance, root))
                                    .isPresent());
                })
                .orElse(null);
    }

    /** By the checks of {@link CanalResistance}. */
    private static boolean isWorkable(Canal canal, MomentumBalance balance, MomentumBalance.Flow flow) {
        BoxHull hull = balance.hull();
        double squat = hull.squat(new Schijf(balance.section(), hull).blockage(), flow.speed());
        return Math.max(squat, flow.drawdown()) + canal.getKeelMargin() <= balance.room()
                && new PowerNeed(canal, balance, flow).installed() <= Ships.ratedPower(canal.getDesignVessel());
    }

    /** Only a failure is listed: that some width would do says nothing of the canal as drawn. */
    private static void fail(Canal canal, String why, ResultBuilder result) {
        result.checkThat(CanalKeys.WIDTH_FOUND, canal, false, why);
    }

    private static double digging(Canal canal, Trapezoid section) {
        return 1000 * section.area() * canal.getExcavationCharge();
    }

    private static Step cost(String label, Canal canal, Trial trial, ResultBuilder result) {
        return result.step(label, "C = 1000 · A_1 · c_e + N · P_b / η · c_f / v")
                .with("A_1", trial.section().area(), "m²")
                .with("c_e", canal.getExcavationCharge(), "EUR/m³")
                .with("N", canal.getPassages())
                .with("P_b", trial.netPower(), "kW")
                .with("η", canal.getEfficiency())
                .with("c_f", canal.getEnergyPrice(), "EUR/kWh")
                .with("v", canal.getDesignSpeed(), "km/h")
                .source(Sources.OWN + ", after the idea in the Belgrade textbook")
                .validFor("one kilometre for one year")
                .gives(trial.cost(), "EUR");
    }

    private static Trial best(
            String widthKey, String costKey, String method, Canal canal, List<Trial> trials, ResultBuilder result) {
        Trial best = Collections.min(
                trials, Comparator.comparing((Trial trial) -> !trial.workable()).thenComparingDouble(Trial::cost));
        result.value(widthKey, "Best width at keel level, " + method, best.keelWidth(), "m");
        result.value(costKey, cost("Least cost, " + method, canal, best, result));
        return best;
    }

    private static void compare(Canal canal, Trial iterated, Trial fixed, ResultBuilder result) {
        if (Math.abs(iterated.keelWidth() - fixed.keelWidth()) > 1) {
            result.warning(
                    canal,
                    "The best width depends on the method: " + Numbers.display(iterated.keelWidth(), "m")
                            + " by the momentum balance, " + Numbers.display(fixed.keelWidth(), "m")
                            + " with a fixed form coefficient. The balance overstates what widening saves, since its resistance tends to zero in wide water.");
        }
    }

    private static void workable(Canal canal, List<Trial> trials, ResultBuilder result) {
        Optional<Trial> least = trials.stream().filter(Trial::workable).findFirst();
        if (least.isEmpty()) {
            fail(canal, "at every width tried the vessel loses its keel margin or lacks the power", result);
            return;
        }
        result.value(
                "leastWorkableWidth",
                "Least width tried with the keel margin and the power",
                least.get().keelWidth(),
                "m");
    }

    private static void advise(Canal canal, BoxHull hull, Trial best, List<Trial> trials, ResultBuilder result) {
        if (!best.sound()) {
            result.warning(
                    canal,
                    "At its best width the momentum balance gives less resistance than friction alone. Use the fixed coefficient's result.");
        }
        if (trials.size() > 1 && best.equals(trials.get(trials.size() - 1))) {
            result.warning(canal, "The cost still falls at the greatest width tried. Try wider.");
        }
        Canals.profile(canal)
                .ifPresent(profile -> result.note(
                        canal,
                        "Whatever the cost, the chosen profile needs "
                                + Canals.lanes(canal, hull, profile)
                                        .width("", result.aside())
                                        .outcomeText() + " at keel level."));
    }

    private static void chart(Canal canal, List<Trial> iterated, List<Trial> fixed, Trial drawn, ResultBuilder result) {
        Function<List<Trial>, List<Point>> curve = trials -> trials.stream()
                .map(trial -> new Point(trial.keelWidth(), trial.cost()))
                .toList();
        ChartBuilder chart = result.chart(
                        "cost",
                        "Yearly cost of a kilometre",
                        new Chart.Axis("Width at keel level", "m"),
                        new Chart.Axis("Cost", "EUR"))
                .series("Momentum balance", Chart.Kind.LINE, curve.apply(iterated))
                .series("Fixed form coefficient", Chart.Kind.LINE, curve.apply(fixed));
        if (drawn != null) {
            result.value("cost", cost("Cost as drawn, momentum balance", canal, drawn, result));
            chart.series("As drawn", Chart.Kind.POINTS, curve.apply(List.of(drawn)));
        }
    }
}
