package org.towpath.analysis.port.flow;

import java.util.stream.IntStream;
import org.towpath.analysis.NoSolutionException;
import org.towpath.analysis.port.formulas.Cranes;
import org.towpath.analysis.port.formulas.Rules;
import org.towpath.analysis.port.formulas.Traffic;
import org.towpath.analysis.shared.MarkovQueue;
import org.towpath.model.Names;
import org.towpath.model.edit.port.Arrangement;
import org.towpath.model.geometry.PortGeometry;
import org.towpath.model.port.Terminal;
import org.towpath.model.port.TrackUse;

/** The storage, tracks and anchorage that a flow calls for with some number of berths. */
public record Needs(Flow flow, int berths) {
    /** Many berths are almost always free, and no store could match that. */
    private static final double MOST_MATCHED = 0.99;

    /** Stores that are laid out have room this often at the year's greatest stock, so that they seldom hold up the quay. */
    private static final double ROOM_AT_PEAK = 0.95;

    /** How often a cargo must find room in store. */
    public double roomChance() {
        Double given = flow.terminal().getStoreFreeChance();
        if (given != null) {
            return given / 100;
        }
        int matched = Math.max(berths, MarkovQueue.leastStable(flow.load(), "berths"));
        return Math.min(
                MOST_MATCHED, MarkovQueue.of(flow.load(), matched).orElseThrow().free());
    }

    /** The mean number of shiploads in store. */
    public double stock() {
        return flow.traffic().rate() * flow.terminal().getDwellTime() / Traffic.DAYS_A_MONTH;
    }

    /** The most shiploads that arrive, on average, within one dwell time at any time of the year. */
    public double peakStock() {
        double dwell = flow.terminal().getDwellTime() / Traffic.DAYS_A_MONTH;
        // Rates change only between months, so the fullest span starts or ends there.
        return IntStream.range(0, 12)
                .mapToDouble(month ->
                        Math.max(arrived(month + dwell) - arrived(month), arrived(month) - arrived(month - dwell)))
                .max()
                .orElseThrow();
    }

    /** The shiploads to make room for, if the stores are seldom to hold up the quay. A vessel's room is kept while it unloads. */
    public int unblockingStore() {
        return MarkovQueue.leastWithFreeChance(peakStock() + flow.peakLoad(), ROOM_AT_PEAK, "shiploads of storage")
                .servers();
    }

    /** The smallest store, with the room for each shipload as a server. */
    public MarkovQueue store() {
        return MarkovQueue.leastWithFreeChance(stock(), roomChance(), "shiploads of storage");
    }

    /** @throws NoSolutionException if the cargo's figures do not tell */
    public static double floorLoad(Terminal terminal) {
        return PortGeometry.floorLoad(terminal.getCargo())
                .orElseThrow(() -> new NoSolutionException("The floor load of " + Names.of(terminal.getCargo())
                        + " is unknown. Enter it, or a density and a stack height, in the catalogue."));
    }

    /** The mean of the drawn stores, or the textbook's size if there are none, m². */
    public double moduleArea() {
        return flow.terminal().getStores().stream()
                .mapToDouble(PortGeometry::area)
                .average()
                .orElse(Rules.moduleArea(Math.max(1, berths) * PortGeometry.berthLength(flow.terminal())));
    }

    /** To lay out: by dwell time, for the year's greatest stock unless a chance of room is entered, and no less than the planning rule. */
    private int modules() {
        int shiploads =
                Math.max(store().servers(), flow.terminal().getStoreFreeChance() == null ? unblockingStore() : 0);
        double tonnes = Math.max(
                shiploads * flow.traffic().payload(),
                Rules.planningStorage(flow.traffic().payload(), flow.traffic().yearlyCargo()));
        return (int) Math.ceil(tonnes / (moduleArea() * floorLoad(flow.terminal())) - 1e-9);
    }

    /** Trains a month in the season. Storage tracks are sized for all the cargo. */
    public double trains(TrackUse use) {
        Terminal terminal = flow.terminal();
        return flow.traffic().rate()
                * flow.traffic().payload()
                * (use == TrackUse.QUAY ? terminal.getDirectShare() / 100 : 1)
                / terminal.getTrainLoad();
    }

    /** How fast a train is loaded, t/h. */
    public double loadingRate(TrackUse use) {
        return use == TrackUse.QUAY
                ? flow.output() * flow.terminal().getCranesPerBerth()
                : flow.terminal().getTrainLoadingRate();
    }

    /** Trains a month that one track serves. */
    public double trackRate(TrackUse use) {
        Terminal terminal = flow.terminal();
        return Cranes.serviceRate(
                Flow.shifts(terminal).hoursAMonth(),
                terminal.getTrainLoad(),
                loadingRate(use),
                terminal.getShuntingTime());
    }

    public int tracks(TrackUse use) {
        return trains(use) == 0
                ? 0
                : MarkovQueue.leastWithFreeChance(
                                trains(use) / trackRate(use), flow.terminal().getTrackFreeChance() / 100, "tracks")
                        .servers();
    }

    /** Sizes to lay out, with the anchorage for the peak month, which the berths must carry. */
    public Arrangement.Programme sizes() {
        double places = MarkovQueue.of(flow.peakLoad(), berths)
                .orElseThrow()
                .places(flow.terminal().getAnchorageRisk() / 100);
        return new Arrangement.Programme(
                berths, modules(), moduleArea(), Math.max(1, tracks(TrackUse.QUAY)), tracks(TrackUse.STORAGE), places);
    }

    /** The vessels expected from the start of a year until a time in months, which may lie in any other year. */
    private double arrived(double time) {
        double years = Math.floor(time / 12);
        double months = time - 12 * years;
        return years * flow.traffic().yearlyCalls()
                + flow.arrivals().entrySet().stream()
                        .mapToDouble(month -> month.getValue()
                                * Math.max(
                                        0, Math.min(1, months - month.getKey().ordinal())))
                        .sum();
    }
}
