package org.towpath.port.formulas;

import java.util.Optional;
import org.towpath.analysis.helpers.MarkovQueue;

/**
 * A number of berths with its yearly figures, in EUR.
 *
 * @param operation empty if the berths are overloaded
 */
public record Variant(int berths, double quayLength, CostModel.Costs costs, Optional<Operation> operation) {
    /**
     * How berths that carry the traffic work, and what they earn.
     *
     * @param queue of the mean month, as M/M/n
     * @param waitingFactor of the mean month with the traffic's own Erlang phases, as are the ship-days
     * @param year the carried queue, whose ship-days the waiting cost prices
     * @param revenue from the cargo that arrives
     * @param bookRevenue the textbook's, which bills a shipload for each mean stay in port
     */
    public record Operation(
            MarkovQueue queue,
            double waitingFactor,
            double shipDays,
            CarriedQueue year,
            double yearShipDays,
            double waitingCost,
            double revenue,
            double bookRevenue) {}

    public boolean works() {
        return operation.isPresent();
    }

    public Operation working() {
        return operation.orElseThrow();
    }

    /** Real revenue less the costs and the waiting: what decides. */
    public double surplus() {
        return working().revenue() - costs.total() - working().waitingCost();
    }

    public double surplusChargedOnce() {
        return surplus() + costs.total() - costs.chargedOnce();
    }

    public double bookSurplus() {
        return working().bookRevenue() - costs.total();
    }

    /** The book's B/C; 0 if nothing costs anything. */
    public double bookRatio() {
        return costs.total() > 0 ? working().bookRevenue() / costs.total() : 0;
    }
}
