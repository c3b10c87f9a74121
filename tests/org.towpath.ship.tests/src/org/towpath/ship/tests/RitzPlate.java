package org.towpath.ship.tests;

import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * A simply supported plate under a stress that falls linearly across it, solved with a double sine series as in
 * Timoshenko and Gere. It shares no code and no method with the product's finite differences.
 */
final class RitzPlate {
    private static final int TERMS = 24;
    private static final int ITERATIONS = 3000;

    private RitzPlate() {}

    /** The buckling factor on the breadth, for the worst whole number of half-waves. */
    static double factor(double aspect, double ratio) {
        return IntStream.rangeClosed(1, 4)
                .mapToDouble(waves -> 1 / greatestEigenvalue(matrix(waves / aspect, ratio)))
                .min()
                .orElseThrow();
    }

    /** The load's work between two terms, over the root of their bending energies. */
    private static double[][] matrix(double waves, double ratio) {
        double[][] matrix = new double[TERMS][TERMS];
        for (int i = 1; i <= TERMS; i++) {
            for (int j = 1; j <= TERMS; j++) {
                double coupling = (i + j) % 2 == 0 ? 0 : 8.0 * i * j / Math.pow(Math.PI * (i * i - j * j), 2);
                double work = i == j ? (1 + ratio) / 2 : (1 - ratio) * coupling;
                matrix[i - 1][j - 1] = work * waves * waves / ((waves * waves + i * i) * (waves * waves + j * j));
            }
        }
        return matrix;
    }

    /** By power iteration, shifted so that the greatest eigenvalue is also the largest in size. */
    private static double greatestEigenvalue(double[]... matrix) {
        double shift = Arrays.stream(matrix)
                .mapToDouble(row -> Arrays.stream(row).map(Math::abs).sum())
                .max()
                .orElseThrow();
        double[] shape = new double[TERMS];
        Arrays.fill(shape, 1);
        double size = 0;
        for (int step = 0; step < ITERATIONS; step++) {
            double[] next = new double[TERMS];
            for (int i = 0; i < TERMS; i++) {
                next[i] = shift * shape[i];
                for (int j = 0; j < TERMS; j++) {
                    next[i] += matrix[i][j] * shape[j];
                }
            }
            size = Math.sqrt(Arrays.stream(next).map(each -> each * each).sum());
            for (int i = 0; i < TERMS; i++) {
                shape[i] = next[i] / size;
            }
        }
        return size - shift;
    }
}
