package org.towpath.mooring.formulas.bodies;

import java.util.Arrays;

/** A symmetric matrix that stores each row from its first entry to the diagonal, so that a row of pontoons costs in step with its length. */
final class Skyline {
    private final int[] first;
    private final int[] start;
    private final double[] entries;
    private final double[] factor;

    /** @param first the first column of each row */
    Skyline(int[] first) {
        this.first = first.clone();
        start = new int[first.length];
        int size = 0;
        for (int row = 0; row < first.length; row++) {
            start[row] = size - first[row];
            size += row - first[row] + 1;
        }
        entries = new double[size];
        factor = new double[size];
    }

    void clear() {
        Arrays.fill(entries, 0);
    }

    /** The column must not be beyond the diagonal. */
    void add(int row, int column, double value) {
        entries[start[row] + column] += value;
    }

    double get(int row, int column) {
        if (column > row) {
            return get(column, row);
        }
        return column < first[row] ? 0 : entries[start[row] + column];
    }

    /** vᵀ K v. */
    double along(double[] vector) {
        double sum = 0;
        for (int row = 0; row < first.length; row++) {
            double inRow = entries[start[row] + row] * vector[row];
            for (int column = first[row]; column < row; column++) {
                inRow += 2 * entries[start[row] + column] * vector[column];
            }
            sum += inRow * vector[row];
        }
        return sum;
    }

    /** Solves (K + shift · diag(weights)) x = b in place by Cholesky. False, with b untouched, if that is not positive definite. */
    boolean solve(double shift, double[] weights, double[] vector) {
        for (int row = 0; row < first.length; row++) {
            for (int column = first[row]; column <= row; column++) {
                double sum = entries[start[row] + column];
                for (int k = Math.max(first[row], first[column]); k < column; k++) {
                    sum -= factor[start[row] + k] * factor[start[column] + k];
                }
                if (column < row) {
                    factor[start[row] + column] = sum / factor[start[column] + column];
                } else if (sum + shift * weights[row] > 0) {
                    factor[start[row] + row] = Math.sqrt(sum + shift * weights[row]);
                } else {
                    return false;
                }
            }
        }
        substitute(vector);
        return true;
    }

    private void substitute(double[] vector) {
        for (int row = 0; row < first.length; row++) {
            for (int column = first[row]; column < row; column++) {
                vector[row] -= factor[start[row] + column] * vector[column];
            }
            vector[row] /= factor[start[row] + row];
        }
        for (int row = first.length - 1; row >= 0; row--) {
            vector[row] /= factor[start[row] + row];
            for (int column = first[row]; column < row; column++) {
                vector[column] -= factor[start[row] + column] * vector[row];
            }
        }
    }
}
