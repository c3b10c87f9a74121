package org.towpath.mooring.tests;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.towpath.mooring.tests.FormulasTest.assertRecomputed;
import static org.towpath.testing.ResultAssertions.assertFinding;
import static org.towpath.testing.ResultAssertions.column;
import static org.towpath.testing.ResultAssertions.number;
import static org.towpath.testing.ResultAssertions.value;

import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.towpath.analysis.Check;
import org.towpath.analysis.Finding;
import org.towpath.analysis.Result;
import org.towpath.analysis.Verdict;
import org.towpath.model.Elements;
import org.towpath.model.core.Positioned;
import org.towpath.model.core.Project;
import org.towpath.model.core.Site;
import org.towpath.model.edit.Creation;
import org.towpath.model.fleet.Rope;
import org.towpath.model.geometry.MooringGeometry;
import org.towpath.model.geometry.Point;
import org.towpath.model.mooring.FloatingStructure;
import org.towpath.model.mooring.LineSegment;
import org.towpath.model.mooring.MooringLayout;
import org.towpath.model.mooring.MooringLine;
import org.towpath.model.mooring.Pontoon;
import org.towpath.mooring.edit.MarinaTemplate;
import org.towpath.testing.Analyses;
import org.towpath.testing.Examples;
import org.towpath.testing.ResultAssertions;

/** Variations on Verudela's pier A that the report does not have. */
class OtherHarboursTest {
    private final Project project = Examples.load("verudela");
    private final FloatingStructure pier = Examples.find(project, FloatingStructure.class, "Pier A");
    private final Site site = Examples.find(project, Site.class, "Site");

    @Test
    void theTemplatePassesItsEnvelopeAndKeepsItsAnchorsApart() {
        MooringLayout layout = MarinaTemplate.add(Elements.newProject("Marina"));
        for (FloatingStructure structure : layout.getStructures()) {
            assertEquals(
                    Verdict.PASSED, Analyses.run("mooring.envelope", structure).verdict());
            List<Point> anchors = structure.getLines().stream()
                    .map(line -> Point.of(line.getAnchor()))
                    .toList();
            anchors.forEach(one -> assertEquals(
                    1,
                    anchors.stream()
                            .filter(other -> other.distanceTo(one) < 1.5)
                            .count()));
        }
    }

    @ParameterizedTest
    @ValueSource(doubles = {17, 90, 133, -180})
    void turningAndMovingTheWholeHarbourChangesNoForce(double degrees) {
        Result before = hand();
        for (Positioned element : Elements.all(project, Positioned.class)) {
            Point place = Point.of(element).rotated(degrees).plus(5_400_000, 4_960_000);
            element.setX(place.x());
            element.setY(place.y());
        }
        Elements.all(project, Pontoon.class).forEach(pontoon -> pontoon.setHeading(pontoon.getHeading() + degrees));
        site.setBearingOfY(site.getBearingOfY() + degrees);
        Result after = hand();
        assertArrayEquals(column(before, "lines", "holding"), column(after, "lines", "holding"), 1e-5);
        assertArrayEquals(column(before, "bowLines", "holding"), column(after, "bowLines", "holding"), 1e-5);
    }

    @Test
    void aRowWithNothingOppositeHasNoLee() {
        pier.getRows().remove(1);
        assertRecomputed(76.15 + 18.22, value(hand(), "loadAcross"));
    }

    @Test
    void aWideGapStartsTheShieldingAgain() {
        pier.getRows().get(0).getBerths().subList(1, 8).clear();
        assertRecomputed(0.9 * 2 * (18.72 + 4.24) / 2, number(hand(), "rows", "Pier A north", "loadAlong"));
    }

    @Test
    void aSmallBoatDoesNotShelterLargeOnes() {
        Examples.set(project, "A-B9", "boatClass", "Motor boat 8 m");
        double small = 4.99 + 4.24 * 8 / 15;
        assertRecomputed(
                0.45 * ((1.5 + 0.3 * 6) * (18.72 + 4.24) + 0.3 * small),
                number(hand(), "rows", "Pier A north", "loadAlong"));
    }

    @Test
    void aCurrentAddsToTheLoadThatItRunsWith() {
        site.setCurrentSpeed(1);
        site.setCurrentDirection(22.5);
        double underWater = 0.8 * 9 * 5.9136 + 47.68 * 0.38;
        Result result = hand();
        assertRecomputed(79.14 + 0.5125 * underWater, value(result, "loadAcross"));
        assertRecomputed(55.36, value(result, "loadAlong"));
    }

