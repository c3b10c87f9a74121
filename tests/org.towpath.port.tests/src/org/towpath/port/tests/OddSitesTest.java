package org.towpath.port.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.towpath.analysis.Check;
import org.towpath.analysis.Result;
import org.towpath.analysis.Verdict;
import org.towpath.drawing.Settings;
import org.towpath.model.Elements;
import org.towpath.model.Field;
import org.towpath.model.StartingValues;
import org.towpath.model.edit.Creation;
import org.towpath.model.geometry.Point;
import org.towpath.model.geometry.Segment;
import org.towpath.model.port.Anchorage;
import org.towpath.model.port.Port;
import org.towpath.model.port.Quay;
import org.towpath.model.port.Terminal;
import org.towpath.model.port.WallShape;
import org.towpath.port.edit.Facilities;
import org.towpath.port.edit.Ports;
import org.towpath.port.sheets.PortSheets;
import org.towpath.testing.Analyses;

/** A new port, with its quay from (−85, 0) to (85, 0) and a barge of 70 × 9.4 m and 950 t, changed as a site might ask. */
class OddSitesTest {
    private final Port port = Creation.create(Elements.newProject("New"), Port.class);
    private final Terminal terminal = port.getTerminals().get(0);
    private final Quay quay = terminal.getQuays().get(0);

    private List<Check> failures(String analysis) {
        return Analyses.run(analysis, terminal).checks().stream()
                .filter(check -> !check.passed())
                .toList();
    }

    private Check onlyFailure(String analysis, String id) {
        List<Check> failed = failures(analysis);
        assertEquals(List.of(id), failed.stream().map(Check::id).distinct().toList());
        return failed.get(0);
    }

    private void assertLayoutPasses() {
        Result result = Analyses.run("port.layout", terminal);
        assertEquals(Verdict.PASSED, result.verdict(), result.findingsWithFailures()::toString);
    }

    /** The stores go inland, out of the way of a second quay, and the shore goes, so that only the quays decide. */
    private void clearTheGround() {
        port.getMarkups().clear();
        terminal.getStores().forEach(store -> {
            store.setY(store.getY() + 500);
            store.setFedByConveyor(true);
        });
    }

    @ParameterizedTest
    @ValueSource(doubles = {-30, -0.5, 0, 0.5, 2, 30, 90})
    void aQuayMayFollowABentBank(double bend) {
        clearTheGround();
        Point corner = new Point(85, 0);
        Facilities.addQuay(terminal, new Segment(corner, corner.plus(Point.polar(90, bend))));
        assertLayoutPasses();
    }

    @ParameterizedTest
    @ValueSource(doubles = {-30, -2, -0.5, 0, 0.01, 0.5, 2, 30, 90})
    void butNoMetreOfWallServesTwoQuays(double bend) {
        clearTheGround();
        Point start = new Point(80, 0);
        Facilities.addQuay(terminal, new Segment(start, start.plus(Point.polar(90, bend))));
        onlyFailure("port.layout", "overlap");
    }

    @Test
    void aPierHasAnApronForEachSide() {
        clearTheGround();
        Quay back = Facilities.addQuay(terminal, new Segment(new Point(85, 30), new Point(-85, 30)));
        terminal.getTracks().subList(1, 3).forEach(track -> track.setY(track.getY() + 600));
        assertEquals("an overlap of 10 m", onlyFailure("port.layout", "overlap").standing());
        back.setY(40);
        assertLayoutPasses();
    }

    @Test
    void aPontoonOnDryLand() {
        Ports.addPontoon(port, new Point(-150, 60));
        onlyFailure("port.layout", "clearOfLand");
    }

    /** The slope runs 1.5 × 11.5 = 17.25 m inland, and the track lies from 4.75 to 9.25 m. */
    @Test
    void aTrackOnASlopingWall() {
        clearTheGround();
        quay.getWallType().setShape(WallShape.SLOPING);
        terminal.getCraneType().setJibLength(40);
        onlyFailure("port.layout", "overlap");
        terminal.getTracks().get(0).setY(20);
        assertLayoutPasses();
    }

