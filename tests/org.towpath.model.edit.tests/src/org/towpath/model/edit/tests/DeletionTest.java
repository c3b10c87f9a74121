package org.towpath.model.edit.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotNull;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.towpath.model.edit.tests.Harbour.names;

import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.towpath.model.Names;
import org.towpath.model.core.Element;
import org.towpath.model.core.Project;
import org.towpath.model.edit.Deletion;
import org.towpath.model.fleet.BoatClass;
import org.towpath.model.mooring.Anchor;
import org.towpath.model.mooring.Berth;
import org.towpath.model.mooring.FloatingStructure;
import org.towpath.model.mooring.MooringLine;

class DeletionTest {
    private final Harbour harbour = new Harbour().furnished();
    private final FloatingStructure pier = harbour.pier;

    @Test
    void aPontoonTakesItsLinesBoatsAndGangway() {
        harbour.delete(harbour.pontoons.get(0));
        assertEquals(12, pier.getLines().size());
        assertEquals(7, harbour.all(Berth.class).size()); // centres at 2.25, 6.75 and 11.25 m lay on it
        assertEquals(List.of(), harbour.layout.getGangways());
    }

    @Test
    void theLastPontoonTakesTheStructure() {
        harbour.delete(harbour.pontoons.toArray(Element[]::new));
        assertEquals(List.of(), harbour.layout.getStructures());
        assertEquals(1, harbour.layout.getGroundChains().size());
    }

    @Test
    void aMiddlePontoonLeavesTwoStructures() {
        harbour.delete(harbour.pontoons.get(1));
        assertEquals(List.of("A-3", "A-4"), names(pier.getPontoons()));
        assertEquals(
                List.of("B-S1", "B-S2", "B-S3", "B-S4"),
                names(harbour.layout.getStructures().get(1).getLines()));
    }

    @Test
    void anAnchorTakesItsLine() {
        MooringLine line = pier.getLines().get(3);
        harbour.delete(line.getAnchor());
        assertEquals(15, pier.getLines().size());
        assertFalse(pier.getLines().contains(line));
    }

    @Test
    void aChainGoesWithItsSecondLastAnchorAndTheRowStays() {
        List<Anchor> anchors = harbour.layout.getGroundChains().get(0).getAnchors();
        harbour.delete(anchors.subList(2, anchors.size()).toArray(Element[]::new));
        assertNotNull(pier.getRows().get(0).getGroundChain());
        harbour.delete(anchors.get(0));
        assertEquals(List.of(), harbour.layout.getGroundChains());
        assertNull(pier.getRows().get(0).getGroundChain());
    }

    @Test
    void anEntryInUseIsRefusedUnlessItsUsersGoToo() {
        BoatClass boat = harbour.all(Berth.class).get(0).getBoatClass();
        assertEquals(
                boat.getName() + " cannot be deleted: it is used by A-B1, A-B2, A-B3, A-B4, A-B5 and 5 more",
                harbour.harness.refusal(() -> Deletion.delete(List.of(boat))));
        harbour.delete(boat, pier);
        assertEquals(List.of(), harbour.all(BoatClass.class));
    }

    @Test
    void whatADesignOrProjectNeedsIsRefused() {
        Project project = harbour.harness.project();
        assertEquals(Optional.of("Harbour needs its site"), Deletion.objection(List.of(harbour.layout.getSite())));
        assertEquals(Optional.of("Test needs its catalogue"), Deletion.objection(List.of(project.getCatalogue())));
        assertEquals(Optional.of("The project itself cannot be deleted"), Deletion.objection(List.of(project)));
        assertEquals(Optional.empty(), Deletion.objection(List.of(harbour.layout.getSite(), harbour.layout)));
    }

    @Test
    void aReferenceThatIsEmptiedIsNamed() {
        assertEquals(
                Optional.of("Now empty: the ground chain of "
                        + Names.of(pier.getRows().get(0)) + "."),
                Deletion.delete(
                        harbour.layout.getGroundChains().subList(0, 1).stream().toList()));
        assertEquals(Optional.empty(), Deletion.delete(List.of(pier.getLines().get(0))));
    }
}
