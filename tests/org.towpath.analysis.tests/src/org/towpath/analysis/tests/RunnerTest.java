package org.towpath.analysis.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assumptions.assumeTrue;
import static org.towpath.testing.ResultAssertions.assertFinding;
import static org.towpath.testing.ResultAssertions.assertValue;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Phaser;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Function;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.towpath.analysis.Analysis;
import org.towpath.analysis.Check;
import org.towpath.analysis.ElementRef;
import org.towpath.analysis.Finding;
import org.towpath.analysis.Progress;
import org.towpath.analysis.Result;
import org.towpath.analysis.Table;
import org.towpath.analysis.Verdict;
import org.towpath.analysis.run.AnalysisType;
import org.towpath.analysis.run.LiveResults;
import org.towpath.analysis.run.Runner;
import org.towpath.analysis.run.SheetText;
import org.towpath.analysis.run.Snapshot;
import org.towpath.analysis.run.Task;
import org.towpath.model.Assignment;
import org.towpath.model.Elements;
import org.towpath.model.core.Element;
import org.towpath.model.core.Project;
import org.towpath.model.core.Underlay;
import org.towpath.model.mooring.FloatingStructure;
import org.towpath.model.mooring.MooringLayout;
import org.towpath.model.mooring.MooringPackage;
import org.towpath.testing.Examples;

class RunnerTest {
    private final Project project = Examples.load("verudela");

    static AnalysisType type(String id, boolean quick, Analysis<FloatingStructure> analysis) {
        return new AnalysisType(
                id,
                id,
                "",
                MooringPackage.Literals.FLOATING_STRUCTURE,
                quick,
                "independent".equals(id),
                true,
                List.of(),
                () -> analysis);
    }

    static Stream<Arguments> faulty() {
        return Stream.of(
                fault(
                        "ArithmeticException",
                        (subject, result, progress) -> result.value(
                                "n",
                                "N",
                                1
                                        / (subject.getLines().size()
                                                - subject.getLines().size()),
                                "")),
                fault(
                        "tried to change the model",
                        (subject, result, progress) -> subject.getLines().clear()),
                fault(
                        "no finite value",
                        (subject, result, progress) -> result.check("Broken", subject, Double.NaN, 1, "")),
                fault("did not finish", (subject, result, progress) -> {
                    while (!Thread.currentThread().isInterrupted()) {
                        LockSupport.park();
                    }
                }));
    }

    @ParameterizedTest
    @MethodSource("faulty")
    void aFaultyAnalysisCostsOnlyItsOwnResult(String words, Analysis<FloatingStructure> faulty) {
        Element pier = Examples.find(project, FloatingStructure.class, "Pier A");
        AnalysisType counter = type(
                "count",
                false,
                (subject, result, progress) ->
                        result.value("lines", "Lines", subject.getLines().size(), ""));
        List<Result> results = new Runner(
                        Duration.ofMillis("did not finish".equals(words) ? 50 : 60_000), Duration.ofMinutes(1))
                .run(
                        Snapshot.of(project),
                        List.of(new Task(type("faulty", true, faulty), pier), new Task(counter, pier)),
                        Progress.NONE)
                .all();
        assertFinding(results.get(0), Finding.Severity.ERROR, words);
        assertEquals(Verdict.INCOMPLETE, results.get(0).verdict());
        assertValue(16, results.get(1), "lines", 0);
    }

    @Test
    void slowAnalysesRunSideBySideOnCopiesOfTheirOwnAndAreListedInOrder() {
        assumeTrue(Runtime.getRuntime().availableProcessors() > 1);
        Element pier = Examples.find(project, FloatingStructure.class, "Pier A");
        Phaser together = new Phaser(2);
        AnalysisType vandal = type("vandal", false, (subject, result, progress) -> {
            together.arriveAndAwaitAdvance();
            try {
                subject.getLines().clear();
            } finally {
                together.arrive();
            }
        });
        AnalysisType counter = type("count", false, (subject, result, progress) -> {
            together.arriveAndAwaitAdvance();
            together.arriveAndAwaitAdvance();
            result.value("lines", "Lines", subject.getLines().size(), "");
        });
        List<Task> tasks = List.of(
                new Task(type("quick", true, (subject, result, progress) -> {}), pier),
                new Task(vandal, pier),
                new Task(counter, pier));
        List<Result> results = new Runner(Duration.ofMinutes(1), Duration.ofMinutes(1))
                .run(Snapshot.of(project), tasks, Progress.NONE)
                .all();
        assertEquals(
                List.of("quick", "vandal", "count"),
                results.stream().map(Result::analysisId).toList());
        assertFinding(results.get(1), Finding.Severity.ERROR, "tried to change the model");
        assertValue(16, results.get(2), "lines", 0);
    }

