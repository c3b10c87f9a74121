package org.towpath.mooring.tests;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.aggregator.ArgumentsAccessor;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.towpath.analysis.Check;
import org.towpath.analysis.Finding;
import org.towpath.analysis.Progress;
import org.towpath.analysis.Proposal;
import org.towpath.analysis.Result;
import org.towpath.analysis.Table;
import org.towpath.analysis.Verdict;
import org.towpath.analysis.run.LiveResults;
import org.towpath.analysis.run.Snapshot;
import org.towpath.model.Elements;
import org.towpath.model.core.DesignWind;
import org.towpath.model.core.Positioned;
import org.towpath.model.core.Project;
import org.towpath.model.core.Site;
import org.towpath.model.edit.Creation;
import org.towpath.model.geometry.Frame;
import org.towpath.model.geometry.MooringGeometry;
import org.towpath.model.geometry.Point;
import org.towpath.model.mooring.FloatingStructure;
import org.towpath.model.mooring.Gangway;
import org.towpath.model.mooring.JointKind;
import org.towpath.model.mooring.LineSegment;
import org.towpath.model.mooring.MooringLayout;
import org.towpath.model.mooring.MooringLine;
import org.towpath.model.mooring.Pontoon;
import org.towpath.model.mooring.ShownCase;
import org.towpath.mooring.edit.Piles;
import org.towpath.testing.Analyses;
import org.towpath.testing.Examples;
import org.towpath.testing.ResultAssertions;

class SolvedForcesTest {
    private static final String EQUILIBRIUM = "mooring.equilibrium";
    private static final String ENVELOPE = "mooring.envelope";

    private final Project project = Examples.load("verudela");
    private final MooringLayout layout = Examples.find(project, MooringLayout.class, "Verudela harbour");
    private final FloatingStructure pier = Examples.find(project, FloatingStructure.class, "Pier A");

    /** MoorPy 1.2.1 and an independent solver, with pier A as one rigid body. */
    @ParameterizedTest
    @CsvSource({
        "22.5, 0, 0, , -0.014, -0.838, -0.716, 53.4, A-S2, 143",
        "22.5, 1.5, 0, , 0.034, -2.941, -0.889, 45.7, A-S16, 122",
        "112.5, 0, 0, , -0.609, -0.243, -0.383, 35.4, A-S4, 94",
        "112.5, 1.5, 0, , -2.692, -0.322, -0.471, 28.8, A-S4, 76",
        "22.5, 0, 0.5, , -0.011, -0.515, -0.699, 56.6, A-S2, 151",
        "22.5, 0, 0, A-S2, 0.024, -0.904, -0.578, 56.6, A-S10, 151"
    })
    void pierAGivesTheReferenceCases(ArgumentsAccessor row) {
        pier.getLines()
                .forEach(line -> line.setLength(MooringGeometry.length(line).orElseThrow() + row.getDouble(1)));
        ShownCase shown = layout.getShown();
        shown.setWindFrom(row.getDouble(0));
        shown.setWaterLevel(row.getDouble(2));
        shown.setCentreline(true);
        shown.setBrokenLine(
                row.getString(3) == null ? null : Examples.find(project, MooringLine.class, row.getString(3)));
        Result result = Analyses.run(EQUILIBRIUM, pier);
        assertEquals(row.getDouble(4), mean(result, "dx"), 0.005);
        assertEquals(row.getDouble(5), mean(result, "dy"), 0.005);
        ResultAssertions.assertWithinPercent(row.getDouble(6), mean(result, "yaw"), 1);
        double worst = ResultAssertions.number(result, "shownForces", row.getString(8), "force");
        ResultAssertions.assertWithinPercent(row.getDouble(7), worst, 1);
        assertEquals(greatest(result, "force"), worst);
        ResultAssertions.assertWithinPercent(row.getDouble(9), greatest(result, "utilisation") / 100 * 50, 1);
    }

    @Test
    void theSolvedForcesFailWhatTheHandMethodPasses() {
        Result result = Analyses.run(EQUILIBRIUM, pier);
        ResultAssertions.assertValue(53.4, result, "worstTension", 0.05);
        ResultAssertions.assertValue(14.0, result, "equalShare", 0.05);
        ResultAssertions.assertFinding(result, Finding.Severity.WARNING, "The solved forces decide");
        assertEquals(Verdict.FAILED, result.verdict());
        assertEquals(Verdict.PASSED, Analyses.run("mooring.hand", pier).verdict());
    }

    @Test
    void aFailedAnchorIsShownWithItsDesignCapacity() {
        Result result = Analyses.run(EQUILIBRIUM, pier);
        Check capacity = ResultAssertions.check(result, "Anchor capacity", "A-S2");
        assertEquals(143, capacity.demand(), 1.43);
        assertEquals(440, capacity.capacity());
        ResultAssertions.assertFinding(result, Finding.Severity.WARNING, "not their design capacity of 440 kN");
        assertTrue(result.findingsWithFailures()
                .get(0)
                .message()
                .endsWith("against 50 kN; its design capacity is 440 kN."));
    }

