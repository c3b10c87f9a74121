package org.towpath.exchange.tests;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.towpath.analysis.Progress;
import org.towpath.analysis.run.Results;
import org.towpath.drawing.Diagram;
import org.towpath.drawing.Raster;
import org.towpath.drawing.Settings;
import org.towpath.exchange.Destination;
import org.towpath.exchange.dxf.DxfWriter;
import org.towpath.exchange.site.Tracing;
import org.towpath.exchange.site.UnderlayImport;
import org.towpath.model.Elements;
import org.towpath.model.core.OutlineKind;
import org.towpath.model.core.Plan;
import org.towpath.model.core.Project;
import org.towpath.model.core.Underlay;
import org.towpath.model.core.Vertex;
import org.towpath.model.edit.Clipping;
import org.towpath.model.edit.Positions;
import org.towpath.model.geometry.Bounds;
import org.towpath.model.geometry.Point;
import org.towpath.model.mooring.MooringLine;
import org.towpath.site.Attachments;
import org.towpath.site.Underlays;
import org.towpath.site.dxf.DxfReader;
import org.towpath.site.dxf.SitePlan;
import org.towpath.site.linework.Inscription;
import org.towpath.testing.Examples;

class DxfTest {
    private static final String PLAN =
            "0 SECTION 2 HEADER 9 $INSUNITS 70 4 0 ENDSEC 0 SECTION 2 BLOCKS 0 BLOCK 2 B 10 1000 20 0 0 LINE 8 0 10 1000 20 0 11 2000 21 0 0 ENDBLK 0 ENDSEC 0 SECTION 2 ENTITIES"
                    + " 0 LWPOLYLINE 8 Shore 90 2 70 0 10 0 20 0 42 1 10 20000 20 0 0 INSERT 8 Piles 2 b 10 50000 20 0 41 2 42 2 50 90 0 ARC 8 Mirrored 10 5000 20 0 40 1000 50 0 51 90 230 -1"
                    + " 0 SPLINE 8 Curve 71 2 40 0 40 0 40 0 40 1 40 1 40 1 10 0 20 0 10 1000 20 2000 10 2000 20 0 0 MTEXT 8 T 10 0 20 0 40 1 1 {\\fArial;\\U+010Cvor}\\P5%%d 0 HATCH 8 0 0 ENDSEC 0 EOF";

    @TempDir
    Path folder;

    @Test
    void curvesBlocksAndTextLieWhereTheFileSays() {
        SitePlan plan = DxfReader.read(dxf(PLAN), Progress.NONE);
        assertEquals(0.001, plan.unit().orElseThrow());
        on(plan, "Shore").forEach(point -> assertEquals(10_000, point.distanceTo(new Point(10_000, 0)), 1e-6));
        assertEquals(-10_000, Bounds.of(on(plan, "Shore")).minY(), 1e-6, "a positive bulge turns anticlockwise");
        assertEquals(0, on(plan, "Piles").get(1).distanceTo(new Point(50_000, 2000)), 1e-6);
        assertEquals(new Point(-6000, 0), on(plan, "Mirrored").get(0));
        on(plan, "Curve").forEach(point -> assertEquals(point.x() * (2000 - point.x()) / 1000, point.y(), 1e-6));
        assertEquals(
                List.of("Čvor", "5°"),
                plan.texts().stream().map(Inscription::text).toList());
        assertEquals(Map.of("HATCH", 1), plan.skipped());
    }

    @Test
    void blocksThatContainThemselvesOrMultiplyAreRefused() {
        Tables.assertRefused(
                "contains itself",
                () -> DxfReader.read(dxf(PLAN.replace("0 ENDBLK", "0 INSERT 2 B 0 ENDBLK")), Progress.NONE));
        Tables.assertRefused(
                "over the limit", () -> DxfReader.read(dxf(PLAN.replace("50 90", "70 30000 71 30000")), Progress.NONE));
    }

    @Test
    void aDamagedFileNeverCrashes() {
        Tables.fuzz(dxf(PLAN), 3000, bytes -> DxfReader.read(bytes, Progress.NONE));
    }

    @Test
    void anExportKeepsSiteCoordinatesAndNames() {
        Project project = Examples.load("verudela");
        MooringLine line = Examples.find(project, MooringLine.class, "A-S1");
        Positions.shift(project.getDesigns(), new Point(5_412_345.678, 4_968_765.432));
        line.setName("{a\\P} %%d ^J č");
        SitePlan read = DxfReader.read(
                DxfWriter.of(Diagram.under(project).get(0).draw(Results.NONE, Settings.NONE))
                        .getBytes(StandardCharsets.UTF_8),
                Progress.NONE);
        assertEquals(1, read.unit().orElseThrow());
        assertTrue(on(read, "Mooring line").contains(Point.of(line.getAnchor())));
        assertTrue(read.texts().stream().anyMatch(text -> text.text().equals(line.getName())));
    }

