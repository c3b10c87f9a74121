package org.towpath.ship.engine;

import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import org.towpath.analysis.NoSolutionException;
import org.towpath.analysis.helpers.Water;
import org.towpath.model.Numbers;
import org.towpath.model.ship.EngineOption;
import org.towpath.model.ship.EngineStudy;
import org.towpath.model.ship.MainEngine;
import org.towpath.model.ship.SeaState;
import org.towpath.model.ship.Ship;
import org.towpath.ship.formulas.Diesel;
import org.towpath.ship.formulas.LoadDiagram;
import org.towpath.ship.formulas.MarginSearch;
import org.towpath.ship.formulas.Rating;
import org.towpath.ship.formulas.ShipLife;
import org.towpath.ship.formulas.Trade;

/** Reads an engine study into the plain records of the formulas. */
public final class EngineStudies {
    static final String PAPER = "Benić and Lovrić (1995)";
    static final String ASSUMED = "Assumed; the paper gives no formula";

    private static final double SEA_WATER = 1.025;
    private static final double KNOT = 1852 / 3600.0;

    private EngineStudies() {}

    public static Trade trade(Ship ship) {
        EngineStudy study = ship.getEngineStudy();
        return new Trade(
                study.getLife(),
                study.getPropellerPower()
                        / ((1 + study.getPropellerResistance() / 100) * Math.pow(study.getPropellerSpeed(), 3)),
                Math.pow(displacement(ship), 2.0 / 3) / study.getAdmiraltyCoefficient(),
                new Trade.Route(
                        study.getDistance(),
                        study.getPortDays(),
                        ship.getCargoCapacity() * (1 - study.getCommission() / 100)),
                new Trade.Freight(
                        study.getFreightRate(),
                        study.getFreightSwing(),
                        study.getFreightPeriod(),
                        Math.toRadians(study.getFreightPhase()),
                        study.getFreightGrowth() / 100),
                new Trade.Costs(
                        price(ship.getFuelPrice(), study.getFuelGrowth()),
                        price(study.getPortCosts(), study.getPortGrowth()),
                        price(study.getFixedCosts(), study.getFixedGrowth()),
                        price(study.getDockingCost(), study.getDockingGrowth()),
                        price(study.getScrapValue(), study.getScrapGrowth())),
                new Trade.Upkeep(
                        study.getAgeing() / 100,
                        study.getFouling() / 100,
                        study.getDockingInterval(),
                        study.getDockingDays()),
                weather(study));
    }

    static ShipLife life(Ship ship) {
        EngineStudy study = ship.getEngineStudy();
        return new ShipLife(
                trade(ship),
                new ShipLife.Bounds(study.getHeavyResistance() / 100, study.getLeastSpeed(), hullSpeed(ship)));
    }

    public static MarginSearch.Offer offer(EngineOption option) {
        EngineStudy study = (EngineStudy) option.eContainer();
        MainEngine engine = option.getEngine();
        Diesel diesel = new Diesel(
                new Rating(engine.getRatedPower(), engine.getRatedSpeed()),
                engine.getLowestPressure() / 100,
                engine.getLowestSpeed() / 100,
                new LoadDiagram(engine.getSpeedLimit() / 100, engine.getAirLimit() / 100, engine.getLowestLoad() / 100),
                new Rating(engine.getCurvePower(), engine.getCurveSpeed()),
                new Diesel.Loads(engine.getFuelAtHalf(), engine.getFuelAtEighty(), engine.getFuelAtFull()),
                new Diesel.Loads(engine.getSlopeAtHalf(), engine.getSlopeAtEighty(), engine.getSlopeAtFull()));
        return new MarginSearch.Offer(
                diesel,
                study.getShipPrice()
                        + Objects.requireNonNullElse(
                                option.getPrice(), study.getEnginePrice() * engine.getRatedPower()));
    }

    /** The margins to try, in per cent. */
    public static double[] margins(String name, double lowest, double highest, double step) {
        if (lowest > highest) {
            throw new NoSolutionException("The lowest " + name + " is above the highest.");
        }
        return IntStream.rangeClosed(0, (int) ((highest - lowest) / step + 1e-9))
                .mapToDouble(i -> Numbers.round(lowest + i * step, 9))
                .toArray();
    }

    static double displacement(Ship ship) {
        return Objects.requireNonNullElse(ship.getEngineStudy().getDisplacement(), hullDisplacement(ship));
    }

    /** In sea water, from the ship's dimensions. */
    static double hullDisplacement(Ship ship) {
        return SEA_WATER * ship.getBlockCoefficient() * ship.getLength() * ship.getBeam() * ship.getDraught();
    }

    /** In knots, at a Froude number of 1 on the cube root of the displaced volume: about 0.4 on a cargo ship's length. */
    static double hullSpeed(Ship ship) {
        return Math.sqrt(Water.GRAVITY * Math.cbrt(displacement(ship) / SEA_WATER)) / KNOT;
    }

    static double totalShare(EngineStudy study) {
        return study.getSeaStates().stream().mapToDouble(SeaState::getShare).sum();
    }

    private static List<Trade.Weather> weather(EngineStudy study) {
        double total = totalShare(study);
        return total == 0
                ? List.of(new Trade.Weather(0, 1))
                : study.getSeaStates().stream()
                        .filter(state -> state.getShare() > 0)
                        .map(state -> new Trade.Weather(state.getAddedResistance() / 100, state.getShare() / total))
                        .toList();
    }

    private static Trade.Price price(double atDelivery, double percent) {
        return new Trade.Price(atDelivery, percent / 100);
    }
}
