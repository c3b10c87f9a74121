package org.towpath.analysis.port.traffic;

import java.time.Month;
import java.util.Optional;
import java.util.stream.Stream;
import org.towpath.analysis.NoSolutionException;
import org.towpath.analysis.ResultBuilder;
import org.towpath.analysis.port.flow.Flow;
import org.towpath.analysis.port.flow.Needs;
import org.towpath.analysis.port.formulas.Scenario;
import org.towpath.analysis.port.formulas.Shifts;
import org.towpath.model.Numbers;
import org.towpath.model.geometry.PortGeometry;
import org.towpath.model.port.Terminal;
import org.towpath.model.port.TrackUse;

/** Reads a drawn terminal for the simulation, and says where it could never catch up. */
final class Scenarios {
    private Scenarios() {}

    static Scenario of(Flow flow, ResultBuilder result) {
        Terminal terminal = flow.terminal();
        int berths = flow.drawnBerths();
        if (flow.load() >= berths) {
            throw new NoSolutionException(flow.overload(berths));
        }
        double unloading = flow.traffic().payload() / (terminal.getCranesPerBerth() * flow.output());
        return new Scenario(
                Stream.of(Month.values())
                        .map(month -> flow.arrivals().getOrDefault(month, 0.0))
                        .toList(),
                flow.traffic().regularity(),
                Flow.shifts(terminal),
                new Scenario.Berthing(berths, terminal.getMooringTime(), unloading, PortGeometry.places(terminal)),
                yard(flow, unloading, result),
                terminal.getSimulatedYears(),
                terminal.getSeed());
    }

    private static Optional<Scenario.Yard> yard(Flow flow, double unloading, ResultBuilder result) {
        Terminal terminal = flow.terminal();
        if (terminal.getStores().isEmpty()) {
            result.warning(terminal, "No store is drawn, so the simulation leaves out storage and trains.");
            return Optional.empty();
        }
        double payload = flow.traffic().payload();
        double capacity = Needs.floorLoad(terminal)
                * terminal.getStores().stream().mapToDouble(PortGeometry::area).sum();
        double places = Math.floor(capacity / payload + 1e-9);
        if (places < 1) {
            throw new NoSolutionException("The stores hold " + Numbers.display(capacity, "t")
                    + ", which is less than one shipload, so no vessel could be unloaded.");
        }
        double working = Flow.shifts(terminal).hoursAMonth() / Shifts.MONTH;
        double dwell = terminal.getDwellTime() * Shifts.DAY;
        double calls = flow.traffic().yearlyCalls();
        if (calls * (dwell + unloading / working) >= places * Shifts.YEAR) {
            throw new NoSolutionException(
                    "The stores are overloaded: a year's cargo cannot pass through them in a year. Add storage, or shorten the dwell time.");
        }
        int tracks = PortGeometry.tracks(terminal, TrackUse.STORAGE).size();
        PortGeometry.tracks(terminal, TrackUse.STORAGE).stream()
                .filter(track -> track.getLength() < terminal.getTrainLength())
                .forEach(track -> result.warning(
                        track, "It is shorter than a train, but the simulation loads whole trains on it."));
        if (tracks == 0) {
            result.warning(
                    terminal,
                    "No storage track is drawn, so the simulation takes cargo away as soon as its dwell time is over.");
        } else if (calls
                        * payload
                        * (1 / terminal.getTrainLoadingRate() + terminal.getShuntingTime() / terminal.getTrainLoad())
                >= tracks * working * Shifts.YEAR) {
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
