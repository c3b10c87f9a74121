package org.towpath.sirius.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.towpath.analysis.Check;
import org.towpath.analysis.ElementRef;
import org.towpath.analysis.Progress;
import org.towpath.analysis.Result;
import org.towpath.analysis.ResultKey;
import org.towpath.analysis.Step;
import org.towpath.analysis.run.LiveResults;
import org.towpath.analysis.run.Results;
import org.towpath.convoy.edit.Formations;
import org.towpath.model.BadInputException;
import org.towpath.model.Elements;
import org.towpath.model.core.Element;
import org.towpath.model.core.Project;
import org.towpath.model.fleet.Convoy;
import org.towpath.model.geometry.MooringGeometry;
import org.towpath.model.geometry.Point;
import org.towpath.model.mooring.Anchor;
import org.towpath.model.mooring.MooringLine;
import org.towpath.mooring.edit.MooringStarters;
import org.towpath.sirius.RuleServices;
import org.towpath.sirius.results.Calculations;
import org.towpath.sirius.results.ResultActions;
import org.towpath.sirius.results.Working;
import org.towpath.testing.Analyses;
import org.towpath.testing.Examples;

class ResultsTest {
    private final Harbour harbour = Harbour.at(Point.ORIGIN);
    private final MooringLine line = harbour.line();

    @Test
    void anEditWaitsForNoAnalysisAndTheLastOfManyIsCalculated() throws InterruptedException {
        Project project = Elements.newProject("Job");
        Convoy convoy = Formations.add(project);
        Stage stage = new Stage(convoy);
        stage.awaitResults();
        Results before = stage.calculations().state().current();
        for (double depth : new double[] {7, 6, 5}) {
            convoy.setDepth(depth);
            assertTrue(stage.calculations().isBehind());
            assertSame(before, stage.calculations().state().current());
        }
        stage.awaitResults();
        double speed = stage.calculations()
                .state()
                .current()
                .find(convoy, ResultKey.value("convoy.performance", "speed"))
                .orElseThrow()
                .number();
        assertEquals(Analyses.run("convoy.performance", convoy).number("speed"), speed);
        assertNotEquals(
                before.find(convoy, ResultKey.value("convoy.performance", "speed"))
                        .orElseThrow()
                        .number(),
                speed);
    }

    @Test
    void validationWaitsForTheDesignAsItIsAndReportsAFailureOnce() {
        Project project = Examples.load("verudela");
        Anchor anchor = Examples.find(project, Anchor.class, "SLP1-05");
        Analyses.installed();
        RuleServices rules = new RuleServices();
        assertFalse(rules.failures(Mock.shape("Anchor", anchor)).contains("against 0.5 kN"));
        anchor.setSpecifiedHolding(0.5);
        assertTrue(rules.fails(Mock.shape("Anchor", anchor)));
        assertTrue(rules.failures(Mock.shape("Anchor", anchor)).contains("against 0.5 kN"));
        Element layout = MooringGeometry.layout(anchor);
        assertFalse(rules.failures(Mock.shape("Caption", layout)).contains("SLP1-05"));
        assertTrue(rules.failures(Mock.shape("Design", layout)).contains("SLP1-05"));
        assertTrue(rules.notes(Mock.shape("Caption", layout)).contains("not run"));
    }

    @Test
    void anElementsChecksComeWithTheirWorkingAndWhatIsNotChecked() {
        Element pier = (Element) line.eContainer();
        Step step = new Step(
                "Loads", "Pull", "F = 2 · H", List.of(new Step.Input("H", 30, "kN")), 60, "kN", "A handbook", "");
        Result result = new Result(
                "test",
                "Holding",
                ElementRef.of(pier),
                List.of(),
                List.of(
                        new Check("Tension", ElementRef.of(line), 10, 40, "kN", Optional.empty()),
                        new Check("Anchor holding", ElementRef.of(harbour.anchor()), 60, 50, "kN", Optional.of(step)),
                        new Check("Freeboard", ElementRef.of(harbour.pontoon()), 1, 2, "m", Optional.empty())),
                List.of(step),
                List.of(),
                List.of(),
                List.of(),
                List.of(),
                List.of("Ice"),
                List.of());
        LiveResults.State state = new LiveResults.State(new Results(List.of(result)), List.of());
        List<String> text = Working.of(harbour.anchor(), state).stream()
                .map(Working.Line::text)
                .toList();
        assertEquals(
                List.of(
                        "Holding of " + pier.getName() + ": failed",
                        "Anchor holding FAILS: 60 against 50 kN (120 %)",
                        "\tPull: F = 2 · H = 2 · 30 = 60 kN",
                        "\tH = 30 kN. Source: A handbook",
                        "Tension passes: 10 against 40 kN (25 %)",
                        "Not checked: Ice.",
                        "Working: Holding of " + pier.getName()),
                text.subList(1, 8));
        Element bare = MooringStarters.boat(harbour.pontoon());
        assertEquals(Working.of(pier, state), Working.of(bare, state));
        assertTrue(Working.of(harbour.layout(), state).stream()
                .anyMatch(one -> one.text().startsWith(harbour.pontoon().getName() + ": Freeboard passes")));
    }

    @Test
    void aLineSaysWhichSlowAnalysesOfItsPierAreNotRun() {
        String pier = ((Element) line.eContainer()).getName();
        assertTrue(Working.of(line, Calculations.of(line).awaited()).stream()
                .anyMatch(
                        one -> one.text().startsWith("Not run: ") && one.text().endsWith(pier + ".")));
    }

    @Test
    void theReportIsOfTheDesignAsItWasWhenAskedFor(@TempDir Path folder) throws IOException {
        Project project = Elements.newProject("Job");
        Convoy convoy = Formations.add(project);
        convoy.setName("Night train");
        Consumer<Progress> work = ResultActions.reporting(project, folder.resolve("job.html"));
        convoy.setName("Renamed meanwhile");
        work.accept(Progress.NONE);
        String page = Files.readString(folder.resolve("job.html"));
        assertTrue(page.contains("Night train") && !page.contains("Renamed meanwhile"));
        assertThrows(BadInputException.class, () -> ResultActions.reporting(project, folder.resolve("job.doc")));
    }
}
