package org.towpath.ship.edit;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.towpath.model.BadInputException;
import org.towpath.model.Elements;
import org.towpath.model.Field;
import org.towpath.model.Range;
import org.towpath.model.edit.FreshNames;
import org.towpath.model.edit.Positions;
import org.towpath.model.edit.Sizes;
import org.towpath.model.geometry.Bounds;
import org.towpath.model.geometry.Point;
import org.towpath.model.geometry.SectionGeometry;
import org.towpath.model.geometry.Segment;
import org.towpath.model.ship.HullPlate;
import org.towpath.model.ship.MidshipSection;
import org.towpath.model.ship.PlateRole;
import org.towpath.model.ship.Ship;
import org.towpath.model.ship.ShipPackage;

/** Draws and changes the plates of a midship section. A point to port stands for its mirror image. */
public final class HullPlates {
    private static final double NARROWEST = 0.05;
    private static final double STEP = 0.5;

    private HullPlates() {}

    /** The new plate takes its thickness and its spaces from the latest plate of its role. */
    public static HullPlate add(MidshipSection section, PlateRole role, Point from, Point to) {
        String stem = switch (role) {
            case BOTTOM -> "Bottom";
            case SIDE -> "Side";
            case DECK -> "Deck";
            case BULKHEAD -> "Bulkhead";
            case INNER_BOTTOM -> "Inner bottom";
        };
        HullPlate plate = Elements.create(HullPlate.class, new FreshNames(section).like(stem));
        plate.setRole(role);
        // A level line drawn across the centreline is the half of a plate that starts there.
        boolean crosses = from.x() * to.x() < 0;
        Point far = Math.abs(from.x()) > Math.abs(to.x()) ? from : to;
        Point middle = crosses ? new Segment(from, to).at(from.x() / (from.x() - to.x())) : from;
        place(plate, starboard(middle), starboard(crosses ? far : to));
        section.getPlates().stream()
                .filter(other -> other.getRole() == role)
                .reduce((earlier, later) -> later)
                .ifPresent(like -> {
                    plate.setThickness(like.getThickness());
                    plate.setInside(like.getInside());
                    plate.setFrameSpacing(like.getFrameSpacing());
                });
        section.getPlates().add(plate);
        return plate;
    }

    /** Where a plate goes that is put down with a click: across the whole half section, or up its whole depth. */
    public static HullPlate addThrough(MidshipSection section, PlateRole role, Point at) {
        Ship ship = SectionGeometry.ship(section);
        return role == PlateRole.SIDE || role == PlateRole.BULKHEAD
                ? add(section, role, new Point(at.x(), 0), new Point(at.x(), ship.getDepth()))
                : add(section, role, new Point(0, at.y()), new Point(ship.getBeam() / 2, at.y()));
    }

    /** Draws each coordinate to the ship's outline or centreline, or else to a plate's end, where one is within reach. */
    public static Point snapped(MidshipSection section, Point point, double reach) {
        Ship ship = SectionGeometry.ship(section);
        List<Point> outline = List.of(Point.ORIGIN, new Point(ship.getBeam() / 2, ship.getDepth()));
        List<Point> ends = section.getPlates().stream()
                .map(SectionGeometry::line)
                .flatMap(line -> Stream.of(line.start(), line.end()))
                .toList();
        double across = Math.abs(point.x());
        return new Point(
                Math.copySign(
                        nearest(across, outline, Point::x, reach)
                                .or(() -> nearest(across, ends, Point::x, reach))
                                .orElse(across),
                        point.x()),
                nearest(point.y(), outline, Point::y, reach)
                        .or(() -> nearest(point.y(), ends, Point::y, reach))
                        .orElse(point.y()));
    }

    /** Moves an end. Unless it goes alone, the ends of other plates that meet it there follow. */
    public static void moveEnd(HullPlate plate, boolean start, Point to, boolean alone) {
        Point from = start
                ? SectionGeometry.line(plate).start()
                : SectionGeometry.line(plate).end();
        Point target = new Point(Math.max(0, to.x()), Math.max(0, to.y()));
        for (HullPlate each : alone ? List.of(plate) : ((MidshipSection) plate.eContainer()).getPlates()) {
            Segment line = SectionGeometry.line(each);
            if (line.start().distanceTo(from) <= SectionGeometry.JOINT) {
                reshape(each, target, line.end());
            } else if (line.end().distanceTo(from) <= SectionGeometry.JOINT) {
                reshape(each, line.start(), target);
            }
        }
    }

