package org.towpath.mooring.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.towpath.analysis.Check;
import org.towpath.analysis.Result;
import org.towpath.model.Elements;
import org.towpath.model.core.Project;
import org.towpath.model.mooring.Gangway;
import org.towpath.model.mooring.GuidePile;
import org.towpath.store.ProjectFile;
import org.towpath.testing.Analyses;
import org.towpath.testing.Examples;
import org.towpath.testing.ResultAssertions;

/** Projects drawn by a newcomer, which release 1.0 passed or got wrong. */
class OwnProjectsTest {
    private static final String EQUILIBRIUM = "mooring.equilibrium";
    private static final String ENVELOPE = "mooring.envelope";
    private static final String MARINA = "crowded-marina";

    /** It draws 3.5 m where the survey has 2 m and low water is 1 m below the datum. */
    @ParameterizedTest
    @ValueSource(strings = {EQUILIBRIUM, ENVELOPE})
    void aTankerAgroundFails(String analysis) {
        Check keel = ResultAssertions.check(
                Analyses.run(analysis, load("grounded-tanker"), "Vessel alongside 1"), "Water under the keel");
        assertEquals("an overlap of 2.5 m", keel.standing());
        assertFalse(keel.passed());
    }

    /** Two rows of 18 boats at 2.427 kN, the leeward at 80 %, and 27.5 kN on the walkway. */
    @Test
    void aWindwardRowWithNoBowMooringsLoadsThePier() {
        Project project = load("unheld-bows");
        assertEquals(
                1.8 * 18 * 2.427 + 27.5,
                ResultAssertions.number(Analyses.run(EQUILIBRIUM, project, "Pier B"), "cases", "from 270°", "load"),
                0.2);
        assertEquals(106, Analyses.run("mooring.hand", project, "Pier B").number("loadAcross"), 0.5);
    }

    @Test
    void theCrowdedMarinaFailsForEachOfItsFaultsAndNowhereElse() {
        Project project = load(MARINA);
        assertEquals(Set.of("Place in the water"), failed(project, "Pier A"));
        assertEquals(Set.of("Gap to B-9"), failed(project, "Pier B"));
        assertEquals(Set.of("Movement towards the sterns"), failed(project, "Pier C"));
        assertEquals(Set.of(), failed(project, "Pier D"));
    }

    /** The gangway is 20.09 m long. The pier itself moves some 3 cm. */
    @ParameterizedTest
    @CsvSource({", 8.5", "4.47, 4.5"})
    void theTideMovesTheShoreGangway(Double shoreLevel, double drop) {
        Project project = load(MARINA);
        Examples.set(project, "Site", "highWater", 8);
        Examples.find(project, Gangway.class, "Gangway 1").setShoreLevel(shoreLevel);
        assertEquals(
                20.087 - Math.sqrt(20.087 * 20.087 - drop * drop),
                ResultAssertions.number(
                        Analyses.run(ENVELOPE, project, "Pier A"), "clearances", "Travel of Gangway 1", "used"),
                0.04);
    }

    @Test
    void aPilesHeightIsTheSameUnderAnyDatum() {
        Project project = load(MARINA);
        Check before = ResultAssertions.check(Analyses.run(EQUILIBRIUM, project, "Pier D"), "Pile height");
        assertEquals(4 - 2.5 - 0.47, before.capacity(), 1e-9);
        assertEquals(0.5 + 0.3, before.demand(), 1e-9);
        Examples.set(project, "Site", "highWater", 0);
        Examples.set(project, "Site", "lowWater", -2.5);
        Elements.all(project, GuidePile.class).forEach(pile -> pile.setTop(1.5));
        assertEquals(
                before.severity(),
                ResultAssertions.check(Analyses.run(EQUILIBRIUM, project, "Pier D"), "Pile height")
                        .severity(),
                1e-9);
    }

    @Test
    void sizingListsTheSinkersThatTheBillHasAndSaysThatNoGearMakesRoom() {
        Project project = load(MARINA);
        Result sizing = Analyses.run("mooring.sizing", project, "Harbour");
        assertEquals(32, Analyses.run("mooring.materials", project, "Harbour").number("sinkers"));
        assertEquals(32, sizing.number("sinkers"));
        assertEquals(
                32,
                DoubleStream.of(ResultAssertions.column(sizing, "lines", "sinker"))
                        .sum());
        assertFalse(ResultAssertions.check(sizing, "Movement towards the sterns (Pier C east, with the proposed gear)")
                .passed());
    }

    private static Set<String> failed(Project project, String pier) {
        return Analyses.run(EQUILIBRIUM, project, pier).checks().stream()
                .filter(check -> !check.passed())
                .map(Check::name)
                .collect(Collectors.toSet());
    }

    private static Project load(String name) {
        return ProjectFile.load(Examples.root().resolve("tests/org.towpath.mooring.tests/cases/" + name + ".towpath"));
    }
}
