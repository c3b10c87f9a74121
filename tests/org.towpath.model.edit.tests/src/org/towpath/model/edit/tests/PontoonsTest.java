package org.towpath.model.edit.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.towpath.model.edit.tests.Harbour.assertAt;
import static org.towpath.model.edit.tests.Harbour.at;
import static org.towpath.model.edit.tests.Harbour.names;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.towpath.model.core.Note;
import org.towpath.model.edit.Markups;
import org.towpath.model.geometry.MooringGeometry;
import org.towpath.model.geometry.Point;
import org.towpath.model.mooring.Berth;
import org.towpath.model.mooring.FloatingStructure;
import org.towpath.model.mooring.Gangway;
import org.towpath.model.mooring.MooringLayout;
import org.towpath.model.mooring.MooringLine;
import org.towpath.model.mooring.Pontoon;
import org.towpath.mooring.edit.Berths;
import org.towpath.mooring.edit.Layouts;
import org.towpath.mooring.edit.Pontoons;

class PontoonsTest {
    private final Harbour harbour = new Harbour();
    private final UndoHarness harness = harbour.harness;
    private final MooringLayout layout = harbour.layout;
    private final Pontoon last = harbour.pontoons.get(3);

    @Test
    void aDragLaysWholePontoonsInItsDirection() {
        List<Pontoon> laid = harness.make(() -> Pontoons.addPier(layout, at(0, 100), at(15, 120), 1));
        assertEquals(List.of("B-1", "B-2"), names(laid));
        assertAt(18 * 0.6, 100 + 18 * 0.8, Point.of(laid.get(1)));
        assertEquals(53.13, laid.get(1).getHeading());
    }

    @Test
    void aClickOrDragAtAFreeEndLengthensThePier() {
        assertAt(54, 0, Point.of(harness.make(() -> Pontoons.add(layout, at(51, 1.5), 1))));
        assertAt(
                -18,
                0,
                Point.of(harness.make(() -> Pontoons.addPier(layout, at(0.4, 0.3), at(-25, 3), 1))
                        .get(1)));
        assertEquals(List.of(harbour.pier), layout.getStructures());
    }

    @Test
    void aClickElsewhereStartsAPier() {
        assertAt(51.235, 9, Point.of(harness.make(() -> Pontoons.add(layout, at(51.23456, 9), 1))));
        assertEquals(List.of("Pier A", "Pier B"), names(layout.getStructures()));
    }

    @Test
    void attachedThingsFollowATurnAndAnchorsStay() {
        harbour.furnished();
        MooringLine line = harbour.pier.getLines().get(0);
        Point anchor = Point.of(line.getAnchor());
        harness.change(() -> Pontoons.rotate(harbour.pier, 90));
        assertAt(24 - 1.2, -23, MooringGeometry.plan(line).start());
        assertEquals(anchor, Point.of(line.getAnchor()));
        assertAt(24 - 1.2, 2.25 - 24, Berths.stern(harbour.all(Berth.class).get(0)));
        assertAt(24, -23.5, MooringGeometry.position(layout.getGangways().get(0).getEnd()));
        assertEquals(List.of(harbour.pier), layout.getStructures());
    }

    @Test
    void pullingAwaySplitsAndBringingBackJoins() {
        harbour.furnished();
        harness.change(() -> Pontoons.move(List.of(last), at(10, -20), 1));
        FloatingStructure split = layout.getStructures().get(1);
        assertEquals(List.of(last), split.getPontoons());
        assertEquals(4, split.getLines().size());
        assertEquals(List.of("B-B1", "B-B2"), names(split.getRows().get(0).getBerths()));

        harness.change(() -> Pontoons.setHeading(last, 4));
        harness.change(() -> Pontoons.move(List.of(last), at(-9.6, 20.2), 1));
        assertAt(42, 0, Point.of(last));
        assertEquals(0, last.getHeading());
        assertEquals("A-4", last.getName());
        assertEquals(List.of(harbour.pier), layout.getStructures());
        assertEquals(1, harbour.pier.getRows().size());
        assertEquals(16, harbour.pier.getLines().size());
    }

    @Test
    void aPontoonInTheGapJoinsBothSides() {
        harbour.delete(harbour.pontoons.get(1));
        harness.make(() -> Pontoons.add(layout, at(17, 0), 1));
        assertEquals(1, layout.getStructures().size());
        assertEquals(4, layout.getStructures().get(0).getPontoons().size());
    }

    @Test
    void aNudgeWithinReachSpringsBackAndIsNoStep() {
        String before = harness.text();
        harness.history().markSaved();
        harness.history().edit("Move", () -> Pontoons.move(List.of(last), at(0.3, 0.4), 1));
        assertEquals(before, harness.text());
        assertFalse(harness.history().isDirty());
    }

    @Test
    void aStructureTypedWithGapsStaysOne() {
        harness.change(() -> last.setX(44));
        harness.change(() -> Pontoons.move(List.of(last), at(1, 0), 0));
        assertEquals(List.of(harbour.pier), layout.getStructures());
    }

    @Test
    void aMixedSelectionMovesEachThingOnce() {
        harbour.furnished();
        Note note = harness.make(() -> Markups.addNote(layout, at(1, 1), "Slip"));
        MooringLine line = harbour.pier.getLines().get(0);
        Point anchor = Point.of(line.getAnchor());
        Gangway gangway = layout.getGangways().get(0);
        harness.change(() -> Layouts.move(List.of(harbour.pier, last, line, note, gangway), at(3, 4), 1));
        assertAt(45, 4, Point.of(last));
        assertAt(4, 5, Point.of(note));
        assertEquals(anchor, Point.of(line.getAnchor()));
        assertAt(-3, 4, MooringGeometry.position(gangway.getStart()));
        assertAt(3.5, 4, MooringGeometry.position(gangway.getEnd()));
    }

    @Test
    void absurdDragsAreRefused() {
        assertTrue(harness.refusal(() -> Pontoons.addPier(layout, at(0, 50), at(1e6, 50), 1))
                .contains("at most 200"));
        assertTrue(harness.refusal(() -> Pontoons.move(List.of(last), at(1e9, 0), 1))
                .startsWith("A coordinate must be"));
    }
}
