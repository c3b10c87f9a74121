package org.towpath.ship.tests;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.towpath.testing.ResultAssertions.assertFinding;
import static org.towpath.testing.ResultAssertions.assertNoErrors;
import static org.towpath.testing.ResultAssertions.assertValue;
import static org.towpath.testing.ResultAssertions.assertWithinPercent;
import static org.towpath.testing.ResultAssertions.check;
import static org.towpath.testing.ResultAssertions.number;
import static org.towpath.testing.ResultAssertions.value;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.towpath.analysis.Finding;
import org.towpath.analysis.Result;
import org.towpath.analysis.Verdict;
import org.towpath.model.core.Project;
import org.towpath.model.edit.Catalogues;
import org.towpath.model.edit.Creation;
import org.towpath.model.geometry.Point;
import org.towpath.model.geometry.SectionGeometry;
import org.towpath.model.geometry.VesselParticulars;
import org.towpath.model.ship.Compartment;
import org.towpath.model.ship.CompartmentKind;
import org.towpath.model.ship.HullPlate;
import org.towpath.model.ship.MidshipSection;
import org.towpath.model.ship.PlateRole;
import org.towpath.model.ship.Ship;
import org.towpath.model.ship.SteelGrade;
import org.towpath.model.ship.SteelProfile;
import org.towpath.model.ship.StressCycles;
import org.towpath.model.ship.WaveFormula;
import org.towpath.ship.edit.HullPlates;
import org.towpath.ship.edit.Longitudinals;
import org.towpath.testing.Analyses;
import org.towpath.testing.Examples;
import org.towpath.testing.ResultAssertions;

class HullStrengthTest {
    private final Project project = Examples.load("sava-tanker");
    private final Ship ship = Examples.find(project, Ship.class, "Sava tanker");
    private final MidshipSection section = ship.getSection();
    private final HullPlate deck = Examples.find(project, HullPlate.class, "Deck");
    private final Compartment tank = section.getCompartments().get(0);

    @Test
    void theTankerPassesInYieldAndFailsInBuckling() {
        Result result = run();
        assertNoErrors(result);
        assertValue(15_869.52, result, "stillWaterHogging", 0.01);
        assertValue(6_379.90, result, "stillWaterSagging", 0.01);
        assertValue(2_009.86, result, "waveMoment", 0.01);
        assertValue(17_879.4, result, "totalHogging", 0.05);
        assertValue(8_389.8, result, "totalSagging", 0.05);
        assertTrue(check(result, "Stress in hogging", "Deck").passed());
        assertEquals(28.9, check(result, "Plate buckling", "Deck").capacity(), 0.05);
        assertEquals(39.4, check(result, "Plate buckling", "Bottom").capacity(), 0.05);
        assertEquals(Verdict.FAILED, result.verdict());
        assertFinding(result, Finding.Severity.WARNING, "Plating buckles: Bottom, Deck, Bulkhead");
        assertFinding(result, Finding.Severity.WARNING, "not class approval");
        assertArrayEquals(new double[] {7, 6.5, 6.5, 5}, ResultAssertions.column(result, "plates", "required"));
    }

    @Test
    void aPlateThatTouchesNoOtherFails() {
        deck.setStartY(0.1);
        deck.setEndY(5);
        assertFalse(check(run(), "Joint", "Deck").passed());
    }

    /** The thesis's table has the deck girder higher than a flat deck allows, which is worth under 1 %. */
    @Test
    void theDrawnSectionIsTheTabulatedOne() {
        section.setWaveFormula(WaveFormula.THESIS);
        Result result = run();
        assertWithinPercent(22_183.70, value(result, "totalHogging"), 0.01);
        assertWithinPercent(12_694.08, value(result, "totalSagging"), 0.01);
        assertWithinPercent(1928.72, value(result, "sectionArea"), 0.01);
        assertWithinPercent(1.92872 * 0.785, value(result, "steelWeight"), 0.01);
        assertWithinPercent(180_821, value(result, "modulusDeck"), 1);
        assertWithinPercent(198_338, value(result, "modulusBottom"), 1);
        assertWithinPercent(70.20, check(result, "Plate buckling", "Deck").demand(), 1);
        assertWithinPercent(112, check(result, "Plate buckling", "Bottom").demand(), 1);
    }

