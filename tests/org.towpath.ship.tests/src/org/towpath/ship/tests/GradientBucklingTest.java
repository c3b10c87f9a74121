package org.towpath.ship.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.towpath.testing.ResultAssertions.assertWithinPercent;
import static org.towpath.testing.ResultAssertions.check;
import static org.towpath.testing.ResultAssertions.value;

import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.towpath.analysis.Check;
import org.towpath.analysis.Result;
import org.towpath.model.core.Project;
import org.towpath.model.geometry.Point;
import org.towpath.model.ship.HullPlate;
import org.towpath.model.ship.PlateRole;
import org.towpath.model.ship.Ship;
import org.towpath.ship.edit.HullPlates;
import org.towpath.ship.formulas.GradientBuckling;
import org.towpath.testing.Analyses;
import org.towpath.testing.Examples;

class GradientBucklingTest {
    private static final double PLATE = Math.PI * Math.PI * 206_000 / 10.92;

    private final Project project = Examples.load("sava-tanker");
    private final Ship ship = Examples.find(project, Ship.class, "Sava tanker");

    /** Both panels are 0.5 m long and reach from the bottom to the deck at 2.4 m. */
    @ParameterizedTest
    @CsvSource({"Side, 7.5, 84", "Bulkhead, 5.5, 155"})
    void theTankersWallsBuckleUnderTheirRealStress(String plate, double thickness, double percent) {
        Result result = run();
        double axis = value(result, "neutralAxis");
        double elastic = RitzPlate.factor(0.5 / 2.4, (axis - 2.4) / axis) * PLATE * Math.pow(thickness / 2400, 2);
        Check buckling = check(result, "Plate buckling", plate);
        assertWithinPercent(elastic, buckling.capacity(), 0.1);
        assertEquals(percent, 100 * buckling.utilisation().orElseThrow(), 0.5);
    }

    @Test
    void aShortPanelAgreesWithTheRitzSolutionAndALongOneIsNoStronger() {
        Random random = new Random(5);
        for (int i = 0; i < 25; i++) {
            double ratio = random.nextDouble(-3, 1);
            GradientBuckling panel = new GradientBuckling(1, ratio, false);
            double aspect = random.nextDouble(0.08, 0.33);
            assertWithinPercent(RitzPlate.factor(aspect, ratio), panel.factor(aspect), 0.3);
            double longer = random.nextDouble(0.4, 2.5);
            assertTrue(panel.factor(longer) <= 1.002 * RitzPlate.factor(longer, ratio));
        }
    }

    /** The factors of long plates in EN 1993-1-5, tables 4.1 and 4.2, as recalled. */
    @ParameterizedTest
    @CsvSource({
        "1, 1, false, 4",
        "1, 0, false, 7.81",
        "1, -1, false, 23.9",
        "-1, 1, false, 23.9",
        "1, -3, false, 95.7",
        "1, 1, true, 0.426",
        "0, 1, true, 0.57",
        "-1, 1, true, 0.85",
        "1, 0, true, 1.70",
        "1, -1, true, 23.8"
    })
    void longPlatesHaveTheirTabulatedFactors(double held, double far, boolean free, double factor) {
        assertWithinPercent(factor, new GradientBuckling(held, far, free).factor(60), 1);
    }

    @Test
    void aButtBetweenEqualStrakesChangesNothing() {
        double whole = check(run(), "Plate buckling", "Side").severity();
        HullPlate side = Examples.find(project, HullPlate.class, "Side");
        side.setEndZ(0.5);
        HullPlate upper = HullPlates.add(ship.getSection(), PlateRole.SIDE, new Point(5.1, 0.5), new Point(5.1, 2.4));
        upper.setThickness(side.getThickness());
        assertEquals(whole, check(run(), "Plate buckling", "Side").severity(), 1e-6);
        assertTrue(check(run(), "Plate buckling", upper.getName()).severity() <= whole + 1e-6);
    }

    private Result run() {
        return Analyses.run("ship.strength", ship);
    }
}
