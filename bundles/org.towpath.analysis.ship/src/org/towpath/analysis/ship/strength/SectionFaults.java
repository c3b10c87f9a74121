package org.towpath.analysis.ship.strength;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.towpath.analysis.NoSolutionException;
import org.towpath.analysis.ResultBuilder;
import org.towpath.model.Names;
import org.towpath.model.Numbers;
import org.towpath.model.geometry.Bounds;
import org.towpath.model.geometry.Point;
import org.towpath.model.geometry.SectionGeometry;
import org.towpath.model.geometry.Segment;
import org.towpath.model.ship.HullPlate;
import org.towpath.model.ship.Longitudinal;
import org.towpath.model.ship.PlateRole;
import org.towpath.model.ship.Ship;
import org.towpath.model.ship.SteelGrade;

/** Finds what is wrong with a section as drawn. */
final class SectionFaults {
    private static final double SHORTEST = 0.02;
    private static final double MISMATCH = 0.02;
    /** The yield stress for which the material factor is 1, in N/mm². */
    private static final double MILD_YIELD = 235;

    private SectionFaults() {}

    /** Returns the plates that can be worked with. */
    static List<HullPlate> usablePlates(Ship ship, ResultBuilder result) {
        List<HullPlate> plates = new ArrayList<>();
        for (HullPlate plate : ship.getSection().getPlates()) {
            if (SectionGeometry.line(plate).length() < SHORTEST) {
                result.error(plate, "This plate is less than 20 mm wide, and is left out with its members.");
            } else {
                plates.stream()
                        .filter(other -> overlap(other, plate))
                        .findFirst()
                        .ifPresent(other -> result.error(
                                plate,
                                "This plate lies on top of " + Names.of(other) + ", so that steel is counted twice."));
                checkPlate(plate, result);
                plates.add(plate);
            }
        }
        if (plates.isEmpty()) {
            throw new NoSolutionException("The midship section is empty. Draw its plates.");
        }
        Bounds bounds = Bounds.of(plates.stream()
                .map(SectionGeometry::line)
                .flatMap(line -> Stream.of(line.start(), line.end()))
                .toList());
        if (bounds.height() < SHORTEST) {
            throw new NoSolutionException(
                    "The midship section has no height, so it cannot carry a bending moment. Draw its sides.");
        }
        if (Math.abs(2 * bounds.maxX() / ship.getBeam() - 1) > MISMATCH
                || bounds.height() < (1 - MISMATCH) * ship.getDepth()) {
            result.warning(
                    ship.getSection(),
                    "The section is drawn " + Numbers.display(2 * bounds.maxX(), "m") + " wide and "
                            + Numbers.display(bounds.height(), "m") + " high, but the ship's beam is "
                            + Numbers.display(ship.getBeam(), "m") + " and its depth "
                            + Numbers.display(ship.getDepth(), "m") + ".");
        }
        // Camber, a trunk or the edge of a sheer strake may rise above the depth, but the deck starts there.
        plates.stream()
                .filter(plate -> plate.getRole() == PlateRole.DECK)
                .map(plate -> Math.min(plate.getStartZ(), plate.getEndZ()))
                .min(Comparator.naturalOrder())
                .filter(deck -> deck > (1 + MISMATCH) * ship.getDepth())
                .ifPresent(deck -> result.error(
                        ship.getSection(),
                        "The deck is drawn " + Numbers.display(deck, "m") + " high, but the loads follow a depth of "
                                + Numbers.display(ship.getDepth(), "m")
                                + " and are too low. Change the depth, or fit the section to the ship."));
        loose(plates)
                .forEach(
                        plate -> result.warning(
                                plate,
                                "This plate is not joined to the rest of the plating, yet it is counted in the hull girder. Join it, or the stresses shown are too low."));
        return plates;
    }

    /** The plates that no chain of plates joins to the broadest. */
    private static List<HullPlate> loose(List<HullPlate> plates) {
        List<HullPlate> loose = new ArrayList<>(plates);
        Deque<HullPlate> reached = new ArrayDeque<>(List.of(Collections.max(
                plates,
                Comparator.comparingDouble(plate -> SectionGeometry.line(plate).length()))));
        loose.removeAll(reached);
        while (!reached.isEmpty()) {
            Segment held = SectionGeometry.line(reached.pop());
            List<HullPlate> joined = loose.stream()
                    .filter(plate ->
                            Framing.meeting(held, SectionGeometry.line(plate)).isPresent())
                    .toList();
            loose.removeAll(joined);
            reached.addAll(joined);
        }
        return loose;
    }

    private static void checkPlate(HullPlate plate, ResultBuilder result) {
        SteelGrade steel = Materials.steel(plate);
        if (plate.getThickness() > steel.getThicknessLimit()) {
            result.warning(
                    plate,
                    "The figures of " + Names.of(steel) + " hold only up to "
                            + Numbers.display(steel.getThicknessLimit(), "mm") + ".");
        }
        double least = MILD_YIELD / steel.getYieldStress();
        if (steel.getMaterialFactor() < (1 - MISMATCH) * least) {
            result.error(
                    steel,
                    "Its material factor allows more stress than its yield stress bears. At "
                            + Numbers.display(steel.getYieldStress(), HullGirder.STRESS) + " it cannot be below "
                            + Numbers.fixed(least, 2) + ".");
        }
        // Camber is about a fiftieth of the beam.
        double floor = Math.min(plate.getStartZ(), plate.getEndZ())
                - SectionGeometry.ship(plate).getBeam() / 25;
        Stream.of(plate.getInside(), plate.getOutside())
                .filter(space -> space != null && space.getTop() != null && space.getTop() < floor)
                .forEach(space -> result.warning(
                        space,
                        "Its top is well below " + Names.of(plate)
                                + ", which bounds it. Its pressures count only up to that top."));
        Set<String> places = new HashSet<>();
        for (Longitudinal member : plate.getMembers()) {
            if (member.getPosition() > SectionGeometry.line(plate).length() + SectionGeometry.JOINT) {
                result.warning(
                        member, "This member is placed beyond the end of its plate, and is taken to stand at the end.");
            }
            if (!places.add(Math.round(1000 * SectionGeometry.position(member)) + " " + member.isOutside())) {
                result.error(member, "Another member stands in the same place, so that steel is counted twice.");
            }
        }
    }

    private static boolean overlap(HullPlate one, HullPlate other) {
        Segment first = SectionGeometry.line(one);
        Segment second = SectionGeometry.line(other);
        Point from = first.nearest(second.start());
        Point to = first.nearest(second.end());
        return from.distanceTo(to) > SHORTEST
                && second.distanceTo(from) <= SectionGeometry.JOINT
                && second.distanceTo(to) <= SectionGeometry.JOINT;
    }
}
