package org.towpath.mooring.sizing;

import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.towpath.model.Elements;
import org.towpath.model.core.Element;
import org.towpath.model.fleet.Chain;
import org.towpath.model.fleet.LineType;
import org.towpath.model.mooring.AnchorType;
import org.towpath.model.mooring.MooringLayout;
import org.towpath.model.mooring.MooringLine;
import org.towpath.model.mooring.Shackle;
import org.towpath.mooring.formulas.Weather;

/** The types that sizing may choose from, and what they cost in EUR. */
final class Stock {
    /** The mass of a bow shackle for each kN of working load, in kg; a rough figure that only ranks unpriced ones. */
    private static final double SHACKLE_MASS = 0.03;

    final List<LineType> chains;
    final List<Shackle> shackles;
    final List<AnchorType> anchors;
    private final MooringLayout layout;

    /** Whatever the layout uses or lists as stock. */
    Stock(MooringLayout layout) {
        this.layout = layout;
        List<EObject> known = Elements.all(layout, Element.class).stream()
                .flatMap(element -> element.eCrossReferences().stream())
                .distinct()
                .toList();
        Set<LineType> inLines = Elements.all(layout, MooringLine.class).stream()
                .map(MooringLine::getLineType)
                .collect(Collectors.toSet());
        // A rope would chafe on the seabed, so it is offered only where the designer has chosen it already.
        chains = of(known, LineType.class)
                .filter(type -> (type instanceof Chain || inLines.contains(type))
                        && type.getBreakingLoad() != null
                        && type.getAxialStiffness() != null)
                .toList();
        shackles = of(known, Shackle.class)
                .sorted(Comparator.comparingDouble(this::price))
                .toList();
        anchors = of(known, AnchorType.class).toList();
    }

    double price(LineType type, double metres) {
        return metres
                * Objects.requireNonNullElse(
                        type.getPrice(), layout.getSteelPrice() * type.getDryWeight() / Weather.GRAVITY);
    }

    double price(Shackle shackle) {
        return Objects.requireNonNullElse(
                shackle.getPrice(), layout.getSteelPrice() * SHACKLE_MASS * shackle.getWorkingLoad());
    }

    double price(AnchorType type, double holding) {
        return Objects.requireNonNullElse(type.getPrice(), 0.0) + layout.getHoldingPrice() * holding;
    }

    double sinkerPrice(double weight) {
        return layout.getSinkerPrice() * Math.abs(weight);
    }

    private static <T> Stream<T> of(List<EObject> entries, Class<T> type) {
        return entries.stream().filter(type::isInstance).map(type::cast);
    }
}
