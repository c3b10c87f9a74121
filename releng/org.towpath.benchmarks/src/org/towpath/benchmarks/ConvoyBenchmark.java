package org.towpath.benchmarks;

import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.towpath.analysis.Result;
import org.towpath.convoy.prediction.Powering;
import org.towpath.model.Elements;
import org.towpath.model.Numbers;
import org.towpath.model.core.Project;
import org.towpath.model.edit.Catalogues;
import org.towpath.model.edit.Creation;
import org.towpath.model.fleet.Convoy;
import org.towpath.model.fleet.FleetPusher;
import org.towpath.model.fleet.FormationSearch;
import org.towpath.model.fleet.PredictorKind;
import org.towpath.model.fleet.PusherType;
import org.towpath.testing.Analyses;
import org.towpath.testing.Examples;
import org.towpath.testing.ResultAssertions;

class ConvoyBenchmark {
    private static final int CALLS = 1000;

    private final Project project = Examples.load("danube-convoy");

    @Test
    void onePrediction() {
        Convoy convoy = Examples.find(project, Convoy.class, "Convoy");
        double physical = microseconds(convoy);
        convoy.setPredictor(PredictorKind.BASELINE);
        Figures.atMost(
                "One convoy prediction, from the model",
                physical,
                50,
                "µs",
                "curve fit: " + Figures.text(microseconds(convoy), "µs"));
    }

    @Test
    void search() {
        FormationSearch search = Elements.all(project, FormationSearch.class).get(0);
        search.setCargo(null);
        search.setSizeLimit(null);
        search.getBarges().forEach(lot -> lot.setCount(12));
        for (String name : List.of("Kladovo", "Kumanovo")) {
            Creation.create(search, FleetPusher.class).setType(Catalogues.preferred(project, PusherType.class, name));
        }
        String tried = Numbers.display(ResultAssertions.value(run(search), "tried"));
        double physical = Figures.seconds(5, () -> run(search));
        search.setPredictor(PredictorKind.BASELINE);
        Figures.atMost(
                "Search of 12 barges of 3 types for 5 pushers (" + tried + " formations)",
                physical,
                1,
                "s",
                "curve fit: " + Figures.text(Figures.seconds(5, () -> run(search)), "s"));
    }

    private static Result run(FormationSearch search) {
        return Analyses.run("convoy.search", search);
    }

    private static double microseconds(Convoy convoy) {
        return 1e6
                / CALLS
                * Figures.seconds(
                        21,
                        () -> IntStream.range(0, CALLS)
                                .mapToDouble(i ->
                                        Powering.of(convoy).atPower(8, 300 + i).speed())
                                .sum());
    }
}
