package org.towpath.convoy.trial;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.towpath.analysis.ResultBuilder;
import org.towpath.analysis.TableBuilder;
import org.towpath.convoy.formulas.RoundTrip;
import org.towpath.convoy.formulas.Shallows;
import org.towpath.convoy.formulas.TransportTasks;
import org.towpath.convoy.prediction.ReducedRun;
import org.towpath.convoy.prediction.Trips;
import org.towpath.model.Elements;
import org.towpath.model.Numbers;
import org.towpath.model.fleet.BargeLot;
import org.towpath.model.fleet.HullType;
import org.towpath.model.fleet.Trial;

/** The operating indicators of each run. As in the thesis, they use the speed through the water. */
record RunTables(Trial trial, List<ReducedRun> runs, double rated, ResultBuilder result) {
    /** A run may exceed the rated power by this much before one of the two is doubted. */
    private static final double OVERLOAD = 1.05;

    void add() {
        main();
        further();
        depths();
        resistances();
        trips();
    }

    private void main() {
        TableBuilder table = result.table("runs", "Runs, with indicators on shaft power")
                .element("name", "Run")
                .text("formation", "Formation")
                .number("cargo", "Cargo", "t", 0)
                .number("speed", "Speed", "km/h", 2)
                .number("shaftPower", "Shaft power", "kW", 1)
                .number("powerRatio", "Power ratio", "", 3)
                .number("powerLoading", "Power loading", "t/kW", 3)
                .number("transportOutput", "Transport output", "tkm/h", 0)
                .number("productivity", "Productivity", "tkm/kWh", 2)
                .number("depthFroude", "Depth Froude number", "", 3);
        for (ReducedRun run : runs) {
            table.row(
                    run.run(),
                    run.run().getFormation(),
                    run.cargo(),
                    run.speed(),
                    run.power(),
                    run.power() / rated,
                    run.powerLoading(),
                    run.cargo() * run.speed(),
                    run.productivity(),
                    Shallows.depthFroude(run.speed(), run.run().getDepth()));
            if (run.power() > OVERLOAD * rated) {
                result.warning(
                        run.run(),
                        "The shaft power is " + Numbers.fixed(100 * (run.power() / rated - 1), 0)
                                + " % above the rated power.");
            }
        }
    }

    private void further() {
        TableBuilder table = result.table("indicators", "Indicators of the barges, and on rated power")
                .element("name", "Run")
                .number("loadFactor", "Load factor", "", 3)
                .number("bargeProductivity", "Productivity of the barges", "tkm/(t·h)", 2)
                .number("ratedPowerLoading", "Power loading, on rated power", "t/kW", 3)
                .number("ratedProductivity", "Productivity, on rated power", "tkm/kWh", 2);
        for (ReducedRun run : runs) {
            table.row(
                    run.run(),
                    ratio(run.cargo(), run.capacity()),
                    ratio(run.cargo() * run.speed(), run.capacity()),
                    run.cargo() / rated,
                    run.cargo() * run.speed() / rated);
        }
    }

    private void depths() {
        TableBuilder table = result.table("depths", "Deep-water conditions")
                .element("name", "Run")
                .number("depth", "Depth", "m", 2)
                .number("depthRatio", "Depth over draught", "", 2)
                .number("leastDepth", "Least depth for the speed", "m", 2)
                .yesNo("deepForSpeed", "Deep for the speed")
                .yesNo("deepBySix", "And 6 draughts")
                .yesNo("deepBySeven", "And 7 draughts");
        int shallow = 0;
        for (ReducedRun run : runs) {
            double depth = run.run().getDepth();
            Optional<Double> draught = Optional.ofNullable(run.draught());
            Optional<Boolean> deep = draught.map(known -> Shallows.deepByFirstRule(run.speed(), depth, known));
            table.row(
                    run.run(),
                    depth,
                    draught.map(known -> depth / known).orElse(null),
                    Shallows.leastDepth(run.speed()),
                    depth >= Shallows.leastDepth(run.speed()),
                    deep.orElse(null),
                    draught.map(known -> Shallows.deepBySecondRule(run.speed(), depth, known))
                            .orElse(null));
            shallow += deep.orElse(true) ? 0 : 1;
            if (depth < Shallows.leastDepth(run.speed())) {
                result.warning(
                        run.run(),
                        "The water was shallow for this speed, which needs "
                                + Numbers.display(Shallows.leastDepth(run.speed()), "m") + ".");
            }
        }
        if (shallow > 0) {
            result.note(
                    trial,
                    "Runs that fail the full deep-water condition: " + shallow + " of " + runs.size()
                            + ". None is corrected for depth, wind or temperature.");
        }
    }

