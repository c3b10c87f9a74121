package org.towpath.port.berths;

import java.util.function.ToDoubleFunction;
import org.towpath.analysis.NoSolutionException;
import org.towpath.analysis.ResultBuilder;
import org.towpath.analysis.helpers.Sources;
import org.towpath.model.Numbers;
import org.towpath.model.port.Terminal;
import org.towpath.port.edit.Arrangement;
import org.towpath.port.flow.CargoFlow;
import org.towpath.port.flow.TerminalNeeds;
import org.towpath.port.formulas.BerthStudy;
import org.towpath.port.formulas.Erlang;
import org.towpath.port.formulas.Variant;
import org.towpath.port.keys.BerthKeys;

/** Says which number of berths each method picks, and offers to lay out the recommended one. */
record BerthChoice(CargoFlow flow, BerthStudy.Ranking ranking, ResultBuilder result) {
    /** Surpluses that differ by less than this share of the yearly cost cannot be told apart. */
    private static final double TIE = 0.01;

    void explain() {
        Terminal terminal = flow.terminal();
        int recommended = ranking.recommended().berths();
        int best = ranking.best(Variant::surplus).berths();
        int book = ranking.best(Variant::bookSurplus).berths();
        int once = ranking.best(Variant::surplusChargedOnce).berths();
        result.value(BerthKeys.RECOMMENDED_BERTHS, "Recommended berths", recommended, "");
        result.value("bestBerths", "Best on real revenue less waiting", best, "berths");
        result.value("bookBerths", "Best by the textbook's B − C", book, "berths");
        result.value(
                "bookRatioBerths",
                "Best by the textbook's B / C",
                ranking.best(Variant::bookRatio).berths(),
                "berths");
        breakEven("yearBreakEvenPrice", "by the carried queue", Variant.Operation::yearShipDays);
        breakEven("breakEvenPrice", "were every month the mean", Variant.Operation::shipDays);
        rivals();
        if (book != best) {
            result.warning(
                    terminal,
                    "The textbook's ranking picks " + berths(book)
                            + ", but its revenue does not bill the cargo that arrives. On real revenue, with waiting at "
                            + Numbers.display(terminal.getWaitingPrice(), "EUR") + " a ship-day, the best is "
                            + berths(best) + ".");
        }
        if (once != best) {
            result.warning(
                    terminal,
                    "The yearly cost charges capital twice, as depreciation and as a loan. Charged once, the best is "
                            + berths(once) + ", not " + best + ".");
        }
        if (recommended != best) {
            result.note(
                    terminal,
                    "With " + berths(best) + " the surplus is greatest, but it takes " + recommended + " to carry "
                            + flow.peakMonth() + " and keep to the limits on waiting.");
        }
        if (ranking.recommended().costs().total()
                > ranking.recommended().working().revenue()) {
            result.warning(
                    terminal,
                    "The recommended variant does not cover its cost below a tariff of "
                            + Numbers.display(
                                    ranking.recommended().costs().total()
                                            / flow.traffic().yearlyCargo(),
                                    "EUR/t")
                            + ".");
        }
        if (!result.isBrief()) {
            propose(recommended);
        }
    }

    private void propose(int recommended) {
        try {
            Arrangement.Programme sizes = new TerminalNeeds(flow, recommended).sizes();
            result.propose("Lay out " + berths(recommended), subject -> Arrangement.layOut((Terminal) subject, sizes));
        } catch (NoSolutionException e) {
            result.note(flow.terminal(), "The recommended variant cannot be laid out. " + e.getMessage());
        }
    }

    /** How firmly the best variant leads those with one berth fewer and one more. */
    private void rivals() {
        Terminal terminal = flow.terminal();
        Variant best = ranking.best(Variant::surplus);
        for (Variant rival : ranking.working()) {
            if (Math.abs(rival.berths() - best.berths()) == 1) {
                boolean more = rival.berths() > best.berths();
                Variant smaller = more ? best : rival;
                Variant larger = more ? rival : best;
                String tie =
                        best.surplus() - rival.surplus() < TIE * best.costs().total()
                                ? " At the price entered the two are a tie: their surpluses differ by "
                                        + Numbers.display(best.surplus() - rival.surplus(), "EUR") + " a year."
                                : "";
                BerthStudy.breakEven(smaller, larger)
                        .ifPresent(price -> result.note(
                                terminal,
                                "The best would be " + berths(rival.berths()) + ", not " + best.berths()
                                        + ", with waiting priced " + (more ? "above " : "below ")
                                        + Numbers.display(price, "EUR") + " a ship-day." + tie));
            }
        }
        Erlang kind = flow.traffic().regularity();
        ranking.working().stream()
                .filter(variant -> !kind.isExact(variant.berths()))
                .findFirst()
                .ifPresent(
                        first -> result.warning(
                                terminal,
                                "From " + berths(first.berths()) + " up, the " + kind.notation()
                                        + " queue is too large to solve exactly. Its waiting is approximated, usually too high, in the ranking and the checks. The traffic simulation has no such limit."));
    }

    /** From the fewest berths that work to one more. */
    private void breakEven(String key, String by, ToDoubleFunction<Variant.Operation> shipDays) {
        Variant first = ranking.working().get(0);
        Variant second = ranking.after(first).orElseThrow();
        BerthStudy.breakEven(
                        second.costs().total() - first.costs().total(),
                        shipDays.applyAsDouble(first.working()) - shipDays.applyAsDouble(second.working()))
                .ifPresent(price -> result.value(
                        key,
                        result.step(
                                        "Price of waiting above which " + berths(second.berths()) + " beat "
                                                + first.berths() + ", " + by,
                                        "p = (C_2 − C_1) / (d_1 − d_2)")
                                .with("C_2", second.costs().total(), "EUR")
                                .with("C_1", first.costs().total(), "EUR")
                                .with("d_1", shipDays.applyAsDouble(first.working()), "ship-days")
                                .with("d_2", shipDays.applyAsDouble(second.working()), "ship-days")
                                .source(Sources.OWN)
                                .gives(price, "EUR/day")));
    }

    private static String berths(int count) {
        return count == 1 ? "1 berth" : count + " berths";
    }
}
