package org.towpath.mooring.moordyn;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Says what a MoorDyn file holds that the import does not use. */
final class Omissions {
    /** A point's row has these fields only if it gives a force. */
    private static final int FIELDS_WITH_FORCE = 12;

    private static final int FIRST_FORCE = 7;

    private Omissions() {}

    /** What would have changed the forces at rest. */
    static List<String> thatChangeTheForces(Sections sections, Options options, Network network) {
        List<String> lost = new ArrayList<>();
        options.lost().forEach(option -> lost.add("the option " + option));
        sections.of(Sections.Kind.POINTS).stream()
                .filter(Omissions::hasForce)
                .forEach(row -> lost.add("the force on point " + row.fields().get(0) + " ("
                        + String.join(", ", row.fields().subList(FIRST_FORCE, FIRST_FORCE + 3)) + " N)"));
        if (!sections.of(Sections.Kind.LOADS).isEmpty()) {
            lost.add("the section EXTERNAL LOADS");
        }
        if (!sections.of(Sections.Kind.RODS).isEmpty()) {
            lost.add("the rods");
        }
        sections.of(Sections.Kind.TYPES).stream()
                .filter(row -> row.text(3, "EA").contains("|"))
                .forEach(row -> lost.add(
                        "all but the static stiffness of " + row.fields().get(0)));
        if (!network.idlePoints().isEmpty()) {
            lost.add("the points that no line ends at (" + ids(network.idlePoints().stream()) + ")");
        }
        return lost;
    }

    /** Sentences on the rest. */
    static List<String> others(Sections sections, Options options) {
        List<String> notes = new ArrayList<>();
        if (!sections.unread().isEmpty()) {
            notes.add("These sections are left out: " + String.join(", ", sections.unread()) + ".");
        }
        if (!options.unused().isEmpty()) {
            notes.add("These options are not used: " + String.join(", ", options.unused()) + ".");
        }
        notes.add("Its dynamic figures are left out: damping, bending, drag, added mass and the bodies' masses.");
        return notes;
    }

    static String ids(Stream<DataRow> rows) {
        return rows.map(row -> row.fields().get(0)).distinct().collect(Collectors.joining(", "));
    }

    private static boolean hasForce(DataRow point) {
        return point.fields().size() >= FIELDS_WITH_FORCE
                && point.fields().subList(FIRST_FORCE, FIELDS_WITH_FORCE).stream()
                        .allMatch(DataRow::isNumber)
                && IntStream.range(FIRST_FORCE, FIRST_FORCE + 3).anyMatch(column -> point.number(column, "force") != 0);
    }
}
