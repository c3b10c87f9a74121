package org.towpath.port.flow;

import org.towpath.model.geometry.PortGeometry;
import org.towpath.model.port.Port;
import org.towpath.model.port.Terminal;
import org.towpath.port.formulas.BerthStudy;
import org.towpath.port.formulas.CostModel;
import org.towpath.port.formulas.Cranes;

/** Reads the prices of a terminal and the finance of its port. */
public final class Prices {
    private Prices() {}

    public static CostModel of(CargoFlow flow) {
        Terminal terminal = flow.terminal();
        Port port = PortGeometry.port(terminal);
        double cycles = flow.traffic().yearlyCargo() / flow.lift();
        return new CostModel(
                terminal.getCraneType().getCycleEnergy() * cycles / 3600 * port.getEnergyPrice(),
                new CostModel.Asset(terminal.getCranePrice(), terminal.getCraneLife()),
                new CostModel.Asset(terminal.getQuayPrice(), terminal.getQuayLife()),
                new CostModel.Rates(
                        port.getInterestRate() / 100,
                        port.getLoanRate() / 100,
                        port.getUpkeepShare() / 100,
                        port.getInsuranceShare() / 100,
                        port.getLubricantShare() / 100,
                        port.getWageShare() / 100,
                        port.getDiscountRate() / 100,
                        port.getHorizon()));
    }

    /** The study of a terminal's berths, were each to have this many cranes. */
    public static BerthStudy study(CargoFlow flow, int cranesPerBerth) {
        Terminal terminal = flow.terminal();
        double rate = Cranes.serviceRate(
                CargoFlow.shifts(terminal).hoursAMonth(),
                flow.traffic().payload(),
                cranesPerBerth * flow.output(),
                terminal.getMooringTime());
        return new BerthStudy(
                flow.traffic(),
                rate,
                cranesPerBerth,
                PortGeometry.berthLength(terminal),
                of(flow),
                new BerthStudy.Terms(
                        terminal.getTariff(),
                        terminal.getWaitingPrice(),
                        terminal.getWaitingFactorLimit(),
                        CargoFlow.monthLimit(terminal),
                        terminal.getLeastFreeChance() / 100));
    }
}
