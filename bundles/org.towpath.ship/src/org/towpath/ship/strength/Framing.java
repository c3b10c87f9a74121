package org.towpath.ship.strength;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.towpath.model.geometry.Point;
import org.towpath.model.geometry.SectionGeometry;
import org.towpath.model.geometry.Segment;
import org.towpath.model.ship.HullPlate;
import org.towpath.model.ship.Longitudinal;
import org.towpath.model.ship.LongitudinalKind;

/**
 * Finds the panels of a drawn section. Plating is held by its members and by plates that meet it at an angle. A butt
 * between two strakes holds nothing, so a panel runs on across it, and across the centreline.
 */
final class Framing {
    /** The sine of the least angle, 15°, at which one plate holds another. */
    private static final double KNUCKLE = 0.2588;

    /** Ours: the greatest span, in depths of its own, at which a plate that stands out is taken as a support. */
    private static final double STUB_SLENDERNESS = 8;

    /**
     * The plating between two supports.
     *
     * @param part as much of it as belongs to the plate
     * @param held the way to one edge, which has a support if either has
     */
    record Panel(Segment part, Run held, Run far) {
        double breadth() {
            return held.length + far.length;
        }

        /** Whether an edge has no support. */
        boolean free() {
            return far.free;
        }

        /** Whether it runs straight from edge to edge, so that its stress varies linearly. */
        boolean isFlat() {
            return held.end.distanceTo(far.end) > breadth() * (1 - 1e-3);
        }
    }

    /** How far plating runs on from a place, where it ends, and whether it ends unsupported. */
    record Run(double length, boolean free, Point end) {}

    /** A plate or its mirror image, with its supports by their distance from its start. */
    private record Strake(HullPlate plate, Segment line, NavigableSet<Double> all, NavigableSet<Double> strong) {}

    private final List<Strake> strakes = new ArrayList<>();
    private final Map<HullPlate, Strake> drawn = new HashMap<>();
    private final Set<HullPlate> stubs = new HashSet<>();

    Framing(List<HullPlate> plates) {
        for (HullPlate plate : plates) {
            Segment line = SectionGeometry.line(plate);
            Strake strake = new Strake(plate, line, new TreeSet<>(), new TreeSet<>());
            drawn.put(plate, strake);
            strakes.add(strake);
            if (SectionGeometry.count(plate) == 2) {
                strakes.add(new Strake(
                        plate,
                        new Segment(SectionGeometry.mirrored(line.start()), SectionGeometry.mirrored(line.end())),
                        strake.all,
                        strake.strong));
            }
        }
        findStubs(plates);
        plates.forEach(plate -> findSupports(drawn.get(plate)));
    }

    List<Panel> panels(HullPlate plate) {
        Strake strake = drawn.get(plate);
        double length = strake.line.length();
        NavigableSet<Double> edges = new TreeSet<>(strake.all);
        edges.addAll(List.of(0.0, length));
        List<Panel> panels = new ArrayList<>();
        for (double from : edges.headSet(length)) {
            double to = edges.higher(from);
            if (to - from > SectionGeometry.JOINT) {
                Run back = run(strake, (from + to) / 2, false, false, 0);
                Run on = run(strake, (from + to) / 2, true, false, 0);
                panels.add(new Panel(
                        new Segment(strake.line.at(from / length), strake.line.at(to / length)),
                        back.free ? on : back,
                        back.free ? back : on));
            }
        }
        return panels;
    }

    /** The plating on each side of a member, up to the next support that is at least its equal. */
    List<Run> beside(Longitudinal member) {
        Strake strake = drawn.get(SectionGeometry.plate(member));
        boolean girder = member.getKind() == LongitudinalKind.GIRDER;
        double at = SectionGeometry.position(member);
        return List.of(
                run(strake, at, false, girder, SectionGeometry.JOINT),
                run(strake, at, true, girder, SectionGeometry.JOINT));
    }

