package org.towpath.drawing;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.stream.Collectors;
import org.towpath.model.Metamodel;
import org.towpath.model.core.Element;
import org.towpath.model.geometry.Bounds;
import org.towpath.model.geometry.Point;

/** One picture: its items from back to front, and what its margins show. */
public final class Drawing {
    private static final double LEAST_EXTENT = 0.01;

    /** One entry of the legend. */
    public record Key(String text, Style style) {}

    private final List<Item> items = new ArrayList<>();
    private final List<Ground> grounds = new ArrayList<>();
    private final Set<Key> legend = new LinkedHashSet<>();
    private Colour paper = Colour.WHITE;
    private Bounds leastExtent = Bounds.EMPTY;
    private OptionalDouble north = OptionalDouble.empty();
    private boolean toScale = true;
    private boolean inMetres = true;
    private boolean gridded;
    private double margin = 44;
    private String caption = "";
    private String hint = "";

    /** Starts the one item of an element, in front of those so far. */
    public Item item(Element element) {
        return add(new Item(element, Metamodel.label(element.eClass())));
    }

    /** Starts an item that cannot be selected. */
    public Item scenery(String layer) {
        return add(new Item(null, layer));
    }

    public List<Item> items() {
        return items;
    }

    /** Puts under this drawing the outlines of whatever an earlier one had elsewhere, or had and this one lacks. */
    public void ghost(Drawing earlier, String name) {
        Set<List<Point>> present = items.stream()
                .flatMap(item -> item.shapes().stream())
                .filter(Shape.Trace.class::isInstance)
                .map(shape -> ((Shape.Trace) shape).points())
                .collect(Collectors.toSet());
        Style style = Style.line(Colour.of(0x8a4fb3), 2).dashed(Style.Dash.DOTTED);
        Item ghost = new Item(null, "Earlier");
        earlier.items.stream()
                .filter(item -> !item.isPlot())
                .flatMap(item -> item.shapes().stream())
                .forEach(shape -> {
                    if (shape instanceof Shape.Trace trace
                            && trace.style().stroke().isVisible()
                            && !present.contains(trace.points())) {
                        ghost.add(new Shape.Trace(
                                trace.points(),
                                trace.closed(),
                                style.filled(style.stroke().faded(0.08)),
                                true));
                    }
                });
        // A section's water and ground are opaque scenery, which would hide the ghost.
        int under =
                (int) items.stream().takeWhile(item -> item.element().isEmpty()).count();
        items.add(isGridded() ? under : items.size(), ghost);
        explain(name, style);
    }

    /** What lies under the items, from back to front. A drawing with no items is fitted to these. */
    public List<Ground> grounds() {
        return grounds;
    }

    public void explain(String text, Style style) {
        legend.add(new Key(text, style));
    }

    public List<Key> legend() {
        return List.copyOf(legend);
    }

    /** All that is painted besides the elements' shapes and the labels. It is equal if that looks the same. */
    public List<Object> surroundings() {
        return List.of(
                paper,
                gridded,
                north,
                List.copyOf(grounds),
                caption,
                hint,
                legend(),
                items.stream()
                        .filter(item -> item.element().isEmpty())
                        .map(Item::shapes)
                        .filter(shapes -> !shapes.isEmpty())
                        .toList());
    }

    public Colour paper() {
        return paper;
    }

    /** Makes it a plan on water, with a grid. */
    public void setOnWater() {
        paper = Colour.OPEN_WATER;
        gridded = true;
    }

    public boolean isGridded() {
        return gridded;
    }

    /** The plan angle of north. */
    public OptionalDouble north() {
        return north;
    }

    public void setNorth(double angle) {
        north = OptionalDouble.of(angle);
    }

    public boolean isToScale() {
        return toScale;
    }

    public boolean hasScaleBar() {
        return toScale && inMetres;
    }

    /** Keeps circles round, but shows no scale bar: for a figure that is not in metres. */
    public void setUnitless() {
        inMetres = false;
    }

    /** Lets x and y each fill the window, as in a longitudinal profile. */
    public void setStretched() {
        toScale = false;
    }

    /** The room that labels need around the extent, in pixels. */
    public double margin() {
        return margin;
    }

    public void setMargin(double pixels) {
        margin = pixels;
    }

    /** The key figures, shown in the top left corner. */
    public String caption() {
        return caption;
    }

    public void setCaption(String text) {
        caption = text;
    }

    /** What to do next with a drawing that is still empty. Only editors show it. */
    public String hint() {
        return hint;
    }

    public void setHint(String text) {
        hint = text;
    }

    /** Keeps an area in view even if nothing is drawn there. */
    public void include(Bounds area) {
        leastExtent = leastExtent.union(area);
    }

    /** What a fitted view shows, in metres; never empty. */
    public Bounds extent() {
        Bounds drawn = items.stream().map(Item::extent).reduce(Bounds.EMPTY, Bounds::union);
        Bounds ground = grounds.stream().map(Ground::extent).reduce(Bounds.EMPTY, Bounds::union);
        Bounds bounds = ground.isEmpty() ? drawn.union(leastExtent) : drawn.isEmpty() ? ground : drawn;
        return bounds.isEmpty() ? Bounds.around(Point.ORIGIN, 100, 60) : bounds.grown(LEAST_EXTENT);
    }

    private Item add(Item item) {
        items.add(item);
        return item;
    }
}
