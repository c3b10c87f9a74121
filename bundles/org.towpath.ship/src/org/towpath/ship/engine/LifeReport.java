package org.towpath.ship.engine;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.towpath.analysis.Chart;
import org.towpath.analysis.ResultBuilder;
import org.towpath.analysis.TableBuilder;
import org.towpath.model.Numbers;
import org.towpath.model.ship.EngineStudy;
import org.towpath.model.ship.Ship;
import org.towpath.ship.HandCalculation;
import org.towpath.ship.formulas.Diesel;
import org.towpath.ship.formulas.Installation;
import org.towpath.ship.formulas.Passage;
import org.towpath.ship.formulas.ShipLife;
import org.towpath.ship.formulas.Trade;
import org.towpath.ship.keys.EngineKeys;

/** Writes out one design: its ratings, its fuel curve, a sample month and the cash flows of its life. */
final class LifeReport {
    private static final String MONEY = "USD";
    private static final String FUEL = "g/kWh";
    private static final Chart.Axis AGE = new Chart.Axis("Age", "years");

    private LifeReport() {}

    static void write(Ship ship, EngineLayout layout, ResultBuilder result) {
        Installation installation = layout.install();
        double[] flows = installation.sail(layout.curve(), layout.offer().price(), Installation.SpeedRule.NEWTON);
        HandCalculation working = new HandCalculation(result, EngineStudies.PAPER);
        ratings(ship, layout, working, result);
        fuelCurve(layout, working.citing(EngineStudies.ASSUMED));
        firstMonth(layout, installation.speed(0), working, result);
        cashFlows(ship.getEngineStudy(), layout, flows, working, result);
        service(layout.life(), installation, result);
    }

    private static void ratings(Ship ship, EngineLayout layout, HandCalculation working, ResultBuilder result) {
        EngineStudy study = ship.getEngineStudy();
        result.section("Layout of " + layout.engineName());
        working.let("P_p", study.getPropellerPower(), "kW")
                .let("n_p", study.getPropellerSpeed(), "r/min")
                .let("r_p", study.getPropellerResistance() / 100, "")
                .let("Δ", EngineStudies.displacement(ship), "t")
                .let("C_E", study.getAdmiraltyCoefficient(), "")
                .let("P_L1", layout.engine().nominal().power(), "kW")
                .let("n_L1", layout.engine().nominal().speed(), "r/min")
                .let("SM", layout.outcome().seaMargin() / 100, "")
                .let("OM", layout.outcome().operationalMargin() / 100, "");
        working.step(
                "Propeller constant",
                "C_0 = P_p / ((1 + r_p) · n_p³)",
                layout.life().trade().propeller(),
                "");
        working.step(
                "Hull constant", "c′ = Δ^(2 / 3) / C_E", layout.life().trade().hull(), "");
        working.value(
                "ratingSpeed",
                "Speed at the maximum continuous rating",
                "n_M = min(n_L1, √(P_L1 / (n_L1 · C_0 · (1 + SM))))",
                layout.maximum().speed(),
                "r/min");
        working.value(
                "ratingPower",
                "Maximum continuous rating of " + layout.engineName(),
                "P_M = C_0 · (1 + SM) · n_M³",
                layout.maximum().power(),
                "kW");
        working.value(
                "optimisationPower",
                "Power at the optimisation point",
                "P_O = (1 − OM) · P_M",
                layout.point().power(),
                "kW");
        working.value(
                "optimisationSpeed",
                "Speed at the optimisation point",
                "n_O = n_M · ∛(1 − OM)",
                layout.point().speed(),
                "r/min");
        working.step(
                "Mean pressure ratio there",
                "μ = (P_O / n_O) / (P_L1 / n_L1)",
                layout.point().pressureRatio(layout.engine().nominal()),
                "");
    }

    private static void fuelCurve(EngineLayout layout, HandCalculation working) {
        Diesel engine = layout.engine();
        working.let("μ_0", engine.known().pressureRatio(engine.nominal()), "");
        int[] loads = {50, 80, 100};
        double[] known = {
            engine.fuel().half(), engine.fuel().eighty(), engine.fuel().full()
        };
        double[] slopes = {
            engine.slopes().half(), engine.slopes().eighty(), engine.slopes().full()
        };
        for (int i = 0; i < loads.length; i++) {
            working.let("f_0", known[i], FUEL)
                    .let("k", slopes[i], FUEL)
                    .value(
                            "fuelAt" + loads[i],
                            "Fuel at " + loads[i] + " % of that power",
                            "f_" + loads[i] + " = f_0 + k · (μ − μ_0)",
                            layout.curve().at(layout.point().power() * loads[i] / 100),
                            FUEL);
        }
    }

