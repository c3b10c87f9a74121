package org.towpath.sirius.look;

import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.towpath.drawing.Colour;
import org.towpath.drawing.Drawing;
import org.towpath.drawing.Item;
import org.towpath.drawing.Label;
import org.towpath.drawing.Style;
import org.towpath.drawing.View;
import org.towpath.model.Elements;
import org.towpath.model.Names;
import org.towpath.model.Numbers;
import org.towpath.model.core.Element;
import org.towpath.model.fleet.Barge;
import org.towpath.model.fleet.BargeRow;
import org.towpath.model.fleet.Convoy;
import org.towpath.model.geometry.Bounds;
import org.towpath.model.geometry.ConvoyGeometry;
import org.towpath.model.geometry.HullShape;
import org.towpath.model.geometry.Point;
import org.towpath.model.geometry.VesselUnit;

/** The formation's drawing, cut into a picture for each hull, a tab under each row, and the scenery behind them. */
public record FormationLooks(Scene scene, View plan) implements Looks {
    /** In pixels. */
    private static final int TAB = 18;

    @Override
    public Optional<Look> of(String mapping, Element element) {
        return scene.remembered(List.of(this, mapping, element), () -> switch (mapping) {
            case "Caption" -> Optional.of(scene.heading(plan, this::legend));
            case "Convoy" -> Optional.of(scenery());
            case "Row" -> row((BargeRow) element);
            case "Hull" -> unit(element).map(unit -> hull(element, unit));
            default -> Optional.empty();
        });
    }

    /** A convoy stands for its pusher, which is no element of its own. */
    public static Optional<VesselUnit> unit(Element hull) {
        return Elements.ancestor(hull, Convoy.class).stream()
                .flatMap(convoy -> ConvoyGeometry.units(convoy).stream())
                .filter(unit -> unit.element() == hull)
                .findFirst();
    }

    private void legend(Drawing heading) {
        scene.drawing().legend().forEach(key -> heading.explain(key.text(), key.style()));
    }

    private Look scenery() {
        List<Item> items = scene.drawing().items().stream()
                .filter(item -> item.element().isEmpty())
                .toList();
        return Look.of(Picture.of(items, shape -> true, label -> true, plan), "", "");
    }

    /** The label gives load and draught, or what is wrong. */
    private Look hull(Element hull, VesselUnit unit) {
        Element type = hull instanceof Barge barge ? barge.getType() : ((Convoy) hull).getPusher();
        String load = (hull instanceof Barge || unit.cargo() > 0 ? Numbers.display(unit.cargo(), "t") + ", " : "")
                + Numbers.fixed(unit.draught(), 2) + " m";
        String faults = scene.items(hull).stream()
                .flatMap(item -> item.labels().stream())
                .filter(label -> label.priority() >= Label.ALARM)
                .map(Label::text)
                .collect(Collectors.joining(", "));
        String name = Names.of(type) + ", " + load + (unit.reversed() ? ", reversed" : "");
        return Look.of(
                Picture.of(scene.items(hull), shape -> true, label -> false, plan),
                unit.shape() == HullShape.PUSHER ? "" : faults.isEmpty() ? name : faults,
                (name + "\n" + faults).strip());
    }

    private Optional<Look> row(BargeRow row) {
        Bounds own = row.getBarges().stream().map(scene::extent).reduce(Bounds.EMPTY, Bounds::union);
        if (own.isEmpty()) {
            return Optional.empty();
        }
        Point corner = plan.toPixel(new Point(own.minX(), own.minY())).plus(4, 3);
        Bounds tab = new Bounds(
                corner.x(), corner.y(), corner.x() + Math.max(TAB, own.width() * plan.scaleX() - 8), corner.y() + TAB);
        Picture picture = Picture.ofBox(
                tab,
                plan,
                (view, surface) -> surface.path(
                        view.frame().grown(-0.5).corners(),
                        true,
                        Style.area(Colour.OPEN_WATER.faded(0.8), Colour.RULE)));
        String name = "Row " + (((Convoy) row.eContainer()).getRows().indexOf(row) + 1);
        return Optional.of(Look.of(picture, name, name + ": drag, reverse, load or delete it as one"));
    }
}