    @Test
    void cranesAstrideTheQuaysEdge() {
        quay.setCraneSetback(0);
        onlyFailure("port.layout", "craneEdge");
    }

    @Test
    void vesselsBowToSternAtAnchor() {
        Anchorage anchorage = terminal.getAnchorages().get(0);
        anchorage.setX(-170);
        anchorage.setLength(141);
        anchorage.setGroupGap(0);
        assertEquals(1, onlyFailure("port.layout", "roomBetweenVessels").capacity(), 1e-9);
        anchorage.setLength(143);
        assertLayoutPasses();
    }

    @Test
    void vesselsBowToSternAtTwoQuays() {
        clearTheGround();
        terminal.setBerthGap(0);
        quay.setLength(71);
        terminal.getTracks().get(0).setY(10);
        Facilities.addQuay(terminal, new Segment(new Point(35.5, 0), new Point(106.5, 0)));
        assertEquals(1, onlyFailure("port.layout", "roomBetweenVessels").capacity(), 1e-6);
    }

    @Test
    void aTrainHeavierThanAnyRailwayBears() {
        terminal.setTrainLoad(6000);
        assertEquals(40, onlyFailure("port.layout", "trainLoad").demand(), 1e-9);
        onlyFailure("port.traffic", "trainLoad");
    }

    /** 950 t at 0.1 t/m³ would stand 14.44 m high on the barge's whole plan. */
    @Test
    void aCargoTooBulkyForItsVessel() {
        terminal.getCargo().setBulkDensity(0.1);
        terminal.getCargo().setGreatestDensity(0.1);
        terminal.setYearlyCargo(20_000.0);
        terminal.setTariff(50);
        assertEquals(14.44, onlyFailure("port.berths", "stowage").demand(), 0.005);
    }

    /** Coal of 0.9 t/m³ at the most, stacked 3 m high, cannot weigh 27 t/m². */
    @Test
    void aFloorLoadThatNoStackReaches() {
        terminal.getCargo().setFloorLoad(27.0);
        assertEquals(List.of(), failures("port.storage"));
        terminal.getStores().subList(1, 10).clear();
        assertEquals(
                1350 * 1.25 * 0.9 * 3,
                onlyFailure("port.storage", "stackedCapacity").capacity(),
                1e-6);
    }

    /** Cranes of 500,000 EUR bought in years 0, 4 and 8, with half a life left in year 10, and a quay of 170,000 EUR. */
    @Test
    void cranesThatAreRenewedBeforeTheHorizon() {
        terminal.setCraneLife(4);
        double cranes = 500_000 * (1 + Math.pow(1.12, -4) + Math.pow(1.12, -8) - 0.5 * Math.pow(1.12, -10));
        assertTrue(Analyses.run("port.berths", terminal).steps().stream()
                .anyMatch(step -> Math.abs(step.outcome() - cranes - 170_000) < 0.01));
    }

    @Test
    void theCaptionNamesTheCaseOfEachFigure() {
        String caption = PortSheets.PLAN
                .draughter()
                .draw(port, Analyses.runQuick(port), Settings.NONE)
                .caption();
        assertTrue(caption.contains("% in the mean month"), caption);
        assertTrue(caption.contains("h over the year, by the carried queue"), caption);
    }

    @Test
    void onlyWhatDecidesAVerdictIsAStartingValue() {
        List<String> starting =
                StartingValues.of(terminal).stream().map(Field::name).toList();
        assertEquals(
                List.of(
                        "yearlyCargo",
                        "craneCycleTime",
                        "hoursPerDay",
                        "june",
                        "tariff",
                        "cranePrice",
                        "quayPrice",
                        "dwellTime",
                        "trainLength",
                        "trainLoadingRate"),
                starting);
    }
}
