package org.towpath.mooring.edit;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.towpath.model.Elements;
import org.towpath.model.Field;
import org.towpath.model.core.Dimension;
import org.towpath.model.core.Element;
import org.towpath.model.core.Outline;
import org.towpath.model.core.Positioned;
import org.towpath.model.edit.Placing;
import org.towpath.model.edit.Positions;
import org.towpath.model.geometry.Bounds;
import org.towpath.model.geometry.Point;
import org.towpath.model.mooring.Berth;
import org.towpath.model.mooring.Landing;
import org.towpath.model.mooring.Pontoon;
import org.towpath.model.mooring.Side;

/** Mirrors parts of a mooring layout. Anchors come along. */
public final class Mirroring {
    private Mirroring() {}

    /** Turns elements over about a line through their middle: left for right, or else top for bottom. */
    public static void mirror(List<Element> elements, boolean leftForRight) {
        Set<Element> all = Placing.withCompanions(elements).stream()
                .flatMap(element -> Elements.all(element, Element.class).stream())
                .collect(Collectors.toCollection(LinkedHashSet::new));
        List<Element> attached = Elements.all(Layouts.of(elements.get(0)), Element.class).stream()
                .filter(element -> element.eCrossReferences().stream()
                        .anyMatch(target -> target instanceof Pontoon && all.contains(target)))
                .toList();
        attached.forEach(element -> all.addAll(Elements.children(element)));
        List<Positioned> placed = all.stream()
                .filter(Positioned.class::isInstance)
                .map(Positioned.class::cast)
                .toList();
        Point middle = Bounds.of(placed.stream().map(Point::of).toList()).centre();
        placed.forEach(element -> Positions.place(
                element,
                leftForRight
                        ? new Point(2 * middle.x() - element.getX(), element.getY())
                        : new Point(element.getX(), 2 * middle.y() - element.getY())));
        for (Element element : all) {
            Field.named(element.eClass(), "heading")
                    .ifPresent(heading -> heading.set(
                            element, Positions.heading((leftForRight ? 180 : 0) - (Double) heading.get(element))));
            if (element instanceof Outline outline) {
                outline.setLandOnLeft(!outline.isLandOnLeft());
            } else if (element instanceof Dimension || element.eContainer() instanceof Positioned) {
                negate(element, element instanceof Dimension ? "offset" : "across");
            }
        }
        attached.forEach(Mirroring::changeSides);
    }

    /** A mirrored pontoon's left is its former right. */
    private static void changeSides(Element attached) {
        if (attached instanceof Berth berth) {
            berth.setSide(berth.getSide() == Side.LEFT ? Side.RIGHT : Side.LEFT);
        } else {
            negate(attached, attached instanceof Landing ? "y" : "across");
        }
    }

    private static void negate(Element element, String attribute) {
        Field.named(element.eClass(), attribute)
                .ifPresent(field -> field.set(element, 0 - (Double) field.get(element)));
    }
}
