package org.towpath.convoy.formulas;

import java.util.List;
import java.util.function.DoubleFunction;
import org.hipparchus.linear.MatrixUtils;
import org.hipparchus.linear.QRDecomposition;
import org.towpath.model.geometry.Point;

/** y = a·x² + b·x + c. */
public record Parabola(double a, double b, double c) {
    /** A fit whose {@link #worstMiss} is greater does not describe its points. Ours. */
    public static final double POOR_FIT = 0.15;

    /** The least-squares parabola through the origin; it needs two different x that are not 0. */
    public static Parabola throughOrigin(List<Point> points) {
        double[] terms = leastSquares(points, x -> new double[] {x * x, x});
        return new Parabola(terms[0], terms[1], 0);
    }

    /** The least-squares parabola; it needs three different x. */
    public static Parabola fit(List<Point> points) {
        double[] terms = leastSquares(points, x -> new double[] {x * x, x, 1});
        return new Parabola(terms[0], terms[1], terms[2]);
    }

    public double at(double x) {
        return (a * x + b) * x + c;
    }

    /** The most by which it misses any of some points, as a share of their greatest y. */
    public double worstMiss(List<Point> points) {
        return points.stream()
                        .mapToDouble(point -> Math.abs(at(point.x()) - point.y()))
                        .max()
                        .orElseThrow()
                / points.stream().mapToDouble(Point::y).max().orElseThrow();
    }

    public double vertex() {
        return -b / (2 * a);
    }

    private static double[] leastSquares(List<Point> points, DoubleFunction<double[]> terms) {
        double[][] rows = points.stream().map(point -> terms.apply(point.x())).toArray(double[][]::new);
        return new QRDecomposition(MatrixUtils.createRealMatrix(rows))
                .getSolver()
                .solve(MatrixUtils.createRealVector(
                        points.stream().mapToDouble(Point::y).toArray()))
                .toArray();
    }
}
