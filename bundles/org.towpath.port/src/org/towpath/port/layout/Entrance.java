package org.towpath.port.layout;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.locationtech.jts.geom.Geometry;
import org.towpath.analysis.ResultBuilder;
import org.towpath.analysis.Step;
import org.towpath.analysis.helpers.Sources;
import org.towpath.model.Elements;
import org.towpath.model.Numbers;
import org.towpath.model.core.Element;
import org.towpath.model.geometry.MooringGeometry;
import org.towpath.model.geometry.Point;
import org.towpath.model.geometry.PortGeometry;
import org.towpath.model.geometry.VesselParticulars;
import org.towpath.model.mooring.Pontoon;
import org.towpath.model.port.Basin;
import org.towpath.model.port.Port;
import org.towpath.model.port.Quay;
import org.towpath.port.formulas.Enclosure;
import org.towpath.port.keys.LayoutKeys;

/** Whether the vessel is narrow enough to reach each basin and anchorage from beyond the drawn shores, quays and pontoons. */
final class Entrance {
    /** Kept on each side of the vessel, m. */
    private static final double SIDE_MARGIN = 0.5;

    /** A harbour's channel, in beams: Richtlijnen Vaarwegen 2020, 6.2.3. */
    private static final double CHANNEL = 4;

    private Entrance() {}

    /** @param waters the middle of each basin and anchorage */
    static void check(Port port, Map<Element, Point> waters, VesselParticulars vessel, ResultBuilder result) {
        if (waters.isEmpty()) {
            return;
        }
        result.section("The way in");
        Step needed = result.step("Opening needed", "b = B_s + 2 · m")
                .with("B_s", vessel.beam(), "m")
                .with("m", SIDE_MARGIN, "m")
                .source(Sources.OWN)
                .validFor("a vessel that passes straight through; the least that can work")
                .gives(vessel.beam() + 2 * SIDE_MARGIN, "m");
        double channel = CHANNEL * vessel.beam();
        Enclosure enclosure = new Enclosure(walls(port), Math.max(channel, needed.outcome()));
        waters.forEach((water, middle) -> enclosure.opening(middle).ifPresent(opening -> {
            // To the millimetre, as the drawing is stored.
            double width = Math.rint(1000 * opening.length()) / 1000;
            if (width == 0) {
                result.checkThat(LayoutKeys.WAY_IN, water, false, "the shores close all round it");
                return;
            }
            result.check(LayoutKeys.WAY_IN, water, needed, width);
            if (water instanceof Basin && width < channel) {
                result.warning(
                        water,
                        "The way in narrows to " + Numbers.display(width, "m") + " at x = "
                                + Numbers.fixed(opening.at(0.5).x(), 0) + ", y = "
                                + Numbers.fixed(opening.at(0.5).y(), 0)
                                + ". The Dutch guidelines give a harbour's channel four beams, "
                                + Numbers.display(channel, "m") + ".");
            }
        }));
    }

    private static List<List<Point>> walls(Port port) {
        List<Geometry> shapes = new ArrayList<>();
        Shapes.shores(port).forEach(shore -> shapes.add(Shapes.line(shore)));
        Elements.all(port, Quay.class).forEach(quay -> shapes.add(Shapes.area(PortGeometry.outline(quay))));
        Elements.all(port, Pontoon.class).forEach(pontoon -> shapes.add(Shapes.area(MooringGeometry.corners(pontoon))));
        return shapes.stream()
                .map(shape ->
                        Stream.of(shape.getCoordinates()).map(Shapes::point).toList())
                .toList();
    }
}
