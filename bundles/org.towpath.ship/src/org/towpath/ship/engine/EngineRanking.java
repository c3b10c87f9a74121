package org.towpath.ship.engine;

import java.util.Arrays;
import java.util.List;
import java.util.TreeMap;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.towpath.analysis.Chart;
import org.towpath.analysis.ChartBuilder;
import org.towpath.analysis.Proposal;
import org.towpath.analysis.ResultBuilder;
import org.towpath.analysis.TableBuilder;
import org.towpath.model.Elements;
import org.towpath.model.Numbers;
import org.towpath.model.geometry.Point;
import org.towpath.model.ship.EngineOption;
import org.towpath.model.ship.EngineStudy;
import org.towpath.model.ship.Ship;
import org.towpath.ship.formulas.MarginSearch;

/** Reports the search: the engines in order, and how the rate of return varies with the margins. */
final class EngineRanking {
    private static final int CURVES = 6;
    private static final int TABLE_ROWS = 10;
    private static final Chart.Axis RATE = new Chart.Axis("Internal rate of return", "%");

    /** One engine's part of the search. */
    record Entry(EngineLayout best, EngineLayout customary, MarginSearch.Surface surface) {
        boolean onEdge() {
            return best.outcome().hasRate() && surface.isOnEdge(best.outcome());
        }
    }

    private EngineRanking() {}

    /** @param entries best first */
    static void report(EngineStudy study, List<Entry> entries, ResultBuilder result) {
        Entry winner = entries.get(0);
        MarginSearch.LifeReturn best = winner.best.outcome();
        if (best.hasRate()) {
            result.value("bestIrr", "Best rate of return, with " + winner.best.engineName(), 100 * best.rate(), "%");
            result.value("bestSeaMargin", "Its sea margin", best.seaMargin(), "%");
            result.value("bestOperationalMargin", "Its operational margin", best.operationalMargin(), "%");
            if (winner.customary.outcome().hasRate()) {
                result.value(
                        "customaryIrr", "Its rate at the customary margins", percent(winner.customary.outcome()), "%");
            }
            if (best.presentValue() < 0) {
                result.warning(study, "Even the best design earns less than the discount rate.");
            }
        } else {
            result.error(study, "No design has a single internal rate of return. " + winner.best.fault());
        }
        TableBuilder table = result.table("engines", "Engines, best first")
                .element("name", "Engine")
                .number("irr", "Best IRR", "%", 4)
                .number("seaMargin", "Sea margin", "%", 1)
                .number("operationalMargin", "Operational margin", "%", 1)
                .yesNo("onEdge", "On an edge")
                .number("customaryIrr", "IRR at the customary margins", "%", 4)
                .number("gain", "Gain", "points", 4)
                .number("npv", "NPV", "USD", 0)
                .number("power", "MCR", "kW", 0)
                .proposal("fit", "");
        for (Entry entry : entries) {
            MarginSearch.LifeReturn own = entry.best.outcome();
            MarginSearch.LifeReturn customary = entry.customary.outcome();
            if (own.sails()) {
                table.row(
                        entry.best.option(),
                        percent(own),
                        own.seaMargin(),
                        own.operationalMargin(),
                        entry.onEdge(),
                        percent(customary),
                        own.hasRate() && customary.hasRate() ? 100 * (own.rate() - customary.rate()) : null,
                        own.presentValue(),
                        entry.best.maximum().power(),
                        fit(entry.best));
            } else {
                table.row(entry.best.option(), null, null, null, null, percent(customary), null, null, null, null);
            }
            warn(entry, result);
        }
    }

    private static void warn(Entry entry, ResultBuilder result) {
        EngineOption option = entry.best.option();
        if (!entry.best.outcome().hasRate()) {
            result.warning(
                    option,
                    "This engine has a single rate of return at none of the margins searched. " + entry.best.fault());
            return;
        }
        if (entry.onEdge()) {
            result.warning(
                    option,
                    "The optimum, " + entry.best.name()
                            + ", lies on the edge of the search or of what the engine allows. A wider search may find a better one.");
        }
        if (!entry.customary.outcome().hasRate()) {
            result.warning(option, "The customary margins cannot be compared. " + entry.customary.fault());
        }
        entry.surface
                .all()
                .filter(outcome -> !outcome.hasRate())
                .collect(Collectors.groupingBy(MarginSearch.LifeReturn::status, TreeMap::new, Collectors.toList()))
                .values()
                .forEach(left -> result.note(
                        option,
                        "Designs left out of the search: " + left.size() + ". For example, "
                                + new EngineLayout(option, entry.best.offer(), entry.best.life(), left.get(0))
                                        .fault()));
    }

