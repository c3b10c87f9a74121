package org.towpath.convoy.performance;

import org.towpath.analysis.NoSolutionException;
import org.towpath.analysis.ResultBuilder;
import org.towpath.analysis.Step;
import org.towpath.analysis.helpers.Water;
import org.towpath.convoy.formulas.TransportTasks;
import org.towpath.convoy.keys.ConvoyKeys;
import org.towpath.convoy.prediction.Citations;
import org.towpath.convoy.prediction.OperatingPoint;
import org.towpath.convoy.prediction.Powering;
import org.towpath.convoy.prediction.PredictionMethod;
import org.towpath.model.Numbers;
import org.towpath.model.fleet.Convoy;
import org.towpath.model.fleet.PredictorKind;
import org.towpath.model.geometry.VesselParticulars;

/** The figures of a convoy that do not depend on the current or the length of the trip. */
record Indicators(
        Convoy convoy, VesselParticulars vessel, Powering powering, OperatingPoint point, ResultBuilder result) {
    void inStillWater() {
        result.value(
                ConvoyKeys.SPEED_ERROR,
                "Error band of the speed, in 9 trial runs of 10",
                powering.band().speed90(),
                "%");
        result.value(
                "depthFroude",
                result.step("Depth Froude number", "Fr_h = v / (3.6 · √(g · h))")
                        .with("v", point.speed(), "km/h")
                        .with("g", Water.GRAVITY, "m/s²")
                        .with("h", point.depth(), "m")
                        .source(Citations.equation("4.2"))
                        .gives(point.depthFroude(), ""));
        result.value(
                ConvoyKeys.FUEL,
                result.step("Fuel", "G = g_e · N_e / 1000")
                        .with("g_e", powering.specificFuel(), "g/kWh")
                        .with("N_e", point.power(), "kW")
                        .source(Citations.THESIS)
                        .gives(point.fuel(), "kg/h"));
        double cargo = vessel.cargo();
        if (cargo <= 0) {
            return;
        }
        result.section("Indicators in still water");
        result.value(
                "loadFactor",
                result.step("Load factor", "ε = Q / Q_r")
                        .with("Q", cargo, "t")
                        .with("Q_r", vessel.capacity(), "t")
                        .source(Citations.equation("5.5"))
                        .gives(cargo / vessel.capacity(), ""));
        Step loading = result.step("Power loading, on shaft power", "p = Q / N_e")
                .with("Q", cargo, "t")
                .with("N_e", point.power(), "kW")
                .source(Citations.equation("5.7"))
                .gives(cargo / point.power(), "t/kW");
        result.value("powerLoading", loading);
        result.value(
                "transportOutput",
                result.step("Transport output in still water", "PU = Q · v")
                        .with("Q", cargo, "t")
                        .with("v", point.speed(), "km/h")
                        .source(Citations.equation("5.9"))
                        .gives(cargo * point.speed(), "tkm/h"));
        result.value(
                ConvoyKeys.PRODUCTIVITY,
                result.step("Productivity in still water, on shaft power", "P_r = p · v")
                        .with("p", loading)
                        .with("v", point.speed(), "km/h")
                        .source(Citations.equation("5.13"))
                        .gives(loading.outcome() * point.speed(), "tkm/kWh"));
        double reduced = TransportTasks.reduced(point.resistance(), point.speed());
        result.table("indicators", "Further indicators in still water")
                .text("name", "Indicator")
                .figure("value", "Value")
                .text("unit", "Unit")
                .row("Power loading, on rated power", cargo / powering.ratedPower(), "t/kW")
                .row("Productivity, on rated power", cargo * point.speed() / powering.ratedPower(), "tkm/kWh")
                .row("Productivity of the barges", cargo * point.speed() / vessel.capacity(), "tkm/(t·h)")
                .row("Reduced resistance", reduced, "N·s²/m²")
                .row("Resistance per tonne of cargo", 1000 * point.resistance() / cargo, "N/t")
                .row(
                        "Resistance per tonne displaced, with the pusher",
                        1000 * point.resistance() / vessel.displacement(),
                        "N/t")
                .row("Tonnage quality", cargo / reduced, "t·m²/(N·s²)");
    }

    /** The predictor that was not chosen, with a warning if the two differ by more than the error band. */
    void otherPredictor() {
        if (powering.body().barges() == 0 || point.depth() - powering.body().draught() < 0.01) {
            return;
        }
        boolean physical = powering.method().isPhysical();
        String name = physical ? "the baseline curve fit" : "the physical model";
        try {
            PredictionMethod other =
                    PredictionMethod.of(physical ? PredictorKind.BASELINE : PredictorKind.PHYSICAL, convoy.getPusher());
            double speed = other.predictor(powering.body(), point.depth()).speed(point.power());
            result.value("otherSpeed", "Speed by " + name, speed, "km/h");
            if (100 * Math.abs(speed / point.speed() - 1) > powering.band().speed90()) {
                result.warning(
                        convoy,
                        "The predictors disagree: " + name + " gives " + Numbers.display(speed, "km/h") + " against "
                                + Numbers.display(point.speed(), "km/h") + ".");
            }
        } catch (NoSolutionException e) {
            result.note(convoy, "There is no second opinion from " + name + ". " + e.getMessage());
        }
    }
}
