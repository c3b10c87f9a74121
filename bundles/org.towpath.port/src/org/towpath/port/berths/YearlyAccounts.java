package org.towpath.port.berths;

import org.towpath.analysis.ResultBuilder;
import org.towpath.analysis.Step;
import org.towpath.analysis.StepBuilder;
import org.towpath.analysis.helpers.Sources;
import org.towpath.model.Numbers;
import org.towpath.model.geometry.PortGeometry;
import org.towpath.model.port.Terminal;
import org.towpath.port.flow.CargoFlow;
import org.towpath.port.formulas.CostModel;
import org.towpath.port.formulas.Finance;
import org.towpath.port.formulas.Traffic;
import org.towpath.port.formulas.Variant;
import org.towpath.port.keys.BerthKeys;

/** The yearly costs and earnings of the drawn terminal, step by step. */
record YearlyAccounts(CargoFlow flow, CostModel model, Variant drawn, ResultBuilder result) {
    private static final String EUR = "EUR";
    private static final String A_YEAR = "1/year";

    void add() {
        Terminal terminal = flow.terminal();
        CostModel.Costs costs = drawn.costs();
        double cargo = flow.traffic().yearlyCargo();
        result.section("Yearly costs of the drawn terminal");
        Step energy = result.step("Energy", "T_E = E · (Q_y / q) / 3600 · p")
                .with("E", terminal.getCraneType().getCycleEnergy(), "kWs")
                .with("Q_y", cargo, "t")
                .with("q", flow.lift(), "t")
                .with("p", PortGeometry.port(terminal).getEnergyPrice(), "EUR/kWh")
                .source(Sources.BOOK)
                .gives(costs.energy(), EUR);
        Step lubricants = result.step("Lubricants", "T_L = k · T_E")
                .with("k", model.rates().lubricants())
                .with("T_E", energy)
                .source(Sources.BOOK)
                .gives(costs.lubricants(), EUR);
        Step cranes = capital(
                "Cranes",
                model.crane(),
                costs.cranes(),
                result.step("Cranes: investment", "I = n · c · p")
                        .with("n", drawn.berths())
                        .with("c", terminal.getCranesPerBerth())
                        .with("p", terminal.getCranePrice(), EUR));
        Step handling = result.step("Cost of handling", "T_d = T_E + T_L + T")
                .with("T_E", energy)
                .with("T_L", lubricants)
                .with("T", cranes)
                .source(Sources.BOOK)
                .gives(costs.handling(), EUR);
        Step quay = capital(
                "Quay",
                model.quayMetre(),
                costs.quay(),
                result.step("Quay: investment", "I = L_k · p")
                        .with("L_k", drawn.quayLength(), "m")
                        .with("p", terminal.getQuayPrice(), "EUR/m"));
        Step wages = result.step("Wages", "T_w = k · (T_d + T_z)")
                .with("k", model.rates().wages())
                .with("T_d", handling)
                .with("T_z", quay)
                .source(Sources.BOOK)
                .gives(costs.wages(), EUR);
        Step total = result.step("Yearly cost", "C = T_d + T_z + T_w")
                .with("T_d", handling)
                .with("T_z", quay)
                .with("T_w", wages)
                .source(Sources.BOOK)
                .gives(costs.total(), EUR);
        result.value("annualCost", total);
        result.value(
                "costChargedOnce",
                result.step("Yearly cost with capital charged once", "C_1 = C − (1 + k) · D")
                        .with("C", total)
                        .with("k", model.rates().wages())
                        .with("D", costs.cranes().depreciation() + costs.quay().depreciation(), EUR)
                        .source(Sources.OWN)
                        .gives(costs.chargedOnce(), EUR));
        if (drawn.works()) {
            result.value(
                    BerthKeys.COST_PER_TONNE,
                    result.step("Cost per tonne", "c_t = C / Q_y")
                            .with("C", total)
                            .with("Q_y", cargo, "t")
                            .source(Sources.OWN)
                            .gives(costs.total() / cargo, "EUR/t"));
            earnings(drawn.working(), total);
        }
    }

    private Step capital(String what, CostModel.Asset asset, CostModel.Capital capital, StepBuilder price) {
        Step investment = price.source(Sources.BOOK).gives(capital.investment(), EUR);
        Step own = annuity(what + ": annuity factor of own funds", model.rates().interest(), asset.life());
        Step depreciation = result.step(what + ": depreciation", "D = I · a")
                .with("I", investment)
                .with("a", own)
                .source(Sources.BOOK)
                .gives(capital.depreciation(), EUR);
        Step borrowed =
                annuity(what + ": annuity factor of the loan", model.rates().loan(), asset.life());
        Step loan = result.step(what + ": loan annuity", "A = I · a")
                .with("I", investment)
                .with("a", borrowed)
                .source(Sources.BOOK)
                .gives(capital.annuity(), EUR);
        return result.step(what + ": yearly, with maintenance and insurance", "T = D · (1 + k_m + k_i) + A")
                .with("D", depreciation)
                .with("k_m", model.rates().maintenance())
                .with("k_i", model.rates().insurance())
                .with("A", loan)
                .source(Sources.BOOK)
                .gives(capital.yearly(), EUR);
    }

    private Step annuity(String label, double rate, int years) {
        StepBuilder step = rate == 0
                ? result.step(label, "a = 1 / N")
                : result.step(label, "a = i / (1 − (1 + i)^(−N))").with("i", rate);
        return step.with("N", years, "years").source(Sources.BOOK).gives(Finance.annuity(rate, years), A_YEAR);
    }

