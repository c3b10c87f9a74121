package org.towpath.exchange.site;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.towpath.exchange.Listing;
import org.towpath.exchange.site.Soundings.Third;
import org.towpath.exchange.table.ColumnUnits;
import org.towpath.exchange.table.Heading;
import org.towpath.exchange.table.Mapping;
import org.towpath.exchange.table.RawTable;
import org.towpath.exchange.table.Units;
import org.towpath.model.BadInputException;

/** Says which columns of a table hold x, y and the depth or level, and in what units. */
public final class SoundingColumns {
    /** What a column is taken for on the word of its heading, of the user, or of its place alone. */
    enum Ground {
        HEADING,
        USER,
        PLACE
    }

    /** @param unit empty if none is stated */
    record Column(int index, String unit, Ground ground) {}

    static final String HOW_TO_MAP = "say which they are, as in --map B=x --map C=y --map D=depth";

    private static final List<String> AXES = List.of("x", "y", "depth or level");

    private final RawTable table;
    private final Mapping mapping;
    private final int[] indices = {-1, -1, -1};
    private final Ground[] grounds = new Ground[3];

    /** @throws BadInputException if the headings and the mapping do not tell */
    public SoundingColumns(RawTable table, Mapping mapping) {
        this.table = table;
        this.mapping = mapping;
        mapping.columns().forEach(this::assign);
        List<Integer> free = new ArrayList<>(table.filled());
        free.removeAll(mapping.columns().keySet());
        IntStream.range(0, 3).filter(axis -> indices[axis] < 0).forEach(axis -> findByHeading(axis, free));
        if (Arrays.stream(indices).anyMatch(index -> index < 0)) {
            findByPlace(free);
        }
    }

    public static boolean isHeading(String text) {
        return SoundingWords.axisOf(text) >= 0;
    }

    /** Whether a table can be nothing but soundings: it has their three columns, and no other that a survey would not have. */
    public static boolean looksLike(RawTable table) {
        List<String> headings = table.filled().stream()
                .map(table.headings()::get)
                .filter(heading ->
                        SoundingWords.reading(SoundingWords.OF_SURVEYS, heading).isEmpty())
                .toList();
        return headings.size() == 3
                && headings.stream()
                        .allMatch(heading -> heading.isEmpty()
                                || isHeading(heading)
                                || SoundingWords.meaning(heading).equals(Optional.of(Third.DEPTH)));
    }

    /** Whether soundings are worth naming among what a table could be. */
    public static boolean couldBe(RawTable table) {
        List<Integer> numeric =
                table.filled().stream().filter(table::holdsNumbers).toList();
        return numeric.stream()
                                .map(table.headings()::get)
                                .filter(heading -> heading.isEmpty() || isHeading(heading))
                                .count()
                        > 1
                && numeric.size() > 2;
    }

    /** The index of the column of x, y or the third, for an axis from 0 to 2. */
    public int index(int axis) {
        return indices[axis];
    }

    /** What the user's mapping, or else the heading, says that the third column is. */
    public Optional<Third> stated() {
        Heading given = mapping.columns().get(indices[2]);
        return Optional.ofNullable(given)
                .flatMap(heading -> SoundingWords.meaning(heading.name()))
                .or(() -> SoundingWords.meaning(heading(2)));
    }

    Column column(int axis) {
        int index = indices[axis];
        String unit = mapping.unitOf(index);
        if (unit.isEmpty()) {
            unit = SoundingWords.reading(SoundingWords.HEADINGS.get(axis), heading(axis))
                    .map(Heading::unit)
                    .filter(own -> own.isEmpty() || Units.converts(own, "m"))
                    .orElseGet(() -> ColumnUnits.within(table, index, "m"));
        }
        unit = mapping.orCommon(unit, "m");
        if (unit.isEmpty() && grounds[axis] == Ground.PLACE && axis == 2 && SoundingWords.mayHideUnit(heading(2))) {
            throw ColumnUnits.refusal(table, index, "its heading has words that may be a unit", "m", null);
        }
        if (unit.isEmpty()
                && axis == 2
                && Units.converts(column(0).unit(), "m")
                && Units.conversion(column(0).unit(), "m").applyAsDouble(1) < 1) {
            throw ColumnUnits.refusal(
                    table, index, "it names no unit, and x is in " + column(0).unit(), "m", null);
        }
        return new Column(index, unit, grounds[axis]);
    }

