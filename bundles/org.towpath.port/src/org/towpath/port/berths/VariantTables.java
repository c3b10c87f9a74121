package org.towpath.port.berths;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import org.towpath.analysis.Chart;
import org.towpath.analysis.ResultBuilder;
import org.towpath.analysis.TableBuilder;
import org.towpath.analysis.helpers.MarkovQueue;
import org.towpath.port.flow.CargoFlow;
import org.towpath.port.formulas.BerthStudy;
import org.towpath.port.formulas.CarriedQueue;
import org.towpath.port.formulas.CostModel;
import org.towpath.port.formulas.Erlang;
import org.towpath.port.formulas.Shifts;
import org.towpath.port.formulas.Variant;

/** The numbers of berths side by side. */
record VariantTables(CargoFlow flow, BerthStudy study, BerthStudy.Ranking ranking, ResultBuilder result) {
    private static final String EUR = "EUR";
    private static final int MOST_COMPARED = 6;
    private static final Chart.Axis BERTHS = new Chart.Axis("Berths", "");

    void add() {
        if (result.isBrief()) {
            return;
        }
        variants();
        seasons();
        queues();
        costs();
        rankings();
        regularity();
        charts();
    }

    private void variants() {
        TableBuilder table = result.table("variants", "Variants")
                .number("berths", "Berths", "", 0)
                .number("quayLength", "Quay", "m", 1)
                .number("probabilityFree", "Berth free, mean month", "", 4)
                .number("annualCost", "Cost", EUR, 0)
                .number("revenue", "Revenue", EUR, 0)
                .number("bookRevenue", "Book revenue", EUR, 0)
                .number("waitingCost", "Waiting", EUR, 0)
                .number("surplus", "Surplus", EUR, 0)
                .number("netPresentValue", "Present value", EUR, 0)
                .text("remark", "Remark");
        for (Variant variant : ranking.variants()) {
            Optional<Variant.Operation> works = variant.operation();
            table.row(
                    variant.berths(),
                    variant.quayLength(),
                    works.map(found -> found.queue().free()).orElse(null),
                    variant.costs().total(),
                    works.map(Variant.Operation::revenue).orElse(null),
                    works.map(Variant.Operation::bookRevenue).orElse(null),
                    works.map(Variant.Operation::waitingCost).orElse(null),
                    works.map(found -> variant.surplus()).orElse(null),
                    works.map(found ->
                                    study.costs().presentValue(variant.costs(), found.revenue() - found.waitingCost()))
                            .orElse(null),
                    remark(variant));
        }
    }

    private String remark(Variant variant) {
        if (!variant.works()) {
            return "overloaded";
        }
        if (study.peakLoad() >= variant.berths()) {
            return "overloaded in " + flow.peakMonth();
        }
        if (!study.terms().areKept(variant.working().year())) {
            return "waits too long";
        }
        return variant.berths() == ranking.recommended().berths() ? "recommended" : "";
    }

    private void seasons() {
        TableBuilder table = result.table("seasons", "Waiting through the year, by the carried queue")
                .number("berths", "Berths", "", 0)
                .number("yearWait", "Year", "h", 2)
                .number("peakWait", "Peak month", "h", 2)
                .number("worstWait", "Worst month", "h", 2)
                .number("yearWaitingFactor", "Wait / service time", "", 3)
                .number("yearShipDays", "Waiting", "ship-days", 1)
                .number("yearBreakEvenPrice", "Next berth pays above", "EUR/day", 0)
                .yesNo("exact", "Exact");
        double service = Shifts.MONTH / study.serviceRate();
        for (Variant variant : ranking.working()) {
            CarriedQueue year = variant.working().year();
            table.row(
                    variant.berths(),
                    service * year.factor(),
                    service * year.in(year.peakMonth()).factor(),
                    service * year.in(year.worstMonth()).factor(),
                    year.factor(),
                    variant.working().yearShipDays(),
                    ranking.after(variant)
                            .flatMap(next -> BerthStudy.breakEven(variant, next))
                            .orElse(null),
                    year.solved() && flow.traffic().regularity().equals(Erlang.MARKOV));
        }
    }