    private void resistances() {
        List<ReducedRun> known = runs.stream()
                .filter(run -> run.run().getResistance() != null && run.speed() > 0)
                .toList();
        if (known.isEmpty()) {
            return;
        }
        TableBuilder table = result.table("resistances", "Resistance indicators")
                .element("name", "Run")
                .number("resistance", "Resistance", "kN", 1)
                .number("reducedResistance", "Reduced", "N·s²/m²", 0)
                .number("perCargo", "Per tonne of cargo", "N/t", 2)
                .number("perDisplacement", "Per tonne displaced, with the pusher", "N/t", 2)
                .number("tonnageQuality", "Tonnage quality", "t·m²/(N·s²)", 3);
        for (ReducedRun run : known) {
            double force = run.run().getResistance();
            double reduced = TransportTasks.reduced(force, run.speed());
            table.row(
                    run.run(),
                    force,
                    reduced,
                    ratio(1000 * force, run.cargo()),
                    run.bargeDisplacement() == null
                            ? null
                            : ratio(
                                    1000 * force,
                                    run.bargeDisplacement() + run.pusher().displacement()),
                    run.cargo() / reduced);
        }
    }

    private void trips() {
        TableBuilder table = result.table(
                        "trips",
                        "A round trip of " + Numbers.display(trial.getDistance(), "km")
                                + " each way, at the run's speed and power both ways")
                .element("name", "Run")
                .number("technicalSpeed", "Technical speed", "km/h", 2)
                .number("routeSpeed", "Route speed", "km/h", 2)
                .number("commercialSpeed", "Commercial speed", "km/h", 2)
                .number("roundTrip", "Round trip", "h", 1)
                .number("loadedShare", "Loaded-time share", "", 3)
                .number("costPerTkm", "Cost price", "EUR/tkm", 5);
        TableBuilder production = result.table("production", "Production and fuel of that trip")
                .element("name", "Run")
                .number("bargeProduction", "Of the barges", "tkm/t", 0)
                .number("pusherProduction", "Of the pusher, on shaft power", "tkm/kW", 0)
                .number("carryingAbility", "Carrying ability in a day", "tkm", 0)
                .number("fuel", "Fuel", "kg/h", 1)
                .number("tripFuel", "Fuel for the trip", "t", 2)
                .number("fuelPerTkm", "Fuel while loaded", "g/tkm", 2);
        for (ReducedRun run : runs) {
            RoundTrip.Leg leg = new RoundTrip.Leg(run.speed(), EngineReport.fuelFlow(trial, run));
            double hourly = Trips.hourlyCost(trial.getPusher())
                    + run.run().getBarges().stream()
                            .mapToDouble(lot -> lot.getCount() * Trips.hourlyCost(lot.getType()))
                            .sum();
            RoundTrip trip = Trips.of(trial, RunWorking.current(run.run()), leg, leg, run.cargo(), hourly);
            if (!trip.isPossible() && run.speed() > 0) {
                result.note(run.run(), "It has no round trip, since it made no way against the current.");
            } else if (trip.isPossible() && run.cargo() > 0) {
                double work = run.cargo() * trip.distance();
                boolean priced = !run.run().getBarges().isEmpty() || run.rows().isPresent();
                table.row(
                        run.run(),
                        trip.loaded().speed(),
                        trip.routeSpeed(),
                        trip.commercialSpeed(),
                        trip.hours(),
                        trip.loadedShare(),
                        priced ? (Double) trip.costPerTonneKilometre() : null);
                production.row(
                        run.run(),
                        ratio(work, run.capacity()),
                        work / run.power(),
                        24 * work / trip.hours(),
                        leg.fuel(),
                        trip.fuel(),
                        1000 * leg.fuel() * trip.loadedHours() / work);
            }
        }
        Trips.noteEstimates(
                result,
                trial,
                Stream.<HullType>concat(
                                Stream.of(trial.getPusher()),
                                Elements.all(trial, BargeLot.class).stream().map(BargeLot::getType))
                        .toList());
    }

    private static Double ratio(double above, double below) {
        return below > 0 ? (Double) (above / below) : null;
    }
}
