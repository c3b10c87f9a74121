package org.towpath.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.towpath.analysis.ResultKey;
import org.towpath.analysis.Verdict;
import org.towpath.diagram.editor.DiagramEditor;
import org.towpath.drawing.Grade;
import org.towpath.drawing.paint.Painter;
import org.towpath.model.geometry.Point;
import org.towpath.model.port.Anchorage;
import org.towpath.model.port.Basin;
import org.towpath.model.port.Facility;
import org.towpath.model.port.Port;
import org.towpath.model.port.Quay;
import org.towpath.model.port.Store;
import org.towpath.model.port.Terminal;
import org.towpath.ui.session.Diagrams;
import org.towpath.ui.widgets.GraphicsSurface;

class PortEditorIT {
    @RegisterExtension
    final Desk desk = new Desk();

    private double figure(String key) {
        return figure("port.berths", key);
    }

    private double figure(String analysisId, String key) {
        return desk.session
                .results()
                .find(desk.all(Terminal.class).get(0), ResultKey.value(analysisId, key))
                .orElseThrow()
                .number();
    }

    @Test
    void aStretchedQuayGainsABerthAndTheRecommendationTakesItBackInOneStep() {
        desk.openExample("coal-port");
        Hand hand = new Hand();
        hand.wheel(hand.pixel(-100, 0), -2);
        hand.click(8, 15);
        hand.dragPixels(hand.grip("Move the end"), hand.pixel(180, 0));
        assertEquals(3, figure("berths"));
        assertEquals(Verdict.FAILED, desk.session.results().verdict(), "three berths do not pay");

        String stretched = desk.text();
        hand.press("Lay out as recommended");
        assertEquals(2, figure("berths"));
        assertTrue(desk.all(Store.class).size() > 9, "the textbook's nine stores would block the quay in June");
        assertEquals(Verdict.PASSED, desk.session.results().verdict());
        desk.edits.undo();
        assertEquals(stretched, desk.text());
    }

    @Test
    void aShortenedStoreHoldsLess() {
        desk.openExample("coal-port");
        Hand hand = new Hand();
        hand.click(-76.5, 66);
        hand.dragPixels(hand.grip("Move the end"), hand.pixel(-76.5, 90));
        Store store = desk.find(Store.class, "Store 1");
        assertEquals(69, store.getLength(), 3);
        assertEquals(2.7 * 15 * (9 * 90 + store.getLength()), figure("port.storage", "storeCapacity"), 1e-6);
        assertEquals(
                Grade.FAILED.colour(),
                hand.stage()
                        .item(desk.find(Store.class, "Store 2"))
                        .orElseThrow()
                        .shapes()
                        .get(0)
                        .style()
                        .stroke());
    }

    @Test
    void everyToolMakesOneUndoStepInANewPort() {
        Desk.press("New port");
        Desk.await(() -> Diagrams.page().getActiveEditor() instanceof DiagramEditor);
        Desk.settle();
        assertEquals(Verdict.PASSED, desk.session.results().verdict());
        String fresh = desk.text();
        Hand hand = new Hand();
        hand.pick("Quay").drag(-220, 0, -120, 0);
        hand.pick("Store").drag(-220, 25, -150, 60);
        hand.pick("Rail track").drag(-220, 10, -120, 10);
        hand.pick("Anchorage").drag(-240, -130, -150, -100);
        hand.pick("Moored pontoon").click(110, -20);
        assertEquals(3, figure("berths"));
        assertEquals(1, desk.all(Port.class).get(0).getMoorings().size());
        for (int step = 0; step < 5; step++) {
            assertNotEquals(fresh, desk.text());
            desk.edits.undo();
        }
        assertEquals(fresh, desk.text());
    }

    @Test
    void theBasinIsDredgedInTheCrossSection() {
        desk.openExample("coal-port");
        desk.session.select(List.of(desk.find(Quay.class, "Coal quay")));
        Desk.settle();
        new Hand().press("Cross-section");
        Hand hand = new Hand();
        hand.dragPixels(hand.grip("Dredge the basin"), hand.pixel(-3, -2.5));
        Basin basin = desk.find(Basin.class, "Coal basin");
        assertEquals(2.5, basin.getDepth(), 0.11);
        assertFalse(desk.session.results().worstCheck(basin).orElseThrow().passed());
    }

    @Test
    void aCraneIsDraggedBackUntilItMissesTheVessel() {
        desk.openExample("coal-port");
        Hand hand = new Hand();
        Quay quay = desk.all(Quay.class).get(0);
        List<Point> places = desk.all(Facility.class).stream().map(Point::of).toList();
        hand.drag(-42.5, quay.getCraneSetback(), -20, 18);
        assertEquals(18, quay.getCraneSetback(), 2);
        assertEquals(places, desk.all(Facility.class).stream().map(Point::of).toList(), "the track under it stays");
        assertFalse(desk.session.results().worstCheck(quay).orElseThrow().passed());
    }

    @Test
    void aClickOnANameSelectsItsElement() {
        desk.openExample("coal-port");
        Hand hand = new Hand();
        Point name = Painter.placeLabels(hand.stage().drawing(), hand.stage().view(), GraphicsSurface::measure).stream()
                .filter(placed -> placed.label().text().startsWith("Anchorage"))
                .map(placed -> hand.stage().view().toMetres(placed.box().centre()))
                .findFirst()
                .orElseThrow();
        hand.click(name.x(), name.y());
        assertEquals(desk.all(Anchorage.class), desk.session.selection());
    }
}
