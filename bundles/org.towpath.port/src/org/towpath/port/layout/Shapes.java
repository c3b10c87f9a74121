package org.towpath.port.layout;

import java.util.List;
import java.util.stream.Stream;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.operation.buffer.BufferOp;
import org.locationtech.jts.operation.buffer.BufferParameters;
import org.locationtech.jts.operation.overlayng.OverlayNG;
import org.locationtech.jts.operation.overlayng.OverlayNGRobust;
import org.towpath.model.core.Outline;
import org.towpath.model.geometry.Point;
import org.towpath.model.port.Port;

/** A port's drawing as JTS geometry. */
final class Shapes {
    private static final GeometryFactory FACTORY = new GeometryFactory();

    private Shapes() {}

    /** Its own outlines that have a length. */
    static List<Outline> shores(Port port) {
        return port.getMarkups().stream()
                .filter(Outline.class::isInstance)
                .map(Outline.class::cast)
                .filter(shore -> shore.getVertices().stream()
                                .map(Point::of)
                                .distinct()
                                .limit(2)
                                .count()
                        == 2)
                .toList();
    }

    static Geometry line(Outline shore) {
        return FACTORY.createLineString(coordinates(shore.getVertices().stream().map(Point::of)));
    }

    static Geometry area(List<Point> corners) {
        return FACTORY.createPolygon(coordinates(Stream.concat(corners.stream(), Stream.of(corners.get(0)))));
    }

    /** With its corners kept sharp; a negative margin shrinks it. */
    static Geometry grown(Geometry area, double margin) {
        BufferParameters sharp = new BufferParameters();
        sharp.setJoinStyle(BufferParameters.JOIN_MITRE);
        return BufferOp.bufferOp(area, margin, sharp);
    }

    static Geometry without(Geometry area, Geometry cut) {
        return OverlayNGRobust.overlay(area, cut, OverlayNG.DIFFERENCE);
    }

    static Point point(Coordinate coordinate) {
        return new Point(coordinate.x, coordinate.y);
    }

    static Coordinate coordinate(Point point) {
        return new Coordinate(point.x(), point.y());
    }

    private static Coordinate[] coordinates(Stream<Point> points) {
        return points.map(Shapes::coordinate).toArray(Coordinate[]::new);
    }
}
