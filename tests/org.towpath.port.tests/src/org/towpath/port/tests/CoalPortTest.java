package org.towpath.port.tests;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.towpath.testing.ResultAssertions.assertFinding;
import static org.towpath.testing.ResultAssertions.assertNoFinding;
import static org.towpath.testing.ResultAssertions.assertValue;

import java.util.Locale;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.towpath.analysis.Finding;
import org.towpath.analysis.Result;
import org.towpath.analysis.Verdict;
import org.towpath.model.Elements;
import org.towpath.model.core.Project;
import org.towpath.model.edit.Creation;
import org.towpath.model.geometry.Point;
import org.towpath.model.geometry.PortGeometry;
import org.towpath.model.port.Port;
import org.towpath.model.port.Terminal;
import org.towpath.port.edit.Ports;
import org.towpath.testing.Analyses;
import org.towpath.testing.Examples;
import org.towpath.testing.ResultAssertions;

/** The textbook's worked example, with its misprints corrected. */
class CoalPortTest {
    private static final String TERMINAL = "Coal terminal";
    private final Project project = Examples.load("coal-port");

    private Result run(String analysis) {
        return Analyses.run("port." + analysis, project, TERMINAL);
    }

    private void set(String name, String attribute, Object value) {
        Examples.set(project, name, attribute, value);
    }

    private static void assertThousands(Result result, String table, String column, double... expected) {
        assertArrayEquals(
                expected,
                DoubleStream.of(ResultAssertions.column(result, table, column))
                        .map(euros -> euros / 1000)
                        .toArray(),
                0.02,
                column);
    }

    @Test
    void aFloorLoadThatTheStackCannotGiveIsDoubted() {
        assertNoFinding(run("storage"), "stack height give");
        set("Coal", "stackHeight", 2);
        assertFinding(run("storage"), Finding.Severity.WARNING, "stack height give 1.7 t/m²");
    }

    /** June brings 43 · 950 / 500 = 82 trains, and a track loads 720 / (500 / 24 + 1) = 33. */
    @Test
    void tracksThatThePeakMonthOverloadsFail() {
        set(TERMINAL, "trainLoadingRate", 24);
        set(TERMINAL, "trackFreeChance", 30);
        Result result = run("layout");
        assertValue(2, result, "storageTracks", 0);
        assertFalse(ResultAssertions.check(result, "Rail tracks at the stores").passed());
    }

    @Test
    void cranesAndQueues() {
        Result result = run("berths");
        assertValue(2, result, "grabVolume", 0);
        assertValue(48.96, result, "craneOutput", 1e-9);
        assertValue(37.1065, result, "serviceRate", 5e-5);
        assertArrayEquals(
                new double[] {0.2966, 0.8170, 0.9626, 0.9939},
                ResultAssertions.column(result, "variants", "probabilityFree"),
                5e-4);
        assertArrayEquals(
                new double[] {0.2966, 0.4796, 0.4935, 0.4948},
                ResultAssertions.column(result, "queues", "probabilityIdle"),
                5e-4);
        assertArrayEquals(
                new double[] {1.6679, 0.0993, 0.0114, 0.0013},
                ResultAssertions.column(result, "queues", "queueLength"),
                5e-4);
        assertValue(0.575, result, "peakProbabilityFree", 5e-4);
    }

    @Test
    void costsAndRevenues() {
        Result result = run("berths");
        assertThousands(result, "costs", "handling", 94.18, 171.82, 249.47, 327.11);
        assertThousands(result, "costs", "quay", 26.40, 52.80, 79.20, 105.60);
        assertThousands(result, "variants", "annualCost", 156.75, 292.01, 427.26, 562.52);
        assertThousands(result, "variants", "bookRevenue", 146.39, 432.48, 485.61, 492.60);
        assertThousands(result, "variants", "revenue", 347.13, 347.13, 347.13, 347.13);
        assertThousands(result, "ranking", "costChargedOnce", 108.27, 195.04, 281.81, 368.59);
        // Ten years at 12 % are worth 5.650223 years; 74,589 and 118,579 are depreciation and loan, and 40,225 the
        // carried waiting.
        assertValue(
                (347_130 - 40_225 - (292_006 - 74_589 - 118_579)) * 5.650223 - 670_000, result, "netPresentValue", 15);
    }

