package org.towpath.waterway.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Set;
import java.util.stream.Collectors;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.towpath.analysis.ElementRef;
import org.towpath.analysis.Finding;
import org.towpath.analysis.Proposal;
import org.towpath.analysis.Result;
import org.towpath.analysis.Table;
import org.towpath.analysis.Verdict;
import org.towpath.model.Elements;
import org.towpath.model.core.Project;
import org.towpath.model.edit.Creation;
import org.towpath.model.fleet.Convoy;
import org.towpath.model.geometry.VesselParticulars;
import org.towpath.model.waterway.Bridge;
import org.towpath.model.waterway.Chamber;
import org.towpath.model.waterway.LockSite;
import org.towpath.model.waterway.RouteSearch;
import org.towpath.model.waterway.Waterway;
import org.towpath.model.waterway.WaterwayClass;
import org.towpath.model.waterway.WaterwayPackage;
import org.towpath.testing.Analyses;
import org.towpath.testing.Examples;
import org.towpath.testing.ResultAssertions;
import org.towpath.waterway.edit.RouteEdits;

/** A route of 40 km with a bridge, and a lock of 191 × 25.6 m. */
class RouteSearchTest {
    private final Project project = Elements.newProject("Route");
    private Waterway waterway;
    private RouteSearch search;

    @BeforeEach
    void drawTheRoute() {
        Creation.create(project, Convoy.class);
        waterway = Creation.create(project, Waterway.class);
        RouteEdits.addLandmark(waterway, WaterwayPackage.Literals.LOCK_SITE, 30);
        search = Creation.create(project, RouteSearch.class);
        search.setCargo(6000.0);
        search.setMaxBarges(5);
    }

    @Test
    void aRankedConvoyPassesAndCostsWhatItsRowSays() {
        Table ranking = run().table("ranking").orElseThrow();
        for (int row : new int[] {0, 7, ranking.rows().size() - 1}) {
            VesselParticulars drawn = draw(ranking, row);
            assertEquals(6000, drawn.cargo(), 0.01);
            assertEquals(Verdict.PASSED, Analyses.run("route.passage", waterway).verdict());
            assertEquals(
                    (Double) ranking.cells("costPerTkm").get(row),
                    Analyses.run("route.voyage", waterway).number("costPerTonneKilometre"),
                    1e-9);
            assertEquals(
                    1.03 * drawn.length() + 2 > 191 || 1.08 * drawn.beam() > 25.6 ? 1.0 : 0.0,
                    ranking.cells("splits").get(row));
        }
    }

    /** In open water a single file is best. Here it would be split. */
    @Test
    void theLockFavoursAConvoyThatFitsIt() {
        search.getPushers().remove(1);
        assertEquals(0.0, run().table("ranking").orElseThrow().cells("splits").get(0));
        waterway.getLandmarks().removeIf(LockSite.class::isInstance);
        assertTrue(draw(run().table("ranking").orElseThrow(), 0).length() > 191);
    }

    /** At its light draught the lower pusher stands 7.8 − 1.5 m above the water, and the margin is 0.3 m. */
    @Test
    void aLowBridgeLetsOnlyALoweredWheelhouseThrough() {
        Elements.all(waterway, Bridge.class).get(0).setClearance(5.5);
        ResultAssertions.assertFinding(
                run(), Finding.Severity.ERROR, "headroom: the nearest miss needs 6.6 m, and there is 5.5 m");
        Examples.set(project, "Sloga", "height", 6.5);
        assertEquals(
                Set.of("Sloga"),
                run().table("ranking").orElseThrow().cells("pusher").stream()
                        .map(cell -> ((ElementRef) cell).name())
                        .collect(Collectors.toSet()));
    }

    /** The lock's depth factor leaves 2.4 / 1.2 m. */
    @Test
    void withNoCargoGivenEachIsLoadedAsDeepAsTheRouteAllows() {
        search.setCargo(null);
        search.setMaxBarges(2);
        Elements.all(project, Chamber.class).get(0).setDepth(2.4);
        assertEquals(2, draw(run().table("ranking").orElseThrow(), 0).draught(), 1e-4);
    }

    @Test
    void aClassKeepsLargerConvoysOutUnlessThatIsWaived() {
        waterway.getReaches().get(0).setWaterwayClass(WaterwayClass.CLASS_IV);
        search.setMaxBarges(4);
        ResultAssertions.assertFinding(run(), Finding.Severity.ERROR, "over its class");
        search.setKeepsToClass(false);
        assertTrue(run().number("feasible") > 0);
    }

    @Test
    void anImpossibleTaskSaysWhy() {
        search.setCargo(20_000.0);
        ResultAssertions.assertFinding(run(), Finding.Severity.ERROR, "No formation of this fleet holds");
        waterway.getReaches().get(1).setStartKm(21);
        ResultAssertions.assertFinding(run(), Finding.Severity.ERROR, "There is a gap");
        waterway.getVoyage().setLadenUpstream(false);
        ResultAssertions.assertFinding(run(), Finding.Severity.ERROR, "laden at least one way");
    }

    private VesselParticulars draw(Table ranking, int row) {
        ((Proposal) ranking.cells("draw").get(row)).change().accept(search);
        return VesselParticulars.of(waterway.getDesignVessel());
    }

    private Result run() {
        return Analyses.run("route.search", search);
    }
}
