package org.towpath.waterway.route;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.DoublePredicate;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.towpath.analysis.Chart;
import org.towpath.analysis.NoSolutionException;
import org.towpath.analysis.ResultBuilder;
import org.towpath.analysis.Step;
import org.towpath.analysis.TableBuilder;
import org.towpath.analysis.helpers.Bisection;
import org.towpath.analysis.helpers.Sources;
import org.towpath.analysis.helpers.Water;
import org.towpath.convoy.prediction.Powering;
import org.towpath.convoy.prediction.Service;
import org.towpath.model.Names;
import org.towpath.model.Numbers;
import org.towpath.model.geometry.Point;
import org.towpath.model.geometry.Trapezoid;
import org.towpath.model.geometry.VesselParticulars;
import org.towpath.model.geometry.WaterwayGeometry;
import org.towpath.model.waterway.Reach;
import org.towpath.model.waterway.WaterStage;
import org.towpath.model.waterway.Waterway;
import org.towpath.waterway.Ships;
import org.towpath.waterway.Splitting;
import org.towpath.waterway.formulas.BoxHull;
import org.towpath.waterway.formulas.Schijf;
import org.towpath.waterway.keys.FairwayKeys;
import org.towpath.waterway.keys.RouteKeys;

/** Checks reaches at low water. */
final class ReachPassage {
    /** These leave a hundredth of a millimetre. */
    private static final int ROUGH_HALVINGS = 20;

    private final Waterway waterway;
    private final VesselParticulars vessel;
    private final BoxHull hull;
    private final BoxHull full;
    private final Fairway fairway;
    private final Bottlenecks limits;
    private final ResultBuilder result;
    private final TableBuilder table;
    private final List<Point> available = new ArrayList<>();
    private final List<Point> needed = new ArrayList<>();

    ReachPassage(Fairway fairway, ResultBuilder result) {
        this.fairway = fairway;
        this.waterway = fairway.waterway();
        this.vessel = fairway.vessel();
        this.hull = fairway.hull();
        this.full = Ships.hull(vessel.loadedTo(Double.POSITIVE_INFINITY));
        this.limits = fairway.limits();
        this.result = result;
        table = result.table(RouteKeys.REACHES, "Reaches at low water")
                .element(RouteKeys.PLACE, "Reach")
                .number("from", "From", "km", 1)
                .number("to", "To", "km", 1)
                .text("class", "Class")
                .yesNo(RouteKeys.WITHIN_CLASS, "Within it")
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
        Step least = Headway.needed(
                Names.of(reach) + ": least speed", waterway.getPassageSpeed(), reach.getCurrent(), result);
        double wanted = Math.max(waterway.getPassageSpeed(), least.outcome());
        double speed = speed(schijf, wanted);
        Step depth = depthNeeded(reach, schijf, speed);
        double water = hull.depthIn(section);
        limits.check(FairwayKeys.DEPTH_UNDER_WAY, reach, from, depth, hull.draught(), water);
        double lane = fairway.lane(reach);
        double draught = greatestDraught(section, Bottlenecks.draughtForWidth(section, lane), wanted, least.outcome());

        if (least.outcome() > 0 && section.roomUnder(hull.beam(), hull.draught()) > 0) {
            result.check(RouteKeys.HEADWAY, reach, least, attainable(schijf));
        }
        draught = driven(reach, section, least.outcome(), draught);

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
        warnOfSpeed(reach, speed, wanted, section.depth());
        qualify(reach);
        available.addAll(List.of(new Point(from, water), new Point(to, water)));
        needed.addAll(List.of(new Point(from, depth.outcome()), new Point(to, depth.outcome())));
    }

    void chart() {
        result.chart("depths", "Depth at low water", new Chart.Axis("Kilometre", "km"), new Chart.Axis("Depth", "m"))
                .series("There", Chart.Kind.LINE, available)
                .series("Needed", Chart.Kind.DASHED, needed);
    }

    /**
     * Up to a bound, for a wanted and a least speed in km/h. How full a convoy's box is depends a little on its load, so
     * a first answer for the full convoy gives the block coefficient for a second.
     */
    private double greatestDraught(Trapezoid section, double bound, double wanted, double least) {
        double water = hull.depthIn(section) - waterway.getKeelMargin();
        Function<BoxHull, DoublePredicate> clears = form -> trial -> {
            Schijf loaded = new Schijf(section, form.drawing(trial));
            return trial + loaded.sinkage(speed(loaded, wanted)) <= water && least <= attainable(loaded);
        };
        BoxHull box = hull;
        if (vessel.units().size() > 1) {
            box = Ships.hull(vessel.loadedTo(Bisection.lastHolding(clears.apply(full), 0, bound, ROUGH_HALVINGS)));
        }
        return Bisection.lastHolding(clears.apply(box), 0, bound);
    }