    @Test
    void breakEvenPrices() {
        Result result = run("berths");
        assertValue(287, result, "breakEvenPrice", 0.5);
        assertEquals(5133, ResultAssertions.number(result, "ranking", "2", "breakEvenPrice"), 0.5);
        assertEquals(384, ResultAssertions.number(result, "regularity", "M/E2/1", "breakEvenPrice"), 0.5);
        assertEquals(629, ResultAssertions.number(result, "regularity", "E2/E2/1", "breakEvenPrice"), 0.5);
    }

    /** A berth costs 135,256 EUR a year, and the second saves 871.9 − 40.2 ship-days: 162.6 EUR for each. */
    @ParameterizedTest
    @CsvSource({"0,1,2", "162,1,2", "163,2,2", "3900,3,3"})
    void thePriceOfWaitingDecidesButJuneNeedsTwoBerths(double price, int best, int recommended) {
        set(TERMINAL, "waitingPrice", price);
        Result result = run("berths");
        assertValue(best, result, "bestBerths", 0);
        assertValue(recommended, result, "recommendedBerths", 0);
        assertValue(2, result, "bookBerths", 0);
    }

    @Test
    void ninetyPercentFreeTakesThreeBerths() {
        set(TERMINAL, "leastFreeChance", 90);
        assertValue(3, run("berths"), "recommendedBerths", 0);
        assertFalse(
                ResultAssertions.check(run("berths"), "Berth taken on arrival").passed());
    }

    @Test
    void storage() {
        Result result = run("storage");
        double[] free = {0.083, 0.427, 0.659, 0.807, 0.897, 0.948};
        for (int i = 0; i < free.length; i++) {
            assertEquals(
                    free[i],
                    ResultAssertions.number(result, "modules", Integer.toString(7 + i), "probabilityFree"),
                    0.001);
        }
        assertNull(ResultAssertions.cell(result, "modules", "6", "probabilityFree"));
        assertEquals(0.640, ResultAssertions.number(result, "modules", "8", "roomChance"), 0.001);
        assertValue(0.981, result, "roomChance", 0.001);
        assertValue(11, result, "bookModules", 0);
        assertValue(9, result, "neededModules", 0);
        assertFinding(result, Finding.Severity.WARNING, "asks for 11 modules");
    }

    /** June to August bring 43, 30 and 29 vessels, May 20; a year brings 261. */
    @ParameterizedTest
    @CsvSource({"15,21.5", "30,43", "45,58", "90,102", "360,261", "390,304"})
    void theGreatestStockIsWhatArrivesInTheBusiestDwellTime(double days, double shiploads) {
        set(TERMINAL, "dwellTime", days);
        assertValue(shiploads, run("storage"), "peakStock", 1e-9);
    }

    @Test
    void storesThatAreLaidOutDoNotHoldUpTheQuayInTheSimulation() {
        Port port = Creation.create(Elements.newProject("New"), Port.class);
        Terminal terminal = port.getTerminals().get(0);
        terminal.setYearlyCargo(900_000.0);
        terminal.setReplications(4);
        terminal.setSimulatedYears(20);
        Analyses.run("port.berths", terminal).proposals().get(0).change().accept(terminal);
        Result simulated = Analyses.run("port.traffic", terminal);
        assertTrue(ResultAssertions.value(simulated, "meanBlocked") < 0.5);
        assertNoFinding(Analyses.run("port.storage", terminal), "full");
    }

    /** Even traffic of 26.1 shiploads meets room for 30: Erlang's formula gives 33 h of waiting, and a berth takes 19 h. */
    @Test
    void storesThatAreOftenFullSayWhatWouldDo() {
        Stream.of(java.time.Month.values())
                .forEach(month -> set(TERMINAL, month.name().toLowerCase(Locale.ROOT), 26.1));
        assertNoFinding(run("storage"), "full so often");
        Examples.find(project, Terminal.class, TERMINAL)
                .getStores()
                .subList(0, 2)
                .clear();
        assertFinding(run("storage"), Finding.Severity.WARNING, "full so often");
    }

    @Test
    void theRankingSaysWhenItWouldChangeAndWhereItIsApproximate() {
        assertFinding(run("berths"), Finding.Severity.NOTE, "3 berths, not 2, with waiting priced above 3852 EUR");
        set(TERMINAL, "waitingPrice", 163);
        assertFinding(run("berths"), Finding.Severity.NOTE, "are a tie");
        set(TERMINAL, "arrivalPhases", 4);
        set(TERMINAL, "servicePhases", 4);
        assertFinding(run("berths"), Finding.Severity.WARNING, "From 4 berths up");
    }

