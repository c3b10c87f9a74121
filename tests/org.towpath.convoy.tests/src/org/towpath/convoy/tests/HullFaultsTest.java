package org.towpath.convoy.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.towpath.testing.ResultAssertions.assertFinding;
import static org.towpath.testing.ResultAssertions.check;

import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.towpath.analysis.Check;
import org.towpath.analysis.Finding;
import org.towpath.analysis.Result;
import org.towpath.analysis.Verdict;
import org.towpath.convoy.vessels.Cargoes;
import org.towpath.drawing.Diagram;
import org.towpath.drawing.Settings;
import org.towpath.drawing.paint.Svg;
import org.towpath.model.Elements;
import org.towpath.model.Field;
import org.towpath.model.StartingValues;
import org.towpath.model.core.Project;
import org.towpath.model.edit.Creation;
import org.towpath.model.fleet.Convoy;
import org.towpath.model.fleet.DesignVessel;
import org.towpath.model.fleet.HullType;
import org.towpath.model.fleet.Trial;
import org.towpath.model.fleet.TrialRun;
import org.towpath.model.fleet.Vessel;
import org.towpath.store.ProjectFile;
import org.towpath.testing.Analyses;
import org.towpath.testing.Examples;

/** Vessels that cannot work in any water. */
class HullFaultsTest {
    /** The side of HP71700 is 2.7 m high. */
    @Test
    void aDeckUnderWaterFails() {
        Project project = Examples.load("danube-convoy");
        Examples.set(project, "HP71700", "maxDraught", 3.5);
        Result result = Analyses.run("convoy.performance", project, "Convoy");
        assertEquals(Verdict.FAILED, result.verdict());
        assertEquals(2.7 - 3.5, check(result, "Freeboard", "HP71700").capacity(), 1e-12);
    }

    @ParameterizedTest
    @CsvSource({
        "HP71700, maxDraught, 2.7, Freeboard, HP71700",
        "Pinki, sideHeight, 1.8, Freeboard, Pinki",
        "HP71700, displacement, 2500, Displacement, HP71700",
        "Pinki, displacement, 10, Displacement, Pinki",
        "HP71700, waterlineLength, 10, Displacement, HP71700",
        "HP71700, waterlineLength, 100, Waterline length, HP71700",
        "HP71700, length, 500, Waterline length, HP71700",
        "Pinki, height, 2, Height, Pinki",
        "HP71700, lightDraught, 2.6, Draughts, HP71700",
        "HP71700, lightDraught, 2, Draughts, HP71700",
        "Pinki, lightDraught, 2, Draughts, Pinki",
        "HP71700, capacity, 1760, Light mass, HP71700",
        "Pinki, ratedPower, 7580, Rated power for its mass, Pinki",
        "Pinki, propellerDiameter, 4, Propellers, Pinki",
        "Convoy/Row 1/Barge 2, cargo, 1500, Capacity, Barge 2",
        "Convoy/Row 1/Barge 1, shift, -0.25, Place in the formation, Barge 1",
        "Convoy/Row 2/Barge 3, shift, 20, Lashing, Barge 3",
        "Single file/Row 1/Barge 1, shift, 9, Line of thrust, Single file"
    })
    void aConvoyThatCannotWorkFails(String name, String attribute, String typed, String check, String culprit) {
        Project project = Examples.load("danube-convoy");
        Examples.set(project, name, attribute, typed);
        String convoy = name.contains("/") ? name.split("/")[0] : "Convoy";
        assertFalse(check(Analyses.run("convoy.performance", project, convoy), check, culprit)
                .passed());
    }

    @ParameterizedTest
    @CsvSource({
        "depth, 1.95, Freeboard",
        "airDraught, 0.2, Height",
        "power, 50000, Rated power for its mass",
        "lightDraught, 2, Draughts",
        "lightDraught, 1.5, Draughts",
        "cargoCapacity, 1300, Light mass"
    })
    void aVesselTypedByItsDimensionsIsHeldToTheSameRules(String attribute, String typed, String check) {
        Project project = Examples.load("sava-tanker");
        Examples.set(project, "Sava tanker", attribute, typed);
        assertEquals(
                List.of(check),
                Cargoes.faults(Elements.all(project, DesignVessel.class).get(0)).stream()
                        .map(Check::name)
                        .toList());
    }

    @Test
    void aFastCraftWithLittleCargoMayHaveAnyPower() {
        Vessel launch = Creation.create(Elements.newProject("Harbour"), Vessel.class);
        launch.setLength(12);
        launch.setBeam(3.5);
        launch.setDraught(0.7);
        launch.setLightDraught(0.5);
        launch.setCargoCapacity(5);
        launch.setPower(900);
        assertEquals(List.of(), Cargoes.faults(launch));
    }

    @Test
    void theFiguresOfANewPortsBargeAreStartingValues() {
        Vessel barge = Elements.create(Vessel.class, "Design barge");
        barge.setLength(70);
        barge.setBeam(9.4);
        barge.setDraught(2.2);
        barge.setCargoCapacity(950);
        assertTrue(StartingValues.of(barge).stream()
                .map(Field::name)
                .toList()
                .containsAll(List.of("length", "beam", "draught", "cargoCapacity")));
    }

    @ParameterizedTest
    @CsvSource({"draught, 0.22, cannot float their cargo", "bargeDisplacement, 500, cannot displace less"})
    void aTrialRunThatCouldNotFloatIsDoubted(String attribute, String typed, String words) {
        Trial trial = Elements.all(Examples.load("danube-trials"), Trial.class).get(0);
        TrialRun run = trial.getRuns().get(0);
        Examples.set(run, run.getName(), attribute, typed);
        assertFinding(Analyses.run("convoy.trial", trial), Finding.Severity.WARNING, words);
    }

    @Test
    void theDrawingOfAConvoyThatCannotStemTheCurrentSaysSo() {
        Convoy convoy = Creation.create(Elements.newProject("River"), Convoy.class);
        assertFalse(drawn(convoy).contains("speed against the current"));
        convoy.setCurrent(12);
        assertTrue(drawn(convoy).contains("speed against the current"));
    }

    private static String drawn(Convoy convoy) {
        return Svg.of(Diagram.under(convoy).get(0).draw(Analyses.runQuick(convoy), Settings.NONE), "", 1000);
    }

    @Test
    void aLightDraughtThatCannotFloatTheHullIsDoubted() {
        Project project = Examples.load("danube-convoy");
        Examples.set(project, "HP71700", "lightDraught", 0.1);
        assertFinding(Analyses.run("convoy.performance", project, "Convoy"), Finding.Severity.WARNING, "weighs 294 t");
    }

    @Test
    void noHullOfTheExamplesOrTheCatalogueIsAtFault() {
        int hulls = 0;
        for (var file : Stream.concat(Examples.files().stream(), Examples.catalogues().stream())
                .toList()) {
            Project project = ProjectFile.load(file);
            for (HullType type : Elements.all(project, HullType.class)) {
                assertEquals(List.of(), Cargoes.faults(type));
                hulls++;
            }
            Elements.all(project, DesignVessel.class).forEach(each -> assertEquals(List.of(), Cargoes.faults(each)));
        }
        assertTrue(hulls > 40);
    }
}
