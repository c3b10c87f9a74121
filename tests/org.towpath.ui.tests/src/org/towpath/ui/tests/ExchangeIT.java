package org.towpath.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Display;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.api.io.TempDir;
import org.towpath.model.core.Outline;
import org.towpath.model.geometry.Point;
import org.towpath.model.mooring.Anchor;
import org.towpath.model.mooring.MooringLine;
import org.towpath.ui.exchange.Imports;
import org.towpath.ui.widgets.Dialogs;
import org.towpath.ui.widgets.Widgets;

class ExchangeIT {
    @RegisterExtension
    final Desk desk = new Desk();

    @TempDir
    Path folder;

    @Test
    void aPastedTableIsOneUndoStep() {
        desk.openExample("verudela");
        String before = desk.text();
        Widgets.copyText(Dialogs.shell(), "Anchor\tDepth (cm)\nA-S1\t612,5\nA-S2\t700\n");
        finishing(Imports::clipboard);
        assertEquals(6.125, desk.find(MooringLine.class, "A-S1").getAnchor().getDepth());
        desk.session.history().undo();
        assertEquals(before, desk.text());
    }

    @Test
    void toolsSnapToAnUnderlayAndAnchorsFollowTheSoundings() throws IOException {
        Path dxf = Files.writeString(
                folder.resolve("site.dxf"),
                "0 SECTION 2 HEADER 9 $INSUNITS 70 6 0 ENDSEC 0 SECTION 2 ENTITIES 0 LWPOLYLINE 10 0 20 0 10 40.123 20 10.456 10 100 20 60 0 ENDSEC 0 EOF"
                        .replace(' ', '\n'));
        Desk.answering("OK", () -> Imports.underlay(dxf));
        Desk.settle();
        Path soundings =
                Files.writeString(folder.resolve("bed.csv"), "x,y,depth\n0,0,2\n100,0,12\n0,60,2\n100,60,12\n");
        finishing(() -> Imports.table(soundings));
        Hand hand = new Hand();
        hand.pick("From underlay").click(20, 5.2);
        assertEquals(3, desk.all(Outline.class).get(0).getVertices().size());
        desk.session.history().undo();
        hand.click(20, 6);
        assertFalse(desk.all(Outline.class).get(0).isLandOnLeft(), "the click was on the left, which is water");
        hand.pick("Pontoon").click(40, 30);
        hand.pick("Mooring line").drag(40, 29, 40.3, 10.3);
        Anchor anchor = desk.all(Anchor.class).get(0);
        assertEquals(new Point(40.123, 10.456), Point.of(anchor));
        assertEquals(6.01, anchor.getDepth());
        desk.session.edit("Move", () -> anchor.setX(50));
        assertEquals(7, anchor.getDepth());
    }
    /** Presses Next and Finish, each once the wizard allows it. */
    private static void finishing(Runnable wizard) {
        Deque<String> left = new ArrayDeque<>(List.of("Next >", "Finish"));
        Display.getCurrent().asyncExec(new Runnable() {
            @Override
            public void run() {
                if (!left.isEmpty()) {
                    Display.getCurrent().timerExec(50, this);
                    if (Desk.controls(Button.class)
                            .anyMatch(button -> button.isEnabled()
                                    && left.peek().equals(button.getText().replace("&", "")))) {
                        Desk.press(left.remove());
                    }
                }
            }
        });
        wizard.run();
        Desk.settle();
    }
}
