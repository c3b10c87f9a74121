package org.towpath.site.dxf;

import org.towpath.model.geometry.Point;
import org.towpath.site.linework.Inscription;
import org.towpath.site.linework.Stroke;

/** Takes (x, y) to origin + x · across + y · up. */
public record Affine(Point origin, Point across, Point up) {
    static final Affine SAME = of(Point.ORIGIN, 1, 1, 0);

    public static Affine of(Point origin, double scaleX, double scaleY, double degrees) {
        Point axis = Point.polar(1, degrees);
        return new Affine(origin, axis.times(scaleX), axis.left().times(scaleY));
    }

    Point apply(Point point) {
        return origin.plus(turn(point));
    }

    public Stroke apply(Stroke stroke, String layer) {
        if (equals(SAME)) {
            return layer.equals(stroke.layer()) ? stroke : new Stroke(layer, stroke.xy(), stroke.box());
        }
        double[] from = stroke.xy();
        double[] to = new double[from.length];
        for (int i = 0; i < from.length; i += 2) {
            to[i] = origin.x() + from[i] * across.x() + from[i + 1] * up.x();
            to[i + 1] = origin.y() + from[i] * across.y() + from[i + 1] * up.y();
        }
        return Stroke.of(layer, to);
    }

    /** A mirrored text keeps its place, and reads forwards. */
    public Inscription apply(Inscription text, String layer) {
        Point along = Point.polar(1, text.angle());
        boolean mirrored = across.cross(up) < 0;
        return new Inscription(
                layer,
                text.text(),
                apply(text.at()),
                text.height() * turn(along.left()).length(),
                turn(along).times(mirrored ? -1 : 1).angle(),
                mirrored ? new Point(1 - text.anchor().x(), text.anchor().y()) : text.anchor());
    }

    private Point turn(Point vector) {
        return across.times(vector.x()).plus(up.times(vector.y()));
    }
}
