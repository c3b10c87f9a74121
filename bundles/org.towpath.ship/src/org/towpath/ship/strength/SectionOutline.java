package org.towpath.ship.strength;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.towpath.analysis.NoSolutionException;
import org.towpath.analysis.ResultBuilder;
import org.towpath.model.Numbers;
import org.towpath.model.geometry.Bounds;
import org.towpath.model.geometry.SectionGeometry;
import org.towpath.model.ship.HullPlate;
import org.towpath.model.ship.PlateRole;
import org.towpath.model.ship.Ship;
import org.towpath.ship.keys.StrengthKeys;

/** Checks that the drawn plates make one watertight hull, and that it is the hull whose loads they are given. */
record SectionOutline(Ship ship, List<HullPlate> plates, ResultBuilder result) {
    /** The share by which the drawing may differ from the ship's dimensions. */
    private static final double MISMATCH = 0.02;

    /** Where it leaves the water, the side lies at least this share of the half beam out. */
    private static final double LEAST_BREADTH = 0.8;

    void check() {
        Bounds bounds = bounds(plates);
        if (bounds.height() < SectionFaults.SHORTEST) {
            result.checkThat(StrengthKeys.WATERTIGHT_SHELL, ship.getSection(), false, "it has no sides");
            throw new NoSolutionException(
                    "The midship section has no height, so it cannot carry a bending moment. Draw its sides.");
        }
        Optional<String> misfit = misfit(bounds);
        result.checkThat(StrengthKeys.SECTION_FIT, ship.getSection(), misfit.isEmpty(), misfit.orElse(""));
        result.checkThat(
                StrengthKeys.WATERTIGHT_SHELL,
                ship.getSection(),
                isClosed(bounds),
                "no unbroken run of bottom and side plates leads from the centreline to above the water");
        HullPlate broadest = Collections.max(
                plates,
                Comparator.comparingDouble(plate -> SectionGeometry.line(plate).length()));
        List<HullPlate> joined = joined(List.of(broadest), plates);
        plates.stream()
                .filter(plate -> !joined.contains(plate))
                .forEach(plate -> result.checkThat(
                        StrengthKeys.PLATE_JOINT,
                        plate,
                        false,
                        "it is not joined to the rest of the plating, so it carries nothing"));
    }

    private Optional<String> misfit(Bounds bounds) {
        double depth = ship.getDepth();
        if (Math.abs(2 * bounds.maxX() / ship.getBeam() - 1) > MISMATCH || bounds.height() < (1 - MISMATCH) * depth) {
            return Optional.of("it is drawn " + metres(2 * bounds.maxX()) + " wide and " + metres(bounds.height())
                    + " high, but the ship's beam is " + metres(ship.getBeam()) + " and its depth " + metres(depth));
        }
        if (bounds.minY() > MISMATCH * depth) {
            return Optional.of("its bottom is drawn " + metres(bounds.minY()) + " above the base");
        }
        // Camber, a trunk or the edge of a sheer strake may rise above the depth, but the deck starts there.
        return plates.stream()
                .filter(plate -> plate.getRole() == PlateRole.DECK)
                .map(HullGirder::bottom)
                .min(Comparator.naturalOrder())
                .filter(deck -> deck > (1 + MISMATCH) * depth)
                .map(deck -> "its deck is drawn " + metres(deck) + " high, but the loads follow a depth of "
                        + metres(depth));
    }

    /** Only bottom and side plates count, since the river's pressure is put on no bulkhead or inner bottom. */
    private boolean isClosed(Bounds bounds) {
        List<HullPlate> shell = plates.stream()
                .filter(plate -> plate.getRole() == PlateRole.BOTTOM || plate.getRole() == PlateRole.SIDE)
                .toList();
        List<HullPlate> keel = shell.stream()
                .filter(plate -> Math.min(plate.getStartY(), plate.getEndY()) <= SectionGeometry.JOINT)
                .min(Comparator.comparingDouble(HullGirder::bottom))
                .stream()
                .toList();
        List<HullPlate> run = joined(keel, shell);
        return !run.isEmpty()
                && bounds(run).minY() <= bounds.minY() + ship.getDraught() / 4
                && run.stream()
                        .map(SectionGeometry::line)
                        .flatMap(line -> Stream.of(line.start(), line.end()))
                        .anyMatch(end -> end.y() > ship.getDraught() && end.x() >= LEAST_BREADTH * bounds.maxX());
    }

    /** The first plates, and those of all that a chain of plates joins to them. */
    private static List<HullPlate> joined(List<HullPlate> first, List<HullPlate> all) {
        List<HullPlate> joined = new ArrayList<>(first);
        List<HullPlate> loose = new ArrayList<>(all);
        loose.removeAll(first);
        Deque<HullPlate> reached = new ArrayDeque<>(first);
        while (!reached.isEmpty()) {
            HullPlate held = reached.pop();
            List<HullPlate> touching = loose.stream()
                    .filter(plate -> Framing.meeting(SectionGeometry.line(held), SectionGeometry.line(plate))
                            .isPresent())
                    .toList();
            loose.removeAll(touching);
            reached.addAll(touching);
            joined.addAll(touching);
        }
        return joined;
    }

    private static Bounds bounds(List<HullPlate> some) {
        return Bounds.of(some.stream()
                .map(SectionGeometry::line)
                .flatMap(line -> Stream.of(line.start(), line.end()))
                .toList());
    }

    private static String metres(double length) {
        return Numbers.display(length, "m");
    }
}
