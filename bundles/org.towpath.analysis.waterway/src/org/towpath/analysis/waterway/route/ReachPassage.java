package org.towpath.analysis.waterway.route;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;
import java.util.stream.Collectors;
import org.towpath.analysis.Chart;
import org.towpath.analysis.ResultBuilder;
import org.towpath.analysis.Step;
import org.towpath.analysis.TableBuilder;
import org.towpath.analysis.shared.Bisection;
import org.towpath.analysis.shared.Sources;
import org.towpath.analysis.shared.Water;
import org.towpath.analysis.waterway.Ships;
import org.towpath.analysis.waterway.Splitting;
import org.towpath.analysis.waterway.formulas.Envelope;
import org.towpath.analysis.waterway.formulas.Hull;
import org.towpath.analysis.waterway.formulas.Schijf;
import org.towpath.model.Names;
import org.towpath.model.Numbers;
import org.towpath.model.geometry.Point;
import org.towpath.model.geometry.Trapezoid;
import org.towpath.model.geometry.VesselParticulars;
import org.towpath.model.geometry.WaterwayGeometry;
import org.towpath.model.waterway.Reach;
import org.towpath.model.waterway.WaterStage;
import org.towpath.model.waterway.Waterway;

/** Checks reaches at low water. */
final class ReachPassage {
    private final Waterway waterway;
    private final VesselParticulars vessel;
    private final Hull hull;
    private final Limits limits;
    private final ResultBuilder result;
    private final TableBuilder table;
    private final List<Point> available = new ArrayList<>();
    private final List<Point> needed = new ArrayList<>();

    ReachPassage(Waterway waterway, VesselParticulars vessel, Limits limits, ResultBuilder result) {
        this.waterway = waterway;
        this.vessel = vessel;
        this.hull = Ships.hull(vessel);
        this.limits = limits;
        this.result = result;
        table = result.table("reaches", "Reaches at low water")
                .element("name", "Reach")
                .number("from", "From", "km", 1)
                .number("to", "To", "km", 1)
                .text("class", "Class")
                .yesNo("withinClass", "Within it")
                .number("depth", "Depth", "m", 2)
                .number("speed", "Speed", "km/h", 1)
                .number("sinkage", "Sinkage", "m", 2)
                .number("draught", "Greatest draught", "m", 2)
                .number("froude", "Depth Froude", "", 2)
                .text("regime", "Regime");
    }

    void check(Reach reach) {
        result.section(Names.of(reach));
        Trapezoid section = WaterwayGeometry.section(reach, WaterStage.LOW);
        double from = WaterwayGeometry.low(reach);
        double to = WaterwayGeometry.high(reach);
        Schijf schijf = new Schijf(section, hull);
        double speed = speed(schijf);
        Step depth = depthNeeded(reach, schijf, speed);
        double water = hull.depthIn(section);
        double lane = waterway.getLaneFactor() * hull.beam();
        limits.check("Depth", reach, from, depth, water);
        limits.check(
                "Width",
                reach,
                from,
                result.step(Names.of(reach) + ": width needed at keel level", "B_k = f · B_s")
                        .with("f", waterway.getLaneFactor())
                        .with("B_s", hull.beam(), "m")
                        .source(Sources.DUTCH)
                        .gives(lane, "m"),
                section.keelWidth(hull.draught()));
        double draught = Bisection.lastHolding(
                trial -> {
                    Schijf loaded = new Schijf(section, hull.drawing(trial));
                    return trial + loaded.sinkage(speed(loaded)) + waterway.getKeelMargin() <= water;
                },
                0,
                Limits.draughtForWidth(section, lane));
        limits.allowDraught(reach, draught);
        double froude = Water.froude(speed, section.depth());
        table.row(
                reach,
                from,
                to,
                reach.getWaterwayClass().getLiteral(),
                withinClass(reach),
                section.depth(),
                speed * Water.KMH,
                schijf.sinkage(speed),
                draught,
                froude,
                Water.regime(froude));
        warnOfSpeed(reach, speed, section.depth());
        available.addAll(List.of(new Point(from, water), new Point(to, water)));
        needed.addAll(List.of(new Point(from, depth.outcome()), new Point(to, depth.outcome())));
    }

    void chart() {
        result.chart("depths", "Depth at low water", new Chart.Axis("Kilometre", "km"), new Chart.Axis("Depth", "m"))
                .series("There", Chart.Kind.LINE, available)
                .series("Needed", Chart.Kind.DASHED, needed);
    }

    private double speed(Schijf schijf) {
        return Math.min(waterway.getPassageSpeed() / Water.KMH, schijf.usualSpeed());
    }

    private Step depthNeeded(Reach reach, Schijf schijf, double speed) {
        Step squat = result.step(Names.of(reach) + ": squat", "s = δ · k^0.81 · (1.94 · V)^2.08 / 20")
                .with("δ", hull.blockCoefficient())
                .with("k", schijf.blockage())
                .with("V", speed, "m/s")
                .source(Sources.BARRASS)
                .gives(hull.squat(schijf.blockage(), speed), "m");
        return result.step(Names.of(reach) + ": depth needed", "h = T + max(s, z) + c")
                .with("T", hull.draught(), "m")
                .with("s", squat)
                .with("z", schijf.drawdown(speed).orElseThrow(), "m")
                .with("c", waterway.getKeelMargin(), "m")
                .source(Sources.OWN)
                .validFor("z is Schijf's drawdown")
                .gives(hull.draught() + schijf.sinkage(speed) + waterway.getKeelMargin(), "m");
    }

    private void warnOfSpeed(Reach reach, double speed, double depth) {
        double wanted = waterway.getPassageSpeed();
        if (speed * Water.KMH < wanted - 1e-9) {
            double froude = Water.froude(wanted / Water.KMH, depth);
            result.note(
                    reach,
                    "The vessel slows to " + Numbers.significant(speed * Water.KMH, 3)
                            + " km/h, 0.9 of its limit speed here. At " + Numbers.display(wanted, "km/h")
                            + " the depth Froude number would be " + Numbers.fixed(froude, 2) + ": "
                            + Water.regime(froude) + ".");
        }
        Ships.warnOfOwnWave(hull, speed, reach, result);
        if (reach.getCurrent() > 0 && reach.getCurrent() >= speed * Water.KMH) {
            result.warning(
                    reach, "The current is at least as fast as the vessel, which makes no way upstream at this speed.");
        }
    }

    /** Null for a reach of no class. */
    private Boolean withinClass(Reach reach) {
        List<Envelope> envelopes = Envelope.of(reach.getWaterwayClass().getLiteral());
        if (envelopes.isEmpty()) {
            return null;
        }
        Splitting splitting = new Splitting(vessel);
        OptionalInt parts = envelopes.stream()
                .flatMapToInt(envelope -> splitting.parts(envelope.length(), envelope.beam()).stream())
                .min();
        if (parts.orElse(0) == 1) {
            return true;
        }
        String name = "class " + reach.getWaterwayClass().getLiteral();
        parts.ifPresent(count -> limits.split(reach, WaterwayGeometry.low(reach), count, name));
        result.warning(
                reach,
                "The vessel is larger than " + name + " allows: "
                        + envelopes.stream()
                                .map(envelope -> Numbers.display(envelope.length()) + " × "
                                        + Numbers.display(envelope.beam(), "m"))
                                .collect(Collectors.joining(" or "))
                        + (parts.isPresent() ? ". It fits in " + parts.getAsInt() + " parts." : "."));
        return false;
    }
}
