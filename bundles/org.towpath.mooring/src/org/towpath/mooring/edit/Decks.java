package org.towpath.mooring.edit;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.towpath.model.BadInputException;
import org.towpath.model.geometry.Frame;
import org.towpath.model.geometry.MooringGeometry;
import org.towpath.model.geometry.Point;
import org.towpath.model.geometry.PontoonJoints;
import org.towpath.model.mooring.FloatingStructure;
import org.towpath.model.mooring.MooringLayout;
import org.towpath.model.mooring.Pontoon;

/** Finds pontoons in a layout, and tells how they lie to each other. */
final class Decks {
    /** Pontoons nearer than this are taken to be coupled, in metres. */
    static final double COUPLING_GAP = PontoonJoints.COUPLING_GAP;

    private Decks() {}

    static List<Pontoon> all(MooringLayout layout) {
        return layout.getStructures().stream()
                .flatMap(structure -> structure.getPontoons().stream())
                .toList();
    }

    static FloatingStructure structure(Pontoon pontoon) {
        return (FloatingStructure) pontoon.eContainer();
    }

    /** @throws BadInputException if the layout has no pontoon */
    static Pontoon nearest(MooringLayout layout, Point point) {
        return all(layout).stream()
                .min(Comparator.comparingDouble(pontoon -> distance(pontoon, point)))
                .orElseThrow(() -> new BadInputException("Draw a pontoon first"));
    }

    /** 0 on the deck. */
    static double distance(Pontoon pontoon, Point point) {
        Point local = MooringGeometry.frame(pontoon).toLocal(point);
        return local.distanceTo(ontoDeck(pontoon, local));
    }

    /** The point of the deck nearest to a point, both in the pontoon's axes. */
    static Point ontoDeck(Pontoon pontoon, Point local) {
        return new Point(within(local.x(), pontoon.getLength() / 2), within(local.y(), pontoon.getWidth() / 2));
    }

    static double within(double value, double limit) {
        return Math.max(-limit, Math.min(limit, value));
    }

    /** The middles of the two ends, each heading away from the pontoon. */
    static List<Frame> ends(Pontoon pontoon) {
        Frame frame = MooringGeometry.frame(pontoon);
        return List.of(
                new Frame(frame.toSite(pontoon.getLength() / 2, 0), pontoon.getHeading()),
                new Frame(frame.toSite(-pontoon.getLength() / 2, 0), pontoon.getHeading() + 180));
    }

    /** The shortest turn from one direction to another, from -180 to 180 degrees. */
    static double turn(double from, double to) {
        return Math.IEEEremainder(to - from, 360);
    }

    /** The groups of pontoons that hang together. */
    static List<List<Pontoon>> pieces(List<Pontoon> pontoons) {
        List<List<Pontoon>> pieces = new ArrayList<>();
        List<Pontoon> left = new ArrayList<>(pontoons);
        while (!left.isEmpty()) {
            List<Pontoon> piece = new ArrayList<>(List.of(left.remove(0)));
            int visited = 0;
            while (visited < piece.size()) {
                Pontoon member = piece.get(visited);
                List<Pontoon> touching =
                        left.stream().filter(other -> touch(member, other)).toList();
                piece.addAll(touching);
                left.removeAll(touching);
                visited++;
            }
            pieces.add(piece);
        }
        return pieces;
    }

    private static boolean touch(Pontoon one, Pontoon other) {
        double span = (one.getLength() + one.getWidth() + other.getLength() + other.getWidth()) / 2 + COUPLING_GAP;
        return Point.of(one).distanceTo(Point.of(other)) <= span && (reaches(one, other) || reaches(other, one));
    }

    private static boolean reaches(Pontoon one, Pontoon other) {
        return Stream.concat(
                        MooringGeometry.corners(one).stream(),
                        ends(one).stream().map(Frame::origin))
                .anyMatch(point -> distance(other, point) <= COUPLING_GAP);
    }
}
