package org.towpath.model.edit.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.towpath.model.BadInputException;
import org.towpath.model.Elements;
import org.towpath.model.Numbers;
import org.towpath.model.core.Project;
import org.towpath.model.edit.Deletion;
import org.towpath.model.edit.EditHistory;
import org.towpath.model.mooring.FloatingStructure;
import org.towpath.model.mooring.MooringLayout;
import org.towpath.mooring.edit.Layouts;

class EditHistoryTest {
    private final Project project = Elements.newProject("Old");
    private final UndoHarness harness = new UndoHarness(project);
    private final EditHistory history = harness.history();
    private final List<String> heard = new ArrayList<>();

    @BeforeEach
    void listen() {
        history.addListener(() -> heard.add(project.getName()));
    }

    @Test
    void stepsCarryTheirLabelsAndANewEditDropsTheRedo() {
        rename("One");
        rename("Two");
        history.undo();
        assertEquals(List.of("Call it One", "Call it Two"), List.of(history.undoLabel(), history.redoLabel()));
        rename("Three");
        assertFalse(history.canRedo());
        assertEquals(List.of("One", "Two", "One", "Three"), heard);
    }

    @Test
    void anEditThatEndsWhereItBeganIsNoStep() {
        history.edit("Nothing", () -> {
            project.setName("Other");
            project.setName("Old");
            project.getDesigns().add(Elements.create(MooringLayout.class, "Brief"));
            project.getDesigns().clear();
        });
        assertFalse(history.canUndo());
        assertFalse(history.isDirty());
        assertEquals(List.of(), heard);
    }

    @Test
    void anyExceptionRollsBack() {
        String before = harness.text();
        assertThrows(
                IllegalStateException.class,
                () -> history.edit("Fail", () -> {
                    Layouts.add(project);
                    throw new IllegalStateException("half way");
                }));
        assertEquals(before, harness.text());
        assertFalse(history.canUndo());
    }

    @Test
    void dirtinessFollowsTheSavedStep() {
        rename("One");
        history.markSaved();
        history.undo();
        assertTrue(history.isDirty());
        history.redo();
        assertFalse(history.isDirty());
        history.undo();
        rename("Two");
        assertTrue(history.isDirty());
    }

    @Test
    void previewsReplaceEachOtherAndLeaveNoStep() {
        String before = harness.text();
        history.preview(() -> project.setName(project.getName() + " 1"));
        history.preview(() -> project.setName(project.getName() + " 2"));
        assertTrue(history.isPreviewing());
        assertFalse(history.canUndo());
        history.cancelPreview();
        assertEquals(before, harness.text());
        assertEquals(List.of("Old 1", "Old 2", "Old"), heard);
    }

    @Test
    void anEditStartsFromTheProjectWithoutThePreview() {
        history.preview(() -> Layouts.add(project));
        rename("New");
        assertEquals(List.of(), project.getDesigns());
        assertEquals(List.of("Old", "New"), heard);
    }

    @Test
    void aFailedPreviewLeavesNoneAndSaysSo() {
        history.preview(() -> project.setName("Shown"));
        assertThrows(BadInputException.class, () -> history.preview(() -> Numbers.parse("x")));
        assertFalse(history.isPreviewing());
        assertEquals(List.of("Shown", "Old"), heard);
    }

    @Test
    void anEditInsideAnotherIsPartOfIt() {
        history.edit("Outer", () -> {
            rename("One");
            rename("Two");
        });
        history.undo();
        assertEquals(List.of("Two", "Old"), heard);
    }

    @Test
    void redoesAMoveIntoAContainerThatWasAttachedAfterwards() {
        Harbour harbour = new Harbour();
        harbour.harness.change(() -> {
            FloatingStructure other = Elements.create(FloatingStructure.class, "Other");
            other.getPontoons().add(harbour.pontoons.get(1));
            harbour.layout.getStructures().add(other);
        });
        assertEquals(
                List.of(harbour.pontoons.get(1)),
                harbour.layout.getStructures().get(1).getPontoons());
    }

    @Test
    void aDeletedElementHasNoOwnerAndComesBackItself() {
        MooringLayout layout = harness.make(() -> Layouts.add(project));
        harness.change(() -> Deletion.delete(List.of(layout)));
        assertNull(layout.eContainer());
        history.undo();
        assertSame(layout, project.getDesigns().get(0));
    }

    private void rename(String name) {
        history.edit("Call it " + name, () -> project.setName(name));
    }
}
