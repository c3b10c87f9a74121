package org.towpath.analysis.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.towpath.analysis.Chart;
import org.towpath.drawing.Diagram;
import org.towpath.drawing.Drawing;
import org.towpath.drawing.Label;
import org.towpath.drawing.Lettering;
import org.towpath.drawing.Outlines;
import org.towpath.drawing.Settings;
import org.towpath.drawing.Style;
import org.towpath.drawing.Styles;
import org.towpath.drawing.Surface;
import org.towpath.drawing.View;
import org.towpath.drawing.paint.ChartPainter;
import org.towpath.drawing.paint.Clipper;
import org.towpath.drawing.paint.Painter;
import org.towpath.drawing.paint.PlacedLabel;
import org.towpath.model.core.Project;
import org.towpath.model.geometry.Bounds;
import org.towpath.model.geometry.Frame;
import org.towpath.model.geometry.Point;
import org.towpath.testing.Analyses;
import org.towpath.testing.Examples;

class PaintingTest {
    /** Notes the box of each level text, at 7 pixels a letter. */
    private static final class Texts implements Surface {
        private final List<Bounds> boxes = new ArrayList<>();
        private final List<Point> points = new ArrayList<>();

        @Override
        public void path(List<Point> path, boolean closed, Style style) {
            points.addAll(path);
        }

        @Override
        public void text(Point centre, String text, Lettering lettering, double angle) {
            boxes.add(Bounds.of(new Frame(centre, angle).rectangle(width(text, lettering), lettering.size())));
        }

        @Override
        public double width(String text, Lettering lettering) {
            return 0.6 * lettering.size() * text.length();
        }
    }

    @ParameterizedTest
    @ValueSource(doubles = {0.05, 0.4, 1, 2.5, 6, 40, 4000})
    void labelsAreWholeAndApartAtEveryZoom(double zoom) {
        Project project = Examples.load("verudela");
        Drawing drawing = Diagram.under(project).get(0).draw(Analyses.runQuick(project), Settings.NONE);
        View view = View.fitting(drawing, 900, 600);
        Texts texts = new Texts();
        Painter.paint(drawing, view.zoomed(zoom, view.toPixel(new Point(9.65, 25.2)), true), texts);
        assertTrue(texts.boxes.size() > 8);
        assertWholeAndApart(texts, view.frame());
        assertTrue(view.frame().grown(21).contains(Bounds.of(texts.points)));
    }

    @Test
    void aLabelWithNoRoomGivesWayToItsShorterForm() {
        Drawing drawing = new Drawing();
        drawing.scenery("")
                .label(Label.at(Point.ORIGIN, "Store 1: 3645 t", Label.Placing.ON)
                        .within(10)
                        .or("3645 t"));

        assertEquals(List.of("Store 1: 3645 t"), texts(drawing, 20));
        assertEquals(List.of("3645 t"), texts(drawing, 5));
        assertEquals(List.of(), texts(drawing, 2));
    }

    @Test
    void theWordsOfOneFailureLeaveTheSignOfAnotherInSight() {
        Drawing drawing = new Drawing();
        Point second = new Point(40, 0);
        drawing.scenery("").alarm(Point.ORIGIN, "too shallow").alarm(second, "too narrow");

        assertEquals(2, placed(drawing, 1).size());
        assertTrue(placed(drawing, 1).stream().noneMatch(label -> label.contains(view(1).toPixel(second))));
    }

    @Test
    void theFigureOfAScaleIsNeverMovedOffItsLevel() {
        Drawing drawing = new Drawing();
        drawing.scenery("")
                .label(Label.at(new Point(-20, 0), "In the way", Label.Placing.ON)
                        .ranked(Label.HEADING))
                .label(Label.at(Point.ORIGIN, "0 m", Label.Placing.SCALE));

        assertEquals(List.of("In the way"), texts(drawing, 1));
    }

    @Test
    void aDrawingThatReachesUnderItsCaptionIsNotAllShown() {
        Drawing drawing = new Drawing();
        drawing.setCaption("Port\nTwo berths");
        drawing.include(new Bounds(0, 0, 100, 100));
        View fitted = View.fitting(drawing, 600, 400);

        assertTrue(fitted.showsAll(drawing));
        assertFalse(fitted.panned(0, -50).showsAll(drawing));
    }

    @Test
    void theLettersOfASmallChartAreWholeAndApart() {
        Texts texts = new Texts();
        ChartPainter.paint(
                new Chart(
                        "",
                        "",
                        new Chart.Axis("Time", "s"),
                        new Chart.Axis("Productivity, on shaft power", "tkm/kWh"),
                        List.of(),
                        List.of(new Chart.Series("", Chart.Kind.LINE, Outlines.of(0, 45, 1017, 62)))),
                texts,
                350,
                170);

        assertWholeAndApart(texts, new Bounds(0, 0, 350, 170).grown(0.01));
    }

    @Test
    void noLabelHidesASignOfFailure() {
        Drawing drawing = new Drawing();
        drawing.scenery("Anchors").alarm(Point.ORIGIN, "A-S2", "anchor holding, 143 against 50 kN");
        List<Point> others = Outlines.of(30, 0, -30, 0, 30, 14, -30, 14, 30, -14, -30, -14);
        others.forEach(drawing.scenery("Anchors")::alarmSign);

        List<PlacedLabel> labels = placed(drawing, 1);

        assertEquals(List.of("A-S2: anchor holding, 143 against 50 kN"), texts(drawing, 1));
        assertTrue(others.stream().map(view(1)::toPixel).noneMatch(labels.get(0).box()::contains));
    }

    private static void assertWholeAndApart(Texts texts, Bounds window) {
        for (int i = 0; i < texts.boxes.size(); i++) {
            assertTrue(window.contains(texts.boxes.get(i)));
            assertTrue(texts.boxes.subList(0, i).stream().noneMatch(texts.boxes.get(i)::intersects));
        }
    }

    private static View view(double scale) {
        return new View(Point.ORIGIN, scale, scale, 600, 400);
    }

    private static List<PlacedLabel> placed(Drawing drawing, double scale) {
        return Painter.placeLabels(drawing, view(scale), new Texts()::width);
    }

    private static List<String> texts(Drawing drawing, double scale) {
        return placed(drawing, scale).stream()
                .map(label -> label.label().text())
                .toList();
    }

    @Test
    void aPlotLeavesNoGhost() {
        Drawing earlier = new Drawing();
        List<Point> wall = Outlines.of(0, 0, 10, 0);
        earlier.scenery("Wall").line(Styles.BED, wall);
        earlier.scenery("Forces").plot().line(Styles.BED, Outlines.of(0, 20, 10, 30));
        Drawing drawing = new Drawing();

        drawing.ghost(earlier, "Before");

        assertEquals(Bounds.of(wall), drawing.items().get(0).extent());
    }

    @Test
    void aLineIsCutAtTheWindow() {
        List<List<Point>> pieces =
                Clipper.clip(Outlines.of(-10, 5, 5, 5, 5, 30, 8, 30, 8, 5), false, new Bounds(0, 0, 10, 10));
        assertEquals(2, pieces.size());
        assertEquals(new Bounds(0, 5, 5, 10), Bounds.of(pieces.get(0)));
        assertEquals(new Bounds(8, 5, 8, 10), Bounds.of(pieces.get(1)));
    }
}
