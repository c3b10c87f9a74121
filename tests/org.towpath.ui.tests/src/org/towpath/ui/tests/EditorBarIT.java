package org.towpath.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.MenuItem;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.towpath.model.mooring.FloatingStructure;
import org.towpath.model.mooring.MooringLine;

class EditorBarIT {
    @RegisterExtension
    final Desk desk = new Desk();

    @Test
    void aCommandThatDoesNotFitIsInAMenu() {
        desk.openExample("verudela");
        desk.session.select(List.of(desk.find(MooringLine.class, "A-S1")));
        Desk.settle();
        Composite commands = button("Select its structure").getParent();
        Rectangle taken = commands.getBounds();
        Composite bar = commands.getParent();
        bar.setSize(taken.x + taken.width - 10, bar.getSize().y);

        MenuItem hidden = button("More…").getMenu().getItem(0);
        assertEquals("Select its structure", hidden.getText());
        hidden.notifyListeners(SWT.Selection, new Event());
        Desk.settle();
        assertEquals(List.of(desk.find(FloatingStructure.class, "Pier A")), desk.session.selection());
    }

    private static Button button(String text) {
        return Desk.controls(Button.class)
                .filter(button -> text.equals(button.getText()))
                .findFirst()
                .orElseThrow();
    }
}
