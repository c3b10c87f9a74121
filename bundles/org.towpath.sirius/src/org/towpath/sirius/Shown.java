package org.towpath.sirius;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EDataType;
import org.eclipse.emf.ecore.EEnum;
import org.eclipse.emf.ecore.EEnumLiteral;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.towpath.model.core.Element;
import org.towpath.sirius.host.Foreign;
import org.towpath.sirius.look.Look;

/**
 * A shape or an edge of a diagram, and how it should look. The diagram is an EMF model whose classes we lack, so it is read
 * and written by feature name.
 *
 * @param node GMF's view
 * @param view Sirius's element for it
 */
record Shown(EObject node, EObject view, Element target, Look look) {
    /** Null for an edge. */
    EObject bounds() {
        return (EObject) Foreign.get(node, "layoutConstraint");
    }

    /** A shape that is not pinned is new: Sirius chose its place. */
    boolean isNew() {
        return look.box().isPresent()
                && Foreign.get(view, "arrangeConstraints") instanceof List<?> pins
                && pins.isEmpty();
    }

    /** Whether it has never had a look, as in a new diagram. */
    boolean isBare() {
        return isNew() || !customised().containsAll(look.style().keySet());
    }

    boolean isInPlace() {
        return place().entrySet().stream()
                .allMatch(entry -> entry.getValue().equals(Foreign.get(bounds(), entry.getKey())));
    }

    boolean isInStep() {
        return !isBare()
                && isInPlace()
                && !isBent()
                && look.label().equals(Objects.toString(Foreign.get(view, "name"), ""))
                && look.tooltip().equals(Objects.toString(Foreign.get(view, "tooltipText"), ""))
                && look.style().keySet().stream()
                        .allMatch(name -> styleValue(name).equals(Foreign.get(style(), name)));
    }

    void follow() {
        Foreign.set(view, "name", look.label());
        Foreign.set(view, "tooltipText", look.tooltip());
        look.style().keySet().forEach(name -> Foreign.set(style(), name, styleValue(name)));
        // As a user's own choice, which a refresh keeps. A style customisation would make Validate report false errors.
        Foreign.set(
                style(),
                "customFeatures",
                Stream.concat(
                                customised().stream(),
                                look.style().keySet().stream().sorted())
                        .distinct()
                        .toList());
        place().forEach((name, value) -> Foreign.set(bounds(), name, value));
        if (isBent()) {
            Foreign.set(
                    (EObject) Foreign.get(node, "bendpoints"),
                    "points",
                    List.of(bends().get(0), bends().get(bends().size() - 1)));
        }
        if (isNew()) {
            EEnum pins = (EEnum)
                    view.eClass().getEStructuralFeature("arrangeConstraints").getEType();
            Foreign.set(
                    view,
                    "arrangeConstraints",
                    pins.getELiterals().stream().map(EEnumLiteral::getInstance).toList());
        }
    }

    /** In square pixels. */
    double area() {
        return look.box().map(box -> box.width() * box.height()).orElse(0.0);
    }

    /** A line that was pulled aside would be drawn where it does not lie. */
    boolean isBent() {
        return bends().size() > 2;
    }

    private List<?> bends() {
        return Foreign.get(node, "bendpoints") instanceof EObject bends
                        && Foreign.get(bends, "points") instanceof List<?> points
                ? points
                : List.of();
    }

    private Map<String, Integer> place() {
        return look.box()
                .map(box -> Map.of(
                        "x", (int) Math.round(box.minX()),
                        "y", (int) Math.round(box.minY()),
                        "width", (int) Math.round(box.width()),
                        "height", (int) Math.round(box.height())))
                .orElse(Map.of());
    }

    private EObject style() {
        return (EObject) Foreign.get(view, "ownedStyle");
    }

    private List<?> customised() {
        return (List<?>) Foreign.get(style(), "customFeatures");
    }

    private Object styleValue(String name) {
        return EcoreUtil.createFromString(
                (EDataType) style().eClass().getEStructuralFeature(name).getEType(),
                look.style().get(name));
    }

    /** Not while it has the style of another release, before its first refresh. */
    boolean takesItsLook() {
        return style() != null
                && look.style().keySet().stream()
                        .allMatch(name -> style().eClass().getEStructuralFeature(name) != null)
                && (look.box().isEmpty() || bounds() != null && Foreign.get(bounds(), "width") != null);
    }
}