    @Test
    void aBoxHasItsClosedForm() {
        section.getPlates().remove(3);
        section.getPlates().forEach(plate -> {
            plate.getMembers().clear();
            plate.setThickness(10);
        });
        Result result = run();
        assertValue(1.2, result, "neutralAxis", 1e-9);
        assertWithinPercent(2 * 1020 * 120 * 120 + 2 * Math.pow(240, 3) / 12, value(result, "inertia"), 0.001);
        assertEquals(10.2, number(result, "buckling", "Deck", "across"), 1e-9, "the panel runs across the centreline");
    }

    @Test
    void theThesisLoadsGiveTheThesisScantlings() {
        tank.setKind(CompartmentKind.OTHER);
        section.setScantlingStress(192.0);
        Result result = run();
        assertEquals(132.70, check(result, "Section modulus", "Deck girder").demand(), 0.01);
        assertEquals(1232, check(result, "Section modulus", "Keelson").demand(), 0.5);
        assertEquals(5.50, number(result, "plates", "Side", "forPressure"), 0.01);
    }

    @Test
    void stiffenersCureBucklingAndButtsDoNot() {
        deck.getMembers().clear();
        deck.setEndY(0.4);
        HullPlates.add(section, PlateRole.DECK, new Point(0.4, 2.4), new Point(5.1, 2.4));
        assertEquals(5.1, number(run(), "buckling", "Deck", "across"), 1e-9);
        section.getPlates().remove(4);
        deck.setEndY(5.1);
        Longitudinals.fill(deck, Catalogues.preferred(project, SteelProfile.class, "Bulb 100x7"));
        Result result = run();
        assertEquals(5.1 / 11, number(result, "columns", "Deck stiffener 1", "spacing"), 0.001);
        assertWithinPercent(4 * 186_185 * Math.pow(6 / 464.0, 2), number(result, "buckling", "Deck", "elastic"), 0.01);
        assertTrue(check(result, "Plate buckling", "Deck").passed());
    }

    /** A level strip is evenly pressed, and so has the closed form of an outstand. */
    @Test
    void aShelfHasAFreeEdge() {
        HullPlate shelf = HullPlates.add(section, PlateRole.INNER_BOTTOM, new Point(4.6, 0.5), new Point(5.1, 0.5));
        shelf.setThickness(5.5);
        assertWithinPercent(
                1.425 * 186_185 * Math.pow(5.5 / 500, 2), number(run(), "buckling", shelf.getName(), "elastic"), 0.01);
    }

    @Test
    void ballastAndBulkPressAndCorrode() {
        tank.setKind(CompartmentKind.BALLAST);
        Result ballast = run();
        assertEquals(9.81 * 2.9, number(ballast, "plates", "Bulkhead", "pressure"), 1e-9);
        assertEquals(2, number(ballast, "plates", "Bulkhead", "corrosion"));
        tank.setKind(CompartmentKind.HOLD);
        tank.setCargo(306);
        Result bulk = run();
        assertEquals(3 * (9.81 + 0.3353), number(bulk, "plates", "Bottom", "pressure"), 0.001);
        assertEquals(2.25, number(bulk, "plates", "Bottom", "corrosion"));
        assertEquals(1.5, number(bulk, "plates", "Deck", "corrosion"));
    }

    @Test
    void bracketsCurvatureSteelAndCorrosionCount() {
        Result before = run();
        deck.getMembers().get(0).setAftBracket(0.32);
        deck.getMembers().get(0).setForeBracket(0.32);
        section.getPlates().get(1).setRadius(2.5);
        Result after = run();
        assertEquals(
                0.64,
                number(after, "members", "Deck girder", "required")
                        / number(before, "members", "Deck girder", "required"),
                1e-9);
        assertEquals(
                0.9,
                number(after, "plates", "Side", "forPressure") / number(before, "plates", "Side", "forPressure"),
                1e-9);
        deck.setSteel(Catalogues.preferred(project, SteelGrade.class, "Hull steel 355"));
        section.setNetSection(true);
        section.setWaveHeight(1.5);
        assertEquals(192 / 0.72, check(run(), "Stress in hogging", "Deck").capacity(), 1e-9);
        assertEquals(
                28.91 * Math.pow(4.75 / 6, 2),
                check(run(), "Plate buckling", "Deck").capacity(),
                0.01);
    }

