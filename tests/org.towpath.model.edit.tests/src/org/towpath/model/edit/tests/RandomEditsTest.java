package org.towpath.model.edit.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.towpath.model.BadInputException;
import org.towpath.model.Elements;
import org.towpath.model.core.Element;
import org.towpath.model.edit.Clipping;
import org.towpath.model.edit.Creation;
import org.towpath.model.edit.Deletion;
import org.towpath.model.edit.EditHistory;
import org.towpath.model.edit.Placing;
import org.towpath.model.geometry.Point;
import org.towpath.model.mooring.Berth;
import org.towpath.model.mooring.BerthRow;
import org.towpath.model.mooring.FloatingStructure;
import org.towpath.model.mooring.MooringLayout;
import org.towpath.model.mooring.MooringLine;
import org.towpath.model.mooring.Pontoon;
import org.towpath.mooring.edit.Berths;
import org.towpath.mooring.edit.Gangways;
import org.towpath.mooring.edit.GroundChains;
import org.towpath.mooring.edit.Layouts;
import org.towpath.mooring.edit.Lines;
import org.towpath.mooring.edit.Pontoons;

/** Long mixed sequences: each edit is proved by the harness, and the whole sequence is then undone and redone. */
class RandomEditsTest {
    private static final int EDITS = 60;

    private final Harbour harbour = new Harbour();
    private final UndoHarness harness = harbour.harness;
    private final MooringLayout layout = harbour.layout;
    private final Random random = new Random();

    @ParameterizedTest
    @ValueSource(longs = {1, 2, 3, 4, 5})
    void anySequenceUndoesAndRedoes(long seed) {
        random.setSeed(seed);
        EditHistory history = harness.history();
        List<String> states = new ArrayList<>(List.of(harness.text()));
        for (int i = 0; i < EDITS; i++) {
            String before = states.get(states.size() - 1);
            try {
                history.preview(this::anyEdit);
                history.cancelPreview();
                assertEquals(before, harness.text(), "cancelled preview");
                harness.attempt(this::anyEdit);
            } catch (BadInputException refusal) {
                assertEquals(before, harness.text(), refusal.getMessage());
            }
            if (!harness.text().equals(before)) {
                states.add(harness.text());
            }
        }
        assertTrue(states.size() > EDITS / 3, "too few edits took effect");
        for (int i = states.size() - 2; i >= 0; i--) {
            history.undo();
            assertEquals(states.get(i), harness.text());
        }
        for (String state : states.subList(1, states.size())) {
            history.redo();
            assertEquals(state, harness.text());
        }
    }

    private int anyEdit() {
        List<Runnable> edits = List.of(
                () -> Pontoons.add(layout, point(), 6),
                () -> Pontoons.addPier(layout, point(), point(), 6),
                () -> Pontoons.move(List.of(any(Pontoon.class)), point().times(0.3), 8),
                () -> Pontoons.setHeading(any(Pontoon.class), 15 * random.nextInt(24)),
                () -> Berths.fill(layout, point(), point(), Berths.usualClass(layout)),
                () -> Berths.move(any(Berth.class), point()),
                () -> Lines.addCrossed(any(FloatingStructure.class)),
                () -> Lines.reattach(any(MooringLine.class), point()),
                () -> GroundChains.addFor(any(BerthRow.class)),
                () -> Gangways.add(layout, point(), Point.of(any(Pontoon.class))),
                () -> Layouts.move(List.of(any(Element.class), any(Element.class)), point().times(0.1), 2),
                () -> Deletion.delete(List.of(any(Element.class), any(Pontoon.class))),
                () -> Placing.shift(
                        Clipping.copy(List.of(any(Element.class), any(Element.class)))
                                .paste(any(Element.class)),
                        point()),
                this::create);
        int choice = random.nextInt(edits.size());
        edits.get(choice).run();
        return choice;
    }

    private void create() {
        Element parent = any(Element.class);
        Creation.types(parent).stream()
                .skip(random.nextInt(2))
                .findFirst()
                .ifPresent(type -> Creation.create(parent, type));
    }

    private <T> T any(Class<T> type) {
        List<T> all = new ArrayList<>(Elements.all(layout, type));
        all.remove(layout);
        if (all.isEmpty()) {
            throw new BadInputException("There is none to edit");
        }
        return all.get(random.nextInt(all.size()));
    }

    private Point point() {
        return new Point(random.nextDouble(-20, 60), random.nextDouble(-12, 12));
    }
}
