package org.towpath.exchange.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.math.BigDecimal;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.towpath.analysis.Progress;
import org.towpath.analysis.run.Results;
import org.towpath.drawing.Diagram;
import org.towpath.drawing.Settings;
import org.towpath.drawing.paint.Svg;
import org.towpath.exchange.Destination;
import org.towpath.exchange.site.Tracing;
import org.towpath.exchange.site.UnderlayImport;
import org.towpath.model.Elements;
import org.towpath.model.core.OutlineKind;
import org.towpath.model.core.Underlay;
import org.towpath.model.geometry.Bounds;
import org.towpath.model.geometry.Point;
import org.towpath.model.geometry.Segment;
import org.towpath.site.dxf.DxfReader;
import org.towpath.site.dxf.SitePlan;
import org.towpath.site.linework.Inscription;
import org.towpath.site.linework.Stroke;

/** What DXF files hold beyond plain lines is used, or else listed. A tilde stands for a space within a value. */
class DxfReadingTest {
    private static final String LINE = "0 LINE 8 COAST 10 0 20 0 11 100 21 50 ";
    private static final String METRES = section("HEADER", "9 $INSUNITS 70 6 ");

    @TempDir
    Path folder;

    @Test
    void anEmbeddedObjectDoesNotTurnItsText() {
        Inscription text = read(entities("0 MTEXT 10 500000 20 5000000 40 2 1 Quay 101 Embedded~Object 10 1 20 0"
                        + " 11 500000 21 5000000 44 20 "))
                .texts()
                .get(0);
        assertEquals(0, text.angle());
        assertEquals(new Point(500_000, 5_000_000), text.at());
    }

    @Test
    void aParagraphWrapsAndKeepsItsSpacing() {
        List<Inscription> lines =
                read(entities("0 MTEXT 40 3 41 20 44 2 1 Old~stone~quay~wall ")).texts();
        assertEquals(
                List.of("Old stone", "quay wall"),
                lines.stream().map(Inscription::text).toList());
        assertNear(0, -10, lines.get(1).at());
    }

    @Test
    void aMirroredTextKeepsItsPlaceAndReadsForwards() {
        Inscription text =
                read(entities("0 TEXT 10 5 20 1 40 1 1 Quay 230 -1 ")).texts().get(0);
        assertNear(-5, 1, text.at());
        assertEquals(0, text.angle(), 1e-9);
        assertEquals(new Point(1, 0), text.anchor());
    }

    /** A frozen layer hides a whole block, and one that is off only what the block has on layer 0. */
    @ParameterizedTest
    @CsvSource({"70 1, 1", "62 -7, 2"})
    void aBlockOnAFrozenLayerIsNoShore(String state, int shores) throws IOException {
        Underlay underlay = underlay(METRES
                + section("TABLES", "0 LAYER 2 Old " + state + " ")
                + section("BLOCKS", "0 BLOCK 2 A 0 INSERT 8 X 2 B 0 ENDBLK 0 BLOCK 2 B " + LINE + "0 ENDBLK ")
                + entities("0 INSERT 8 OLD 2 A 0 DIMENSION 8 COAST 2 B 0 LEADER 8 COAST 10 0 20 0 10 9 20 9 " + LINE
                        + LINE.replace("COAST", "old")));
        assertEquals(
                shores,
                Tracing.of(underlay, "coast", OutlineKind.SHORE).outlines().size());
        Tables.assertRefused(
                "frozen or off",
                () -> Tracing.of(underlay, "OLD", OutlineKind.SHORE).outlines());
    }

    @Test
    void attributesGoWithTheirBlock() {
        SitePlan plan = read(section("TABLES", "0 LAYER 2 OLD 70 1 ")
                + section(
                        "BLOCKS",
                        "0 BLOCK 2 B 0 ATTDEF 70 0 1 asked 0 ENDBLK 0 BLOCK 2 C 0 ATTDEF 70 2 1 fixed 0 ENDBLK ")
                + entities("0 INSERT 8 OLD 2 B 0 ATTRIB 8 NAMES 1 frozen 0 ATTRIB 70 1 1 invisible 0 SEQEND"
                        + " 0 INSERT 60 1 2 B 0 ATTRIB 1 hidden 0 SEQEND 0 INSERT 8 NEW 2 C "));
        assertEquals(
                List.of("OLD frozen", "NEW fixed"),
                plan.texts().stream()
                        .map(text -> text.layer() + " " + text.text())
                        .toList());
    }