    /** Gives the ship this engine, so that routes and locks use its power and fuel too. */
    private static Proposal fit(EngineLayout layout) {
        String id = layout.option().getId();
        MarginSearch.LifeReturn outcome = layout.outcome();
        double power = Math.rint(layout.maximum().power());
        double fuel = Numbers.round(layout.curve().at(layout.point().power()), 1);
        return new Proposal(
                "Fit",
                subject -> Elements.byId(subject, id)
                        .map(EngineOption.class::cast)
                        .ifPresent(option -> {
                            Ship ship = (Ship) subject;
                            ship.setPower(power);
                            ship.setSpecificFuel(fuel);
                            ship.getEngineStudy().setChosenEngine(option);
                            ship.getEngineStudy().setSeaMargin(outcome.seaMargin());
                            ship.getEngineStudy().setOperationalMargin(outcome.operationalMargin());
                        }));
    }

    static void chart(Entry shown, List<Entry> entries, ResultBuilder result) {
        MarginSearch.LifeReturn best = shown.best.outcome();
        if (!best.hasRate()) {
            return;
        }
        String title = "IRR surface of " + shown.best.engineName();
        ChartBuilder family =
                result.chart("surface", title + ", by operational margin", new Chart.Axis("Sea margin", "%"), RATE);
        int[] columns = spread(shown.surface.rows().get(0).size(), CURVES);
        TableBuilder table = result.table("surface", title + ", by sea margin and operational margin")
                .number("seaMargin", "Sea margin", "%", 1);
        for (int column : columns) {
            List<MarginSearch.LifeReturn> line = shown.surface.column(column);
            String margin = Numbers.display(line.get(0).operationalMargin());
            family.series(margin + " %", Chart.Kind.LINE, points(line, MarginSearch.LifeReturn::seaMargin));
            table.number("at" + Numbers.exact(line.get(0).operationalMargin()), "OM " + margin, "%", 4);
        }
        family.series(
                shown.onEdge() ? "Optimum, on an edge" : "Optimum",
                Chart.Kind.POINTS,
                points(List.of(best), MarginSearch.LifeReturn::seaMargin));
        for (int index : spread(shown.surface.rows().size(), TABLE_ROWS)) {
            List<MarginSearch.LifeReturn> row = shown.surface.rows().get(index);
            table.row(Stream.concat(
                            Stream.of(row.get(0).seaMargin()),
                            Arrays.stream(columns).mapToObj(column -> percent(row.get(column))))
                    .toArray());
        }
        ChartBuilder engines = result.chart(
                "engines", "Each engine at its best sea margin", new Chart.Axis("Operational margin", "%"), RATE);
        entries.forEach(entry -> engines.series(
                entry.best.engineName(),
                Chart.Kind.LINE,
                points(entry.surface.row(entry.best.outcome()), MarginSearch.LifeReturn::operationalMargin)));
        for (boolean edge : new boolean[] {false, true}) {
            engines.series(
                    edge ? "Optimum on an edge" : "Optimum",
                    Chart.Kind.POINTS,
                    points(
                            entries.stream()
                                    .filter(entry -> entry.onEdge() == edge)
                                    .map(entry -> entry.best.outcome())
                                    .toList(),
                            MarginSearch.LifeReturn::operationalMargin));
        }
    }

    /** The ends of so many equal parts of a list. */
    private static int[] spread(int size, int parts) {
        return IntStream.rangeClosed(0, parts)
                .map(i -> i * (size - 1) / parts)
                .distinct()
                .toArray();
    }

    private static List<Point> points(
            List<MarginSearch.LifeReturn> outcomes, ToDoubleFunction<MarginSearch.LifeReturn> margin) {
        return outcomes.stream()
                .filter(MarginSearch.LifeReturn::hasRate)
                .map(outcome -> new Point(margin.applyAsDouble(outcome), 100 * outcome.rate()))
                .toList();
    }

    private static Double percent(MarginSearch.LifeReturn outcome) {
        return outcome.hasRate() ? 100 * outcome.rate() : null;
    }
}
