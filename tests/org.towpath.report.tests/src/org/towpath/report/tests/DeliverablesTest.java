package org.towpath.report.tests;

import static org.junit.jupiter.api.Assertions.assertDoesNotThrow;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Random;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.rendering.PDFRenderer;
import org.apache.pdfbox.text.PDFTextStripper;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.towpath.analysis.Progress;
import org.towpath.analysis.Step;
import org.towpath.analysis.run.Results;
import org.towpath.drawing.Colour;
import org.towpath.drawing.Diagram;
import org.towpath.drawing.Drawing;
import org.towpath.drawing.Label;
import org.towpath.drawing.Lettering;
import org.towpath.drawing.Raster;
import org.towpath.drawing.Settings;
import org.towpath.drawing.Style;
import org.towpath.exchange.elements.Columns;
import org.towpath.exchange.elements.TableImport;
import org.towpath.exchange.table.RawTable;
import org.towpath.exchange.table.TableOptions;
import org.towpath.exchange.table.TableReader;
import org.towpath.model.BadInputException;
import org.towpath.model.Elements;
import org.towpath.model.core.Project;
import org.towpath.model.geometry.Point;
import org.towpath.model.mooring.FloatingStructure;
import org.towpath.model.mooring.MooringLine;
import org.towpath.report.Block;
import org.towpath.report.HtmlPage;
import org.towpath.report.Part;
import org.towpath.report.Report;
import org.towpath.report.ReportOptions;
import org.towpath.report.Reports;
import org.towpath.report.export.DiagramFiles;
import org.towpath.report.export.Paper;
import org.towpath.report.export.SheetOptions;
import org.towpath.report.pdf.PdfReport;
import org.towpath.store.ProjectFile;
import org.towpath.testing.Analyses;
import org.towpath.testing.Examples;

class DeliverablesTest {
    private static final String NAME = "<script>=SUM(A1) \"čćšđž\" Жук Ωμ";
    private final Project project = Examples.load("verudela");
    private final Diagram<?> plan = Diagram.under(project).get(0);

    @TempDir
    Path folder;

    @Test
    void aPdfHasTrueContentsRepeatedHeadingsAndEveryLetter() throws IOException {
        project.getDesigns().get(0).setName(NAME);
        project.setRevision("B");
        // More lines than any page holds, wherever their table starts.
        FloatingStructure pier = Examples.find(project, FloatingStructure.class, "Pier B");
        for (int copies = 0; copies < 2; copies++) {
            pier.getLines().addAll(EcoreUtil.copyAll(pier.getLines()));
        }
        List<String> pages = pages(report(
                "r.pdf",
                new ReportOptions(EnumSet.allOf(Part.class), "Our own words.", Optional.of(new Raster(40, 20)))));
        Matcher entry = Pattern.compile("3 " + Pattern.quote(NAME) + " (\\d+)").matcher(pages.get(1));
        assertTrue(entry.find(), pages.get(1));
        assertTrue(pages.get(Integer.parseInt(entry.group(1)) - 1).contains("\n3 " + NAME));
        assertTrue(pages.get(2).contains("Our own words."));
        for (int page = 2; page <= pages.size(); page++) {
            assertTrue(pages.get(page - 1).contains("Revision B Page " + page + " of " + pages.size()));
        }
        List<String> withLines = pages.stream()
                .filter(page -> page.contains("Chain 22 mm Shackle"))
                .toList();
        assertTrue(withLines.size() > 1 && withLines.stream().allMatch(page -> page.contains("Line type")));
    }

    @Test
    void partsCanBeLeftOut() throws IOException {
        project.setName(NAME);
        String page =
                Files.readString(report("r.html", new ReportOptions(Set.of(Part.DRAWINGS), "", Optional.empty())));
        assertTrue(page.contains("<svg") && page.contains("&lt;script&gt;"));
        assertFalse(page.contains("<table") || page.contains("<script") || page.contains("Catalogue"));
    }

    @Test
    void neitherAnEmptyFigureNorAnUnusedInputIsPrinted() throws IOException {
        Path file = folder.resolve("r.html");
        Reports.write(Examples.load("quay-mooring"), Results.NONE, ReportOptions.EVERYTHING, file, Progress.NONE);
        assertFalse(Files.readString(file).contains("River quay: Side view"));

        Project route = Examples.load("summit-canal");
        Examples.set(route, "Summit", "bottomWidth", 1234.5);
        Examples.set(route, "River", "bottomWidth", 2345.6);
        Reports.write(
                route, Results.NONE, new ReportOptions(Set.of(Part.INPUTS), "", Optional.empty()), file, Progress.NONE);
        assertTrue(Files.readString(file).contains("2345.6"));
        assertFalse(Files.readString(file).contains("1234.5"), "the summit takes its canal's section");
    }

