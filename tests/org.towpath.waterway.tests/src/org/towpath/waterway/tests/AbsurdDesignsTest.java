package org.towpath.waterway.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.towpath.testing.ResultAssertions.assertValue;

import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.towpath.analysis.Result;
import org.towpath.analysis.Verdict;
import org.towpath.model.Assignment;
import org.towpath.model.Elements;
import org.towpath.model.core.Element;
import org.towpath.model.core.Project;
import org.towpath.model.waterway.Canal;
import org.towpath.model.waterway.Lock;
import org.towpath.model.waterway.Waterway;
import org.towpath.testing.Analyses;
import org.towpath.testing.Examples;

/** Changes to a project that passes, each of which makes it unusable. */
class AbsurdDesignsTest {
    private final Project project = Examples.load("river-project");

    private Result run(String analysis) {
        Class<? extends Element> type =
                analysis.startsWith("route") ? Waterway.class : analysis.startsWith("lock") ? Lock.class : Canal.class;
        return Analyses.run(analysis, Elements.all(project, type).get(0));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            route.passage route.voyage | River.current=20
            route.passage route.voyage | Pinki.ratedPower=2
            route.passage route.voyage | Pinki.ratedPower=60; River.current=8
            route.passage route.voyage canal.resistance canal.width | Convoy.pusher=
            route.passage route.voyage | Canal.bendRadius=50
            route.passage route.voyage | Canal.bendRadius=300; Canal.bendWidening=0
            route.passage route.voyage | River bend.radius=100
            route.passage route.voyage | Waterway.sideMargin=0; Road bridge.spanWidth=11
            route.passage route.voyage | Waterway.laneFactor=1; River.current=0; River.bankSlope=0; River.bottomWidth=11; River bend.widening=99
            route.passage | Waterway.passageSpeed=0; Waterway.keelMargin=0; River.current=0; River.lowDepth=2.5
            route.passage | Waterway.bridgeMargin=0; Road bridge.clearance=6.3
            route.passage route.voyage lock.size lock.filling lock.capacity lock.traffic | Lock.widthFactor=1; Lock.sideClearance=0; Chamber.width=11
            route.passage route.voyage lock.size lock.capacity lock.traffic | Lock.rules=Dutch; Chamber.depth=9; Chamber.width=11
            lock.size lock.filling lock.capacity lock.traffic | Lock.depthFactor=1; Chamber.depth=2.5
            lock.size lock.filling lock.capacity lock.traffic canal.section canal.resistance canal.width route.passage route.voyage | Standard barge.sideHeight=2
            lock.size lock.filling lock.capacity lock.traffic canal.section canal.resistance canal.width route.passage route.voyage | B1.cargo=1700
            lock.filling | Lock.bendRadius=0.1
            lock.filling | Lock.culvertWidth=0.1
            lock.capacity lock.traffic | Chamber.length=1000
            lock.capacity | Lock.monthlyCargo=50000000; Lock.lockageTime=0.01
            lock.capacity lock.traffic | Lock.culvertArea=0.1; Lock.levellingTime=1
            lock.capacity lock.traffic | Lock.culvertArea=0.5; Lock.monthlyCargo=1000
            lock.capacity | Lock.culvertArea=2; Lock.monthlyCargo=1000; Chamber.width=30
            route.voyage | Lock.monthlyCargo=50000000
            route.voyage | River.speedLimit=5
            route.voyage | Waterway.powerRatio=120
            route.voyage | Canal.depth=2.81
            canal.section | Canal.profile=textbook; Canal.keelReserve=0; Canal.depth=2.6
            canal.section | Canal.profile=textbook; Canal.keelReserve=0; Canal.keelMargin=0; Canal.depth=2.5
            canal.section | Canal.profile=textbook; Canal.bendRadius=50
            canal.resistance | Pinki.ratedPower=300; Convoy.enginesRunning=1
            canal.width | Canal.designSpeed=30
            canal.width | Pinki.ratedPower=5
            """)
    void whatCannotWorkFails(String analyses, String changes) {
        List<String> ids = List.of(analyses.split(" "));
        Examples.set(project, "Lock", "simulatedShips", 1000);
        ids.forEach(id -> assertTrue(run(id).verdict().isAcceptable(), id));
        Stream.of(changes.split("; "))
                .forEach(change -> Assignment.parse(project, change).apply());
        ids.forEach(id -> assertEquals(Verdict.FAILED, run(id).verdict(), id));
    }

    @ParameterizedTest
    @CsvSource({
        "route.passage,Waterway.passageSpeed=60,must sail more slowly",
        "route.passage,Waterway.laneFactor=2.6,Meeting under bridges",
        "canal.section,Canal.current=12,over 9 km/h",
        "lock.traffic,Lock.lockageTime=20,adopted lockage time"
    })
    void whatAPassLeavesOpenIsSaid(String analysis, String change, String words) {
        assertTrue(run(analysis).notChecked().stream().noneMatch(what -> what.contains(words)));
        Assignment.parse(project, change).apply();
        assertTrue(run(analysis).notChecked().stream().anyMatch(what -> what.contains(words)));
    }

    @Test
    void aLockIsNotPassedForAFloodOverItsWalls() {
        assertTrue(run("route.passage").notChecked().stream().anyMatch(what -> what.contains("Locks at high water")));
        Examples.set(project, "River", "highDepth", 4.7);
        Examples.set(project, "River", "meanDepth", 4);
        assertTrue(run("route.passage").notChecked().stream().noneMatch(what -> what.contains("Locks at high water")));
    }

    @Test
    void aPusherOfUnknownHeightDoesNotPassALowBridgeInSilence() {
        Examples.set(project, "Pinki", "height", "");
        Examples.set(project, "Road bridge", "clearance", 3);
        for (String analysis : List.of("route.passage", "route.voyage")) {
            assertTrue(run(analysis).notChecked().stream().anyMatch(what -> what.contains("wheelhouse")), analysis);
        }
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "River bend.radius=80", "River bend.radius=100", "Road bridge.spanWidth=10", "Road bridge.clearance=1",
                "Chamber.length=100", "Chamber.width=11", "River.current=20", "Pinki.ratedPower=1"
            })
    void aRouteThatNoLoadPassesHasNoGreatestLoad(String change) {
        assertValue(3300, run("route.passage"), "greatestLoad", 1e-6);
        Assignment.parse(project, change).apply();
        assertValue(0, run("route.passage"), "greatestLoad", 0);
    }
}
