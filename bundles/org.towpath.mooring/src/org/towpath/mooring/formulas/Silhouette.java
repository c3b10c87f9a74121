package org.towpath.mooring.formulas;

import java.util.List;
import java.util.stream.DoubleStream;

/** What overlapping rectangles show to weather from one side. Lengths are in m. */
public record Silhouette(List<Strip> strips) {
    /** One rectangle: where it starts and ends across the weather, and how high it is. */
    public record Strip(double from, double to, double height) {}

    /** Each place counts once, with the highest rectangle that covers it. */
    public double area() {
        double[] edges = strips.stream()
                .flatMapToDouble(strip -> DoubleStream.of(strip.from, strip.to))
                .sorted()
                .toArray();
        double area = 0;
        for (int i = 1; i < edges.length; i++) {
            area += (edges[i] - edges[i - 1]) * heightAt((edges[i] + edges[i - 1]) / 2);
        }
        return area;
    }

    private double heightAt(double place) {
        double height = 0;
        for (Strip strip : strips) {
            if (strip.from <= place && place <= strip.to) {
                height = Math.max(height, strip.height);
            }
        }
        return height;
    }
}
