package org.towpath.waterway.canal;

import java.util.List;
import java.util.Optional;
import java.util.function.DoublePredicate;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.towpath.analysis.Analysis;
import org.towpath.analysis.Chart;
import org.towpath.analysis.NoSolutionException;
import org.towpath.analysis.Progress;
import org.towpath.analysis.ResultBuilder;
import org.towpath.analysis.Step;
import org.towpath.analysis.helpers.Bisection;
import org.towpath.analysis.helpers.Sources;
import org.towpath.analysis.helpers.Water;
import org.towpath.model.Numbers;
import org.towpath.model.geometry.Point;
import org.towpath.model.geometry.WaterwayGeometry;
import org.towpath.model.waterway.Canal;
import org.towpath.waterway.Ships;
import org.towpath.waterway.formulas.BoxHull;
import org.towpath.waterway.formulas.MomentumBalance;
import org.towpath.waterway.formulas.Schijf;
import org.towpath.waterway.keys.CanalKeys;
import org.towpath.waterway.keys.FairwayKeys;

/** Drawdown, resistance, power, limit speeds and keel clearance of one vessel on a canal's axis. */
public final class CanalResistance implements Analysis<Canal> {
    private static final int CURVE_POINTS = 30;
    /** These leave 10⁻⁷ of the limit speed. */
    private static final int SPEED_HALVINGS = 24;

    @Override
    public void analyse(Canal canal, ResultBuilder result, Progress progress) {
        result.section("Vessel and speed");
        Ships.checked(canal.getDesignVessel(), result);
        MomentumBalance balance = Canals.balance(canal, WaterwayGeometry.section(canal), result);
        BoxHull hull = balance.hull();
        if (balance.room() <= 0) {
            result.check(
                    FairwayKeys.DEPTH_UNDER_WAY.named("Keel clearance"),
                    canal,
                    hull.draught() + canal.getKeelMargin(),
                    hull.depthIn(balance.section()),
                    "m");
            result.check(
                    FairwayKeys.KEEL_WIDTH,
                    canal,
                    hull.beam(),
                    balance.section().keelWidth(hull.draught()),
                    "m");
            result.checkThat(CanalKeys.AFLOAT, canal, false, "the vessel is aground at rest");
            throw new NoSolutionException("The vessel (" + Ships.size(hull) + ") is aground at rest: the canal is too "
                    + (hull.draught() >= canal.getDepth() ? "shallow." : "narrow at keel level."));
        }
        Schijf schijf = new Schijf(balance.section(), hull);
        double limit = balance.limitSpeed();
        result.attempt(canal, () -> atDesignSpeed(canal, balance, schijf, limit, result));
        limits(canal, balance, schijf, limit, result);
        if (!result.isBrief()) {
            curves(canal, balance, schijf, limit, result);
        }
    }

