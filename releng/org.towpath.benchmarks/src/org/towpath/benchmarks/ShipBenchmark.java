package org.towpath.benchmarks;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.towpath.analysis.Analysis;
import org.towpath.analysis.Progress;
import org.towpath.analysis.Result;
import org.towpath.analysis.ResultBuilder;
import org.towpath.model.Elements;
import org.towpath.model.core.Project;
import org.towpath.model.edit.Creation;
import org.towpath.model.ship.Longitudinal;
import org.towpath.model.ship.Ship;
import org.towpath.ship.engine.EngineChoice;
import org.towpath.ship.engine.EngineStudies;
import org.towpath.ship.formulas.Installation;
import org.towpath.ship.formulas.MarginSearch;
import org.towpath.ship.formulas.ShipLife;
import org.towpath.ship.strength.HullStrength;
import org.towpath.testing.Examples;

class ShipBenchmark {
    @Test
    void strength() {
        Project project = Examples.load("sava-tanker");
        Ship tanker = Examples.find(project, Ship.class, "Sava tanker");
        Ship stiffened = Creation.create(project, Ship.class);
        Figures.atMost(
                "Hull strength of the Sava tanker, with all its working",
                milliseconds(tanker),
                5,
                "ms",
                "with " + Elements.all(stiffened, Longitudinal.class).size() + " stiffeners a side: "
                        + Figures.text(milliseconds(stiffened), "ms"));
    }

    @Test
    void engineSearch() {
        Ship ship = Examples.find(Examples.load("bulk-carrier"), Ship.class, "Bulk carrier");
        double whole = Figures.seconds(5, () -> run(new EngineChoice(), ship));
        double newton = Figures.seconds(5, () -> search(ship, Installation.SpeedRule.NEWTON));
        double golden = Figures.seconds(
                3, () -> search(ship, (passage, curve, low, high, guess) -> passage.goldenSpeed(curve, low, high)));
        String baseline = "golden section to 0.001 kn: " + Figures.text(golden, "s");
        Figures.atMost("Engine search: 4 engines, 41 × 61 margins, 216 months, 3 sea states", whole, 2, "s", baseline);
        Figures.atLeast("Engine search, faster than golden section by", golden / newton, 5, "times", baseline);
    }

    private static List<MarginSearch.Surface> search(Ship ship, Installation.SpeedRule rule) {
        return new MarginSearch(new ShipLife(EngineStudies.trade(ship)), 0.1, rule)
                .run(
                        ship.getEngineStudy().getEngines().stream()
                                .map(EngineStudies::offer)
                                .toList(),
                        EngineStudies.margins("sea margin", 0, 40, 1),
                        EngineStudies.margins("operational margin", 0, 30, 0.5),
                        Progress.NONE::done);
    }

    private static double milliseconds(Ship ship) {
        return 1000 * Figures.seconds(101, () -> run(new HullStrength(), ship));
    }

    private static Result run(Analysis<Ship> analysis, Ship ship) {
        ResultBuilder result = new ResultBuilder("", "", ship);
        analysis.analyse(ship, result, Progress.NONE);
        return result.build();
    }
}
