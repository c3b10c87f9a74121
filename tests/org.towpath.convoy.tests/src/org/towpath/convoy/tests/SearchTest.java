package org.towpath.convoy.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.towpath.testing.ResultAssertions.assertFinding;
import static org.towpath.testing.ResultAssertions.assertValue;
import static org.towpath.testing.ResultAssertions.check;
import static org.towpath.testing.ResultAssertions.column;
import static org.towpath.testing.ResultAssertions.table;

import org.junit.jupiter.api.Test;
import org.towpath.analysis.Finding;
import org.towpath.analysis.Proposal;
import org.towpath.analysis.Result;
import org.towpath.analysis.Table;
import org.towpath.analysis.Verdict;
import org.towpath.model.Elements;
import org.towpath.model.core.Project;
import org.towpath.model.fleet.Convoy;
import org.towpath.model.fleet.FormationSearch;
import org.towpath.model.geometry.Notation;
import org.towpath.model.geometry.VesselParticulars;
import org.towpath.testing.Analyses;
import org.towpath.testing.Examples;

class SearchTest {
    private final Project project = Examples.load("danube-convoy");
    private final FormationSearch search =
            Elements.all(project, FormationSearch.class).get(0);

    @Test
    void eachRankedFormationDrawsAsItWasRanked() {
        Result result = run();
        Table ranking = table(result, "ranking");
        double[] costs = column(result, "ranking", "costPerTkm");
        for (int i = 0; i < costs.length; i++) {
            ((Proposal) ranking.cells("draw").get(i)).change().accept(search);
            Convoy drawn =
                    (Convoy) project.getDesigns().get(project.getDesigns().size() - 1);
            Result performance = Analyses.run("convoy.performance", drawn);
            assertEquals(Verdict.PASSED, performance.verdict());
            assertEquals(ranking.cells("formation").get(i), Notation.of(drawn).toString());
            assertValue(6000, performance, "cargo", 0.01);
            assertValue(costs[i], performance, "costPerTkm", 1e-7);
            assertTrue(i == 0 || costs[i] >= costs[i - 1]);
            assertEquals(costs[0] / costs[i] >= 0.95, column(result, "ranking", "rank")[i] == 1);
        }
    }

    /** One, two, three and four barges can be put in rows in 1, 2, 3 and 5 ways. */
    @Test
    void everyShapeIsTried() {
        search.getBarges().removeIf(lot -> !"HP71700".equals(lot.getType().getName()));
        search.setMaxBarges(4);
        search.setCargo(null);
        assertValue(3 * 11, run(), "tried", 0);
    }

    @Test
    void shallowWaterLimitsTheLoad() {
        search.setCargo(null);
        search.setDepth(2.5);
        search.setMinimumSpeed(1);
        ((Proposal) table(run(), "ranking").cells("draw").get(0)).change().accept(search);
        assertEquals(
                2,
                VesselParticulars.of((Convoy)
                                project.getDesigns().get(project.getDesigns().size() - 1))
                        .draught(),
                1e-5);
    }

    @Test
    void anImpossibleTaskSaysWhy() {
        search.setMinimumSpeed(25);
        assertTrue(check(run(), "A formation that will do").remark().contains("are too slow"));
        search.setDepth(1.6);
        assertFinding(run(), Finding.Severity.ERROR, "no pusher");
        assertEquals(Verdict.FAILED, run().verdict());
    }

    private Result run() {
        return Analyses.run("convoy.search", search);
    }
}
