package org.towpath.port.layout;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.towpath.analysis.ResultBuilder;
import org.towpath.model.Elements;
import org.towpath.model.Names;
import org.towpath.model.core.Element;
import org.towpath.model.geometry.Bounds;
import org.towpath.model.geometry.MooringGeometry;
import org.towpath.model.geometry.Point;
import org.towpath.model.geometry.PortGeometry;
import org.towpath.model.mooring.Pontoon;
import org.towpath.model.port.Basin;
import org.towpath.model.port.Facility;
import org.towpath.model.port.Port;
import org.towpath.model.port.Quay;
import org.towpath.model.port.RailTrack;
import org.towpath.model.port.Terminal;
import org.towpath.port.formulas.Overlap;
import org.towpath.port.keys.LayoutKeys;

/** Finds the parts of a terminal that lie on top of anything else in the port. */
final class Clashes {
    /** Parts that are meant to touch do so only to the millimetre. */
    static final double TOUCHING = 0.01;

    /** Quays within a degree of each other's heading run on as one wall. */
    private static final double IN_LINE = Math.cos(Math.toRadians(1));

    private static final double BACK_TO_BACK = Math.cos(Math.toRadians(135));

    /** The thickness of a wall, as far as two in line must not share it, in m. */
    private static final double WALL = 0.5;

    private Clashes() {}

    private record Patch(Element element, List<Point> outline, Bounds bounds) {
        Patch(Element element, List<Point> outline) {
            this(element, outline, Bounds.of(outline));
        }
    }

    private record Clash(Element other, double depth) {}

    /** Each part gets one failed check, for its deepest overlap. */
    static void check(Terminal terminal, ResultBuilder result) {
        List<Patch> patches = patches(PortGeometry.port(terminal));
        Map<Element, Clash> worst = new HashMap<>();
        for (int i = 0; i < patches.size(); i++) {
            Patch one = patches.get(i);
            for (int j = i + 1;
                    j < patches.size()
                            && patches.get(j).bounds().minX() < one.bounds().maxX();
                    j++) {
                Patch other = patches.get(j);
                if (one.bounds().intersects(other.bounds())
                        && !(one.element() instanceof Pontoon && other.element() instanceof Pontoon)) {
                    double depth = depth(one, other);
                    worst.merge(one.element(), new Clash(other.element(), depth), Clashes::deeper);
                    worst.merge(other.element(), new Clash(one.element(), depth), Clashes::deeper);
                }
            }
        }
        int count = 0;
        for (Element element : Elements.all(terminal, Element.class)) {
            Clash clash = worst.get(element);
            if (clash != null && clash.depth() > TOUCHING) {
                result.checkGap(
                        LayoutKeys.OVERLAP.named("Overlap with " + Names.of(clash.other())),
                        element,
                        -clash.depth(),
                        0,
                        "m");
                count++;
            }
        }
        result.value("overlaps", "Parts that overlap another", count, "");
    }

    private static double depth(Patch one, Patch other) {
        if (one.element().eContainer() == other.element() || other.element().eContainer() == one.element()) {
            return 0;
        }
        if (one.element() instanceof Quay first
                && other.element() instanceof Quay second
                && shareOnlyACorner(first, second)) {
            return 0;
        }
        if (one.element() instanceof Quay quay && other.element() instanceof RailTrack) {
            return onSlope(quay, other);
        }
        if (one.element() instanceof RailTrack && other.element() instanceof Quay quay) {
            return onSlope(quay, one);
        }
        // Quays may share their water, but not where their vessels lie.
        if (one.element() instanceof Basin first && other.element() instanceof Basin second) {
            return moored(first)
                    .flatMap(here -> moored(second).map(there -> Overlap.depth(here, there)))
                    .orElse(0.0);
        }
        return Overlap.depth(one.outline(), other.outline());
    }

    /** Aprons overlap behind every bend in a bank. A wall that runs on past the bend is found by its basin. */
    private static boolean shareOnlyACorner(Quay one, Quay other) {
        double alike = Math.cos(Math.toRadians(one.getHeading() - other.getHeading()));
        return alike > BACK_TO_BACK
                && (alike < IN_LINE
                        || Overlap.depth(PortGeometry.strip(one, 0, WALL), PortGeometry.strip(other, 0, WALL))
                                <= TOUCHING);
    }

    /** Tracks run over aprons, but not over a sloping wall. */
    private static double onSlope(Quay quay, Patch track) {
        double run = PortGeometry.slopeRun(quay);
        return run > TOUCHING ? Overlap.depth(PortGeometry.strip(quay, 0, run), track.outline()) : 0;
    }

    /** From the first vessel at a basin's quay to the last, each in the middle of its berth. */
    static Optional<List<Point>> moored(Basin basin) {
        Quay quay = (Quay) basin.eContainer();
        int berths = PortGeometry.berths(quay);
        return PortGeometry.vessel(PortGeometry.terminal(quay))
                .filter(vessel -> berths > 0)
                .map(vessel -> PortGeometry.frame(quay)
                        .toSite(Bounds.around(
                                        new Point(0, -quay.getFenderGap() - vessel.beam() / 2),
                                        quay.getLength() * (berths - 1) / berths + vessel.length(),
                                        vessel.beam())
                                .corners()));
    }

    private static Clash deeper(Clash one, Clash other) {
        return other.depth() > one.depth() ? other : one;
    }

    /** From left to right. */
    private static List<Patch> patches(Port port) {
        List<Patch> patches = new ArrayList<>();
        Elements.all(port, Facility.class)
                .forEach(facility -> patches.add(new Patch(facility, PortGeometry.outline(facility))));
        Elements.all(port, Basin.class).forEach(basin -> patches.add(new Patch(basin, PortGeometry.outline(basin))));
        Elements.all(port, Pontoon.class)
                .forEach(pontoon -> patches.add(new Patch(pontoon, MooringGeometry.corners(pontoon))));
        patches.sort(Comparator.comparingDouble(patch -> patch.bounds().minX()));
        return patches;
    }
}
