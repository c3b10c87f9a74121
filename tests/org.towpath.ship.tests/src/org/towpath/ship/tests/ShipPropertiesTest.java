package org.towpath.ship.tests;

import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.towpath.testing.Invariants.assertMixedVerdicts;
import static org.towpath.testing.Invariants.assertNoBetter;
import static org.towpath.testing.Invariants.assertSameChecks;
import static org.towpath.testing.ResultAssertions.table;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.Consumer;
import java.util.function.Function;
import org.junit.jupiter.api.Test;
import org.towpath.analysis.Proposal;
import org.towpath.analysis.Result;
import org.towpath.analysis.Verdict;
import org.towpath.model.Elements;
import org.towpath.model.edit.Creation;
import org.towpath.model.geometry.Point;
import org.towpath.model.geometry.SectionGeometry;
import org.towpath.model.geometry.Segment;
import org.towpath.model.ship.Compartment;
import org.towpath.model.ship.EngineStudy;
import org.towpath.model.ship.HullPlate;
import org.towpath.model.ship.MidshipSection;
import org.towpath.model.ship.PlateRole;
import org.towpath.model.ship.Ship;
import org.towpath.ship.edit.HullPlates;
import org.towpath.testing.Analyses;

/** What must hold for any ship, tried on generated ones. */
class ShipPropertiesTest {
    private static final int DESIGNS = 20;
    private static final String STRENGTH = "ship.strength";
    private static final String ENGINE = "ship.engine";

    @Test
    void aHeavierLoadOrALighterHullNeverPassesSooner() {
        List<Consumer<MidshipSection>> changes = List.of(
                section -> section.setWaveHeight(2),
                section -> section.setHoggingCorrection(5000),
                section -> section.setSaggingCorrection(5000),
                section -> section.setDeckLoad(section.getDeckLoad() + 10),
                section -> section.getCompartments().get(0).setDensity(1.6),
                section -> section.setWebFrameSpacing(1.2 * section.getWebFrameSpacing()),
                section -> section.setNetSection(true),
                section -> section.getPlates().forEach(plate -> plate.setThickness(0.9 * plate.getThickness())));
        assertWorseningNeverHelps(STRENGTH, ShipPropertiesTest::hull, Ship::getSection, changes);
    }

    @Test
    void theWayThatPlatesAreDrawnChangesNothing() {
        for (int seed = 0; seed < DESIGNS; seed++) {
            Ship ship = hull(seed);
            Result before = Analyses.run(STRENGTH, ship);
            ship.getSection().getPlates().forEach(ShipPropertiesTest::drawBackwards);
            assertSameChecks(before, Analyses.run(STRENGTH, ship), 1e-6);
        }
    }

    @Test
    void aBulkheadDrawnToPortIsTheOneDrawnToStarboard() {
        for (int seed = 0; seed < DESIGNS; seed++) {
            Ship port = hull(seed);
            Ship starboard = hull(seed);
            HullPlates.addThrough(port.getSection(), PlateRole.BULKHEAD, new Point(-2.1, 0));
            HullPlates.addThrough(starboard.getSection(), PlateRole.BULKHEAD, new Point(2.1, 0));
            assertSameChecks(Analyses.run(STRENGTH, port), Analyses.run(STRENGTH, starboard), 1e-9);
        }
    }

    @Test
    void aHarderServiceNeverSuitsAnEngineSooner() {
        List<Consumer<EngineStudy>> changes = List.of(
                study -> study.setFouling(study.getFouling() + 30),
                study -> study.setHeavyResistance(study.getHeavyResistance() + 40),
                study -> study.setLeastSpeed(study.getLeastSpeed() + 2),
                study -> study.setAdmiraltyCoefficient(0.7 * study.getAdmiraltyCoefficient()));
        assertWorseningNeverHelps(ENGINE, ShipPropertiesTest::trader, Ship::getEngineStudy, changes);
    }

    @Test
    void everyEngineThatIsOfferedPassesItsChecksWhenFitted() {
        int fitted = 0;
        for (int seed = 0; seed < DESIGNS; seed++) {
            Ship ship = trader(seed);
            for (Object offer : table(Analyses.run(ENGINE, ship), "engines").cells("fit")) {
                if (offer instanceof Proposal proposal) {
                    proposal.change().accept(ship);
                    assertNotEquals(Verdict.FAILED, Analyses.run(ENGINE, ship).verdict(), "seed " + seed);
                    fitted++;
                }
            }
        }
        assertTrue(fitted > DESIGNS / 2);
    }

    private static <T> void assertWorseningNeverHelps(
            String analysis, Function<Integer, Ship> design, Function<Ship, T> part, List<Consumer<T>> changes) {
        List<Result> results = new ArrayList<>();
        for (int seed = 0; seed < DESIGNS; seed++) {
            Result before = Analyses.run(analysis, design.apply(seed));
            results.add(before);
            for (Consumer<T> change : changes) {
                Ship worse = design.apply(seed);
                change.accept(part.apply(worse));
                assertNoBetter(before, Analyses.run(analysis, worse));
            }
        }
        assertMixedVerdicts(results.stream());
    }

    private static Ship sized(Random random, double length, double beam, double draught) {
        Ship ship = Creation.create(Elements.newProject("Generated"), Ship.class);
        ship.setSection(null);
        ship.setLength(length);
        ship.setBeam(beam);
        ship.setDraught(draught);
        ship.setLightDraught(0.25 * draught);
        ship.setDepth(draught * random.nextDouble(1.15, 1.4));
        ship.setAirDraught(3 * draught);
        ship.setBlockCoefficient(random.nextDouble(0.78, 0.9));
        ship.setCargoCapacity(0.7 * ship.getBlockCoefficient() * length * beam * draught);
        return ship;
    }

    private static Ship hull(int seed) {
        Random random = new Random(7919L * seed + 13);
        Ship ship = sized(random, random.nextDouble(50, 110), random.nextDouble(7, 12), random.nextDouble(2, 3.2));
        MidshipSection section = Creation.create(ship, MidshipSection.class);
        section.setDeckLoad(random.nextDouble(0, 8));
        section.setWebFrameSpacing(random.nextDouble(1.5, 2.6));
        Compartment tank = Creation.create(section, Compartment.class);
        tank.setDensity(random.nextDouble(0.7, 1));
        for (HullPlate plate : section.getPlates()) {
            plate.setThickness(random.nextDouble(7, 11));
            plate.setInside(tank);
        }
        return ship;
    }

    private static Ship trader(int seed) {
        Random random = new Random(7919L * seed + 13);
        Ship ship = sized(random, random.nextDouble(220, 290), random.nextDouble(36, 46), random.nextDouble(13, 17));
        EngineStudy study = Creation.create(ship, EngineStudy.class);
        study.setLife(8);
        study.setFreightRate(random.nextDouble(14, 20));
        study.setSeaMarginStep(20);
        study.setOperationalMarginStep(15);
        study.setFouling(random.nextDouble(10, 120));
        study.setHeavyResistance(random.nextDouble(30, 170));
        study.setLeastSpeed(random.nextDouble(4, 11));
        study.setAdmiraltyCoefficient(random.nextDouble(400, 650));
        return ship;
    }

    private static void drawBackwards(HullPlate plate) {
        Segment line = SectionGeometry.line(plate);
        plate.setStartY(line.end().x());
        plate.setStartZ(line.end().y());
        plate.setEndY(line.start().x());
        plate.setEndZ(line.start().y());
        plate.getMembers().forEach(member -> member.setPosition(line.length() - member.getPosition()));
    }
}
