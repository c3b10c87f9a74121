package org.towpath.exchange.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.towpath.analysis.Progress;
import org.towpath.exchange.table.NumberReader;
import org.towpath.exchange.table.RawTable;
import org.towpath.exchange.table.TableOptions;
import org.towpath.exchange.table.TableReader;
import org.towpath.model.Elements;
import org.towpath.model.core.DesignWind;
import org.towpath.model.core.Project;
import org.towpath.model.fleet.Chain;
import org.towpath.model.fleet.Convoy;
import org.towpath.model.mooring.Anchor;
import org.towpath.model.mooring.MooringLine;
import org.towpath.testing.Examples;

class WorkbookTest {
    private final Project project = Examples.load("verudela");

    @ParameterizedTest
    @CsvSource({"hidden-sheet, 7", "format-unit, 6.096", "zip64-streamed, 7"})
    void theDepthIsWhatTheUserSees(String file, double depth) {
        into("Anchor", Tables.sample("tables/" + file + ".xlsx"));
        assertEquals(depth, anchor("A-S4").getDepth());
    }

    @Test
    void aHiddenSheetIsNamedAndReadOnlyByName() {
        byte[] book = Tables.sample("tables/hidden-sheet.xlsx");
        Tables.assertNoted("\"Anchors\" is read, and not \"Old\" (hidden)", into("Anchor", book));
        Tables.into(project, "Anchor", book, new TableOptions("", "", "old"));
        assertEquals(2, anchor("A-S4").getDepth());
        byte[] allHidden = Workbooks.of(
                utf8(Workbooks.rows("Name|Diameter", "A|22")),
                Map.of("xl/workbook.xml", "<w><sheet name='S' id='1' state='veryHidden'/></w>"));
        Tables.assertRefused("--sheet: \"S\" (hidden)", () -> into("Chain", allHidden));
    }

    @Test
    void aFormulaThatWasNeverCalculatedIsRefused() {
        Tables.assertRefused(
                "row 2, column B (x): its formula was never calculated",
                () -> into("Anchor", Tables.sample("tables/uncalculated.xlsx")));
        Tables.assertRefused(
                "never calculated", () -> into("Chain", book("Name|Diameter", "<c t='str'><f>B1</f></c>|22")));
    }

    @Test
    void aUnitInTheSheetsNameOrBesideTheHeadingsIsAskedAbout() {
        byte[] named = Workbooks.of(
                utf8(Workbooks.rows("Name|Depth", "A-S4|20")),
                Map.of("xl/workbook.xml", "<w><sheet name='Depths in feet' id='1'/></w>"));
        Tables.assertRefused("the sheet's name says", () -> into("Anchor", named));
        Tables.assertRefused("column C says", () -> into("Anchor", book("Name|Depth|All depths in feet", "A-S4|20")));
        into("Anchor", book("Name|Depth|Length in mm", "A-S4|20"));
        assertEquals(20, anchor("A-S4").getDepth());
    }

    @Test
    void commentsOnCellsAreMentioned() {
        String sheet = Workbooks.rows("Name|Depth", "A-S4|20").replace("</w>", "<legacyDrawing id='2'/></w>");
        Tables.assertNoted("comments on cells", into("Anchor", Workbooks.of(utf8(sheet), Map.of())));
    }

    @ParameterizedTest
    @CsvSource({"0.0\" m CD\", 20", "0\" ft MLLW\", 6.096", "\\c\\a\\ 0.0, 20", "\\≈0\" ft\", 6.096"})
    void aDatumOrAnAboutInANumberFormatIsNoUnit(String code, double depth) {
        String styles = "<s><numFmts><numFmt numFmtId='164' formatCode='" + code
                + "'/></numFmts><cellXfs><xf numFmtId='0'/><xf numFmtId='164'/></cellXfs></s>";
        into(
                "Anchor",
                Workbooks.of(
                        utf8(Workbooks.rows("Name|Depth", "A-S4|<c s='1'><v>20</v></c>")),
                        Map.of("xl/styles.xml", styles)));
        assertEquals(depth, anchor("A-S4").getDepth());
    }

    @Test
    void anAnchorThatIsListedTwiceIsSaidToBe() {
        Tables.assertRefused("in the table twice", () -> into("Anchor", book("Name|Depth", "A-S4|20", "A-S4|9")));
    }

    @Test
    void aDurationIsInHours() {
        into("Convoy", Tables.sample("tables/duration.xlsx"));
        assertEquals(36, Examples.find(project, Convoy.class, "Convoy").getLoadingTime());
        Tables.into(project, "Convoy", "Name,Loading time\nConvoy,30:45:00\n");
        assertEquals(30.75, Examples.find(project, Convoy.class, "Convoy").getLoadingTime());
    }