    /** Moves plates together, no further than the centreline and the base. */
    public static void shift(List<HullPlate> plates, Point offset) {
        Bounds bounds = extent(plates);
        Point allowed = new Point(Math.max(offset.x(), -bounds.minX()), Math.max(offset.y(), -bounds.minY()));
        for (HullPlate plate : plates) {
            Segment line = SectionGeometry.line(plate);
            place(plate, line.start().plus(allowed), line.end().plus(allowed));
        }
    }

    /** By so many half millimetres. */
    public static void thicken(HullPlate plate, int steps) {
        Sizes.set(plate, ShipPackage.Literals.HULL_PLATE__THICKNESS, plate.getThickness() + STEP * steps);
    }

    /** Stretches the drawing until it has the ship's beam, and its sides reach the ship's depth. */
    public static void fitToShip(MidshipSection section) {
        Ship ship = SectionGeometry.ship(section);
        Bounds drawn = shell(section);
        double across = drawn.maxX() > 0 ? ship.getBeam() / 2 / drawn.maxX() : 1;
        double up = drawn.maxY() > 0 ? ship.getDepth() / drawn.maxY() : 1;
        for (HullPlate plate : section.getPlates()) {
            reshape(
                    plate,
                    new Point(plate.getStartY() * across, plate.getStartZ() * up),
                    new Point(plate.getEndY() * across, plate.getEndZ() * up));
        }
    }

    public static boolean fitsShip(MidshipSection section) {
        Ship ship = SectionGeometry.ship(section);
        Bounds drawn = shell(section);
        return drawn.isEmpty()
                || new Point(drawn.maxX(), drawn.maxY()).distanceTo(new Point(ship.getBeam() / 2, ship.getDepth()))
                        <= SectionGeometry.JOINT;
    }

    static Point starboard(Point point) {
        return new Point(Math.abs(point.x()), Math.max(0, point.y()));
    }

    private static Bounds shell(MidshipSection section) {
        return extent(section.getPlates().stream()
                .filter(plate -> plate.getRole() == PlateRole.SIDE)
                .toList());
    }

    private static Bounds extent(List<HullPlate> plates) {
        return Bounds.of(plates.stream()
                .map(SectionGeometry::line)
                .flatMap(line -> Stream.of(line.start(), line.end()))
                .toList());
    }

    /** Members keep their share of the plate's width. */
    private static void reshape(HullPlate plate, Point start, Point end) {
        double before = SectionGeometry.line(plate).length();
        place(plate, start, end);
        double scale = before > 0 ? SectionGeometry.line(plate).length() / before : 1;
        plate.getMembers().forEach(member -> member.setPosition(Positions.rounded(member.getPosition() * scale)));
    }

    private static void place(HullPlate plate, Point start, Point end) {
        if (start.distanceTo(end) < NARROWEST) {
            throw new BadInputException("A plate must be at least 50 mm wide");
        }
        Range range = Field.named(plate.eClass(), "startY").orElseThrow().range();
        if (!DoubleStream.of(start.x(), start.y(), end.x(), end.y())
                .map(Positions::rounded)
                .allMatch(range::contains)) {
            throw new BadInputException("A plate's coordinates must be " + range.describe("m"));
        }
        plate.setStartY(Positions.rounded(start.x()));
        plate.setStartZ(Positions.rounded(start.y()));
        plate.setEndY(Positions.rounded(end.x()));
        plate.setEndZ(Positions.rounded(end.y()));
    }

    private static Optional<Double> nearest(
            double value, List<Point> marks, ToDoubleFunction<Point> coordinate, double reach) {
        return marks.stream()
                .map(coordinate::applyAsDouble)
                .filter(mark -> Math.abs(mark - value) < reach)
                .min(Comparator.comparingDouble(mark -> Math.abs(mark - value)));
    }
}
