package org.towpath.mooring.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.towpath.analysis.Check;
import org.towpath.analysis.CheckKey;
import org.towpath.analysis.Finding;
import org.towpath.analysis.Progress;
import org.towpath.analysis.Result;
import org.towpath.analysis.Verdict;
import org.towpath.analysis.run.LiveResults;
import org.towpath.analysis.run.Results;
import org.towpath.analysis.run.Snapshot;
import org.towpath.drawing.Settings;
import org.towpath.drawing.paint.Svg;
import org.towpath.model.Elements;
import org.towpath.model.core.Positioned;
import org.towpath.model.core.Project;
import org.towpath.model.core.Survey;
import org.towpath.model.core.Vertex;
import org.towpath.model.edit.Creation;
import org.towpath.model.geometry.Frame;
import org.towpath.model.geometry.MooringGeometry;
import org.towpath.model.geometry.Point;
import org.towpath.model.mooring.FloatingStructure;
import org.towpath.model.mooring.MooringLayout;
import org.towpath.model.mooring.MooringLine;
import org.towpath.model.mooring.Pontoon;
import org.towpath.model.port.Port;
import org.towpath.mooring.edit.Layouts;
import org.towpath.mooring.edit.MarinaTemplate;
import org.towpath.mooring.keys.FitKeys;
import org.towpath.mooring.keys.ForceKeys;
import org.towpath.mooring.keys.GearKeys;
import org.towpath.mooring.moordyn.MoorDynReader;
import org.towpath.mooring.sheets.MooringPlan;
import org.towpath.port.edit.Ports;
import org.towpath.testing.Analyses;
import org.towpath.testing.Examples;
import org.towpath.testing.ResultAssertions;

/** Lines that pull downwards, and the ground that a layout stands on. */
class LinesAndGroundTest {
    private final MooringLayout marina = MarinaTemplate.add(Elements.newProject("Marina"));
    private final FloatingStructure pier = marina.getStructures().get(0);

    /** Hooke's law: each tendon is stretched from 4.9 to 5 m. Its own weight adds little. */
    @Test
    void tendonsThatWouldPullADeckUnderFail() {
        Pontoon pontoon = pier.getPontoons().get(0);
        for (MooringLine line : pier.getLines()) {
            line.getAnchor().setX(MooringGeometry.plan(line).start().x());
            line.getAnchor().setY(MooringGeometry.plan(line).start().y());
            line.setLength(4.9);
        }
        List<MooringLine> own = pier.getLines().stream()
                .filter(line -> line.getPontoon() == pontoon)
                .toList();
        double pull = own.size() * own.get(0).getLineType().getAxialStiffness() * 0.1 / 4.9;
        Check check = failed(Analyses.run(ForceKeys.EQUILIBRIUM, pier), GearKeys.RESERVE_BUOYANCY)
                .get(0);
        assertTrue(check.element().is(pontoon));
        assertEquals(1.025 * 9.81 * 12 * 2.4 * 0.47, check.capacity(), 0.1);
        assertEquals(pull, check.demand(), 0.01 * pull);
    }

    /** Each is stretched from 1.3 to 1.5 m, with an EA of 10 kN. */
    @Test
    void tautVerticalTendonsAreNotCalledSlack() throws IOException {
        Project project = Elements.newProject("Imported");
        MoorDynReader.read(
                Files.readString(Examples.root().resolve("tests/org.towpath.exchange.tests/moordyn/taut-tendons.dat")),
                "taut-tendons.dat",
                project);
        FloatingStructure body = Elements.all(project, FloatingStructure.class).get(0);
        Result taut = Analyses.run(ForceKeys.EQUILIBRIUM, body);
        assertEquals(10 * 0.2 / 1.3, taut.number("restTension"), 0.001);
        assertTrue(
                taut.findings().stream().noneMatch(finding -> finding.message().contains("slack")));
        body.getLines().forEach(line -> line.setLength(3.0));
        ResultAssertions.assertFinding(
                Analyses.run(ForceKeys.EQUILIBRIUM, body), Finding.Severity.WARNING, "All its lines are slack");
    }

    @Test
    void aLineMadeFastOnShoreLetsThePierFallBelowIt() {
        marina.getSite().setLowWater(-0.5);
        MooringLine line = pier.getLines().get(0);
        line.getAnchor().setX(-2);
        line.getAnchor().setY(-1);
        line.getAnchor().setDepth(0);
        line.setLength(20.0);
        ResultAssertions.assertNoErrors(Analyses.run(ForceKeys.ENVELOPE, pier));
    }

