package org.towpath.sirius.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.towpath.analysis.run.Results;
import org.towpath.convoy.edit.Formations;
import org.towpath.drawing.Diagram;
import org.towpath.drawing.Settings;
import org.towpath.model.Elements;
import org.towpath.model.core.Element;
import org.towpath.model.core.Note;
import org.towpath.model.core.Outline;
import org.towpath.model.core.OutlineKind;
import org.towpath.model.core.Project;
import org.towpath.model.edit.Markups;
import org.towpath.model.fleet.Barge;
import org.towpath.model.fleet.Convoy;
import org.towpath.model.geometry.MooringGeometry;
import org.towpath.model.geometry.Point;
import org.towpath.model.mooring.Berth;
import org.towpath.model.mooring.GuidePile;
import org.towpath.model.mooring.MooringLayout;
import org.towpath.model.mooring.MooringLine;
import org.towpath.mooring.edit.Berths;
import org.towpath.mooring.edit.Piles;
import org.towpath.mooring.edit.Pontoons;
import org.towpath.sirius.MooringServices;
import org.towpath.sirius.look.Pictures;
import org.towpath.testing.Analyses;
import org.towpath.testing.Examples;

class LooksTest {
    private static final String GREY = "123,137,148";
    private static final String RED = "200,32,47";

    private final Harbour harbour = Harbour.at(Point.ORIGIN);
    private final MooringServices plan = new MooringServices();

    @ParameterizedTest
    @ValueSource(strings = {"verudela", "quay-mooring"})
    void allThatTheWorkbenchDrawsHasAShapeOrAnEdge(String example) {
        Analyses.installed();
        MooringLayout layout =
                Elements.all(Examples.load(example), MooringLayout.class).get(0);
        Piles.add(layout, Point.of(Pontoons.add(layout, new Point(0, 300), 0)));
        Set<Element> shown = new HashSet<>();
        Stream.of(
                        plan.allPontoons(layout),
                        plan.allBerths(layout),
                        plan.otherShapes(layout),
                        plan.allAnchors(layout),
                        plan.allLines(layout))
                .forEach(shown::addAll);
        Stream.of(plan.allAnchors(layout), plan.allVertices(layout))
                .flatMap(List::stream)
                .filter(point -> plan.nextAlong(point) != null)
                .forEach(point -> shown.add((Element) point.eContainer()));
        List<Element> drawn = Diagram.of(layout).get(0).draw(Results.NONE, Settings.AT_REST).items().stream()
                .filter(item -> !item.extent().isEmpty())
                .flatMap(item -> item.element().stream())
                .toList();
        assertTrue(drawn.stream().anyMatch(GuidePile.class::isInstance));
        assertEquals(
                List.of(),
                drawn.stream().filter(element -> !shown.contains(element)).toList());
    }

    @Test
    void aTurnedPontoonIsPicturedTurned() {
        harbour.pontoon().setHeading(Math.toDegrees(Math.atan2(3, 4)));
        Stage stage = harbour.shown();
        // 20 by 2 m at 3 in 4 covers 17.2 by 13.6 m; the picture adds 2 pixels all round.
        String svg = stage.svg("Pontoon", harbour.pontoon());
        assertTrue(svg.contains("width='176' height='140'"), svg);
        for (String corner : List.of("14.0,138.0", "174.0,18.0", "162.0,2.0", "2.0,122.0")) {
            assertTrue(svg.contains(corner), svg);
        }
    }

    @Test
    void aPressOnATurnedBoatIsMeantForItThoughItsNeighboursBoxesCoverIt() {
        harbour.pontoon().setHeading(45);
        List<Berth> boats =
                Berths.fill(harbour.layout(), new Point(-9, -5), new Point(5, 9), Berths.usualClass(harbour.layout()));
        Stage stage = harbour.shown();
        boats.forEach(boat -> stage.show("Boat", boat));
        stage.commit(false);
        assertTrue(stage.box("Boat", boats.get(0))
                .contains(stage.box("Boat", boats.get(1)).centre()));
        for (Berth boat : boats) {
            assertEquals(
                    Optional.of(boat), stage.aimedAt(stage.box("Boat", boat).centre()));
        }
        assertEquals(
                Optional.of(harbour.anchor()),
                stage.aimedAt(stage.box("Anchor", harbour.anchor()).centre()));
    }

