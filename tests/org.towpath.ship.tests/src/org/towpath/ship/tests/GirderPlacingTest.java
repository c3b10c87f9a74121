package org.towpath.ship.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.towpath.model.BadInputException;
import org.towpath.model.Elements;
import org.towpath.model.edit.Creation;
import org.towpath.model.geometry.Point;
import org.towpath.model.ship.Longitudinal;
import org.towpath.model.ship.LongitudinalKind;
import org.towpath.model.ship.MidshipSection;
import org.towpath.model.ship.Ship;
import org.towpath.ship.edit.Longitudinals;

class GirderPlacingTest {
    @Test
    void aGirderTakesThePlaceOfAStiffenerButNotOfAGirder() {
        MidshipSection section =
                Creation.create(Elements.newProject("Ship"), Ship.class).getSection();
        List<Longitudinal> members = section.getPlates().get(0).getMembers();
        int before = members.size();
        Runnable place = () -> Longitudinals.add(
                section,
                Point.ORIGIN,
                Point.ORIGIN,
                LongitudinalKind.GIRDER,
                members.get(0).getProfile());
        place.run();
        assertEquals(before, members.size());
        assertEquals(
                1,
                members.stream()
                        .filter(member -> member.getKind() == LongitudinalKind.GIRDER)
                        .count());
        assertThrows(BadInputException.class, place::run);
    }
}
