package org.towpath.ship.engine;

import java.util.Arrays;
import java.util.stream.Collectors;
import org.towpath.analysis.ResultBuilder;
import org.towpath.model.Names;
import org.towpath.model.Numbers;
import org.towpath.model.ship.EngineOption;
import org.towpath.ship.formulas.Diesel;
import org.towpath.ship.formulas.FuelCurve;
import org.towpath.ship.formulas.Installation;
import org.towpath.ship.formulas.MarginSearch;
import org.towpath.ship.formulas.Rating;
import org.towpath.ship.formulas.Returns;
import org.towpath.ship.formulas.ShipLife;
import org.towpath.ship.keys.EngineKeys;

/** One engine with one pair of margins, in the ship's life. */
record EngineLayout(EngineOption option, MarginSearch.Offer offer, ShipLife life, MarginSearch.LifeReturn outcome) {
    Diesel engine() {
        return offer.engine();
    }

    Rating maximum() {
        return engine().maximumRating(life.trade().propeller(), outcome.seaMargin() / 100);
    }

    Rating point() {
        return Diesel.optimisationPoint(maximum(), outcome.operationalMargin() / 100);
    }

    FuelCurve curve() {
        return engine().curve(point());
    }

    Installation install() {
        return new Installation(life, engine(), outcome.seaMargin() / 100);
    }

    String engineName() {
        return Names.of(option);
    }

    String name() {
        return engineName() + " at a sea margin of " + Numbers.display(outcome.seaMargin(), "%")
                + " and an operational margin of " + Numbers.display(outcome.operationalMargin(), "%");
    }

    /** Whether it can work at all, by the rule that leaves designs out of the search. */
    void check(ResultBuilder result) {
        Installation installation = install();
        result.checkThat(
                EngineKeys.LAYOUT_DIAGRAM, option, engine().allows(point()), "the optimisation point lies outside it");
        result.checkThat(
                EngineKeys.LOAD_DIAGRAM,
                option,
                !installation.stalls(),
                "it leaves no speed above the engine's lowest load");
        result.checkThat(
                EngineKeys.ENGINE_SIZE,
                option,
                !installation.overpowers(),
                "even its lowest load is more than the hull can use");
        result.check(
                EngineKeys.HEAVY_WEATHER_SPEED, option, life.bounds().leastSpeed(), installation.heavySpeed(), "kn");
    }

    /** Why it has no rate of return, as a sentence; empty if it has one. */
    String fault() {
        return switch (outcome.status()) {
            case ONE_RATE -> "";
            case NO_RATE ->
                name() + " has no internal rate of return: the present value of its cash flows is "
                        + (outcome.presentValue() > 0 ? "positive" : "negative") + " at every rate.";
            case SEVERAL_RATES ->
                name() + " has several internal rates of return (" + rates()
                        + "), because its cash flows change sign more than once. Judge it by its net present value.";
            case OUTSIDE_LAYOUT ->
                name() + " has its optimisation point outside the layout diagram, at "
                        + percent(point().pressureRatio(engine().nominal())) + " of the nominal mean pressure and "
                        + percent(point().speed() / engine().nominal().speed())
                        + " of the nominal speed. The least allowed are " + percent(engine().lowestPressure()) + " and "
                        + percent(engine().lowestSpeed()) + ".";
            case STALLS ->
                name() + " cannot run at every added resistance up to " + percent(life.greatestResistance())
                        + ": the load diagram leaves no speed above the engine's lowest load.";
            case OVERPOWERS ->
                name() + " would drive the hull past a displacement ship's speeds even at its lowest load.";
            case SHORT_OF_POWER ->
                name() + " makes only " + Numbers.display(install().heavySpeed(), "kn") + " at an added resistance of "
                        + percent(life.greatestResistance()) + ".";
            case BAD_CURVE ->
                name()
                        + " has a fuel curve that falls to zero within the range of load. Check the engine's three fuel figures.";
        };
    }

    private String rates() {
        return Arrays.stream(Returns.rates(install().sail(curve(), offer.price(), Installation.SpeedRule.NEWTON)))
                .mapToObj(EngineLayout::percent)
                .collect(Collectors.joining(", "));
    }

    private static String percent(double share) {
        return Numbers.significant(100 * share, 3) + " %";
    }
}
