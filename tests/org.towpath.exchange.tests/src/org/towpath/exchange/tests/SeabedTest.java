package org.towpath.exchange.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.towpath.analysis.Finding;
import org.towpath.analysis.Progress;
import org.towpath.analysis.ResultBuilder;
import org.towpath.exchange.Destination;
import org.towpath.exchange.site.SiteCheck;
import org.towpath.exchange.site.Soundings;
import org.towpath.model.Elements;
import org.towpath.model.core.Plan;
import org.towpath.model.core.Project;
import org.towpath.model.edit.Domains;
import org.towpath.model.geometry.Bounds;
import org.towpath.model.geometry.Point;
import org.towpath.model.mooring.Anchor;
import org.towpath.model.mooring.MooringLayout;
import org.towpath.model.mooring.Pontoon;
import org.towpath.model.port.Basin;
import org.towpath.model.port.Quay;
import org.towpath.mooring.edit.Lines;
import org.towpath.mooring.edit.Pontoons;
import org.towpath.site.Contours;
import org.towpath.site.Seabed;
import org.towpath.site.linework.Stroke;
import org.towpath.testing.Examples;

class SeabedTest {
    private static final Point GRID = new Point(5_412_000, 4_968_000);
    private final Project project = Elements.newProject("P");
    private final Plan plan = Destination.plan(project, "");

    @Test
    void aPlaneIsReproducedInANationalGrid() {
        Random random = new Random(3);
        Stream<Point> regular =
                IntStream.range(0, 441).mapToObj(i -> new Point(5 * (i % 21), 5 * Math.floorDiv(i, 21)));
        Stream<Point> scattered = Stream.generate(
                        () -> new Point(random.nextInt(100_000) / 1000.0, random.nextInt(40_000) / 1000.0))
                .limit(300);
        survey(
                Stream.concat(regular, scattered)
                        .map(at -> (GRID.x() + at.x()) + " " + (GRID.y() + at.y()) + " " + -plane(at))
                        .collect(Collectors.joining("\n")),
                Soundings.Third.LEVEL);
        Seabed seabed = Seabed.of(plan.getSurveys().get(0));
        for (int i = 0; i < 500; i++) {
            Point at = new Point(100 * random.nextDouble(), i % 10 == 0 ? 100 : 100 * random.nextDouble());
            assertEquals(plane(at), seabed.depthAt(GRID.plus(at)).orElseThrow(), 1e-8);
        }
        assertTrue(seabed.depthAt(GRID.plus(-0.001, 50)).isEmpty());
        List<Stroke> contours = Contours.of(plan.getSurveys().get(0)).strokes();
        assertTrue(contours.size() >= 7);
        contours.forEach(contour -> contour.points()
                .forEach(at -> assertEquals(Double.parseDouble(contour.layer()), plane(at.minus(GRID)), 1e-8)));
    }

    @Test
    void anOutlineHasTheDepthOfAShoalInsideIt() {
        survey("x,y,depth\n0,0,8\n100,0,8\n100,100,8\n0,100,8\n50,50,3", null);
        Seabed seabed = Seabed.of(plan.getSurveys().get(0));
        assertEquals(3, seabed.leastDepth(new Bounds(10, 10, 90, 90).corners()).orElseThrow());
        assertEquals(6, seabed.leastDepth(new Bounds(10, 10, 90, 20).corners()).orElseThrow(), 1e-9);
    }

    @Test
    void anAnchorTakesItsDepthAsItMovesAndIsFlaggedOutside() {
        Pontoon pontoon = Pontoons.add((MooringLayout) plan, new Point(50, 50), 0);
        Anchor anchor = Lines.add(pontoon, new Point(50, 51), new Point(50, 70)).getAnchor();
        survey("N;E;Depth (cm)\n0;0;200\n0;100;1200\n100;0;200\n100;100;1200", null);
        assertEquals(7, anchor.getDepth());
        Domains.withRules(project, () -> anchor.setX(25)).run();
        assertEquals(4.5, anchor.getDepth());
        Domains.withRules(project, () -> anchor.setDepth(9)).run();
        assertEquals("Its depth is 9 m, but the soundings give 4.5 m.", findings(plan));
        Domains.withRules(project, () -> anchor.setX(101)).run();
        assertTrue(findings(plan).contains("outside the survey, so its depth of 9 m"));
    }

    @Test
    void aBasinFollowsItsQuay() {
        Project port = Examples.load("coal-port");
        Basin basin = Elements.all(port, Basin.class).get(0);
        Quay quay = (Quay) basin.eContainer();
        quay.setHeading(0);
        quay.setY(0);
        Tables.sound(port, "x,y,depth\n-9000,1000,1\n9000,1000,1\n-9000,-1000,21\n9000,-1000,21", null);
        assertEquals(11, basin.getDepth(), 0.011, "the bed is shallowest at the wall");
        Domains.withRules(port, () -> quay.setY(300)).run();
        assertEquals(8, basin.getDepth(), 0.011);
    }

    @Test
    void doubtfulSoundingsAreRefused() {
        Tables.assertRefused("--third", () -> survey("x,y,z\n0,0,1\n1,0,1\n0,1,1", null));
        Tables.assertRefused("above the water", () -> survey("x,y,depth\n0,0,-1\n1,0,-1\n0,1,-1", null));
        Tables.assertRefused("one line", () -> survey("0,0,1\n1,1,1\n2,2,1", Soundings.Third.DEPTH));
        Tables.assertRefused("row 1, column B", () -> survey("7\n0,5,1\n1,1,1\n2,7,1", Soundings.Third.DEPTH));
    }

    static String findings(Plan plan) {
        ResultBuilder result = new ResultBuilder("plan.site", "Site", plan);
        new SiteCheck().analyse(plan, result, Progress.NONE);
        return result.build().findings().stream().map(Finding::message).collect(Collectors.joining("\n"));
    }

    private void survey(String text, Soundings.Third third) {
        Tables.sound(project, text, third);
    }

    private static double plane(Point at) {
        return 2.013 + 0.05 * at.x() + 0.02 * at.y();
    }
}
