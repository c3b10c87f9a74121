package org.towpath.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.towpath.analysis.ResultKey;
import org.towpath.drawing.Grade;
import org.towpath.model.ship.HullPlate;
import org.towpath.model.ship.Ship;

class SectionEditorIT {
    @RegisterExtension
    final Desk desk = new Desk();

    @Test
    void stiffenersDrawnToPortCureTheDeckInOneUndoStep() {
        desk.openExample("sava-tanker");
        Hand hand = new Hand();
        String before = desk.text();
        HullPlate deck = desk.find(HullPlate.class, "Deck");
        double axis = value("neutralAxis");
        assertEquals(
                "Plate buckling",
                desk.session.results().worstCheck(deck).orElseThrow().name());
        hand.pick("Row of stiffeners").drag(-5, 2.3, 0, 2.3);
        assertEquals(11, deck.getMembers().size());
        assertTrue(value("neutralAxis") > axis);
        assertEquals(
                Grade.LOW,
                Grade.of(desk.session.results().of(desk.all(Ship.class).get(0)).get(0).checks().stream()
                        .filter(check -> check.element().is(deck) && "Plate buckling".equals(check.name()))
                        .findFirst()));
        desk.edits.undo();
        assertEquals(before, desk.text());
    }

    @Test
    void aRowOfStiffenersThatIsClickedOrDroppedTakesTheWholePlate() {
        desk.openExample("sava-tanker");
        new Hand().pick("Row of stiffeners").click(5.1, 1.2);

        // A side of 2.4 m needs five panels of at most 0.5 m.
        assertEquals(4, desk.find(HullPlate.class, "Side").getMembers().size());
    }

    @Test
    void platesAreDrawnThickenedAndReshaped() {
        desk.openExample("sava-tanker");
        Hand hand = new Hand();
        double weight = value("steelWeight");
        hand.pick("Bulkhead").drag(4, 0, 4, 2.4);
        assertEquals(weight + 2 * 2.4 * 0.0055 * 7.85, value("steelWeight"), 1e-9);
        hand.pick("Select").click(1, 0);
        hand.press("Thicker");
        assertEquals(7.5, desk.find(HullPlate.class, "Bottom").getThickness());
        hand.dragPixels(hand.grip("Move the plate's end"), hand.pixel(4, 0));
        assertEquals(4, desk.find(HullPlate.class, "Side").getStartY(), "the side follows the corner");
    }

    private double value(String key) {
        return desk.session
                .results()
                .find(desk.all(Ship.class).get(0), ResultKey.value("ship.strength", key))
                .orElseThrow()
                .number();
    }
}
