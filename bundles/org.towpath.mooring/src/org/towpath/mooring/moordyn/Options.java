package org.towpath.mooring.moordyn;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/** The options of a MoorDyn file, under the names that its C++ and its Fortran versions give them. */
final class Options {
    private static final Set<String> DEPTH = Set.of("wtrdpth", "wtrdepth", "depth");
    private static final Set<String> DENSITY = Set.of("rho", "wtrdnsty", "rhow");
    private static final Set<String> GRAVITY = Set.of("g", "gravity");

    /** A line in a plane slides only along itself, so the axial coefficient is the one that acts. */
    private static final Set<String> FRICTION = Set.of("frictioncoefficient", "mu_ka");

    /** These change the forces at rest, unless they are 0. */
    private static final Set<String> ACTING = Set.of("seafloorfile", "currents", "wavekin", "waterkin", "mu_kt");

    private final List<DataRow> rows;

    Options(Sections sections) {
        rows = sections.of(Sections.Kind.OPTIONS).stream()
                .filter(row -> row.fields().size() > 1)
                .toList();
    }

    /** None where it is 0, which leaves it to the calling program, or where it names a file of soundings. */
    Optional<Double> depth() {
        return last(DEPTH)
                .filter(row -> !namesAFile(row) && row.number(0, "water depth") != 0)
                .map(row -> row.positive(0, "water depth"));
    }

    Optional<DataRow> densityRow() {
        return last(DENSITY);
    }

    double density() {
        return last(DENSITY).map(row -> row.notNegative(0, "water density")).orElse(1025.0);
    }

    double gravity() {
        return last(GRAVITY).map(row -> row.notNegative(0, "gravity")).orElse(9.81);
    }

    Optional<DataRow> frictionRow() {
        return last(FRICTION);
    }

    double friction() {
        return last(FRICTION).map(row -> row.number(0, "friction")).orElse(0.0);
    }

    /** The options that would change the forces and are not used, each with its value. */
    List<String> lost() {
        return rows.stream()
                .filter(Options::acts)
                .map(row -> row.fields().get(1) + " " + row.fields().get(0))
                .toList();
    }

    /** The names of the others that are not used. */
    List<String> unused() {
        return rows.stream()
                .filter(row -> !acts(row)
                        && Stream.of(DEPTH, DENSITY, GRAVITY, FRICTION).noneMatch(keys -> keys.contains(key(row))))
                .map(row -> row.fields().get(1))
                .distinct()
                .toList();
    }

    private static boolean acts(DataRow row) {
        return DEPTH.contains(key(row))
                ? namesAFile(row)
                : ACTING.contains(key(row)) && !(DataRow.isNumber(row.fields().get(0)) && row.number(0, "value") == 0);
    }

    private static boolean namesAFile(DataRow row) {
        return row.fields().get(0).matches(".*\\.\\p{Alpha}{2,4}\"?");
    }

    private static String key(DataRow row) {
        return row.key(1, "key");
    }

    private Optional<DataRow> last(Set<String> keys) {
        return rows.stream().filter(row -> keys.contains(key(row))).reduce((first, last) -> last);
    }
}