    /** Whether a plate is too narrow to hold the plating that it stands out from. */
    boolean isStub(HullPlate plate) {
        return stubs.contains(plate);
    }

    /** Peels off narrow plates that hang on at one place. Nothing checks them as beams, so they must not count as such. */
    private void findStubs(List<HullPlate> plates) {
        double narrow = Math.min(
                Materials.section(plates.get(0)).getWebFrameSpacing() / STUB_SLENDERNESS,
                SectionGeometry.ship(plates.get(0)).getDepth() / 4);
        boolean found = true;
        while (found) {
            found = stubs.addAll(plates.stream()
                    .filter(plate -> drawn.get(plate).line.length() < narrow && hangsOn(drawn.get(plate)))
                    .toList());
        }
    }

    private boolean hangsOn(Strake strake) {
        List<Point> joints = strakes.stream()
                .filter(other -> !other.line.equals(strake.line) && !stubs.contains(other.plate))
                .flatMap(other -> meeting(strake.line, other.line).stream())
                .toList();
        return joints.stream().allMatch(joint -> joint.distanceTo(joints.get(0)) <= 2 * SectionGeometry.JOINT);
    }

    private void findSupports(Strake strake) {
        for (Longitudinal member : strake.plate.getMembers()) {
            strake.all.add(SectionGeometry.position(member));
            if (member.getKind() == LongitudinalKind.GIRDER) {
                strake.strong.add(SectionGeometry.position(member));
            }
        }
        for (Strake other : strakes) {
            if (!inLine(strake.line, other.line) && (stubs.contains(strake.plate) || !stubs.contains(other.plate))) {
                meeting(strake.line, other.line)
                        .map(point -> strake.line.nearestFraction(point) * strake.line.length())
                        .ifPresent(at -> {
                            strake.all.add(at);
                            strake.strong.add(at);
                        });
            }
        }
    }

    /** @param skipped supports this near to the start do not count */
    private Run run(Strake first, double start, boolean firstForward, boolean strongOnly, double skipped) {
        Strake strake = first;
        boolean forward = firstForward;
        double at = start;
        double covered = 0;
        // A closed ring of strakes would otherwise be followed for ever.
        for (int left = strakes.size(); left > 0; left--) {
            NavigableSet<Double> supports = strongOnly ? strake.strong : strake.all;
            double skip = Math.max(0, skipped - covered);
            Double next = forward ? supports.ceiling(at + skip) : supports.floor(at - skip);
            if (next != null) {
                return new Run(covered + Math.abs(next - at), false, strake.line.at(next / strake.line.length()));
            }
            covered += forward ? strake.line.length() - at : at;
            Point end = forward ? strake.line.end() : strake.line.start();
            Optional<Strake> following = following(strake, end);
            if (following.isEmpty()) {
                return new Run(covered, true, end);
            }
            strake = following.get();
            forward = touches(strake.line.start(), end);
            at = forward ? 0 : strake.line.length();
        }
        return new Run(covered, true, strake.line.start());
    }

    private Optional<Strake> following(Strake strake, Point end) {
        Point onward = end.minus(strake.line.at(0.5));
        return strakes.stream()
                .filter(other -> touches(other.line.start(), end) || touches(other.line.end(), end))
                .filter(other -> inLine(strake.line, other.line)
                        && other.line.at(0.5).minus(end).dot(onward) > 0)
                .findFirst();
    }

    static Optional<Point> meeting(Segment one, Segment other) {
        return one.crossing(other)
                .or(() -> Stream.of(one.start(), one.end(), other.start(), other.end())
                        .filter(point -> one.distanceTo(point) <= SectionGeometry.JOINT
                                && other.distanceTo(point) <= SectionGeometry.JOINT)
                        .findFirst());
    }

    private static boolean touches(Point one, Point other) {
        return one.distanceTo(other) <= SectionGeometry.JOINT;
    }

    private static boolean inLine(Segment one, Segment other) {
        return Math.abs(one.vector().unit().cross(other.vector().unit())) < KNUCKLE;
    }
}
