package org.towpath.waterway.sheets;

import org.towpath.drawing.Colour;
import org.towpath.drawing.Label;
import org.towpath.drawing.Lettering;
import org.towpath.model.Numbers;
import org.towpath.model.geometry.Point;

/** What this domain's pictures share. */
final class Waterside {
    private Waterside() {}

    static String metres(double length) {
        return Numbers.display(Numbers.round(length, 2), "m");
    }

    static Label heading(Point at, String text) {
        return Label.at(at, text, Label.Placing.RIGHT)
                .set(Lettering.NORMAL.strong().in(Colour.MUTED))
                .ranked(Label.HEADING);
    }
}
