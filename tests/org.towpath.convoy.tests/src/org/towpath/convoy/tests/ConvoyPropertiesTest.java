package org.towpath.convoy.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.towpath.testing.Invariants.assertMixedVerdicts;
import static org.towpath.testing.Invariants.assertNoBetter;
import static org.towpath.testing.ResultAssertions.assertValue;
import static org.towpath.testing.ResultAssertions.assertWithinPercent;
import static org.towpath.testing.ResultAssertions.column;
import static org.towpath.testing.ResultAssertions.table;
import static org.towpath.testing.ResultAssertions.value;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.towpath.analysis.Proposal;
import org.towpath.analysis.Result;
import org.towpath.analysis.Value;
import org.towpath.analysis.Verdict;
import org.towpath.convoy.edit.Formations;
import org.towpath.model.Elements;
import org.towpath.model.core.Design;
import org.towpath.model.core.Element;
import org.towpath.model.fleet.Barge;
import org.towpath.model.fleet.BargeRow;
import org.towpath.model.fleet.Convoy;
import org.towpath.model.fleet.ConvoyComparison;
import org.towpath.model.fleet.ConvoyService;
import org.towpath.model.fleet.FormationSearch;
import org.towpath.model.fleet.RowAlignment;
import org.towpath.model.fleet.Trial;
import org.towpath.testing.Analyses;

/** What must hold for any design, tried on generated ones. */
class ConvoyPropertiesTest {
    private static final int DESIGNS = 40;
    private static final String PERFORMANCE = "convoy.performance";
    private static final String DISPATCH = "convoy.dispatch";
    private static final String SEARCH = "convoy.search";

    private static final List<Consumer<ConvoyService>> WORSE_WATER = List.of(
            water -> water.setDepth(0.85 * water.getDepth()),
            water -> water.setCurrent(water.getCurrent() + 1),
            water -> water.setPowerRatio(0.8 * water.getPowerRatio()),
            water -> water.getSizeLimit().setMaxBeam(0.9 * water.getSizeLimit().getMaxBeam()),
            water ->
                    water.getSizeLimit().setMaxLength(0.9 * water.getSizeLimit().getMaxLength()));

    private static final List<Consumer<Convoy>> WORSE_CONVOY = List.of(
            convoy -> Formations.barges(convoy).forEach(barge -> barge.setCargo(1.15 * barge.getCargo())),
            convoy -> convoy.setKeelClearance(convoy.getKeelClearance() + 0.3),
            convoy -> convoy.setWantedSpeed(convoy.getWantedSpeed() + 1),
            convoy -> convoy.setEnginesRunning(1),
            Formations::repeatRow);

    @ParameterizedTest
    @ValueSource(strings = {PERFORMANCE, DISPATCH})
    void aWorseConvoyOrWaterNeverPassesSooner(String analysis) {
        List<Consumer<? super Convoy>> changes = new ArrayList<>(WORSE_WATER);
        changes.addAll(WORSE_CONVOY);
        assertWorseningNeverHelps(analysis, RandomFleet::convoy, changes);
    }

    @Test
    void aHarderTaskNeverFindsAFormationSooner() {
        List<Consumer<? super FormationSearch>> changes = new ArrayList<>(WORSE_WATER);
        changes.add(search -> search.setCargo(1.2 * search.getCargo()));
        changes.add(search -> search.setKeelClearance(search.getKeelClearance() + 0.3));
        assertWorseningNeverHelps(SEARCH, RandomFleet::search, changes);
    }

    @Test
    void aComparisonNeverGainsFromLessWaterOrMoreCargo() {
        assertWorseningNeverHelps(
                "convoy.compare",
                RandomFleet::comparison,
                List.of(
                        comparison -> comparison.setDepth(0.8 * comparison.getDepth()),
                        comparison -> WORSE_CONVOY.get(0).accept(compared(comparison))));
    }

    @Test
    void anImpossibleTrialStaysImpossible() {
        assertWorseningNeverHelps(
                "convoy.trial",
                RandomFleet::trial,
                List.of(
                        trial -> trial.getRuns().forEach(run -> run.setDepth(0.8 * run.getDepth())),
                        trial -> trial.getRuns().forEach(run -> run.setCargo(1.1 * run.getCargo()))));
    }

    @Test
    void theOrderOfATrialsRunsChangesNothing() {
        int compared = 0;
        for (int seed = 0; seed < DESIGNS; seed++) {
            Trial trial = new RandomFleet(seed).trial();
            Result before = Analyses.run("convoy.trial", trial);
            trial.getRuns().add(trial.getRuns().remove(0));
            Result after = Analyses.run("convoy.trial", trial);
            assertEquals(before.verdict(), after.verdict());
            for (Value figure : before.values()) {
                assertWithinPercent(figure.number(), value(after, figure.key()), 1e-6);
                compared++;
            }
        }
        assertTrue(compared > DESIGNS);
    }

