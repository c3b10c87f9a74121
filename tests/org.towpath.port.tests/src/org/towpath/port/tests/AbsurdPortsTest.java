package org.towpath.port.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.towpath.testing.ResultAssertions.assertFinding;
import static org.towpath.testing.ResultAssertions.check;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.towpath.analysis.Check;
import org.towpath.analysis.Finding;
import org.towpath.analysis.Result;
import org.towpath.analysis.Verdict;
import org.towpath.model.Elements;
import org.towpath.model.Field;
import org.towpath.model.StartingValues;
import org.towpath.model.core.Project;
import org.towpath.model.edit.Creation;
import org.towpath.model.geometry.Point;
import org.towpath.model.geometry.PortGeometry;
import org.towpath.model.geometry.Segment;
import org.towpath.model.port.Anchorage;
import org.towpath.model.port.Facility;
import org.towpath.model.port.Port;
import org.towpath.model.port.Quay;
import org.towpath.model.port.RailTrack;
import org.towpath.model.port.Store;
import org.towpath.model.port.Terminal;
import org.towpath.port.edit.Facilities;
import org.towpath.port.edit.Ports;
import org.towpath.testing.Analyses;
import org.towpath.testing.Examples;

/** Ports that cannot work must fail, and not merely warn or stay incomplete. */
class AbsurdPortsTest {
    private final Project project = Examples.load("coal-port");
    private final Terminal terminal = Examples.find(project, Terminal.class, "Coal terminal");

    private void assertFails(String analysis, String check) {
        Result result = Analyses.run("port." + analysis, terminal);
        assertTrue(
                result.checks().stream().anyMatch(found -> found.name().equals(check) && !found.passed()),
                result.findingsWithFailures()::toString);
    }

    @Test
    void theCoalPortItselfPasses() {
        assertEquals(Verdict.PASSED, Analyses.runAll(project).verdict());
    }

    @ParameterizedTest
    @CsvSource({
        "Coal,greatestDensity,1.2,berths,Crane load",
        "'Portal crane 5 t, 25 m',grossCapacity,2,berths,Crane load",
        "Coal quay,length,84,berths,Length for one berth",
        "Coal quay,length,84,traffic,Length for one berth",
        "Coal terminal,craneCycleTime,1000,berths,Berths keep up",
        "Coal terminal,craneCycleTime,1000,layout,Berths keep up",
        "Coal terminal,craneCycleTime,1000,traffic,Berths keep up",
        "Coal terminal,craneCycleTime,5,berths,'Time for a crane''s cycle'",
        "Coal terminal,june,120,layout,Anchorage places",
        "Coal terminal,dwellTime,40,storage,Storage capacity",
        "Coal terminal,dwellTime,40,traffic,'Storage''s added wait, simulated'",
        "Coal terminal,dwellTime,90,traffic,Stores keep up",
        "Coal terminal,storePrice,100,storage,Yearly cost with the stores against revenue",
        "Coal terminal,trainLength,1500,traffic,Length for one train",
        "Coal terminal,trainLoadingRate,10,traffic,Trains keep up",
        "Coal,floorLoad,0.05,traffic,Storage for one shipload",
        "Anchorage,width,10,traffic,'Anchorage overfull, simulated'",
        "Site,lowWater,-5,layout,Depth at low water"
    })
    void oneBadInput(String name, String attribute, double value, String analysis, String check) {
        Examples.set(project, name, attribute, value);
        assertFails(analysis, check);
    }

    /** A box of 70 × 9.4 × 0.8 m displaces 526 t. */
    @ParameterizedTest
    @ValueSource(strings = {"berths", "storage", "layout", "traffic"})
    void aBargeThatCannotCarryItsCargo(String analysis) {
        Examples.set(project, "Coal barge", "draught", 0.8);
        assertEquals(Verdict.FAILED, Analyses.run("port." + analysis, terminal).verdict());
    }

    @Test
    void aKeelOnTheBedWithNoReserve() {
        Examples.set(project, "Coal port", "depthReserve", 0);
        Examples.set(project, "Coal basin", "depth", 2.2);
        assertFails("layout", "Depth under the keel");
    }

    @Test
    void vesselsBowToStern() {
        terminal.setBerthGap(0);
        terminal.getQuays().get(0).setLength(140);
        assertFails("layout", "Room between vessels");
    }

    @Test
    void aSecondQuayFarFromAnyStore() {
        Facilities.addQuay(terminal, new Segment(new Point(1000, 0), new Point(1085, 0)));
        assertFails("layout", "Somewhere to land cargo");
    }

    /** The first quay's last vessel ends at x = 77.5, and the new quay's lie from 75.1 to 84.5. */
    @Test
    void twoQuaysWhoseVesselsMeetInACorner() {
        Facilities.addQuay(terminal, new Segment(new Point(85, 0), new Point(85, -85)));
        Check overlap = check(Analyses.run("port.layout", terminal), "Overlap with Quay 1 basin");
        assertEquals("an overlap of 2.4 m", overlap.standing());
    }

    @Test
    void aPontoonMooredForALowerFloodThanThePorts() {
        Port port = PortGeometry.port(terminal);
        Ports.addPontoon(port, new Point(120, -30));
        assertEquals(Verdict.PASSED, Analyses.run("port.layout", terminal).verdict());
        port.getSite().setHighWater(7.5);
        assertFails("layout", "Water levels of the port");
    }

    @Test
    void aFloodedQuayIsWordedAsOne() {
        PortGeometry.port(terminal).getSite().setHighWater(9);
        assertEquals(
                "an overlap of 0.5 m, where 0.5 m is needed",
                check(Analyses.run("port.layout", terminal), "Terrain level").standing());
    }

    @Test
    void figuresThatNoMachineReachesAreDoubted() {
        terminal.setCraneCycleTime(5);
        terminal.setTrainLoad(20_000);
        assertFinding(Analyses.run("port.berths", terminal), Finding.Severity.WARNING, "cycle is shorter");
        assertFinding(Analyses.run("port.layout", terminal), Finding.Severity.WARNING, "for each metre");
    }

    @Test
    void aNewPortPassesWithEachStartersPartAndNamesItsStartingValues() {
        Project fresh = Elements.newProject("New");
        Terminal started = Creation.create(fresh, Port.class).getTerminals().get(0);
        assertEquals(Verdict.PASSED, Analyses.runAll(fresh).verdict());
        assertTrue(StartingValues.of(started).stream()
                .map(Field::name)
                .toList()
                .containsAll(List.of("yearlyCargo", "june", "tariff")));
        assertEquals(List.of(), StartingValues.of(started.getCraneType()));
        for (Class<? extends Facility> part : List.of(Store.class, Quay.class, RailTrack.class, Anchorage.class)) {
            Creation.create(started, part);
            Result result = Analyses.run("port.layout", started);
            assertEquals(Verdict.PASSED, result.verdict(), result.findingsWithFailures()::toString);
        }
    }
}
