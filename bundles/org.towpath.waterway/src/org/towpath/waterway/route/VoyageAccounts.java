package org.towpath.waterway.route;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.towpath.analysis.ResultBuilder;
import org.towpath.analysis.Step;
import org.towpath.analysis.StepBuilder;
import org.towpath.analysis.TableBuilder;
import org.towpath.analysis.helpers.Sources;
import org.towpath.convoy.prediction.Trips;
import org.towpath.model.Numbers;
import org.towpath.model.fleet.Convoy;
import org.towpath.model.fleet.HullType;
import org.towpath.model.waterway.FuelGrade;
import org.towpath.model.waterway.Voyage;
import org.towpath.model.waterway.Waterway;
import org.towpath.waterway.formulas.EngineEmissions;
import org.towpath.waterway.formulas.TransportMode;
import org.towpath.waterway.keys.RouteKeys;

/**
 * The cost and emissions of a round trip, and the same cargo by road and rail.
 *
 * @param distance one way, km
 */
record VoyageAccounts(Voyage voyage, OneWayTrip up, OneWayTrip down, double distance, ResultBuilder result) {
    private static final String AVERAGE = "fleet average, part loads included";

    void write() {
        result.section("The round trip");
        Step time = step("Time of the round trip", "t = t_u + t_d + t_p")
                .with("t_u", up.hours(), "h")
                .with("t_d", down.hours(), "h")
                .with("t_p", voyage.getPortTime(), "h")
                .gives(up.hours() + down.hours() + voyage.getPortTime(), "h");
        double upWork = up.work();
        double downWork = down.work();
        Step fuel = step("Fuel", "m = m_u + m_d")
                .with("m_u", up.fuel(upWork), "kg")
                .with("m_d", down.fuel(downWork), "kg")
                .gives(up.fuel(upWork) + down.fuel(downWork), "kg");
        double cargo = up.cargo() + down.cargo();
        Step transport = step("Transport work", "A = G · l")
                .with("G", cargo, "t")
                .with("l", distance, "km")
                .gives(cargo * distance, "tkm");
        result.value(RouteKeys.TIME, time);
        result.value(RouteKeys.FUEL, fuel);
        if (voyage.getFuel().getDensity() != null) {
            result.value(
                    "fuelVolume",
                    step("Fuel by volume", "V = m / ρ")
                            .with("m", fuel)
                            .with("ρ", voyage.getFuel().getDensity(), "kg/L")
                            .gives(fuel.outcome() / voyage.getFuel().getDensity(), "L"));
        }
        result.value(RouteKeys.CARGO, "Cargo of a laden run", Math.max(up.cargo(), down.cargo()), "t");
        result.value(RouteKeys.TRANSPORT_WORK, transport);
        cost(time, fuel, transport);
        Step carbon = emissions(fuel, upWork + downWork);
        if (cargo > 0) {
            result.value(
                    "carbonPerTonneKilometre",
                    step("Carbon dioxide per tkm", "e_A = 10⁶ · E / A")
                            .with("E", carbon)
                            .with("A", transport)
                            .gives(1e6 * carbon.outcome() / transport.outcome(), "g/tkm"));
            compare(
                    cargo,
                    fuel.outcome(),
                    (up.cargo() > 0 ? up.fuel(upWork) : 0) + (down.cargo() > 0 ? down.fuel(downWork) : 0));
        } else {
            result.warning(
                    voyage, "The vessel carries no cargo either way, so there is no figure per tonne-kilometre.");
        }
    }

    private void cost(Step time, Step fuel, Step transport) {
        Optional<Shuttling> shuttling = Shuttling.of(up, down, (Waterway) voyage.eContainer(), result);
        Double hourly = hourlyCost();
        if (hourly == null) {
            result.warning(
                    voyage,
                    "The vessel's hourly cost is not known, so the cost of the voyage is left out. Enter it on the voyage.");
            return;
        }
        Step cost = cost("Cost", hourly, time.outcome(), fuel.outcome());
        result.value("cost", "Cost of the round trip at " + voyage.getStage().getLiteral() + " water", cost);
        if (transport.outcome() <= 0) {
            return;
        }
        String route = ", over these " + Numbers.display(distance, "km") + " at "
                + voyage.getStage().getLiteral() + " water";
        result.value(RouteKeys.COST_PER_TONNE_KILOMETRE, perTonneKilometre("Cost per tkm" + route, cost, transport));
        shuttling.ifPresent(extra -> {
            String split = ", if also split wherever that keeps it to a class";
            Step dearer = cost("Cost" + split, hourly, time.outcome() + extra.hours(), fuel.outcome() + extra.fuel());
            result.value(
                    "costPerTonneKilometreSplitByClass",
                    perTonneKilometre("Cost per tkm" + route + split, dearer, transport));
        });
        if (((Waterway) voyage.eContainer()).getDesignVessel() instanceof Convoy) {
            result.note(
                    voyage,
                    "The convoy's own cost price is for the trip entered on the convoy, in open water with no locks. For this waterway, use the voyage's.");
        }
    }

    private Step cost(String label, double hourly, double hours, double fuel) {
        double dues = up.dues() + down.dues();
        return step(label, "C = c_h · t + c_f · m / 1000 + C_l")
                .with("c_h", hourly, "EUR/h")
                .with("t", hours, "h")
                .with("c_f", voyage.getFuelPrice(), "EUR/t")
                .with("m", fuel, "kg")
                .with("C_l", dues, "EUR")
                .gives(hourly * hours + voyage.getFuelPrice() * fuel / 1000 + dues, "EUR");
    }

