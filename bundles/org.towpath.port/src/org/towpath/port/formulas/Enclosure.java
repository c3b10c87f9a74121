package org.towpath.port.formulas;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.index.strtree.STRtree;
import org.locationtech.jts.operation.distance.DistanceOp;
import org.towpath.model.geometry.Point;
import org.towpath.model.geometry.Segment;

/**
 * Finds the narrowest opening on the widest way from a place out past a set of walls. The gaps between walls are closed
 * from the narrowest up, and the one that first completes a ring round the place is that opening. A ring goes round the
 * place if it crosses a ray from there an odd number of times.
 */
public final class Enclosure {
    /** A finely traced wall is taken in pieces this much smaller than the widest opening, too small to go round a vessel. */
    private static final int PIECES = 8;

    private static final GeometryFactory FACTORY = new GeometryFactory();

    /** Where each piece of wall starts. */
    private final List<Point> starts = new ArrayList<>();

    private final List<Gap> gaps = new ArrayList<>();

    private record Gap(int one, int other, Segment across) {}

    /**
     * @param walls each by its corners
     * @param widest openings that are wider are not looked for
     */
    public Enclosure(List<List<Point>> walls, double widest) {
        List<Geometry> pieces = new ArrayList<>();
        STRtree index = new STRtree();
        for (List<Point> wall : walls) {
            for (List<Point> corners : pieces(wall, widest / PIECES)) {
                Geometry piece = FACTORY.createLineString(corners.stream()
                        .map(corner -> new Coordinate(corner.x(), corner.y()))
                        .toArray(Coordinate[]::new));
                index.insert(piece.getEnvelopeInternal(), pieces.size());
                pieces.add(piece);
                starts.add(corners.get(0));
            }
        }
        for (int i = 0; i < pieces.size(); i++) {
            int one = i;
            Envelope near = pieces.get(one).getEnvelopeInternal();
            near.expandBy(widest);
            index.query(near, item -> {
                int other = (Integer) item;
                if (other > one) {
                    Coordinate[] ends = DistanceOp.nearestPoints(pieces.get(one), pieces.get(other));
                    gaps.add(new Gap(
                            one, other, new Segment(new Point(ends[0].x, ends[0].y), new Point(ends[1].x, ends[1].y))));
                }
            });
        }
        gaps.removeIf(gap -> gap.across().length() > widest);
        gaps.sort(Comparator.comparingDouble(gap -> gap.across().length()));
    }

    /** The line across the opening, of no length if the walls meet all round; empty if some way out is wide enough. */
    public Optional<Segment> opening(Point place) {
        int[] parent = IntStream.range(0, starts.size()).toArray();
        // Whether the way from a wall's start to its parent's crosses the ray an odd number of times.
        boolean[] odd = new boolean[starts.size()];
        for (Gap gap : gaps) {
            Segment across = gap.across();
            boolean crossed = crosses(place, starts.get(gap.one()), across.start())
                    ^ crosses(place, across.start(), across.end())
                    ^ crosses(place, across.end(), starts.get(gap.other()));
            int[] roots = {gap.one(), gap.other()};
            for (int end = 0; end < roots.length; end++) {
                int wall = roots[end];
                while (parent[wall] != wall) {
                    odd[wall] ^= odd[parent[wall]];
                    parent[wall] = parent[parent[wall]];
                    crossed ^= odd[wall];
                    wall = parent[wall];
                }
                roots[end] = wall;
            }
            if (roots[0] != roots[1]) {
                parent[roots[0]] = roots[1];
                odd[roots[0]] = crossed;
            } else if (crossed) {
                return Optional.of(across);
            }
        }
        return Optional.empty();
    }

    /** Each is one stretch, or lies within a size of its start. */
    private static List<List<Point>> pieces(List<Point> wall, double size) {
        List<List<Point>> pieces = new ArrayList<>();
        int first = 0;
        while (first < wall.size() - 1) {
            Point start = wall.get(first);
            int within = first;
            while (within < wall.size() - 1 && wall.get(within + 1).distanceTo(start) <= size) {
                within++;
            }
            int last = Math.max(first + 1, within);
            pieces.add(wall.subList(first, last + 1));
            first = last;
        }
        return pieces;
    }

    /** The ray runs towards +x. A point on it counts as below, so that a corner there is crossed once or not at all. */
    private static boolean crosses(Point place, Point from, Point to) {
        boolean rises = to.y() > place.y();
        return from.y() > place.y() != rises && from.minus(place).cross(to.minus(place)) > 0 == rises;
    }
}