    @Test
    void fatigueSumsTheBlocks() {
        section.setFatigueExponent(3.0);
        assertFinding(run(), Finding.Severity.ERROR, "Fatigue needs");
        section.setFatigueConstant(1e12);
        Creation.create(section, StressCycles.class).setStressRange(100.0);
        assertValue(0.001, run(), "fatigueDamage", 1e-12);
        Creation.create(section, StressCycles.class).setShare(50);
        Result result = run();
        double range = (value(result, "stressDeckHogging") + value(result, "stressDeckSagging"))
                * (2.58 - value(result, "neutralAxis"))
                / (2.4 - value(result, "neutralAxis"));
        assertValue(0.001 + Math.pow(range / 2, 3) / 1e9, result, "fatigueDamage", 1e-9);
    }

    @ParameterizedTest
    @CsvSource({
        "Midship section, waveHeight, 0.9, ERROR, no range of navigation",
        "Midship section, waveHeight, 2.1, ERROR, no range of navigation",
        "Sava tanker, length, 135, WARNING, sagging moment is negative",
        "Sava tanker, length, 15, ERROR, leaves none",
        "Keelson, spacing, 0.5, WARNING, it carries 2.55 m",
        "Midship section, scantlingStress, 0, WARNING, checked for their own",
        "Midship section, scantlingStress, 270, ERROR, no strength for pressure",
        "Keelson, aftBracket, 3, ERROR, whole span",
        "Deck, endY, 0, ERROR, less than 20 mm"
    })
    void badInputIsNamed(String element, String attribute, String typed, Finding.Severity severity, String words) {
        Examples.set(project, element, attribute, typed);
        assertFinding(run(), severity, words);
    }

    @ParameterizedTest
    @CsvSource({
        "Sava tanker, draught, 2.5, an overlap of 0.1 m",
        "Sava tanker, beam, 12, is drawn 10.2 m wide",
        "Sava tanker, depth, 2.1, deck is drawn 2.4 m high",
        "Hull steel 235, materialFactor, 0.72, cannot be below 1.00",
        "Hull steel 235, thicknessLimit, 7, 7.5 against 7 mm",
        "Cargo tank, top, 1, well below Deck",
        "Midship section, scantlingStress, 226, past the girder formula's limit"
    })
    void whatCannotBeBuiltFailsACheck(String element, String attribute, String typed, String words) {
        Examples.set(project, element, attribute, typed);
        assertTrue(run().checks().stream()
                .anyMatch(each -> !each.passed() && each.standing().contains(words)));
    }

    @Test
    void aMissingDeckLoadIsSaid() {
        section.setDeckLoad(null);
        assertTrue(run().notChecked().stream().anyMatch(each -> each.startsWith("A load on the deck")));
    }

    @Test
    void anEmptyOrDoubledSectionIsNotPassed() {
        HullPlates.add(section, PlateRole.DECK, new Point(1, 2.4), new Point(2, 2.4));
        assertFalse(check(run(), "Place in the section").passed());
        section.getPlates().clear();
        assertFinding(run(), Finding.Severity.ERROR, "section is empty");
        assertValue(15_869.52, run(), "stillWaterHogging", 0.01);
    }

    @Test
    void aNewShipPassesAndIsADesignVessel() {
        Ship fresh = Creation.create(project, Ship.class);
        Result result = Analyses.run("ship.strength", fresh);
        assertEquals(
                List.of(),
                result.checks().stream()
                        .filter(each -> !each.passed())
                        .map(each -> each.element().name() + ": " + each.shortfall())
                        .toList());
        assertEquals(Verdict.PASSED, result.verdict());
        assertEquals(72.2, VesselParticulars.of(ship).length(), 1e-9);
    }

    @Test
    void fittingStretchesPlatesAndMembers() {
        ship.setBeam(12);
        assertFalse(HullPlates.fitsShip(section));
        HullPlates.fitToShip(section);
        assertEquals(new Point(3, 2.4), SectionGeometry.foot(deck.getMembers().get(0)));
        assertTrue(check(run(), "Fit to the ship").passed());
    }

    private Result run() {
        return Analyses.run("ship.strength", ship);
    }
}
