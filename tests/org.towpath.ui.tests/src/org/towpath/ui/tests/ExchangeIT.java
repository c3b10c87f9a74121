package org.towpath.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.Text;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.api.io.TempDir;
import org.towpath.model.core.Outline;
import org.towpath.model.core.Survey;
import org.towpath.model.geometry.Point;
import org.towpath.model.mooring.Anchor;
import org.towpath.model.mooring.MooringLine;
import org.towpath.ui.session.LongWork;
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
        finishing(desk.imports::clipboard);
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
        Desk.answering("OK", () -> desk.imports.underlay(dxf));
        Desk.settle();
        Path soundings =
                Files.writeString(folder.resolve("bed.csv"), "x,y,depth\n0,0,2\n100,0,12\n0,60,2\n100,60,12\n");
        finishing(() -> desk.imports.table(soundings));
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

    @Test
    void theWizardAsksWhatItCannotTellAndSaysWhatItWillDo() throws IOException {
        desk.openExample("verudela");
        Path file = Files.writeString(
                folder.resolve("bed.csv"),
                "1;100;200;15;0.1\n2;140;200;15;0.1\n3;100;240;15;0.1\n4;140;240;-9999;0.1\n");
        List<String> said = new ArrayList<>();
        stepping(
                () -> desk.imports.table(file),
                () -> Desk.controls(Table.class)
                        .anyMatch(table -> table.getColumnCount() == 6 && table.getItemCount() == 4),
                () -> {
                    said.add("Next is " + (isEnabled("Next >") ? "on" : "off"));
                    return choose("Each row is a", "Sounding");
                },
                () -> press("Next >"),
                () -> choose("B", "X, the easting"),
                () -> choose("C", "Y, the northing"),
                () -> choose("D", "A depth, positive downwards"),
                () -> choose("Unit of D", "ft"),
                () -> said.add(named(Text.class, "What the import will do")
                        .orElseThrow()
                        .getText()),
                () -> press("Finish"));
        assertEquals("Next is off", said.get(0));
        for (String words :
                List.of("Added: survey \"bed\"", "Note 1 of 5: void soundings skipped: 1", "column E is left out")) {
            assertTrue(said.get(said.size() - 1).contains(words), said.toString());
        }
        assertEquals(
                "100.0 200.0 4.572;140.0 200.0 4.572;100.0 240.0 4.572",
                desk.all(Survey.class).get(0).getSoundings());
    }

    private static void finishing(Runnable wizard) {
        stepping(wizard, () -> press("Next >"), () -> press("Finish"));
    }

    /** Tries each step until it says that it could be taken, while the wizard is not at work. */
    private static void stepping(Runnable wizard, BooleanSupplier... steps) {
        Deque<BooleanSupplier> left = new ArrayDeque<>(List.of(steps));
        Display.getCurrent().timerExec(50, new Runnable() {
            @Override
            public void run() {
                if (!LongWork.isRunning() && left.element().getAsBoolean()) {
                    left.remove();
                }
                if (!left.isEmpty()) {
                    Display.getCurrent().timerExec(50, this);
                }
            }
        });
        wizard.run();
        Desk.settle();
    }

    private static boolean isEnabled(String label) {
        return Desk.controls(Button.class)
                .anyMatch(button ->
                        button.isEnabled() && label.equals(button.getText().replace("&", "")));
    }

    private static boolean press(String label) {
        boolean enabled = isEnabled(label);
        if (enabled) {
            Desk.press(label);
        }
        return enabled;
    }

    private static boolean choose(String name, String item) {
        Optional<Combo> found = named(Combo.class, name);
        found.ifPresent(combo -> {
            combo.select(combo.indexOf(item));
            combo.notifyListeners(SWT.Selection, new Event());
        });
        return found.isPresent();
    }

    private static <T extends Control> Optional<T> named(Class<T> type, String name) {
        return Desk.controls(type)
                .filter(control -> name.equals(control.getData()))
                .findFirst();
    }
}
