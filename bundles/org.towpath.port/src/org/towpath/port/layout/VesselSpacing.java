package org.towpath.port.layout;

import java.util.LinkedHashMap;
import java.util.Map;
import org.locationtech.jts.geom.Geometry;
import org.towpath.analysis.ResultBuilder;
import org.towpath.model.Elements;
import org.towpath.model.core.Element;
import org.towpath.model.geometry.PortGeometry;
import org.towpath.model.geometry.VesselParticulars;
import org.towpath.model.port.Anchorage;
import org.towpath.model.port.Quay;
import org.towpath.model.port.Terminal;
import org.towpath.port.keys.LayoutKeys;

/** Fails vessels that lie too close to come and go: at one quay, at two that meet, and one behind another at anchor. */
final class VesselSpacing {
    /** In m. Towpath's own rule. */
    private static final double LEAST_BETWEEN = 3;

    private VesselSpacing() {}

    static void check(Terminal terminal, VesselParticulars vessel, ResultBuilder result) {
        Map<Quay, Geometry> moored = new LinkedHashMap<>();
        Elements.all(PortGeometry.port(terminal), Quay.class)
                .forEach(quay -> Clashes.moored(quay.getBasin()).ifPresent(row -> moored.put(quay, Shapes.area(row))));
        for (Quay quay : terminal.getQuays()) {
            int berths = PortGeometry.berths(quay);
            double gap = berths > 1 ? quay.getLength() / berths - vessel.length() : LEAST_BETWEEN;
            failIfTight(quay, berths == 0 ? gap : Math.min(gap, toOtherQuays(quay, moored)), result);
        }
        for (Anchorage anchorage : terminal.getAnchorages()) {
            int ranks = PortGeometry.ranks(anchorage, vessel);
            if (ranks > 1 && PortGeometry.files(anchorage, vessel) > 0) {
                failIfTight(anchorage, (anchorage.getLength() - ranks * vessel.length()) / (ranks - 1), result);
            }
        }
    }

    /** Vessels that overlap are failed as a clash. */
    private static double toOtherQuays(Quay quay, Map<Quay, Geometry> moored) {
        Geometry own = moored.get(quay);
        return moored.entrySet().stream()
                .filter(other -> other.getKey() != quay && own.isWithinDistance(other.getValue(), LEAST_BETWEEN))
                .map(Map.Entry::getValue)
                .filter(other -> !Shapes.grown(own, -Clashes.TOUCHING).intersects(other))
                .mapToDouble(own::distance)
                .min()
                .orElse(LEAST_BETWEEN);
    }

    /** To the millimetre, as the drawing is stored. */
    private static void failIfTight(Element part, double gap, ResultBuilder result) {
        double rounded = Math.max(0, Math.rint(1000 * gap) / 1000);
        if (rounded < LEAST_BETWEEN) {
            result.checkGap(LayoutKeys.ROOM_BETWEEN_VESSELS, part, rounded, LEAST_BETWEEN, "m");
        }
    }
}
