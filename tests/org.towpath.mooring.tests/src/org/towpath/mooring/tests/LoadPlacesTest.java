package org.towpath.mooring.tests;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.towpath.analysis.Check;
import org.towpath.analysis.Result;
import org.towpath.model.core.Project;
import org.towpath.model.geometry.MooringGeometry;
import org.towpath.model.geometry.Point;
import org.towpath.model.mooring.FloatingStructure;
import org.towpath.model.mooring.GuidePile;
import org.towpath.model.mooring.MooredBody;
import org.towpath.model.mooring.MooredVessel;
import org.towpath.model.mooring.MooringLayout;
import org.towpath.model.mooring.SingleLine;
import org.towpath.mooring.edit.Piles;
import org.towpath.testing.Analyses;
import org.towpath.testing.Examples;
import org.towpath.testing.ResultAssertions;

/** Pier A on a pile at each end is a simple beam, so statics gives what each pile takes. */
class LoadPlacesTest {
    private static final double LENGTH = 47.68;
    private static final double ON_PONTOONS = 0.5 * 1.255 * 36 * 36 * LENGTH * 0.47 / 1000;
    private static final double ON_A_LARGE_BOAT = 0.85 * 0.5 * 1.255 * 36 * 36 * 12.24 / 1000;
    private static final double ON_A_SMALL_BOAT = ON_A_LARGE_BOAT * 3.825 / 12.24;

    private final Project project = Examples.load("verudela");
    private final FloatingStructure pier = Examples.find(project, FloatingStructure.class, "Pier A");
    private final MooringLayout layout = MooringGeometry.layout(pier);

    @ParameterizedTest
    @ValueSource(doubles = {22.5, 202.5})
    void boatsLoadTheEndAtWhichTheyLie(double windFrom) {
        pier.getRows().remove(1);
        pier.getRows().get(0).getBerths().subList(3, 9).clear();
        layout.getShown().setWindFrom(windFrom);
        double boats = 3 * ON_A_LARGE_BOAT;
        double farEnd = boats * 1.5 * 5.298 / LENGTH;
        assertArrayEquals(new double[] {ON_PONTOONS / 2 + boats - farEnd, ON_PONTOONS / 2 + farEnd}, onPiles(), 0.01);
    }

    @Test
    void boatsStruckFromAsternPullAtTheirOwnBerths() {
        pier.getRows().get(0).getBerths().subList(3, 9).clear();
        pier.getRows().get(1).getBerths().subList(0, 12).clear();
        double small = 2 * ON_A_SMALL_BOAT;
        double rest = 3 * ON_A_LARGE_BOAT - small;
        double east = ON_PONTOONS / 2 + rest * 1.5 * 5.298 / LENGTH + small * (1 - 3.406 / LENGTH);
        assertEquals(east, onPiles()[1], 0.01);
    }

    /** The jugo blows along the pier. The piles share its force, and their couple takes the boats' moment. */
    @ParameterizedTest
    @CsvSource({"true, 0.5, 2.2", "false, 1, 9.7"})
    void boatsOnOneSideTurnThePier(boolean bowMoored, double share, double lever) {
        pier.getRows().remove(1);
        if (!bowMoored) {
            pier.getRows().get(0).setGroundChain(null);
        }
        layout.getShown().setWindFrom(112.5);
        double boats = share * (1.5 + 7 * 0.3) * (18.7215 + 4.2406);
        double onPiles = Math.hypot((boats + 1.3155) / 2, boats * lever / LENGTH);

        assertArrayEquals(new double[] {onPiles, onPiles}, onPiles(), 0.01);
    }

    /** Two piles 1 m apart take the moment of both rows, whose published halves are 37.20 and 11.46 kN over a yaw factor of 0.9. */
    @ParameterizedTest
    @ValueSource(strings = {"mooring.equilibrium", "mooring.envelope"})
    void unequalRowsTurnThePierByTheirSterns(String analysis) {
        layout.getSite().getWinds().removeIf(wind -> !"Jugo".equals(wind.getName()));
        onPiles();
        pier.getPiles().get(0).setPontoon(pier.getPontoons().get(1));
        pier.getPiles().get(0).setAlong(LENGTH / 8 - 0.5);
        pier.getPiles().get(1).setPontoon(pier.getPontoons().get(2));
        pier.getPiles().get(1).setAlong(0.5 - LENGTH / 8);
        ResultAssertions.assertWithinPercent(
                Math.hypot(55.36 / 2, (37.20 - 11.46) / 0.9 * 2.2),
                ResultAssertions.value(Analyses.run(analysis, pier), "worstPileForce"),
                0.5);
    }

    /** The wind is along the pier and the current across it. */
    @Test
    void theCurrentStillRunsWhenTheWindIsSquareToIt() {
        pier.getRows().clear();
        layout.getSite().setCurrentSpeed(2);
        layout.getSite().setCurrentDirection(22.5);
        layout.getShown().setWindFrom(112.5);
        assertEquals(Math.hypot(0.5125 * 4 * LENGTH * 0.38, 1.3155) / 2, onPiles()[0], 0.01);
    }

    @Test
    void noCheckIsRelievedByACurrent() {
        Project quay = Examples.load("quay-mooring");
        MooredVessel ship = Examples.find(quay, MooredVessel.class, "Ship alongside");
        MooringLayout berth = MooringGeometry.layout(ship);
        berth.getSite().setCurrentSpeed(2);
        List<Check> running = Analyses.run("mooring.envelope", ship).checks();
        berth.getSite().setCurrentSpeed(0);
        Result still = Analyses.run("mooring.envelope", ship);
        for (Check check : running) {
            double slack = ResultAssertions.check(
                            still, check.name(), check.element().name())
                    .demand();
            assertTrue(check.demand() >= slack - 1e-3, check::toString);
        }
    }

    @Test
    void aGroundChainsAnchorMayNotBeLiftedIfItsTypeForbidsIt() {
        Examples.set(project, "R51N", "takesUplift", false);
        assertFalse(ResultAssertions.check(Analyses.run("mooring.hand", pier), "Anchor uplift")
                .passed());
    }

    @Test
    void aPileDoesNotExcuseAnAnchorFromItsTypesCapacity() {
        Piles.add(layout, new Point(-54.63, 26));
        Examples.set(project, "A-S1", "specifiedHolding", 500);
        assertFalse(ResultAssertions.check(Analyses.run("mooring.hand", pier), "Anchor capacity", "A-S1")
                .passed());
    }

    @Test
    void aSingleLineThatBreaksAtHighWaterFails() {
        SingleLine line = Examples.find(Examples.load("single-line"), SingleLine.class, "Line");
        line.setSpan(10.55);
        Result result = Analyses.run("mooring.line", line);
        assertTrue(ResultAssertions.check(result, "Line strength").passed());
        assertFalse(
                ResultAssertions.check(result, "Line strength at high water").passed());
    }

    private double[] onPiles() {
        pier.getLines().clear();
        Piles.add(layout, new Point(-54.63, 26));
        Piles.add(layout, new Point(-6.95, 26));
        for (GuidePile pile : pier.getPiles()) {
            pile.setAcross(0);
            pile.setPlay(0);
            pile.setStiffness(1e5);
        }
        return forces(pier);
    }

    private static double[] forces(MooredBody body) {
        return ResultAssertions.column(Analyses.run("mooring.equilibrium", body), "shownForces", "force");
    }
}
