package org.towpath.ship.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.towpath.testing.ResultAssertions.assertWithinPercent;

import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.towpath.model.geometry.Point;
import org.towpath.model.geometry.Segment;
import org.towpath.model.geometry.WebAndFlange;
import org.towpath.ship.formulas.Buckling;
import org.towpath.ship.formulas.CargoPressures;
import org.towpath.ship.formulas.Girders;
import org.towpath.ship.formulas.InlandHull;
import org.towpath.ship.formulas.Motions;
import org.towpath.ship.formulas.Plating;
import org.towpath.ship.formulas.SectionProperties;
import org.towpath.ship.formulas.Waves;

/** The formulas against the Sava tanker of Čakširan (2014), as printed and as recomputed. */
class HullFormulasTest {
    private static final InlandHull TANKER = new InlandHull(72.2, 10.2, 2.4, 1.95, 0.84);
    private static final Waves WAVES = new Waves(TANKER, 0.6);
    private static final Motions MOTIONS = new Motions(WAVES, 15, 3.5);
    private static final double HOGGING = 22_183.70;
    private static final double SAGGING = 12_694.08;

    @Test
    void moments() {
        assertWithinPercent(15_869.52, TANKER.hogging(), 0.01);
        assertWithinPercent(16_828.15, TANKER.cargoSagging(8.2, 9.5), 0.01);
        assertWithinPercent(6_379.90, 0.9 * TANKER.cargoSagging(8.2, 9.5) - TANKER.lightHogging(), 0.01);
        assertWithinPercent(6_314.18, WAVES.highWaveMoment(), 0.01);
        assertWithinPercent(2_009.86, WAVES.moment(), 0.01);
        assertWithinPercent(12_628.4, new Waves(TANKER, 1.2).moment(), 0.01);
        assertEquals(0, new Waves(TANKER, 0).moment());
    }

    @Test
    void theWaveCoefficientFollowsTheLength() {
        assertEquals(7.2, WAVES.coefficient());
        assertEquals(7.429, new Waves(new InlandHull(85, 10, 3, 2, 0.8), 2).coefficient(), 1e-9);
        assertEquals(9.75, new Waves(new InlandHull(200, 10, 3, 2, 0.8), 2).coefficient(), 1e-9);
    }

    @Test
    void riverPressures() {
        assertEquals(21.44, WAVES.pressure(0), 0.01);
        assertEquals(10.09, WAVES.pressure(1.2), 0.01);
        assertEquals(0, WAVES.pressure(2.4));
        // At the waterline, 9.81 × 1.2 × 0.08 × 1.02 × 7.2 × 1.54.
        assertEquals(10.651, new Waves(TANKER, 1.2).pressure(1.95), 0.001);
    }

    @Test
    void motionsAndTheTank() {
        assertWithinPercent(0.03039, MOTIONS.parameter(), 0.1);
        assertWithinPercent(0.05995, MOTIONS.rollAmplitude(), 0.1);
        assertWithinPercent(4.198, MOTIONS.rollPeriod(), 0.1);
        assertWithinPercent(0.00945, MOTIONS.pitchAmplitude(), 0.1);
        assertWithinPercent(0.5038, MOTIONS.lengthwise(0), 0.1);
        assertWithinPercent(0.3353, MOTIONS.vertical(0.5), 0.1);
        assertWithinPercent(35.044, CargoPressures.liquidAtRest(1, 2.4, 2.4, 10, 0), 0.1);
        assertWithinPercent(3.324, CargoPressures.liquidInertia(MOTIONS, 1, 10, 0.5, 2.4, 0), 0.1);
    }

    @Test
    void thicknesses() {
        assertEquals(5.82, Plating.Least.BOTTOM.thickness(72.2, 1, 0.5), 0.01);
        assertEquals(5.29, Plating.Least.SIDE.thickness(72.2, 1, 0.5), 0.01);
        assertEquals(5.24, Plating.Least.DECK.thickness(72.2, 1, 0.5), 0.01);
        assertEquals(4.03, Plating.Least.bulkhead(72.2, 1).thickness(72.2, 1, 0.5), 0.01);
        assertEquals(0.026 * 110 + 1.8, Plating.Least.bulkhead(110, 1).thickness(110, 1, 0.5), 1e-9);
        assertEquals(1, Plating.aspectFactor(0.5, 2.55));
        assertEquals(0.7054, Plating.aspectFactor(1, 1), 1e-4);
        assertEquals(0.27, Plating.reserve(192, 1), 0.005);
        assertEquals(5.50, Plating.shell(1, 0.5, 1, 21.44, 192), 0.01);
        assertEquals(3.77, Plating.shell(1, 0.5, 1, 10.09, 192), 0.01);
        assertEquals(1.80, Plating.shell(1, 0.5, 1, 2.31, 192), 0.01);
        assertEquals(2.43, Plating.bulkhead(1, 0.5, 1, 23.54), 0.01);
    }

