package org.towpath.site.linework;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.towpath.model.geometry.Point;

/** Joins lines where just two ends meet. Line i has the ends 2i and 2i + 1, so that end ^ 1 is its other end. */
public final class Joins {
    private static final int NONE = -1;

    private record Cell(long column, long row) {}

    private final List<List<Point>> lines;
    private final double reach;
    private final Map<Cell, List<Integer>> ends = new HashMap<>();
    private final BitSet used = new BitSet();

    private Joins(List<List<Point>> lines, double reach) {
        this.lines = lines;
        this.reach = reach;
        for (int end = 0; end < 2 * lines.size(); end++) {
            ends.computeIfAbsent(cell(end, 0, 0), cell -> new ArrayList<>()).add(end);
        }
    }

    /**
     * @param lines each of two points or more
     * @param reach within which two ends meet
     * @return in the order of their first pieces, each running as most of its length was drawn
     */
    public static List<List<Point>> of(List<List<Point>> lines, double reach) {
        Joins joins = new Joins(lines, reach);
        List<List<Point>> joined = new ArrayList<>();
        for (int i = 0; i < lines.size(); i++) {
            if (!joins.used.get(i)) {
                joined.add(joins.through(i));
            }
        }
        return joined;
    }

    private List<Point> through(int line) {
        int start = 2 * line;
        for (int before = partner(start); before != NONE; before = partner(start)) {
            if (before / 2 == line) {
                start = 2 * line;
                break;
            }
            start = before ^ 1;
        }
        List<Point> points = new ArrayList<>(List.of(point(start, 0)));
        double forwards = 0;
        for (int end = start; end != NONE && !used.get(end / 2); end = partner(end ^ 1)) {
            used.set(end / 2);
            for (int i = 1; i < lines.get(end / 2).size(); i++) {
                points.add(point(end, i));
                forwards += (end % 2 == 0 ? 1 : -1) * point(end, i).distanceTo(point(end, i - 1));
            }
        }
        if (forwards < 0) {
            Collections.reverse(points);
        }
        return points;
    }

    /** The end that goes on from this one. A line that is drawn twice does not go on in its double. */
    private int partner(int end) {
        int other = onlyNeighbour(end);
        return other == NONE || onlyNeighbour(other) != end || point(other, 1).distanceTo(point(end, 1)) <= reach
                ? NONE
                : other;
    }

    private int onlyNeighbour(int end) {
        List<Integer> near = IntStream.range(0, 9)
                .mapToObj(i -> ends.getOrDefault(cell(end, i % 3 - 1, i / 3 - 1), List.of()))
                .flatMap(List::stream)
                .filter(other -> other != end && point(other, 0).distanceTo(point(end, 0)) <= reach)
                .limit(2)
                .toList();
        return near.size() == 1 ? near.get(0) : NONE;
    }

    private Cell cell(int end, int right, int up) {
        Point at = point(end, 0);
        return new Cell((long) Math.floor(at.x() / reach) + right, (long) Math.floor(at.y() / reach) + up);
    }

    /** The point that lies so many steps in from an end. */
    private Point point(int end, int steps) {
        List<Point> line = lines.get(end / 2);
        return line.get(end % 2 == 0 ? steps : line.size() - 1 - steps);
    }
}
