package org.towpath.mooring.tests;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.towpath.mooring.tests.FormulasTest.assertRecomputed;
import static org.towpath.testing.ResultAssertions.assertFinding;
import static org.towpath.testing.ResultAssertions.assertValue;
import static org.towpath.testing.ResultAssertions.check;
import static org.towpath.testing.ResultAssertions.column;
import static org.towpath.testing.ResultAssertions.number;
import static org.towpath.testing.ResultAssertions.value;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.towpath.analysis.Finding;
import org.towpath.analysis.Result;
import org.towpath.analysis.Verdict;
import org.towpath.model.core.Project;
import org.towpath.testing.Analyses;
import org.towpath.testing.Examples;

/** The example against the design report. */
class VerudelaTest {
    private final Project project = Examples.load("verudela");

    @ParameterizedTest
    @CsvSource({"Breakwater,2.59,0.54,52.83,14.94", "Pier A,55.36,9.79,79.14,13.99"})
    void loadsAndShares(String name, double along, double shareAlong, double across, double shareAcross) {
        Result result = hand(name);
        assertRecomputed(along, value(result, "loadAlong"));
        assertRecomputed(shareAlong, value(result, "lineShareAlong"));
        assertRecomputed(across, value(result, "loadAcross"));
        assertRecomputed(shareAcross, value(result, "lineShareAcross"));
        assertEquals(Verdict.PASSED, result.verdict());
    }

    @Test
    void pierBCountsAllSixteenBoats() {
        double wind = 0.5 * 1.255 * 36 * 36 / 1000;
        assertRecomputed(0.8 * 16 * 8.46 + wind * 80.52 * 0.47, value(hand("Pier B"), "loadAcross"));
    }

    @ParameterizedTest
    @CsvSource({"Pier A north,37.20,6.43,76.15,8.46", "Pier A south,11.46,1.27,37.02,2.64"})
    void rowsOfBoats(String row, double along, double shareAlong, double across, double shareAcross) {
        Result result = hand("Pier A");
        assertRecomputed(along, number(result, "rows", row, "loadAlong"));
        assertRecomputed(shareAlong, number(result, "rows", row, "lineShareAlong"));
        assertRecomputed(across, number(result, "rows", row, "loadAcross"));
        assertRecomputed(shareAcross, number(result, "rows", row, "lineShareAcross"));
    }

    @Test
    void printedLineLengths() {
        assertArrayEquals(
                new double[] {13.1, 13.1, 16.4, 16.4, 19.6, 19.6, 21.2, 21.2, 26.8, 26.8, 22.7, 22.7},
                column(hand("Breakwater"), "lines", "length"),
                0.051);
        assertArrayEquals(
                new double[] {
                    10.2, 10.2, 11.1, 11.7, 12.0, 13.2, 12.0, 13.2, 12.9, 14.0, 13.1, 14.3, 13.8, 15.1, 16.3, 17.5
                },
                column(hand("Pier A"), "lines", "length"),
                0.051);
    }

    @Test
    void thePublishedHoldingIsShownAndTheCorrectedOneDecides() {
        Result result = hand("Pier A");
        assertEquals(36.8, number(result, "lines", "A-S1", "publishedHolding"), 0.05);
        assertRecomputed(
                13.99 / 0.4 + 13.99 * 4 / 9 - 0.0748 * 10.185,
                check(result, "Anchor holding", "A-S1").demand());
        assertEquals(94.4, value(result, "loadAcrossUnshielded"), 0.05);
        assertFinding(result, Finding.Severity.WARNING, "under-predict the worst line");

        Examples.set(project, "A-S1", "specifiedHolding", 38);
        assertEquals(Verdict.FAILED, hand("Pier A").verdict());
        assertFinding(hand("Pier A"), Finding.Severity.WARNING, "would pass by the published formula");
        assertFalse(check(hand("Pier A"), "Minimum holding", "A-S1").passed());
    }

    @Test
    void theBoatTablesAreasGiveTheErratumsLoads() {
        Examples.set(project, "Motor boat 8 m", "sideArea", 11.44);
        Examples.set(project, "Motor boat 8 m", "frontArea", 4.95);
        Result result = hand("Pier A");
        assertEquals(59.1, value(result, "loadAlong"), 0.05);
        assertEquals(14.8, number(result, "rows", "Pier A south", "loadAlong"), 0.05);
        assertEquals(47.9, number(result, "rows", "Pier A south", "loadAcross"), 0.05);
    }

    @ParameterizedTest
    @CsvSource({
        "Chain 32 mm,Lines of Breakwater,257.4",
        "Chain 22 mm,Lines of Pier A,234.6",
        "Chain 32 mm,Ground chains,370",
        "R51N,Anchors,103",
        "Shackle 8.5 t,Pontoon lines,12",
        "Shackle 6.5 t,,91",
        "Shackle 4.75 t,,118",
        "Chain 20 mm,,354",
        "Rope 16 mm,,1700",
        "Rope 20 mm,,1500"
    })
    void billOfMaterials(String item, String use, double quantity) {
        double found =
                Analyses.run("mooring.materials", project, "Verudela harbour")
                        .table("materials")
                        .orElseThrow()
                        .rows()
                        .stream()
                        .filter(row -> item.equals(row.get(0)) && (use == null || use.equals(row.get(1))))
                        .mapToDouble(row -> (Double) row.get(2))
                        .sum();
        // The sheet's chain totals add lengths that are each rounded to 0.1 m.
        assertEquals(quantity, found, use != null && use.startsWith("Lines") ? 0.3 : 1e-9);
    }

    @Test
    void theBillIsPricedWhereThereArePrices() {
        Examples.set(project, "R51N", "price", 1000);
        Examples.set(project, "Rope 16 mm", "price", 2);
        Result result = Analyses.run("mooring.materials", project, "Verudela harbour");
        assertValue(103_000 + 3400, result, "cost", 1e-6);
        assertFinding(result, Finding.Severity.NOTE, "Chain 22 mm");
        assertEquals(-59.994, number(result, "anchors", "A-S1", "x"));
    }

    private Result hand(String name) {
        return Analyses.run("mooring.hand", project, name);
    }
}
