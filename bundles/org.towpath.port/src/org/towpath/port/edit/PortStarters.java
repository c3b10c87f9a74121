package org.towpath.port.edit;

import java.util.Map;
import org.eclipse.emf.ecore.EClass;
import org.towpath.model.Elements;
import org.towpath.model.core.Element;
import org.towpath.model.core.Project;
import org.towpath.model.edit.Creation;
import org.towpath.model.geometry.Bounds;
import org.towpath.model.geometry.Frame;
import org.towpath.model.geometry.Point;
import org.towpath.model.geometry.PortGeometry;
import org.towpath.model.geometry.Segment;
import org.towpath.model.port.Anchorage;
import org.towpath.model.port.Facility;
import org.towpath.model.port.Port;
import org.towpath.model.port.PortPackage;
import org.towpath.model.port.Quay;
import org.towpath.model.port.RailTrack;
import org.towpath.model.port.Store;
import org.towpath.model.port.Terminal;

/** Finds a clear place for each part of a port that is added without pointing at one. */
public final class PortStarters {
    private static final double CLEARANCE = 10;
    /** Half a starting quay, and its anchorage, in berths. */
    private static final double BERTHS_AHEAD = 2.5;

    private PortStarters() {}

    public static Map<EClass, Creation.Starter> all() {
        return Map.of(
                PortPackage.Literals.PORT, parent -> Ports.add((Project) parent),
                PortPackage.Literals.TERMINAL, parent -> terminal((Port) parent),
                PortPackage.Literals.QUAY, parent -> quay((Terminal) parent),
                PortPackage.Literals.STORE, parent -> store((Terminal) parent),
                PortPackage.Literals.RAIL_TRACK, parent -> track((Terminal) parent),
                PortPackage.Literals.ANCHORAGE, parent -> anchorage((Terminal) parent));
    }

    private static Terminal terminal(Port port) {
        double berth = port.getTerminals().stream()
                .mapToDouble(PortGeometry::berthLength)
                .max()
                .orElse(0);
        return Ports.addTerminal(port, axes(port).toSite(taken(port).maxX() + BERTHS_AHEAD * berth, 0));
    }

    private static Quay quay(Terminal terminal) {
        double start = taken(terminal).maxX();
        Frame axes = axes(terminal);
        return Facilities.addQuay(
                terminal,
                new Segment(axes.toSite(start, 0), axes.toSite(start + PortGeometry.berthLength(terminal), 0)));
    }

    private static Store store(Terminal terminal) {
        Frame axes = axes(terminal);
        return Facilities.addStore(
                terminal,
                new Frame(axes.toSite(taken(terminal).maxX() + CLEARANCE, 66), axes.heading() + 90),
                Facilities.USUAL_STORE.x(),
                Facilities.USUAL_STORE.y());
    }

    private static RailTrack track(Terminal terminal) {
        double across = taken(terminal).maxY() + PortGeometry.TRACK_WIDTH;
        double half = terminal.getTrainLength() / 2;
        return Facilities.addTrack(
                terminal,
                new Segment(axes(terminal).toSite(-half, across), axes(terminal).toSite(half, across)));
    }

    private static Anchorage anchorage(Terminal terminal) {
        Point size = Facilities.usualAnchorage(terminal);
        Frame axes = axes(terminal);
        return Facilities.addAnchorage(
                terminal,
                new Frame(
                        axes.toSite(taken(terminal).minX() - CLEARANCE - size.x() / 2, -2 * size.y()), axes.heading()),
                size.x(),
                size.y());
    }

    /** Those of the first quay. */
    private static Frame axes(Element owner) {
        return Elements.all(owner, Quay.class).stream()
                .findFirst()
                .map(PortGeometry::frame)
                .orElse(new Frame(Point.ORIGIN, 0));
    }

    private static Bounds taken(Element owner) {
        return Bounds.of(Elements.all(owner, Facility.class).stream()
                        .flatMap(facility -> PortGeometry.outline(facility).stream())
                        .map(axes(owner)::toLocal)
                        .toList())
                .union(Bounds.around(Point.ORIGIN, 0, 0));
    }
}
