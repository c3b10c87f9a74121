package org.towpath.analysis;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.towpath.model.geometry.Point;

/** Collects one {@link Chart}. */
public final class ChartBuilder {
    private final ResultBuilder result;
    private final String key;
    private final String title;
    private final Chart.Axis x;
    private final Chart.Axis y;
    private final List<Chart.Series> series = new ArrayList<>();
    private List<String> categories = List.of();
    private String nextKey = "";

    ChartBuilder(ResultBuilder result, String key, String title, Chart.Axis x, Chart.Axis y) {
        this.result = result;
        this.key = key;
        this.title = title;
        this.x = x;
        this.y = y;
    }

    /** Names the places x = 0, 1, 2 and so on. */
    public ChartBuilder categories(List<String> names) {
        categories = List.copyOf(names);
        return this;
    }

    /** Gives the next series a key, for {@link Chart#series(Enum)}. */
    public ChartBuilder keyed(Enum<?> seriesKey) {
        nextKey = seriesKey.name();
        return this;
    }

    /** Adds a series with one number for each category. */
    public ChartBuilder series(String name, Chart.Kind kind, double... ys) {
        return series(name, kind, IntStream.range(0, ys.length).asDoubleStream().toArray(), ys);
    }

    public ChartBuilder series(String name, Chart.Kind kind, double[] xs, double[] ys) {
        if (xs.length != ys.length) {
            throw new IllegalArgumentException("Series " + name + " has " + xs.length + " x and " + ys.length + " y");
        }
        return series(
                name,
                kind,
                IntStream.range(0, xs.length)
                        .mapToObj(i -> new Point(xs[i], ys[i]))
                        .toList());
    }

    public ChartBuilder series(String name, Chart.Kind kind, List<Point> points) {
        String what = title + ": " + name;
        List<Point> finite = points.stream()
                .filter(point -> result.accepts(what, point.x()) && result.accepts(what, point.y()))
                .toList();
        if (!finite.isEmpty()) {
            series.add(new Chart.Series(name, kind, finite, nextKey));
        }
        nextKey = "";
        return this;
    }

    Chart build() {
        return new Chart(key, title, x, y, categories, List.copyOf(series));
    }
}
