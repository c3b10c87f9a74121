package org.towpath.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Scale;
import org.eclipse.swt.widgets.Text;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.towpath.analysis.ResultKey;
import org.towpath.analysis.Verdict;
import org.towpath.drawing.Grade;
import org.towpath.model.waterway.Bridge;
import org.towpath.model.waterway.Canal;
import org.towpath.model.waterway.Chamber;
import org.towpath.model.waterway.LockSite;
import org.towpath.model.waterway.Reach;
import org.towpath.model.waterway.Waterway;
import org.towpath.model.waterway.WaterwayPackage;
import org.towpath.waterway.sheets.RouteLayout;

class WaterwayEditorsIT {
    @RegisterExtension
    final Desk desk = new Desk();

    @Test
    void aReachThatTakesACanalsSectionDoesNotOfferItsOwn() {
        desk.openExample("summit-canal");
        Reach summit = desk.all(Reach.class).stream()
                .filter(reach -> reach.getCanal() != null)
                .findFirst()
                .orElseThrow();
        desk.session.select(List.of(summit));
        Desk.settle();
        Text depth = Desk.type("lowDepth", "");
        assertEquals(List.of(false, "", "not used"), List.of(depth.isEnabled(), depth.getText(), depth.getMessage()));

        Desk.choose("canal", "(none)");
        assertEquals(List.of(true, "3.5"), List.of(depth.isEnabled(), depth.getText()));
    }

    @Test
    void aWaterwayIsLaidOutByMouseAndALowBridgeSaysByHowMuch() {
        Hand hand = start(WaterwayPackage.Literals.WATERWAY);
        String fresh = desk.text();
        hand.pick("Reach").drag(24, 0, 32, 0);
        hand.pick("Lock").click(20, 0);
        hand.pick("Port").click(36, 0);
        hand.pick("Select");
        assertEquals(4, desk.all(Reach.class).size());
        assertEquals(20, desk.all(LockSite.class).get(0).getKilometre());
        assertEquals(Verdict.PASSED, desk.session.results().verdict());
        Bridge bridge = desk.all(Bridge.class).get(0);
        RouteLayout layout = new RouteLayout(desk.all(Waterway.class).get(0));
        hand.drag(10, layout.axis(), 14, layout.axis());
        assertEquals(14, bridge.getKilometre());
        hand.dragPixels(hand.grip("Change the clearance"), hand.pixel(14, layout.highWater(14) + 5));
        assertEquals(5, bridge.getClearance(), 0.11);
        assertTrue(hand.stage().item(bridge).orElseThrow().labels().stream()
                .anyMatch(label -> label.text().contains("headroom, 7.35 against ")));
        IntStream.range(0, 5).forEach(step -> desk.edits.undo());
        assertEquals(fresh, desk.text());
    }

    @Test
    void aCanalIsShapedByItsHandlesAndItsBanks() {
        desk.openExample("canal");
        Hand hand = new Hand();
        Canal canal = desk.all(Canal.class).get(0);
        hand.click(0, -2.8);
        hand.dragPixels(hand.grip("Change the bottom width"), hand.pixel(15, -3));
        hand.dragPixels(hand.grip("Change the depth"), hand.pixel(0, -4));
        assertEquals(30, canal.getBottomWidth());
        assertEquals(4, canal.getDepth(), 0.11);
        hand.drag(-25, -3, -27, -3);
        assertEquals(34, canal.getBottomWidth());
        assertTrue(desk.session
                        .results()
                        .find(canal, ResultKey.value("canal.resistance", "drawdown"))
                        .orElseThrow()
                        .number()
                < 0.1);
    }

    @Test
    void theSliderFillsTheLockAndAShortChamberFails() {
        desk.openExample("locks");
        Hand hand = new Hand();
        Chamber chamber = desk.all(Chamber.class).get(0);
        Scale slider = Desk.controls(Scale.class).findFirst().orElseThrow();
        slider.setSelection(slider.getMaximum());
        slider.notifyListeners(SWT.Selection, new Event());
        assertTrue(hand.stage().item(chamber).orElseThrow().labels().stream()
                .anyMatch(label -> "7.80 m of water".equals(label.text())));
        hand.click(60, 0);
        hand.dragPixels(hand.grip("Change the length"), hand.pixel(175, 0));
        assertEquals(175, chamber.getLength());
        assertEquals(Grade.FAILED, Grade.of(desk.session.results().worstCheck(chamber)));
        hand.press("Fit to the vessel");
        assertTrue(desk.session.results().worstCheck(chamber).orElseThrow().passed());
    }

    private Hand start(EClass type) {
        desk.files.create(Optional.of(type));
        Desk.settle();
        return new Hand();
    }
}
