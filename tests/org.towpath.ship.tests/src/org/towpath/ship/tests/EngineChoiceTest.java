package org.towpath.ship.tests;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertDoesNotThrow;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.towpath.testing.ResultAssertions.assertFinding;
import static org.towpath.testing.ResultAssertions.assertNoErrors;
import static org.towpath.testing.ResultAssertions.assertNoFinding;
import static org.towpath.testing.ResultAssertions.assertValue;
import static org.towpath.testing.ResultAssertions.assertWithinPercent;
import static org.towpath.testing.ResultAssertions.number;
import static org.towpath.testing.ResultAssertions.value;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.towpath.analysis.Finding;
import org.towpath.analysis.Proposal;
import org.towpath.analysis.Result;
import org.towpath.model.Elements;
import org.towpath.model.Field;
import org.towpath.model.Numbers;
import org.towpath.model.core.Element;
import org.towpath.model.core.Project;
import org.towpath.model.edit.Creation;
import org.towpath.model.geometry.VesselParticulars;
import org.towpath.model.ship.EngineOption;
import org.towpath.model.ship.EngineStudy;
import org.towpath.model.ship.Ship;
import org.towpath.testing.Analyses;
import org.towpath.testing.Examples;
import org.towpath.testing.ResultAssertions;

/** The expected values come from a separate program for the same method and the same assumed inputs. */
class EngineChoiceTest {
    private static final List<String> ENGINES = List.of("8S70MC", "7L80MC", "6L80MC", "5K90MC");
    private static final double RATE = 0.0005;

    private final Project project = Examples.load("bulk-carrier");
    private final Ship ship = Examples.find(project, Ship.class, "Bulk carrier");
    private final EngineStudy study = ship.getEngineStudy();

    @Test
    void theFullSearch() {
        Result result = run();
        assertNoErrors(result);
        assertValue(15.2357, result, "bestIrr", RATE);
        assertArrayEquals(new double[] {15.2357, 14.9266, 15.0851, 15.0888}, rates(result, "irr"), RATE);
        assertArrayEquals(new double[] {15.1694, 14.8097, 15.0331, 15.0293}, rates(result, "customaryIrr"), RATE);
        assertEquals(
                List.of(false, false, false, true),
                ResultAssertions.table(result, "engines").cells("onEdge"));
        assertEquals(
                "7L80MC",
                assertFinding(result, Finding.Severity.WARNING, "on the edge")
                        .element()
                        .name());
        assertFinding(result, Finding.Severity.NOTE, "not class approval");
    }

    @ParameterizedTest
    @CsvSource({"90, 26, 9", "180, 2, 30"})
    void theMarginsFollowTheFuelPrice(double price, double sea, double operational) {
        ship.setFuelPrice(price);
        study.setCustomarySeaMargin(sea);
        study.setCustomaryOperationalMargin(operational);
        Result result = run();
        assertValue(number(result, "engines", "8S70MC", "customaryIrr"), result, "bestIrr", RATE);
    }

    /** At 1,750 t a Froude number of 1 is 21 kn, which takes 2,460 kW; at 10,000 t it is 28 kn and 18,800 kW. */
    @Test
    void enginesThatAreTooLargeForTheHullAreNamed() {
        only("6L80MC", 23, 20.5);
        assertNoFinding(run(), "too large");
        study.setDisplacement(10_000.0);
        assertFinding(run(), Finding.Severity.WARNING, "too large for the ship");
        study.setDisplacement(1750.0);
        assertFinding(run(), Finding.Severity.ERROR, "far too large for this ship");
        assertTrue(run().value("bestIrr").isEmpty());
    }

    @Test
    void oneLifeInFull() {
        only("6L80MC", 23, 20.5);
        Result result = run();
        assertArrayEquals(new double[] {15.2263, 14.8781, 15.0824, 15.0817}, rates(result, "irr"), RATE);
        assertValue(19_711, result, "ratingPower", 0.5);
        assertValue(83.94, result, "ratingSpeed", 0.005);
        assertValue(15_670, result, "optimisationPower", 0.5);
        assertValue(77.76, result, "optimisationSpeed", 0.005);
        assertValue(169.88, result, "fuelAt50", 0.005);
        assertValue(166.61, result, "fuelAt80", 0.005);
        assertValue(169.31, result, "fuelAt100", 0.005);
        assertValue(13.070, result, "meanSpeed", 0.002);
        assertValue(32.7, result, "meanResistance", 0.05);
        assertWithinPercent(13_651, value(result, "meanPower"), 0.05);
        assertWithinPercent(15_824_615, value(result, "npv"), 0.01);
        double[] expected = {
            -37_460_000,
            5_652_297,
            7_844_203,
            6_729_741,
            4_708_666,
            805_308,
            988_618,
            3_422_393,
            7_367_036,
            12_135_333,
            9_979_674,
            7_462_201,
            2_580_071,
            704_443,
            5_585_899,
            10_640_057,
            18_721_367,
            17_279_631,
            16_641_847
        };
        double[] flows = ResultAssertions.column(result, "cashFlows", "cashFlow");
        assertEquals(expected.length, flows.length);
        for (int year = 0; year < flows.length; year++) {
            assertWithinPercent(expected[year], flows[year], 0.01);
        }
    }