    private void queues() {
        TableBuilder table = result.table("queues", "Steady queues of the mean month, as M/M/n")
                .number("berths", "Berths", "", 0)
                .number("occupancy", "Occupancy", "%", 1)
                .number("probabilityIdle", "All idle", "", 4)
                .number("probabilityFree", "Berth free", "", 4)
                .number("queueLength", "Queue", "", 4)
                .number("inPort", "In port", "", 4)
                .number("timeInPort", "Time in port", "months", 4)
                .number("peakProbabilityFree", "Free in " + flow.peakMonth(), "", 4);
        for (Variant variant : ranking.working()) {
            MarkovQueue queue = variant.working().queue();
            table.row(
                    variant.berths(),
                    100 * queue.occupancy(),
                    queue.idle(),
                    queue.free(),
                    queue.length(),
                    queue.length() + queue.load(),
                    queue.stay(study.serviceRate()),
                    MarkovQueue.of(study.peakLoad(), variant.berths())
                            .map(MarkovQueue::free)
                            .orElse(null));
        }
    }

    private void costs() {
        TableBuilder table = result.table("costs", "Yearly costs")
                .number("berths", "Berths", "", 0)
                .number("energy", "Energy", EUR, 0)
                .number("lubricants", "Lubricants", EUR, 0)
                .number("depreciation", "Depreciation", EUR, 0)
                .number("maintenance", "Maintenance", EUR, 0)
                .number("insurance", "Insurance", EUR, 0)
                .number("annuity", "Loan", EUR, 0)
                .number("handling", "Handling, Td", EUR, 0)
                .number("quay", "Quay, Tz", EUR, 0)
                .number("wages", "Wages", EUR, 0)
                .number("annualCost", "Cost", EUR, 0);
        for (Variant variant : ranking.variants()) {
            CostModel.Costs costs = variant.costs();
            CostModel.Capital cranes = costs.cranes();
            CostModel.Capital quay = costs.quay();
            table.row(
                    variant.berths(),
                    costs.energy(),
                    costs.lubricants(),
                    cranes.depreciation() + quay.depreciation(),
                    cranes.maintenance() + quay.maintenance(),
                    cranes.insurance() + quay.insurance(),
                    cranes.annuity() + quay.annuity(),
                    costs.handling(),
                    quay.yearly(),
                    costs.wages(),
                    costs.total());
        }
    }

    private void rankings() {
        TableBuilder book = result.table("bookRanking", "Ranking by the textbook")
                .number("berths", "Berths", "", 0)
                .number("ratio", "B / C", "", 2)
                .number("ratioRank", "Rank by B / C", "", 0)
                .number("surplus", "B − C", EUR, 0)
                .number("surplusRank", "Rank by B − C", "", 0)
                .yesNo("acceptable", "Acceptable");
        TableBuilder real = result.table("ranking", "Ranking on real revenue")
                .number("berths", "Berths", "", 0)
                .number("ratio", "R / C", "", 2)
                .number("margin", "R − C", EUR, 0)
                .number("shipDays", "Waiting, mean month", "ship-days", 1)
                .number("surplus", "Less carried waiting", EUR, 0)
                .number("rank", "Rank", "", 0)
                .number("breakEvenPrice", "Next berth pays above, mean month", "EUR/day", 0)
                .number("costChargedOnce", "C, capital once", EUR, 0)
                .number("rankChargedOnce", "Rank then", "", 0);
        for (Variant variant : ranking.working()) {
            double cost = variant.costs().total();
            Variant.Operation operation = variant.working();
            book.row(
                    variant.berths(),
                    cost > 0 ? variant.bookRatio() : null,
                    ranking.rank(variant, Variant::bookRatio),
                    variant.bookSurplus(),
                    ranking.rank(variant, Variant::bookSurplus),
                    variant.bookSurplus() > 0);
            real.row(
                    variant.berths(),
                    cost > 0 ? operation.revenue() / cost : null,
                    operation.revenue() - cost,
                    operation.shipDays(),
                    variant.surplus(),
                    ranking.rank(variant, Variant::surplus),
                    ranking.after(variant)
                            .flatMap(next -> BerthStudy.breakEven(
                                    next.costs().total() - cost,
                                    operation.shipDays() - next.working().shipDays()))
                            .orElse(null),
                    variant.costs().chargedOnce(),
                    ranking.rank(variant, Variant::surplusChargedOnce));
        }
    }

