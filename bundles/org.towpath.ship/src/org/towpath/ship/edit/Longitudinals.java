package org.towpath.ship.edit;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.towpath.model.BadInputException;
import org.towpath.model.Elements;
import org.towpath.model.Names;
import org.towpath.model.edit.Catalogues;
import org.towpath.model.edit.Deletion;
import org.towpath.model.edit.Positions;
import org.towpath.model.geometry.Point;
import org.towpath.model.geometry.SectionGeometry;
import org.towpath.model.geometry.Segment;
import org.towpath.model.ship.HullPlate;
import org.towpath.model.ship.Longitudinal;
import org.towpath.model.ship.LongitudinalKind;
import org.towpath.model.ship.MidshipSection;
import org.towpath.model.ship.SteelProfile;

/** Puts stiffeners and girders on the plates of a midship section. */
public final class Longitudinals {
    /** In metres. */
    private static final double USUAL_SPACING = 0.5;

    private Longitudinals() {}

    /** The name of the profile that a new member has unless another is chosen. */
    public static String usualProfile(LongitudinalKind kind) {
        return kind == LongitudinalKind.GIRDER ? "Tee 300x8/120x12" : "Bulb 140x8";
    }

    /** On the plate nearest to the pointer, at the place nearest to {@code at}. A girder takes the place of a stiffener. */
    public static Longitudinal add(
            MidshipSection section, Point pointer, Point at, LongitudinalKind kind, SteelProfile profile) {
        HullPlate plate = nearest(section, pointer);
        double position = along(plate, at);
        if (kind == LongitudinalKind.GIRDER) {
            Deletion.delete(standingAt(plate, position)
                    .filter(other -> other.getKind() == LongitudinalKind.STIFFENER)
                    .toList());
        }
        return add(plate, position, kind, profile);
    }

    /** Stiffeners at even steps of at most half a metre between two points, and between the members already there. One point means the whole plate. */
    public static List<Longitudinal> fill(MidshipSection section, Point from, Point to, SteelProfile profile) {
        HullPlate plate = nearest(section, new Segment(HullPlates.starboard(from), HullPlates.starboard(to)).at(0.5));
        double one = along(plate, from);
        double other = along(plate, to);
        if (from.equals(to)) {
            one = 0;
            other = SectionGeometry.line(plate).length();
        } else if (from.x() * to.x() < 0 && SectionGeometry.isHorizontal(plate)) {
            one = Math.abs(from.x()) > Math.abs(to.x()) ? one : other;
            other = along(plate, new Point(0, from.y()));
        }
        List<Longitudinal> added = fill(plate, Math.min(one, other), Math.max(one, other), profile);
        if (added.isEmpty()) {
            throw new BadInputException("There is no gap of more than 0.5 m here to put a stiffener in");
        }
        return added;
    }

    public static List<Longitudinal> fill(HullPlate plate, SteelProfile profile) {
        return fill(plate, 0, SectionGeometry.line(plate).length(), profile);
    }

    /** Slides a member along its plate. */
    public static void shift(Longitudinal member, Point offset) {
        Segment line = SectionGeometry.line(SectionGeometry.plate(member));
        member.setPosition(Positions.rounded(
                line.nearestFraction(SectionGeometry.foot(member).plus(offset)) * line.length()));
    }

    public static void setProfile(Longitudinal member, SteelProfile profile) {
        member.setProfile(Catalogues.use(Elements.project(member), profile));
    }

    /** In the middle of the plate's widest gap. */
    static Longitudinal addInGap(HullPlate plate, LongitudinalKind kind, SteelProfile profile) {
        double[] edges = edges(plate, 0, SectionGeometry.line(plate).length());
        int widest = IntStream.range(1, edges.length)
                .boxed()
                .max(Comparator.comparingDouble(i -> edges[i] - edges[i - 1]))
                .orElseThrow();
        return add(plate, (edges[widest - 1] + edges[widest]) / 2, kind, profile);
    }

    private static List<Longitudinal> fill(HullPlate plate, double from, double to, SteelProfile profile) {
        double[] edges = edges(plate, from, to);
        List<Longitudinal> added = new ArrayList<>();
        for (int i = 1; i < edges.length; i++) {
            double gap = edges[i] - edges[i - 1];
            int panels = (int) Math.ceil((gap - SectionGeometry.JOINT) / USUAL_SPACING);
            for (int panel = 1; panel < panels; panel++) {
                added.add(add(plate, edges[i - 1] + gap * panel / panels, LongitudinalKind.STIFFENER, profile));
            }
        }
        return added;
    }

    private static double[] edges(HullPlate plate, double from, double to) {
        return DoubleStream.concat(
                        DoubleStream.of(from, to),
                        plate.getMembers().stream()
                                .mapToDouble(SectionGeometry::position)
                                .filter(at -> at > from && at < to))
                .sorted()
                .toArray();
    }

    private static Longitudinal add(HullPlate plate, double position, LongitudinalKind kind, SteelProfile profile) {
        if (standingAt(plate, position).findAny().isPresent()) {
            throw new BadInputException("A member already stands there");
        }
        Longitudinal member =
                Elements.create(Longitudinal.class, Names.next(plate, Names.of(plate) + " " + kind.getLiteral() + " "));
        member.setKind(kind);
        member.setPosition(Positions.rounded(position));
        plate.getMembers().add(member);
        setProfile(member, profile);
        return member;
    }

    private static Stream<Longitudinal> standingAt(HullPlate plate, double position) {
        return plate.getMembers().stream()
                .filter(other ->
                        !other.isOutside() && Math.abs(other.getPosition() - position) < SectionGeometry.JOINT);
    }

    private static double along(HullPlate plate, Point point) {
        Segment line = SectionGeometry.line(plate);
        return line.nearestFraction(HullPlates.starboard(point)) * line.length();
    }

    private static HullPlate nearest(MidshipSection section, Point point) {
        return section.getPlates().stream()
                .min(Comparator.comparingDouble(
                        plate -> SectionGeometry.line(plate).distanceTo(HullPlates.starboard(point))))
                .orElseThrow(() -> new BadInputException("Draw a plate first"));
    }
}