    @Test
    void girderModuli() {
        assertEquals(132.70, Girders.requiredModulus(1, 2.31, 2.5, 2.5, 1, 192), 0.01);
        assertEquals(49.26, Girders.requiredModulus(1, 21.44, 2.5, 0.5, 1, 192), 0.01);
        assertEquals(1232, Girders.requiredModulus(1, 21.44, 2.5, 2.5, 1, 192), 0.5);
        assertEquals(367, Girders.requiredModulus(1, 21.44, 2.5, 2.5, 1, 1000 * HOGGING / 198_338), 0.5);
        assertWithinPercent(0.900, Girders.effectiveBreadth(2.5, 2.5, 0.5, false), 0.1);
        assertEquals(0.5, Girders.effectiveBreadth(2.5, 0.6, 0.5, false));
        assertEquals(0.5125, Girders.effectiveBreadth(2.5, 2.5, 0.5, true), 1e-9);
        assertEquals(0.45, Girders.effectiveBreadth(4, 0.5, 0.8, true), 1e-9);
        assertEquals(0.7744, Math.pow(Girders.shearFactor(2 * Girders.bracketLength(0.3, false, 0.2), 2.5), 2), 1e-9);
    }

    @Test
    void aBulbFlat() {
        WebAndFlange bulb = WebAndFlange.bulb(200, 10);
        assertWithinPercent(180.26, bulb.webHeight(), 0.1);
        assertWithinPercent(37.85, bulb.flangeWidth(), 0.1);
        assertWithinPercent(19.74, bulb.flangeThickness(), 0.1);
        assertWithinPercent(18.026, Girders.shearArea(bulb), 0.1);
        assertWithinPercent(222.7, Girders.approximateModulus(bulb, 3500), 0.1);
        assertEquals(0.96, Girders.modulus(bulb, 500, 7) / 222.7, 0.005);
    }

    @Test
    void theSectionsAsPrinted() {
        SectionProperties rule = ruleSize(2);
        assertWithinPercent(21_911_063, rule.inertia(), 0.01);
        assertWithinPercent(183_994, rule.modulus(0), 0.01);
        assertEquals(120.56, -rule.stress(HOGGING, 0), 0.02);
        SectionProperties built = built(2, 10);
        assertWithinPercent(23_522_205, built.inertia(), 0.2);
        assertWithinPercent(196_184, built.modulus(0), 0.2);
    }

    @Test
    void theSectionsCorrected() {
        assertSection(built(1, 1), 114.46, 22_700_977, 198_338, 180_821, 122.68, 70.20, 140.3);
        assertSection(ruleSize(1), 118.36, 21_181_888, 178_967, 174_131, 127.40, 72.90, 146.3);
    }

    @Test
    void aSlantedStripMatchesItsSlices() {
        Point along = Point.polar(2, 30);
        List<SectionProperties.Part> slices = IntStream.range(0, 2000)
                .mapToObj(i -> new SectionProperties.Part(1, 0.1, 100 * along.y() * (i + 0.5) / 2000, 0))
                .toList();
        assertWithinPercent(
                SectionProperties.of(slices).inertia(),
                SectionProperties.Part.strip(1, new Segment(Point.ORIGIN, along), 10)
                        .ownInertia(),
                0.01);
    }

    @Test
    void buckling() {
        assertEquals(28.9, Buckling.panel(6, 0.5, 2.55), 0.05);
        assertEquals(39.4, Buckling.panel(7, 0.5, 2.55), 0.05);
        assertEquals(Buckling.panel(7, 0.5, 0.5), Buckling.panel(7, 2.5, 0.5), 1e-9);
        assertEquals(Math.PI * Math.PI * 206e9 * 1e-6 / 4 / 1000, Buckling.columnLoad(100, 2), 1e-9);
        assertEquals(117.5, Buckling.critical(117.5, 235));
        assertEquals(176.25, Buckling.critical(235, 235));
    }

    private static void assertSection(SectionProperties section, double... expected) {
        double[] actual = {
            section.neutralAxis(),
            section.inertia(),
            section.modulus(0),
            section.modulus(240),
            section.stress(HOGGING, 240),
            section.stress(SAGGING, 240),
            section.stress(HOGGING, 258)
        };
        for (int i = 0; i < actual.length; i++) {
            assertWithinPercent(expected[i], actual[i], 0.05);
        }
    }

    /** The thesis doubles the bulkhead, and takes the keelson's levers ten times too long. */
    private static SectionProperties built(int bulkheads, double levers) {
        return SectionProperties.of(List.of(
                part(2, 306, 240, 9.18),
                part(2, 180, 120, 864_000),
                part(2, 357, 0.35, 14.58),
                part(bulkheads, 141.9, 129, 787_119),
                part(2, 15.6, 13 * levers, 878.8),
                part(2, 11.36, 26.72 * levers, 23.4),
                part(2, 23.45, 236.8, 1280.68)));
    }

    private static SectionProperties ruleSize(int bulkheads) {
        return SectionProperties.of(List.of(
                part(2, 306, 240, 9.18),
                part(2, 144, 120, 691_200),
                part(2, 331.5, 0.35, 11.67),
                part(bulkheads, 129, 129, 715_563),
                part(2, 19.5, 231.67, 68.3),
                part(2, 10.96, 5.53, 40.1)));
    }

    private static SectionProperties.Part part(int count, double area, double height, double inertia) {
        return new SectionProperties.Part(count, area, height, inertia);
    }
}
