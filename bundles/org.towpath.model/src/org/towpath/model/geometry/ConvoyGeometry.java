package org.towpath.model.geometry;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import org.towpath.model.fleet.Barge;
import org.towpath.model.fleet.BargeRow;
import org.towpath.model.fleet.BargeType;
import org.towpath.model.fleet.Convoy;

/** Where the hulls of a convoy lie: x forward from the pusher's bow, y to port of its centre line. */
public final class ConvoyGeometry {
    /** Hulls nearer than this touch, in metres. */
    private static final double FENDER = 0.3;

    /** Hulls that share less do not overlap. Any more would let a convoy be drawn narrower than its barges. */
    private static final double SLACK = 0.001;

    private ConvoyGeometry() {}

    /** The pusher, if there is one, and then the barges row by row. */
    public static List<VesselUnit> units(Convoy convoy) {
        List<VesselUnit> units = new ArrayList<>();
        pusher(convoy).ifPresent(units::add);
        rows(convoy).forEach(units::addAll);
        return units;
    }

    public static Optional<VesselUnit> pusher(Convoy convoy) {
        return Optional.ofNullable(convoy.getPusher())
                .map(type ->
                        VesselUnit.of(convoy, type, new Point(-type.getLength() / 2, 0), false, convoy.getShipCargo()));
    }

    /** The rows that hold a barge, each from port to starboard. A row is as long as its longest barge. */
    public static List<List<VesselUnit>> rows(Convoy convoy) {
        double widest = convoy.getRows().stream()
                .mapToDouble(ConvoyGeometry::width)
                .max()
                .orElse(0);
        List<List<VesselUnit>> rows = new ArrayList<>();
        double aft = 0;
        for (BargeRow row : convoy.getRows()) {
            double edge = switch (row.getAlignment()) {
                case CENTRED -> width(row) / 2;
                case PORT -> widest / 2;
                case STARBOARD -> width(row) - widest / 2;
            };
            List<VesselUnit> units = new ArrayList<>();
            for (Barge barge : typed(row)) {
                BargeType type = barge.getType();
                Point centre = new Point(aft + type.getLength() / 2, edge - type.getBeam() / 2 + barge.getShift());
                units.add(VesselUnit.of(barge, type, centre, barge.isReversed(), barge.getCargo()));
                edge -= type.getBeam();
            }
            if (!units.isEmpty()) {
                rows.add(units);
                aft += units.stream().mapToDouble(VesselUnit::length).max().orElseThrow();
            }
        }
        return rows;
    }

    public static Bounds bounds(List<VesselUnit> units) {
        return units.stream().map(VesselUnit::bounds).reduce(Bounds.EMPTY, Bounds::union);
    }

    /** Whether two neighbouring rows are asymmetric barges that meet stern to stern. */
    public static boolean coupled(List<VesselUnit> aft, List<VesselUnit> fore) {
        return aft.size() == fore.size()
                && aft.stream().allMatch(unit -> unit.shape() == HullShape.ASYMMETRIC_BARGE && unit.reversed())
                && fore.stream().allMatch(unit -> unit.shape() == HullShape.ASYMMETRIC_BARGE && !unit.reversed());
    }

    /** The barges that share water with another. */
    public static List<VesselUnit> overlapping(List<VesselUnit> units) {
        return units.stream()
                .filter(unit -> units.stream()
                        .anyMatch(other -> !other.equals(unit)
                                && shared(unit, other).x() > SLACK
                                && shared(unit, other).y() > SLACK))
                .toList();
    }

    /** The hulls that no chain of touching hulls joins to the first. */
    public static List<VesselUnit> loose(List<VesselUnit> units) {
        List<VesselUnit> loose = new ArrayList<>(units);
        Deque<VesselUnit> reached = new ArrayDeque<>();
        if (!loose.isEmpty()) {
            reached.add(loose.remove(0));
        }
        while (!reached.isEmpty()) {
            VesselUnit held = reached.pop();
            List<VesselUnit> touching =
                    loose.stream().filter(unit -> touch(held, unit)).toList();
            loose.removeAll(touching);
            reached.addAll(touching);
        }
        return loose;
    }

    /** Whether the pusher's centre line meets a barge of the first row; true if there is no pusher or no barge. */
    public static boolean isPushedSquarely(Convoy convoy) {
        List<List<VesselUnit>> rows = rows(convoy);
        return convoy.getPusher() == null
                || rows.isEmpty()
                || rows.get(0).stream().anyMatch(unit -> Math.abs(unit.centre().y()) <= unit.beam() / 2 + FENDER);
    }

    private static boolean touch(VesselUnit one, VesselUnit other) {
        Point shared = shared(one, other);
        return Math.min(shared.x(), shared.y()) > -FENDER && Math.max(shared.x(), shared.y()) > FENDER;
    }

    /** The length and the breadth that two hulls have in common; negative for a gap. */
    private static Point shared(VesselUnit one, VesselUnit other) {
        Bounds a = one.bounds();
        Bounds b = other.bounds();
        return new Point(
                Math.min(a.maxX(), b.maxX()) - Math.max(a.minX(), b.minX()),
                Math.min(a.maxY(), b.maxY()) - Math.max(a.minY(), b.minY()));
    }

    private static double width(BargeRow row) {
        return typed(row).stream()
                .mapToDouble(barge -> barge.getType().getBeam())
                .sum();
    }

    private static List<Barge> typed(BargeRow row) {
        return row.getBarges().stream().filter(barge -> barge.getType() != null).toList();
    }
}
