package org.towpath.waterway.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.towpath.analysis.Result;
import org.towpath.analysis.Verdict;
import org.towpath.analysis.run.Results;
import org.towpath.model.Elements;
import org.towpath.model.Field;
import org.towpath.model.StartingValues;
import org.towpath.model.core.Element;
import org.towpath.model.core.Project;
import org.towpath.model.edit.Creation;
import org.towpath.model.fleet.Vessel;
import org.towpath.model.geometry.WaterwayGeometry;
import org.towpath.model.waterway.Canal;
import org.towpath.model.waterway.Reach;
import org.towpath.model.waterway.Waterway;
import org.towpath.model.waterway.WaterwayPackage;
import org.towpath.testing.Analyses;
import org.towpath.waterway.edit.RouteEdits;

class EditingTest {
    private final Project project = Elements.newProject("New");

    @Test
    void everyNewDesignIsCalculatedAndPasses() {
        Waterway waterway = Creation.create(project, Waterway.class);
        RouteEdits.addLandmark(waterway, WaterwayPackage.Literals.LOCK_SITE, 30);
        Creation.create(project, Canal.class);
        Results results = Analyses.runAll(project);
        assertEquals(
                9,
                results.all().stream()
                        .map(Result::analysisId)
                        .filter(id -> id.matches("(lock|canal|route)\\..*"))
                        .count());
        assertEquals(Verdict.PASSED, results.verdict(), results::summary);
    }

    @Test
    void aNewWaterwaysDepthsAndBridgeAreNotTakenAsGiven() {
        Waterway waterway = Creation.create(project, Waterway.class);
        assertEquals(
                List.of("bottomWidth", "current", "highDepth", "lowDepth", "meanDepth"),
                starting(waterway.getReaches().get(1)));
        assertEquals(
                List.of("clearance", "spanWidth"),
                starting(waterway.getLandmarks().get(0)));
        assertEquals("", waterway.getReaches().get(1).getAssumptions());
        ((Vessel) waterway.getDesignVessel()).setDraught(4);
        assertEquals(
                "Its first sizes were chosen to suit the vessel.",
                Creation.create(project, Waterway.class).getReaches().get(1).getAssumptions());
    }

    private static List<String> starting(Element element) {
        return StartingValues.of(element).stream().map(Field::name).sorted().toList();
    }

    @Test
    void aReachDrawnOverAnotherTakesItsPlace() {
        Waterway waterway = Creation.create(project, Waterway.class);
        RouteEdits.add(waterway, 12, 5);
        RouteEdits.add(waterway, 50, 60);
        assertEquals(
                List.of(5.0, 12.0, 20.0, 40.0, 60.0),
                WaterwayGeometry.reaches(waterway).stream()
                        .map(WaterwayGeometry::high)
                        .toList());
        RouteEdits.move(waterway, List.copyOf(waterway.getReaches().subList(1, 3)), 3);
        assertEquals(
                List.of(8.0, 15.0, 23.0, 40.0, 60.0),
                WaterwayGeometry.reaches(waterway).stream()
                        .map(WaterwayGeometry::high)
                        .toList());
    }

    @Test
    void randomDragsLeaveNoGapOrOverlap() {
        Waterway waterway = Creation.create(project, Waterway.class);
        Random random = new Random(8);
        for (int i = 0; i < 300; i++) {
            Reach reach = waterway.getReaches()
                    .get(random.nextInt(waterway.getReaches().size()));
            double kilometre = random.nextDouble(-20, 80);
            switch (i % 3) {
                case 0 -> RouteEdits.add(waterway, kilometre, kilometre + random.nextDouble(1, 9));
                case 1 -> RouteEdits.moveJoint(reach, random.nextBoolean(), kilometre);
                default -> RouteEdits.move(waterway, List.of(reach), random.nextDouble(-9, 9));
            }
            List<Reach> reaches = WaterwayGeometry.reaches(waterway);
            IntStream.range(1, reaches.size())
                    .forEach(at -> assertEquals(
                            WaterwayGeometry.high(reaches.get(at - 1)), WaterwayGeometry.low(reaches.get(at))));
        }
    }
}
