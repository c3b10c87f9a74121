package org.towpath.report.export;

import java.util.ArrayList;
import java.util.List;
import org.towpath.drawing.Colour;
import org.towpath.drawing.Drawing;
import org.towpath.drawing.Item;
import org.towpath.drawing.Label;
import org.towpath.drawing.Lettering;
import org.towpath.model.geometry.Bounds;
import org.towpath.model.geometry.Point;
import org.towpath.report.print.Fonts;
import org.towpath.report.print.PdfSurface;

/** Takes the sentences about failures off a drawing, which they would cover, and lists them by number. */
final class SheetNotes {
    private static final Lettering LETTERING = new Lettering(11, false, Colour.FAILED);

    private final List<String> notes = new ArrayList<>();

    private SheetNotes() {}

    /** Leaves a number in each sentence's place. What the box has no room for stays on the drawing, and is counted. */
    static SheetNotes takenFrom(Drawing drawing, Bounds box, Fonts fonts) {
        SheetNotes taken = new SheetNotes();
        int lines = (int) (box.height() / LETTERING.lineHeight());
        List<Label> alarms = drawing.items().stream()
                .flatMap(item -> item.labels().stream())
                .filter(label -> label.priority() == Label.ALARM)
                .toList();
        int room = alarms.size() > lines ? lines - 1 : lines;
        for (Item item : drawing.items()) {
            item.labels().replaceAll(label -> {
                String number = "(" + (taken.notes.size() + 1) + ")";
                String note = number + " " + label.text().replace('\n', ' ');
                if (label.priority() != Label.ALARM
                        || taken.notes.size() >= room
                        || fonts.width(note, LETTERING) > box.width()) {
                    return label;
                }
                taken.notes.add(note);
                return Label.at(label.spot(), number, Label.Placing.BESIDE)
                        .set(label.lettering())
                        .ranked(Label.ALARM);
            });
        }
        int unlisted = alarms.size() - taken.notes.size();
        if (unlisted > 0 && taken.notes.size() < lines) {
            taken.notes.add("Failures marked but not listed here: " + unlisted + ". The report has them all.");
        }
        return taken;
    }

    void paint(PdfSurface surface, Bounds box) {
        surface.lines(new Point(box.minX(), box.minY()), notes, LETTERING, LETTERING.lineHeight());
    }
}