    @Test
    void theQuadrilateralOnThePrintedCurve() {
        only("8S70MC", 15, 100 * (1 - 17_820 / 21_994.0));
        Result result = run();
        assertArrayEquals(
                new double[] {12.202, 16.364, 12.799, 10.036},
                ResultAssertions.column(result, "quadrilateral", "speed"),
                0.002);
        double[] powers = {8_259, 19_920, 14_296, 6_892};
        for (int i = 0; i < powers.length; i++) {
            assertWithinPercent(powers[i], ResultAssertions.column(result, "quadrilateral", "power")[i], 0.05);
        }
        assertEquals(
                List.of("", "", "air supply", ""),
                ResultAssertions.table(result, "quadrilateral").cells("limit"));
    }

    @Test
    void fittingAnEnginePowersTheShip() {
        only("8S70MC", 23, 20.5);
        ((Proposal) ResultAssertions.cell(run(), "engines", "6L80MC", "fit"))
                .change()
                .accept(ship);
        assertEquals(19_711, VesselParticulars.of(ship).ratedPower());
        assertEquals(169.3, ship.getSpecificFuel());
        assertValue(15.0824, run(), "irr", RATE);
    }

    @Test
    void aStudyFromTheCatalogueGivesTheSameRates() {
        Project fresh = Elements.newProject("New");
        Ship copy = Creation.create(fresh, Ship.class);
        EngineStudy added = Creation.create(copy, EngineStudy.class);
        copy.setCargoCapacity(100_000);
        added.setDisplacement(125_000.0);
        added.setSeaMarginStep(15);
        assertValue(15.2357, Analyses.run("ship.engine", copy), "bestIrr", RATE);
    }

    @ParameterizedTest
    @CsvSource({
        "Engine study, operationalMargin, 60, ERROR, outside the layout diagram",
        "Engine study, freightRate, 0, ERROR, has no internal rate of return",
        "Engine study, scrapValue, -20000000, ERROR, several internal rates",
        "Engine study, fouling, 200, ERROR, cannot run",
        "Engine study, lowestSeaMargin, 50, ERROR, above the highest",
        "Engine study, heavyResistance, 200, ERROR, cannot run",
        "Calm, share, 10, WARNING, add up to 70 %",
        "MAN B&W 8S70MC, fuelAtEighty, 500, WARNING, falls to zero"
    })
    void badInputIsNamed(String element, String attribute, String typed, Finding.Severity severity, String words) {
        only("6L80MC", 15, 10);
        Examples.set(project, element, attribute, typed);
        assertFinding(run(), severity, words);
    }

    /** The test kit fails on a crash and on wrong working. */
    @Test
    void extremeInputsGiveFindings() {
        study.setLife(3);
        study.setSeaMarginStep(100);
        study.setOperationalMarginStep(70);
        study.getEngines().retainAll(List.of(study.getEngines().get(0)));
        for (Element element : List.of(ship, study, study.getEngines().get(0).getEngine())) {
            for (Field field :
                    Field.of(element.eClass()).stream().filter(Field::isNumeric).toList()) {
                Object before = field.get(element);
                for (double extreme : new double[] {-1e9, 1e9}) {
                    field.set(
                            element,
                            field.parse(
                                    element,
                                    Numbers.exact(field.range()
                                            .clamp(extreme, field.kind() == Field.Kind.NUMBER ? 1e-3 : 1))));
                    assertNoFinding(assertDoesNotThrow(this::run, field.name()), "no finite value");
                }
                field.set(element, before);
            }
        }
    }

    private void only(String engine, double sea, double operational) {
        study.setChosenEngine(Examples.find(project, EngineOption.class, engine));
        study.setLowestSeaMargin(sea);
        study.setHighestSeaMargin(sea);
        study.setLowestOperationalMargin(operational);
        study.setHighestOperationalMargin(operational);
    }

    private static double[] rates(Result result, String column) {
        return ENGINES.stream()
                .mapToDouble(name -> number(result, "engines", name, column))
                .toArray();
    }

    private Result run() {
        return Analyses.run("ship.engine", ship);
    }
}
