package org.towpath.ship.engine;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import org.towpath.analysis.Analysis;
import org.towpath.analysis.NoSolutionException;
import org.towpath.analysis.Progress;
import org.towpath.analysis.ResultBuilder;
import org.towpath.convoy.vessels.Cargoes;
import org.towpath.model.Numbers;
import org.towpath.model.ship.EngineOption;
import org.towpath.model.ship.EngineStudy;
import org.towpath.model.ship.Ship;
import org.towpath.ship.formulas.Installation;
import org.towpath.ship.formulas.MarginSearch;
import org.towpath.ship.formulas.Trade;
import org.towpath.ship.keys.EngineKeys;

/** Ranks a ship's candidate engines, each at its best margins, by the internal rate of return over the ship's life. */
public final class EngineChoice implements Analysis<Ship> {
    private static final int MOST_DESIGNS = 1_000_000;
    private static final double DOUBTFUL_DISPLACEMENT = 0.1;

    @Override
    public boolean appliesTo(Ship ship) {
        return ship.getEngineStudy() != null;
    }

    @Override
    public void analyse(Ship ship, ResultBuilder result, Progress progress) {
        EngineStudy study = ship.getEngineStudy();
        checkInput(ship, result);
        double[] sea = EngineStudies.margins(
                "sea margin", study.getLowestSeaMargin(), study.getHighestSeaMargin(), study.getSeaMarginStep());
        double[] operational = EngineStudies.margins(
                "operational margin",
                study.getLowestOperationalMargin(),
                study.getHighestOperationalMargin(),
                study.getOperationalMarginStep());
        if ((long) sea.length * operational.length * study.getEngines().size() > MOST_DESIGNS) {
            throw new NoSolutionException("The search is over the limit of 1,000,000 designs. Take longer steps.");
        }
        MarginSearch search = new MarginSearch(
                EngineStudies.life(ship), study.getDiscountRate() / 100, Installation.SpeedRule.NEWTON);
        List<MarginSearch.Offer> offers =
                study.getEngines().stream().map(EngineStudies::offer).toList();
        checkSizes(ship, search.life().trade(), result);
        List<MarginSearch.Surface> surfaces = search.run(offers, sea, operational, progress::done);
        List<EngineRanking.Entry> entries = new ArrayList<>();
        for (int i = 0; i < offers.size(); i++) {
            EngineLayout best = new EngineLayout(
                    study.getEngines().get(i),
                    offers.get(i),
                    search.life(),
                    surfaces.get(i).best());
            entries.add(new EngineRanking.Entry(
                    best,
                    at(search, best, study.getCustomarySeaMargin(), study.getCustomaryOperationalMargin()),
                    surfaces.get(i)));
        }
        entries.sort(Comparator.comparing(
                        (EngineRanking.Entry entry) -> entry.best().outcome(), MarginSearch.LifeReturn.MERIT)
                .reversed());
        EngineRanking.report(study, entries, result);

        EngineRanking.Entry chosen = entries.stream()
                .filter(entry -> entry.best().option().equals(study.getChosenEngine()))
                .findFirst()
                .orElse(entries.get(0));
        EngineLayout shown = at(
                search,
                chosen.best(),
                Objects.requireNonNullElse(
                        study.getSeaMargin(), chosen.best().outcome().seaMargin()),
                Objects.requireNonNullElse(
                        study.getOperationalMargin(), chosen.best().outcome().operationalMargin()));
        shown.check(result);
        if (!shown.outcome().hasRate()) {
            result.error(study, shown.fault());
        }
        EngineRanking.chart(chosen, entries, result);
        if (shown.outcome().sails()) {
            result.note(study, "The working, the diagrams and the cash flows are those of " + shown.name() + ".");
            LifeReport.write(ship, shown, result);
            EngineDiagrams.draw(
                    study,
                    shown,
                    entries.stream().map(EngineRanking.Entry::best).toList(),
                    result);
        }
    }

    /** The admiralty formula knows no bow wave, and would drive a small hull with a large engine at any speed. */
    private static void checkSizes(Ship ship, Trade trade, ResultBuilder result) {
        EngineStudy study = ship.getEngineStudy();
        double most = trade.hull() * Math.pow(EngineStudies.hullSpeed(ship), 3);
        String bound = " The hull is at the end of a displacement ship's speeds with about "
                + Numbers.withUnit(Numbers.significant(most, 2), "kW") + ".";
        if (study.getEngines().stream()
                .map(EngineOption::getEngine)
                .allMatch(engine -> engine.getRatedPower() * engine.getLowestLoad() / 100 > most)) {
            result.checkThat(EngineKeys.ENGINE_SIZE, study, false, "every engine is too large");
            throw new NoSolutionException(
                    "Every candidate engine is far too large for this ship, even at its lowest load." + bound
                            + " Choose smaller engines, or check the ship's displacement.");
        }
        study.getEngines().stream()
                .filter(option -> option.getEngine().getRatedPower() > most)
                .forEach(option -> result.warning(
                        option,
                        "This engine is too large for the ship, so near its highest speeds the returns are too high."
                                + bound));
    }

    private static EngineLayout at(
            MarginSearch search, EngineLayout engine, double seaMargin, double operationalMargin) {
        return new EngineLayout(
                engine.option(),
                engine.offer(),
                engine.life(),
                search.row(engine.offer(), seaMargin, operationalMargin).get(0));
    }

    private static void checkInput(Ship ship, ResultBuilder result) {
        EngineStudy study = ship.getEngineStudy();
        result.note(
                ship,
                "This is preliminary design, not class approval. The ranking rests on forecasts, and on fuel curves that are shifted from one known point of each engine.");
        Cargoes.warnIfImpossible(ship, result);
        if (study.getEngines().isEmpty()) {
            throw new NoSolutionException("The engine study has no candidate engine. Add one in the project tree.");
        }
        double total = EngineStudies.totalShare(study);
        if (total == 0) {
            result.warning(study, "No sea state has a share of the time, so the water is taken to be always calm.");
        } else if (Math.abs(total - 100) > 1e-6) {
            result.warning(
                    study,
                    "The shares of the sea states add up to " + Numbers.display(total, "%")
                            + ", and are scaled to 100 %.");
        }
        if (study.getFreightSwing() > study.getFreightRate()) {
            result.warning(study, "The freight swings by more than its middle rate, so it is negative in a slump.");
        }
        double displacement = EngineStudies.displacement(ship);
        if (study.getDisplacement() != null && ship.getCargoCapacity() >= displacement) {
            result.checkThat(
                    EngineKeys.CARGO_MASS, study, false, "it weighs as much as the study's displacement, or more");
        }
        if (Math.abs(displacement / EngineStudies.hullDisplacement(ship) - 1) > DOUBTFUL_DISPLACEMENT) {
            result.warning(
                    study,
                    "Its displacement is " + Numbers.display(displacement, "t") + ", but the ship's dimensions give "
                            + Numbers.display(EngineStudies.hullDisplacement(ship), "t") + ".");
        }
        if (ship.getPropellers() > 1) {
            result.warning(
                    ship,
                    "The study takes one engine on one propeller, but the ship has " + ship.getPropellers() + ".");
        }
    }
}
