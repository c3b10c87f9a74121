package org.towpath.exchange.site;

import java.util.List;
import org.towpath.exchange.table.RawTable;
import org.towpath.model.BadInputException;
import org.towpath.model.geometry.Bounds;

/** Tells whether a survey's x and y are what a plan needs: lengths on a grid, the easting first. */
final class Coordinates {
    /** The coordinates of UTM and of most national grids, in metres. */
    private static final Bounds GRID = new Bounds(1e5, 1e6, 1e8, 1e7);
    /** A northing where the easting belongs, and a UTM easting beside it. */
    private static final Bounds EXCHANGED = new Bounds(3e6, 1.6e5, 1e7, 8.4e5);

    private static final Bounds GLOBE = new Bounds(-180, -180, 360, 360);
    /** A GPS receiver writes 44° 49.8′ as 4449.8. */
    private static final Bounds GLOBE_WITH_MINUTES = new Bounds(-18_000, -18_000, 18_000, 18_000);
    /** No survey in metres is this small, and few in degrees are larger. */
    private static final double SMALLEST_SURVEY = 1;

    private static final double LARGEST_IN_DEGREES = 10;
    /** A site's own grid starts near the survey, so one that is this many times its size from zero is in degrees. */
    private static final double REMOTE = 15;

    private static final double CLOSEST_SOUNDINGS = 0.05;

    private Coordinates() {}

    /** Refuses degrees that the headings or the first row own up to, before the numbers are read. */
    static void checkWords(RawTable table, SoundingColumns columns) {
        for (int axis = 0; axis < 2; axis++) {
            int column = columns.index(axis);
            if (table.rows().get(0).text(column).matches(".*\\d\\h*[°º].*|[\\d.,: ]+[NSEW]|[NSEW] ?[\\d.,: ]+")
                    || table.headings().get(column).matches("(?i).*([°º]|(?<!\\p{L})(deg|degrees?|dd)(?!\\p{L})).*")) {
                throw degrees(table);
            }
        }
    }

    /**
     * @return what the user should check
     * @throws BadInputException if they are degrees, or may well be in the wrong order
     */
    static List<String> check(RawTable table, SoundingColumns columns, Bounds extent, int count) {
        double size = Math.max(extent.width(), extent.height());
        boolean dense = Math.sqrt(extent.width() * extent.height() / count) < CLOSEST_SOUNDINGS && count > 3;
        boolean remote = size < LARGEST_IN_DEGREES / 2 && extent.centre().length() > REMOTE * size;
        boolean tiny = size < SMALLEST_SURVEY && GLOBE_WITH_MINUTES.contains(extent)
                || size < LARGEST_IN_DEGREES && (dense || remote) && GLOBE.contains(extent);
        if (columns.column(0).unit().isEmpty()
                && (columns.areGeographic() && !GRID.contains(extent.centre()) || tiny && size > 0)) {
            throw degrees(table);
        }
        if (columns.areGeographic()) {
            return List.of("longitude and latitude are not in degrees here, and are read as easting and northing");
        }
        return columns.areUnnamed() ? checkOrder(table, columns, extent) : List.of();
    }

    /** The grids of central Europe call the easting Y, and list it first. */
    private static List<String> checkOrder(RawTable table, SoundingColumns columns, Bounds extent) {
        boolean yFirst = columns.index(1) < columns.index(0);
        String remedy =
                "--map " + RawTable.letters(columns.index(0)) + "=y --map " + RawTable.letters(columns.index(1)) + "=x";
        if (!EXCHANGED.contains(extent.centre())) {
            return yFirst
                    ? List.of("Y stands before X, as in grids whose Y is the easting; if it is, exchange the two with "
                            + remedy)
                    : List.of();
        }
        String doubt = table.column(columns.index(0)) + " has the size of a northing";
        if (yFirst || columns.column(0).ground() == SoundingColumns.Ground.PLACE) {
            throw new BadInputException(
                    table.source() + ": " + doubt + "; say which column is x and which y, as in " + remedy);
        }
        return List.of(doubt + ", but is read as the easting; if it is the northing, exchange the two with " + remedy);
    }

    private static BadInputException degrees(RawTable table) {
        return new BadInputException(table.source() + ": the positions look like degrees of latitude and longitude;"
                + " convert them to the plan's grid, or if they are lengths, give their unit, as in --unit m");
    }
}