    @Test
    void aWorkbooksInputsAreNumbersAndImportAgain() {
        Path file = report("r.xlsx", ReportOptions.EVERYTHING);
        MooringLine line = Examples.find(project, MooringLine.class, "A-S1");
        double depth = line.getAnchor().getDepth();
        line.getAnchor().setDepth(99);
        Columns columns = new Columns(line.eClass());
        RawTable table = new TableReader(TableOptions.DETECT, columns::knows, List::of).read(file, Progress.NONE);
        assertInstanceOf(Double.class, table.rows().get(0).cell(table.headings().indexOf("Anchor depth (m)")));
        assertEquals(
                new TableImport.Outcome(
                        line.eClass(),
                        0,
                        Elements.all(project, MooringLine.class).size(),
                        List.of()),
                TableImport.run(project, line.eClass(), table, columns.match(table, Map.of()), Progress.NONE));
        assertEquals(depth, line.getAnchor().getDepth());
    }

    @Test
    void aSheetIsTrueToScale() throws IOException {
        Drawing drawing = new Drawing();
        drawing.scenery("Bar").line(Style.line(Colour.of(0xff00ff), 4), Point.ORIGIN, new Point(100, 0));
        Path file = folder.resolve("s.pdf");
        DiagramFiles.write(
                plan, drawing, new SheetOptions(Optional.empty(), SheetOptions.scale("1:500"), Optional.empty()), file);
        assertTrue(pages(file).get(0).contains("1:500 on A4"));
        try (PDDocument document = Loader.loadPDF(file.toFile())) {
            Raster page = Raster.of(new PDFRenderer(document).renderImageWithDPI(0, 127));
            IntSummaryStatistics columns = IntStream.range(0, page.pixels().length)
                    .filter(i -> page.pixels()[i] == 0xffff00ff)
                    .map(i -> i % page.width())
                    .summaryStatistics();
            assertEquals(200, (columns.getMax() - columns.getMin() + 1) / 5.0, 0.3, "millimetres, at five pixels each");
        }
    }

    @Test
    void aSheetListsItsFailuresBesideTheTitleBlock() throws IOException {
        Drawing drawing = new Drawing();
        drawing.scenery("Bar")
                .line(Style.line(Colour.INK, 1), Point.ORIGIN, new Point(100, 0))
                .alarm(new Point(50, 0), "S1: too weak");
        Path file = folder.resolve("s.pdf");
        DiagramFiles.write(plan, drawing, SheetOptions.FITTING, file);
        String page = pages(file).get(0);
        assertTrue(page.contains("(1) S1: too weak"), page);
        assertEquals(
                List.of(2, 1), List.of(page.split("\\(1\\)", -1).length - 1, page.split("too weak", -1).length - 1));
    }

    @Test
    void theSummaryListsWhatIsAssumed() throws IOException {
        Examples.find(project, MooringLine.class, "A-S1").setAssumptions("Depth from an old chart.");
        String page = Files.readString(report("r.html", new ReportOptions(Set.of(Part.SUMMARY), "", Optional.empty())));
        assertTrue(page.contains("A-S1</td><td>Depth from an old chart."), page);
    }

    @Test
    void aFormulaWithNoSymbolToReplaceIsPrintedOnce() {
        Step step = new Step(
                "", "Force", "H = root of the equations", List.of(new Step.Input("x", 3, "m")), 1, "kN", "", "");
        String page = HtmlPage.of(new Report(
                "T", "", Map.of(), List.of(new Block.Working("W", List.of(step))), ReportOptions.EVERYTHING));
        assertTrue(page.contains("H = root of the equations = <b>"), page);
    }

    @Test
    void aFailedOrCancelledExportLeavesTheOldFile() throws IOException {
        Path file = Files.writeString(folder.resolve("old.pdf"), "old");
        SheetOptions tooLarge = new SheetOptions(Optional.of(Paper.A4), OptionalDouble.of(100), Optional.empty());
        assertTrue(assertThrows(
                        BadInputException.class,
                        () -> DiagramFiles.write(plan, plan.draw(Results.NONE, Settings.NONE), tooLarge, file))
                .getMessage()
                .endsWith("it does at 1:1000"));
        assertThrows(
                CancellationException.class,
                () -> Reports.write(project, Results.NONE, ReportOptions.EVERYTHING, file, fraction -> {
                    if (fraction > 0.5) {
                        throw new CancellationException();
                    }
                }));
        assertEquals("old", Files.readString(file));
    }