    @Test
    void layout() {
        Result result = run("layout");
        assertValue(32.9, result, "operatingStrip", 1e-9);
        assertValue(105, result, "navigationStrip", 1e-9);
        assertValue(2, result, "meanPlaces", 0);
        assertValue(6, result, "peakPlaces", 0);
        assertEquals(Verdict.PASSED, result.verdict());
    }

    @ParameterizedTest
    @CsvSource({
        "Store 2,x,-65,Overlap with Store 1,Store 2",
        "Store 2,y,200,Crane reach,Store 2",
        "Anchorage,x,-100,Overlap with Coal basin,Anchorage",
        "Coal quay,craneSetback,16,Crane reach,Coal quay",
        "Site,lowWater,-0.7,Depth at low water,Coal basin",
        "Site,highWater,8.1,Terrain level,Coal terminal",
        "Anchorage,width,20,Anchorage places,Coal terminal",
        "Track 1,length,100,Length for one train,Track 1",
        "Coal terminal,directShare,90,Rail tracks on the quay,Coal terminal"
    })
    void aFaultInTheDrawingFailsItsCheck(String name, String attribute, double value, String check, String element) {
        set(name, attribute, value);
        assertFalse(ResultAssertions.check(run("layout"), check, element).passed());
    }

    @Test
    void anOverloadedQueueSaysSoAndIsStillCompared() {
        set(TERMINAL, "craneCycleTime", 1000);
        Result result = run("berths");
        assertFinding(result, Finding.Severity.ERROR, "overloaded");
        assertNull(ResultAssertions.cell(result, "variants", "4", "probabilityFree"));
        assertTrue(ResultAssertions.value(result, "recommendedBerths") >= 12, "June's 43 vessels at 3.71 a berth");
        assertFinding(run("traffic"), Finding.Severity.ERROR, "overloaded");
    }

    @ParameterizedTest
    @CsvSource({
        "'Portal crane 5 t, 25 m',grossCapacity,2,No grab fits",
        "Coal,bulkDensity,'',density of Coal is unknown",
        "Coal barge,cargoCapacity,0,carries no cargo",
        "Coal quay,length,84,no berth"
    })
    void badInputNamesItsCause(String name, String attribute, String value, String words) {
        set(name, attribute, value);
        assertFinding(run("berths"), Finding.Severity.ERROR, words);
    }

    @Test
    void noArrivals() {
        Stream.of(java.time.Month.values())
                .forEach(month -> set(TERMINAL, month.name().toLowerCase(Locale.ROOT), 0));
        Stream.of("berths", "storage", "layout", "traffic")
                .forEach(analysis -> assertFinding(run(analysis), Finding.Severity.ERROR, "No vessel arrives"));
    }

    @Test
    void withNoInterestCapitalIsSpreadEvenly() {
        set("Coal port", "interestRate", 0);
        set("Coal port", "loanRate", 0);
        assertValue(1.3 * (1.1 * 3710 * 247_950 / 1.7 / 36_000 + 2.2 * 67_000), run("berths"), "annualCost", 1e-6);
    }

    @Test
    void aThousandBerths() {
        set("Coal quay", "length", 85_000);
        set(TERMINAL, "yearlyCargo", 950 * 10 * 35_251.2);
        assertValue(1 - 0.068253, run("berths"), "probabilityFree", 5e-7);
    }

    @Test
    void generalCargoNeedsNoGrab() {
        set("Coal", "packing", "general");
        set("Coal", "bulkDensity", "");
        assertValue(72, run("berths"), "craneOutput", 1e-9);
    }

    @ParameterizedTest
    @CsvSource({"100,0", "250,37", "600,200"})
    void theRecommendedLayoutPassesAtAnyHeading(double cycleTime, double heading) {
        Terminal terminal = Examples.find(project, Terminal.class, TERMINAL);
        set(TERMINAL, "craneCycleTime", cycleTime);
        set(TERMINAL, "tariff", 20);
        PortGeometry.port(terminal).getMarkups().clear();
        set("Coal quay", "heading", heading);
        Result before = run("berths");
        before.proposals().get(0).change().accept(terminal);
        assertEquals(ResultAssertions.value(before, "recommendedBerths"), PortGeometry.berths(terminal));
        assertEquals(Verdict.PASSED, Analyses.runQuick(project).verdict());
    }

    @Test
    void aNewPortPassesWithASecondTerminalAndAPontoon() {
        Project fresh = Elements.newProject("New");
        Port port = Creation.create(fresh, Port.class);
        Creation.create(port, Terminal.class);
        Ports.addPontoon(port, new Point(-400, -30));
        assertEquals(Verdict.PASSED, Analyses.runQuick(fresh).verdict());
    }
}
