package org.towpath.analysis.helpers;

import java.util.List;
import java.util.function.DoubleFunction;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.towpath.model.geometry.Point;

/** Turns a function into the points of a chart's series. */
public final class Curves {
    private static final int STEPS = 30;

    private Curves() {}

    /** A function at evenly spaced places, both ends included. */
    public static List<Point> sample(double from, double to, DoubleUnaryOperator function) {
        return trace(from, to, x -> new Point(x, function.applyAsDouble(x)));
    }

    /** A curve at evenly spaced values of its parameter, both ends included. */
    public static List<Point> trace(double from, double to, DoubleFunction<Point> curve) {
        return IntStream.rangeClosed(0, STEPS)
                .mapToObj(i -> curve.apply(from + (to - from) * i / STEPS))
                .toList();
    }
}
