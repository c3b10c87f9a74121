package org.towpath.exchange.tests;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.math.BigDecimal;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import org.eclipse.emf.ecore.EClass;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.towpath.analysis.Progress;
import org.towpath.exchange.elements.Columns;
import org.towpath.exchange.elements.ElementTable;
import org.towpath.exchange.elements.TableImport;
import org.towpath.exchange.table.NumberReader;
import org.towpath.exchange.table.RawTable;
import org.towpath.exchange.table.SourceFiles;
import org.towpath.exchange.table.TableOptions;
import org.towpath.exchange.table.TableReader;
import org.towpath.exchange.table.Units;
import org.towpath.model.Elements;
import org.towpath.model.Names;
import org.towpath.model.core.DesignWind;
import org.towpath.model.core.Element;
import org.towpath.model.core.Project;
import org.towpath.model.edit.EditHistory;
import org.towpath.model.fleet.Chain;
import org.towpath.model.mooring.MooringLine;
import org.towpath.store.ProjectFile;
import org.towpath.testing.Examples;

class TableImportTest {
    private static final String CLEAN = "Name,Breaking load (kN),Diameter\nLanac š 1,1234.5,22\nLanac 2,80.25,16.5\n";
    private final Project project = Elements.newProject("Test");

    @TempDir
    Path folder;

    static List<String> asPeopleSaveIt() {
        return List.of(
                CLEAN,
                "\ufeff" + CLEAN.replace("\n", "\r\n"),
                CLEAN.replace(',', '\t'),
                CLEAN.replace(',', ';').replace('.', ','),
                "sep=|\n" + CLEAN.replace(',', '|'),
                "Chains, 2026\n\n" + CLEAN.replace("\nLanac 2", "\n,,\n\nLanac 2"),
                CLEAN.replace(",", " , "),
                CLEAN.replace("1234.5", "\"1,234.5\""),
                "NAME;BREAKING_LOAD_KN;diameter [cm]\nLanac š 1;1.234,5;2,2\nLanac 2;80,25;1,65\n",
                "Chain;Breaking load;Diameter\n;N;m\nLanac š 1;1 234 500;0,022\nLanac 2;80 250;0,0165\n",
                CLEAN.replace("16.5", "1.65 cm"));
    }

    @ParameterizedTest
    @MethodSource("asPeopleSaveIt")
    void everySpellingGivesTheSameChains(String text) {
        Tables.into(project, "chains", text);
        assertChains();
    }

    @ParameterizedTest
    @ValueSource(strings = {"UTF-16", "UTF-16LE", "UTF-16BE", "windows-1250", "windows-1252"})
    void everyEncodingGivesTheSameChains(String encoding) {
        Tables.into(project, "Chain", CLEAN.getBytes(Charset.forName(encoding)), TableOptions.DETECT);
        assertChains();
    }

    @Test
    void aCodePageIsNotGuessedButAKnownNameSettlesIt() {
        byte[] bytes = "Name,Diameter\nKadinjača,22\n".getBytes(Charset.forName("windows-1250"));
        Tables.assertRefused(
                "line 2 reads \"Kadinjača\" in Windows-1250 and \"Kadinjaèa\"",
                () -> Tables.into(project, "Chain", bytes, TableOptions.DETECT));
        assertEquals(
                1,
                Tables.into(project, "Chain", bytes, new TableOptions("windows-1250", "", ""))
                        .added());
        assertEquals(
                1, Tables.into(project, "Chain", bytes, TableOptions.DETECT).updated());
    }

    @Test
    void otherScriptsAndMixedEncodingsAreNotMisread() {
        byte[] cyrillic = "Name,Diameter\nЈакорь,22\n".getBytes(Charset.forName("windows-1251"));
        Tables.assertRefused("--encoding", () -> Tables.into(project, "Chain", cyrillic, TableOptions.DETECT));
        byte[] mixed = "Name,Diameter\nXMüller,22\n".getBytes(StandardCharsets.UTF_8);
        mixed[14] = (byte) 0xeb;
        Tables.assertRefused("line 2", () -> Tables.into(project, "Chain", mixed, TableOptions.DETECT));
    }

    @Test
    void numbersAreReadToTheLastBit() {
        List<String> numbers = new Random(4)
                .longs(500, 1, Long.MAX_VALUE)
                .mapToObj(digits -> BigDecimal.valueOf(digits >> digits % 60, (int) (digits % 19))
                        .negate()
                        .toPlainString())
                .toList();
        RawTable table = new TableReader(TableOptions.DETECT, "x"::equals, List::of)
                .read(
                        "t",
                        ("x\n" + String.join("\n", numbers).replace('.', ',')).getBytes(StandardCharsets.UTF_8),
                        Progress.NONE);
        NumberReader reader = new NumberReader(table, List.of(0));
        assertEquals(
                numbers.stream().map(Double::valueOf).toList(),
                table.rows().stream()
                        .map(row -> reader.number(row, 0, value -> value, ""))
                        .toList());
    }

