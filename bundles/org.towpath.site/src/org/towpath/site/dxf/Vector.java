package org.towpath.site.dxf;

import org.towpath.model.geometry.Point;

/** A point or a direction in space. Heights matter to the plan wherever an entity or a block is tilted. */
record Vector(double x, double y, double z) {
    static final Vector ZERO = new Vector(0, 0, 0);
    static final Vector X = new Vector(1, 0, 0);
    static final Vector Y = new Vector(0, 1, 0);
    static final Vector Z = new Vector(0, 0, 1);

    static Vector of(Point point, double height) {
        return new Vector(point.x(), point.y(), height);
    }

    Point plan() {
        return new Point(x, y);
    }

    Vector plus(Vector other) {
        return new Vector(x + other.x, y + other.y, z + other.z);
    }

    Vector minus(Vector other) {
        return new Vector(x - other.x, y - other.y, z - other.z);
    }

    Vector times(double factor) {
        return new Vector(x * factor, y * factor, z * factor);
    }

    Vector cross(Vector other) {
        return new Vector(y * other.z - z * other.y, z * other.x - x * other.z, x * other.y - y * other.x);
    }

    double length() {
        return Math.sqrt(x * x + y * y + z * z);
    }

    Vector unit() {
        return times(1 / length());
    }
}
