package org.towpath.sirius.look;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.towpath.drawing.Colour;
import org.towpath.drawing.Grade;
import org.towpath.drawing.Label;
import org.towpath.drawing.Shape;
import org.towpath.drawing.Spot;
import org.towpath.drawing.View;
import org.towpath.model.Names;
import org.towpath.model.core.Element;
import org.towpath.model.core.Markup;
import org.towpath.model.core.Outline;
import org.towpath.model.core.Positioned;
import org.towpath.model.core.Vertex;
import org.towpath.model.geometry.Bounds;
import org.towpath.model.geometry.MooringGeometry;
import org.towpath.model.geometry.Point;
import org.towpath.model.geometry.Segment;
import org.towpath.model.mooring.Anchor;
import org.towpath.model.mooring.Bollard;
import org.towpath.model.mooring.GroundChain;
import org.towpath.model.mooring.HoldingLine;
import org.towpath.model.mooring.Landing;
import org.towpath.model.mooring.MooringLine;
import org.towpath.model.mooring.QuayLine;

/**
 * The mooring plan, cut into shapes. Lines, ground chains and outlines become edges, and all else that is drawn a picture.
 *
 * @param named whether every line and boat is labelled; otherwise a marina labels only the lines that fail
 */
public record MooringLooks(Scene scene, View plan, boolean named) implements Looks {
    /** Of the marks at which edges end, in pixels, as the .odesign has it. */
    private static final int MARK = 10;

    private static final int SIGN = 22;
    private static final List<Class<?>> OF_EDGES =
            List.of(HoldingLine.class, GroundChain.class, Outline.class, Anchor.class, Bollard.class);

    /** The elements that are shown as a picture of their own, whatever their kind. */
    public static List<Element> pictured(Scene scene) {
        return scene.drawn(Element.class).stream()
                .filter(element -> OF_EDGES.stream().noneMatch(type -> type.isInstance(element)))
                .toList();
    }

    /** Null if the line leads nowhere. */
    public static Positioned farEnd(HoldingLine line) {
        return line instanceof QuayLine quay
                ? quay.getBollard()
                : line instanceof MooringLine moored ? moored.getAnchor() : null;
    }

    /** Of a corner, or of a gangway's end. */
    public static Point place(Element handle) {
        return handle instanceof Landing landing ? MooringGeometry.position(landing) : Point.of((Positioned) handle);
    }

    public static Optional<Segment> nearestStretch(Outline outline, Point point) {
        List<Vertex> corners = outline.getVertices();
        return IntStream.range(1, corners.size())
                .mapToObj(i -> new Segment(Point.of(corners.get(i - 1)), Point.of(corners.get(i))))
                .min(Comparator.comparingDouble(stretch -> stretch.distanceTo(point)));
    }

    @Override
    public Optional<Look> of(String mapping, Element element) {
        return scene.remembered(List.of(this, mapping, element), () -> switch (mapping) {
            case "Caption" -> Optional.of(scene.heading(plan, Grade::explain));
            case "Pontoon" -> picture(element, Names.of(element));
            case "Boat" -> picture(element, named ? Names.of(element) : "");
            case "Shape" -> picture(element, "");
            case "Anchor" -> Optional.of(anchor(element));
            case "Fairlead" ->
                scene.trace(element).map(line -> mark(element, line.points().get(0), Colour.INK));
            case "Vertex" -> Optional.of(mark(element, place(element), Colour.WHITE));
            case "Land" -> land((Outline) element);
            case "Line" ->
                scene.trace(element).map(line -> Look.of(line.style(), lineLabel(element), tooltip(element)));
            case "GroundChain", "Outline" ->
                scene.trace(owner(element)).map(line -> Look.of(line.style(), "", Names.of(owner(element))));
            default -> Optional.empty();
        });
    }

    /** Details would crowd a plan of one scale, and a failure has its sign. */
    private Optional<Look> picture(Element element, String label) {
        if (scene.items(element).isEmpty()) {
            return Optional.empty();
        }
        Picture picture = Picture.of(
                scene.items(element),
                // A dimension's extension lines would stretch its box over all that it measures.
                shape -> shape.pickable() || !(element instanceof Markup),
                text -> text.priority() >= Label.NAME && text.priority() < Label.ALARM,
                plan);
        return Optional.of(Look.of(picture, label, tooltip(element)));
    }

    /** In the colour of its symbol, which may be drawn as a part of its line. */
    private Look anchor(Element anchor) {
        Point at = Point.of((Positioned) anchor);
        Colour fill = Stream.of(anchor, owner(anchor))
                .flatMap(element -> scene.shapes(element).stream())
                .filter(shape ->
                        shape instanceof Shape.Symbol symbol && symbol.spot().equals(Spot.at(at)))
                .map(shape -> shape.style().fill())
                .filter(Colour::isVisible)
                .reduce((under, over) -> over)
                .orElse(Grade.UNCHECKED.colour());
        return mark(anchor, at, fill);
    }

    /** A square of Sirius's own: edges end on a shape's box, and hundreds of pictures would be slow to open. */
    private Look mark(Element element, Point metres, Colour fill) {
        return new Look("", tooltip(element), Map.of("color", Look.rgb(fill)), box(metres, MARK, MARK));
    }

    /** A sign on the land side of an outline, since a shaded picture of it would take the clicks on all the harbour. */
    private Optional<Look> land(Outline outline) {
        Point middle = scene.drawing().extent().centre();
        return nearestStretch(outline, middle).map(stretch -> {
            Point inland = stretch.vector().unit().left().times(outline.isLandOnLeft() ? 1 : -1);
            Point at = stretch.nearest(middle).plus(inland.times(SIGN / plan.scaleX()));
            return new Look("land", Names.of(outline), Map.of("color", Look.rgb(Colour.LAND)), box(at, 2 * SIGN, SIGN));
        });
    }

    private Optional<Bounds> box(Point metres, int width, int height) {
        Point centre = plan.toPixel(metres);
        return Optional.of(Bounds.around(new Point(Math.round(centre.x()), Math.round(centre.y())), width, height));
    }

    private String lineLabel(Element line) {
        return named
                ? Looks.load(line, scene.results())
                : Looks.worst(line, scene.results())
                        .filter(check -> line instanceof QuayLine || !check.passed())
                        .map(check -> check.utilisation().isPresent()
                                ? check.utilisationText()
                                : check.passed() ? "" : "fails")
                        .orElse("");
    }

    private String tooltip(Element element) {
        return Looks.load(element, scene.results())
                + Looks.worst(element, scene.results())
                        .map(check -> "\n" + check.name() + ": " + check.standing())
                        .orElse("");
    }

    private static Element owner(Element part) {
        return (Element) part.eContainer();
    }
}
