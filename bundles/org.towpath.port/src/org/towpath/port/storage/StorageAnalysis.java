package org.towpath.port.storage;

import java.util.Objects;
import java.util.Optional;
import org.towpath.analysis.Analysis;
import org.towpath.analysis.Progress;
import org.towpath.analysis.ResultBuilder;
import org.towpath.analysis.Step;
import org.towpath.analysis.TableBuilder;
import org.towpath.analysis.helpers.MarkovQueue;
import org.towpath.analysis.helpers.Sources;
import org.towpath.convoy.vessels.Cargoes;
import org.towpath.model.Numbers;
import org.towpath.model.geometry.PortGeometry;
import org.towpath.model.port.CargoKind;
import org.towpath.model.port.Terminal;
import org.towpath.port.flow.CargoFlow;
import org.towpath.port.flow.TerminalNeeds;
import org.towpath.port.formulas.Shifts;
import org.towpath.port.formulas.SizingRules;
import org.towpath.port.formulas.Traffic;
import org.towpath.port.keys.StorageKeys;

/** Checks the drawn stores through the seasons, with the mean month's dwell time and the textbook's modules beside that. */
public final class StorageAnalysis implements Analysis<Terminal> {
    /** The textbook's own floor loads exceed density times height by a few percent. */
    private static final double HEAPING = 1.1;

    /** No floor load counts for more than this times the stack at its densest. Towpath's own rule. */
    private static final double MOST_HEAPING = 1.25;

    @Override
    public void analyse(Terminal terminal, ResultBuilder result, Progress progress) {
        Cargoes.warnIfImpossible(terminal.getVessel(), result);
        double floorLoad = TerminalNeeds.floorLoad(terminal);
        result.section("The drawn stores");
        Step capacity = capacity(terminal, floorLoad, result);
        CargoFlow flow = CargoFlow.quietly(terminal, result);
        TerminalNeeds needs = new TerminalNeeds(flow, PortGeometry.berths(terminal));
        boolean enough = byDwellTime(needs, capacity, result);
        throughTheYear(needs, capacity, result);
        result.value("planningCapacity", planning(flow, capacity, result));
        new StoreModules(needs, floorLoad, result).compare(enough);
    }

    private static Step capacity(Terminal terminal, double floorLoad, ResultBuilder result) {
        CargoKind cargo = terminal.getCargo();
        if (cargo.getFloorLoad() == null) {
            result.step("Floor load", "p = γ · h")
                    .with("γ", cargo.getBulkDensity(), "t/m³")
                    .with("h", cargo.getStackHeight(), "m")
                    .source(Sources.OWN)
                    .gives(floorLoad, "t/m²");
        } else if (cargo.getBulkDensity() != null && cargo.getStackHeight() != null) {
            double stacked = cargo.getBulkDensity() * cargo.getStackHeight();
            if (floorLoad > HEAPING * stacked) {
                result.warning(
                        cargo,
                        "The capacity counts a floor load of " + Numbers.display(floorLoad, "t/m²")
                                + ", but its density and stack height give " + Numbers.display(stacked, "t/m²") + ".");
            }
        }
        TableBuilder table = result.table("stores", "Drawn stores")
                .element("name", "Store")
                .number("length", "Length", "m", 1)
                .number("width", "Width", "m", 1)
                .number("area", "Area", "m²", 0)
                .number("capacity", "Capacity", "t", 0);
        terminal.getStores()
                .forEach(store -> table.row(
                        store,
                        store.getLength(),
                        store.getWidth(),
                        PortGeometry.area(store),
                        PortGeometry.area(store) * floorLoad));
        double area =
                terminal.getStores().stream().mapToDouble(PortGeometry::area).sum();
        result.value("storeArea", "Storage area drawn", area, "m²");
        Step capacity = result.step("Storage capacity drawn", "K = A · p")
                .with("A", area, "m²")
                .with("p", floorLoad, "t/m²")
                .source(Sources.BOOK)
                .gives(area * floorLoad, "t");
        result.value("storeCapacity", capacity);
        return capacity;
    }