    /** Its own x is the world's y, and its own y is (-cos t, 0, sin t), for an extrusion (sin t, 0, cos t). */
    @ParameterizedTest
    @CsvSource({
        "0 LWPOLYLINE 38 100 10 2000 20 -1175 210 0.6 220 0 230 0.8",
        "0 POLYLINE 30 100 210 3 220 0 230 4 0 VERTEX 10 2000 20 -1175",
        "0 CIRCLE 10 1990 20 -1175 30 100 40 10 210 0.6 230 0.8",
        "0 INSERT 2 B 10 2000 20 -1175 43 2 210 0.6 230 0.8",
        "0 POLYLINE 70 8 230 -1 0 VERTEX 10 1000 20 2000 30 7 0 SEQEND"
    })
    void aTiltedEntityIsSeenFromAbove(String entity) {
        assertNear(
                1000,
                2000,
                line(section("BLOCKS", "0 BLOCK 2 B 0 POINT 30 50 0 ENDBLK ") + entities(entity + " "))
                        .get(0));
    }

    @ParameterizedTest
    @CsvSource({"6.28318531", "6.283185307179586", "6.2832", "6.283", "6.29", "0"})
    void anEllipseIsWholeHoweverItsEndIsRounded(String end) {
        List<Point> points = line(entities("0 ELLIPSE 11 10 21 0 40 0.5 41 0 42 " + end + " "));
        Bounds box = Bounds.of(points);
        assertNear(20, 10, new Point(box.width(), box.height()));
        assertEquals(points.get(0), points.get(points.size() - 1));
    }

    /** By symmetry the slope at each corner of a square of side h is 3 / 2√2, so a side bulges by 3 h / 16. */
    @Test
    void aClosedSplineRunsSmoothlyThroughAllItsFitPoints() {
        List<Point> points = line(entities("0 SPLINE 70 1 71 3 11 0 21 0 11 160 21 0 11 160 21 160 11 0 21 160 "));
        assertEquals(points.get(0), points.get(points.size() - 1));
        for (Point middle : List.of(new Point(80, -30), new Point(190, 80), new Point(80, 190), new Point(-30, 80))) {
            assertEquals(0, distance(middle, points), 0.02);
        }
    }

    @Test
    void aWideArcStaysWithinTwoCentimetres() {
        List<Point> points = line(METRES + entities("0 ARC 40 2000 50 0 51 20 "));
        for (double angle = 0; angle < 20; angle += 0.037) {
            assertEquals(0, distance(Point.polar(2000, angle), points), 0.02);
        }
    }

    @Test
    void aFaceLacksItsInvisibleSides() {
        assertEquals(
                List.of(
                        List.of(Point.ORIGIN, new Point(1, 0)),
                        List.of(new Point(1, 1), new Point(0, 1), Point.ORIGIN)),
                read(entities("0 3DFACE 10 0 20 0 11 1 21 0 12 1 22 1 13 0 23 1 70 2 ")).strokes().stream()
                        .map(Stroke::points)
                        .toList());
    }

    @ParameterizedTest
    @CsvSource({
        "ANSI_936, GBK, 岸线, 岸线",
        "ANSI_936, GBK, 水, 水",
        "ANSI_936, UTF-8, 岸线, 岸线",
        "ansi_932, windows-31j, 表, 表",
        "ANSI_949, x-windows-949, 해안, 해안",
        "ANSI_1251, windows-1251, Берег, Берег",
        "DOS852, IBM852, Čvor, Čvor",
        "ANSI_1252, US-ASCII, \\M+5B0B6\\U+7EBF, 岸线"
    })
    void aLayerIsNamedInItsCodePage(String page, String charset, String written, String layer) {
        SitePlan plan = DxfReader.read(
                bytes(
                        section("HEADER", "9 $DWGCODEPAGE 3 " + page + " ") + entities(LINE.replace("COAST", written)),
                        charset),
                Progress.NONE);
        assertEquals(List.of(layer), plan.layers());
        assertEquals(List.of(), plan.notes());
    }

    @ParameterizedTest
    @CsvSource({"21, 0.3048006096", "22, 0.0254000508", "23, 0.9144018288", "24, 1609.3472187", "15, 10"})
    void surveyUnitsAreKnown(int code, double metres) {
        assertEquals(
                metres,
                read(section("HEADER", "9 $INSUNITS 70 " + code + " ") + entities(LINE))
                        .unit()
                        .orElseThrow(),
                1e-9 * metres);
    }