    @ParameterizedTest
    @ValueSource(strings = {PERFORMANCE, DISPATCH})
    void aMirrorImageHasTheSameChecks(String analysis) {
        for (int seed = 0; seed < DESIGNS; seed++) {
            Convoy convoy = new RandomFleet(seed).convoy();
            List<String> before = standings(Analyses.run(analysis, convoy));
            convoy.getRows().forEach(ConvoyPropertiesTest::mirror);
            assertEquals(before, standings(Analyses.run(analysis, convoy)), "seed " + seed);
        }
    }

    @Test
    void whateverASearchRanksPassesWhenDrawn() {
        int drawn = 0;
        for (int seed = 0; seed < DESIGNS; seed++) {
            FormationSearch search = new RandomFleet(seed).search();
            Result result = Analyses.run(SEARCH, search);
            if (result.verdict() == Verdict.PASSED) {
                double[] speeds = column(result, "ranking", "speed");
                for (int i = 0; i < speeds.length; i++) {
                    ((Proposal) table(result, "ranking").cells("draw").get(i))
                            .change()
                            .accept(search);
                    List<Design> designs = Elements.project(search).getDesigns();
                    Result performance = Analyses.run(PERFORMANCE, designs.get(designs.size() - 1));
                    assertEquals(Verdict.PASSED, performance.verdict(), "seed " + seed);
                    assertValue(speeds[i], performance, "speed", 1e-3);
                    designs.remove(designs.size() - 1);
                    drawn++;
                }
            }
        }
        assertTrue(drawn > DESIGNS);
    }

    @Test
    void whateverPusherADispatchOffersPassesWhenUsed() {
        int used = 0;
        for (int seed = 0; seed < 2 * DESIGNS; seed++) {
            Convoy convoy = new RandomFleet(seed).convoy();
            List<Object> offers = Analyses.run(DISPATCH, convoy).tables().stream()
                    .filter(each -> "pushers".equals(each.key()))
                    .<Object>flatMap(each -> each.cells("use").stream())
                    .toList();
            for (Object offer : offers) {
                if (offer instanceof Proposal proposal) {
                    proposal.change().accept(convoy);
                    assertEquals(Verdict.PASSED, Analyses.run(DISPATCH, convoy).verdict(), "seed " + seed);
                    assertEquals(
                            Verdict.PASSED, Analyses.run(PERFORMANCE, convoy).verdict(), "seed " + seed);
                    used++;
                }
            }
        }
        assertTrue(used > 10);
    }

    @Test
    void aComparisonInAConvoysOwnWaterGivesItsOwnVerdictAndSpeed() {
        for (int seed = 0; seed < DESIGNS; seed++) {
            ConvoyComparison comparison = new RandomFleet(seed).comparison();
            Convoy convoy = compared(comparison);
            comparison.setDepth(convoy.getDepth());
            comparison.setPowerRatio(convoy.getPowerRatio());
            Result own = Analyses.run(PERFORMANCE, convoy);
            Result result = Analyses.run("convoy.compare", comparison);
            assertEquals(own.verdict(), result.verdict(), "seed " + seed);
            if (own.verdict() == Verdict.PASSED) {
                assertValue(column(result, "convoys", "speed")[0], own, "speed", 1e-9);
            }
        }
    }

    private static <T extends Element> void assertWorseningNeverHelps(
            String analysis, Function<RandomFleet, T> design, List<Consumer<? super T>> changes) {
        List<Result> results = new ArrayList<>();
        for (int seed = 0; seed < DESIGNS; seed++) {
            Result before = Analyses.run(analysis, design.apply(new RandomFleet(seed)));
            results.add(before);
            for (Consumer<? super T> change : changes) {
                T worse = design.apply(new RandomFleet(seed));
                change.accept(worse);
                assertNoBetter(before, Analyses.run(analysis, worse));
            }
        }
        assertMixedVerdicts(results.stream());
    }

    private static Convoy compared(ConvoyComparison comparison) {
        return comparison.getEntries().get(0).getConvoy();
    }

    private static void mirror(BargeRow row) {
        List<Barge> barges = new ArrayList<>(row.getBarges());
        Collections.reverse(barges);
        row.getBarges().clear();
        row.getBarges().addAll(barges);
        barges.forEach(barge -> barge.setShift(-barge.getShift()));
        row.setAlignment(
                switch (row.getAlignment()) {
                    case PORT -> RowAlignment.STARBOARD;
                    case STARBOARD -> RowAlignment.PORT;
                    case CENTRED -> RowAlignment.CENTRED;
                });
    }

    private static List<String> standings(Result result) {
        return result.checks().stream()
                .map(each -> each.element().name() + ": " + each.shortfall())
                .sorted()
                .toList();
    }
}
