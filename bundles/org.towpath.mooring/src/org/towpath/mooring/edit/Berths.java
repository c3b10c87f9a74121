package org.towpath.mooring.edit;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import org.towpath.model.BadInputException;
import org.towpath.model.Elements;
import org.towpath.model.edit.Catalogues;
import org.towpath.model.edit.FreshNames;
import org.towpath.model.edit.Positions;
import org.towpath.model.fleet.BoatClass;
import org.towpath.model.geometry.MooringGeometry;
import org.towpath.model.geometry.Point;
import org.towpath.model.geometry.Segment;
import org.towpath.model.mooring.Berth;
import org.towpath.model.mooring.BerthRow;
import org.towpath.model.mooring.MooringLayout;
import org.towpath.model.mooring.Pontoon;

/**
 * Puts boats along the edges of pontoons, never on top of each other. Points are in site metres. A boat class may be a
 * built-in one. Each operation throws {@link BadInputException} if there is no pontoon or no room.
 */
public final class Berths {
    /** The name of the built-in class that a first boat has. */
    public static final String USUAL_CLASS = "Motor boat 10 m";

    /** A berth is this much wider than its boat, for fenders; in metres. */
    private static final double FENDER_ROOM = 0.5;

    private Berths() {}

    /** The class of the layout's latest boat, or the usual one to begin with. */
    public static BoatClass usualClass(MooringLayout layout) {
        return Fittings.latest(layout, Berth.class, Berth::getBoatClass)
                .orElseGet(() -> Catalogues.preferred(Elements.project(layout), BoatClass.class, USUAL_CLASS));
    }

    /** Adds one boat at the free place nearest to a point, on the nearest edge. */
    public static Berth add(MooringLayout layout, Point near, BoatClass boatClass) {
        BoatClass boat = Catalogues.use(Elements.project(layout), boatClass);
        PierEdge edge = PierEdge.facing(Decks.nearest(layout, near), near);
        return seat(edge, List.of(edge.nearestFree(edge.station(near), width(boat), List.of())), boat)
                .get(0);
    }

    /** Fills the free parts of an edge between two points with berths, from the first point on. */
    public static List<Berth> fill(MooringLayout layout, Point from, Point to, BoatClass boatClass) {
        BoatClass boat = Catalogues.use(Elements.project(layout), boatClass);
        Point middle = new Segment(from, to).at(0.5);
        PierEdge edge = PierEdge.facing(Decks.nearest(layout, middle), middle);
        double width = width(boat);
        double start = edge.station(from);
        double end = edge.station(to);
        if (Math.abs(end - start) < width) {
            return List.of(add(layout, middle, boat));
        }
        int direction = end > start ? 1 : -1;
        List<Double> centres = new ArrayList<>();
        for (PierEdge.Stretch free : edge.free(List.of())) {
            double first = Math.min(direction * free.start(), direction * free.end());
            double last = Math.max(direction * free.start(), direction * free.end());
            // A gap too small for a boat is not left before the first one.
            double at = direction * start - first < width ? first : direction * start;
            while (at + width <= last + PierEdge.SLACK && at + width / 2 <= direction * end) {
                centres.add(direction * (at + width / 2));
                at += width;
            }
        }
        if (centres.isEmpty()) {
            throw edge.noRoom(width);
        }
        centres.sort(Comparator.comparingDouble(centre -> direction * centre));
        return seat(edge, centres, boat);
    }

    /** Moves a berth to the free place nearest to a point, on the nearest edge of any structure. */
    public static void move(Berth berth, Point near) {
        move(berth, near, List.of(berth));
    }

    /** Gives a berth another boat and the width for it, sliding it to where that fits. */
    public static void setBoatClass(Berth berth, BoatClass boatClass) {
        BoatClass boat = Catalogues.use(Elements.project(berth), boatClass);
        berth.setBoatClass(boat);
        berth.setWidth(width(boat));
        move(berth, stern(berth));
    }

    /** The middle of a berth on its pontoon's edge. */
    public static Point stern(Berth berth) {
        Pontoon pontoon = berth.getPontoon();
        return MooringGeometry.frame(pontoon)
                .toSite(berth.getAlong(), MooringGeometry.sign(berth.getSide()) * pontoon.getWidth() / 2);
    }

    /** Moves berths together; the foremost goes first, so that none is in the way of the next. */
    static void shift(Collection<Berth> berths, Point offset) {
        List<Berth> waiting = new ArrayList<>(berths);
        waiting.sort(Comparator.comparingDouble(berth -> -stern(berth).dot(offset)));
        while (!waiting.isEmpty()) {
            Berth berth = waiting.get(0);
            // Aiming by the middle of the boat lets a drag stray a little without changing sides.
            Point middle =
                    MooringGeometry.frame(berth).toSite(berth.getBoatClass().getLength() / 2, 0);
            move(berth, middle.plus(offset), waiting);
            waiting.remove(0);
        }
    }

    private static void move(Berth berth, Point near, Collection<Berth> ignored) {
        PierEdge edge = PierEdge.facing(Decks.nearest(Layouts.of(berth), near), near);
        double station = edge.nearestFree(edge.station(near), berth.getWidth(), ignored);
        if (edge.holds(berth)) {
            edge.seat(berth, station);
            return;
        }
        FreshNames names = new FreshNames(berth);
        BerthRow row = Rows.at(edge, station, names);
        Structures.retag(berth, Decks.structure(berth.getPontoon()), edge.structure(), names);
        edge.seat(berth, station);
        Rows.put(berth, row);
    }

    private static double width(BoatClass boat) {
        return Positions.rounded(boat.getBeam() + FENDER_ROOM);
    }

    private static List<Berth> seat(PierEdge edge, List<Double> centres, BoatClass boat) {
        FreshNames names = new FreshNames(edge.structure());
        BerthRow row = Rows.at(edge, centres.get(0), names);
        List<Berth> berths = new ArrayList<>();
        for (double centre : centres) {
            Berth berth = Elements.create(Berth.class, names.numbered(FreshNames.tag(edge.structure()) + "-B"));
            berth.setBoatClass(boat);
            berth.setWidth(width(boat));
            edge.seat(berth, centre);
            berths.add(berth);
        }
        row.getBerths().addAll(berths);
        return berths;
    }
}
