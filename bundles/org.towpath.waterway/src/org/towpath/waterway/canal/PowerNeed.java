package org.towpath.waterway.canal;

import org.towpath.analysis.ResultBuilder;
import org.towpath.analysis.Step;
import org.towpath.analysis.helpers.Sources;
import org.towpath.model.Numbers;
import org.towpath.model.waterway.Canal;
import org.towpath.waterway.Ships;
import org.towpath.waterway.formulas.MomentumBalance;
import org.towpath.waterway.formulas.Schijf;
import org.towpath.waterway.keys.CanalKeys;
import org.towpath.waterway.keys.FairwayKeys;

/**
 * Which of the two estimates of power decides. The fixed form coefficient does: in the only measurements at hand, Haack's
 * full-scale tows, it is 9 to 22 % high and the momentum balance more than twice too high. It lacks the steep rise
 * towards the limit speed, so above the highest usual speed the balance decides if it gives more.
 *
 * @param flow at the root of the momentum balance
 */
record PowerNeed(Canal canal, MomentumBalance balance, MomentumBalance.Flow flow) {
    /** Installed, in kW. */
    double byBalance() {
        return balance.resistance(flow) * flow.speed() / canal.getEfficiency();
    }

    /** In kW. */
    double installed() {
        double coefficient = canal.getFormCoefficient();
        return balance.solve(flow.speed(), coefficient)
                .map(fixed -> balance.resistance(fixed, coefficient) * flow.speed() / canal.getEfficiency())
                .map(fixed -> isNearLimit() ? Math.max(fixed, byBalance()) : fixed)
                .orElseGet(this::byBalance);
    }

    boolean isNearLimit() {
        return flow.speed() > new Schijf(balance.section(), balance.hull()).usualSpeed();
    }

    void check(ResultBuilder result) {
        double needed = installed();
        boolean balanceDecides = needed == byBalance();
        Step power = result.step(
                        "Power to design on, by the " + (balanceDecides ? "momentum balance" : "fixed coefficient"),
                        "P = R_u · V_1 / η")
                .with("R_u", needed * canal.getEfficiency() / flow.speed(), "kN")
                .with("V_1", flow.speed(), "m/s")
                .with("η", canal.getEfficiency())
                .source(Sources.OWN)
                .validFor("the fixed coefficient up to the highest usual speed, and above it the greater of the two")
                .gives(needed, "kW");
        result.value(CanalKeys.DESIGN_POWER, power);
        if (isNearLimit()) {
            result.warning(
                    canal,
                    "The design speed is above the highest usual speed. So near the limit, a little more speed takes far more power.");
        }
        if (!Ships.checkDriven(canal.getDesignVessel(), result)) {
            return;
        }
        double rated = Ships.ratedPower(canal.getDesignVessel());
        result.check(FairwayKeys.ENGINE_POWER, canal, power, rated);
        if (needed <= rated && byBalance() > rated) {
            result.warning(
                    canal,
                    "The power is enough by the fixed coefficient, but the momentum balance asks for "
                            + Numbers.significant(byBalance(), 3) + " kW, and the vessel has "
                            + Numbers.display(rated, "kW") + ".");
        }
    }
}
