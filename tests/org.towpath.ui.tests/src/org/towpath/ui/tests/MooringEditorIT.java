package org.towpath.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertNotNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Optional;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Scale;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.towpath.analysis.Check;
import org.towpath.analysis.Verdict;
import org.towpath.diagram.editor.DiagramEditor;
import org.towpath.drawing.Grade;
import org.towpath.drawing.Shape;
import org.towpath.drawing.Spot;
import org.towpath.drawing.View;
import org.towpath.model.core.Dimension;
import org.towpath.model.core.Outline;
import org.towpath.model.geometry.Bounds;
import org.towpath.model.geometry.MooringGeometry;
import org.towpath.model.geometry.Point;
import org.towpath.model.mooring.Anchor;
import org.towpath.model.mooring.Berth;
import org.towpath.model.mooring.BerthRow;
import org.towpath.model.mooring.Fender;
import org.towpath.model.mooring.FloatingStructure;
import org.towpath.model.mooring.MooringLine;
import org.towpath.model.mooring.Pontoon;
import org.towpath.model.mooring.QuayLine;
import org.towpath.model.mooring.ShownCase;
import org.towpath.ui.session.Diagrams;

class MooringEditorIT {
    @RegisterExtension
    final Desk desk = new Desk();

    @Test
    void aCheckedPierWithTwentyBoatsTakesUnderFifteenGestures() {
        Hand hand = newLayout();
        hand.pick("Pontoon").drag(-24, 0, 24, 0);
        hand.pick("Row of berths").drag(-24, 3, 24, 3);
        hand.drag(-24, -3, 24, -3);
        hand.press("Add crossed lines");
        hand.press("Add ground chains");

        assertEquals(20, desk.all(Berth.class).size());
        assertEquals(Verdict.PASSED, desk.session.results().verdict());
        assertTrue(desk.all(Berth.class).stream()
                .allMatch(berth -> desk.session.results().worstCheck(berth).isPresent()));
        assertEquals(8, 1 + hand.gestures());
    }

    @Test
    void everyToolMakesOneUndoStep() {
        Hand hand = newLayout();
        String empty = desk.text();
        hand.pick("Pontoon").click(0, 0);
        hand.click(12, 0);
        hand.pick("Boat").click(0, 4);
        hand.pick("Mooring line").drag(0, -1, -10, -12);
        hand.pick("Ground chain").drag(-10, 22, 10, 22);
        hand.pick("Gangway").drag(-16, 0, -6, 0);
        hand.pick("Shoreline").click(-16, -20);
        hand.click(-16, 0);
        hand.doubleClick(-20, 20);
        hand.pick("Dimension").drag(-6, -1, 18, -1);
        hand.pick("Note").click(20, 20);
        hand.key(SWT.ESC);

        assertEquals(1, desk.all(FloatingStructure.class).size(), "the second pontoon joins the first");
        assertEquals(3, desk.all(Outline.class).get(0).getVertices().size());
        assertNotNull(desk.all(BerthRow.class).get(0).getGroundChain());
        assertEquals(
                24,
                Point.of(desk.all(Dimension.class).get(0).getStart())
                        .distanceTo(Point.of(desk.all(Dimension.class).get(0).getEnd())),
                1e-9);
        for (int step = 0; step < 9; step++) {
            assertNotEquals(empty, desk.text());
            desk.edits.undo();
        }
        assertEquals(empty, desk.text());
    }

    @Test
    void aDragIsCalculatedWhileItLastsAndEscapeTakesItBack() {
        desk.openExample("verudela");
        Hand hand = new Hand();
        String before = desk.text();
        MooringLine line = desk.find(MooringLine.class, "B-S24");
        Optional<Check> checked = desk.session.results().worstCheck(line.getAnchor());
        hand.wheel(hand.pixel(90, 24), 3);
        hand.hold(hand.pixel(98.07, 32.7), hand.pixel(92, 27));
        assertEquals(Grade.FAILED, Grade.of(desk.session.results().worstCheck(line.getAnchor())));
        assertTrue(
                hand.stage().item(line).orElseThrow().labels().get(0).text().matches("(?s).*(short|fails, worst).*"),
                "a failure is not shown by colour alone");
        hand.key(SWT.ESC);
        hand.letGo(hand.pixel(92, 27));
        assertEquals(before, desk.text());
        assertFalse(desk.session.history().canUndo());
        assertEquals(checked, desk.session.results().worstCheck(line.getAnchor()));
    }

    @Test
    void aPierTurnsByItsHandleWithItsBoatsAndLeavesItsAnchors() {
        Hand hand = newLayout();
        hand.pick("Pontoon").drag(-12, 0, 12, 0);
        hand.pick("Boat").click(6, 4);
        hand.press("Add crossed lines");
        List<Point> anchors = desk.all(Anchor.class).stream().map(Point::of).toList();
        hand.pick("Select").doubleClick(-6, 0);
        hand.dragPixels(hand.grip("Turn"), hand.pixel(20 * Math.sqrt(3), 20));
        assertEquals(
                List.of(30.0, 30.0),
                desk.all(Pontoon.class).stream().map(Pontoon::getHeading).toList());
        assertEquals(120, MooringGeometry.frame(desk.all(Berth.class).get(0)).heading(), 1e-9);
        assertEquals(anchors, desk.all(Anchor.class).stream().map(Point::of).toList());
    }