    /** Whether x and y are taken from headings that say longitude and latitude. */
    boolean areGeographic() {
        return IntStream.range(0, 2)
                .anyMatch(axis -> grounds[axis] != Ground.USER
                        && Heading.key(heading(axis))
                                .matches("(" + SoundingWords.LONGITUDE + "|" + SoundingWords.LATITUDE + ").*"));
    }

    /** Whether nothing but the letters x and y, or the order, says which is the easting. */
    boolean areUnnamed() {
        return grounds[0] == Ground.PLACE
                || grounds[0] == Ground.HEADING && Heading.key(heading(0)).contains("x");
    }

    List<String> notes() {
        List<String> notes = new ArrayList<>();
        List<Integer> unused = new ArrayList<>(table.filled());
        Arrays.stream(indices).forEach(index -> unused.remove((Integer) index));
        boolean plain = unused.isEmpty()
                && indices[0] < indices[1]
                && table.headings().stream().allMatch(String::isEmpty);
        if (!plain && (indices[0] > indices[1] || Stream.of(grounds).anyMatch(ground -> ground != Ground.HEADING))) {
            notes.add(Listing.of(List.of(0, 1, 2), axis -> {
                String unit = column(axis).unit();
                return table.column(indices[axis]) + " is read as " + AXES.get(axis) + " in "
                        + (unit.isEmpty() ? "m" : unit);
            }));
        } else if (column(0).unit().isEmpty()
                && !column(2).unit().isEmpty()
                && !"m".equals(column(2).unit())) {
            notes.add(
                    "x and y name no unit, and are read in m, not " + column(2).unit());
        }
        unused.forEach(index -> notes.add(table.column(index) + " is left out"));
        return notes;
    }

    private String heading(int axis) {
        return table.headings().get(indices[axis]);
    }

    private void assign(int index, Heading wanted) {
        if (wanted.name().isEmpty()) {
            return;
        }
        int axis = SoundingWords.axisOf(wanted.name());
        if (axis < 0) {
            throw new BadInputException(
                    "soundings have no attribute \"" + wanted.name() + "\"; they have: x, y, depth, level");
        }
        if (indices[axis] >= 0) {
            throw rivals(axis, indices[axis], index);
        }
        indices[axis] = index;
        grounds[axis] = Ground.USER;
    }

    /** A grid's coordinates win over degrees beside them. */
    private void findByHeading(int axis, List<Integer> free) {
        List<Integer> found = new ArrayList<>(free.stream()
                .filter(i -> SoundingWords.axisOf(table.headings().get(i)) == axis)
                .toList());
        Pattern degrees = Pattern.compile(SoundingWords.LONGITUDE + "|" + SoundingWords.LATITUDE);
        if (found.stream()
                .anyMatch(i ->
                        SoundingWords.reading(degrees, table.headings().get(i)).isEmpty())) {
            found.removeIf(
                    i -> SoundingWords.reading(degrees, table.headings().get(i)).isPresent());
        }
        if (found.size() > 1) {
            throw rivals(axis, found.get(0), found.get(1));
        }
        if (!found.isEmpty()) {
            indices[axis] = found.get(0);
            grounds[axis] = Ground.HEADING;
            free.remove(found.get(0));
        }
    }

    /** The columns of numbers that are left, if they are just those that are missing and stand in the usual order. */
    private void findByPlace(List<Integer> free) {
        List<Integer> numeric =
                new ArrayList<>(free.stream().filter(table::holdsNumbers).toList());
        List<Integer> missing =
                IntStream.range(0, 3).filter(axis -> indices[axis] < 0).boxed().toList();
        if (numeric.size() != missing.size()) {
            throw new BadInputException(table.source()
                    + ": soundings need three columns of numbers, or one each headed x, y and depth or level; "
                    + HOW_TO_MAP);
        }
        for (int axis : missing) {
            indices[axis] = numeric.remove(0);
            grounds[axis] = Ground.PLACE;
        }
        boolean ordered = indices[0] < indices[1] && indices[1] < indices[2];
        boolean northFirst = SoundingWords.putNorthFirst(heading(0), heading(1), table.asideLines());
        if (missing.get(0) < 2 && (!ordered || northFirst)) {
            throw new BadInputException(
                    table.source() + ": the columns may not be in the order x, y, depth; " + HOW_TO_MAP);
        }
    }

    private BadInputException rivals(int axis, int one, int other) {
        return new BadInputException(table.source() + ": " + table.column(one) + " and " + table.column(other)
                + " both give " + AXES.get(axis) + "; choose one with --map");
    }
}
