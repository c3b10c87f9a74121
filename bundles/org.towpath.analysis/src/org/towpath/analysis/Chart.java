package org.towpath.analysis;

import java.util.List;
import org.towpath.model.geometry.Point;

/**
 * Series on a pair of axes.
 *
 * @param categories if any, the names that stand at x = 0, 1, 2 and so on in place of numbers
 */
public record Chart(String key, String title, Axis x, Axis y, List<String> categories, List<Series> series) {
    /** How a series is drawn. Dashed lines are for limits and for the method that does not decide. */
    public enum Kind {
        LINE,
        DASHED,
        POINTS,
        BARS
    }

    /** The quantity along an axis. */
    public record Axis(String label, String unit) {
        public String heading() {
            return unit.isEmpty() ? label : label + " (" + unit + ")";
        }
    }

    /**
     * A named set of points.
     *
     * @param key by which code finds it; empty if none does
     */
    public record Series(String name, Kind kind, List<Point> points, String key) {
        public Series(String name, Kind kind, List<Point> points) {
            this(name, kind, points, "");
        }
    }

    /** The series that were given this key. */
    public List<Series> series(Enum<?> seriesKey) {
        return series.stream().filter(one -> one.key().equals(seriesKey.name())).toList();
    }
}