    @Test
    void deletingAPontoonTakesWhatHangsOnItInOneStep() {
        desk.openExample("verudela");
        String before = desk.text();
        desk.session.select(List.of(desk.find(Pontoon.class, "A-1")));
        new Hand().key(SWT.DEL);
        assertEquals(52 - 4, desk.all(MooringLine.class).size());
        assertTrue(desk.all(Berth.class).size() < 59);
        desk.edits.undo();
        assertEquals(before, desk.text());
    }

    @Test
    void aBoxSelectsAndTheSelectionPastes() {
        Hand hand = newLayout();
        hand.pick("Pontoon").drag(-12, 0, 12, 0);
        hand.pick("Select").drag(-20, 10, 20, -10);
        assertEquals(desk.all(Pontoon.class), desk.session.selection());
        desk.edits.copy();
        hand.click(0, 20);
        desk.edits.paste();
        assertEquals(2, desk.all(FloatingStructure.class).size());
        assertTrue(Math.abs(desk.all(Pontoon.class).get(2).getY()) > 10);
    }

    @Test
    void theWheelZoomsAboutThePointer() {
        desk.openExample("verudela");
        Hand hand = new Hand();
        View fitted = hand.stage().view();
        Point pointer = new Point(120, 90);
        hand.wheel(pointer, 30);
        assertTrue(hand.stage().view().scaleX() > 100 * fitted.scaleX());
        assertEquals(0, fitted.toMetres(pointer).distanceTo(hand.stage().view().toMetres(pointer)), 1e-9);
        hand.key('f');
        assertEquals(fitted, hand.stage().view());
    }

    @Test
    void draggingTheWeatherArrowMovesTheHarbourAndChangesNoCheck() {
        desk.openExample("verudela");
        Hand hand = new Hand();
        Pontoon pontoon = desk.find(Pontoon.class, "A-2");
        ShownCase shown = desk.all(ShownCase.class).get(0);
        String summary = desk.session.results().summary();
        assertTrue(drawnCentre(hand, pontoon).y() < pontoon.getY() - 0.5);

        View view = hand.stage().view();
        Point south = new Spot.AtEdge(270, 60).pixel(view);
        hand.hold(new Spot.AtEdge(90, 75).pixel(view), south);
        assertEquals(202.5, shown.getWindFrom());
        assertTrue(drawnCentre(hand, pontoon).y() > pontoon.getY() + 0.3);
        hand.letGo(south);

        assertEquals(summary, desk.session.results().summary());
        hand.press("Show at rest");
        assertEquals(0, drawnCentre(hand, pontoon).distanceTo(Point.of(pontoon)), 1e-9);
    }

    @Test
    void theTideSliderSetsTheLevelInOneUndoStep() {
        desk.openExample("verudela");
        String before = desk.text();
        Scale slider = Desk.controls(Scale.class).findFirst().orElseThrow();
        slider.notifyListeners(SWT.MouseDown, new Event());
        for (int place : new int[] {slider.getMaximum() * 3 / 4, slider.getMaximum()}) {
            slider.setSelection(place);
            slider.notifyListeners(SWT.Selection, new Event());
        }
        slider.notifyListeners(SWT.MouseUp, new Event());
        Desk.settle();

        String label = new Hand()
                .stage()
                .item(desk.find(MooringLine.class, "A-S16"))
                .orElseThrow()
                .labels()
                .get(0)
                .text();
        assertEquals(0.5, desk.all(ShownCase.class).get(0).getWaterLevel());
        assertTrue(label.matches("A-S16\n5[4-7] kN\nfails, worst .*"), label);
        desk.edits.undo();
        assertEquals(before, desk.text());
    }

    @Test
    void aVesselIsMooredAndCheckedInFourGestures() {
        Hand hand = newLayout();
        hand.pick("Vessel alongside").drag(0, 0, 30, 0);
        hand.press("Add lines and fenders");

        assertEquals(6, desk.all(QuayLine.class).size());
        assertTrue(desk.all(Fender.class).stream()
                .allMatch(fender -> desk.session.results().worstCheck(fender).isPresent()));
        assertEquals(Verdict.PASSED, desk.session.results().verdict());
    }

    @Test
    void theSideViewOpensOnTheSelectedLine() {
        desk.openExample("verudela");
        MooringLine line = desk.find(MooringLine.class, "A-S9");
        desk.session.select(List.of(line));
        Desk.settle();
        new Hand().press("Side view");
        Desk.await(() -> Diagrams.page().getActiveEditor().getTitle().endsWith("Side view"));
        Desk.settle();

        Bounds shape = new Hand().stage().item(line).orElseThrow().extent();
        assertEquals(12, shape.width(), 0.01);
        assertEquals(4 - 0.5, shape.height(), 1e-6, "at low water");
    }

    private static Point drawnCentre(Hand hand, Pontoon pontoon) {
        return Bounds.of(((Shape.Trace) hand.stage()
                                .item(pontoon)
                                .orElseThrow()
                                .shapes()
                                .get(0))
                        .points())
                .centre();
    }

    private static Hand newLayout() {
        Desk.press("New mooring layout");
        Desk.await(() -> Diagrams.page().getActiveEditor() instanceof DiagramEditor);
        Desk.settle();
        return new Hand();
    }
}
