package org.towpath.mooring.formulas.catenary;

import org.towpath.analysis.NoSolutionException;

/**
 * A uniform stretch of line.
 *
 * @param length unstretched, m
 * @param stiffness EA, N
 * @param weight in water, N/m; negative if it floats
 * @param sinker net weight at its upper end, N; negative for a float
 */
public record LinePart(double length, double stiffness, double weight, double sinker) {
    public LinePart {
        if (!(length > 0 && stiffness > 0 && Double.isFinite(length + stiffness + weight + sinker))) {
            throw new NoSolutionException("A line needs a length and a stiffness above zero, and a finite weight.");
        }
    }
}
