package org.towpath.cli.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonArray;
import com.google.gson.JsonObject;
import java.io.IOException;
import java.io.StringReader;
import java.util.List;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVRecord;
import org.junit.jupiter.api.Test;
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
        List<CSVRecord> rows = CSVFormat.RFC4180
                .builder()
                .setHeader()
                .get()
                .parse(new StringReader(run.out()))
                .getRecords();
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

    private static Run sweep(String... more) {
        return Run.of(Stream.concat(
                        Stream.of("sweep", "verudela", "--analysis", "mooring.hand", "--on", "Pier A"), Stream.of(more))
                .toArray(String[]::new));
    }
}