    @Test
    void mergedCellsShareTheirValue() {
        Tables.assertNoted("B2:B3", into("DesignWind", Tables.sample("tables/merged-winds.xlsx")));
        assertEquals(50, Examples.find(project, DesignWind.class, "Bora").getAdoptedGust());
        assertEquals(50, Examples.find(project, DesignWind.class, "Land wind").getAdoptedGust());
        String across =
                Workbooks.rows("Name|Diameter|Breaking load", "C|22").replace("</w>", "<mergeCell ref='B2:C2'/></w>");
        into("Chain", Workbooks.of(utf8(across), Map.of()));
        assertEquals(22, Examples.find(project, Chain.class, "C").getBreakingLoad());
    }

    /** Saved by LibreOffice Calc 7.4, with a stale 3 under a merged cell and a division by zero in a column that is not used. */
    @Test
    void allThatASpreadsheetHidesIsSaid() {
        List<String> notes = into("Anchor", Tables.sample("tables/libreoffice.xlsx"));
        assertEquals(
                List.of(6.096, 0.0, 6.096, -42.0, 5.0),
                List.of(
                        anchor("A-S1").getDepth(),
                        anchor("A-S1").getX(),
                        anchor("A-S2").getDepth(),
                        anchor("A-S2").getX(),
                        anchor("A-S3").getDepth()));
        List.of(
                        "row 1 \"Anchor\"",
                        "\"Old\" (hidden)",
                        "hidden rows are read like the others: row 5",
                        "hidden columns are read like the others: column C",
                        "struck out are read like the others: row 6",
                        "formatted as \"ft\", which are read so, and plain numbers",
                        "column D (Check) is left out")
                .forEach(words -> Tables.assertNoted(words, notes));
    }

    @Test
    void anErrorIsNeverTakenForANameOrAText() {
        Tables.assertRefused(
                "the error #REF!", () -> into("Chain", book("Name|Diameter", "<c t='e'><v>#REF!</v></c>|22")));
        Tables.assertRefused(
                "the error #N/A", () -> Tables.into(project, "Chain", "Name,Diameter,Source\nA,22,#N/A\n"));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '`',
            value = {
                "0.0\\ \\c\\m|250|m|2.5",
                "0.0\\'|20|m|6.096",
                "0.0,\" km\"|1500|m|1500",
                "0.0\" ft\";[Red]\\-0.0\" ft\";\"-\"|-10|m|-3.048",
                "#,##0.00_);[Red]\\(#,##0.00\\)|-1234.5|m|-1234.5",
                "_-* #,##0.00\\ [$€-407]_-;\\-* #,##0.00\\ [$€-407]_-;_-* \"-\"??\\ [$€-407]_-;_-@_-|12.5|EUR/m|12.5",
                "\\+0.00;\\-0.00;\\±0.00|0|m|0",
                "0.00E+00|1234|m|1234",
                "General\" kN\"|2|N|2000",
                "# ?/?|1.5|m|1.5",
                "0.0%|0.125|%|12.5",
                "0\"%\"|12|%|12",
                "[mm]:ss|0.0625|min|90",
                "[h]:mm|1.5|h|36",
                "h:mm|0.25|h|6",
                "mm:ss.0|0.003125|s|270"
            })
    void aNumberFormatGivesTheUnit(String code, String value, String unit, double expected) {
        assertEquals(expected, formatted(code, value, unit));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '`',
            value = {
                "0.0\" sežanja\"|3|m|shows it as 3 sežanja",
                "0\" kg\"|3|m|cannot be converted",
                "\"$\"#,##0|3|EUR/m|cannot be converted",
                "#,##0,|3000|kN|thousands",
                "[>=1000]0.0,\" km\";0\" m\"|20|m|one unit or another",
                "h:mm|1.5|h|hides whole days",
                "[h]:mm|1.5|m|cannot be converted",
                "d\\-mmm|45413|m|\"2024-05-01\" is not a number",
                "[$-409]mmmm|31|m|\"1900-01-31\" is not a number",
                "h:mm AM/PM|0.75|h|\"18:00\" is not a number"
            })
    void aFormatThatLeavesADoubtIsRefused(String code, String value, String unit, String words) {
        Tables.assertRefused(words, () -> formatted(code, value, unit));
    }