    @Test
    void thousandsFollowTheOtherNumbersOrAreRefused() {
        String text = "Name;Breaking load\nA;1.234\n";
        Tables.assertRefused(
                "row 2, column B (Breaking load): \"1.234\" is ambiguous", () -> Tables.into(project, "Chain", text));
        Tables.into(project, "Chain", text + "B;2,5\n");
        assertEquals(1234, chain("A").getBreakingLoad());
        Tables.into(project, "Chain", text.getBytes(StandardCharsets.UTF_8), new TableOptions("", "point", ""));
        assertEquals(1.234, chain("A").getBreakingLoad());
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '#',
            value = {
                "Name,Diameter|A,20|B,2x0#row 3, column B (Diameter)",
                "Name,Diameter|A,20|B,-1#must be",
                "Name,Diameter|A,20|a,21#twice",
                "Name,Diameter|A,20|Total,20#row of sums",
                "Name,Diameter|A,20,5#has 3 cells",
                "Name,Diameter (kg)|A,20#cannot be converted",
                "Name,Diameter|A,20|B,#needs a number",
                "Name,Diameter|A,\"20#never closed",
                "Name,Diameter,diameter_mm|A,1,2#both give"
            })
    void aBadTableIsNamedAndChangesNothing(String text, String words) {
        byte[] before = ProjectFile.bytes(project);
        EditHistory history = new EditHistory(project);
        Tables.assertRefused(
                words, () -> history.edit("Import", () -> Tables.into(project, "Chain", text.replace('|', '\n'))));
        assertArrayEquals(before, ProjectFile.bytes(project));
    }

    @Test
    void aScheduleUpdatesLinesThroughTheirAnchors() {
        Project harbour = Examples.load("verudela");
        TableImport.Outcome outcome =
                Tables.into(harbour, "MooringLine", "line,depth_ft,chain,remark\nA-S1,20,chain-32,x\n");
        MooringLine line = Examples.find(harbour, MooringLine.class, "A-S1");
        assertEquals(6.096, line.getAnchor().getDepth());
        assertEquals("Chain 32 mm", line.getLineType().getName());
        assertEquals(List.of("column D (remark) is left out"), outcome.notes());
    }

    @Test
    void aNameWithOtherBlanksIsTheSameName() {
        TableImport.Outcome outcome = Tables.into(
                Examples.load("verudela"),
                "BoatClass",
                "Name,Length\nMotor\u00a0boat 8 m,8.5\nMotor  boat 10 m,10.5\n");
        assertEquals(0, outcome.added());
    }

    @Test
    void rowsWithoutNamesAreNotAddedTwice() {
        String winds = "Direction,Recorded gust (kn)\n90,36\n180,18\n";
        assertEquals(2, Tables.into(project, "DesignWind", winds).added());
        assertEquals(0, Tables.into(project, "DesignWind", winds).added());
        assertEquals(18.52, Elements.all(project, DesignWind.class).get(0).getRecordedGust());
    }

    @ParameterizedTest
    @ValueSource(strings = {"csv", "xlsx"})
    void oddNamesComeBackAsTheyWent(String format) {
        List<String> names = List.of("<script>", "=SUM(A1)", "a \"b\", c;", "two\nlines", "_x0041_", "Жица Ω č", "007");
        names.forEach(name -> project.getCatalogue().getEntries().add(Elements.create(Chain.class, name)));
        Path file = folder.resolve("t." + format);
        ElementTable.write(project, Columns.type("Chain"), file);
        Project other = Elements.newProject("Other");
        Tables.into(other, "Chain", SourceFiles.read(file), TableOptions.DETECT);
        assertEquals(
                names, Elements.all(other, Chain.class).stream().map(Names::of).toList());
    }

    @Test
    void everyTableOfEveryExampleImportsWithoutAChange() {
        for (Path example : Examples.files()) {
            Project loaded = ProjectFile.load(example);
            String before = new String(ProjectFile.bytes(loaded), StandardCharsets.UTF_8);
            Path file = folder.resolve("t.xlsx");
            for (EClass type : Elements.all(loaded, Element.class).stream()
                    .map(Element::eClass)
                    .distinct()
                    .filter(Columns.types()::contains)
                    .toList()) {
                ElementTable.write(loaded, type, file);
                assertEquals(
                        0,
                        Tables.into(loaded, type.getName(), SourceFiles.read(file), TableOptions.DETECT)
                                .added(),
                        type.getName());
            }
            assertEquals(before, new String(ProjectFile.bytes(loaded), StandardCharsets.UTF_8), example.toString());
        }
    }

    @Test
    void damagedTextNeverCrashes() {
        Tables.fuzz(
                asPeopleSaveIt().get(7).getBytes(StandardCharsets.UTF_8),
                600,
                bytes -> Tables.into(Elements.newProject("P"), "Chain", bytes, TableOptions.DETECT));
    }

    private Chain chain(String name) {
        return Examples.find(project, Chain.class, name);
    }

    private void assertChains() {
        assertEquals(
                List.of("Lanac š 1 1234.5 22.0", "Lanac 2 80.25 16.5"),
                Elements.all(project, Chain.class).stream()
                        .map(chain -> chain.getName() + " " + chain.getBreakingLoad() + " " + chain.getDiameter())
                        .toList());
    }

    @Test
    void metricTonnesAreNotTakenForMegatonnes() {
        assertEquals(2_500_000, Units.conversion("Mt", "t").applyAsDouble(2.5));
        Tables.assertRefused("write t or Mt", () -> Units.conversion("MT", "t"));
        Tables.assertRefused("write t or Mt", () -> Units.conversion("mt", "t"));
    }
}
