package org.towpath.port.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.towpath.testing.ResultAssertions.assertFinding;

import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.towpath.analysis.Finding;
import org.towpath.analysis.Result;
import org.towpath.analysis.Verdict;
import org.towpath.model.Elements;
import org.towpath.model.core.Outline;
import org.towpath.model.core.OutlineKind;
import org.towpath.model.core.Project;
import org.towpath.model.core.Vertex;
import org.towpath.model.edit.Markups;
import org.towpath.model.geometry.Point;
import org.towpath.model.geometry.Shores;
import org.towpath.model.port.Port;
import org.towpath.port.edit.Arrangement;
import org.towpath.port.edit.Ports;
import org.towpath.store.ProjectFile;
import org.towpath.testing.Analyses;
import org.towpath.testing.Examples;
import org.towpath.testing.ResultAssertions;

/** A port's parts against its shores. */
class ShoreTest {
    private final Project project = Examples.load("coal-port");

    private Result layout() {
        return Analyses.run("port.layout", project, "Coal terminal");
    }

    private void shore(double... xy) {
        Markups.addOutline(
                Elements.all(project, Port.class).get(0),
                OutlineKind.SHORE,
                IntStream.range(0, xy.length / 2)
                        .mapToObj(i -> new Point(xy[2 * i], xy[2 * i + 1]))
                        .toList());
    }

    private void assertFails(String check, String element) {
        assertFalse(ResultAssertions.check(layout(), check, element).passed());
    }

    private void assertPasses() {
        Result result = layout();
        assertEquals(Verdict.PASSED, result.verdict(), result.findingsWithFailures()::toString);
    }

    private static Project riverStudy() {
        return ProjectFile.load(Examples.root().resolve("tests/org.towpath.port.tests/cases/feasibility.towpath"));
    }

    @Test
    void aNavigationStripOf277MetresFailsInARiverOf90() {
        Project study = riverStudy();
        Examples.find(study, Outline.class, "Shore 2")
                .getVertices()
                .subList(1, 3)
                .forEach(corner -> corner.setY(-90));
        Result result = Analyses.run("port.layout", study, "Terminal A");
        assertEquals(Verdict.FAILED, result.verdict());
        assertFalse(ResultAssertions.check(result, "Clear of the land", "Quay 1 basin")
                .passed());
    }

    /** The convoy is 11 m wide, and the shores end 10 m apart. */
    @ParameterizedTest
    @CsvSource({"10, FAILED", "11, FAILED", "12, PASSED", "40, PASSED"})
    void aBasinNeedsAnOpeningWiderThanItsConvoy(double opening, Verdict verdict) {
        Project study = riverStudy();
        Examples.find(study, Outline.class, "Shore 2").getVertices().get(3).setY(-opening);
        for (String terminal : List.of("Terminal A", "Terminal B")) {
            Result result = Analyses.run("port.layout", study, terminal);
            assertEquals(verdict, result.verdict());
            assertEquals(opening, ResultAssertions.check(result, "Way in").capacity(), 1e-9);
            assertFinding(result, Finding.Severity.WARNING, "four beams, 44 m");
        }
    }

    /** A breakwater round the port ends 5 m from the bank in the east, and at the given distance in the west. */
    @ParameterizedTest
    @CsvSource({"2, 5", "20, 20"})
    void theWiderOfTwoOpeningsCounts(double west, double opening) {
        Elements.all(project, Outline.class).get(0).getVertices().forEach(corner -> corner.setY(0));
        shore(130, -5, 130, -300, -285, -300, -285, -west);
        assertEquals(
                opening,
                ResultAssertions.check(layout(), "Way in", "Coal basin").capacity(),
                1e-9);
    }

    @Test
    void aPondHasNoWayIn() {
        shore(130, 20, 130, -300, -285, -300, -285, 20);
        assertFails("Way in", "Coal basin");
    }

    @Test
    void anAnchorageInlandFails() {
        assertPasses();
        Examples.set(project, "Anchorage", "y", 300);
        assertFails("Clear of the land", "Anchorage");
    }

    /** The basin is 160 m wide. */
    @Test
    void aFarBankThatCutsTheBasinFails() {
        shore(400, -200, -400, -200);
        assertPasses();
        shore(400, -158, -400, -158);
        assertFails("Clear of the land", "Coal basin");
    }

    @Test
    void anIsletOfTwoMetresInTheBasinFails() {
        shore(10, -51, 12, -51, 12, -49, 10, -49, 10, -51);
        assertFails("Clear of the land", "Coal basin");
    }

    @ParameterizedTest
    @ValueSource(strings = {"Store 1", "Track 1", "Quay track"})
    void aStoreOrATrackInTheRiverFails(String part) {
        Examples.set(project, part, "y", -300);
        assertFails("Clear of the water", part);
    }

    /** The apron is 20 m wide, and the stores begin 1 m behind it. */
    @Test
    void aQuayMayBeBuiltOutAsFarAsItsApron() {
        List<Vertex> bank = Elements.all(project, Outline.class).get(0).getVertices();
        bank.forEach(corner -> corner.setY(20));
        assertPasses();
        bank.forEach(corner -> corner.setY(25));
        assertFails("Link to the land", "Coal quay");
    }

    @Test
    void withNoShoreItSaysSo() {
        Elements.all(project, Port.class).get(0).getMarkups().clear();
        assertTrue(layout().notChecked().contains("Land, water and the way in, since no shore is drawn"));
    }

    /** Six berths of 70 + 15 m end 255 m from the quay's middle. */
    @ParameterizedTest
    @CsvSource({"false, 300", "true, 130"})
    void onlyAnAssumedShoreGrowsWithItsTerminal(boolean surveyed, double end) {
        Port port = Ports.add(project);
        Outline shore = Elements.all(port, Outline.class).get(0);
        if (surveyed) {
            shore.setAssumptions("");
        }
        Arrangement.layOut(port.getTerminals().get(0), new Arrangement.Programme(6, 10, 1350, 1, 2, 3));
        assertEquals(end, shore.getVertices().get(1).getX(), 0.001);
    }

    /** A spit along the x axis with its tip at (100, 0), and the land inside it. */
    @ParameterizedTest
    @CsvSource({"103, 4, -5", "103, -4, -5", "110, 0, -10", "50, 0, 4.975"})
    void bothSidesOfASharpSpitAreWater(double x, double y, double inland) {
        List<Outline> spit = List.of(Markups.addOutline(
                Elements.all(project, Port.class).get(0),
                OutlineKind.SHORE,
                List.of(new Point(0, -10), new Point(100, 0), new Point(0, 10))));
        assertEquals(inland, Shores.side(new Point(x, y), spit).orElseThrow().inland(), 0.001);
        assertTrue(Shores.side(new Point(-50, 20), spit).isEmpty());
    }
}
