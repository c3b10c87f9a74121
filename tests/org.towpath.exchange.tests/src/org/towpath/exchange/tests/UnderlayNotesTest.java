package org.towpath.exchange.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HexFormat;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.towpath.exchange.Destination;
import org.towpath.exchange.site.ImageNotes;
import org.towpath.exchange.site.Tracing;
import org.towpath.exchange.site.UnderlayImport;
import org.towpath.model.Elements;
import org.towpath.model.Numbers;
import org.towpath.model.core.Outline;
import org.towpath.model.core.OutlineKind;
import org.towpath.model.core.Plan;

class UnderlayNotesTest {
    private final Plan plan = Destination.plan(Elements.newProject("P"), "");

    @TempDir
    private Path folder;

    @ParameterizedTest
    @CsvSource(
            delimiter = '=',
            value = {
                "20 5 10 0|0 0 10 0|20 5 50 5|50 5.004 60 0=0 0 10 0 20 5 50 5 60 0",
                "0 0 10 0|50 0 10 0=50 0 10 0 0 0",
                "0 0 10 0|0 10 0 0|10 0 0 10=0 0 10 0 0 10 0 0",
                "0 0 10 0|10.5 0 20 0=0 0 10 0|10.5 0 20 0",
                "0 0 10 0|10 0 20 0|10 0 10 9=0 0 10 0|10 0 20 0|10 0 10 9",
                "0 0 10 0|10 0 0 0=0 0 10 0|10 0 0 0"
            })
    void aCoastInPiecesIsJoinedWhereJustTwoEndsMeet(String drawn, String traced) throws IOException {
        assertEquals(
                traced,
                trace(drawn).outlines().stream().map(UnderlayNotesTest::corners).collect(Collectors.joining("|")));
    }

    @Test
    void theSideOfTheLandIsSaidAndOutlastsTracingAgain() throws IOException {
        Tracing first = trace("0 0 10 0|10 0 20 5");
        Tables.assertNoted("2 lines of the layer \"COAST\" are joined into 1", first.notes());
        Tables.assertNoted("on the left, going from (0, 0) to (10, 0)", first.notes());
        first.outlines().get(0).setLandOnLeft(false);
        Tracing again = trace("0 0 10 0|10 0 20 5");
        assertEquals(again.outlines(), plan.getMarkups());
        assertFalse(again.outlines().get(0).isLandOnLeft());
    }

    /** A JPEG's start with an Exif segment in either byte order; upright; cut short; and with no tags. */
    @ParameterizedTest
    @CsvSource({
        "ffd8ffe10022457869660000 4d4d002a00000008 0001 011200030000000100060000 00000000, 1",
        "ffd8ffe10022457869660000 49492a0008000000 0100 120103000100000008000000 00000000, 1",
        "ffd8ffe10022457869660000 4d4d002a00000008 0001 011200030000000100010000 00000000, 0",
        "ffd8ffe10022457869660000 4d4d002a7fffffff, 0",
        "ffd8ffd9, 0"
    })
    void anOrientationTagIsNamed(String start, int notes) throws IOException {
        Path photo = Files.write(folder.resolve("photo.jpg"), HexFormat.of().parseHex(start.replace(" ", "")));
        assertEquals(
                notes,
                ImageNotes.of(photo).stream()
                        .filter(note -> note.contains("orientation"))
                        .count());
    }

    @Test
    void aWorldFileIsNamed() throws IOException {
        Path map = Files.write(folder.resolve("map.png"), new byte[0]);
        assertEquals(List.of(), ImageNotes.of(map));
        Files.writeString(folder.resolve("map.pgw"), "1\n0\n0\n-1\n0\n0\n");
        Tables.assertNoted("map.pgw is not used", ImageNotes.of(map));
    }

    private Tracing trace(String lines) throws IOException {
        String entities = Stream.of(lines.split("\\|"))
                .map(line -> "0 LINE 8 COAST 10 %s 20 %s 11 %s 21 %s ".formatted((Object[]) line.split(" ")))
                .collect(Collectors.joining());
        Path file = Files.writeString(
                folder.resolve("site.dxf"),
                ("0 SECTION 2 ENTITIES " + entities + "0 ENDSEC 0 EOF ").replace(' ', '\n'));
        return Tracing.of(UnderlayImport.addDrawing(plan, file, "m"), "COAST", OutlineKind.SHORE);
    }

    private static String corners(Outline outline) {
        return outline.getVertices().stream()
                .map(corner -> Numbers.exact(corner.getX()) + " " + Math.round(corner.getY()))
                .collect(Collectors.joining(" "));
    }
}
