package org.towpath.analysis.port.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.towpath.testing.ResultAssertions.assertFinding;
import static org.towpath.testing.ResultAssertions.assertNoFinding;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.towpath.analysis.Finding;
import org.towpath.analysis.Result;
import org.towpath.model.Elements;
import org.towpath.model.core.Outline;
import org.towpath.model.core.OutlineKind;
import org.towpath.model.core.Project;
import org.towpath.model.edit.Markups;
import org.towpath.model.edit.port.Arrangement;
import org.towpath.model.edit.port.Ports;
import org.towpath.model.geometry.Point;
import org.towpath.model.geometry.Shores;
import org.towpath.model.port.Port;
import org.towpath.model.port.Store;
import org.towpath.testing.Analyses;
import org.towpath.testing.Examples;

/** A port's parts against its shores. */
class ShoreTest {
    private final Project project = Examples.load("coal-port");

    private Result layout() {
        return Analyses.run("port.layout", project, "Coal terminal");
    }

    @Test
    void anAnchorageInlandIsPointedOut() {
        assertNoFinding(layout(), "on the land");
        Examples.set(project, "Anchorage", "y", 300);
        assertFinding(layout(), Finding.Severity.WARNING, "on the land");
    }

    /** The basin is 3.5 · 9.4 + 1.5 · 70 = 138 m wide. */
    @Test
    void aFarBankThatCutsTheBasinIsPointedOut() {
        Port port = Elements.all(project, Port.class).get(0);
        Markups.addOutline(port, OutlineKind.SHORE, List.of(new Point(400, -200), new Point(-400, -200)));
        assertNoFinding(layout(), "on the land");
        Markups.addOutline(port, OutlineKind.SHORE, List.of(new Point(400, -120), new Point(-400, -120)));
        assertFinding(layout(), Finding.Severity.WARNING, "on the land behind Shore 2");
    }

    @Test
    void aStoreInTheRiverIsPointedOut() {
        assertNoFinding(layout(), "in the water");
        Elements.all(project, Store.class).get(0).setY(-300);
        assertFinding(layout(), Finding.Severity.WARNING, "in the water off River bank");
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