    @Test
    void aPngShowsTheDrawingAndItsLetters() {
        Drawing drawing = new Drawing();
        drawing.scenery("Box")
                .box(Style.area(Colour.DECK), 0, 0, 100, 20)
                .label(Label.at(new Point(50, 10), "Жук", Label.Placing.ON)
                        .set(Lettering.TITLE.in(Colour.of(0xff00ff))));
        Path file = folder.resolve("d.png");
        DiagramFiles.write(plan, drawing, SheetOptions.FITTING, file);
        int[] pixels = Raster.read(file).pixels();
        assertTrue(IntStream.of(pixels)
                        .filter(pixel -> (pixel & 0xffffff) == Colour.DECK.rgb())
                        .count()
                > pixels.length / 2);
        assertTrue(IntStream.of(pixels).filter(pixel -> pixel == 0xffff00ff).count() > 100);
    }

    @Test
    void everyDiagramOfEveryExampleMakesASheetAndADxf() {
        for (Path example : Examples.files()) {
            Map<String, Diagram<?>> kinds = new HashMap<>();
            Diagram.under(ProjectFile.load(example))
                    .forEach(diagram -> kinds.putIfAbsent(diagram.sheet().id(), diagram));
            kinds.values()
                    .forEach(diagram -> Stream.of("d.pdf", "d.dxf")
                            .forEach(name -> assertDoesNotThrow(
                                    () -> DiagramFiles.write(
                                            diagram,
                                            diagram.draw(Results.NONE, Settings.NONE),
                                            SheetOptions.FITTING,
                                            folder.resolve(name)),
                                    diagram.title())));
        }
    }

    @Test
    void anyFormulaIsSetWithAllItsNumbers() throws IOException {
        Random random = new Random(5);
        List<String> tokens = List.of(
                "(", ")", "|", "⌈", "⌉", "/", "·", "^", "√", "∛", "−", "+", "²", "x_1", "cos", ",", "777", "777");
        List<Step> steps = Stream.generate(() -> random.ints(1 + random.nextInt(30), 0, tokens.size())
                        .mapToObj(tokens::get)
                        .collect(Collectors.joining(" ")))
                .limit(150)
                .map(formula -> new Step("", "Step", formula, List.of(), 1, "", "", ""))
                .toList();
        Path file = Files.write(
                folder.resolve("f.pdf"),
                PdfReport.of(
                        new Report("T", "", Map.of(), List.of(new Block.Working("W", steps)), ReportOptions.EVERYTHING),
                        Progress.NONE));
        try (PDDocument document = Loader.loadPDF(file.toFile())) {
            PDFTextStripper stripper = new PDFTextStripper();
            stripper.setSuppressDuplicateOverlappingText(false);
            assertEquals(
                    steps.stream()
                            .mapToInt(step -> step.formula().split("777", -1).length - 1)
                            .sum(),
                    stripper.getText(document).split("777", -1).length - 1);
        }
    }

    @Test
    void aSheetCountsTheFailuresThatItCannotList() throws IOException {
        Drawing drawing = new Drawing();
        IntStream.range(0, 30)
                .forEach(i -> drawing.scenery("Bar")
                        .line(Style.line(Colour.INK, 1), Point.ORIGIN, new Point(100, 0))
                        .alarm(new Point(3 * i, 0), "S: too weak"));
        Path file = folder.resolve("s.pdf");
        DiagramFiles.write(plan, drawing, SheetOptions.FITTING, file);
        String page = pages(file).get(0);
        int listed = page.split("\\d\\) S: too weak", -1).length - 1;
        assertTrue(listed > 0 && page.contains("not listed here: " + (30 - listed) + "."), page);
    }

    @Test
    void theSummarySaysWhichOfTwoNamesakesItMeans() throws IOException {
        Project locks = Examples.load("locks");
        Path file = folder.resolve("locks.html");
        Reports.write(
                locks,
                Analyses.runQuick(locks),
                new ReportOptions(Set.of(Part.SUMMARY), "", Optional.empty()),
                file,
                Progress.NONE);
        String page = Files.readString(file);
        assertTrue(page.contains("Gate lock/Chamber") && page.contains("Culvert lock/Chamber"), page);
    }

    private Path report(String name, ReportOptions options) {
        Reports.write(project, Results.NONE, options, folder.resolve(name), Progress.NONE);
        return folder.resolve(name);
    }

    private static List<String> pages(Path file) throws IOException {
        try (PDDocument document = Loader.loadPDF(file.toFile())) {
            PDFTextStripper stripper = new PDFTextStripper();
            stripper.setLineSeparator("\n");
            stripper.setPageEnd("\f");
            return List.of(stripper.getText(document).split("\f"));
        }
    }
}
