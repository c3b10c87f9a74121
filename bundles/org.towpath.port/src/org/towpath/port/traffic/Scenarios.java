package org.towpath.port.traffic;

import java.util.Optional;
import org.towpath.analysis.NoSolutionException;
import org.towpath.analysis.ResultBuilder;
import org.towpath.model.Numbers;
import org.towpath.model.geometry.PortGeometry;
import org.towpath.model.port.Terminal;
import org.towpath.model.port.TrackUse;
import org.towpath.port.flow.CargoFlow;
import org.towpath.port.flow.TerminalNeeds;
import org.towpath.port.flow.Trains;
import org.towpath.port.formulas.Scenario;
import org.towpath.port.formulas.Shifts;
import org.towpath.port.keys.LayoutKeys;
import org.towpath.port.keys.TrafficKeys;

/** Reads a drawn terminal for the simulation, and fails it where it could never catch up. */
final class Scenarios {
    private Scenarios() {}

    static Scenario of(CargoFlow flow, ResultBuilder result) {
        Terminal terminal = flow.terminal();
        int berths = flow.drawnQueue(result).servers();
        double unloading = flow.unloading();
        return new Scenario(
                flow.traffic().calendar(),
                flow.traffic().regularity(),
                CargoFlow.shifts(terminal),
                new Scenario.Berthing(berths, terminal.getMooringTime(), unloading, PortGeometry.places(terminal)),
                yard(flow, unloading, result),
                terminal.getSimulatedYears(),
                terminal.getSeed());
    }

    private static Optional<Scenario.Yard> yard(CargoFlow flow, double unloading, ResultBuilder result) {
        Terminal terminal = flow.terminal();
        if (terminal.getStores().isEmpty()) {
            result.notChecked("Storage and trains, since no store is drawn");
            return Optional.empty();
        }
        double payload = flow.traffic().payload();
        double capacity = TerminalNeeds.floorLoad(terminal)
                * terminal.getStores().stream().mapToDouble(PortGeometry::area).sum();
        double places = Math.floor(capacity / payload + 1e-9);
        if (places < 1) {
            result.check(TrafficKeys.ROOM_FOR_SHIPLOAD, terminal, payload, capacity, "t");
            throw new NoSolutionException("The stores hold " + Numbers.display(capacity, "t")
                    + ", which is less than one shipload, so no vessel could be unloaded.");
        }
        double working = CargoFlow.shifts(terminal).hoursAMonth() / Shifts.MONTH;
        double dwell = terminal.getDwellTime() * Shifts.DAY;
        double calls = flow.traffic().yearlyCalls();
        if (calls * (dwell + unloading / working) >= places * Shifts.YEAR) {
            result.checkThat(TrafficKeys.STORES_KEEP_UP, terminal, false, "the queue for room never clears");
            throw new NoSolutionException(
                    "The stores are overloaded: a year's cargo cannot pass through them in a year. Add storage, or shorten the dwell time.");
        }
        int tracks = PortGeometry.tracks(terminal, TrackUse.STORAGE).size();
        PortGeometry.tracks(terminal, TrackUse.STORAGE).stream()
                .filter(track -> track.getLength() < terminal.getTrainLength())
                .forEach(track -> result.check(
                        LayoutKeys.TRAIN_LENGTH, track, terminal.getTrainLength(), track.getLength(), "m"));
        Trains.checkLoad(terminal, result);
        if (tracks == 0) {
            result.notChecked("Trains, since no storage track is drawn");
        } else if (calls
                        * payload
                        * (1 / terminal.getTrainLoadingRate() + terminal.getShuntingTime() / terminal.getTrainLoad())
                >= tracks * working * Shifts.YEAR) {
            result.checkThat(TrafficKeys.TRAINS_KEEP_UP, terminal, false, "the stores never clear");
            throw new NoSolutionException(
                    "The storage tracks are overloaded: they cannot take a year's cargo away in a year. Add tracks, or load faster.");
        }
        return Optional.of(new Scenario.Yard(
                payload,
                capacity,
                dwell,
                tracks,
                terminal.getTrainLoad(),
                terminal.getTrainLoadingRate(),
                terminal.getShuntingTime()));
    }
}
