package org.towpath.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.eclipse.swt.widgets.Combo;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.towpath.model.mooring.Anchor;
import org.towpath.model.mooring.AnchorType;
import org.towpath.model.mooring.MooringLine;
import org.towpath.ui.whatif.WhatIfPage;

class WhatIfIT {
    @RegisterExtension
    final Desk desk = new Desk();

    @Test
    void goalSeekFindsTheHoldingThatJustPassesAndAppliesItInOneStep() {
        desk.openExample("verudela");
        Anchor anchor = desk.find(MooringLine.class, "A-S1").getAnchor();
        desk.session.select(List.of(desk.find(AnchorType.class, "R51N")));
        WhatIfPage.open();
        Desk.settle();
        choose("Result", "Pier A: Moorings by the hand method");
        choose("Vary", "R51N (anchor type)");
        choose("Vary attribute", "Holding coefficient");
        Desk.press("Plot");
        Desk.settle();
        assertTrue(Desk.shows("81 cases: "));
        Desk.press("Find where it just passes");
        Desk.settle();
        Desk.press("Apply");
        Desk.settle();
        // A-S14 governs: H / μ + H · z / y − q · L = 50 kN.
        assertEquals(
                13.99 / (50 - 13.99 * 7 / 12.5 + 0.0748 * 15.113),
                anchor.getAnchorType().getHoldingCoefficient(),
                1e-4);
        desk.edits.undo();
        assertEquals(0.4, anchor.getAnchorType().getHoldingCoefficient());
    }

    private static void choose(String list, String item) {
        Desk.choose(
                Desk.controls(Combo.class)
                        .filter(candidate -> list.equals(candidate.getData()))
                        .findFirst()
                        .orElseThrow(),
                item);
    }
}
