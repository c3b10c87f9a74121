package org.towpath.port.flow;

import java.util.stream.IntStream;
import org.towpath.analysis.NoSolutionException;
import org.towpath.analysis.helpers.Bisection;
import org.towpath.analysis.helpers.MarkovQueue;
import org.towpath.model.Names;
import org.towpath.model.geometry.PortGeometry;
import org.towpath.model.port.Terminal;
import org.towpath.model.port.TrackUse;
import org.towpath.port.edit.Arrangement;
import org.towpath.port.formulas.CarriedQueue;
import org.towpath.port.formulas.Cranes;
import org.towpath.port.formulas.SizingRules;
import org.towpath.port.formulas.StoreQueue;
import org.towpath.port.formulas.Traffic;

/** The storage, tracks and anchorage that a flow calls for with some number of berths. */
public record TerminalNeeds(CargoFlow flow, int berths) {
    /** Many berths are almost always free, and no store could match that. */
    private static final double MOST_MATCHED = 0.99;

    /** Stores that are laid out have room this often at the year's greatest stock, so that they seldom hold up the quay. */
    private static final double ROOM_AT_PEAK = 0.95;

    /** How often a cargo should find room in the mean month: as entered, or by the textbook as often as a berth is free. */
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
        Traffic traffic = flow.traffic();
        // Rates change only between months, so the fullest span starts or ends there.
        return IntStream.range(0, 12)
                .mapToDouble(month -> Math.max(
                        traffic.arrived(month + dwell) - traffic.arrived(month),
                        traffic.arrived(month) - traffic.arrived(month - dwell)))
                .max()
                .orElseThrow();
    }

    /** The shiploads to make room for, if the stores are seldom to hold up the quay. */
    public int unblockingStore() {
        double handled = flow.traffic().peakRate() * handling();
        int ample = MarkovQueue.leastWithFreeChance(peakStock() + handled, ROOM_AT_PEAK, "shiploads of storage")
                .servers();
        StoreQueue season = seasonStore();
        return Bisection.least(
                ample, room -> season.meanWait(room) <= flow.terminal().getRoomWaitLimit());
    }

    /** The smallest store for the mean month, with the room for each shipload as a server. */
    public MarkovQueue store() {
        return MarkovQueue.leastWithFreeChance(stock(), roomChance(), "shiploads of storage");
    }

    public StoreQueue seasonStore() {
        return new StoreQueue(flow.traffic(), flow.terminal().getDwellTime() / Traffic.DAYS_A_MONTH + handling());
    }

    /** The months for which a shipload has its room beyond the dwell time: while it is unloaded, and until its last train has left one track. */
    private double handling() {
        Terminal terminal = flow.terminal();
        double payload = flow.traffic().payload();
        double trains = Math.ceil(payload / terminal.getTrainLoad()) * terminal.getShuntingTime()
                + payload / terminal.getTrainLoadingRate();
        return (flow.unloading() + trains) / CargoFlow.shifts(terminal).hoursAMonth();
    }

    /** The shiploads that the stores must hold to keep the wait for room within its limit, and to have the chance of room if one is entered. */
    public int shiploads() {
        return Math.max(
                seasonStore().leastWithin(flow.terminal().getRoomWaitLimit()),
                flow.terminal().getStoreFreeChance() == null ? 1 : store().servers());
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
                .orElse(SizingRules.moduleArea(Math.max(1, berths) * PortGeometry.berthLength(flow.terminal())));
    }

    /** To lay out: by dwell time, for the year's greatest stock unless a chance of room is entered, and no less than the planning rule. */
    private int modules() {
        int shiploads = flow.terminal().getStoreFreeChance() == null ? unblockingStore() : shiploads();
        double tonnes = Math.max(
                shiploads * flow.traffic().payload(),
                SizingRules.planningStorage(
                        flow.traffic().payload(), flow.traffic().yearlyCargo()));
        return (int) Math.ceil(tonnes / (moduleArea() * floorLoad(flow.terminal())) - 1e-9);
    }

    /** The trains a month for a rate of vessels. Storage tracks are sized for all the cargo. */
    public double trains(TrackUse use, double vessels) {
        Terminal terminal = flow.terminal();
        return vessels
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
                CargoFlow.shifts(terminal).hoursAMonth(),
                terminal.getTrainLoad(),
                loadingRate(use),
                terminal.getShuntingTime());
    }

    public int tracks(TrackUse use, double vessels) {
        return trains(use, vessels) == 0
                ? 0
                : MarkovQueue.leastWithFreeChance(
                                trains(use, vessels) / trackRate(use),
                                flow.terminal().getTrackFreeChance() / 100,
                                "tracks")
                        .servers();
    }

    /** The queue that the anchorage must hold, as M/M/n. The berths must carry the mean month. */
    public CarriedQueue atAnchor() {
        return CarriedQueue.of(flow.traffic().calendar(), flow.serviceRate(), berths);
    }

    /** Sizes to lay out. */
    public Arrangement.Programme sizes() {
        double peak = flow.traffic().peakRate();
        return new Arrangement.Programme(
                berths,
                modules(),
                moduleArea(),
                Math.max(1, tracks(TrackUse.QUAY, peak)),
                tracks(TrackUse.STORAGE, peak),
                atAnchor().places(flow.terminal().getAnchorageRisk() / 100));
    }
}