    @Test
    void wavesOverTheDeckAreSaid() {
        marina.getSite().getWinds().get(0).setAdoptedWaveHeight(1.0);
        ResultAssertions.assertFinding(
                Analyses.run(ForceKeys.EQUILIBRIUM, pier), Finding.Severity.WARNING, "pass over a deck 0.47 m high");
    }

    @Test
    void aPontoonInAPortLiesOnThePortsShoreAndBed() {
        Port port = Creation.create(Elements.newProject("Port"), Port.class);
        FloatingStructure afloat = Ports.addPontoon(port, new Point(0, -60));
        FloatingStructure ashore = Ports.addPontoon(port, new Point(0, 60));
        assertEquals(Verdict.PASSED, Analyses.run(ForceKeys.EQUILIBRIUM, afloat).verdict());
        assertFalse(failed(Analyses.run(ForceKeys.EQUILIBRIUM, ashore), FitKeys.PLACE_IN_WATER)
                .isEmpty());
        Survey survey = Elements.create(Survey.class, "Bed");
        Harbours.sound(survey, new Frame(Point.ORIGIN, 0), 0.1);
        port.getSurveys().add(survey);
        assertEquals(
                0.1 - 0.38,
                failed(Analyses.run(ForceKeys.EQUILIBRIUM, afloat), FitKeys.KEEL_CLEARANCE)
                        .get(0)
                        .capacity(),
                1e-9);
    }

    /** One pier has no room, and nothing in stock holds the other. */
    @Test
    void thePlanIsTheSameWithoutSizing() {
        pier.getRows().forEach(row -> row.setSternGap(0.01));
        marina.getGangways().get(0).setAllowedTravel(0.01);
        marina.getStructures().get(1).getPontoons().forEach(pontoon -> pontoon.setFreeboard(0.001));
        Results all = Analyses.runAll(Elements.project(marina));
        Result sizing = all.of(marina, "mooring.sizing").orElseThrow();
        assertFalse(failed(sizing, FitKeys.GANGWAY_TRAVEL).isEmpty());
        assertFalse(failed(sizing, GearKeys.GEAR_IN_STOCK).isEmpty());
        assertFalse(Analyses.installed().drawn().contains(Analyses.installed().byId("mooring.sizing")));
        Results drawn = new Results(all.all().stream()
                .filter(result -> Analyses.installed().byId(result.analysisId()).drawn())
                .toList());
        assertEquals(plan(all), plan(drawn));
    }

    @Test
    void sizingListsEachLackOfRoomOnce() {
        marina.getGangways().clear();
        marina.getStructures().forEach(structure -> structure.getRows().clear());
        Layouts.move(Elements.all(marina.getStructures().get(1), Positioned.class), new Point(-54, 0), 0);
        List<String> lacks = failed(Analyses.run("mooring.sizing", marina), FitKeys.LINE_UNDER_HULL).stream()
                .map(check -> check.element().name() + check.name())
                .toList();
        assertFalse(lacks.isEmpty());
        assertEquals(lacks.stream().distinct().toList(), lacks);
    }

    @Test
    void aWindTakenAtTheSurfaceIsNoCalm() {
        Project harbour = Examples.load("verudela");
        Examples.set(harbour, "Site", "windHeight", 1);
        double atOneMetre = Analyses.run("mooring.hand", harbour, "Pier A").number("loadAcross");
        Examples.set(harbour, "Site", "windHeight", 0.001);
        assertEquals(atOneMetre, Analyses.run("mooring.hand", harbour, "Pier A").number("loadAcross"));
    }

    @Test
    void movingThePortsShoreRerunsItsMoorings() {
        Port port = Creation.create(Elements.newProject("Port"), Port.class);
        Ports.addPontoon(port, new Point(0, -60));
        LiveResults live = new LiveResults(List.of(Analyses.installed().byId(ForceKeys.EQUILIBRIUM)));
        assertEquals(
                Verdict.PASSED,
                live.update(Snapshot.of(Elements.project(port)), task -> true, Progress.NONE)
                        .current()
                        .verdict());
        Elements.all(port, Vertex.class).forEach(corner -> corner.setY(-100));
        assertEquals(
                Verdict.FAILED,
                live.update(Snapshot.of(Elements.project(port)), task -> true, Progress.NONE)
                        .current()
                        .verdict());
    }

    private String plan(Results results) {
        return Svg.of(MooringPlan.SHEET.draughter().draw(marina, results, Settings.NONE), "", 800);
    }

    private static List<Check> failed(Result result, CheckKey kind) {
        return result.checks().stream()
                .filter(check -> check.is(kind) && !check.passed())
                .toList();
    }
}