    @Test
    void partsAreFoundByTheirRelationsAndRowsAreCountedWithoutNumbers() {
        byte[] book = Workbooks.zip(Map.of(
                "_rels/.rels", utf8("<r Type='x/officeDocument' Target='/book/main.xml'/>"),
                "book/main.xml", "<w><sheet name='S' id='a'/></w>".getBytes(StandardCharsets.UTF_16),
                "book/_rels/main.xml.rels",
                        utf8("<l><r Id='a' Target='../one.xml'/><r Type='x/sharedStrings' Target='words.xml'/></l>"),
                "book/words.xml", utf8("<s><si><t>Name</t></si></s>"),
                "one.xml", utf8(Workbooks.rows("<c t='s'><v>0</v></c>|Diameter", "<c/>", "A|thick"))));
        Tables.assertRefused("row 3, column B (Diameter)", () -> into("Chain", book));
    }

    @Test
    void ofTwoSheetsThatBothFitTheUserChooses() {
        byte[] book = Workbooks.of(
                utf8(Workbooks.rows("Name|Diameter", "A|22")),
                Map.of(
                        "xl/workbook.xml", "<w><sheet name='New' id='1'/><sheet name='Old' id='2'/></w>",
                        "xl/_rels/workbook.xml.rels", "<l><r Id='1' Target='s.xml'/><r Id='2' Target='t.xml'/></l>",
                        "xl/t.xml", Workbooks.rows("Name|Diameter|Description", "A|16|superseded")));
        Tables.assertRefused("--sheet: New, Old", () -> into("Chain", book));
    }

    @Test
    void bombsAndOtherFormatsAreRefused() {
        byte[] bomb = Workbooks.zip(Map.of("xl/workbook.xml", new byte[40_000_000]));
        Tables.assertRefused("unpacks to more", () -> into("Chain", bomb));
        ByteBuffer lying = ByteBuffer.wrap(bomb).order(ByteOrder.LITTLE_ENDIAN);
        int directory = lying.getInt(bomb.length - 6);
        lying.putInt(directory + 24, 100);
        Tables.assertRefused("damaged", () -> into("Chain", bomb));
        Tables.assertRefused(
                "DTD",
                () -> into(
                        "Chain",
                        Workbooks.zip(Map.of("xl/workbook.xml", utf8("<!DOCTYPE a [<!ENTITY b 'c'>]><a>&b;</a>")))));
        Tables.assertRefused(
                ".ods; save it as xlsx", () -> into("Chain", Workbooks.zip(Map.of("content.xml", utf8("<a/>")))));
    }

    @Test
    void sharedStringsAreReadAndADamagedWorkbookNeverCrashes() {
        byte[] sheet = utf8(
                "<w><col min='2' max='2' hidden='1'/><row r='2'><c r='B2' t='s'><v>0</v></c><c r='C2' t='s'><v>1</v></c></row><row><c r='B3' t='str'><f>A1</f><v>A</v></c><c r='C3' s='0'><v>2.2E1</v></c></row><mergeCell ref='C3:D4'/></w>");
        into("Chain", Workbooks.of(sheet, Map.of()));
        assertEquals(22, Examples.find(project, Chain.class, "A").getDiameter());
        Tables.fuzz(
                sheet,
                400,
                bytes -> Tables.into(
                        Elements.newProject("P"), "Chain", Workbooks.of(bytes, Map.of()), TableOptions.DETECT));
        Tables.fuzz(
                Workbooks.of(sheet, Map.of()),
                400,
                bytes -> Tables.into(Elements.newProject("P"), "Chain", bytes, TableOptions.DETECT));
    }

    private static double formatted(String code, String value, String unit) {
        String styles = "<s><numFmt numFmtId='164' formatCode='" + code.replace("'", "&apos;")
                + "'/><cellXfs><xf/><xf numFmtId='164'/></cellXfs></s>";
        byte[] book = Workbooks.of(
                utf8(Workbooks.rows("x", "<c s='1'><v>" + value + "</v></c>")), Map.of("xl/styles.xml", styles));
        RawTable table = new TableReader(TableOptions.DETECT, "x"::equals, List::of).read("t", book, Progress.NONE);
        return new NumberReader(table, List.of(0)).number(table.rows().get(0), 0, number -> number, unit);
    }

    private List<String> into(String kind, byte[] book) {
        return Tables.into(project, kind, book, TableOptions.DETECT).notes();
    }

    private Anchor anchor(String line) {
        return Examples.find(project, MooringLine.class, line).getAnchor();
    }

    private static byte[] book(String... rows) {
        return Workbooks.of(utf8(Workbooks.rows(rows)), Map.of());
    }

    private static byte[] utf8(String text) {
        return text.getBytes(StandardCharsets.UTF_8);
    }
}
