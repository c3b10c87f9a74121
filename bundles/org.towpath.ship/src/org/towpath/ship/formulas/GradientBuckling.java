package org.towpath.ship.formulas;

import org.towpath.analysis.helpers.Bisection;

/**
 * The buckling factor k in σ_E = k π² E / 10.92 (t / b)² of a panel whose stress varies linearly across its breadth b,
 * where σ_E is the greater edge compression. The panel buckles in sine waves along the ship. Across it, the plate's
 * energy is summed by finite differences, and k is the load at which that energy stops being positive.
 *
 * @param held the stress at a simply supported edge, as a share of the greater compression: 1 or less
 * @param far the same at the other edge
 * @param free whether that other edge is free, and not simply supported
 */
public record GradientBuckling(double held, double far, boolean free) {
    /** More tension than this is not credited. */
    private static final double LEAST_RATIO = -3;

    private static final double POISSON = 0.3;
    private static final int STRIPS = 120;
    private static final int HALVINGS = 26;

    /** In breadths. Down to the least ratio, no shorter half-wave buckles sooner than a longer one. */
    private static final double SHORTEST_WAVE = 0.3;

    /** Between the half-waves tried; it leaves k within 0.1 % of its least value. */
    private static final double WAVE_STEP = 1.05;

    /**
     * The least factor of any half-wave that fits in the panel. As under even compression, no credit is taken for a
     * length that is not a whole number of the worst half-wave.
     *
     * @param aspect the panel's length along the ship over its breadth
     */
    public double factor(double aspect) {
        double longest = free ? aspect : Math.min(aspect, 1);
        double least = 50 * Math.pow(Math.min(longest, 1) + 1 / Math.min(longest, 1), 2);
        for (double wave = longest; wave >= Math.min(longest, SHORTEST_WAVE); wave /= WAVE_STEP) {
            double number = Math.PI / wave;
            if (!isStable(number, least)) {
                least = Bisection.lastHolding(factor -> isStable(number, factor), 0, least, HALVINGS);
            }
        }
        return least;
    }

    /** Whether the five-banded matrix of bending energy less the load's work is positive definite, by its pivots. */
    private boolean isStable(double waveNumber, double factor) {
        double h = 1.0 / STRIPS;
        double wave = waveNumber * waveNumber * h * h;
        double load = factor * Math.PI * Math.PI * h * h * wave;
        double start = Math.max(LEAST_RATIO, held);
        double rise = Math.max(LEAST_RATIO, far) - start;
        double[][] band = new double[3][STRIPS + 3];
        for (int i = 1; i <= STRIPS; i++) {
            if (i < STRIPS) {
                // The square of the curvature across, w[i − 1] − 2 w[i] + w[i + 1].
                band[0][i - 1] += 1;
                band[0][i] += 4;
                band[0][i + 1] += 1;
                band[1][i - 1] -= 2;
                band[1][i] -= 2;
                band[2][i - 1] += 1;
            }
            band[0][i - 1] += 2 * wave;
            band[0][i] += 2 * wave + (i < STRIPS ? 1 : 0.5) * (wave * wave - load * (start + rise * i * h));
            band[1][i - 1] -= 2 * wave;
        }
        // Poisson's coupling sums to a term at the free edge alone.
        band[0][STRIPS] -= 2 * POISSON * wave;
        band[1][STRIPS - 1] += POISSON * wave;
        for (int i = 1; i <= (free ? STRIPS : STRIPS - 1); i++) {
            double pivot = band[0][i];
            if (pivot <= 0) {
                return false;
            }
            band[0][i + 1] -= band[1][i] * band[1][i] / pivot;
            band[1][i + 1] -= band[1][i] * band[2][i] / pivot;
            band[0][i + 2] -= band[2][i] * band[2][i] / pivot;
        }
        return true;
    }
}
