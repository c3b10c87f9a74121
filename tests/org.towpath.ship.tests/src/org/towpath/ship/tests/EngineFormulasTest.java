package org.towpath.ship.tests;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.towpath.testing.ResultAssertions.assertWithinPercent;

import java.util.Random;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.towpath.analysis.ResultBuilder;
import org.towpath.model.core.Project;
import org.towpath.model.ship.EngineOption;
import org.towpath.model.ship.Ship;
import org.towpath.ship.engine.EngineChoice;
import org.towpath.ship.engine.EngineStudies;
import org.towpath.ship.formulas.Diesel;
import org.towpath.ship.formulas.FuelCurve;
import org.towpath.ship.formulas.LoadDiagram;
import org.towpath.ship.formulas.Passage;
import org.towpath.ship.formulas.Rating;
import org.towpath.ship.formulas.Returns;
import org.towpath.testing.Examples;

class EngineFormulasTest {
    private final Project project = Examples.load("bulk-carrier");
    private final Ship ship = Examples.find(project, Ship.class, "Bulk carrier");

    /** The curves printed by Benić and Lovrić (1995). */
    @ParameterizedTest
    @CsvSource({
        "8S70MC, 195.0, -0.00454732, 1.655536e-7, 163.77, 13734",
        "7L80MC, 195.6, -0.00459596, 1.669016e-7, 163.96, 13768",
        "6L80MC, 194.3, -0.00385522, 1.438083e-7, 168.46, 13404",
        "5K90MC, 194.9, -0.00426487, 1.574532e-7, 166.02, 13543"
    })
    void thePrintedPointGivesThePrintedCurve(String name, double a, double b, double c, double least, double at) {
        FuelCurve curve = engine(name).curve(new Rating(17_820, 83));
        assertWithinPercent(a, curve.a(), 0.001);
        assertWithinPercent(b, curve.b(), 0.005);
        assertWithinPercent(c, curve.c(), 0.005);
        assertEquals(least, curve.least(5000, 22_000), 0.01);
        assertEquals(at, -curve.b() / (2 * curve.c()), 1);
    }

    @Test
    void ratings() {
        double propeller = EngineStudies.trade(ship).propeller();
        assertEquals(0.02710039, propeller, 1e-8);
        assertEquals(89.17, Math.cbrt(22_100 / (1.15 * propeller)), 0.005);
        assertEquals(88.50, Math.cbrt(21_600 / (1.15 * propeller)), 0.005);
        assertEquals(21_994, engine("8S70MC").maximumRating(propeller, 0.15).power(), 0.5);
        assertEquals(89.03, engine("8S70MC").maximumRating(propeller, 0.15).speed(), 0.005);
        assertEquals(21_468, engine("5K90MC").maximumRating(propeller, 0.15).power(), 0.5);
        assertEquals(88.32, engine("5K90MC").maximumRating(propeller, 0.15).speed(), 0.005);
        assertEquals(
                0.91424, new Rating(17_820, 83).pressureRatio(engine("6L80MC").nominal()), 1e-5);
        assertEquals(
                0.78363, new Rating(17_820, 83).pressureRatio(engine("7L80MC").nominal()), 1e-5);
    }

    @ParameterizedTest
    @CsvSource({"0.8, speed", "0.95, power", "1.03, mean pressure", "1.3, air supply"})
    void theFastestPointLiesOnALimit(double heaviness, String limit) {
        LoadDiagram diagram = new LoadDiagram(1.033, 0.967, 0.3);
        double x = diagram.fastest(heaviness);
        assertEquals(limit, diagram.limitAt(heaviness, x));
        assertEquals(0, Math.min(1.033 - x, diagram.ceiling(x) - heaviness * x * x * x), 1e-12);
    }

    @Test
    void newtonAgreesWithAScanFromAnyStart() {
        Random random = new Random(9);
        FuelCurve curve = new FuelCurve(195, -0.00454732, 1.655536e-7);
        for (int i = 0; i < 2000; i++) {
            Passage passage = new Passage(
                    random.nextDouble(10, 1000),
                    random.nextDouble(30),
                    random.nextDouble(-2e5, 2e6),
                    i % 50 == 0 ? 0 : random.nextDouble(600),
                    random.nextDouble(4, 8));
            assertEquals(
                    passage.scannedSpeed(curve, 8, 17),
                    passage.bestSpeed(curve, 8, 17, random.nextDouble(8, 17)),
                    0.002,
                    passage::toString);
        }
    }

    @Test
    void ratesOfReturn() {
        assertArrayEquals(new double[] {0.130662}, Returns.rates(-100, 60, 60), 1e-6);
        assertEquals(4.1322, Returns.presentValue(0.1, -100, 60, 60), 1e-4);
        assertArrayEquals(new double[] {-0.5}, Returns.rates(0, -100, 50, 0), 1e-9);
        assertArrayEquals(new double[] {0.1, 0.2}, Returns.rates(-100, 230, -132), 1e-9);
        assertArrayEquals(new double[] {0.1, 0.101, 0.5}, Returns.rates(-1, 3.701, -4.5126, 1.81665), 1e-7);
        assertEquals(0, Returns.rates(-100, -5, -5).length);
        assertEquals(0, Returns.rates(-100, 230, -140).length);
    }

    @Test
    void cancellingStopsTheSearch() {
        ResultBuilder result = new ResultBuilder("ship.engine", "", ship);
        AtomicInteger reports = new AtomicInteger();
        assertThrows(
                CancellationException.class,
                () -> new EngineChoice().analyse(ship, result, share -> {
                    if (reports.incrementAndGet() > 3) {
                        throw new CancellationException();
                    }
                }));
        assertTrue(reports.get() < 4 * 41);
    }

    private Diesel engine(String name) {
        return EngineStudies.offer(Examples.find(project, EngineOption.class, name))
                .engine();
    }
}
