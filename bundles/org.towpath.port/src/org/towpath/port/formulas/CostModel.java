package org.towpath.port.formulas;

/**
 * The textbook's yearly costs of a terminal, in EUR. Rates and shares are fractions.
 *
 * @param energy the yearly cost of the cranes' energy, which does not depend on their number
 */
public record CostModel(double energy, Asset crane, Asset quayMetre, Rates rates) {
    /** The price of one unit, and the years over which it is written off. */
    public record Asset(double price, int life) {}

    /** Maintenance and insurance are shares of depreciation, lubricants of energy, and wages of all else. */
    public record Rates(
            double interest,
            double loan,
            double maintenance,
            double insurance,
            double lubricants,
            double wages,
            double discount,
            int horizon) {}

    /** An investment and what it costs a year. */
    public record Capital(
            double investment, double depreciation, double maintenance, double insurance, double annuity) {
        public double yearly() {
            return depreciation + maintenance + insurance + annuity;
        }
    }

    /** The yearly costs of one variant. */
    public record Costs(double energy, double lubricants, Capital cranes, Capital quay, double wageShare) {
        /** Td. */
        public double handling() {
            return energy + lubricants + cranes.yearly();
        }

        public double wages() {
            return wageShare * (handling() + quay.yearly());
        }

        /** C, which charges capital twice: as depreciation and as the loan's annuity. */
        public double total() {
            return handling() + quay.yearly() + wages();
        }

        /** C with the annuity as the only charge for capital. */
        public double chargedOnce() {
            return total() - (1 + wageShare) * (cranes.depreciation() + quay.depreciation());
        }

        /** What is paid out each year, capital aside. */
        public double running() {
            return energy
                    + lubricants
                    + cranes.maintenance()
                    + cranes.insurance()
                    + quay.maintenance()
                    + quay.insurance()
                    + wages();
        }
    }

    public Costs of(double cranes, double quayLength) {
        return new Costs(
                energy,
                rates.lubricants() * energy,
                capital(crane, cranes),
                capital(quayMetre, quayLength),
                rates.wages());
    }

    public Capital capital(Asset asset, double units) {
        double investment = asset.price() * units;
        double depreciation = investment * Finance.annuity(rates.interest(), asset.life());
        return new Capital(
                investment,
                depreciation,
                rates.maintenance() * depreciation,
                rates.insurance() * depreciation,
                investment * Finance.annuity(rates.loan(), asset.life()));
    }

    /** What the cranes and the quay cost until the horizon, discounted to now. */
    public double presentInvestment(Costs costs) {
        return costs.cranes().investment() * Finance.ownership(rates.discount(), crane.life(), rates.horizon())
                + costs.quay().investment() * Finance.ownership(rates.discount(), quayMetre.life(), rates.horizon());
    }

    /** The net present value, with the income and the running costs falling due at the end of each year. */
    public double presentValue(Costs costs, double income) {
        return (income - costs.running()) / Finance.annuity(rates.discount(), rates.horizon())
                - presentInvestment(costs);
    }
}
