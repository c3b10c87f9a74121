package org.towpath.exchange.site;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.DoubleSupplier;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.towpath.analysis.Progress;
import org.towpath.exchange.Listing;
import org.towpath.exchange.table.ColumnUnits;
import org.towpath.exchange.table.Mapping;
import org.towpath.exchange.table.NumberReader;
import org.towpath.exchange.table.RawTable;
import org.towpath.exchange.table.Row;
import org.towpath.model.BadInputException;
import org.towpath.model.Numbers;
import org.towpath.model.geometry.Bounds;
import org.towpath.model.geometry.Point;
import org.towpath.site.Seabed;

/**
 * A table of x, y and depth, read and triangulated but not yet in a plan.
 *
 * @param text as a survey keeps it: in metres, so that nothing of how it was read need be kept
 * @param size its extent and its depths, in words
 * @param notes what the user should know beside the table's own notes
 */
public record Soundings(String text, int count, String size, List<String> notes) {
    /** What the third column holds. */
    public enum Third {
        /** Positive downwards. */
        DEPTH,
        /** Positive upwards. */
        LEVEL
    }

    /**
     * What the user has said of a table of soundings.
     *
     * @param third may be left open if the heading or the mapping says depth or level
     * @param datum the level from which depths are measured, in metres
     * @param voidValue a number that stands for no sounding, beside the usual ones
     */
    public record Options(Mapping mapping, Optional<Third> third, double datum, OptionalDouble voidValue) {}

    /** The project file's limit on one element, with room for its other attributes. */
    private static final int MOST_LETTERS = 10_000_000;

    private static final double FARTHEST = 1e8;
    private static final double DEEPEST = 12_000;

    public static Soundings read(RawTable table, Options options, Progress progress) {
        SoundingColumns columns = new SoundingColumns(table, options.mapping);
        Coordinates.checkWords(table, columns);
        List<String> ofColumns = columns.notes();
        List<String> notes = new ArrayList<>();
        boolean levels = areLevels(table, columns, options, notes);
        List<Sounding> soundings = distinct(rows(table, columns, options, levels, notes), notes);
        Bounds extent = Bounds.of(soundings.stream().map(Sounding::place).toList());
        notes.addAll(Coordinates.check(table, columns, extent, soundings.size()));
        DoubleSummaryStatistics depths =
                soundings.stream().mapToDouble(Sounding::depth).summaryStatistics();
        if (depths.getMax() <= 0) {
            throw new BadInputException(table.source() + ": every sounding would lie above the water; "
                    + (levels
                            ? "give the water's level with --datum, or say --third depth"
                            : "if they are levels, say --third level"));
        }
        if (depths.getMin() < 0) {
            long dry =
                    soundings.stream().filter(sounding -> sounding.depth() < 0).count();
            notes.add("soundings that lie above the level of zero depth: " + dry + " of " + soundings.size()
                    + (!levels && 2 * dry > soundings.size() ? "; if they count upwards, say --third level" : ""));
        }
        String text = text(table, soundings);
        Seabed seabed = Seabed.of(text, () -> numbers(soundings), Double.POSITIVE_INFINITY, progress);
        if (seabed.isEmpty()) {
            throw new BadInputException(table.source() + ": a seabed needs three soundings that are not on one line");
        }
        // What can falsify a depth is said before what is routine.
        notes.addAll(0, Strays.notes(soundings, seabed.neighbours()));
        notes.addAll(ofColumns);
        return new Soundings(
                text,
                soundings.size(),
                Numbers.display(extent.width()) + " by " + Numbers.display(extent.height(), "m") + ", "
                        + Numbers.display(depths.getMin()) + " to " + Numbers.display(depths.getMax(), "m") + " deep",
                notes);
    }

    private static boolean areLevels(RawTable table, SoundingColumns columns, Options options, List<String> notes) {
        String column = table.column(columns.index(2));
        Third third = options.third
                .or(columns::stated)
                .orElseThrow(() -> new BadInputException(table.source() + ": " + column
                        + " is ambiguous: say --third depth if it counts downwards, or --third level if upwards"));
        if (columns.stated().orElse(third) != third) {
            notes.add(
                    column + " is read as a " + third.name().toLowerCase(Locale.ROOT) + ", whatever else it is called");
        }
        if (third == Third.LEVEL) {
            notes.add("levels become depths below the level " + Numbers.withUnit(Numbers.exact(options.datum), "m"));
        } else if (options.datum != 0) {
            notes.add("the datum is not used, since " + column + " holds depths");
        }
        return third == Third.LEVEL;
    }