    /** In m/s, for one that is wanted in km/h. */
    private static double speed(Schijf schijf, double wanted) {
        return Math.min(wanted / Water.KMH, schijf.usualSpeed());
    }

    /** In km/h. */
    private static double attainable(Schijf schijf) {
        return Math.min(schijf.usualSpeed() * Water.KMH, Headway.shallowLimit(schijf));
    }

    /** Checks the power for a speed in km/h, and returns the greatest draught, up to a given one, for which it is enough. */
    private double driven(Reach reach, Trapezoid section, double speed, double draught) {
        double rated = Ships.ratedPower(waterway.getDesignVessel());
        if (rated <= 0 || speed <= 0) {
            return draught;
        }
        try {
            power(vessel, section, speed)
                    .ifPresent(power -> result.check(
                            FairwayKeys.ENGINE_POWER.named("Power for headway"), reach, power, rated, "kW"));
            DoublePredicate enough =
                    trial -> power(vessel.loadedTo(trial), section, speed).orElse(0) <= rated;
            return enough.test(draught) ? draught : Bisection.lastHolding(enough, 0, draught, ROUGH_HALVINGS);
        } catch (NoSolutionException e) {
            result.error(reach, "The power for headway is not known. " + e.getMessage());
            return draught;
        }
    }

    /** In kW; none if the water does not allow the speed, which other checks say. */
    private OptionalDouble power(VesselParticulars loaded, Trapezoid section, double speed) {
        Schijf schijf = new Schijf(section, Ships.hull(loaded));
        return section.roomUnder(loaded.beam(), loaded.draught()) > 0 && speed <= attainable(schijf)
                ? OptionalDouble.of(Headway.power(Powering.of(waterway.getDesignVessel(), loaded), schijf)
                        .applyAsDouble(speed))
                : OptionalDouble.empty();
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

    private void qualify(Reach reach) {
        if (reach.getSpeedLimit() != null && waterway.getVoyage() == null) {
            result.notChecked("Speed limits, which only a voyage checks");
        }
        if (reach.getCanal() != null && Math.abs(reach.getCanal().getCurrent()) > reach.getCurrent()) {
            result.warning(
                    reach,
                    "Its own current of " + Numbers.display(reach.getCurrent(), "km/h") + " is used here, but "
                            + Names.of(reach.getCanal()) + " has "
                            + Numbers.display(Math.abs(reach.getCanal().getCurrent()), "km/h") + ".");
        }
    }

    private void warnOfSpeed(Reach reach, double speed, double wanted, double depth) {
        if (speed * Water.KMH < wanted - 1e-9) {
            double froude = Water.froude(wanted / Water.KMH, depth);
            result.warning(
                    reach,
                    "The vessel does not reach " + Numbers.display(wanted, "km/h") + " here. Its depth is checked at "
                            + Numbers.significant(speed * Water.KMH, 3)
                            + " km/h, 0.9 of its limit speed. At the full speed the depth Froude number would be "
                            + Numbers.fixed(froude, 2) + ": " + Water.regime(froude) + ".");
            result.notChecked("The passage speed on reaches where the vessel must sail more slowly");
        } else if (wanted > waterway.getPassageSpeed()) {
            result.note(
                    reach,
                    "Its depth is checked at the " + Numbers.display(wanted, "km/h")
                            + " that it takes to stem the current.");
        }
        if (wanted < Service.LEAST_SPEED) {
            result.notChecked("Squat at a speed that gives steerage way, since the passage speed is under 4 km/h");
        }
        Ships.warnOfOwnWave(hull, speed, reach, result);
    }

    /** Null for a reach of no class. */
    private Boolean withinClass(Reach reach) {
        ClassFit fit = new ClassFit(reach, new Splitting(vessel, Ships.inFile(waterway.getDesignVessel())));
        if (fit.envelopes().isEmpty()) {
            return null;
        }
        if (fit.isWithin()) {
            return true;
        }
        String name = "class " + reach.getWaterwayClass().getLiteral();
        Optional<Integer> parts = fit.parts();
        String remedy = "";
        if (fit.splitting().isPossible()) {
            limits.split(
                    reach,
                    WaterwayGeometry.low(reach),
                    parts.orElse(null),
                    name + (parts.isPresent() ? "" : ", which no part fits"),
                    false);
            remedy = parts.map(count -> " It fits in " + count + " parts.")
                    .orElse(" Not even the pusher with one barge fits.");
        }
        result.warning(
                reach,
                "The vessel is larger than " + name + " allows: "
                        + fit.envelopes().stream()
                                .map(envelope -> Numbers.display(envelope.length()) + " × "
                                        + Numbers.display(envelope.beam(), "m"))
                                .collect(Collectors.joining(" or "))
                        + "." + remedy);
        result.notChecked(ClassFit.NOT_CHECKED);
        return false;
    }
}
