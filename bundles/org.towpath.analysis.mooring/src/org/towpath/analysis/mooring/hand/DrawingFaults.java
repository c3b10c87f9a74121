package org.towpath.analysis.mooring.hand;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.towpath.analysis.ResultBuilder;
import org.towpath.model.Elements;
import org.towpath.model.Names;
import org.towpath.model.Numbers;
import org.towpath.model.core.Outline;
import org.towpath.model.geometry.Frame;
import org.towpath.model.geometry.MooringGeometry;
import org.towpath.model.geometry.Point;
import org.towpath.model.geometry.Segment;
import org.towpath.model.geometry.Shores;
import org.towpath.model.mooring.Anchor;
import org.towpath.model.mooring.Berth;
import org.towpath.model.mooring.FloatingStructure;
import org.towpath.model.mooring.MooringLayout;
import org.towpath.model.mooring.MooringLine;
import org.towpath.model.mooring.Pontoon;

/** Warns of what is drawn in a way that cannot be built, or that the hand method does not cover. */
final class DrawingFaults {
    /** Forgives the rounding of drawn positions, in m. */
    private static final double SLACK = 0.02;

    private static final double MOST_KINK = 10;

    private DrawingFaults() {}

    static void report(FloatingStructure structure, ResultBuilder result) {
        Frame frame = MooringGeometry.frame(structure);
        if (structure.getPontoons().stream().anyMatch(pontoon -> isOffAxis(pontoon, frame))) {
            result.warning(
                    structure,
                    "Its pontoons are not in one straight line. The hand method ignores the turning moment, and counts no load on a pontoon that lies behind another.");
        }
        for (MooringLine line : structure.getLines()) {
            if (Math.abs(line.getAlong()) > line.getPontoon().getLength() / 2 + SLACK
                    || Math.abs(line.getAcross()) > line.getPontoon().getWidth() / 2 + SLACK) {
                result.warning(line, "It is made fast outside its pontoon " + Names.of(line.getPontoon()) + ".");
            }
        }
        anchorsOnLand(structure, result);
        MooringLayout layout = MooringGeometry.layout(structure);
        // Such a gangway belongs to no structure, so the first speaks for it.
        if (structure.equals(layout.getStructures().get(0))) {
            layout.getGangways().stream()
                    .filter(gangway -> gangway.getStart().getPontoon() == null
                            && gangway.getEnd().getPontoon() == null)
                    .forEach(gangway ->
                            result.warning(gangway, "Neither end rests on a pontoon, so its travel is not checked."));
        }
        List<Berth> berths = Elements.all(structure, Berth.class);
        for (int i = 0; i < berths.size(); i++) {
            report(berths.get(i), berths.subList(0, i), result);
        }
    }

    private static void anchorsOnLand(FloatingStructure structure, ResultBuilder result) {
        Map<Anchor, Pontoon> anchors = new LinkedHashMap<>();
        structure.getLines().forEach(line -> anchors.put(line.getAnchor(), line.getPontoon()));
        structure.getRows().stream()
                .filter(row -> row.getGroundChain() != null)
                .forEach(row -> row.getGroundChain()
                        .getAnchors()
                        .forEach(anchor ->
                                anchors.put(anchor, row.getBerths().get(0).getPontoon())));
        List<Outline> outlines = MooringGeometry.layout(structure).getMarkups().stream()
                .filter(Outline.class::isInstance)
                .map(Outline.class::cast)
                .toList();
        for (Outline outline : outlines) {
            anchors.forEach((anchor, pontoon) -> {
                Segment way = new Segment(Point.of(pontoon), Point.of(anchor));
                if (anchor.getDepth() > 0 && Shores.leadsAshore(way, outline)) {
                    result.warning(
                            anchor,
                            "It lies on the land behind " + Names.of(outline) + ", but is worked out at a depth of "
                                    + Numbers.display(anchor.getDepth(), "m") + ".");
                }
            });
        }
    }

    private static boolean isOffAxis(Pontoon pontoon, Frame frame) {
        return Math.abs(Math.IEEEremainder(pontoon.getHeading() - frame.heading(), 180)) > MOST_KINK
                || Math.abs(frame.toLocal(Point.of(pontoon)).y()) > pontoon.getWidth();
    }

    private static void report(Berth berth, List<Berth> earlier, ResultBuilder result) {
        double beam = berth.getBoatClass().getBeam();
        if (beam > berth.getWidth() + SLACK) {
            result.warning(berth, "Its boat is " + Numbers.display(beam, "m") + " in the beam, wider than the berth.");
        }
        if (Math.abs(berth.getAlong()) > berth.getPontoon().getLength() / 2 + berth.getWidth() / 2) {
            result.warning(berth, "It lies beyond the end of its pontoon " + Names.of(berth.getPontoon()) + ".");
        }
        Frame frame = MooringGeometry.frame(berth);
        for (Berth other : earlier) {
            Frame theirs = MooringGeometry.frame(other);
            if (frame.origin().distanceTo(theirs.origin())
                            < (beam + other.getBoatClass().getBeam()) / 2 - SLACK
                    && frame.axis().dot(theirs.axis()) > 0) {
                result.warning(berth, "Its boat overlaps the one at " + Names.of(other) + ".");
            }
        }
    }
}