    @Test
    void aSignStandsOnTheLandSideOfAShore() {
        Outline shore = Markups.addOutline(
                harbour.layout(), OutlineKind.SHORE, List.of(new Point(-50, -20), new Point(50, -20)));
        Stage stage = harbour.shown();
        stage.show("Land", shore);
        stage.show("Vertex", shore.getVertices().get(0));
        for (boolean north : new boolean[] {true, false}) {
            shore.setLandOnLeft(north);
            stage.commit(false);
            assertEquals(
                    north,
                    stage.box("Land", shore).maxY()
                            < stage.box("Vertex", shore.getVertices().get(0)).minY());
        }
    }

    @Test
    void aNotesTextStaysTextAndAForeignPathIsNoPicture() {
        Note note = Markups.addNote(harbour.layout(), Point.ORIGIN, "<b> & 'c'");
        Stage stage = harbour.shown();
        stage.show("Shape", note);
        stage.commit(false);
        assertTrue(stage.svg("Shape", note).contains(">&lt;b&gt; &amp; 'c'</text>"));
        for (String path : List.of(
                "/project/plan.svg", "/org.towpath.sirius/drawn/other.svg", "/org.towpath.sirius/drawn/?.svg")) {
            assertEquals(Optional.empty(), Pictures.svg(path));
        }
    }

    @Test
    void linesAreGreyUntilTheResultsComeAndThenTakeTheirColour() throws InterruptedException {
        Project project = Examples.load("verudela");
        MooringLine line = Examples.find(project, MooringLine.class, "BW-S1");
        line.getAnchor().setSpecifiedHolding(0.01);
        Element layout = MooringGeometry.layout(line);
        Stage stage = new Stage(layout);
        stage.show("Line", line);
        stage.show("Anchor", line.getAnchor());
        stage.show("Caption", layout);
        stage.commit(false);
        assertEquals(GREY, stage.style("Line", line, "strokeColor"));
        assertTrue(stage.svg("Caption", layout).contains("No results yet."));
        stage.awaitResults();
        stage.commit(false);
        assertEquals(
                List.of(RED, RED),
                List.of(stage.style("Line", line, "strokeColor"), stage.style("Anchor", line.getAnchor(), "color")));
        assertTrue(stage.svg("Caption", layout).contains("FAILED"));
        assertTrue(stage.label("Line", line).matches("\\d+ %|fails"));
        stage.switchOn("Labels");
        stage.commit(false);
        assertTrue(stage.label("Line", line).matches("BW-S1 .*FAILS"));
    }

    @Test
    void aSavedDiagramStaysAsItIsUntilItsFirstResults() throws InterruptedException {
        Stage stage = harbour.shown();
        Mock.set(stage.part("Line", harbour.line(), "element"), "name", "as saved");
        assertEquals(Optional.empty(), stage.commit(false));
        stage.awaitResults();
        stage.commit(false);
        assertNotEquals("as saved", stage.label("Line", harbour.line()));
    }

    @Test
    void anOverloadedBargeSaysSoAndMarksTheMap() throws InterruptedException {
        Project project = Elements.newProject("Job");
        Convoy convoy = Formations.add(project);
        Barge barge = Formations.barges(convoy).get(0);
        barge.setCargo(1000.0);
        Stage stage = new Stage(convoy);
        stage.show("Hull", barge);
        stage.commit(false);
        assertTrue(stage.label("Hull", barge).matches(".*, 1000 t, \\d\\.\\d\\d m"), stage.label("Hull", barge));
        assertEquals(4 * barge.getType().getLength(), stage.box("Hull", barge).width(), 6);
        barge.setCargo(9000.0);
        stage.commit(false);
        assertTrue(stage.label("Hull", barge).contains("overloaded"));
        stage.awaitResults();
        Stage map = new Stage(project);
        map.show("Design", convoy);
        map.commit(false);
        assertEquals(RED, map.style("Design", convoy, "borderColor"));
    }
}
