package org.towpath.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.towpath.analysis.ResultKey;
import org.towpath.convoy.edit.Formations;
import org.towpath.model.fleet.Barge;
import org.towpath.model.fleet.Convoy;
import org.towpath.model.geometry.VesselParticulars;

class FormationEditorIT {
    @RegisterExtension
    final Desk desk = new Desk();

    @Test
    void aBargeFromThePaletteSnapsIntoARowAndSlowsTheConvoy() {
        desk.openExample("danube-convoy");
        String before = desk.text();
        double speed = speed();
        Hand hand = new Hand();
        hand.pick("JRB71300").click(170, 0);
        assertEquals("P+2+2+1", Desk.entry("Formation").getText());
        assertTrue(speed() < speed);
        hand.pick("Select").drag(175, 0, 35, -16);
        assertEquals("P+3+2", Desk.entry("Formation").getText());
        desk.edits.undo();
        desk.edits.undo();
        assertEquals(before, desk.text());
    }

    @Test
    void typingBuildsAndLoadsTheFormation() {
        desk.openExample("danube-convoy");
        Desk.enter("Formation", "P+2+2+2");
        Desk.enter("Load", "50 %");
        assertEquals(3 * 1466.025, VesselParticulars.of(convoy()).cargo(), 0.01);
        String built = desk.text();
        Desk.enter("Formation", "P+2+");
        assertEquals(built, desk.text());

        Hand hand = new Hand();
        hand.click(35, 6);
        Desk.enter("Load", "2.7 m");
        Barge barge = Formations.barges(convoy()).get(0);
        assertTrue(hand.stage().item(barge).orElseThrow().labels().get(0).text().contains("overloaded"));
        hand.press("Reverse");
        assertTrue(barge.isReversed());
    }

    @Test
    void aConvoyThatIsRevealedOpensFitted() {
        desk.openExample("danube-convoy");
        desk.session.reveal(desk.find(Convoy.class, "Mixed convoy"));
        Desk.settle();
        assertTrue(new Hand().stage().view().visible().width() < 1000);
    }

    private Convoy convoy() {
        return desk.find(Convoy.class, "Convoy");
    }

    private double speed() {
        return desk.session
                .results()
                .find(convoy(), ResultKey.value("convoy.performance", "speed"))
                .orElseThrow()
                .number();
    }

    @Test
    void addRowRepeatsTheBowRowWithItsLoad() {
        desk.openExample("danube-convoy");
        Desk.enter("Load", "900 t");
        new Hand().press("Add row");
        assertEquals("P+2+2+2", Desk.entry("Formation").getText());
        assertEquals(6 * 900, VesselParticulars.of(convoy()).cargo(), 1e-9);
    }
}
