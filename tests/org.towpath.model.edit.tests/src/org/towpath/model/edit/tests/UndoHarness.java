package org.towpath.model.edit.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayInputStream;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Supplier;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.towpath.model.BadInputException;
import org.towpath.model.Elements;
import org.towpath.model.Field;
import org.towpath.model.Metamodel;
import org.towpath.model.Names;
import org.towpath.model.Validation;
import org.towpath.model.core.Element;
import org.towpath.model.core.Project;
import org.towpath.model.edit.EditHistory;
import org.towpath.store.ProjectFile;

/** A project under edit. Every edit made through it is proved to undo, redo, preview and reload by the file's bytes. */
public final class UndoHarness {
    private final Project project;
    private final EditHistory history;

    public UndoHarness() {
        this(Elements.newProject("Test"));
    }

    public UndoHarness(Project project) {
        this.project = project;
        this.history = new EditHistory(project);
    }

    public Project project() {
        return project;
    }

    public EditHistory history() {
        return history;
    }

    public String text() {
        return text(project);
    }

    /** An edit that must change the file. */
    public <T> T make(Supplier<T> edit) {
        String before = text();
        T made = attempt(edit);
        assertNotEquals(before, text(), "the edit changed nothing");
        return made;
    }

    public void change(Runnable edit) {
        make(() -> {
            edit.run();
            return edit;
        });
    }

    /** An edit that may change nothing or be refused. */
    public <T> T attempt(Supplier<T> edit) {
        String before = text();
        AtomicReference<T> made = new AtomicReference<>();
        try {
            history.edit("Edit", () -> made.set(edit.get()));
        } catch (BadInputException refusal) {
            assertEquals(before, text(), "a refused edit left a trace");
            throw refusal;
        }
        String after = text();
        if (!after.equals(before)) {
            history.undo();
            assertEquals(before, text(), "undo");
            history.redo();
            assertEquals(after, text(), "redo");
            assertSound(after);
        }
        return made.get();
    }

    /** The message with which an edit is refused. */
    public String refusal(Runnable edit) {
        return assertThrows(BadInputException.class, () -> change(edit)).getMessage();
    }

    private void assertSound(String text) {
        assertEquals(List.of(), Validation.problems(project));
        byte[] bytes = text.getBytes(StandardCharsets.UTF_8);
        assertEquals(text, text(ProjectFile.read(new ByteArrayInputStream(bytes), "edited")), "reload");
        for (Element element : Elements.all(project, Element.class)) {
            for (Field field : Field.of(element.eClass())) {
                if (field.get(element) instanceof Element target) {
                    Element scope = Metamodel.annotation(field.feature(), "within")
                            .flatMap(Metamodel::type)
                            .flatMap(type -> Elements.ancestor(element, type))
                            .orElse(project);
                    assertTrue(EcoreUtil.isAncestor(scope, target), () -> Names.path(element) + "." + field.name());
                }
            }
        }
    }

    private static String text(Project project) {
        return new String(ProjectFile.bytes(project), StandardCharsets.UTF_8);
    }
}
