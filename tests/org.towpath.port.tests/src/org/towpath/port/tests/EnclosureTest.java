package org.towpath.port.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.LineString;
import org.locationtech.jts.geom.Polygon;
import org.towpath.model.geometry.Point;
import org.towpath.model.geometry.Segment;
import org.towpath.port.formulas.Enclosure;

/** Holds the narrowest opening against another method: the walls, thickened by it, just close round the place. */
class EnclosureTest {
    private static final GeometryFactory FACTORY = new GeometryFactory();

    private static boolean closes(List<Segment> walls, double thickness) {
        Geometry thick = FACTORY.createMultiLineString(walls.stream()
                        .map(wall -> FACTORY.createLineString(Stream.of(wall.start(), wall.end())
                                .map(end -> new Coordinate(end.x(), end.y()))
                                .toArray(Coordinate[]::new)))
                        .toArray(LineString[]::new))
                .buffer(thickness / 2, 16);
        return IntStream.range(0, thick.getNumGeometries())
                .mapToObj(i -> FACTORY.createPolygon(((Polygon) thick.getGeometryN(i)).getExteriorRing()))
                .anyMatch(filled -> filled.contains(FACTORY.createPoint(new Coordinate(0, 0))));
    }

    private static List<Point> traced(Segment wall, int stretches) {
        return IntStream.rangeClosed(0, stretches)
                .mapToObj(i -> wall.at((double) i / stretches))
                .toList();
    }

    @Test
    void amongScatteredWalls() {
        Random random = new Random(4);
        int open = 0;
        for (int trial = 0; trial < 30; trial++) {
            List<Segment> walls = Stream.generate(() -> {
                        Point start = Point.polar(random.nextDouble(150, 200), random.nextDouble(360));
                        return new Segment(start, start.plus(Point.polar(90, random.nextDouble(360))));
                    })
                    .limit(60)
                    .toList();
            double width = new Enclosure(
                            walls.stream()
                                    .map(wall -> traced(wall, 1 + random.nextInt(60)))
                                    .toList(),
                            50)
                    .opening(Point.ORIGIN)
                    .map(Segment::length)
                    .orElse(50.0);
            assertFalse(width > 0.1 && closes(walls, 0.99 * width), "trial " + trial);
            assertTrue(width == 50 || closes(walls, 1.01 * width + 0.01), "trial " + trial);
            open += width == 50 ? 1 : 0;
        }
        assertTrue(open > 0 && open < 25, "both kinds are tried: " + open);
    }

    @Test
    void aCornerLevelWithThePlaceIsCountedOnce() {
        List<List<Point>> diamond = List.of(List.of(
                new Point(-100, -4), new Point(0, -100), new Point(100, 0), new Point(0, 100), new Point(-100, 3)));
        assertEquals(
                7,
                new Enclosure(diamond, 20).opening(Point.ORIGIN).orElseThrow().length(),
                1e-9);
        assertTrue(new Enclosure(diamond, 20).opening(new Point(-200, 0)).isEmpty());
    }
}
