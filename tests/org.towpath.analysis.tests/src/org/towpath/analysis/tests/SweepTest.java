package org.towpath.analysis.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.towpath.testing.ResultAssertions.assertFinding;
import static org.towpath.testing.ResultAssertions.assertValue;

import java.time.Duration;
import java.util.List;
import java.util.concurrent.locks.LockSupport;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.towpath.analysis.Analysis;
import org.towpath.analysis.Finding;
import org.towpath.analysis.Progress;
import org.towpath.analysis.run.Cases;
import org.towpath.analysis.run.Snapshot;
import org.towpath.analysis.run.Sweep;
import org.towpath.analysis.run.Task;
import org.towpath.analysis.sweep.GoalSeek;
import org.towpath.analysis.sweep.Output;
import org.towpath.model.Assignment;
import org.towpath.model.BadInputException;
import org.towpath.model.core.Project;
import org.towpath.model.mooring.FloatingStructure;
import org.towpath.testing.Examples;

class SweepTest {
    private final Project project = Examples.load("verudela");
    private final FloatingStructure pier = Examples.find(project, FloatingStructure.class, "Pier A");

    @Test
    void casesComeInOrderWithDecimalSteps() {
        Sweep sweep = sweep((subject, result, progress) -> result.value(
                "area",
                "Area",
                subject.getPontoons().get(0).getLength()
                        * subject.getPontoons().get(0).getWidth(),
                "m²"));
        List<Sweep.Case> cases = sweep.run(grid("A-1.length=100:1:-1", "A-1.width=0.1:3:0.1"), Progress.NONE);
        assertEquals(3000, cases.size());
        for (int i = 0; i < cases.size(); i++) {
            int length = 100 - i / 30;
            double width = (i % 30 + 1) / 10.0;
            assertEquals(List.of((double) length, width), cases.get(i).values());
            assertValue(length * width, cases.get(i).results().get(0), "area", 0);
        }
        assertEquals(11.92, pier.getPontoons().get(0).getLength());
    }

    @Test
    void aCaseThatSpoilsTheModelCostsOnlyItself() {
        Sweep sweep = sweep((subject, result, progress) -> {
            if (subject.getWaveExposure() == 7) {
                subject.getLines().remove(0);
            }
            result.value("lines", "Lines", subject.getLines().size(), "");
        });
        List<Sweep.Case> cases = sweep.run(grid("Pier A.waveExposure=0:199:1"), Progress.NONE);
        assertFinding(cases.remove(7).results().get(0), Finding.Severity.ERROR, "tried to change the model");
        cases.forEach(swept -> assertValue(16, swept.results().get(0), "lines", 0));
    }

    @Test
    void aCaseThatHangsEndsTheSweepByName() {
        Sweep sweep = new Sweep(
                Snapshot.of(project),
                List.of(new Task(
                        RunnerTest.type("loop", true, (subject, result, progress) -> {
                            while (!Thread.currentThread().isInterrupted()) {
                                LockSupport.park();
                            }
                        }),
                        pier)),
                Duration.ofMillis(50));
        assertTrue(
                assertThrows(BadInputException.class, () -> sweep.run(grid("Pier A.waveExposure=0:9:1"), Progress.NONE))
                        .getMessage()
                        .contains("loop did not finish case 1"));
    }

    @ParameterizedTest
    @CsvSource({
        "A-1.length=1:2,FROM:TO:STEP",
        "A-1.length=1:2:0,never gets",
        "A-1.length=2:1:1,never gets",
        "A-1.length=0:2:1,must be above 0",
        "A-1.length=1:900:1e-9,limit is",
        "A-1.name=1:2:1,not a number"
    })
    void aBadRangeIsRefusedAtOnce(String range, String words) {
        String message =
                assertThrows(BadInputException.class, () -> grid(range)).getMessage();
        assertTrue(message.contains(words), message);
    }

    @Test
    void goalSeekEndsOnThePassingSideOfTheRoot() {
        Sweep sweep = sweep((subject, result, progress) ->
                result.check("Square", subject, Math.pow(subject.getWaveExposure(), 2), 2000, ""));
        Output output = Output.of(sweep.run(grid("Pier A.waveExposure=1:1:1"), Progress.NONE)
                        .get(0)
                        .results()
                        .get(0))
                .get(0);
        Assignment.Target input = Assignment.Target.find(project, "Pier A.waveExposure");
        assertEquals(
                Math.floor(1000 * Math.sqrt(2000)) / 1000, GoalSeek.find(sweep, input, 0, 100, output, Progress.NONE));
        assertThrows(BadInputException.class, () -> GoalSeek.find(sweep, input, 0, 10, output, Progress.NONE));
    }

    private Sweep sweep(Analysis<FloatingStructure> analysis) {
        return new Sweep(Snapshot.of(project), List.of(new Task(RunnerTest.type("test", true, analysis), pier)));
    }

    private Cases grid(String... ranges) {
        return Cases.grid(
                Stream.of(ranges).map(range -> Cases.Axis.parse(project, range)).toList());
    }
}