    /** Its axes are kilometres and metres, which would pass for a plan in metres. */
    @Test
    void aStretchedDrawingKeepsItsLookAndClaimsNoUnit() {
        SitePlan read = exported("summit-canal");
        assertTrue(read.unit().isEmpty());
        Bounds reaches = Bounds.of(on(read, "Reach"));
        assertEquals(2, reaches.width() / reaches.height(), 1);
    }

    @Test
    void namesAtOnePlaceDoNotOverlap() {
        List<Inscription> texts = exported("quay-mooring").texts();
        List<Point> places = texts.stream().map(Inscription::at).toList();
        assertTrue(texts.stream().anyMatch(text -> text.text().startsWith("Bollard 1")));
        assertTrue(texts.stream().anyMatch(text -> text.text().startsWith("Stern line")));
        assertEquals(places.size(), places.stream().distinct().count());
    }

    @Test
    void anUnderlayIsSnappedToFollowsTheProjectAndIsMissed() throws IOException {
        Project project = Elements.newProject("P");
        Plan plan = Destination.plan(project, "");
        Path file = Files.write(folder.resolve("site.dxf"), dxf(PLAN));
        Underlay underlay = UnderlayImport.addDrawing(plan, file, "");
        Attachments.relocate(project, folder.resolve("design/p.towpath"));
        assertEquals("../site.dxf", underlay.getFile());
        assertEquals(Optional.of(new Point(20, 0)), Underlays.snap(plan, new Point(20.1, 0.1), 0.3));
        assertEquals(Optional.empty(), Underlays.snap(plan, new Point(30, 30), 0.3));
        assertEquals(
                -10,
                Tracing.of(underlay, "shore", OutlineKind.QUAY).outlines().get(0).getVertices().stream()
                        .mapToDouble(Vertex::getY)
                        .min()
                        .orElseThrow());
        Files.delete(file);
        assertTrue(SeabedTest.findings(plan).contains("site.dxf: cannot be read"));
    }

    @Test
    void anImageIsPlacedByTwoPoints() throws IOException {
        Path file = Files.write(folder.resolve("map.png"), new Raster(100, 40).png());
        Underlay underlay = UnderlayImport.addImage(
                Destination.plan(Elements.newProject("P"), ""),
                file,
                new UnderlayImport.Mark(new Point(0, 40), new Point(500, 300)),
                new UnderlayImport.Mark(new Point(100, 40), new Point(500, 350)));
        Bounds extent = Underlays.placed(underlay).extent();
        assertArrayEquals(
                new double[] {480, 300, 500, 350},
                new double[] {extent.minX(), extent.minY(), extent.maxX(), extent.maxY()},
                1e-9);
    }

    @Test
    void anUnderlayPastedIntoAnotherFolderKeepsItsFile() throws IOException {
        Project source = Elements.newProject("P");
        Attachments.locate(source, Optional.of(folder.resolve("p.towpath")));
        Plan plan = Destination.plan(source, "");
        UnderlayImport.addDrawing(plan, Files.write(folder.resolve("site.dxf"), dxf(PLAN)), "");
        Project target = Elements.newProject("Q");
        Attachments.locate(target, Optional.of(folder.resolve("other/q.towpath")));
        Clipping.copy(List.of(plan)).paste(target).forEach(Attachments.carriedFrom(source));
        assertEquals("../site.dxf", Elements.all(target, Underlay.class).get(0).getFile());
    }

    private static SitePlan exported(String example) {
        return DxfReader.read(
                DxfWriter.of(Diagram.under(Examples.load(example)).get(0).draw(Results.NONE, Settings.AT_REST))
                        .getBytes(StandardCharsets.UTF_8),
                Progress.NONE);
    }

    private static byte[] dxf(String words) {
        return words.replace(' ', '\n').getBytes(StandardCharsets.UTF_8);
    }

    private static List<Point> on(SitePlan plan, String layer) {
        List<Point> points = plan.strokes().stream()
                .filter(stroke -> layer.equals(stroke.layer()))
                .flatMap(stroke -> stroke.points().stream())
                .toList();
        assertFalse(points.isEmpty(), layer);
        return points;
    }
}
