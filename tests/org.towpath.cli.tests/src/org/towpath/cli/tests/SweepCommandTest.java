package org.towpath.cli.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonArray;
import com.google.gson.JsonObject;
import java.io.IOException;
import java.io.StringReader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVRecord;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.towpath.testing.Examples;

class SweepCommandTest {
    @Test
    void jsonHasEachCaseInOrderWithoutTables() {
        JsonArray cases = sweep("--vary", "Site.airDensity=1:1.5:0.25", "--format", "json")
                .json()
                .getAsJsonArray("cases");
        assertEquals(3, cases.size());
        for (int i = 0; i < 3; i++) {
            JsonObject swept = cases.get(i).getAsJsonObject();
            JsonObject result = swept.getAsJsonArray("results").get(0).getAsJsonObject();
            assertEquals(
                    1 + 0.25 * i,
                    swept.getAsJsonObject("inputs").get("Site.airDensity").getAsDouble());
            assertEquals(
                    79.14 * (1 + 0.25 * i) / 1.255,
                    result.getAsJsonObject("values")
                            .getAsJsonObject("loadAcross")
                            .get("value")
                            .getAsDouble(),
                    0.02);
            assertFalse(result.has("tables") || result.has("steps") || result.has("charts"));
        }
    }

    @Test
    void aCaseWithNoSolutionIsARowThatSaysSo() throws IOException {
        Run run = sweep("--vary", "Motor boat 8 m.height=0.5:2.5:2");
        List<CSVRecord> rows = rows(run);
        assertEquals(0, run.status());
        assertEquals("incomplete", rows.get(0).get("verdict"));
        assertTrue(rows.get(0).get("remarks").contains("not above its draught"));
        assertEquals(55.36, Double.parseDouble(rows.get(1).get("loadAlong (kN)")), 0.28);
    }

    @Test
    void badUsageIsRefusedBeforeAnyOutput() {
        sweep().assertRefused("either --vary or --cases");
        sweep("--vary", "A-1.x=0:1000:1", "--vary", "A-1.y=0:1000:1").assertRefused("1,000,000");
        sweep("--vary", "A-1.x=0:1:1", "--vary", "a-1.X=0:1:1").assertRefused("varied twice");
    }

    @Test
    void aSweepWithNothingToSayIsNoPass() {
        Run run = Run.of(
                "sweep",
                Examples.file("locks").toString(),
                "--analysis",
                "lock.capacity",
                "--on",
                "Gate lock",
                "--vary",
                "Gate lock.lift=4:5:1");
        assertEquals(2, run.status());
        assertTrue(run.err().contains("has nothing to work on"), run.err());
    }

    @Test
    void remarksArePassedThroughBesideTheirCase(@TempDir Path folder) throws IOException {
        String table = Files.writeString(
                        folder.resolve("c.csv"),
                        "Case,Site.airDensity,remarks,Napomena\n1,1.2,\"calm, warm\",ljeto\n2,1.2,=cold,zima\n")
                .toString();
        List<CSVRecord> rows = rows(sweep("--cases", table));
        assertEquals("1.2", rows.get(0).get(0));
        assertEquals(
                List.of("1 calm, warm ljeto", "2 '=cold zima"),
                rows.stream()
                        .map(row -> row.get("Case") + " " + row.get("remarks (column C)") + " " + row.get("Napomena"))
                        .toList());
        JsonObject second = sweep("--cases", table, "--format", "json")
                .json()
                .getAsJsonArray("cases")
                .get(1)
                .getAsJsonObject();
        assertEquals("zima", second.getAsJsonObject("remarks").get("Napomena").getAsString());
        for (String misspelt : List.of(
                "Site.airDensty\n1.2,1", "airDensity\n1.2,1", "A-S1.lineTyp\n1.2,Chain", "lineType\n1.2,Chain")) {
            sweep(
                            "--cases",
                            Files.writeString(folder.resolve("c.csv"), "Site.airDensity," + misspelt)
                                    .toString())
                    .assertRefused("column B");
        }
    }

    @Test
    void aRowCarriesItsFailuresAndWarnings(@TempDir Path folder) throws IOException {
        String remarks =
                rows(sweep("--vary", "Bora.adoptedGust=95:95:1")).get(0).get("remarks");
        assertTrue(remarks.contains(" fails: "), remarks);
        Path bed = Files.writeString(folder.resolve("bed.csv"), "x,y,depth\n-900,-900,5\n900,-900,5\n0,900,5");
        String sounded = folder.resolve("p.towpath").toString();
        Run.of("import", bed.toString(), "--into", "verudela", "-o", sounded);
        assertEquals(
                List.of("", "Warning: A-S1: Its depth is 6 m, but the soundings give 5 m."),
                rows(Run.of("sweep", sounded, "--analysis", "plan.site", "--vary", "A-S1.depth=5:6:1")).stream()
                        .map(row -> row.get("remarks"))
                        .toList());
    }

    private static List<CSVRecord> rows(Run run) throws IOException {
        return CSVFormat.RFC4180
                .builder()
                .setHeader()
                .get()
                .parse(new StringReader(run.out()))
                .getRecords();
    }

    private static Run sweep(String... more) {
        return Run.of(Stream.concat(
                        Stream.of("sweep", "verudela", "--analysis", "mooring.hand", "--on", "Pier A"), Stream.of(more))
                .toArray(String[]::new));
    }
}
