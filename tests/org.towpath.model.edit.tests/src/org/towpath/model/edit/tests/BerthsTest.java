package org.towpath.model.edit.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.towpath.model.edit.tests.Harbour.assertAt;
import static org.towpath.model.edit.tests.Harbour.at;
import static org.towpath.model.edit.tests.Harbour.names;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.towpath.model.Elements;
import org.towpath.model.Names;
import org.towpath.model.fleet.BoatClass;
import org.towpath.model.geometry.Point;
import org.towpath.model.mooring.Berth;
import org.towpath.model.mooring.MooringLayout;
import org.towpath.mooring.edit.Berths;
import org.towpath.mooring.edit.Layouts;
import org.towpath.mooring.edit.Pontoons;

class BerthsTest {
    private final Harbour harbour = new Harbour();
    private final UndoHarness harness = harbour.harness;
    private final MooringLayout layout = harbour.layout;

    @Test
    void twoDragsBerthTwentyBoatsWhicheverWayThePontoonsHead() {
        harness.change(() -> Pontoons.setHeading(harbour.pontoons.get(1), 180));
        List<Berth> north = harbour.fill(at(1, 2), at(47, 3));
        List<Berth> south = harbour.fill(at(60, -2), at(-5, -2));
        for (int i = 0; i < 10; i++) {
            assertAt(2.25 + 4.5 * i, 1.2, Berths.stern(north.get(i)));
            assertAt(45.75 - 4.5 * i, -1.2, Berths.stern(south.get(i)));
        }
        assertEquals(20, harbour.all(Berth.class).size());
        assertEquals(List.of("Pier A north", "Pier A south"), names(harbour.pier.getRows()));
    }

    @Test
    void aFillGoesRoundTheBoatsThatAreThere() {
        assertAt(20, 1.2, Berths.stern(boat(at(20, 7))));
        // 17.75 m before it take three berths, 25.75 m after it five.
        assertEquals(8, harbour.fill(at(0, 2), at(48, 2)).size());
        assertEquals(1, harbour.pier.getRows().size());
        assertEquals(
                "Pier A has no room there for a berth 4.5 m wide",
                harness.refusal(() -> harbour.fill(at(0, 2), at(48, 2))));
    }

    @Test
    void aFillCoversOnlyTheDrag() {
        List<Berth> berths = harbour.fill(at(10, -2), at(23, -2));
        assertEquals(3, berths.size());
        assertAt(12.25, -1.2, Berths.stern(berths.get(0)));
    }

    @Test
    void aBoatTakesTheNearestFreePlace() {
        boat(at(20, 2));
        assertAt(24.5, 1.2, Berths.stern(boat(at(21, 2))));
        assertAt(45.75, 1.2, Berths.stern(boat(at(70, 2))));
    }

    @Test
    void aBerthMovesToAnotherPierAndItsEmptyRowGoes() {
        Berth berth = boat(at(20, 2));
        harness.make(() -> Pontoons.add(layout, at(0, 60), 1));
        harness.change(() -> Berths.move(berth, at(1, 55)));
        assertAt(1, 58.8, Berths.stern(berth));
        assertEquals("Harbour/Pier B/Pier B south/B-B1", Names.path(berth));
        assertEquals(List.of(), harbour.pier.getRows());
    }

    @Test
    void aRowSlidesAsAWhole() {
        List<Berth> berths = harbour.fill(at(0, 2), at(14, 2));
        harness.change(() -> Layouts.move(harbour.pier.getRows(), at(2, -3), 0));
        for (int i = 0; i < 3; i++) {
            assertAt(4.25 + 4.5 * i, 1.2, Berths.stern(berths.get(i)));
        }
    }

    @Test
    void aWiderBoatWidensItsBerth() {
        Berth berth = boat(at(0, 2));
        BoatClass wide = Elements.create(BoatClass.class, "Wide");
        wide.setBeam(7.5);
        harness.change(() -> Berths.setBoatClass(berth, wide));
        assertAt(4, 1.2, Berths.stern(berth));
    }

    @Test
    void aBoatNeedsAPontoon() {
        harbour.delete(harbour.pier);
        assertEquals(
                "Draw a pontoon first", harness.refusal(() -> Berths.add(layout, at(0, 0), Berths.usualClass(layout))));
    }

    private Berth boat(Point near) {
        return harness.make(() -> Berths.add(layout, near, Berths.usualClass(layout)));
    }
}
