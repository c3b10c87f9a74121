package org.towpath.model.edit;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.stream.Stream;
import org.towpath.model.BadInputException;
import org.towpath.model.Elements;
import org.towpath.model.core.Design;
import org.towpath.model.core.Element;
import org.towpath.model.core.Plan;
import org.towpath.model.core.Positioned;
import org.towpath.model.geometry.Bounds;
import org.towpath.model.geometry.Point;

/** Moves freshly pasted elements, which start on top of their originals. */
public final class Placing {
    private static final double LEAST_GAP = 3;
    private static final int MOST_COPIES = 200;

    private Placing() {}

    /** Puts what has a place in a plan below its original. */
    public static void beside(List<Element> pasted) {
        Bounds extent = extent(pasted);
        if (!extent.isEmpty()) {
            double gap = Domains.all().stream()
                    .mapToDouble(domain -> domain.roomAround(pasted))
                    .reduce(LEAST_GAP, Math::max);
            at(pasted, extent.centre().plus(0, -extent.height() - gap));
        } else {
            shift(inPlans(pasted), Point.ORIGIN);
        }
    }

    /** Centres what has a place in a plan on a point, to the nearest metre. */
    public static void at(List<Element> pasted, Point centre) {
        Bounds extent = extent(pasted);
        Point offset = extent.isEmpty() ? Point.ORIGIN : centre.minus(extent.centre());
        shift(inPlans(pasted), new Point(Math.rint(offset.x()), Math.rint(offset.y())));
    }

    public static void shift(Collection<? extends Element> pasted, Point offset) {
        Positions.shift(pasted, offset);
        Domains.all().forEach(domain -> domain.shifted(pasted, offset));
    }

    /**
     * Adds copies in a row, each one step further on, with their companions.
     *
     * @throws BadInputException if there would be too many, or the elements cannot be copied
     */
    public static List<Element> array(List<Element> elements, int copies, Point step) {
        if (copies < 1 || copies > MOST_COPIES) {
            throw new BadInputException("The number of copies must be from 1 to " + MOST_COPIES);
        }
        Clipping clipping = Clipping.copy(withCompanions(elements));
        Element target = Elements.ancestor(elements.get(0), Plan.class).orElseThrow();
        List<Element> made = new ArrayList<>();
        for (int copy = 1; copy <= copies; copy++) {
            List<Element> pasted = clipping.paste(target);
            shift(pasted, step.times(copy));
            made.addAll(pasted);
        }
        return made;
    }

    public static List<Element> withCompanions(List<Element> elements) {
        return Stream.concat(
                        elements.stream(),
                        Domains.all().stream().flatMap(domain -> domain.companions(elements).stream()))
                .distinct()
                .toList();
    }

    private static List<Element> inPlans(List<Element> elements) {
        return elements.stream()
                .filter(element -> !(element instanceof Design)
                        && Elements.ancestor(element, Plan.class).isPresent())
                .toList();
    }

    private static Bounds extent(List<Element> pasted) {
        return Bounds.of(inPlans(pasted).stream()
                .flatMap(element -> Elements.all(element, Positioned.class).stream())
                .map(Point::of)
                .toList());
    }
}