    private static void atDesignSpeed(
            Canal canal, MomentumBalance balance, Schijf schijf, double limit, ResultBuilder result) {
        Step speed = Canals.speed(canal, result);
        result.check(CanalKeys.BELOW_LIMIT_SPEED, canal, speed.outcome() * Water.KMH, limit * Water.KMH, "km/h");
        MomentumBalance.Flow flow = balance.solve(speed.outcome())
                .orElseThrow(() -> new NoSolutionException("At " + Numbers.display(speed.outcome() * Water.KMH, "km/h")
                        + " through the water the vessel is above the limit speed, or aground: the momentum balance has no solution above "
                        + Numbers.display(limit * Water.KMH, "km/h") + "."));
        new MomentumSteps(canal, balance, flow, result).write();
        result.section("Schijf, squat and keel clearance");
        schijf.drawdown(flow.speed()).ifPresent(drawdown -> {
            Step back = result.step("Return current, Schijf", "U = V_1 · A_1 / (A_1 − A_s − B_1 · z) − V_1")
                    .with("V_1", speed)
                    .with("A_1", balance.section().area(), "m²")
                    .with("A_s", balance.hull().midshipArea(), "m²")
                    .with("B_1", balance.section().surfaceWidth(), "m")
                    .with("z", drawdown, "m")
                    .source(Sources.SCHIJF)
                    .gives(Schijf.returnCurrent(flow.speed(), drawdown), "m/s");
            result.value("schijfReturnCurrent", back);
            result.value(
                    "schijfDrawdown",
                    result.step("Drawdown, Schijf", "z = ((V_1 + U)² − V_1²) / (2 · g)")
                            .with("V_1", speed)
                            .with("U", back)
                            .with("g", Water.GRAVITY, "m/s²")
                            .source(Sources.SCHIJF)
                            .validFor("no friction")
                            .gives(drawdown, "m"));
        });
        BoxHull hull = balance.hull();
        Step squat = result.step("Squat", "s = δ · k^0.81 · (1.94 · V_1)^2.08 / 20")
                .with("δ", hull.blockCoefficient())
                .with("k", schijf.blockage())
                .with("V_1", speed)
                .source(Sources.BARRASS)
                .validFor("well below the limit speed, which it does not know")
                .gives(hull.squat(schijf.blockage(), flow.speed()), "m");
        result.value("squat", squat);
        double sinkage = Math.max(squat.outcome(), flow.drawdown());
        double water = hull.depthIn(balance.section());
        if (water < canal.getDepth()) {
            result.step("Depth under the edges of the bottom", "h = h_1 − (B_s − b) / (2 · m)")
                    .with("h_1", canal.getDepth(), "m")
                    .with("B_s", hull.beam(), "m")
                    .with("b", canal.getBottomWidth(), "m")
                    .with("m", canal.getBankSlope())
                    .source(Sources.OWN)
                    .validFor("a vessel that is wider than the bed")
                    .gives(water, "m");
        }
        result.value(
                CanalKeys.KEEL_CLEARANCE,
                result.step("Keel clearance under way", "c = h − T − max(s, Δh)")
                        .with("h", water, "m")
                        .with("T", hull.draught(), "m")
                        .with("s", squat)
                        .with("Δh", flow.drawdown(), "m")
                        .source(Sources.OWN)
                        .gives(water - hull.draught() - sinkage, "m"));
        result.check(
                FairwayKeys.DEPTH_UNDER_WAY.named("Keel clearance"),
                canal,
                result.step("Depth needed under way", "h = T + max(s, Δh) + c_m")
                        .with("T", hull.draught(), "m")
                        .with("s", squat)
                        .with("Δh", flow.drawdown(), "m")
                        .with("c_m", canal.getKeelMargin(), "m")
                        .source(Sources.OWN)
                        .gives(hull.draught() + sinkage + canal.getKeelMargin(), "m"),
                water);
        if (canal.getCurrent() < 0) {
            result.notChecked("The way back, against the current");
        }
        if (canal.getCurrent() != 0) {
            result.note(
                    canal,
                    "Bed friction is worked out from the return current alone, so the result with a current is approximate.");
        }
    }

