package org.towpath.exchange.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.DoubleBinaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.towpath.analysis.Progress;
import org.towpath.exchange.site.SoundingColumns;
import org.towpath.exchange.site.Soundings;
import org.towpath.exchange.site.Soundings.Third;
import org.towpath.exchange.site.Surveys;
import org.towpath.exchange.table.Mapping;
import org.towpath.exchange.table.RawTable;
import org.towpath.exchange.table.TableOptions;
import org.towpath.exchange.table.TableReader;
import org.towpath.model.Elements;
import org.towpath.model.core.Project;
import org.towpath.model.core.Survey;

class SoundingsTest {
    private static final String ROWS = "100 200 4.0\n140 200 5.0\n100 240 5.5\n140 240 6.0\n";
    private static final String READ = "100.0 200.0 4.0;140.0 200.0 5.0;100.0 240.0 5.5;140.0 240.0 6.0";
    private final Project project = Elements.newProject("P");

    @Test
    void theSamplesAreReadAsTheirAuthorsMeant() {
        assertTrue(read(sample("feet.csv"), null).text().startsWith("-100.0 -50.0 4.572;"));
        assertEquals(READ, read(sample("hash-heading.xyz"), null).text());
        assertEquals(4, read(sample("trailing-comment.xyz"), Third.DEPTH).count());
        assertEquals(
                READ,
                Tables.soundings(sample("five-columns.csv"), null, Map.of("B", "x", "C", "y", "D", "depth"), "")
                        .text());
        assertTrue(read(sample("northing-first.csv"), null).text().startsWith("400000.0 5000100.0 4.0;"));
        Tables.assertRefused("degrees", () -> read(sample("degrees.csv"), null));
        Soundings voided = read(sample("void.xyz"), Third.LEVEL);
        assertEquals("-60.0 0.0 5.0;-60.0 40.0 5.0;-80.0 20.0 5.0;-60.0 20.0 5.0", voided.text());
        Tables.assertNoted("void soundings skipped: 1, in row 5", voided.notes());
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '`',
            value = {
                "Depth ft.|4.572",
                "depth_ft_mllw|4.572",
                "DepthFt|4.572",
                "DepthFtMLLW|4.572",
                "DEPTHFT|4.572",
                "Depth cm CD|0.15",
                "Depth (ft below MLLW)|4.572",
                "Depth [feet] NAVD88|4.572",
                "Depth'|4.572",
                "Depth-ft|4.572",
                "Depth (in ft)|4.572",
                "Depth in dm below chart datum|1.5",
                "Depth fms|27.432",
                "Tiefe in Fuß|4.572",
                "Depth ft 2024|4.572",
                "Depth mCD|15",
                "Depth (MLLW)|15",
                "Depth (in)|0.381",
                "Measured depth ft final|4.572",
                "Z дм|1.5",
                "Глубина, см|0.15",
                "Tiefe Zentimeter|0.15",
                "Corrected Depth (ft)|4.572",
                "Depth below surface|15",
                "Depth 200kHz|15",
                "Depth_2023|15",
                "Z (ft)|4.572"
            })
    void aUnitIsFoundAmongTheWordsOfAHeading(String heading, double depth) {
        Soundings read = read("x;y;" + heading + "\n0;0;15\n50;0;15\n0;50;15", Third.DEPTH);
        assertTrue(read.text().startsWith("0.0 0.0 " + depth + ";"), read.text());
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "Depth sežanj",
                "Depth (sežanj)",
                "Depth ft (m)",
                "Depth 0.1 m",
                "Depth (kg)",
                "depthftmllw",
                "Depth x10",
                "Depth in MLLW"
            })
    void aWordThatMayBeAUnitIsRefusedUntilTheUserGivesOne(String heading) {
        String text = "x;y;" + heading + "\n0;0;15\n50;0;15\n0;50;15";
        Tables.assertRefused("give its unit", () -> read(text, Third.DEPTH));
        assertTrue(Tables.soundings(text, null, Map.of("C", "depth (ft)"), "")
                .text()
                .startsWith("0.0 0.0 4.572;"));
    }

    @Test
    void aUnitInACommentIsAskedAbout() {
        String text = "# All values in US survey feet\n0 0 3937\n3937 0 3937\n0 3937 3937";
        Tables.assertRefused("row 1 says", () -> read(text, Third.DEPTH));
        assertEquals(
                "0.0 0.0 1200.0;1200.0 0.0 1200.0;0.0 1200.0 1200.0",
                Tables.soundings(text, Third.DEPTH, Map.of(), "usft").text());
        assertTrue(read("Easting (US ft),N_ftUS,Depth m\n3937,3937,1\n0,0,1\n0,3937,1", null)
                .text()
                .startsWith("1200.0 1200.0 1.0;"));
    }

    @Test
    void aCommentOnTheDepthsSaysNothingOfThePlaces() {
        assertTrue(read("# Depths in feet\nx,y,Depth (ft)\n50,0,15\n0,0,15\n0,50,15", null)
                .text()
                .startsWith("50.0 0.0 4.572;"));
    }

    @Test
    void aUnitInTheFilesNameIsNoted() {
        RawTable table = new TableReader(TableOptions.DETECT, SoundingColumns::isHeading, List::of)
                .read("in cm/bed_ft.xyz", ROWS.getBytes(StandardCharsets.UTF_8), Progress.NONE);
        Soundings.Options options =
                new Soundings.Options(Mapping.NONE, Optional.of(Third.DEPTH), 0, OptionalDouble.empty());
        Tables.assertNoted(
                "column C names no unit and is read in m, though the file's name says \"ft\"",
                Soundings.read(table, options, Progress.NONE).notes());
    }

    @Test
    void whatMayBeExchangedOrUpsideDownIsNoted() {
        Tables.assertNoted(
                "whose Y is the easting", read("Y X Z\n" + ROWS, Third.DEPTH).notes());
        Tables.assertNoted(
                "2 of 3; if they count upwards",
                read("0 0 -4\n40 0 -5\n0 40 0.2", Third.DEPTH).notes());
    }

    static List<String> asSurveyorsSaveThem() {
        return List.of(
                "; made by hand\n; x y z\n" + ROWS,
                "#x y depth\n" + ROWS,
                "% made by a plotter, \"model 7\n% x, y, z\n" + ROWS,
                "// Columns: easting northing depth\n" + ROWS + "// end\n",
                "# x y depth\n" + ROWS.replace(' ', ','),
                "#\tx\ty\tdepth\n" + numbered("\t"),
                "# x y depth\n" + numbered(" "),
                "id,x,y,depth\n" + numbered(","),
                "Easting (m) Northing (m) Depth (m) MLLW\n" + ROWS,
                "Soundings of 2024\n" + ROWS,
                "4\n" + ROWS,
                "# Sava (km 12 to 14), at the foot of the yard, 20-ft launch, dd.mm.yyyy\n" + ROWS,
                "# nodata = -1\n" + ROWS + "120 220 -1.0",
                "# NODATA_value 0\n" + ROWS + "120 220 -0.0",
                "Norte,Este,Profundidad\n" + ROWS.replaceAll("(\\S+) (\\S+) (\\S+)", "$2,$1,$3"),
                "Soundings\n" + ROWS.replace(' ', ','),
                "Bathymetric survey of the inner harbour\n\n" + ROWS,
                ROWS.replace("5.0", "5.0 # by lead line, twice").replace("4.0", "4.0// a, b"),
                ROWS.replace(' ', ',').replace("5.0", "5.0 # by lead line").replace("5.5", "5.5,# wreck"),
                ROWS.replace('.', ',').replace("100", "100,0").replace("140", "140,0"),
                ROWS.replace(" 2", "\t\t2").replace("\n1", "\n  1"),
                ROWS.replace("\n", " mud\n"),
                ROWS.replace("5.5", "5.5 H").replace("0\n", "0 L\n"),
                ROWS.replaceAll("(?m)^1", "Sounding 1"),
                "# Depths (in metres)\n" + ROWS,
                "x,y,Depth below datum,Depth datum\n" + ROWS.replace(' ', ',').replace("\n", ",LAT\n"),
                "> line 1\n" + ROWS.replace("100 240", "> line 2\n100 240"),
                "Lon,Lat,Easting,Northing,Depth\n" + ROWS.replace(' ', ',').replaceAll("(?m)^1", "13.8,44.8,1"),
                "Depth,Northing,Easting\n" + ROWS.replaceAll("(\\S+) (\\S+) (\\S+)", "$3,$2,$1"));
    }

    @ParameterizedTest
    @MethodSource("asSurveyorsSaveThem")
    void everyFormGivesTheSameSoundings(String text) {
        assertEquals(READ, read(text, Third.DEPTH).text());
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '=',
            value = {
                "13.830 44.830 4|13.831 44.830 5|13.830 44.831 5=degrees",
                "Lat,Lon,Depth|44,13,4|48,13,5|44,19,5=degrees",
                "Lat,Lon,Depth|4449.80,1349.80,4|4449.86,1349.80,5|4449.80,1349.86,5=degrees",
                "x,y,z|13°49'48.0E,44°49'48.0N,4|13°49'49.0E,44°49'48.0N,4=degrees",
                "5000100 400000 4|5000140 400000 5|5000100 400040 5=size of a northing",
                "# first northing then easting|0 0 4|40 0 5|0 40 5=order",
                "# x y depth|100 200 4 0.1|140 200 5 0.1|100 240 5 0.1=one heading fewer",
                "Point ID x y depth q|1 100 200 4 1|2 140 200 5 1|3 100 240 5 1=each heading as one word",
                "id x y depth q|1 100 200 4 1|2 140 200 1|3 100 240 5 1=which is missing",
                "1 100 200 4|2 140 200 5|3 100 240 5=--map",
                "x,y,depth,level|0,0,4,1|40,0,5,0|0,40,5,0=both give",
                "x,y,depth,unit|0,0,15,m|40,0,15,ft|0,40,15,ft=column D (unit) says",
                "0 0 15 ft|40 0 15 ft|0 40 15 ft=column D says",
                "x (ft),y (ft),depth|0,0,15|40,0,15|0,40,15=x is in ft",
                "4449.800 1349.800 5|4449.900 1349.800 6|4449.800 1349.950 7=degrees",
                "13.1 44.1 5|14.9 44.1 6|13.1 45.6 7=degrees",
                "Y,X,Z|400000,5000100,4|400040,5000100,5|400000,5000140,5=size of a northing",
                "NorthingOSGB,EastingOSGB,Depth|0,0,4|40,0,5|0,40,5=order",
                "# Z cm below datum|0 0 400|40 0 500|0 40 500=column C: it has no unit",
                "# Tiefen in Zentimetern|0 0 400|40 0 500|0 40 500=column C: it has no unit",
                "# profondeurs en pieds|0 0 15|40 0 15|0 40 15=column C: it has no unit",
                "# Coordinates and depths in feet|x y depth_ft|0 0 15|40 0 15|0 40 15=column A (x): it has no unit",
                "0 0 -9999|40 0 -9999|0 40 -9999=only void"
            })
    void whatCouldBeMisreadIsRefused(String text, String words) {
        Tables.assertRefused(words, () -> read(text.replace('|', '\n'), Third.DEPTH));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "-9999",
                "9999.0",
                "-999.25",
                "-99.99",
                "99.9",
                "-32768",
                "1.70141e+38",
                "-3.4028235E38",
                "NaN",
                "-1.#IND",
                "-888",
                "N/A",
                "#N/A",
                "-",
                ""
            })
    void voidValuesAreSkippedAndCounted(String code) {
        Soundings read = read(ROWS.replace(' ', ';') + "120;220;" + code, Third.DEPTH);
        assertEquals(READ, read.text());
        Tables.assertNoted("void soundings skipped: 1", read.notes());
    }

    @Test
    void everyDigitIsKept() {
        String written = "-0.005 5412000.05 4.0001;40.101 -0.5 0.3;0.0 40.123456789 7.007";
        assertEquals(written, read(written.replace(';', '\n'), Third.DEPTH).text());
    }

    @Test
    void aValueAmongItsLikeIsNoVoid() {
        assertEquals(3, read("0 0 99.9\n40 0 99\n0 40 97.5", Third.DEPTH).count());
    }

    @Test
    void aSoundingFarFromItsNeighboursIsPointedOut() {
        assertEquals(
                List.of(),
                read(grid(0, (x, y) -> 2 + x / 4 + y / 8), Third.DEPTH).notes(),
                "a steep slope");
        assertEquals(
                List.of(), read(grid(0, (x, y) -> x < 45 ? 2 : 9), Third.DEPTH).notes(), "a dredged edge");
        Tables.assertNoted(
                "row 45 has 45 m among 4.5 m",
                read(grid(0, (x, y) -> x == 40 && y == 40 ? 45 : 4.5), Third.DEPTH)
                        .notes());
        Tables.assertNoted(
                "row 101 is 810 m from the nearest",
                read(grid(0, (x, y) -> 4) + "\n900 50 4", Third.DEPTH).notes());
    }

    @Test
    void aStrayIsSaidBeforeTheColumnsThatAreLeftOut() {
        String rows = grid(0, (x, y) -> x == 40 && y == 40 ? 45 : 4.5).replaceAll("(?m)$", " 0.1");
        List<String> notes = read("x y depth sigma\n" + rows, null).notes();
        Tables.assertNoted("has 45 m", notes.subList(0, 1));
        Tables.assertNoted("(sigma) is left out", notes);
    }

    @Test
    void onlyASurveyOfTheSamePlaceOrANamedOneIsReplaced() {
        add("", "bed", 0, 4);
        Surveys.Outcome south = add("", "bed", -70, 5);
        assertTrue(south.summary().contains("\"bed (2)\" is new"), south.summary());
        Tables.assertNoted("overlaps \"bed\"", south.notes());
        assertTrue(add("", "bed", 1, 6).summary().contains("\"bed\" replaces its 100 earlier soundings"));
        assertTrue(add("", "bed", -70, 7).summary().contains("\"bed (2)\" replaces"));
        add("", "dredged", 0, 8);
        assertTrue(add("bed", "other", 5000, 9).summary().contains("\"bed\" replaces"));
        assertEquals(
                List.of("bed (2) 7.0", "dredged 8.0", "bed 9.0"),
                Elements.all(project, Survey.class).stream()
                        .map(survey -> survey.getName()
                                + survey.getSoundings()
                                        .substring(survey.getSoundings().lastIndexOf(' ')))
                        .toList());
        Tables.assertRefused("no plan or survey is named", () -> add("beds", "other", 0, 9));
    }

    @Test
    void damagedSoundingsNeverCrash() {
        Tables.fuzz(
                ("# In 2024\n# x y depth (m) q\n" + ROWS.replace("\n", " 1 # ok\n")).getBytes(StandardCharsets.UTF_8),
                1500,
                bytes -> read(new String(bytes, StandardCharsets.UTF_8), Third.DEPTH));
    }

    private Surveys.Outcome add(String on, String name, int north, double depth) {
        return Surveys.add(project, on, name, read(grid(north, (x, y) -> depth), Third.DEPTH));
    }

    /** Ten by ten soundings, 10 m apart. */
    private static String grid(int north, DoubleBinaryOperator depth) {
        return IntStream.range(0, 100)
                .mapToObj(i ->
                        i % 10 * 10 + " " + (north + i - i % 10) + " " + depth.applyAsDouble(i % 10 * 10, i - i % 10))
                .collect(Collectors.joining("\n"));
    }

    private static String numbered(String delimiter) {
        List<String> rows = ROWS.lines().toList();
        return IntStream.range(0, rows.size())
                .mapToObj(i -> (i + 1 + " " + rows.get(i)).replace(" ", delimiter))
                .collect(Collectors.joining("\n"));
    }

    private static String sample(String name) {
        return new String(Tables.sample("soundings/" + name), StandardCharsets.UTF_8);
    }

    private static Soundings read(String text, Third third) {
        return Tables.soundings(text, third, Map.of(), "");
    }
}
