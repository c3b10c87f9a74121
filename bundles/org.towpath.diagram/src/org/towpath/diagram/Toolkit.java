package org.towpath.diagram;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiConsumer;
import org.eclipse.swt.widgets.Composite;
import org.towpath.model.core.Element;
import org.towpath.model.geometry.Point;

/** How one diagram is edited. Its methods change the model directly; the editor makes undo steps and previews of them. */
public interface Toolkit {
    /** The palette's drawers by title, in order. */
    default Map<String, List<Maker>> palette() {
        return Map.of();
    }

    /** Moves a selection by a drag or an arrow key. */
    default void move(List<Element> selection, Gesture gesture) {}

    /** A drag that starts on scenery which is a part of an element. */
    default void moveScenery(Element owner, Gesture gesture) {}

    /** What the status line says of a drag that does more, or less, than follow the pointer. */
    default Optional<String> adviceOnMoving(List<Element> selection, boolean scenery) {
        return Optional.empty();
    }

    /** The handles of an element that is selected alone. */
    default List<Grip> grips(Element element) {
        return List.of();
    }

    /** @param at where the context menu was opened; empty for the tool bar */
    default List<Operation> operations(List<Element> selection, Optional<Point> at) {
        return List.of();
    }

    /** What a plan's Arrange menu offers besides aligning, distributing and repeating. */
    default List<Operation> arrangements(List<Element> selection) {
        return List.of();
    }

    /** What a double click on an element selects. */
    default Element whole(Element element) {
        return element;
    }

    /** Adds controls of its own to the editor's tool bar. They change what is shown through {@code settings}. */
    default void addControls(Composite bar, BiConsumer<String, Double> settings) {}
}
