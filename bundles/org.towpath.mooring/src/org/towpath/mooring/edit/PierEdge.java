package org.towpath.mooring.edit;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import org.towpath.model.BadInputException;
import org.towpath.model.Elements;
import org.towpath.model.Names;
import org.towpath.model.Numbers;
import org.towpath.model.edit.Positions;
import org.towpath.model.geometry.Frame;
import org.towpath.model.geometry.MooringGeometry;
import org.towpath.model.geometry.Point;
import org.towpath.model.mooring.Berth;
import org.towpath.model.mooring.FloatingStructure;
import org.towpath.model.mooring.Pontoon;
import org.towpath.model.mooring.Side;

/**
 * One side of a straight run of pontoons. A station is a distance along it, measured from the centre of the pontoon at
 * which the edge was found.
 */
final class PierEdge {
    /** A length of the edge, by its stations. */
    record Stretch(double start, double end) {
        boolean takes(double width) {
            return end - start >= width - SLACK;
        }

        /** The centre nearest to a station at which a berth lies wholly in this stretch. */
        double fit(double station, double width) {
            return Math.max(start + width / 2, Math.min(end - width / 2, station));
        }
    }

    /** Allows for positions being rounded to the millimetre. */
    static final double SLACK = 0.005;

    private static final double MOST_KINK = 2;
    private static final double MOST_STEP = 1.5;

    private final Frame frame;
    private final int side;
    private final List<Pontoon> run;

    PierEdge(Pontoon pontoon, Side side) {
        this.frame = MooringGeometry.frame(pontoon);
        this.side = MooringGeometry.sign(side);
        List<Pontoon> inLine = Decks.structure(pontoon).getPontoons().stream()
                .filter(other -> Math.abs(Math.IEEEremainder(other.getHeading() - frame.heading(), 180)) <= MOST_KINK)
                .filter(other -> Math.abs(frame.toLocal(Point.of(other)).y()) <= MOST_STEP)
                .toList();
        this.run = Decks.pieces(inLine).stream()
                .filter(piece -> piece.contains(pontoon))
                .findFirst()
                .orElseThrow();
    }

    /** The edge of a pontoon that faces a point. */
    static PierEdge facing(Pontoon pontoon, Point point) {
        return new PierEdge(
                pontoon, MooringGeometry.frame(pontoon).toLocal(point).y() >= 0 ? Side.LEFT : Side.RIGHT);
    }

    FloatingStructure structure() {
        return Decks.structure(run.get(0));
    }

    /** The direction in which its boats point, in degrees. */
    double outward() {
        return frame.heading() + side * 90;
    }

    double station(Point point) {
        return frame.toLocal(point).x();
    }

    boolean holds(Berth berth) {
        return run.contains(berth.getPontoon()) && berth.getSide() == sideOf(berth.getPontoon());
    }

    /** The stretches that no berth takes, in order, not counting those that are about to be moved. */
    List<Stretch> free(Collection<Berth> ignored) {
        double from = run.stream()
                .mapToDouble(pontoon -> extent(pontoon).start())
                .min()
                .orElseThrow();
        double end =
                run.stream().mapToDouble(pontoon -> extent(pontoon).end()).max().orElseThrow();
        List<Stretch> taken = Elements.all(structure(), Berth.class).stream()
                .filter(berth -> holds(berth) && !ignored.contains(berth))
                .map(berth -> around(station(Berths.stern(berth)), berth.getWidth()))
                .sorted(Comparator.comparingDouble(Stretch::start))
                .toList();
        List<Stretch> free = new ArrayList<>();
        for (Stretch berth : taken) {
            free.add(new Stretch(from, Math.min(end, berth.start())));
            from = Math.max(from, berth.end());
        }
        free.add(new Stretch(from, end));
        return free.stream().filter(stretch -> stretch.end() > stretch.start()).toList();
    }

    /** @throws BadInputException if no free stretch is wide enough */
    double nearestFree(double station, double width, Collection<Berth> ignored) {
        return free(ignored).stream()
                .filter(stretch -> stretch.takes(width))
                .map(stretch -> stretch.fit(station, width))
                .min(Comparator.comparingDouble(centre -> Math.abs(centre - station)))
                .orElseThrow(() -> noRoom(width));
    }

    BadInputException noRoom(double width) {
        return new BadInputException(
                Names.of(structure()) + " has no room there for a berth " + Numbers.display(width, "m") + " wide");
    }

    /** Puts a berth's centre at a station, on whichever pontoon lies there. */
    void seat(Berth berth, double station) {
        Point onAxis = frame.toSite(station, 0);
        Pontoon pontoon = run.stream()
                .min(Comparator.comparingDouble(candidate -> Decks.distance(candidate, onAxis)))
                .orElseThrow();
        berth.setPontoon(pontoon);
        berth.setSide(sideOf(pontoon));
        berth.setAlong(
                Positions.rounded(MooringGeometry.frame(pontoon).toLocal(onAxis).x()));
    }

    /** Pontoons of one run may head either way. */
    private Side sideOf(Pontoon pontoon) {
        return MooringGeometry.frame(pontoon).axis().dot(frame.axis()) * side > 0 ? Side.LEFT : Side.RIGHT;
    }

    private Stretch extent(Pontoon pontoon) {
        return around(station(Point.of(pontoon)), pontoon.getLength());
    }

    private static Stretch around(double centre, double length) {
        return new Stretch(centre - length / 2, centre + length / 2);
    }
}