    @Test
    void aFailureIsWordedWithDigitsEnoughToShowIt() {
        ElementRef anchor = new ElementRef("1", "A-S1");
        assertEquals(
                "anchor holding, 62.5 against 50 kN",
                new Check("Anchor holding", anchor, 62.51, 50, "kN", Optional.empty()).shortfall());
        assertEquals(
                "anchor holding, 50.02 against 50 kN",
                new Check("Anchor holding", anchor, 50.02, 50, "kN", Optional.empty()).shortfall());
    }

    @Test
    void resultsStandUntilAnInputChangesAndSlowOnesGoStale() {
        AtomicInteger runs = new AtomicInteger();
        LiveResults live = new LiveResults(List.of(
                type("quick", true, (subject, result, progress) -> runs.incrementAndGet()),
                type("slow", false, (subject, result, progress) -> {})));
        assertEquals(
                3,
                live.update(Snapshot.of(project), task -> false, Progress.NONE)
                        .waiting()
                        .size());
        assertEquals(
                6,
                live.update(Snapshot.of(project), task -> true, Progress.NONE)
                        .current()
                        .all()
                        .size());

        project.setClient("Not an input");
        assertEquals(
                List.of(),
                live.update(Snapshot.of(project), task -> false, Progress.NONE).waiting());
        assertEquals(3, runs.get());

        Examples.set(project, "Rope 16 mm", "breakingLoad", 40);
        LiveResults.State state = live.update(Snapshot.of(project), task -> false, Progress.NONE);
        assertEquals(6, runs.get());
        assertEquals(3, state.current().all().size());
        assertEquals(
                3,
                state.waiting().stream()
                        .filter(slow -> slow.stale().isPresent())
                        .count());
    }

    @Test
    void aSlowResultOutlastsAChangeToAnUnderlay() {
        MooringLayout layout = Examples.find(project, MooringLayout.class, "Verudela harbour");
        Underlay underlay = Elements.create(Underlay.class, "Survey");
        layout.getUnderlays().add(underlay);
        LiveResults live = new LiveResults(List.of(type("slow", false, (subject, result, progress) -> {})));
        live.update(Snapshot.of(project), task -> true, Progress.NONE);

        underlay.setFile("../survey.dxf");

        assertEquals(
                List.of(),
                live.update(Snapshot.of(project), task -> false, Progress.NONE).waiting());
    }

    @Test
    void anIndependentAnalysisRerunsOnlyWhereAnEditReaches() {
        List<String> ran = new ArrayList<>();
        LiveResults live = new LiveResults(
                List.of(type("independent", true, (subject, result, progress) -> ran.add(subject.getName()))));
        Function<String, List<String>> after = assignment -> {
            ran.clear();
            Assignment.parse(project, assignment).apply();
            live.update(Snapshot.of(project), task -> false, Progress.NONE);
            return ran;
        };
        List<String> all = List.of("Breakwater", "Pier A", "Pier B");
        assertEquals(all, after.apply("A-S1.depth=5"));
        assertEquals(List.of("Pier A"), after.apply("A-S1.depth=6"));
        assertEquals(List.of("Pier B"), after.apply("SLP3-01.depth=6"));
        assertEquals(all, after.apply("Verudela harbour.yawFactor=1"));
        assertEquals(all, after.apply("Bora.fetch=10"));
        after.apply("Pier B north.groundChain=SLP1");
        assertEquals(List.of("Pier A", "Pier B"), after.apply("B-B1.boatClass=Motor boat 10 m"));
    }

    @Test
    void aCopiedTableIsSafeInASpreadsheet() {
        List<Table.Column> columns = List.of(
                new Table.Column("a", "Name", "", Table.Type.TEXT, 0),
                new Table.Column("b", "Load", "kN", Table.Type.NUMBER, 1));
        assertEquals(
                "Name\tLoad (kN)\n'=A1\t-2,25\n\"a\tb\"\t1\n",
                SheetText.tabbed(columns, List.of(List.of("=A1", -2.25), List.of("a\tb", 1.0)), ','));
    }

    private static Arguments fault(String words, Analysis<FloatingStructure> analysis) {
        return Arguments.of(words, analysis);
    }
}
