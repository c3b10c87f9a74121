package org.towpath.mooring.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import org.eclipse.emf.ecore.util.EcoreUtil;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.towpath.analysis.Finding;
import org.towpath.analysis.Result;
import org.towpath.analysis.Verdict;
import org.towpath.model.Elements;
import org.towpath.model.core.Element;
import org.towpath.model.core.Project;
import org.towpath.model.geometry.MooringGeometry;
import org.towpath.model.geometry.Point;
import org.towpath.model.mooring.MooredVessel;
import org.towpath.model.mooring.MooringLayout;
import org.towpath.model.ship.Ship;
import org.towpath.mooring.edit.Layouts;
import org.towpath.mooring.edit.Quays;
import org.towpath.testing.Analyses;
import org.towpath.testing.Examples;
import org.towpath.testing.ResultAssertions;

class QuayTest {
    private final Project project = Examples.load("quay-mooring");
    private final MooredVessel ship = Examples.find(project, MooredVessel.class, "Ship alongside");
    private final MooringLayout layout = MooringGeometry.layout(ship);

    @Test
    void aBollardTakesThePullOfBothItsVessels() {
        double alone = ResultAssertions.value(Analyses.run("mooring.equilibrium", ship), "worstBollardPull");
        MooredVessel second = EcoreUtil.copy(ship);
        Elements.all(second, Element.class).forEach(part -> part.setId(Elements.newId()));
        layout.getVessels().add(second);
        Result both = Analyses.run("mooring.equilibrium", ship);
        ResultAssertions.assertValue(2 * alone, both, "worstBollardPull", 1e-3);
        ResultAssertions.assertFinding(both, Finding.Severity.NOTE, "more than one vessel");
    }

    @ParameterizedTest
    @CsvSource({
        "Motor ship, lightDraught, 7, ERROR, greater than its full draught",
        "Motor ship, cargoCapacity, 0, WARNING, its light draught is not used"
    })
    void whatTheForcesWouldPassOverIsNamed(
            String element, String attribute, String typed, Finding.Severity severity, String words) {
        ResultAssertions.assertNoFinding(Analyses.run("mooring.equilibrium", ship), words);
        Examples.set(project, element, attribute, typed);
        ResultAssertions.assertFinding(Analyses.run("mooring.equilibrium", ship), severity, words);
    }

    @Test
    void aShipShowsTheWindItsDepthOfHull() {
        Ship deep = Elements.create(Ship.class, "Deep");
        deep.setLength(85);
        deep.setDraught(2.5);
        deep.setDepth(5);
        project.getDesigns().add(deep);
        ship.setVessel(deep);
        ship.setDeckSideArea(0);
        assertEquals(
                85 * (5 - 2.5),
                ResultAssertions.step(Analyses.run("mooring.equilibrium", ship), "Side area above water")
                        .outcome(),
                1e-9);
    }

    @Test
    void theExamplePassesAtEveryLevelAndDraught() {
        Result result = Analyses.run("mooring.envelope", ship);
        ResultAssertions.assertValue(24 * 3 * 2 * 2 * 7, result, "cases", 0);
        assertEquals(Verdict.PASSED, result.verdict());
    }

    /** With nearly weightless lines and no pretension, the four fenders alone carry a wind onto the quay, and nothing of one off it. */
    @Test
    void fendersOnlyPush() {
        layout.getSite().setCurrentSpeed(0);
        ship.getLines().forEach(line -> line.setPretension(0));
        ship.getLines().get(0).getLineType().setDryWeight(0);
        layout.getShown().setWindFrom(0);
        double area = 85 * (1.2 * 2.5 - 0.7) + 30;
        double wind = 0.5 * 1.225 * 30 * 30 * area / 1000;
        assertEquals(wind / 4, force("Fender 2"), 1e-3);
        assertEquals(0, force("Fore breast"));
        layout.getShown().setWindFrom(180);
        assertEquals(0, force("Fender 2"));
        assertTrue(force("Fore breast") > wind / 4);
    }

    /** A straight line that is not tended stretches by what the deck's rise adds to its chord. */
    @Test
    void untendedLinesTightenAsTheDeckRises() {
        layout.getFenders().forEach(fender -> fender.setStiffness(1e7));
        layout.getBollards().forEach(bollard -> bollard.setLevel(0.5));
        layout.getSite().setCurrentSpeed(0);
        ship.getLines().removeIf(line -> !line.getName().contains("breast"));
        ship.getLines().forEach(line -> {
            line.setAcross(-4.75);
            line.setAlong(line.getBollard().getX());
        });
        layout.getShown().setWindFrom(0);
        layout.getShown().setLight(false);
        layout.getShown().setWaterLevel(1);
        assertEquals(10, force("Fore breast"), 0.1);
        ship.setTended(false);
        assertEquals(2640 * (Math.hypot(5.25, 1) / 5.25 * (1 + 10 / 2640.0) - 1), force("Fore breast"), 0.1);
    }

    @Test
    void aNewVesselIsMooredInOneStep() {
        MooringLayout fresh = Layouts.add(project);
        MooredVessel vessel = Quays.addVessel(fresh, new Point(10, 20), 30);
        Quays.moor(vessel);
        Result result = Analyses.run("mooring.equilibrium", vessel);
        ResultAssertions.assertNoErrors(result);
        assertEquals(4, ResultAssertions.table(result, "fenders").rows().size());
    }

    private double force(String name) {
        return ResultAssertions.number(Analyses.run("mooring.equilibrium", ship), "shownForces", name, "force");
    }
}
