package org.towpath.analysis.port.storage;

import java.util.Optional;
import org.towpath.analysis.Analysis;
import org.towpath.analysis.Progress;
import org.towpath.analysis.ResultBuilder;
import org.towpath.analysis.Step;
import org.towpath.analysis.TableBuilder;
import org.towpath.analysis.port.flow.Flow;
import org.towpath.analysis.port.flow.Needs;
import org.towpath.analysis.port.formulas.Rules;
import org.towpath.analysis.port.formulas.Traffic;
import org.towpath.analysis.shared.MarkovQueue;
import org.towpath.analysis.shared.Sources;
import org.towpath.model.Numbers;
import org.towpath.model.geometry.PortGeometry;
import org.towpath.model.port.CargoKind;
import org.towpath.model.port.Terminal;

/** Sizes the stores by dwell time, with the textbook's modules beside it, and checks those that are drawn. */
public final class StorageAnalysis implements Analysis<Terminal> {
    /** The textbook's own floor loads exceed density times height by a few percent. */
    private static final double HEAPING = 1.1;

    @Override
    public void analyse(Terminal terminal, ResultBuilder result, Progress progress) {
        double floorLoad = Needs.floorLoad(terminal);
        result.section("The drawn stores");
        Step capacity = capacity(terminal, floorLoad, result);
        Flow flow = Flow.quietly(terminal, result);
        Needs needs = new Needs(flow, PortGeometry.berths(terminal));
        boolean enough = byDwellTime(needs, capacity, result);
        result.value("planningCapacity", planning(flow, capacity, result));
        new Modules(needs, floorLoad, result).compare(enough);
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

    private static boolean byDwellTime(Needs needs, Step capacity, ResultBuilder result) {
        Terminal terminal = needs.flow().terminal();
        Traffic traffic = needs.flow().traffic();
        result.section("By dwell time");
        result.value("roomChanceWanted", "Chance of room wanted", needs.roomChance(), "");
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
        Step needed = result.step("Storage capacity needed", "K = n · G")
                .with("n", wanted)
                .with("G", traffic.payload(), "t")
                .source(Sources.OWN)
                .gives(wanted.outcome() * traffic.payload(), "t");
        result.value("neededCapacity", needed);
        result.check("Storage capacity", terminal, needed, capacity.outcome());
        int places = Modules.shiploads(capacity.outcome(), traffic.payload());
        result.value("shiploads", "Shiploads that the stores hold", places, "");
        Optional<MarkovQueue> queue = MarkovQueue.of(needs.stock(), places);
        queue.ifPresent(found -> result.value("roomChance", "Chance of room", found.free(), ""));
        double peakStock = needs.peakStock();
        double ample = needs.unblockingStore() * traffic.payload();
        result.value("peakStock", "Greatest mean stock of the year", peakStock, "shiploads");
        result.value("unblockingCapacity", "Capacity that seldom holds up the quay", ample, "t");
        String advice = " It takes " + Numbers.display(ample, "t")
                + " of storage to avoid that. The traffic simulation shows how long a full store holds up the quay.";
        if (queue.isEmpty()) {
            result.error(
                    terminal,
                    "The stores are overloaded: they hold " + places + " shiploads and the mean stock is "
                            + Numbers.display(needs.stock()) + ". Add storage, or shorten the dwell time.");
        } else if (peakStock >= places) {
            result.warning(
                    terminal,
                    "The stock rises to " + Numbers.display(peakStock)
                            + " shiploads in the busiest part of the year, and the stores hold " + places + "."
                            + advice);
        } else if (blocksTheQuay(needs, queue.get())) {
            result.warning(
                    terminal,
                    "The stores are full so often that vessels wait longer for room than the limit on waiting allows, which the queue at the berths leaves out."
                            + advice);
        }
        return places >= wanted.outcome();
    }

    /** With a fixed dwell time the mean wait is about half that of the M/M/n queue (Allen and Cunneen). */
    private static boolean blocksTheQuay(Needs needs, MarkovQueue store) {
        Terminal terminal = needs.flow().terminal();
        double months = store.waitingFactor() / 2 * terminal.getDwellTime() / Traffic.DAYS_A_MONTH;
        return months * needs.flow().serviceRate() > terminal.getWaitingFactorLimit();
    }

    private static Step planning(Flow flow, Step capacity, ResultBuilder result) {
        Traffic traffic = flow.traffic();
        result.section("Planning rule");
        Step rule = result.step("Storage capacity by OpenTISim", "K = max(G, 1.1 · 0.05 · Q_y)")
                .with("G", traffic.payload(), "t")
                .with("Q_y", traffic.yearlyCargo(), "t")
                .source(Sources.PLANNING)
                .validFor("dry bulk")
                .gives(Rules.planningStorage(traffic.payload(), traffic.yearlyCargo()), "t");
        if (rule.outcome() > capacity.outcome()) {
            result.note(
                    flow.terminal(),
                    rule.label() + " would be " + rule.outcomeText() + "; " + capacity.outcomeText() + " is drawn.");
        }
        return rule;
    }
}
