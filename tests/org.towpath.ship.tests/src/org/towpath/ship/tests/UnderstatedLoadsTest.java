package org.towpath.ship.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.towpath.analysis.CheckKey;
import org.towpath.analysis.Result;
import org.towpath.analysis.Verdict;
import org.towpath.drawing.Diagram;
import org.towpath.drawing.Settings;
import org.towpath.drawing.paint.Svg;
import org.towpath.model.Elements;
import org.towpath.model.edit.Creation;
import org.towpath.model.ship.Compartment;
import org.towpath.model.ship.CompartmentKind;
import org.towpath.model.ship.HullPlate;
import org.towpath.model.ship.MidshipSection;
import org.towpath.model.ship.Ship;
import org.towpath.ship.keys.StrengthKeys;
import org.towpath.testing.Analyses;
import org.towpath.testing.Examples;

/** A weak section must not pass because its loads were typed away, and a sound one must not fail for it. */
class UnderstatedLoadsTest {
    private final Ship ship = Creation.create(Elements.newProject("Trial"), Ship.class);
    private final MidshipSection section = ship.getSection();
    private final HullPlate bottom = section.getPlates().get(0);
    private final HullPlate deck = section.getPlates().get(2);

    @ParameterizedTest
    @CsvSource({"loadingFactor, 0", "loadingFactor, 0.5", "saggingCorrection, -15000", "cargoFreeFore, 0"})
    void aDeckThatBucklesUnderTheLeastSaggingFails(String attribute, String typed) {
        weakenDeck();
        assertTrue(fails(StrengthKeys.PLATE_BUCKLING));
        Examples.set(section, section.getName(), attribute, typed);
        assertFalse(fails(StrengthKeys.PLATE_BUCKLING));
        assertTrue(fails(StrengthKeys.LEAST_MOMENTS));
        assertTrue(Svg.of(Diagram.under(ship).get(0).draw(Analyses.runQuick(ship), Settings.NONE), "", 1000)
                .contains("least moments fails"));
    }

    @Test
    void aBottomThatBucklesInHoggingFails() {
        bottom.getMembers().clear();
        bottom.setFrameSpacing(0.5);
        assertTrue(fails(StrengthKeys.PLATE_BUCKLING));
        section.setHoggingCorrection(-20_000);
        assertTrue(fails(StrengthKeys.LEAST_MOMENTS));
    }

    @Test
    void aModestLimitOnTheCargoIsAcceptedAndSaid() {
        deck.getMembers().clear();
        deck.setFrameSpacing(0.5);
        assertTrue(fails(StrengthKeys.PLATE_BUCKLING));
        section.setLoadingFactor(0.8);
        assertEquals(Verdict.PASSED, run().verdict());

        assertTrue(run().notChecked().contains("Sagging under more than 80 % of the full cargo"));
    }

    @Test
    void aSoundSectionPassesWhateverIsTakenOffItsMoments() {
        section.setLoadingFactor(0);
        section.setHoggingCorrection(-15_000);
        assertEquals(Verdict.PASSED, run().verdict());
        assertTrue(run().checks().stream().anyMatch(check -> check.is(StrengthKeys.LEAST_MOMENTS)));
    }

    @Test
    void moreCargoNeverImprovesTheVerdict() {
        deck.getMembers().clear();
        for (double spacing : new double[] {0.5, 0.6, 0.7}) {
            deck.setFrameSpacing(spacing);
            boolean failed = false;
            for (int tenths = 0; tenths <= 10; tenths++) {
                section.setLoadingFactor(tenths / 10.0);
                boolean fails = run().verdict() == Verdict.FAILED;
                assertTrue(fails || !failed, spacing + " m at " + tenths);
                failed = fails;
            }
        }
    }

    @ParameterizedTest
    @CsvSource({"length, 200", "breadth, 100"})
    void aHoldLargerThanTheShipFails(String attribute, String typed) {
        Compartment hold = hold(200);
        assertFalse(fails(StrengthKeys.COMPARTMENT_SIZE));
        Examples.set(hold, hold.getName(), attribute, typed);
        assertTrue(fails(StrengthKeys.COMPARTMENT_SIZE));
    }

    /** The ship's 1,350 t lie on 67 m, so that a hold of 10 m has 201 t. */
    @Test
    void aTokenCargoDoesNotCountAsTheShipsOwn() {
        String phrase = "Pressure of the whole cargo, since the tanks and holds have under half of it";
        Compartment hold = hold(101);
        assertFalse(run().notChecked().contains(phrase));
        hold.setCargo(100);
        assertTrue(run().notChecked().contains(phrase));
    }

    private void weakenDeck() {
        deck.getMembers().clear();
        deck.setFrameSpacing(0.7);
    }

    private Compartment hold(double cargo) {
        Compartment hold = Creation.create(section, Compartment.class);
        hold.setKind(CompartmentKind.HOLD);
        hold.setCargo(cargo);
        bottom.setInside(hold);
        return hold;
    }

    private boolean fails(CheckKey key) {
        return run().checks().stream().anyMatch(check -> check.is(key) && !check.passed());
    }

    private Result run() {
        return Analyses.run(StrengthKeys.ANALYSIS, ship);
    }
}