    private static void limits(
            Canal canal, MomentumBalance balance, Schijf schijf, double limit, ResultBuilder result) {
        result.section("Limit speeds");
        result.value(CanalKeys.LIMIT_SPEED, "Limit speed, momentum balance", limit * Water.KMH, "km/h");
        Step froude = result.step("Limit Froude number", "F = (2 · sin(arcsin(1 − k) / 3))^1.5")
                .with("k", schijf.blockage())
                .source(Sources.SCHIJF)
                .gives(schijf.limitFroude(), "");
        double meanDepth = balance.section().meanDepth();
        result.value(
                "schijfLimitSpeed",
                result.step("Limit speed, Schijf", "V_lim = 3.6 · F · √(g · h_m)")
                        .with("F", froude)
                        .with("g", Water.GRAVITY, "m/s²")
                        .with("h_m", meanDepth, "m")
                        .source(Sources.SCHIJF)
                        .gives(schijf.limitSpeed() * Water.KMH, "km/h"));
        result.value(
                "schijfLimitDrawdown",
                result.step("Drawdown at Schijf's limit", "z = h_m · (F^(2 / 3) − F²) / 2")
                        .with("h_m", meanDepth, "m")
                        .with("F", froude)
                        .source(Sources.SCHIJF)
                        .gives(schijf.limitDrawdown(), "m"));
        result.value(
                "usualSpeed",
                result.step("Highest usual speed", "V = 0.9 · min(V_lim, 3.6 · √(g · L / (2 · π)))")
                        .with("V_lim", schijf.limitSpeed() * Water.KMH, "km/h")
                        .with("g", Water.GRAVITY, "m/s²")
                        .with("L", balance.hull().length(), "m")
                        .source(Sources.SCHIJF)
                        .gives(schijf.usualSpeed() * Water.KMH, "km/h"));
        Step half = result.step("Half the critical speed, textbook", "V = 3.6 · 0.5 · √(g · h_1)")
                .with("g", Water.GRAVITY, "m/s²")
                .with("h_1", canal.getDepth(), "m")
                .source(Sources.BOOK)
                .gives(Water.KMH * Math.sqrt(Water.GRAVITY * canal.getDepth()) / 2, "km/h");
        result.value("bookLimitSpeed", half);
        if (half.outcome() > limit * Water.KMH) {
            result.note(
                    canal,
                    "The textbook's rule of half the critical speed gives " + half.outcomeText()
                            + ", which this vessel cannot reach here. It is not used.");
        }
        double spare = balance.room() - canal.getKeelMargin();
        DoublePredicate clears = speed -> balance.hull().squat(schijf.blockage(), speed) <= spare
                && balance.solve(speed).filter(flow -> flow.drawdown() <= spare).isPresent();
        if (spare > 0 && !clears.test(0.999 * limit)) {
            double clearing = Bisection.lastHolding(clears, 0, limit, SPEED_HALVINGS);
            result.value("clearanceSpeed", "Speed at which the keel margin is reached", clearing * Water.KMH, "km/h");
        }
    }

    private static void curves(
            Canal canal, MomentumBalance balance, Schijf schijf, double limit, ResultBuilder result) {
        List<MomentumBalance.Flow> flows = IntStream.rangeClosed(1, CURVE_POINTS)
                .mapToDouble(i -> 0.9999 * limit * Math.sin(Math.PI / 2 * i / CURVE_POINTS))
                .filter(speed -> Canals.isTurbulent(canal, speed))
                .mapToObj(balance::solve)
                .flatMap(Optional::stream)
                .toList();
        double fixed = canal.getFormCoefficient();
        Function<ToDoubleFunction<MomentumBalance.Flow>, List<Point>> curve = figure -> flows.stream()
                .map(flow -> new Point(flow.speed() * Water.KMH, figure.applyAsDouble(flow)))
                .toList();
        Chart.Axis speed = new Chart.Axis("Speed through the water", "km/h");
        result.chart("power", "Net power against speed", speed, new Chart.Axis("Net power", "kW"))
                .series(
                        "Momentum balance",
                        Chart.Kind.LINE,
                        curve.apply(flow -> balance.resistance(flow) * flow.speed()))
                .series(
                        "Fixed form coefficient",
                        Chart.Kind.LINE,
                        flows.stream()
                                .flatMap(flow -> balance.solve(flow.speed(), fixed).stream())
                                .map(flow -> new Point(
                                        flow.speed() * Water.KMH, balance.resistance(flow, fixed) * flow.speed()))
                                .toList());
        result.chart("sinkage", "Drawdown and squat against speed", speed, new Chart.Axis("Sinkage", "m"))
                .series("Momentum balance", Chart.Kind.LINE, curve.apply(MomentumBalance.Flow::drawdown))
                .series(
                        "Schijf",
                        Chart.Kind.DASHED,
                        flows.stream()
                                .flatMap(flow -> schijf.drawdown(flow.speed()).stream()
                                        .mapToObj(z -> new Point(flow.speed() * Water.KMH, z)))
                                .toList())
                .series(
                        "Squat, Barrass",
                        Chart.Kind.LINE,
                        curve.apply(flow -> balance.hull().squat(schijf.blockage(), flow.speed())));
    }
}