    private void earnings(Variant.Operation operation, Step total) {
        Terminal terminal = flow.terminal();
        Traffic traffic = flow.traffic();
        result.section("Earnings of the drawn terminal");
        Step revenue = result.step("Revenue", "R = Q_y · p")
                .with("Q_y", traffic.yearlyCargo(), "t")
                .with("p", terminal.getTariff(), "EUR/t")
                .source(Sources.OWN)
                .gives(operation.revenue(), EUR);
        result.value("revenue", revenue);
        result.value(
                "bookRevenue",
                result.step("Revenue by the textbook", "B = (s / W) · G · p")
                        .with("s", traffic.season(), "months")
                        .with("W", operation.queue().stay(flow.serviceRate()), "months")
                        .with("G", traffic.payload(), "t")
                        .with("p", terminal.getTariff(), "EUR/t")
                        .source(Sources.BOOK)
                        .validFor("comparison only: it does not bill the cargo that arrives")
                        .gives(operation.bookRevenue(), EUR));
        result.value("shipDays", shipDays("Waiting a year, were every month the mean", operation.waitingFactor()));
        Step days = shipDays(
                "Waiting a year, by the carried queue", operation.year().factor());
        result.value("yearShipDays", days);
        Step waiting = result.step("Cost of waiting", "C_w = d_w · p")
                .with("d_w", days)
                .with("p", terminal.getWaitingPrice(), "EUR/day")
                .source(Sources.OWN)
                .gives(operation.waitingCost(), EUR);
        result.value(
                "surplus",
                result.step("Surplus after waiting", "S = R − C − C_w")
                        .with("R", revenue)
                        .with("C", total)
                        .with("C_w", waiting)
                        .source(Sources.OWN)
                        .gives(drawn.surplus(), EUR));
        result.check(BerthKeys.COST_AGAINST_REVENUE, terminal, total, operation.revenue());
        boolean pays = total.outcome() <= operation.revenue();
        if (pays != drawn.bookSurplus() >= 0) {
            result.warning(
                    terminal,
                    "The drawn terminal "
                            + (pays
                                    ? "pays on the cargo that arrives, but not on the textbook's revenue."
                                    : "pays on the textbook's revenue, but not on the cargo that arrives."));
        }
        if (!pays && drawn.costs().chargedOnce() <= operation.revenue()) {
            result.warning(
                    terminal,
                    "The yearly cost charges capital twice, as depreciation and as a loan. Charged once it is "
                            + Numbers.display(drawn.costs().chargedOnce(), EUR) + ", which the revenue covers.");
        }
        presentValue(revenue, waiting);
    }

    private Step shipDays(String label, double factor) {
        return result.step(label, "d_w = 30 · s · ρ · f")
                .with("s", flow.traffic().season(), "months")
                .with("ρ", flow.load())
                .with("f", factor)
                .source(Sources.OWN)
                .gives(flow.traffic().shipDays(flow.load() * factor), "ship-days");
    }

    /** The m purchases are a geometric series; the life left at the horizon is credited. */
    private Step ownership(String what, int life) {
        double rate = model.rates().discount();
        int horizon = model.rates().horizon();
        String label = what + ": present cost of each euro invested, with renewals and less the unused life";
        StepBuilder step = rate == 0
                ? result.step(label, "o = N / n")
                : result.step(label, "o = (1 − (1 + i)^(−m · n)) / (1 − (1 + i)^(−n)) − (m − N / n) · (1 + i)^(−N)")
                        .with("i", rate)
                        .with("m", Math.ceil((double) horizon / life), "purchases");
        return step.with("n", life, "years")
                .with("N", horizon, "years")
                .source(Sources.OWN)
                .gives(Finance.ownership(rate, life, horizon), "");
    }

    private void presentValue(Step revenue, Step waiting) {
        CostModel.Costs costs = drawn.costs();
        result.section("Net present value of the drawn terminal");
        Step running = result.step("Running costs", "C_r = C − D − A")
                .with("C", costs.total(), EUR)
                .with("D", costs.cranes().depreciation() + costs.quay().depreciation(), EUR)
                .with("A", costs.cranes().annuity() + costs.quay().annuity(), EUR)
                .source(Sources.OWN)
                .gives(costs.running(), EUR);
        Step factor = annuity(
                "Annuity factor at the discount rate",
                model.rates().discount(),
                model.rates().horizon());
        Step cranes = ownership("Cranes", model.crane().life());
        Step quay = ownership("Quay", model.quayMetre().life());
        Step invested = result.step("Present cost of cranes and quay", "I_0 = I_c · o_c + I_q · o_q")
                .with("I_c", costs.cranes().investment(), EUR)
                .with("o_c", cranes)
                .with("I_q", costs.quay().investment(), EUR)
                .with("o_q", quay)
                .source(Sources.OWN)
                .gives(model.presentInvestment(costs), EUR);
        result.value(
                "netPresentValue",
                result.step("Net present value", "NPV = (R − C_w − C_r) / a − I_0")
                        .with("R", revenue)
                        .with("C_w", waiting)
                        .with("C_r", running)
                        .with("a", factor)
                        .with("I_0", invested)
                        .source(Sources.OWN)
                        .validFor("no inflation; waiting paid as demurrage")
                        .gives(model.presentValue(costs, revenue.outcome() - waiting.outcome()), EUR));
    }
}
