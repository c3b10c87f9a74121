package org.towpath.mooring.edit;

import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import org.towpath.model.Elements;
import org.towpath.model.core.CatalogueEntry;
import org.towpath.model.core.Element;
import org.towpath.model.edit.Catalogues;
import org.towpath.model.edit.Positions;
import org.towpath.model.geometry.Point;
import org.towpath.model.mooring.Anchor;
import org.towpath.model.mooring.AnchorType;
import org.towpath.model.mooring.MooringLayout;

/** Chooses the gear of a new line or anchor: what the designer used last, or else a usual size. */
final class Fittings {
    private Fittings() {}

    static <T, V> Optional<V> latest(Element scope, Class<T> type, Function<T, V> property) {
        return Elements.all(scope, type).stream()
                .map(property)
                .filter(Objects::nonNull)
                .reduce((first, last) -> last);
    }

    static <T extends CatalogueEntry> T usual(Element member, Class<T> type, String name) {
        return Catalogues.preferred(Elements.project(member), type, name);
    }

    /** Makes anchors with the type, holding and depth of the nearest that the layout has now. */
    static Function<Point, Anchor> anchors(MooringLayout layout) {
        List<Anchor> existing = Elements.all(layout, Anchor.class);
        return point -> {
            Anchor anchor = Positions.place(Elements.create(Anchor.class, ""), point);
            existing.stream()
                    .min(Comparator.comparingDouble(other -> Point.of(other).distanceTo(point)))
                    .ifPresent(nearest -> {
                        anchor.setDepth(nearest.getDepth());
                        anchor.setAnchorType(nearest.getAnchorType());
                        anchor.setSpecifiedHolding(nearest.getSpecifiedHolding());
                    });
            if (anchor.getAnchorType() == null) {
                anchor.setAnchorType(usual(layout, AnchorType.class, "R51N"));
            }
            return anchor;
        };
    }
}