    private static void firstMonth(EngineLayout layout, double speed, HandCalculation working, ResultBuilder result) {
        Trade trade = layout.life().trade();
        Passage passage = layout.life().passage(0);
        double years = Trade.years(0);
        double power = passage.power(speed);
        result.section("The first month, in the first sea state");
        working.let("x", years, "years")
                .let("R_0", trade.freight().middle(), "USD/t")
                .let("R_1", trade.freight().swing(), "USD/t")
                .let("τ", trade.freight().period(), "years")
                .let("φ", trade.freight().phase(), "rad")
                .let("g", trade.freight().growth(), "")
                .let("r", layout.life().resistance(0), "")
                .let("D", trade.route().distance(), "nmi")
                .let("s", passage.portDays(), "days")
                .let("m_net", trade.route().paidCargo(), "t")
                .let("T_s", trade.costs().port().at(years), MONEY)
                .let("p_fuel", passage.fuelPrice(), "USD/t")
                .let("a", layout.curve().a(), FUEL)
                .let("b", layout.curve().b(), "")
                .let("c", layout.curve().c(), "");
        working.citing(EngineStudies.ASSUMED)
                .step(
                        "Freight rate",
                        "R = (R_0 + R_1 · sin(2 · π · x / τ + φ)) · (1 + g)^x",
                        trade.freight().at(years),
                        "USD/t");
        working.step("Commercial speed", "v = the speed of greatest daily profit within the load diagram", speed, "kn");
        working.step("Time at sea", "t_sea = D / (24 · v)", passage.knotDays() / speed, "days");
        working.step("Power", "P = (1 + r) · c′ · v³", power, "kW");
        working.step(
                "Fuel burnt",
                "Q = 24 · P · (a + b · P + c · P²) / 10⁶",
                Passage.TONNES_A_DAY * power * layout.curve().at(power),
                "t/day");
        working.step(
                "Daily profit before fixed costs",
                "G = (R · m_net − T_s − t_sea · Q · p_fuel) / (t_sea + s)",
                passage.dailyProfit(layout.curve(), speed),
                "USD/day");
    }

    private static void cashFlows(
            EngineStudy study, EngineLayout layout, double[] flows, HandCalculation working, ResultBuilder result) {
        result.section("Returns");
        double earned = IntStream.range(1, flows.length)
                .mapToDouble(year -> flows[year] / Math.pow(1 + study.getDiscountRate() / 100, year))
                .sum();
        working.let("V", earned, MONEY).let("C_p", -flows[0], MONEY);
        working.value(
                "npv",
                "Net present value at " + Numbers.display(study.getDiscountRate(), "%"),
                "NPV = V − C_p",
                layout.outcome().presentValue(),
                MONEY);
        if (layout.outcome().hasRate()) {
            working.value(
                    EngineKeys.IRR,
                    "Internal rate of return",
                    "IRR = the rate at which that sum is zero",
                    100 * layout.outcome().rate(),
                    "%");
        }
        TableBuilder table = result.table("cashFlows", "Cash flows")
                .number("year", "Year", "", 0)
                .number("cashFlow", "Cash flow", MONEY, 0)
                .number("discounted", "Discounted", MONEY, 0)
                .number("cumulative", "Sum so far", MONEY, 0);
        double[] sums = new double[flows.length];
        double sum = 0;
        for (int year = 0; year < flows.length; year++) {
            double discounted = flows[year] / Math.pow(1 + study.getDiscountRate() / 100, year);
            sum += discounted;
            sums[year] = sum / 1e6;
            table.row(year, flows[year], discounted, sum);
        }
        result.chart("cashFlows", "Cash flows", new Chart.Axis("Year", ""), new Chart.Axis("Cash flow", "million USD"))
                .categories(IntStream.range(0, flows.length)
                        .mapToObj(Integer::toString)
                        .toList())
                .series(
                        "In the year",
                        Chart.Kind.BARS,
                        Arrays.stream(flows).map(flow -> flow / 1e6).toArray())
                .series("Discounted sum", Chart.Kind.LINE, sums);
    }

    private static void service(ShipLife life, Installation installation, ResultBuilder result) {
        double[] speeds = life.monthly(installation::speed);
        double[] resistances = life.monthly(i -> 100 * life.resistance(i));
        double[] ages =
                IntStream.range(0, speeds.length).mapToDouble(Trade::years).toArray();
        result.value("meanSpeed", "Mean speed over the life", mean(speeds), "kn");
        result.value(
                "meanPower",
                "Mean power",
                mean(life.monthly(i -> life.passage(i).power(installation.speed(i)))),
                "kW");
        result.value("meanResistance", "Mean added resistance", mean(resistances), "%");
        result.chart("speed", "Speed over the life", AGE, new Chart.Axis("Speed", "kn"))
                .series("Commercial", Chart.Kind.LINE, ages, speeds)
                .series("Highest allowed", Chart.Kind.DASHED, ages, life.monthly(installation::fastest));
        result.chart("freight", "Freight and fuel price over the life", AGE, new Chart.Axis("Price", "USD"))
                .series(
                        "Freight, per tonne",
                        Chart.Kind.LINE,
                        ages,
                        Arrays.stream(ages).map(life.trade().freight()::at).toArray())
                .series(
                        "Fuel, per 100 kg",
                        Chart.Kind.LINE,
                        ages,
                        Arrays.stream(ages)
                                .map(age -> life.trade().costs().fuel().at(age) / 10)
                                .toArray());
        result.chart("resistance", "Added resistance over the life", AGE, new Chart.Axis("Added resistance", "%"))
                .series("Mean of the sea states", Chart.Kind.LINE, ages, resistances);
    }

    private static double mean(double... numbers) {
        return Arrays.stream(numbers).average().orElseThrow();
    }
}
