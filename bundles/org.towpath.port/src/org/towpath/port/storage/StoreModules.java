package org.towpath.port.storage;

import java.util.Optional;
import java.util.stream.IntStream;
import org.towpath.analysis.Chart;
import org.towpath.analysis.ResultBuilder;
import org.towpath.analysis.Step;
import org.towpath.analysis.TableBuilder;
import org.towpath.analysis.helpers.MarkovQueue;
import org.towpath.analysis.helpers.Sources;
import org.towpath.model.Numbers;
import org.towpath.model.geometry.PortGeometry;
import org.towpath.model.port.Terminal;
import org.towpath.port.flow.Prices;
import org.towpath.port.flow.TerminalNeeds;
import org.towpath.port.formulas.CostModel;
import org.towpath.port.formulas.Finance;
import org.towpath.port.formulas.SizingRules;
import org.towpath.port.formulas.Traffic;
import org.towpath.port.keys.StorageKeys;

/** Numbers of equal storage modules, by the textbook's queue and by dwell time. */
record StoreModules(TerminalNeeds needs, double floorLoad, ResultBuilder result) {
    private static final int ROWS = 6;

    static int shiploads(double capacity, double payload) {
        return (int) (capacity / payload + 1e-9);
    }

    void compare(boolean enoughByDwellTime) {
        Terminal terminal = needs.flow().terminal();
        Traffic traffic = needs.flow().traffic();
        result.section("By the textbook's modules");
        double quay = Math.max(PortGeometry.quayLength(terminal), PortGeometry.berthLength(terminal));
        result.step("Usual area of a module", "A_m = 0.8 · L_k · 10")
                .with("L_k", quay, "m")
                .source(Sources.BOOK)
                .gives(SizingRules.moduleArea(quay), "m²");
        Step rate = result.step("Service rate of a module", "μ = A_m · p / G")
                .with("A_m", needs.moduleArea(), "m²")
                .with("p", floorLoad, "t/m²")
                .with("G", traffic.payload(), "t")
                .source(Sources.BOOK)
                .validFor("equal modules whose stock turns over monthly")
                .gives(moduleCapacity() / traffic.payload(), "1/month");
        result.value("moduleRate", rate);
        double load = result.step("Load on the modules", "ρ = λ / μ")
                .with("λ", traffic.rate(), "1/month")
                .with("μ", rate)
                .source(Sources.BOOK)
                .gives(traffic.rate() / rate.outcome(), "")
                .outcome();
        if (load > MarkovQueue.MOST_LOAD) {
            result.warning(
                    terminal,
                    "The stores are so small that the textbook's method would need more than " + MarkovQueue.MOST_LOAD
                            + " of them.");
            return;
        }
        int book = MarkovQueue.leastWithFreeChance(load, needs.roomChance(), "modules")
                .servers();
        int dwell = (int) Math.ceil(needs.store().servers() / rate.outcome() - 1e-9);
        int drawn = terminal.getStores().size();
        result.value("modules", "Modules drawn", drawn, "");
        result.value("neededModules", "Modules needed by dwell time, in the mean month", dwell, "");
        result.value("bookModules", "Modules needed by the textbook", book, "");
        if (drawn >= book != enoughByDwellTime) {
            result.warning(
                    terminal,
                    "The textbook's queue, in which a module takes one shipload at a time, asks for " + book
                            + " modules. By dwell time the mean month takes " + dwell + "; " + drawn
                            + " are drawn.");
        }
        if (terminal.getStores().stream()
                .anyMatch(store -> Math.abs(PortGeometry.area(store) / needs.moduleArea() - 1) > 0.01)) {
            result.note(
                    terminal,
                    "The stores differ in size. Modules are counted at their mean area of "
                            + Numbers.display(needs.moduleArea(), "m²") + ".");
        }
        int first = Math.max(1, (int) load);
        table(
                IntStream.concat(IntStream.rangeClosed(first, first + ROWS), IntStream.of(book, dwell, drawn))
                        .filter(count -> count > 0)
                        .distinct()
                        .sorted()
                        .toArray(),
                load);
        cost(drawn);
    }

