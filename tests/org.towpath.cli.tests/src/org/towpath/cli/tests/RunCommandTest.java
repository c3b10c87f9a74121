package org.towpath.cli.tests;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonObject;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringReader;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVRecord;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.towpath.cli.Towpath;
import org.towpath.testing.Examples;

class RunCommandTest {
    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource({"true, 141, ''", "false, 2, towpath: standard output cannot be written"})
    void onlyAClosedPipeEndsQuietly(boolean piped, int status, String message) {
        PrintWriter closed = new PrintWriter(new StringWriter());
        closed.close();
        StringWriter err = new StringWriter();
        assertEquals(status, Towpath.execute(new String[] {"--version"}, closed, new PrintWriter(err), () -> piped));
        assertEquals(message, err.toString().strip());
    }

    @Test
    void jsonHasTheKeysThatScriptsRelyOn() {
        Run run = pierA("--format", "json");
        JsonObject result = run.firstResult();
        assertEquals(0, run.status());
        assertEquals("mooring.hand", result.get("analysis").getAsString());
        assertEquals("Pier A", result.get("subject").getAsString());
        assertEquals(79.14, run.value("loadAcross"), 0.02);
        assertEquals(
                Set.of("id", "name", "element", "demand", "capacity", "unit", "utilisation", "passed", "remark"),
                result.getAsJsonArray("checks").get(0).getAsJsonObject().keySet());
        assertEquals(
                Set.of("severity", "element", "message"),
                result.getAsJsonArray("findings").get(0).getAsJsonObject().keySet());
        JsonObject lines = result.getAsJsonObject("tables").getAsJsonObject("lines");
        assertEquals("m", lines.getAsJsonObject("units").get("length").getAsString());
        assertEquals(
                "A-S1",
                lines.getAsJsonArray("rows")
                        .get(0)
                        .getAsJsonObject()
                        .get("name")
                        .getAsString());
        assertEquals(
                10.19,
                lines.getAsJsonArray("rows")
                        .get(0)
                        .getAsJsonObject()
                        .get("length")
                        .getAsDouble(),
                0.005);
    }

    @Test
    void setChangesAnInputAndNotTheFile() throws IOException {
        byte[] before = Files.readAllBytes(Examples.file("verudela"));
        Run run = pierA(
                "--set", "Site.airDensity=1,2", "--set", "Pier A/A-S1.specifiedHolding=20 kN", "--format", "json");
        assertEquals(79.14 * 1.2 / 1.255, run.value("loadAcross"), 0.02);
        assertEquals(1, run.status());
        assertArrayEquals(before, Files.readAllBytes(Examples.file("verudela")));
    }

    @Test
    void csvKeepsAFormulaAsText() throws IOException {
        Run run = pierA("--set", "A-S1.name==SUM(A1),\"x\"", "--format", "csv");
        List<CSVRecord> rows =
                CSVFormat.RFC4180.parse(new StringReader(run.out())).getRecords();
        assertTrue(rows.stream().allMatch(row -> row.size() == 8));
        assertTrue(rows.stream().anyMatch(row -> "'=SUM(A1),\"x\"".equals(row.get(4))));
        assertEquals(
                55.36,
                Double.parseDouble(rows.stream()
                        .filter(row -> "loadAlong".equals(row.get(5)))
                        .findFirst()
                        .orElseThrow()
                        .get(6)),
                0.02);
    }

    @Test
    void textShowsStepsOnRequest() {
        assertFalse(pierA().out().contains("ρ_a"));
        assertTrue(pierA("--steps").out().contains("0.85 · ½ · 1.255 · 36² · 12.24 / 1000 = 8.461 kN"));
    }

    @Test
    void helpVersionAndAnalyses() {
        assertEquals(new Run(0, "Towpath 1.1.0" + System.lineSeparator(), ""), Run.of("--version"));
        assertTrue(Run.of("--help").out().contains("report"));
        assertTrue(Run.of("run", "--help").out().contains("--analysis"));
        assertTrue(Run.of("analyses").out().contains("mooring.materials"));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "--colour|red|unknown option",
                "--format|xml|--format",
                "--analysis|nope|no analysis has the id \"nope\"",
                "--on|Pier Z|is named \"Pier Z\"",
                "--set|Pier Z.length=1|no element is named \"Pier Z\"",
                "--set|A-1.girth=1|no attribute \"girth\"",
                "--set|A-1.length=-1|must be above 0",
                "--set|A-1.length=NaN|not a number",
                "--set|A-1.length=1,200|ambiguous",
                "--set|A-1.length|NAME.ATTRIBUTE=VALUE",
                "--set|A-1.length=|needs a number"
            })
    void badUsageIsRefused(String option, String value, String words) {
        Run.of("run", "verudela", option, value).assertRefused(words);
    }

    @Test
    void anAnalysisWithNothingToSayIsNoPass() {
        Run.of("run", Examples.file("bulk-carrier").toString(), "--analysis", "ship.strength")
                .assertRefused("ship.strength has nothing to work on");
    }

    @Test
    void badFilesAreRefused() throws IOException {
        String good = Files.readString(Examples.file("verudela"));
        Run.of("run", folder.resolve("none.towpath").toString()).assertRefused("no such file");
        runOn("").assertRefused("empty");
        runOn(good.substring(0, good.length() / 2)).assertRefused("line ");
        runOn(good.replaceFirst("depth=\"1\"", "depth=\"-1\"")).assertRefused("BW-S1: depth must be from 0 to 11000 m");
    }

    @Test
    void aReportExitsZeroWhateverTheVerdictsAndNeverOverwritesTheProject() throws IOException {
        Run run = Run.of(
                "report",
                "verudela",
                "--set",
                "A-S1.specifiedHolding=20",
                "-o",
                folder.resolve("r.html").toString());
        assertEquals(0, run.status());
        assertTrue(run.out().contains("FAILED"));
        Path project = Files.copy(Examples.file("verudela"), folder.resolve("p.html"));
        Run.of("report", project.toString(), "-o", project.toString()).assertRefused("the project itself");
        Run.of("report", "verudela", "-o", folder.resolve("r.doc").toString()).assertRefused(".html");
        Run.of("report", "verudela", "-o", folder.resolve("no/r.html").toString())
                .assertRefused("cannot be written");
    }

    private Run runOn(String content) throws IOException {
        return Run.of(
                "run", Files.writeString(folder.resolve("bad.towpath"), content).toString());
    }

    private static Run pierA(String... more) {
        return Run.of(Stream.concat(
                        Stream.of("run", "verudela", "--analysis", "mooring.hand", "--on", "Pier A"), Stream.of(more))
                .toArray(String[]::new));
    }
}