    private static List<Sounding> rows(
            RawTable table, SoundingColumns columns, Options options, boolean levels, List<String> notes) {
        NumberReader numbers = new NumberReader(table, List.of(columns.index(0), columns.index(1), columns.index(2)));
        RawTable ofPlaces = table.withoutAsides(SoundingWords::isOfDepthsAlone);
        List<DoubleUnaryOperator> units = IntStream.range(0, 3)
                .mapToObj(axis -> ColumnUnits.conversion(
                        axis < 2 ? ofPlaces : table,
                        columns.index(axis),
                        columns.column(axis).unit(),
                        "m",
                        notes))
                .toList();
        int third = columns.index(2);
        double[] written = written(table, numbers, third, options.voidValue);
        List<Sounding> soundings = new ArrayList<>();
        List<Integer> voids = new ArrayList<>();
        for (int i = 0; i < written.length; i++) {
            Row row = table.rows().get(i);
            IntToDoubleFunction value = axis -> number(
                    table,
                    row,
                    columns.index(axis),
                    axis < 2 ? FARTHEST : DEEPEST,
                    () -> numbers.number(row, columns.index(axis), units.get(axis), "m"));
            if (Double.isNaN(written[i])) {
                if (row.isEmpty(third)) {
                    value.applyAsDouble(1); // a row that has no place either is a fault, and no void
                }
                voids.add(row.number());
            } else {
                Point place = new Point(value.applyAsDouble(0), value.applyAsDouble(1));
                double z = value.applyAsDouble(2);
                soundings.add(new Sounding(row.number(), place, levels ? below(options.datum, z) : z));
            }
        }
        if (soundings.isEmpty()) {
            throw new BadInputException(table.source() + ": " + table.column(third) + " holds only void values");
        }
        if (!voids.isEmpty()) {
            notes.add("void soundings skipped: " + voids.size() + ", in " + Listing.rows(voids)
                    + "; the bed is interpolated across them");
        }
        return soundings;
    }

    /** The third column's figures before any conversion, with NaN for the void ones. */
    private static double[] written(RawTable table, NumberReader numbers, int third, OptionalDouble voidValue) {
        double[] written = table.rows().stream()
                .mapToDouble(row -> !(row.cell(third) instanceof Double) && Voids.isWord(row.text(third))
                        ? Double.NaN
                        : number(table, row, third, Double.MAX_VALUE, () -> numbers.figure(row, third)))
                .toArray();
        Voids.clear(
                written,
                DoubleStream.concat(voidValue.stream(), Voids.declared(table)).toArray());
        return written;
    }

    private static double below(double datum, double level) {
        return BigDecimal.valueOf(datum).subtract(BigDecimal.valueOf(level)).doubleValue();
    }

    private static List<Sounding> distinct(List<Sounding> all, List<String> notes) {
        Map<Point, Sounding> byPlace = new LinkedHashMap<>(2 * all.size());
        for (Sounding sounding : all) {
            byPlace.merge(sounding.place(), sounding, (one, other) -> other.depth() < one.depth() ? other : one);
        }
        if (byPlace.size() < all.size()) {
            notes.add("rows that repeat a place: " + (all.size() - byPlace.size()) + "; the least depth is kept");
        }
        return new ArrayList<>(byPlace.values());
    }

    /** Most are whole millimetres, which are written much faster from an integer. */
    private static void append(StringBuilder text, double metres) {
        long millimetres = Math.round(Math.abs(metres) * 1000);
        if (millimetres / 1000.0 != Math.abs(metres)) {
            text.append(metres);
            return;
        }
        text.append(metres < 0 ? "-" : "").append(millimetres / 1000).append('.');
        long rest = millimetres % 1000;
        for (int place = 100; place == 100 || rest > 0; place /= 10) {
            text.append((char) ('0' + rest / place));
            rest %= place;
        }
    }

    private static double[] numbers(List<Sounding> soundings) {
        double[] numbers = new double[3 * soundings.size()];
        for (int i = 0; i < soundings.size(); i++) {
            numbers[3 * i] = soundings.get(i).place().x();
            numbers[3 * i + 1] = soundings.get(i).place().y();
            numbers[3 * i + 2] = soundings.get(i).depth();
        }
        return numbers;
    }

    private static String text(RawTable table, List<Sounding> soundings) {
        StringBuilder text = new StringBuilder();
        for (Sounding sounding : soundings) {
            append(text.append(text.isEmpty() ? "" : ";"), sounding.place().x());
            append(text.append(' '), sounding.place().y());
            append(text.append(' '), sounding.depth());
            if (text.length() > MOST_LETTERS) {
                throw new BadInputException(table.source()
                        + ": the survey is over the limit of 10 MB, about 300,000 soundings; thin it or split it");
            }
        }
        return text.toString();
    }

    private static double number(RawTable table, Row row, int column, double most, DoubleSupplier reading) {
        try {
            double value = reading.getAsDouble();
            if (Math.abs(value) > most) {
                throw new BadInputException(row.text(column) + " is beyond " + Numbers.display(most, "m"));
            }
            return value;
        } catch (BadInputException e) {
            throw new BadInputException(table.where(row, column) + ": " + e.getMessage(), e);
        }
    }
}
