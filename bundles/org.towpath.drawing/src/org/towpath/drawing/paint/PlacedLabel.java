package org.towpath.drawing.paint;

import java.util.List;
import org.towpath.drawing.Colour;
import org.towpath.drawing.Label;
import org.towpath.drawing.Lettering;
import org.towpath.drawing.Style;
import org.towpath.drawing.Surface;
import org.towpath.model.geometry.Bounds;
import org.towpath.model.geometry.Frame;
import org.towpath.model.geometry.Point;

/** A label where it has found room. Its frame, width and box are in pixels. */
public record PlacedLabel(Label label, Frame frame, double width, Bounds box) {
    public boolean contains(Point pixel) {
        return box.contains(pixel) && plate().contains(frame.toLocal(pixel));
    }

    public void paint(Surface surface) {
        List<String> lines = label.text().lines().toList();
        Lettering lettering = label.lettering();
        if (label.placing() != Label.Placing.ON) {
            surface.path(frame.toSite(plate().corners()), true, Style.area(Colour.WHITE.faded(0.78)));
        }
        for (int i = 0; i < lines.size(); i++) {
            double indent =
                    label.placing() == Label.Placing.RIGHT ? (surface.width(lines.get(i), lettering) - width) / 2 : 0;
            surface.text(
                    frame.toSite(indent, (i - (lines.size() - 1) / 2.0) * lettering.lineHeight()),
                    lines.get(i),
                    lettering,
                    -frame.heading());
        }
    }

    private Bounds plate() {
        return Bounds.around(
                Point.ORIGIN,
                width + 2 * LabelLayout.PADDING,
                label.text().lines().count() * label.lettering().lineHeight());
    }
}