    @ParameterizedTest
    @CsvSource({
        "BLOCKS, 0 BLOCK 2 B 70 4 1 survey.dwg 0 ENDBLK, 0 INSERT 2 B, the external reference survey.dwg is not drawn",
        "OBJECTS, 0 SPATIAL_FILTER, '', clipped blocks",
        "OBJECTS, 0 GEODATA, '', geographic location",
        "HEADER, 9 $UCSORG 10 500 20 0, '', user coordinate system",
        "HEADER, 9 $INSUNITS 70 2, 0 POINT 10 5000000, lies 3.048 m",
        "TABLES, 0 LAYER 2 coast 62 -1, '', start hidden: coast",
        "BLOCKS, 0 BLOCK 2 B 0 HATCH 0 ENDBLK 0 BLOCK 2 UNUSED 0 RAY 0 ENDBLK, 0 INSERT 2 B 70 3, not drawn: 3 HATCH",
        "TABLES, '', 0 LINE 67 1 0 VIEWPORT 67 1, 1 in paper space",
        "TABLES, '', 0 DIMENSION, 1 DIMENSION",
        "TABLES, '', 0 SPLINE 71 3 10 0 20 0 10 1 20 1, 1 SPLINE with faulty knots",
        "TABLES, '', 0 LWPOLYLINE 43 2 10 0 20 0 10 9 20 0, with a width",
        "TABLES, '', 0 TEXT 1 Quai~é, read as Windows-1252"
    })
    void whatIsLeftOutIsListed(String name, String content, String more, String words) {
        List<String> notes = UnderlayImport.notes(DxfReader.read(
                bytes(section(name, content + " ") + entities(LINE + more + " "), "windows-1252"), Progress.NONE));
        assertEquals(1, notes.size(), notes.toString());
        assertTrue(notes.get(0).contains(words), notes.get(0));
    }

    @Test
    void numbersAreReadToTheLastBit() {
        Random random = new Random(5);
        for (int i = 0; i < 2000; i++) {
            String number = BigDecimal.valueOf(random.nextLong() >> (15 + random.nextInt(48)), random.nextInt(12))
                    .toPlainString();
            assertEquals(
                    Double.parseDouble(number),
                    line(entities("0 POINT 10 " + number + " ")).get(0).x());
        }
        for (String bad : List.of("-", ".", "1.2.3", "1-2")) {
            Tables.assertRefused("not a usable number", () -> read(entities("0 POINT 10 " + bad + " ")));
        }
    }

    @Test
    void anExportLeavesOutATextThatItsFrameWouldCut() throws IOException {
        Underlay underlay = underlay(METRES
                + entities(
                        LINE + "0 TEXT 10 98 20 25 40 3 1 Benchmark~at~the~pier~head 0 TEXT 10 9 20 25 40 3 1 Slip "));
        String svg = Svg.of(
                Diagram.under(Elements.project(underlay)).get(0).draw(Results.NONE, Settings.NONE), "Plan", 1200);
        assertTrue(svg.contains(">Slip<"));
        assertFalse(svg.contains("Benchmark"));
    }

    private Underlay underlay(String sections) throws IOException {
        return UnderlayImport.addDrawing(
                Destination.plan(Elements.newProject("P"), ""),
                Files.write(folder.resolve("site.dxf"), bytes(sections, "UTF-8")),
                "");
    }

    private static double distance(Point point, List<Point> line) {
        double least = Double.POSITIVE_INFINITY;
        for (int i = 1; i < line.size(); i++) {
            least = Math.min(
                    least,
                    new Segment(line.get(i - 1), line.get(i)).nearest(point).distanceTo(point));
        }
        return least;
    }

    private static void assertNear(double x, double y, Point found) {
        assertEquals(0, found.distanceTo(new Point(x, y)), 1e-6, found.toString());
    }

    private static List<Point> line(String sections) {
        return read(sections).strokes().get(0).points();
    }

    private static SitePlan read(String sections) {
        return DxfReader.read(bytes(sections, "UTF-8"), Progress.NONE);
    }

    private static byte[] bytes(String sections, String charset) {
        return (sections + "0 EOF").replaceAll(" +", "\n").replace('~', ' ').getBytes(Charset.forName(charset));
    }

    private static String entities(String content) {
        return section("ENTITIES", content);
    }

    private static String section(String name, String content) {
        return "0 SECTION 2 " + name + " " + content + "0 ENDSEC ";
    }
}
