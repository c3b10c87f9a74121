package org.towpath.site.dxf;

import org.towpath.model.geometry.Point;

/** Takes (x, y, z) to origin + x · across + y · up + z · normal. */
record Placement(Vector origin, Vector across, Vector up, Vector normal) {
    static final Placement SAME = shift(Vector.ZERO);

    private static final double NEARLY_UPRIGHT = 1.0 / 64;

    static Placement shift(Vector by) {
        return new Placement(by, Vector.X, Vector.Y, Vector.Z);
    }

    static Placement of(Vector origin, Vector scale, double degrees) {
        Point axis = Point.polar(1, degrees);
        return new Placement(
                origin,
                Vector.of(axis.times(scale.x()), 0),
                Vector.of(axis.left().times(scale.y()), 0),
                Vector.Z.times(scale.z()));
    }

    /** An entity's own coordinate system, by DXF's arbitrary axis algorithm from its extrusion direction. */
    static Placement planeOf(Entity entity) {
        Vector normal = entity.normal();
        if (normal.equals(Vector.Z)) {
            return SAME;
        }
        boolean upright = Math.abs(normal.x()) < NEARLY_UPRIGHT && Math.abs(normal.y()) < NEARLY_UPRIGHT;
        Vector across = (upright ? Vector.Y : Vector.Z).cross(normal).unit();
        return new Placement(Vector.ZERO, across, normal.cross(across), normal);
    }

    Vector apply(Vector point) {
        return origin.plus(turn(point));
    }

    /** This one after another. */
    Placement after(Placement inner) {
        return new Placement(apply(inner.origin), turn(inner.across), turn(inner.up), turn(inner.normal));
    }

    /** What it does to the plan of something level. */
    Affine plan() {
        return new Affine(origin.plan(), across.plan(), up.plan());
    }

    private Vector turn(Vector vector) {
        return across.times(vector.x()).plus(up.times(vector.y())).plus(normal.times(vector.z()));
    }
}