    /** The waiting under more regular traffic. An approximate factor is marked, and gives no break-even price. */
    private void regularity() {
        TableBuilder table = result.table(
                        "regularity", "Waiting with Erlang arrival and service times, were every month the mean")
                .text("queue", "Queue")
                .number("waitingFactor", "Wait / service time", "", 4)
                .number("shipDays", "Waiting", "ship-days", 1)
                .number("breakEvenPrice", "Next berth pays above", "EUR/day", 0)
                .yesNo("exact", "Exact");
        List<Variant> compared = ranking.working().stream().limit(MOST_COMPARED).toList();
        for (Erlang kind : new LinkedHashSet<>(List.of(
                Erlang.MARKOV,
                new Erlang(1, 2),
                new Erlang(2, 2),
                flow.traffic().regularity()))) {
            double[] factors = compared.stream()
                    .mapToDouble(variant -> kind.waitingFactor(variant.working().queue()))
                    .toArray();
            for (int i = 0; i < factors.length; i++) {
                int berths = compared.get(i).berths();
                boolean hasNext = i + 1 < factors.length
                        && compared.get(i + 1).berths() == berths + 1
                        && kind.isExact(berths + 1);
                Optional<Double> price = hasNext
                        ? BerthStudy.breakEven(
                                compared.get(i + 1).costs().total()
                                        - compared.get(i).costs().total(),
                                shipDays(factors[i] - factors[i + 1]))
                        : Optional.empty();
                table.row(
                        kind.notation() + "/" + berths,
                        factors[i],
                        shipDays(factors[i]),
                        price.orElse(null),
                        kind.isExact(berths));
            }
        }
    }

    private double shipDays(double waitingFactor) {
        return flow.traffic().shipDays(study.load() * waitingFactor);
    }

    private void charts() {
        List<String> names = ranking.working().stream()
                .map(variant -> Integer.toString(variant.berths()))
                .toList();
        result.chart("economics", "Yearly cost and revenue", BERTHS, new Chart.Axis("A year", "1000 EUR"))
                .categories(names)
                .series("Cost", Chart.Kind.BARS, each(variant -> variant.costs().total() / 1000))
                .series(
                        "Cost and waiting",
                        Chart.Kind.BARS,
                        each(variant ->
                                (variant.costs().total() + variant.working().waitingCost()) / 1000))
                .series(
                        "Revenue",
                        Chart.Kind.LINE,
                        each(variant -> variant.working().revenue() / 1000))
                .series(
                        "Book revenue",
                        Chart.Kind.DASHED,
                        each(variant -> variant.working().bookRevenue() / 1000));
        result.chart("availability", "Chance of a free berth in a steady queue", BERTHS, new Chart.Axis("Chance", "%"))
                .categories(names)
                .series(
                        "Mean month",
                        Chart.Kind.BARS,
                        each(variant -> 100 * variant.working().queue().free()))
                .series(
                        flow.peakMonth(),
                        Chart.Kind.BARS,
                        each(variant -> 100
                                * MarkovQueue.of(study.peakLoad(), variant.berths())
                                        .map(MarkovQueue::free)
                                        .orElse(0.0)));
    }

    private double[] each(ToDoubleFunction<Variant> figure) {
        return ranking.working().stream().mapToDouble(figure).toArray();
    }
}
