package org.towpath.site.dxf;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** Turns a SPLINE into chords, from its control points or else through its fit points. */
final class Spline {
    private static final int FEWEST_CHORDS = 8;
    private static final int MOST_CHORDS = 128;
    private static final int HIGHEST_DEGREE = 11;

    /** Each sweep at least halves the error in the slopes. */
    private static final int SWEEPS = 40;

    private final Entity entity;
    private final double tolerance;
    private final List<Vector> controls;
    private final int degree;
    private final double[] knots;
    private final boolean closed;
    private final List<Vector> points = new ArrayList<>();

    Spline(Entity entity, double tolerance) {
        this.entity = entity;
        this.tolerance = tolerance;
        controls = entity.points(10);
        degree = entity.whole(71);
        knots = entity.numbers(40);
        closed = entity.hasFlag(1 | 2);
    }

    /** Whether the file gives neither proper knots nor fit points, so that the curve cannot be known. */
    boolean isUndefined() {
        return !hasKnots() && entity.text(11).isEmpty();
    }

    List<Vector> points() {
        if (hasKnots()) {
            fromControls();
        } else {
            through(entity.points(11));
        }
        points.removeIf(point -> !Double.isFinite(point.length()));
        if (closed && points.size() > 2) {
            Vector first = points.get(0);
            if (first.minus(points.get(points.size() - 1)).length() < 1e-6) {
                points.remove(points.size() - 1);
            }
            points.add(first);
        }
        return points;
    }

    private boolean hasKnots() {
        return degree >= 1
                && degree <= HIGHEST_DEGREE
                && controls.size() > degree
                && knots.length == controls.size() + degree + 1
                && knots[controls.size()] > knots[degree];
    }

    private void fromControls() {
        double[] given = entity.numbers(41);
        double[] weights = IntStream.range(0, controls.size())
                .mapToDouble(i -> given.length == controls.size() && given[i] > 0 ? given[i] : 1)
                .toArray();
        for (int span = degree; span < controls.size(); span++) {
            if (knots[span + 1] > knots[span]) {
                span(
                        controls.subList(span - degree, span + 1),
                        Arrays.copyOfRange(weights, span - degree, span + 1),
                        Arrays.copyOfRange(knots, span - degree, span + degree + 1));
            }
        }
    }

    /** The cubic with continuous curvature, with chord lengths as its parameter. */
    private void through(List<Vector> given) {
        List<Vector> fit = new ArrayList<>();
        for (Vector point : given) {
            if (fit.isEmpty() || point.minus(fit.get(fit.size() - 1)).length() > 1e-9) {
                fit.add(point);
            }
        }
        if (closed
                && fit.size() > 1
                && fit.get(0).minus(fit.get(fit.size() - 1)).length() <= 1e-9) {
            fit.remove(fit.size() - 1);
        }
        if (fit.size() < 2 || degree == 1) {
            points.addAll(fit);
            return;
        }
        Vector[] slopes = slopes(fit);
        for (int i = 0; i < fit.size() - (closed ? 0 : 1); i++) {
            int next = (i + 1) % fit.size();
            double third = fit.get(next).minus(fit.get(i)).length() / 3;
            span(
                    List.of(
                            fit.get(i),
                            fit.get(i).plus(slopes[i].times(third)),
                            fit.get(next).minus(slopes[next].times(third)),
                            fit.get(next)),
                    new double[] {1, 1, 1, 1},
                    new double[] {0, 0, 0, 0, 1, 1, 1});
        }
    }

    /** By Gauss–Seidel. An open end has the tangent that the file gives, or else no curvature. */
    private Vector[] slopes(List<Vector> fit) {
        int count = fit.size();
        Vector[] slopes = new Vector[count];
        Arrays.fill(slopes, Vector.ZERO);
        Vector start = entity.point(12);
        Vector end = entity.point(13);
        for (int sweep = 0; sweep < SWEEPS; sweep++) {
            for (int i = 0; i < count; i++) {
                int last = (i + count - 1) % count;
                int next = (i + 1) % count;
                Vector in = fit.get(i).minus(fit.get(last));
                Vector out = fit.get(next).minus(fit.get(i));
                double inward = in.length() / (in.length() + out.length());
                Vector behind = in.unit().times(3).minus(slopes[last]).times(0.5);
                Vector ahead = out.unit().times(3).minus(slopes[next]).times(0.5);
                if (!closed && i == 0) {
                    slopes[i] = start.length() > 0 ? start.unit() : ahead;
                } else if (!closed && next == 0) {
                    slopes[i] = end.length() > 0 ? end.unit() : behind;
                } else {
                    slopes[i] = behind.times(1 - inward).plus(ahead.times(inward));
                }
            }
        }
        return slopes;
    }

    /** A curve leaves its n chords by about d (d − 1) / 8 n² of its control points' largest second difference. */
    private void span(List<Vector> near, double[] weights, double[] bounds) {
        int order = near.size() - 1;
        double bend = 0;
        for (int i = 1; i < order; i++) {
            bend = Math.max(
                    bend,
                    near.get(i - 1)
                            .plus(near.get(i + 1))
                            .minus(near.get(i).times(2))
                            .length());
        }
        double needed = Math.ceil(Math.sqrt(order * (order - 1) * bend / (8 * tolerance)));
        int chords = order == 1 ? 1 : (int) Math.max(FEWEST_CHORDS, Math.min(MOST_CHORDS, needed));
        for (int chord = points.isEmpty() ? 0 : 1; chord <= chords; chord++) {
            points.add(deBoor(
                    near,
                    weights.clone(),
                    bounds,
                    bounds[order] + (bounds[order + 1] - bounds[order]) * chord / chords));
        }
        DxfReader.checkSize(points.size());
    }

    private static Vector deBoor(List<Vector> near, double[] weights, double[] bounds, double at) {
        int order = weights.length - 1;
        Vector[] blend = new Vector[order + 1];
        Arrays.setAll(blend, i -> near.get(i).times(weights[i]));
        for (int round = 1; round <= order; round++) {
            for (int i = order; i >= round; i--) {
                double share = (at - bounds[i]) / (bounds[i + 1 + order - round] - bounds[i]);
                blend[i] = blend[i - 1].plus(blend[i].minus(blend[i - 1]).times(share));
                weights[i] = weights[i - 1] + share * (weights[i] - weights[i - 1]);
            }
        }
        return blend[order].times(1 / weights[order]);
    }
}
