package org.towpath.ship.strength;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.towpath.analysis.CheckKey;
import org.towpath.analysis.NoSolutionException;
import org.towpath.analysis.ResultBuilder;
import org.towpath.model.Names;
import org.towpath.model.Numbers;
import org.towpath.model.core.Element;
import org.towpath.model.geometry.Point;
import org.towpath.model.geometry.SectionGeometry;
import org.towpath.model.geometry.Segment;
import org.towpath.model.ship.Compartment;
import org.towpath.model.ship.HullPlate;
import org.towpath.model.ship.Longitudinal;
import org.towpath.model.ship.Ship;
import org.towpath.model.ship.SteelGrade;
import org.towpath.ship.keys.StrengthKeys;

/** Fails what cannot be built as it is drawn. */
final class SectionFaults {
    /** The narrowest plate that counts, in m. */
    static final double SHORTEST = 0.02;

    /** The yield stress for which the material factor is 1, in N/mm². */
    private static final double MILD_YIELD = 235;

    /** Tabulated material factors are rounded. */
    private static final double FACTOR_ROUNDING = 0.98;

    private final Ship ship;
    private final ResultBuilder result;
    private final Set<Element> judged = new HashSet<>();

    private SectionFaults(Ship ship, ResultBuilder result) {
        this.ship = ship;
        this.result = result;
    }

    /** Returns the plates that can be worked with. */
    static List<HullPlate> usablePlates(Ship ship, ResultBuilder result) {
        SectionFaults faults = new SectionFaults(ship, result);
        List<HullPlate> plates = new ArrayList<>();
        for (HullPlate plate : ship.getSection().getPlates()) {
            if (SectionGeometry.line(plate).length() < SHORTEST) {
                result.error(plate, "This plate is less than 20 mm wide, and is left out with its members.");
            } else {
                plates.stream()
                        .filter(other -> overlap(other, plate))
                        .findFirst()
                        .ifPresent(other -> faults.doubled(plate, other));
                faults.checkPlate(plate);
                faults.checkMembers(plate);
                plates.add(plate);
            }
        }
        if (plates.isEmpty()) {
            throw new NoSolutionException("The midship section is empty. Draw its plates.");
        }
        new SectionOutline(ship, plates, result).check();
        new CompartmentLoads(ship, result)
                .check(plates.stream().flatMap(SectionFaults::spaces).toList());
        return plates;
    }

    private void checkPlate(HullPlate plate) {
        SteelGrade steel = Materials.steel(plate);
        if (plate.getThickness() > steel.getThicknessLimit()) {
            result.check(StrengthKeys.GRADE_THICKNESS, plate, plate.getThickness(), steel.getThicknessLimit(), "mm");
        }
        double least = MILD_YIELD / steel.getYieldStress();
        if (judged.add(steel) && steel.getMaterialFactor() < FACTOR_ROUNDING * least) {
            fail(
                    StrengthKeys.MATERIAL_FACTOR,
                    steel,
                    "at a yield stress of " + Numbers.display(steel.getYieldStress(), HullGirder.STRESS)
                            + " it cannot be below " + Numbers.fixed(least, 2));
        }
        if (plate.getRadius() != null
                && 2 * plate.getRadius() < SectionGeometry.line(plate).length()) {
            fail(StrengthKeys.PLATE_RADIUS, plate, "no arc of that radius joins the plate's ends");
        }
        // Camber is about a fiftieth of the beam.
        double floor = HullGirder.bottom(plate) - ship.getBeam() / 25;
        spaces(plate)
                .filter(space -> space.getTop() != null && space.getTop() < floor && judged.add(space))
                .forEach(space -> fail(
                        StrengthKeys.COMPARTMENT_TOP,
                        space,
                        "it is well below " + Names.of(plate) + ", which bounds the space"));
    }

    private void checkMembers(HullPlate plate) {
        List<Longitudinal> members = plate.getMembers().stream()
                .sorted(Comparator.comparing(Longitudinal::isOutside).thenComparingDouble(SectionGeometry::position))
                .toList();
        double room = SectionGeometry.isHorizontal(plate) ? ship.getDepth() : ship.getBeam() / 2;
        Longitudinal before = null;
        for (Longitudinal member : members) {
            if (member.getPosition() > SectionGeometry.line(plate).length() + SectionGeometry.JOINT) {
                result.warning(
                        member, "This member is placed beyond the end of its plate, and is taken to stand at the end.");
            }
            if (before != null && overlap(before, member)) {
                doubled(member, before);
            }
            if (member.getProfile().getHeight() / 1000 > room) {
                result.check(
                        StrengthKeys.MEMBER_HEIGHT, member, member.getProfile().getHeight() / 1000, room, "m");
            }
            before = member;
        }
    }

    private void doubled(Element part, Element other) {
        fail(StrengthKeys.PLACE_IN_SECTION, part, "it lies in " + Names.of(other) + ", so that steel is counted twice");
    }

    private void fail(CheckKey key, Element element, String cause) {
        result.checkThat(key, element, false, cause);
    }

    private static Stream<Compartment> spaces(HullPlate plate) {
        return Stream.of(plate.getInside(), plate.getOutside()).filter(Objects::nonNull);
    }

    private static boolean overlap(Longitudinal one, Longitudinal other) {
        double webs = one.getProfile().getWebThickness() + other.getProfile().getWebThickness();
        return one.isOutside() == other.isOutside()
                && Math.abs(SectionGeometry.position(one) - SectionGeometry.position(other)) < webs / 2000;
    }

    private static boolean overlap(HullPlate one, HullPlate other) {
        Segment first = SectionGeometry.line(one);
        Segment second = SectionGeometry.line(other);
        Point from = first.nearest(second.start());
        Point to = first.nearest(second.end());
        double apart = Math.max(SectionGeometry.JOINT, (one.getThickness() + other.getThickness()) / 2000 - 1e-9);
        return from.distanceTo(to) > Math.max(SHORTEST, 4 * apart)
                && second.distanceTo(from) <= apart
                && second.distanceTo(to) <= apart;
    }
}