    private Step perTonneKilometre(String label, Step cost, Step transport) {
        return step(label, "c = C / A")
                .with("C", cost)
                .with("A", transport)
                .gives(cost.outcome() / transport.outcome(), "EUR/tkm");
    }

    /** Null for a vessel that is known only by its main dimensions. */
    private Double hourlyCost() {
        if (voyage.getHourlyCost() == null
                && ((Waterway) voyage.eContainer()).getDesignVessel() instanceof Convoy convoy) {
            List<HullType> types = Trips.types(convoy);
            Trips.noteEstimates(result, voyage, types);
            return types.stream().mapToDouble(Trips::hourlyCost).sum();
        }
        return voyage.getHourlyCost();
    }

    private Step emissions(Step fuel, double work) {
        result.section("Emissions");
        FuelGrade grade = voyage.getFuel();
        Step carbon = step("Carbon dioxide", "E = m · H_u · f / 10⁶")
                .with("m", fuel)
                .with("H_u", grade.getNetEnergy(), "MJ/kg")
                .with("f", grade.getCarbonDioxide(), "g/MJ")
                .validFor("combustion only")
                .gives(fuel.outcome() * grade.getNetEnergy() * grade.getCarbonDioxide() / 1e6, "t");
        result.value("carbonDioxide", carbon);
        result.value(
                "sulphurDioxide",
                step("Sulphur dioxide", "E = 2 · s · m / 10⁶")
                        .with("s", grade.getSulphur(), "mg/kg")
                        .with("m", fuel)
                        .gives(2 * grade.getSulphur() * fuel.outcome() / 1e6, "kg"));
        EngineEmissions engine =
                EngineEmissions.of(voyage.getEngineYear(), up.powering().ratedPower());
        result.value("nitrogenOxides", byWork("Nitrogen oxides", engine.nitrogenOxides(), work));
        result.value("particles", byWork("Particles, PM10", engine.particles(), work));
        byWork("Carbon dioxide by the engines' age, for comparison", engine.carbonDioxide(), work);
        return carbon;
    }

    private Step byWork(String label, double factor, double work) {
        return step(label, "E = f · W / 1000")
                .with("f", factor, "g/kWh")
                .with("W", work, "kWh")
                .source("TNO 2019, as used in OpenTNSim (TU Delft)")
                .validFor("no correction for part load")
                .gives(factor * work / 1000, "kg");
    }

    private void compare(double cargo, double fuel, double ladenFuel) {
        TableBuilder table = result.table("modes", "The same cargo by other modes")
                .text("name", "Mode")
                .text("basis", "Basis")
                .number("distance", "Distance", "km", 1)
                .number("intensity", "Energy", "MJ/tkm", 3)
                .number("energy", "Energy", "MJ", 0)
                .number("carbonDioxide", "Carbon dioxide", "t", 2);
        FuelGrade grade = voyage.getFuel();
        double perKilogram = grade.getNetEnergy() / (cargo * distance);
        row(
                table,
                new TransportMode("This round trip", TransportMode.Way.WATER, fuel * perKilogram, false),
                "simulated, both ways",
                cargo,
                grade.getCarbonDioxide());
        row(
                table,
                new TransportMode("This vessel, laden", TransportMode.Way.WATER, ladenFuel * perKilogram, false),
                "simulated, no empty run",
                cargo,
                grade.getCarbonDioxide());
        row(table, TransportMode.FULL_TRUCK, "full load, no empty run", cargo, TransportMode.DIESEL_CO2);
        Double grid = voyage.getGridCarbon() == null ? null : voyage.getGridCarbon() / 3.6;
        TransportMode.AVERAGES.forEach(mode ->
                row(table, mode, AVERAGE, cargo, mode.electric() ? grid : Double.valueOf(TransportMode.DIESEL_CO2)));
        result.value(
                "trucks",
                step("Trucks for the same cargo", "n = round(G / 25)")
                        .with("G", cargo, "t")
                        .source(Sources.THESIS)
                        .gives(Math.round(cargo / TransportMode.TRUCK_PAYLOAD), ""));
        result.value(
                "wagons",
                step("Rail wagons for the same cargo", "n = round(G / 40)")
                        .with("G", cargo, "t")
                        .source(Sources.THESIS)
                        .gives(Math.round(cargo / TransportMode.WAGON_PAYLOAD), ""));
        result.note(
                voyage,
                "Compare like with like: this vessel laden with the full truck, and the fleet averages with each other. The averages are from "
                        + Sources.THESIS + ".");
    }

    /** @param carbon g/MJ; null if unknown */
    private void row(TableBuilder table, TransportMode mode, String basis, double cargo, Double carbon) {
        double length = switch (mode.way()) {
            case WATER -> distance;
            case ROAD -> Objects.requireNonNullElse(voyage.getRoadDistance(), distance);
            case RAIL -> Objects.requireNonNullElse(voyage.getRailDistance(), distance);
        };
        double energy = mode.energy() * cargo * length;
        table.row(mode.name(), basis, length, mode.energy(), energy, carbon == null ? null : energy * carbon / 1e6);
    }

    private StepBuilder step(String label, String formula) {
        return result.step(label, formula).source(Sources.OWN);
    }
}
