package org.towpath.waterway.formulas;

import java.util.SortedMap;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/**
 * The way by which water enters or leaves a chamber.
 *
 * @param strokes shares of the valve's travel, rising from 0 to 1
 * @param coefficients the discharge coefficient on the full area at each; linear between them
 * @param area fully open, m²
 * @param sillDepth of a gate's sill under the upper pool, m; infinite where the outlet is always submerged
 * @param gap under a fully raised gate, m
 */
public record FillingOpening(double[] strokes, double[] coefficients, double area, double sillDepth, double gap) {
    /** Culverts with a valve whose loss is known at some strokes. The coefficient, not the loss, is interpolated, from 0 when shut. */
    public static FillingOpening culverts(double area, double systemLoss, SortedMap<Double, Double> valveLosses) {
        return new FillingOpening(
                DoubleStream.concat(
                                DoubleStream.of(0),
                                valveLosses.keySet().stream().mapToDouble(Double::doubleValue))
                        .toArray(),
                DoubleStream.concat(
                                DoubleStream.of(0),
                                valveLosses.values().stream()
                                        .mapToDouble(loss -> CulvertLosses.dischargeCoefficient(systemLoss + loss)))
                        .toArray(),
                area,
                Double.POSITIVE_INFINITY,
                0);
    }

    /** A gap under a gate. Its jet falls freely until the chamber's level reaches the middle of the gap. */
    public static FillingOpening underGate(double width, double gap, double coefficient, double sillDepth) {
        return new FillingOpening(new double[] {0, 1}, new double[] {0, coefficient}, width * gap, sillDepth, gap);
    }

    public static FillingOpening submerged(double area, double coefficient) {
        return new FillingOpening(
                new double[] {0, 1}, new double[] {0, coefficient}, area, Double.POSITIVE_INFINITY, 0);
    }

    public double coefficient(double stroke) {
        if (stroke >= 1) {
            return coefficients[coefficients.length - 1];
        }
        int piece = piece(stroke);
        return coefficients[piece] + slope(stroke) * (stroke - strokes[piece]);
    }

    /** Of the coefficient against the stroke. */
    public double slope(double stroke) {
        int piece = piece(stroke);
        return stroke >= 1
                ? 0
                : (coefficients[piece + 1] - coefficients[piece]) / (strokes[piece + 1] - strokes[piece]);
    }

    /** The head on a free jet, m. */
    double freeHead(double stroke) {
        return sillDepth - gap * Math.min(1, stroke) / 2;
    }

    private int piece(double stroke) {
        int piece = 0;
        while (piece < strokes.length - 2 && stroke >= strokes[piece + 1]) {
            piece++;
        }
        return piece;
    }

    /** Over the valve's whole travel. */
    public double meanCoefficient() {
        return IntStream.range(1, strokes.length)
                .mapToDouble(i -> (strokes[i] - strokes[i - 1]) * (coefficients[i] + coefficients[i - 1]) / 2)
                .sum();
    }
}