    private void table(int[] counts, double load) {
        double rate = moduleCapacity() / needs.flow().traffic().payload();
        TableBuilder table = result.table("modules", "Numbers of modules")
                .number("modules", "Modules", "", 0)
                .number("area", "Area", "m²", 0)
                .number("occupancy", "Book: occupancy", "", 3)
                .number("probabilityFree", "Book: free", "", 3)
                .number("queueLength", "Book: queue", "", 3)
                .number("timeInSystem", "Book: stay", "months", 3)
                .number("shiploads", "Shiploads", "", 0)
                .number("roomChance", "Dwell time: room", "", 3)
                .number("annualCost", "Yearly cost", "EUR", 0);
        for (int count : counts) {
            Optional<MarkovQueue> book = MarkovQueue.of(load, count);
            table.row(
                    count,
                    count * needs.moduleArea(),
                    load / count,
                    book.map(MarkovQueue::free).orElse(null),
                    book.map(MarkovQueue::length).orElse(null),
                    book.map(queue -> queue.stay(rate)).orElse(null),
                    shiploads(count),
                    room(count).orElse(null),
                    capital(count).map(CostModel.Capital::yearly).orElse(null));
        }
        result.chart("room", "Chance of room in store", new Chart.Axis("Modules", ""), new Chart.Axis("Chance", "%"))
                .categories(IntStream.of(counts).mapToObj(Integer::toString).toList())
                .series(
                        "By dwell time",
                        Chart.Kind.BARS,
                        IntStream.of(counts)
                                .mapToDouble(count -> 100 * room(count).orElse(0.0))
                                .toArray())
                .series(
                        "By the textbook",
                        Chart.Kind.BARS,
                        IntStream.of(counts)
                                .mapToDouble(count -> 100
                                        * MarkovQueue.of(load, count)
                                                .map(MarkovQueue::free)
                                                .orElse(0.0))
                                .toArray())
                .series(
                        "Wanted",
                        Chart.Kind.DASHED,
                        IntStream.of(counts)
                                .mapToDouble(count -> 100 * needs.roomChance())
                                .toArray());
    }

    private void cost(int drawn) {
        Terminal terminal = needs.flow().terminal();
        capital(drawn).ifPresent(capital -> {
            CostModel model = Prices.of(needs.flow());
            CostModel.Rates rates = model.rates();
            result.section("Cost");
            Step cost = result.step("Yearly cost of the drawn stores", "T = A · p · (a_own · (1 + k_m + k_i) + a_loan)")
                    .with("A", drawn * needs.moduleArea(), "m²")
                    .with("p", terminal.getStorePrice(), "EUR/m²")
                    .with("a_own", Finance.annuity(rates.interest(), terminal.getQuayLife()))
                    .with("k_m", rates.maintenance())
                    .with("k_i", rates.insurance())
                    .with("a_loan", Finance.annuity(rates.loan(), terminal.getQuayLife()))
                    .source(Sources.BOOK + ", as for the quay")
                    .gives(capital.yearly(), "EUR");
            result.value("storeCost", cost);
            double berths = model.of(
                            (double) needs.berths() * terminal.getCranesPerBerth(), PortGeometry.quayLength(terminal))
                    .total();
            Step total = result.step("Yearly cost of berths and stores", "C_s = C + T")
                    .with("C", berths, "EUR")
                    .with("T", cost)
                    .source(Sources.OWN)
                    .gives(berths + cost.outcome(), "EUR");
            result.check(
                    StorageKeys.COST_WITH_STORES,
                    terminal,
                    total,
                    needs.flow().traffic().yearlyCargo() * terminal.getTariff());
        });
    }

    private Optional<CostModel.Capital> capital(int count) {
        Terminal terminal = needs.flow().terminal();
        return Optional.ofNullable(terminal.getStorePrice())
                .map(price -> Prices.of(needs.flow())
                        .capital(new CostModel.Asset(price, terminal.getQuayLife()), count * needs.moduleArea()));
    }

    private Optional<Double> room(int count) {
        return MarkovQueue.of(needs.stock(), shiploads(count)).map(MarkovQueue::free);
    }

    private int shiploads(int count) {
        return shiploads(count * moduleCapacity(), needs.flow().traffic().payload());
    }

    private double moduleCapacity() {
        return needs.moduleArea() * floorLoad;
    }
}
