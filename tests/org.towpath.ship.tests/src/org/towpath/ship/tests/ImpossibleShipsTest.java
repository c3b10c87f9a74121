package org.towpath.ship.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.towpath.testing.ResultAssertions.assertFinding;
import static org.towpath.testing.ResultAssertions.check;
import static org.towpath.testing.ResultAssertions.number;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.towpath.analysis.Finding;
import org.towpath.analysis.Result;
import org.towpath.model.Elements;
import org.towpath.model.core.Project;
import org.towpath.model.edit.Creation;
import org.towpath.model.geometry.Point;
import org.towpath.model.ship.Compartment;
import org.towpath.model.ship.HullPlate;
import org.towpath.model.ship.Longitudinal;
import org.towpath.model.ship.MidshipSection;
import org.towpath.model.ship.PlateRole;
import org.towpath.model.ship.Ship;
import org.towpath.ship.edit.HullPlates;
import org.towpath.testing.Analyses;
import org.towpath.testing.Examples;

/** Each case spoils a new ship, which passes, in a way that leaves every stress within its limit or would hide one. */
class ImpossibleShipsTest {
    private final Project project = Elements.newProject("Trial");
    private final Ship ship = Creation.create(project, Ship.class);
    private final MidshipSection section = ship.getSection();
    private final HullPlate bottom = section.getPlates().get(0);
    private final HullPlate side = section.getPlates().get(1);
    private final HullPlate deck = section.getPlates().get(2);

    @Test
    void aSlotInTheBottomFails() {
        bottom.setStartY(0.05);
        assertFails("Watertight shell");
    }

    @Test
    void aGapAtTheBilgeFails() {
        side.setStartZ(0.05);
        assertFails("Watertight shell");
    }

    @Test
    void aBottomCannotEscapeTheRiverAsABulkhead() {
        bottom.setRole(PlateRole.BULKHEAD);
        assertFails("Watertight shell");
    }

    @Test
    void aSectionLiftedOutOfTheWaterFails() {
        HullPlates.shift(List.of(bottom, side, deck), new Point(0, 1));
        deck.setRole(PlateRole.BULKHEAD);
        assertFails("Fit to the ship");
    }

    @Test
    void aSectionWiderThanItsShipFails() {
        ship.setBeam(9);
        assertFails("Fit to the ship");
    }

    @Test
    void aPlateInsideAnotherFails() {
        HullPlates.add(section, PlateRole.INNER_BOTTOM, new Point(0, 0), new Point(4.75, 0));
        HullPlate twin = section.getPlates().get(3);
        twin.setStartZ(0.006);
        twin.setEndZ(0.006);
        assertFails("Place in the section");
    }

    @Test
    void stiffenersTwoMillimetresApartFail() {
        deck.getMembers().get(2).setPosition(deck.getMembers().get(1).getPosition() + 0.002);
        assertFails("Place in the section");
    }

    @Test
    void aGirderTallerThanTheHullFails() {
        bottom.getMembers().get(0).getProfile().setHeight(4000);
        assertFails("Height within the hull");
    }

    @Test
    void aHullTooHeavyToCarryItsCargoFails() {
        section.getPlates().forEach(plate -> plate.setThickness(60));
        assertFails("Steel against displacement less cargo");
    }

    @Test
    void aFlatPlateCannotClaimATightRadius() {
        bottom.setRadius(0.5);
        assertFails("Radius");
    }

    @Test
    void aDeckAtTheWaterlineFails() {
        ship.setDraught(ship.getDepth());
        assertFails("Freeboard");
    }

    @Test
    void sliversOfPlateDoNotStiffenADeck() {
        deck.getMembers().clear();
        for (int i = 1; i < 12; i++) {
            HullPlates.add(section, PlateRole.BULKHEAD, new Point(0.4 * i, 2.94), new Point(0.4 * i, 3));
        }
        assertEquals(ship.getBeam(), number(run(), "buckling", deck.getName(), "across"), 1e-9);
        assertFails("Plate buckling");
    }

    @Test
    void aTypedSpacingOrStressLightensNoMember() {
        Longitudinal member = bottom.getMembers().get(1);
        double needed = check(run(), "Section modulus", member.getName()).demand();
        member.setSpacing(0.05);
        section.setScantlingStress(0.0);
        assertEquals(needed, check(run(), "Section modulus", member.getName()).demand(), 1e-9);
    }

    @Test
    void aTankThatLoadsNoPlateIsNotPassed() {
        assertTrue(run().notChecked().contains("Pressure of the cargo, since no tank or hold has any"));
        Creation.create(section, Compartment.class).setValvePressure(500);
        assertFinding(run(), Finding.Severity.ERROR, "No plate bounds it");
    }

    @ParameterizedTest
    @CsvSource({
        "Engine study, operationalMargin, 60, Layout diagram",
        "Engine study, heavyResistance, 200, Load diagram",
        "Engine study, fouling, 200, Load diagram",
        "Engine study, admiraltyCoefficient, 10, Speed at the greatest added resistance",
        "Engine study, leastSpeed, 16, Speed at the greatest added resistance",
        "Engine study, displacement, 1750, Size for the hull",
        "Engine study, displacement, 90000, Cargo",
        "Bulk carrier, draught, 21, Freeboard"
    })
    void anEngineStudyThatCannotWorkFails(String element, String attribute, String typed, String name) {
        Project carrier = Examples.load("bulk-carrier");
        Examples.set(carrier, "Engine study", "seaMarginStep", 20);
        Examples.set(carrier, "Engine study", "operationalMarginStep", 15);
        Examples.set(carrier, element, attribute, typed);
        assertFalse(check(Analyses.run("ship.engine", carrier, "Bulk carrier"), name)
                .passed());
    }

    private void assertFails(String name) {
        assertTrue(run().checks().stream().anyMatch(each -> name.equals(each.name()) && !each.passed()), name);
    }

    private Result run() {
        return Analyses.run("ship.strength", ship);
    }
}
