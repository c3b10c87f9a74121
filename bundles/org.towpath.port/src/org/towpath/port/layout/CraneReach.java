package org.towpath.port.layout;

import java.util.List;
import java.util.stream.Stream;
import org.towpath.analysis.ResultBuilder;
import org.towpath.analysis.Step;
import org.towpath.analysis.helpers.Sources;
import org.towpath.model.Names;
import org.towpath.model.geometry.Point;
import org.towpath.model.geometry.PortGeometry;
import org.towpath.model.geometry.Segment;
import org.towpath.model.geometry.VesselParticulars;
import org.towpath.model.port.Facility;
import org.towpath.model.port.Quay;
import org.towpath.model.port.RailTrack;
import org.towpath.model.port.Store;
import org.towpath.model.port.Terminal;
import org.towpath.model.port.TrackUse;
import org.towpath.port.formulas.Overlap;
import org.towpath.port.keys.LayoutKeys;

/** Whether the cranes, which travel the length of their quay, reach the vessel, the stores and the quay tracks. */
final class CraneReach {
    /** Half the width of the narrowest portal or undercarriage, in m. Towpath's own rule. */
    private static final double LEAST_SETBACK = 1.5;

    private CraneReach() {}

    static void check(Terminal terminal, VesselParticulars vessel, ResultBuilder result) {
        double jib = terminal.getCraneType().getJibLength();
        List<Quay> quays = terminal.getQuays().stream()
                .filter(quay -> PortGeometry.berths(quay) > 0)
                .toList();
        result.section("Crane reach");
        for (Quay quay : quays) {
            Step reach = result.step(Names.of(quay) + ": reach to the vessel's far side", "r = a + s + f + B_s")
                    .with("a", quay.getCraneSetback(), "m")
                    .with("s", PortGeometry.slopeRun(quay), "m")
                    .with("f", quay.getFenderGap(), "m")
                    .with("B_s", vessel.beam(), "m")
                    .source(Sources.OWN)
                    .gives(PortGeometry.craneOffset(quay) + quay.getFenderGap() + vessel.beam(), "m");
            result.check(LayoutKeys.CRANE_REACH, quay, reach, jib);
            if (quay.getCraneSetback() < LEAST_SETBACK) {
                result.checkGap(LayoutKeys.CRANE_EDGE, quay, quay.getCraneSetback(), LEAST_SETBACK, "m");
            }
            if (quay.getCraneSetback() > quay.getApronWidth()) {
                result.check(LayoutKeys.CRANE_APRON, quay, quay.getCraneSetback(), quay.getApronWidth(), "m");
            }
        }
        List<Segment> runs = quays.stream()
                .map(quay -> PortGeometry.line(quay, PortGeometry.craneOffset(quay)))
                .toList();
        for (Store store : terminal.getStores()) {
            if (!store.isFedByConveyor()) {
                reach(store, PortGeometry.outline(store), runs, jib, result);
            }
        }
        for (RailTrack track : PortGeometry.tracks(terminal, TrackUse.QUAY)) {
            reach(track, axis(track), runs, jib, result);
        }
        for (int i = 0; i < quays.size(); i++) {
            if (!canLand(terminal, runs.get(i), jib)) {
                result.checkThat(LayoutKeys.CARGO_LANDING, quays.get(i), false, "its cranes reach no store");
            }
        }
    }

    /** A conveyor may start at any quay. */
    private static boolean canLand(Terminal terminal, Segment run, double jib) {
        Stream<List<Point>> wagons = terminal.getDirectShare() > 0
                ? PortGeometry.tracks(terminal, TrackUse.QUAY).stream().map(CraneReach::axis)
                : Stream.empty();
        return terminal.getStores().stream().anyMatch(Store::isFedByConveyor)
                || Stream.concat(terminal.getStores().stream().map(PortGeometry::outline), wagons)
                        .anyMatch(outline -> distance(run, outline) <= jib);
    }

    private static List<Point> axis(RailTrack track) {
        Segment axis = PortGeometry.line(track, 0);
        return List.of(axis.start(), axis.end());
    }

    /** To the micrometre, so that a part at the very tip of the jib is in reach at any heading. */
    private static double distance(Segment run, List<Point> outline) {
        return Math.rint(1e6 * Overlap.distance(run, outline)) / 1e6;
    }

    private static void reach(
            Facility facility, List<Point> outline, List<Segment> runs, double jib, ResultBuilder result) {
        runs.stream()
                .mapToDouble(run -> distance(run, outline))
                .min()
                .ifPresent(distance -> result.check(LayoutKeys.CRANE_REACH, facility, distance, jib, "m"));
    }
}
