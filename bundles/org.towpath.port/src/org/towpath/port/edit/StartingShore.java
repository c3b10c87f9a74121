package org.towpath.port.edit;

import java.util.List;
import org.towpath.model.Elements;
import org.towpath.model.core.Outline;
import org.towpath.model.core.OutlineKind;
import org.towpath.model.core.Vertex;
import org.towpath.model.edit.Markups;
import org.towpath.model.edit.Positions;
import org.towpath.model.geometry.Bounds;
import org.towpath.model.geometry.Point;
import org.towpath.model.geometry.PortGeometry;
import org.towpath.model.port.Facility;
import org.towpath.model.port.Port;

/** The straight bank along the x axis that a new port starts on. A shore that the user drew is never moved. */
final class StartingShore {
    private static final String ASSUMED =
            "The straight shore is a starting value. Draw the site's own, then clear this note.";
    private static final double MARGIN = 45;

    private StartingShore() {}

    static void add(Port port) {
        Markups.addOutline(port, OutlineKind.SHORE, List.of(new Point(-MARGIN, 0), new Point(MARGIN, 0)))
                .setAssumptions(ASSUMED);
        lengthen(port);
    }

    /** Makes it pass every facility, as long as it has its note and lies on its first line. */
    static void lengthen(Port port) {
        Bounds works = Bounds.of(Elements.all(port, Facility.class).stream()
                .flatMap(facility -> PortGeometry.outline(facility).stream())
                .toList());
        for (Outline shore : Elements.all(port, Outline.class)) {
            List<Vertex> ends = shore.getVertices();
            if (ASSUMED.equals(shore.getAssumptions())
                    && ends.size() == 2
                    && ends.stream().allMatch(end -> end.getY() == 0)) {
                Positions.place(ends.get(0), new Point(Math.min(ends.get(0).getX(), works.minX() - MARGIN), 0));
                Positions.place(ends.get(1), new Point(Math.max(ends.get(1).getX(), works.maxX() + MARGIN), 0));
            }
        }
    }
}
