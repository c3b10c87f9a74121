package org.towpath.diagram;

import java.util.function.Consumer;
import java.util.function.ToDoubleFunction;
import org.eclipse.emf.ecore.EAttribute;
import org.towpath.drawing.Spot;
import org.towpath.model.core.Element;
import org.towpath.model.edit.Sizes;
import org.towpath.model.geometry.Point;

/** A handle on a selected element. {@code drag} starts from the model as it was before the drag, each time. */
public record Grip(Spot spot, boolean turns, String label, Consumer<Gesture> drag) {
    public static Grip moving(Point at, String label, Consumer<Gesture> drag) {
        return new Grip(Spot.at(at), false, label, drag);
    }

    /** One that sets a number, within its range. */
    public static Grip sizing(
            Point at, String label, Element element, EAttribute attribute, ToDoubleFunction<Gesture> size) {
        return moving(at, label, gesture -> Sizes.set(element, attribute, size.applyAsDouble(gesture)));
    }
}
