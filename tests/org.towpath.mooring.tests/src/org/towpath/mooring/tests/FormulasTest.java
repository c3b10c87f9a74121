package org.towpath.mooring.tests;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.towpath.mooring.formulas.BoatAreas;
import org.towpath.mooring.formulas.Forces;
import org.towpath.mooring.formulas.HandLine;
import org.towpath.mooring.formulas.Ramp;
import org.towpath.mooring.formulas.Silhouette;
import org.towpath.mooring.formulas.Weather;

/** Expected values are the report's, as recomputed on the method sheet, at its tolerance of 0.5 % or 0.02 kN. */
class FormulasTest {
    static void assertRecomputed(double expected, double actual) {
        assertEquals(expected, actual, Math.max(0.02, 0.005 * expected));
    }

    @ParameterizedTest
    @CsvSource({"21.59,30.23", "27.24,38.14", "19.53,27.34", "19.02,26.63"})
    void upliftOfTheRecord(double recorded, double design) {
        assertEquals(design, Weather.uplifted(recorded, 40), 0.005);
    }

    /** A 20 m gangway that moves 4 m either way, and one of 24 m whose drop runs from 4 m to -0.5 m. */
    @Test
    void aGangwayShortensAsItTilts() {
        assertEquals(0.404, new Ramp(20, 0, true, -4, 4).shortening(4), 0.0005);
        Ramp estuary = new Ramp(24, 4, true, 0, 4.5);
        assertEquals(0.336, estuary.shortening(0), 0.0005);
        assertEquals(16.49, estuary.leastLength(0.25), 0.005);
        assertEquals(0.220, new Ramp(20, 3, true, 0, 2.5).shortening(0), 0.0005);
    }

    @Test
    void heightProfile() {
        assertEquals(35.98, Weather.atHeight(43.5, 1.5, 0.1), 0.005);
        assertEquals(29.94, Weather.atHeight(36.2, 1.5, 0.1), 0.005);
    }

    @ParameterizedTest
    @CsvSource({"0,0", "0.29,0", "0.3,1", "7.99,4", "8,5", "24.5,10", "32.69,11", "32.7,12", "90,12"})
    void beaufort(double speed, int force) {
        assertEquals(force, Weather.beaufort(speed));
    }

    @ParameterizedTest
    @CsvSource({"27.34,0.684,2.80", "36.2,0.947,3.23", "0,0,0"})
    void wavesOverAFetch(double speed, double height, double period) {
        assertEquals(height, Weather.waveHeight(speed, 700), 0.0005);
        assertEquals(period, Weather.wavePeriod(speed, 700), 0.005);
    }

    @Test
    void areasAndUnitForces() {
        BoatAreas boat = new BoatAreas(15, 4.8, 1.4, 4.8);
        assertArrayEquals(
                new double[] {33.15, 12.24, 16.38, 5.91},
                new double[] {boat.sideAbove(), boat.frontAbove(), boat.sideBelow(), boat.frontBelow()},
                0.005);
        assertEquals(18.72, Forces.drag(1, 1.255, 30, 33.15), 0.005);
        assertEquals(8.46, Forces.drag(0.85, 1.255, 36, 12.24), 0.005);
        assertEquals(4.24, Forces.waveDrift(0.9, 1025, 15, 0.5), 0.005);
    }

    @ParameterizedTest
    @CsvSource({
        "0.54,10,4,136,0.4,0,0.54,1.35", "14.94,10,4,136,0.4,4.04,13.88,38.73", "9.79,10,5,86,0.4,3.37,8.75,25.26",
        "13.99,10,5,86,0.4,5.25,12.51,36.53", "6.43,9,4,64,0.45,1.96,5.88,15.02", "8.46,9,4,64,0.45,2.78,7.73,19.97",
        "1.27,9,4,64,0.45,0,1.27,2.83", "2.64,9,4,64,0.45,0.42,2.42,5.79", "8.46,9,4,64,0.4,2.78,7.73,22.11"
    })
    void theReportsCheckLines(
            double pull,
            double span,
            double depth,
            double weight,
            double mu,
            double vertical,
            double horizontal,
            double holding) {
        HandLine line = new HandLine(span, depth);
        HandLine.AnchorLoad load = line.publishedAnchorLoad(pull, weight * line.length() / 1000, mu);
        assertRecomputed(vertical, load.vertical());
        assertRecomputed(horizontal, load.horizontal());
        assertRecomputed(holding, load.holding());
    }

    @Test
    void theCorrectedLineBalancesItsPull() {
        HandLine line = new HandLine(4, 3);
        assertEquals(10, line.tension(8), 1e-12);
        assertEquals(new HandLine.AnchorLoad(8, 5, 21), line.anchorLoad(8, 1, 0.5));
        assertEquals(15.6, new HandLine(10, 5).tension(13.99), 0.05);
    }

    @Test
    void aSilhouetteCountsEachPlaceOnce() {
        Silhouette seen = new Silhouette(
                List.of(new Silhouette.Strip(0, 4, 1), new Silhouette.Strip(3, 5, 2), new Silhouette.Strip(8, 9, 1)));
        assertEquals(3 + 4 + 1, seen.area(), 1e-12);
    }
}
