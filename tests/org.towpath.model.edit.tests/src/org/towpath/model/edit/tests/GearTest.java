package org.towpath.model.edit.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.towpath.model.edit.tests.Harbour.assertAt;
import static org.towpath.model.edit.tests.Harbour.at;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.towpath.model.Names;
import org.towpath.model.core.Dimension;
import org.towpath.model.core.Outline;
import org.towpath.model.core.OutlineKind;
import org.towpath.model.edit.Creation;
import org.towpath.model.edit.Markups;
import org.towpath.model.fleet.Rope;
import org.towpath.model.geometry.MooringGeometry;
import org.towpath.model.geometry.Point;
import org.towpath.model.geometry.Segment;
import org.towpath.model.mooring.Berth;
import org.towpath.model.mooring.Gangway;
import org.towpath.model.mooring.GroundChain;
import org.towpath.model.mooring.MooringLayout;
import org.towpath.model.mooring.MooringLine;
import org.towpath.mooring.edit.Gangways;
import org.towpath.mooring.edit.GroundChains;
import org.towpath.mooring.edit.Lines;
import org.towpath.mooring.edit.Pontoons;

/** Lines, ground chains, gangways and markups. */
class GearTest {
    private final Harbour harbour = new Harbour();
    private final UndoHarness harness = harbour.harness;
    private final MooringLayout layout = harbour.layout;

    @Test
    void aDragEitherWayMakesALineLikeTheLast() {
        MooringLine first = harness.make(() -> Lines.add(layout, at(13, 1.5), at(20, 12)));
        assertAt(13, 1.2, MooringGeometry.plan(first).start());
        harness.change(() -> {
            first.getAnchor().setDepth(8);
            first.setLineType(Creation.create(harness.project().getCatalogue(), Rope.class));
        });
        MooringLine second = harness.make(() -> Lines.add(layout, at(30, 14), at(40, 1)));
        assertSame(harbour.pontoons.get(3), second.getPontoon());
        assertAt(30, 14, Point.of(second.getAnchor()));
        assertEquals(8, second.getAnchor().getDepth());
        assertSame(first.getLineType(), second.getLineType());
    }

    @Test
    void aLineMovesToAnotherStructureAndItsAnchorStays() {
        MooringLine line = harness.make(() -> Lines.add(layout, at(13, 1), at(20, 12)));
        harness.make(() -> Pontoons.add(layout, at(20, 30), 1));
        harness.change(() -> Lines.reattach(line, at(22, 27)));
        assertEquals("Harbour/Pier B/B-S1", Names.path(line));
        assertAt(22, 28.8, MooringGeometry.plan(line).start());
        assertAt(20, 12, MooringGeometry.plan(line).end());
    }

    @Test
    void crossedLinesCrossInPairsAndBalance() {
        harness.change(() -> Pontoons.rotate(harbour.pier, 30));
        List<Segment> lines = harness.make(() -> Lines.addCrossed(harbour.pier)).stream()
                .map(MooringGeometry::plan)
                .toList();
        assertEquals(16, lines.size());
        for (int i = 0; i < lines.size(); i += 2) {
            assertTrue(lines.get(i).crossing(lines.get(i + 1)).isPresent());
            // Twice the depth of 5 m, and a metre more to part the anchors of neighbouring pontoons.
            assertEquals(11, lines.get(i).length(), 0.002);
            assertEquals(45, Math.abs(Math.IEEEremainder(lines.get(i).vector().angle() - 30, 90)), 0.02);
        }
        assertEquals(
                0,
                lines.stream()
                        .map(Segment::vector)
                        .reduce(Point.ORIGIN, Point::plus)
                        .length(),
                0.02);
        assertEquals(
                "Every pontoon of Pier A already has lines", harness.refusal(() -> Lines.addCrossed(harbour.pier)));
    }

    @Test
    void onlyTheRowThatFacesAChainTakesIt() {
        harbour.fill(at(0, 2), at(48, 2));
        harbour.fill(at(0, -2), at(48, -2));
        GroundChain chain = harness.make(() -> GroundChains.add(layout, List.of(at(0, 25), at(44, 25), at(44, 25))));
        assertEquals(9, chain.getAnchors().size());
        harness.make(() -> GroundChains.add(layout, List.of(at(0, 30), at(44, 30))));
        assertSame(chain, harbour.pier.getRows().get(0).getGroundChain());
        assertNull(harbour.pier.getRows().get(1).getGroundChain());
    }

    @Test
    void aRowsOwnChainLiesStraightAheadOfEveryBow() {
        List<Berth> berths = harbour.fill(at(0, -2), at(48, -2));
        harness.make(() -> GroundChains.addFor(harbour.pier.getRows().get(0)));
        for (Berth berth : berths) {
            assertAt(0, -10, MooringGeometry.bowLine(berth).orElseThrow().plan().vector());
        }
    }

    @Test
    void aGangwayRestsOnWhatIsUnderEachEnd() {
        Gangway gangway = harness.make(() -> Gangways.add(layout, at(-6, 0), at(-0.3, 0)));
        assertNull(gangway.getStart().getPontoon());
        assertSame(harbour.pontoons.get(0), gangway.getEnd().getPontoon());
        assertAt(0, 0, MooringGeometry.position(gangway.getEnd()));
    }

    @Test
    void anOutlineDropsRepeatsAndTakesNewCornersInOrder() {
        Outline quay = harness.make(
                () -> Markups.addOutline(layout, OutlineKind.QUAY, List.of(at(0, 0), at(9, 0), at(9, 9), at(9, 9))));
        harness.make(() -> Markups.addVertex(quay, at(10, 4)));
        assertEquals(
                List.of(at(0, 0), at(9, 0), at(10, 4), at(9, 9)),
                quay.getVertices().stream().map(Point::of).toList());
    }

    @Test
    void aDimensionNeedsALengthAndIsOffsetToTheLeft() {
        assertEquals(
                "A dimension needs two different points",
                harness.refusal(() -> Markups.addDimension(layout, at(1, 1), at(1, 1))));
        Dimension dimension = harness.make(() -> Markups.addDimension(layout, at(0, 0), at(0, 10)));
        harness.change(() -> Markups.offsetThrough(dimension, at(-3, 7)));
        assertEquals(3, dimension.getOffset());
    }
}