    /** The example's own description quotes this figure. */
    @Test
    void hingedJointsAndTheScheduledLengthsHalveTheHolding() {
        pier.setJoints(JointKind.HINGED);
        pier.getLines()
                .forEach(line -> line.setLength(MooringGeometry.length(line).orElseThrow() + 1.5));
        ResultAssertions.assertValue(77, Analyses.run(EQUILIBRIUM, pier), "worstHolding", 0.77);
    }

    @Test
    void jointsDecideTheAnswer() {
        double rigid = across();
        pier.setJoints(JointKind.ABSENT);
        ResultAssertions.assertWithinPercent(15.7, across(), 1);
        pier.setJoints(JointKind.HINGED);
        double hinged = across();
        assertTrue(hinged > 15.7 && hinged < rigid);
        pier.setJoints(JointKind.ELASTIC);
        pier.setJointStiffness(1e8);
        pier.setJointBendingStiffness(0);
        assertEquals(hinged, across(), 0.01);
        pier.setJointBendingStiffness(1e10);
        assertEquals(rigid, across(), 0.01);
    }

    /** The reference takes the load along the pier as the same from both ends. */
    @Test
    void theEnvelopeFindsTheReferenceWorstAndItsRowShowsThatCase() {
        DesignWind west = Examples.find(project, DesignWind.class, "Maestral");
        west.setAdoptedGust(36.2);
        west.setAdoptedWaveHeight(1.0);
        Result result = Analyses.run(ENVELOPE, pier);
        ResultAssertions.assertValue(65, result, "worstTension", 0.65);
        ResultAssertions.assertValue(3 * (24 * 17 + 22), result, "cases", 0);
        Table lines = ResultAssertions.table(result, "lines");
        int row = lines.cells("worst").indexOf(ResultAssertions.value(result, "worstTensionDamaged"));
        ((Proposal) lines.cells("show").get(row)).change().accept(pier);
        assertNotNull(layout.getShown().getBrokenLine());
        assertEquals(
                ResultAssertions.value(result, "worstTensionDamaged"),
                greatest(Analyses.run(EQUILIBRIUM, pier), "force"),
                0.01);
    }

    @Test
    void atTheRosesGustTheWorstCheckIsJustUsedUp() {
        Site site = layout.getSite();
        site.setRoundWindUp(false);
        layout.setLeastTide(0);
        double limit = ResultAssertions.number(Analyses.run(ENVELOPE, pier), "rose", "22.5", "limit");
        Examples.find(project, DesignWind.class, "Bora").setAdoptedGust(limit);
        assertEquals(99.7, greatest(Analyses.run(EQUILIBRIUM, pier), "utilisation"), 0.3);
    }

    @ParameterizedTest
    @EnumSource(JointKind.class)
    void movingAndTurningTheHarbourChangesNoForce(JointKind joints) {
        pier.setJoints(joints);
        double[] before = ResultAssertions.column(Analyses.run(EQUILIBRIUM, pier), "shownForces", "force");
        Random random = new Random(joints.ordinal());
        Frame moved = new Frame(
                new Point(5e5 * random.nextDouble(), 5e6 * random.nextDouble()), 350 * random.nextDouble() - 175);
        for (Positioned part : Elements.all(layout, Positioned.class)) {
            Point at = moved.toSite(Point.of(part));
            part.setX(at.x());
            part.setY(at.y());
        }
        Elements.all(layout, Pontoon.class)
                .forEach(pontoon -> pontoon.setHeading(pontoon.getHeading() + moved.heading()));
        layout.getSite().setBearingOfY(layout.getSite().getBearingOfY() + moved.heading());
        assertArrayEquals(
                before, ResultAssertions.column(Analyses.run(EQUILIBRIUM, pier), "shownForces", "force"), 1e-3);
    }

    /** A beam on two supports at its ends under an even load: F/2 at each, and FL/8 in the middle. */
    @Test
    void twoPilesCarryAPierAsASimpleBeam() {
        pier.getLines().clear();
        Piles.add(layout, new Point(-54.63, 26));
        Piles.add(layout, new Point(-6.95, 26));
        pier.getPiles().forEach(pile -> pile.setAcross(0));
        Result result = Analyses.run(EQUILIBRIUM, pier);
        ResultAssertions.assertValue(79.14 / 2, result, "worstPileForce", 0.01);
        ResultAssertions.assertValue(79.14 * 47.68 / 8, result, "worstJointMoment", 0.1);
        assertEquals(-(0.02 + 79.14 / 2 / 1000), mean(result, "dy"), 1e-5);
        assertEquals(Verdict.PASSED, result.verdict());
        ResultAssertions.assertNoErrors(Analyses.run("mooring.hand", pier));
    }