    private static boolean byDwellTime(TerminalNeeds needs, Step capacity, ResultBuilder result) {
        Terminal terminal = needs.flow().terminal();
        Traffic traffic = needs.flow().traffic();
        result.section("By dwell time, in the mean month");
        result.value("roomChanceWanted", "Chance of room wanted in the mean month", needs.roomChance(), "");
        Step stock = result.step("Mean stock", "ρ = λ · t / 30")
                .with("λ", traffic.rate(), "1/month")
                .with("t", terminal.getDwellTime(), "days")
                .source(Sources.OWN)
                .gives(needs.stock(), "shiploads");
        Step wanted = result.step(
                        "Shiploads to make room for",
                        "n = fewest servers of an M/M/n queue with load ρ that are free with chance P")
                .with("ρ", stock)
                .with("P", needs.roomChance())
                .source(Sources.OWN)
                .gives(needs.store().servers(), "shiploads");
        Step needed = result.step("Storage capacity for the mean month", "K = n · G")
                .with("n", wanted)
                .with("G", traffic.payload(), "t")
                .source(Sources.OWN)
                .gives(wanted.outcome() * traffic.payload(), "t");
        result.value("neededCapacity", needed);
        int places = StoreModules.shiploads(capacity.outcome(), traffic.payload());
        result.value("shiploads", "Shiploads that the stores hold", places, "");
        Optional<MarkovQueue> queue = MarkovQueue.of(needs.stock(), places);
        queue.ifPresent(found -> result.value("roomChance", "Chance of room in the mean month", found.free(), ""));
        return places >= wanted.outcome();
    }

    private static void throughTheYear(TerminalNeeds needs, Step capacity, ResultBuilder result) {
        Terminal terminal = needs.flow().terminal();
        double payload = needs.flow().traffic().payload();
        result.section("Through the year");
        int shiploads = needs.shiploads();
        Step needed = result.step("Storage capacity needed through the year", "K = n · G")
                .with("n", shiploads, "shiploads")
                .with("G", payload, "t")
                .source(Sources.OWN)
                .validFor("n is the fewest that keep the mean wait for room within "
                        + Numbers.display(terminal.getRoomWaitLimit(), "h")
                        + (terminal.getStoreFreeChance() == null ? "" : ", and give the chance of room"))
                .gives(shiploads * payload, "t");
        result.value("yearCapacity", needed);
        result.check(StorageKeys.STORAGE_CAPACITY, terminal, needed, capacity.outcome());
        checkStack(terminal, needed, capacity, result);
        double ample = needs.unblockingStore() * payload;
        result.value("peakStock", "Greatest mean stock of the year", needs.peakStock(), "shiploads");
        result.value("unblockingCapacity", "Capacity that seldom holds up the quay", ample, "t");
        double wait = needs.seasonStore().meanWait(StoreModules.shiploads(capacity.outcome(), payload));
        if (Double.isInfinite(wait)) {
            result.error(
                    terminal,
                    "The stores are overloaded: a year's cargo cannot pass through them in a year. Add storage, or shorten the dwell time.");
            return;
        }
        result.value("roomWait", "Mean wait for room over the year, estimated", wait, "h");
        if (wait * needs.flow().serviceRate() / Shifts.MONTH > terminal.getWaitingFactorLimit()) {
            result.warning(
                    terminal,
                    "The stores are full so often that they add about " + Numbers.display(wait, "h")
                            + " to a vessel's mean wait, which the berths' waiting and its cost leave out. It takes "
                            + Numbers.display(ample, "t") + " of storage to avoid that.");
        }
    }

    /** A floor may bear more than can be stacked on it. */
    private static void checkStack(Terminal terminal, Step needed, Step capacity, ResultBuilder result) {
        CargoKind cargo = terminal.getCargo();
        if (cargo.getBulkDensity() == null || cargo.getStackHeight() == null) {
            return;
        }
        double densest = Math.max(cargo.getBulkDensity(), Objects.requireNonNullElse(cargo.getGreatestDensity(), 0.0));
        double share = MOST_HEAPING * densest * cargo.getStackHeight() / TerminalNeeds.floorLoad(terminal);
        if (share < 1) {
            result.check(StorageKeys.STACKED_CAPACITY, terminal, needed, share * capacity.outcome());
        }
    }

    private static Step planning(CargoFlow flow, Step capacity, ResultBuilder result) {
        Traffic traffic = flow.traffic();
        result.section("Planning rule");
        Step rule = result.step("Storage capacity by OpenTISim", "K = max(G, 1.1 · 0.05 · Q_y)")
                .with("G", traffic.payload(), "t")
                .with("Q_y", traffic.yearlyCargo(), "t")
                .source(Sources.PLANNING)
                .validFor("dry bulk")
                .gives(SizingRules.planningStorage(traffic.payload(), traffic.yearlyCargo()), "t");
        if (rule.outcome() > capacity.outcome()) {
            result.note(
                    flow.terminal(),
                    rule.label() + " would be " + rule.outcomeText() + "; " + capacity.outcomeText() + " is drawn.");
        }
        return rule;
    }
}
