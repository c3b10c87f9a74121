package org.towpath.model.edit;

import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.eclipse.emf.ecore.EClass;
import org.towpath.model.core.Element;
import org.towpath.model.core.Plan;
import org.towpath.model.geometry.Point;

/** What editing needs to know of one field of design, such as moorings. Every domain is asked about every element. */
public interface Domain {
    /** A project file beside the domain's classes, such as "/catalogue/port.towpath", whose catalogue is offered. */
    default Optional<String> catalogue() {
        return Optional.empty();
    }

    /** How to add a type where its defaults would give a useless element. A later domain overrides an earlier one. */
    default Optional<Creation.Starter> starter(Element parent, EClass type) {
        return Optional.empty();
    }

    /** What the start page offers. */
    default List<Template> templates() {
        return List.of();
    }

    /** Must run the deletion once, and may tidy up around it. */
    default void delete(Set<Element> doomed, Runnable deletion) {
        deletion.run();
    }

    /** What must be copied along with these elements when they are repeated. */
    default List<Element> companions(List<Element> elements) {
        return List.of();
    }

    /** Pasted elements have been shifted by their x and y. This moves those that are placed in some other way. */
    default void shifted(Collection<? extends Element> pasted, Point offset) {}

    /** The room to leave between pasted elements and their originals, in metres. */
    default double roomAround(List<Element> pasted) {
        return 0;
    }

    /** The outline in a plan of an element that is no point or plain rectangle. */
    default Optional<List<Point>> outline(Element element) {
        return Optional.empty();
    }

    /** The places in a plan that a dimension snaps to. */
    default List<Point> snapPoints(Plan plan) {
        return List.of();
    }
}
