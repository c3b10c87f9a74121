package org.towpath.mooring.moordyn;

import org.towpath.analysis.helpers.Bisection;

/**
 * The stretch of a line that is under water at rest, in metres from its anchor. It is estimated from the ends and the
 * length alone, as for a uniform line that does not stretch.
 */
record Waterline(double wetFrom, double wetTo) {
    /**
     * @param anchorZ above the surface, m
     * @param onSeabed whether the line can lie flat next to its anchor
     */
    static Waterline of(double span, double anchorZ, double fairleadZ, double length, boolean onSeabed) {
        if (anchorZ <= 0 && fairleadZ <= 0) {
            return new Waterline(0, length);
        }
        if (onSeabed && length > Math.hypot(span, fairleadZ - anchorZ)) {
            double radius = touchdownRadius(span, fairleadZ - anchorZ, length);
            if (arc(fairleadZ - anchorZ, radius) <= length) {
                return new Waterline(0, length - arc(fairleadZ - anchorZ, radius) + arc(-anchorZ, radius));
            }
        }
        return onParabola(span, anchorZ, fairleadZ, length);
    }

    boolean isWet(double along) {
        return wetFrom <= along && along <= wetTo && wetFrom < wetTo;
    }

    /** z(t) = z_a + (z_f − z_a)·t − 4·d·t·(1 − t), with the sag d = √(3·c·(L − c) / 8) of a parabola on the chord c. */
    private static Waterline onParabola(double span, double anchorZ, double fairleadZ, double length) {
        double rise = fairleadZ - anchorZ;
        double chord = Math.hypot(span, rise);
        // Never quite straight, so that the quadratic has its roots.
        double bend = Math.max(1e-6 * length, 4 * Math.sqrt(3 * chord * Math.max(0, length - chord) / 8));
        double middle = (bend - rise) / (2 * bend);
        double half = Math.sqrt(Math.max(0, middle * middle - anchorZ / bend));
        return new Waterline(length * clamp(middle - half), length * clamp(middle + half));
    }

    /** H / w of the catenary that takes up the line's spare length. */
    private static double touchdownRadius(double span, double height, double length) {
        return Math.exp(Bisection.lastHolding(
                logarithm -> {
                    double radius = Math.exp(logarithm);
                    double arc = arc(height, radius);
                    return arc - radius * Math.log((arc + height + radius) / radius) > length - span;
                },
                Math.log(1e-6 * height),
                Math.log(1e6 * length)));
    }

    /** The length of a catenary from its lowest point up to a height. */
    private static double arc(double height, double radius) {
        return Math.sqrt(height * (height + 2 * radius));
    }

    private static double clamp(double share) {
        return Math.max(0, Math.min(1, share));
    }
}
