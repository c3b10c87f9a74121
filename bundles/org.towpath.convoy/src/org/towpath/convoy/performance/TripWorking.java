package org.towpath.convoy.performance;

import java.util.function.DoubleUnaryOperator;
import org.towpath.analysis.ResultBuilder;
import org.towpath.analysis.Step;
import org.towpath.analysis.TableBuilder;
import org.towpath.analysis.helpers.Sources;
import org.towpath.convoy.formulas.RoundTrip;
import org.towpath.convoy.prediction.Citations;
import org.towpath.convoy.prediction.OperatingPoint;
import org.towpath.convoy.prediction.Powering;
import org.towpath.convoy.prediction.Trips;
import org.towpath.model.Numbers;
import org.towpath.model.fleet.Convoy;
import org.towpath.model.geometry.VesselParticulars;

/** The current, the round trip and its cost, and how far each prediction may be off. */
record TripWorking(
        Convoy convoy, VesselParticulars vessel, Powering powering, OperatingPoint point, ResultBuilder result) {
    void add(OperatingPoint empty) {
        result.section("Round trip");
        double current = convoy.getCurrent();
        if (point.speed() > current) {
            result.value("speedUpstream", overGround("upstream", "v_t = v − c", point.speed() - current));
        }
        result.value("speedDownstream", overGround("downstream", "v_t = v + c", point.speed() + current));

        RoundTrip trip = trip(empty, 1);
        bands(empty);

        if (trip.isPossible()) {
            result.value("speedEmpty", "Speed through the water, empty", empty.speed(), "km/h");
            result.note(convoy, "No trial ran with empty barges, so the speed of the return is untested.");
            Trips.noteEstimates(result, convoy, Trips.types(convoy));
            costs(trip);
            indicators(trip);
        }
    }

    private Step overGround(String direction, String formula, double speed) {
        return result.step("Speed over the ground, " + direction, formula)
                .with("v", point.speed(), "km/h")
                .with("c", convoy.getCurrent(), "km/h")
                .source(Citations.equation("4.4 to 4.6"))
                .gives(speed, "km/h");
    }

    /** With both speeds through the water multiplied by a factor. */
    private RoundTrip trip(OperatingPoint empty, double factor) {
        return Trips.of(
                convoy,
                convoy.getCurrent(),
                new RoundTrip.Leg(factor * point.speed(), point.fuel()),
                new RoundTrip.Leg(factor * empty.speed(), empty.fuel()),
                vessel.cargo(),
                Trips.types(convoy).stream().mapToDouble(Trips::hourlyCost).sum());
    }

    private void costs(RoundTrip trip) {
        Step hours = result.step("Round trip", "t_O = t_p + l / v_l + l / v_e + 2 · t_s")
                .with("t_p", trip.portTime(), "h")
                .with("l", trip.distance(), "km")
                .with("v_l", trip.loaded().speed(), "km/h")
                .with("v_e", trip.empty().speed(), "km/h")
                .with("t_s", trip.stops(), "h")
                .source(Citations.equation("5.21"))
                .gives(trip.hours(), "h");
        Step fuel = result.step("Fuel for the round trip", "B = (G_l · l / v_l + G_e · l / v_e) / 1000")
                .with("G_l", trip.loaded().fuel(), "kg/h")
                .with("l", trip.distance(), "km")
                .with("v_l", trip.loaded().speed(), "km/h")
                .with("G_e", trip.empty().fuel(), "kg/h")
                .with("v_e", trip.empty().speed(), "km/h")
                .source(Citations.THESIS)
                .gives(trip.fuel(), "t");
        Step cost = result.step("Cost of the round trip", "C = c_f · B + c_h · t_O")
                .with("c_f", trip.fuelPrice(), "EUR/t")
                .with("B", fuel)
                .with("c_h", trip.hourlyCost(), "EUR/h")
                .with("t_O", hours)
                .source(Sources.OWN)
                .gives(trip.cost(), "EUR");
        // A route gives the same figures for its own reaches, so these name their case.
        String own = ", " + Numbers.display(trip.distance(), "km") + " each way in "
                + Numbers.display(point.depth(), "m") + " of water";
        result.value("roundTrip", hours.label() + own, hours);
        result.value("tripFuel", fuel.label() + own, fuel);
        result.value("tripCost", cost.label() + own, cost);
        if (trip.cargo() > 0) {
            result.value(
                    "costPerTkm",
                    "Cost price" + own,
                    result.step("Cost price", "c = C / (Q · l)")
                            .with("C", cost)
                            .with("Q", trip.cargo(), "t")
                            .with("l", trip.distance(), "km")
                            .source(Citations.equation("5.14"))
                            .gives(trip.costPerTonneKilometre(), "EUR/tkm"));
        }
    }

    private void indicators(RoundTrip trip) {
        if (trip.cargo() <= 0) {
            return;
        }
        double work = trip.cargo() * trip.distance();
        double productivity = trip.cargo() * trip.loaded().speed() / point.power();
        result.table("trip", "Indicators of the round trip, over the ground")
                .text("name", "Indicator")
                .figure("value", "Value")
                .text("unit", "Unit")
                .row("Technical speed", trip.loaded().speed(), "km/h")
                .row("Route speed", trip.routeSpeed(), "km/h")
                .row("Commercial speed", trip.commercialSpeed(), "km/h")
                .row("Loaded-time share", trip.loadedShare(), "")
                .row("Production of the barges", work / vessel.capacity(), "tkm/t")
                .row("Production of the pusher, on shaft power", work / point.power(), "tkm/kW")
                .row("Productivity while loaded, on shaft power", productivity, "tkm/kWh")
                .row("Productivity over the round trip, on shaft power", productivity * trip.loadedShare(), "tkm/kWh")
                .row("Carrying ability in a day of round trips", 24 * work / trip.hours(), "tkm")
                .row("Fuel while loaded", powering.specificFuel() / productivity, "g/tkm");
    }

    private void bands(OperatingPoint empty) {
        double error = powering.band().speed90() / 100;
        TableBuilder table = result.table("bands", "Error bands, which held 9 trial runs in 10")
                .text("name", "Prediction")
                .figure("low", "From")
                .figure("value", "Predicted")
                .figure("high", "To")
                .text("unit", "Unit");
        double speed = point.speed();
        double current = convoy.getCurrent();
        double power = powering.band().power90() / 100;
        band(table, "Speed through the water", error, factor -> factor * speed, "km/h");
        band(table, "Speed upstream", error, factor -> Math.max(0, factor * speed - current), "km/h");
        band(table, "Speed downstream", error, factor -> factor * speed + current, "km/h");
        band(table, "Power to keep the predicted speed", power, factor -> factor * point.power(), "kW");
        band(table, "Fuel to keep the predicted speed", power, factor -> factor * point.fuel(), "kg/h");
        band(
                table,
                "Productivity in still water",
                error,
                factor -> factor * speed * vessel.cargo() / point.power(),
                "tkm/kWh");
        if (trip(empty, 1 - error).isPossible()) {
            band(table, "Round trip", error, factor -> trip(empty, factor).hours(), "h");
            band(
                    table,
                    "Fuel for the round trip",
                    error,
                    factor -> trip(empty, factor).fuel(),
                    "t");
            if (vessel.cargo() > 0) {
                band(table, "Cost price", error, factor -> trip(empty, factor).costPerTonneKilometre(), "EUR/tkm");
            }
        } else if (trip(empty, 1).isPossible()) {
            result.warning(convoy, "At the slow end of its error band the convoy cannot stem the current.");
        }
    }

    private static void band(TableBuilder table, String name, double error, DoubleUnaryOperator figure, String unit) {
        double one = figure.applyAsDouble(1 - error);
        double other = figure.applyAsDouble(1 + error);
        table.row(name, Math.min(one, other), figure.applyAsDouble(1), Math.max(one, other), unit);
    }
}