    @Test
    void anObliqueWindLoadsBothWays() {
        site.getWinds().subList(1, 4).clear();
        site.getWinds().get(0).setDirection(22.5 + 60);
        Result result = hand();
        assertRecomputed(79.14 * Math.sqrt(0.5), value(result, "loadAcross"));
        assertFinding(result, Finding.Severity.WARNING, "No design wind blows within 45°");
    }

    @Test
    void highWaterSteepensTheLines() {
        site.setHighWater(2);
        assertRecomputed(13.99 * Math.hypot(9, 6) / 9, number(hand(), "lines", "A-S1", "tension"));
    }

    @Test
    void aLineIsAsStrongAsItsWeakestSegment() {
        Examples.set(project, "Rope 16 mm", "breakingLoad", 12);
        LineSegment tail = Elements.create(LineSegment.class, "Tail");
        tail.setLineType(Examples.find(project, Rope.class, "Rope 16 mm"));
        tail.setLength(2);
        Examples.find(project, MooringLine.class, "A-S1").getSegments().add(tail);
        Check strength = ResultAssertions.check(hand(), "Line strength", "A-S1");
        assertEquals(12, strength.capacity());
        assertFalse(strength.passed());
    }

    @Test
    void onlyAnchorsBesideABoatShareItsLoad() {
        pier.getRows().get(0).getBerths().subList(2, 9).clear();
        assertEquals(3, number(hand(), "groundChains", "SLP1", "anchors"));
    }

    static Stream<Arguments> halfDrawn() {
        return Stream.of(
                fault("it has no mooring lines", test -> test.pier.getLines().clear()),
                fault(
                        "No line holds it against the load from NNE",
                        test -> test.pier
                                .getLines()
                                .removeIf(line -> line.getAnchor().getY() > 24)),
                fault("no ground chain", test -> test.pier.getRows().get(0).setGroundChain(null)),
                fault(
                        "does not lie ahead",
                        test -> test.pier
                                .getRows()
                                .get(0)
                                .setGroundChain(test.pier.getRows().get(1).getGroundChain())),
                fault("too steep", test -> Examples.set(test.project, "A-S1", "depth", 40)),
                fault("no design wind", test -> test.site.getWinds().clear()),
                fault(
                        "neither a recorded nor an adopted",
                        test -> test.site.getWinds().get(3).setRecordedGust(null)),
                fault("not above its draught", test -> Examples.set(test.project, "Motor boat 8 m", "height", 0.5)),
                fault("has no breaking load", test -> Examples.set(test.project, "Chain 22 mm", "breakingLoad", "")),
                fault(
                        "depth must be from 0 to",
                        test -> test.pier.getLines().get(0).getAnchor().setDepth(-1)));
    }

    @ParameterizedTest
    @MethodSource("halfDrawn")
    void aHalfDrawnLayoutGetsAnErrorAndNoPass(String words, Consumer<OtherHarboursTest> change) {
        change.accept(this);
        assertFinding(hand(), Finding.Severity.ERROR, words);
        assertFalse(hand().verdict().isAcceptable());
    }

    @Test
    void anAnchorAtDepthZeroGetsAWarning() {
        Examples.set(project, "A-S1", "depth", 0);
        assertFinding(hand(), Finding.Severity.WARNING, "not under water");
        assertEquals(9, number(hand(), "lines", "A-S1", "length"), 0.001);
    }

    @Test
    void eachPieceOfALineIsCutToItsOwnLength() {
        MooringLayout layout = MooringGeometry.layout(pier);
        layout.getStructures().retainAll(List.of(pier));
        layout.getGangways().clear();
        MooringLine line = pier.getLines().get(0);
        pier.getLines().retainAll(List.of(line));
        line.setLength(20.0);
        layout.setChainAllowance(1);
        LineSegment segment = Creation.create(line, LineSegment.class);
        segment.setLength(8);
        assertArrayEquals(
                new double[] {8, 13}, column(Analyses.run("mooring.materials", layout), "lines", "orderedLength"));
        segment.setLength(25);
        assertFinding(Analyses.run("mooring.materials", layout), Finding.Severity.ERROR, "leave nothing of its length");
    }

    private static Arguments fault(String words, Consumer<OtherHarboursTest> change) {
        return Arguments.of(words, change);
    }

    private Result hand() {
        return Analyses.run("mooring.hand", pier);
    }
}
