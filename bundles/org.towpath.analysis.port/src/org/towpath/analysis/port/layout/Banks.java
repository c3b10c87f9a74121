package org.towpath.analysis.port.layout;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.towpath.analysis.ResultBuilder;
import org.towpath.model.Names;
import org.towpath.model.core.Element;
import org.towpath.model.core.Outline;
import org.towpath.model.geometry.Point;
import org.towpath.model.geometry.PortGeometry;
import org.towpath.model.geometry.Segment;
import org.towpath.model.geometry.Shores;
import org.towpath.model.port.Quay;
import org.towpath.model.port.Terminal;
import org.towpath.model.port.TrackUse;

/** Finds parts on the wrong side of the shore. It only warns, since the works may dig or fill there. */
record Banks(List<Outline> shores, ResultBuilder result) {
    /** A shore is traced, not surveyed, so this much is let pass, in m. */
    private static final double TRACED = 1;

    private static final int STEPS = 8;

    static void check(Terminal terminal, ResultBuilder result) {
        Banks banks = new Banks(
                PortGeometry.port(terminal).getMarkups().stream()
                        .filter(Outline.class::isInstance)
                        .map(Outline.class::cast)
                        .toList(),
                result);
        for (Quay quay : terminal.getQuays()) {
            banks.afloat(quay.getBasin(), PortGeometry.outline(quay.getBasin()));
        }
        terminal.getAnchorages().forEach(anchorage -> banks.afloat(anchorage, PortGeometry.outline(anchorage)));
        terminal.getStores().forEach(store -> banks.ashore(store, PortGeometry.outline(store)));
        PortGeometry.tracks(terminal, TrackUse.STORAGE)
                .forEach(track -> banks.ashore(track, PortGeometry.outline(track)));
    }

    private void afloat(Element part, List<Point> corners) {
        trespassed(corners, 1)
                .ifPresent(shore -> result.warning(
                        part,
                        "Some of it lies on the land behind " + Names.of(shore)
                                + ", but all of it is counted as water of its full depth."));
    }

    private void ashore(Element part, List<Point> corners) {
        trespassed(corners, -1)
                .ifPresent(shore -> result.warning(
                        part,
                        "Some of it lies in the water off " + Names.of(shore) + ", but all of it is counted as land."));
    }

    /** The shore that a rectangle passes, going inland (1) or out from the land (−1). */
    private Optional<Outline> trespassed(List<Point> corners, int inland) {
        return grid(corners).stream()
                .flatMap(point -> Shores.side(point, shores).stream())
                .filter(side -> inland * side.inland() > TRACED)
                .map(Shores.Side::shore)
                .findFirst();
    }

    private static List<Point> grid(List<Point> corners) {
        Segment near = new Segment(corners.get(0), corners.get(1));
        Segment far = new Segment(corners.get(3), corners.get(2));
        List<Point> points = new ArrayList<>();
        for (int i = 0; i <= STEPS; i++) {
            Segment across = new Segment(near.at((double) i / STEPS), far.at((double) i / STEPS));
            for (int j = 0; j <= STEPS; j++) {
                points.add(across.at((double) j / STEPS));
            }
        }
        return points;
    }
}
