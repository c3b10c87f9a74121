package org.towpath.port.edit;

import java.util.Collection;
import org.towpath.model.Elements;
import org.towpath.model.core.Element;
import org.towpath.model.edit.Catalogues;
import org.towpath.model.edit.FreshNames;
import org.towpath.model.edit.Parts;
import org.towpath.model.edit.Positions;
import org.towpath.model.edit.Sizes;
import org.towpath.model.geometry.Bounds;
import org.towpath.model.geometry.Frame;
import org.towpath.model.geometry.Point;
import org.towpath.model.geometry.PortGeometry;
import org.towpath.model.geometry.Segment;
import org.towpath.model.geometry.VesselParticulars;
import org.towpath.model.port.Anchorage;
import org.towpath.model.port.Basin;
import org.towpath.model.port.Facility;
import org.towpath.model.port.PortPackage;
import org.towpath.model.port.Quay;
import org.towpath.model.port.QuayWallType;
import org.towpath.model.port.RailTrack;
import org.towpath.model.port.Store;
import org.towpath.model.port.Terminal;
import org.towpath.model.port.TrackUse;

/** Adds, moves and resizes the quays, stores, tracks and anchorages of a port. */
public final class Facilities {
    /** The length and width of a store that is added without being dragged out. */
    public static final Point USUAL_STORE = new Point(90, 15);

    private static final double USUAL_BEAM = 10;
    private static final double LEAST_SIZE = 1;
    private static final String USUAL_WALL = "Vertical, anchored";

    private Facilities() {}

    /** A quay from one point to another, with the land on its left and a basin that suits the design vessel. */
    public static Quay addQuay(Terminal terminal, Segment line) {
        Quay quay = create(terminal, Quay.class, "Quay ");
        quay.setWallType(
                terminal.getQuays().isEmpty()
                        ? Catalogues.preferred(Elements.project(terminal), QuayWallType.class, USUAL_WALL)
                        : terminal.getQuays().get(0).getWallType());
        quay.setBasin(Elements.create(Basin.class, quay.getName() + " basin"));
        terminal.getQuays().add(quay);
        lay(quay, line);
        PortGeometry.vessel(terminal).ifPresent(vessel -> Arrangement.suit(quay.getBasin(), vessel));
        return quay;
    }

    public static Store addStore(Terminal terminal, Frame place, double length, double width) {
        Store store = create(terminal, Store.class, "Store ");
        terminal.getStores().add(store);
        put(store, place, length);
        setWidth(store, width);
        return store;
    }

    /** A track whose middle is on a quay's apron is a quay track. */
    public static RailTrack addTrack(Terminal terminal, Segment line) {
        RailTrack track = create(terminal, RailTrack.class, "Track ");
        terminal.getTracks().add(track);
        lay(track, line);
        boolean onApron = terminal.getQuays().stream()
                .anyMatch(
                        quay -> new Bounds(-quay.getLength() / 2, 0, quay.getLength() / 2, PortGeometry.apronBack(quay))
                                .contains(PortGeometry.frame(quay).toLocal(line.at(0.5))));
        track.setUse(onApron ? TrackUse.QUAY : TrackUse.STORAGE);
        return track;
    }

    /** The length and width of an anchorage for three vessels abreast. */
    public static Point usualAnchorage(Terminal terminal) {
        double beam = PortGeometry.vessel(terminal).map(VesselParticulars::beam).orElse(USUAL_BEAM);
        return new Point(PortGeometry.berthLength(terminal), Math.ceil(3 * beam));
    }

    public static Anchorage addAnchorage(Terminal terminal, Frame place, double length, double width) {
        Anchorage anchorage = create(terminal, Anchorage.class, "Anchorage ");
        terminal.getAnchorages().add(anchorage);
        put(anchorage, place, length);
        setWidth(anchorage, width);
        PortGeometry.vessel(terminal)
                .ifPresent(vessel -> anchorage.setDepth(Arrangement.depthFor(anchorage, vessel, 0)));
        return anchorage;
    }

    /** Moves one end along the facility's heading until it is level with a point. The end is -1 or 1. */
    public static void stretch(Facility facility, int end, Point to) {
        resize(facility, end, end * PortGeometry.frame(facility).toLocal(to).x() + facility.getLength() / 2);
    }

    /** Gives a facility a new length by moving one end. */
    private static void resize(Facility facility, int end, double length) {
        Frame frame = PortGeometry.frame(facility);
        double before = facility.getLength();
        Sizes.set(facility, PortPackage.Literals.FACILITY__LENGTH, Math.max(LEAST_SIZE, length));
        Positions.place(facility, frame.toSite(end * (facility.getLength() - before) / 2, 0));
    }

    /** Moves one side of a store or an anchorage until it is level with a point. The left side is 1 and the right -1. */
    public static void widen(Facility facility, int side, Point to) {
        Frame frame = PortGeometry.frame(facility);
        double before = PortGeometry.width(facility);
        setWidth(facility, side * frame.toLocal(to).y() + before / 2);
        Positions.place(facility, frame.toSite(0, side * (PortGeometry.width(facility) - before) / 2));
    }

    /** Makes a quay just long enough for some berths, by moving its far end. */
    public static void setBerths(Quay quay, int berths) {
        resize(quay, 1, berths * PortGeometry.berthLength(PortGeometry.terminal(quay)));
    }

    /** Moves the rail that all the cranes of a quay share. */
    public static void shiftCranes(Quay quay, double inland) {
        Sizes.set(quay, PortPackage.Literals.QUAY__CRANE_SETBACK, quay.getCraneSetback() + inland);
    }

    /** Moves a selection; a terminal takes all its parts along, and a basin its quay. */
    public static void move(Collection<? extends Element> selection, Point offset) {
        Positions.shift(
                selection.stream()
                        .map(element -> element instanceof Basin ? Parts.owner(element) : element)
                        .toList(),
                offset);
    }

    /** Turns a facility, or all those of a terminal, about a point. */
    public static void rotate(Element element, Point about, double degrees) {
        for (Facility facility : Elements.all(element, Facility.class)) {
            Positions.place(facility, about.plus(Point.of(facility).minus(about).rotated(degrees)));
            facility.setHeading(Positions.heading(facility.getHeading() + degrees));
        }
    }

    /** Hands a facility to another terminal, where it stays in place. */
    public static void transfer(Facility facility, Terminal terminal) {
        if (facility instanceof Quay quay) {
            terminal.getQuays().add(quay);
        } else if (facility instanceof Store store) {
            terminal.getStores().add(store);
        } else if (facility instanceof RailTrack track) {
            terminal.getTracks().add(track);
        } else {
            terminal.getAnchorages().add((Anchorage) facility);
        }
    }

    static void put(Facility facility, Frame place, double length) {
        Positions.place(facility, place.origin());
        facility.setHeading(Positions.heading(place.heading()));
        Sizes.set(facility, PortPackage.Literals.FACILITY__LENGTH, Math.max(LEAST_SIZE, length));
    }

    static void setWidth(Facility facility, double width) {
        Sizes.set(
                facility,
                facility instanceof Store ? PortPackage.Literals.STORE__WIDTH : PortPackage.Literals.ANCHORAGE__WIDTH,
                Math.max(LEAST_SIZE, width));
    }

    private static void lay(Facility facility, Segment line) {
        put(facility, new Frame(line.at(0.5), line.vector().angle()), line.length());
    }

    private static <T extends Facility> T create(Terminal terminal, Class<T> type, String stem) {
        return Elements.create(type, new FreshNames(terminal).numbered(stem));
    }
}
