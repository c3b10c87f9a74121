package org.towpath.model.edit.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import org.towpath.model.Elements;
import org.towpath.model.core.Element;
import org.towpath.model.edit.Deletion;
import org.towpath.model.geometry.Point;
import org.towpath.model.mooring.Berth;
import org.towpath.model.mooring.FloatingStructure;
import org.towpath.model.mooring.MooringLayout;
import org.towpath.model.mooring.Pontoon;
import org.towpath.mooring.edit.Berths;
import org.towpath.mooring.edit.Gangways;
import org.towpath.mooring.edit.GroundChains;
import org.towpath.mooring.edit.Layouts;
import org.towpath.mooring.edit.Lines;
import org.towpath.mooring.edit.Pontoons;

/** A layout with Pier A: four pontoons, 12 by 2.4 m, from (0, 0) to (48, 0). */
final class Harbour {
    final UndoHarness harness = new UndoHarness();
    final MooringLayout layout = harness.make(() -> Layouts.add(harness.project()));
    final List<Pontoon> pontoons = harness.make(() -> Pontoons.addPier(layout, at(0, 0), at(48, 0), 1));
    final FloatingStructure pier = layout.getStructures().get(0);

    static Point at(double x, double y) {
        return new Point(x, y);
    }

    static void assertAt(double x, double y, Point actual) {
        assertEquals(0, at(x, y).distanceTo(actual), 0.002, actual::toString);
    }

    static List<String> names(List<? extends Element> elements) {
        return elements.stream().map(Element::getName).toList();
    }

    /** Boats 4 m in the beam, so berths of 4.5 m. */
    List<Berth> fill(Point from, Point to) {
        return harness.make(() -> Berths.fill(layout, from, to, Berths.usualClass(layout)));
    }

    /** Ten boats on the north side with their ground chain, 16 lines, and a gangway to the first pontoon. */
    Harbour furnished() {
        fill(at(0, 2), at(48, 2));
        harness.make(() -> Lines.addCrossed(pier));
        harness.make(() -> GroundChains.addFor(pier.getRows().get(0)));
        harness.make(() -> Gangways.add(layout, at(-6, 0), at(0.5, 0)));
        return this;
    }

    <T> List<T> all(Class<T> type) {
        return Elements.all(harness.project(), type);
    }

    void delete(Element... elements) {
        harness.change(() -> Deletion.delete(List.of(elements)));
    }
}