    @Test
    void aPontoonThatNothingHoldsIsNamedAndNoFigureIsGiven() {
        pier.setJoints(JointKind.ABSENT);
        pier.getLines().removeIf(line -> "A-3".equals(line.getPontoon().getName()));
        Result result = Analyses.run(EQUILIBRIUM, pier);
        ResultAssertions.assertFinding(result, Finding.Severity.ERROR, "nothing holds A-3");
        assertTrue(result.value("worstTension").isEmpty());
        assertEquals(Verdict.FAILED, result.verdict());
    }

    @Test
    void faultyLinesAreNamed() {
        pier.getLines().forEach(line -> line.setLength(40.0));
        ResultAssertions.assertFinding(
                Analyses.run(EQUILIBRIUM, pier), Finding.Severity.WARNING, "All its lines are slack");
        layout.getSite().setLowWater(-4.2);
        ResultAssertions.assertFinding(
                Analyses.run(EQUILIBRIUM, pier), Finding.Severity.ERROR, "A-S1 is below the seabed");
        Creation.create(pier.getLines().get(2), LineSegment.class).setLength(41);
        assertEquals(
                "A-S3",
                ResultAssertions.assertFinding(
                                Analyses.run(EQUILIBRIUM, pier), Finding.Severity.ERROR, "segments add up")
                        .element()
                        .name());
    }

    @Test
    void aPierOnLongLinesHitsTheBreakwaterAndOverrunsItsGangway() {
        pier.getLines()
                .forEach(line -> line.setLength(MooringGeometry.length(line).orElseThrow() + 4));
        Examples.find(project, Gangway.class, "G2").setAllowedTravel(1.0);
        pier.getLines().get(0).getAnchor().getAnchorType().setTakesUplift(false);
        Result result = Analyses.run(ENVELOPE, pier);
        Check gap = ResultAssertions.check(result, "Gap to BW-2", "A-4");
        assertEquals(Check.Kind.GAP, gap.kind());
        assertFalse(gap.passed());
        assertFalse(ResultAssertions.check(result, "Gangway travel").passed());
        assertFalse(ResultAssertions.check(result, "Anchor uplift", "A-S2").passed());
    }

    @Test
    void theProposedGearMakesVerudelaPass() {
        Analyses.run("mooring.sizing", layout).proposals().get(0).change().accept(layout);
        for (FloatingStructure structure : layout.getStructures()) {
            for (String analysis : List.of("mooring.hand", EQUILIBRIUM, ENVELOPE)) {
                assertEquals(
                        Verdict.PASSED,
                        Analyses.run(analysis, structure).verdict(),
                        analysis + " of " + structure.getName());
            }
        }
    }

    @Test
    void sizingSaysWhenNothingInStockPasses() {
        layout.getGangways().clear();
        layout.getStructures().retainAll(List.of(pier));
        layout.setLineSafetyFactor(20);
        Result result = Analyses.run("mooring.sizing", layout);
        ResultAssertions.assertFinding(result, Finding.Severity.ERROR, "Nothing in stock makes it pass");
        assertEquals(List.of(), result.proposals());
    }

    @Test
    void showingAnotherCaseLeavesTheEnvelopeCurrent() {
        LiveResults live = new LiveResults(List.of(Analyses.installed().byId(ENVELOPE)));
        live.update(Snapshot.of(project), task -> "Pier A".equals(task.subject().getName()), Progress.NONE);
        layout.setShown(null);
        assertEquals(
                1,
                live.update(Snapshot.of(project), task -> false, Progress.NONE)
                        .current()
                        .all()
                        .size());
        layout.setLeastTide(0.6);
        assertEquals(
                0,
                live.update(Snapshot.of(project), task -> false, Progress.NONE)
                        .current()
                        .all()
                        .size());
    }

    @Test
    void theSingleLineExampleTakesItsInputsByName() {
        Project single = Examples.load("single-line");
        Map.of("span", 18.2, "height", 4, "length", 19, "axialStiffness", 41_400, "wetWeight", 74.8, "friction", 0.7)
                .forEach((attribute, value) -> Examples.set(single, "Line", attribute, value));
        Result result = Analyses.run("mooring.line", single, "Line");
        Map.of(
                        "fairleadHorizontal",
                        1.57004,
                        "fairleadVertical",
                        1.01439,
                        "anchorHorizontal",
                        1.28528,
                        "anchorVertical",
                        0.0)
                .forEach((key, value) -> ResultAssertions.assertValue(value, result, key, 1e-4));
        ResultAssertions.assertValue(5.439, result, "groundedLength", 1e-3);
        Examples.set(single, "Line", "height", -1);
        ResultAssertions.assertFinding(
                Analyses.run("mooring.line", single, "Line"), Finding.Severity.ERROR, "1 m below the seabed");
    }

    private double across() {
        return greatest(Analyses.run(EQUILIBRIUM, pier), "force");
    }

    private static double greatest(Result result, String column) {
        return Arrays.stream(ResultAssertions.column(result, "shownForces", column))
                .max()
                .orElseThrow();
    }

    private static double mean(Result result, String column) {
        return Arrays.stream(ResultAssertions.column(result, "shownBodies", column))
                .average()
                .orElseThrow();
    }
}
