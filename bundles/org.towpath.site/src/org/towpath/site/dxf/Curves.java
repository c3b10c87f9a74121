package org.towpath.site.dxf;

import java.util.ArrayList;
import java.util.List;
import org.towpath.drawing.Outlines;
import org.towpath.model.geometry.Point;

/**
 * Turns DXF's arcs into chords.
 *
 * @param tolerance how far a chord may leave its curve, in the drawing's unit
 * @param finestStep the least angle of a chord in degrees, which bounds the number of points
 */
record Curves(double tolerance, double finestStep) {
    /** A chord of 5° leaves its arc by a thousandth of the radius. */
    private static final double STEP = 5;

    /** For symbols whose size is not known. */
    static final Curves COARSE = new Curves(Double.POSITIVE_INFINITY, STEP);

    private static final double METRES = 0.02;

    /** For a drawing that states no unit. It may be in millimetres, where such detail is wasted. */
    static final Curves AS_IF_METRES = new Curves(METRES, 1);

    /** Files round a whole turn up as well as down: 6.29 radians is 0.39° too much. */
    private static final double ROUNDED_UP = 0.4;

    private static final double ROUNDED_DOWN = 0.02;

    /** @param unit metres in a unit of the drawing */
    static Curves in(double unit) {
        return new Curves(METRES / unit, 0.25);
    }

    /** Anticlockwise between two angles in degrees; equal ones give a whole circle. */
    List<Vector> arc(Vector centre, double radius, double from, double to) {
        return around(centre, Vector.X.times(radius), Vector.Y.times(radius), from, to);
    }

    List<Vector> ellipse(Entity entity) {
        Vector major = entity.point(11);
        return around(
                entity.point(10),
                major,
                entity.normal().cross(major).times(entity.number(40, 1)),
                Math.toDegrees(entity.number(41, 0)),
                Math.toDegrees(entity.number(42, 0)));
    }

    private List<Vector> around(Vector centre, Vector across, Vector up, double from, double to) {
        double given = to - from;
        double sweep = (given % 360 + 360) % 360;
        boolean whole = sweep <= 1e-9 || given >= 360 - ROUNDED_DOWN && given <= 360 + ROUNDED_UP;
        sweep = whole ? 360 : sweep;
        List<Vector> points = new ArrayList<>();
        for (Point unit : Outlines.arc(
                Point.ORIGIN, 1, from, from + sweep, chords(Math.max(across.length(), up.length()), sweep))) {
            points.add(centre.plus(across.times(unit.x())).plus(up.times(unit.y())));
        }
        if (whole) {
            points.set(points.size() - 1, points.get(0));
        }
        return points;
    }

    /** @param bulges for each corner, the tangent of a quarter of the angle that the arc to the next one sweeps */
    List<Vector> polyline(List<Vector> corners, double[] bulges, boolean closed) {
        List<Vector> points = new ArrayList<>(corners.size() + 1);
        for (int i = 0; i < corners.size(); i++) {
            Vector from = corners.get(i);
            points.add(from);
            if (Math.abs(bulges[i]) > 1e-6 && (closed || i + 1 < corners.size())) {
                Point half =
                        corners.get((i + 1) % corners.size()).minus(from).plan().times(0.5);
                Point radius = half.plus(half.left().times((1 / bulges[i] - bulges[i]) / 2));
                double sweep = Math.toDegrees(4 * Math.atan(bulges[i]));
                int chords = chords(radius.length(), Math.abs(sweep));
                for (int chord = 1; chord < chords; chord++) {
                    points.add(from.plus(Vector.of(radius.minus(radius.rotated(sweep * chord / chords)), 0)));
                }
            }
        }
        if (closed && !corners.isEmpty()) {
            points.add(corners.get(0));
        }
        return points;
    }

    /** A chord of θ radians leaves its arc by less than r θ² / 8. Whole fractions of 5° keep the quarter points. */
    private int chords(double radius, double sweep) {
        double step = Math.max(finestStep, Math.toDegrees(Math.sqrt(8 * tolerance / radius)));
        return (int) Math.ceil(sweep / STEP * Math.max(1, Math.ceil(STEP / step)));
    }
}
