package org.towpath.port.berths;

import java.util.List;
import org.towpath.analysis.ResultBuilder;
import org.towpath.analysis.Step;
import org.towpath.analysis.TableBuilder;
import org.towpath.analysis.helpers.MarkovQueue;
import org.towpath.analysis.helpers.Sources;
import org.towpath.model.Numbers;
import org.towpath.model.geometry.PortGeometry;
import org.towpath.port.flow.CargoFlow;
import org.towpath.port.flow.Prices;
import org.towpath.port.formulas.BerthStudy;
import org.towpath.port.formulas.SizingRules;
import org.towpath.port.formulas.Variant;

/** What other guidelines would build, beside the drawn quay. They advise and do not decide. */
final class PlanningRules {
    private PlanningRules() {}

    static void add(CargoFlow flow, ResultBuilder result) {
        result.section("Planning rules");
        if (PortGeometry.berths(flow.terminal()) > 0) {
            quay(flow, result);
        }
        if (result.isBrief()) {
            return;
        }
        TableBuilder table = result.table(
                        "planning",
                        "Fewest berths with a waiting factor of at most 0.3 in the mean month, by OpenTISim's rules")
                .number("cranesPerBerth", "Cranes a berth", "", 0)
                .number("berths", "Berths", "", 0)
                .number("waitingFactor", "Wait / service time", "", 3)
                .number("quayLength", "Quay", "m", 1)
                .number("annualCost", "Cost", "EUR", 0)
                .number("surplus", "Surplus", "EUR", 0)
                .number("netPresentValue", "Present value", "EUR", 0);
        for (int cranes = 1; cranes <= SizingRules.MOST_CRANES_A_BERTH; cranes++) {
            BerthStudy study = Prices.study(flow, cranes);
            if (study.load() <= MarkovQueue.MOST_LOAD) {
                int berths = study.leastWithin(SizingRules.WAITING_FACTOR);
                Variant variant = study.variant(
                        berths, SizingRules.planningQuay(berths, flow.vessel().length()));
                table.row(
                        cranes,
                        berths,
                        variant.working().waitingFactor(),
                        variant.quayLength(),
                        variant.costs().total(),
                        variant.surplus(),
                        study.costs()
                                .presentValue(
                                        variant.costs(),
                                        variant.working().revenue()
                                                - variant.working().waitingCost()));
            }
        }
    }

    private static void quay(CargoFlow flow, ResultBuilder result) {
        int berths = PortGeometry.berths(flow.terminal());
        double length = flow.vessel().length();
        double drawn = PortGeometry.quayLength(flow.terminal());
        Step planning = result.step(
                        "Quay by OpenTISim", berths == 1 ? "L_k = n · L_s + 30" : "L_k = 1.1 · n · (L_s + 15)")
                .with("n", berths)
                .with("L_s", length, "m")
                .source(Sources.PLANNING)
                .validFor("dry bulk")
                .gives(SizingRules.planningQuay(berths, length), "m");
        Step dutch = result.step("Quay by the Dutch guidelines", "L_k = 1.2 · n · L_s")
                .with("n", berths)
                .with("L_s", length, "m")
                .source(Sources.DUTCH)
                .gives(SizingRules.dutchQuay(berths, length, true), "m");
        Step single = result.step("The same, if vessels never lie abreast", "L_k = 1.1 · n · L_s")
                .with("n", berths)
                .with("L_s", length, "m")
                .source(Sources.DUTCH)
                .gives(SizingRules.dutchQuay(berths, length, false), "m");
        result.value("planningQuayLength", planning);
        result.value("dutchQuayLength", dutch);
        for (Step rule : List.of(planning, dutch)) {
            if (rule.outcome() > drawn + 1e-6) {
                result.note(
                        flow.terminal(),
                        rule.label() + " would be " + rule.outcomeText()
                                + (rule.equals(dutch)
                                        ? ", or " + single.outcomeText() + " if vessels never lie abreast"
                                        : "")
                                + "; " + Numbers.display(drawn, "m") + " is drawn.");
            }
        }
    }
}
