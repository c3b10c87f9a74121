package org.towpath.model.edit.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.towpath.model.edit.tests.Harbour.assertAt;
import static org.towpath.model.edit.tests.Harbour.at;
import static org.towpath.model.edit.tests.Harbour.names;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.towpath.model.Elements;
import org.towpath.model.core.CatalogueEntry;
import org.towpath.model.core.Element;
import org.towpath.model.edit.Clipping;
import org.towpath.model.edit.Placing;
import org.towpath.model.fleet.LineType;
import org.towpath.model.geometry.Point;
import org.towpath.model.mooring.Anchor;
import org.towpath.model.mooring.Berth;
import org.towpath.model.mooring.FloatingStructure;
import org.towpath.model.mooring.MooringLine;
import org.towpath.model.mooring.Pontoon;

class ClippingTest {
    private final Harbour harbour = new Harbour().furnished();
    private final UndoHarness harness = harbour.harness;

    @Test
    void aPontoonBringsItsLinesAndBoatsIntoANewStructure() {
        int entries = harbour.all(CatalogueEntry.class).size();
        List<Element> pasted = paste(harness, harbour.layout, harbour.pontoons.get(0));
        FloatingStructure copy = harbour.layout.getStructures().get(1);
        assertEquals(List.of(copy), pasted);
        assertEquals(
                List.of("Pier B", "B-1", "B-B1", "B-B2", "B-B3"),
                names(Elements.all(copy, Element.class).stream()
                        .filter(part -> part == copy || part instanceof Pontoon || part instanceof Berth)
                        .toList()));
        assertEquals(List.of("B-S1", "B-S2", "B-S3", "B-S4"), names(copy.getLines()));
        assertEquals(List.of("Pier B north"), names(copy.getRows()));
        assertNull(copy.getRows().get(0).getGroundChain());
        assertEquals(entries, harbour.all(CatalogueEntry.class).size());

        Point anchor = Point.of(copy.getLines().get(0).getAnchor());
        harness.change(() -> Placing.shift(pasted, at(0, -40)));
        assertAt(6, -40, Point.of(copy.getPontoons().get(0)));
        assertAt(anchor.x(), anchor.y() - 40, Point.of(copy.getLines().get(0).getAnchor()));
    }

    @Test
    void aChainCopiedWithItsRowStaysLinked() {
        paste(
                harness,
                harbour.layout,
                harbour.pier,
                harbour.layout.getGroundChains().get(0));
        assertSame(
                harbour.layout.getGroundChains().get(1),
                harbour.layout.getStructures().get(1).getRows().get(0).getGroundChain());
    }

    @Test
    void aLineOrBoatAloneGoesBackToItsPontoon() {
        MooringLine line = harbour.pier.getLines().get(0);
        List<Element> pasted = paste(
                harness,
                harbour.layout,
                line.getAnchor(),
                harbour.all(Berth.class).get(0));
        assertEquals(List.of("A-B11", "A-S17"), names(pasted));
        assertSame(line.getPontoon(), ((MooringLine) pasted.get(1)).getPontoon());
        assertEquals(1, harbour.pier.getRows().size());

        UndoHarness other = new UndoHarness();
        assertEquals(
                "A-S1 cannot be pasted without its pontoon A-1: copy that too",
                other.refusal(() -> Clipping.copy(List.of(line)).paste(other.project())));
    }

    @Test
    void aCutKeepsNamesAndCanBePastedTwice() {
        Clipping clipping = Clipping.copy(List.of(harbour.pier));
        harbour.delete(harbour.pier);
        harness.make(() -> clipping.paste(harbour.layout));
        harness.make(() -> clipping.paste(harbour.layout));
        assertEquals(List.of("Pier A", "Pier B"), names(harbour.layout.getStructures()));
    }

    @Test
    void anotherProjectGetsTheEntriesOnceAndNeverOtherFigures() {
        LineType chain = harbour.pier.getLines().get(0).getLineType();
        harness.change(() -> chain.setBreakingLoad(123.0));
        Harbour other = new Harbour().furnished();
        int entries = other.all(CatalogueEntry.class).size();
        paste(other.harness, other.layout, harbour.pier);
        paste(other.harness, other.harness.project(), harbour.layout);

        LineType brought = other.layout.getStructures().get(1).getLines().get(0).getLineType();
        assertEquals(123.0, brought.getBreakingLoad());
        assertEquals(chain.getName() + " (2)", brought.getName());
        assertEquals(entries + 1, other.all(CatalogueEntry.class).size());
        assertEquals(
                List.of("Harbour", "Harbour 2"), names(other.harness.project().getDesigns()));
    }

    @Test
    void aWindGoesToThePlansSite() {
        paste(harness, harbour.pier, harbour.layout.getSite().getWinds().get(0));
        assertEquals("North wind 2", harbour.layout.getSite().getWinds().get(4).getName());
    }

    @Test
    void anOrderedListTakesItAfterTheTarget() {
        List<Anchor> anchors = harbour.layout.getGroundChains().get(0).getAnchors();
        List<Element> pasted = paste(harness, anchors.get(0), anchors.get(3), anchors.get(4));
        assertEquals(pasted, anchors.subList(1, 3));
    }

    private static List<Element> paste(UndoHarness into, Element target, Element... copied) {
        Clipping clipping = Clipping.copy(List.of(copied));
        return into.make(() -> clipping.paste(target));
    }
}
