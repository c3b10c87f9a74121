package org.towpath.model.edit;

import org.eclipse.emf.ecore.EAttribute;
import org.towpath.model.Field;
import org.towpath.model.core.Element;

/** Writes sizes that were dragged or worked out, always within the attribute's range. */
public final class Sizes {
    private static final double SMALLEST = 0.01;

    private Sizes() {}

    /** To a thousandth of its unit. */
    public static void set(Element element, EAttribute attribute, double value) {
        Field field = Field.named(element.eClass(), attribute.getName()).orElseThrow();
        field.set(element, Positions.rounded(field.range().clamp(value, SMALLEST)));
    }

    /** Rounded up to a tenth, for a size that must be enough. */
    public static void setAtLeast(Element element, EAttribute attribute, double value) {
        set(element, attribute, upToTenth(value));
    }

    /** The noise of binary fractions does not add a tenth. */
    public static double upToTenth(double value) {
        return Math.ceil(10 * value - 1e-9) / 10;
    }
}
