package org.towpath.sirius.look;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.emf.common.notify.impl.AdapterImpl;
import org.towpath.analysis.run.LiveResults;
import org.towpath.analysis.run.Results;
import org.towpath.drawing.Diagram;
import org.towpath.drawing.Drawing;
import org.towpath.drawing.Item;
import org.towpath.drawing.Lettering;
import org.towpath.drawing.Settings;
import org.towpath.drawing.Shape;
import org.towpath.drawing.View;
import org.towpath.drawing.paint.Painter;
import org.towpath.drawing.paint.Picking;
import org.towpath.model.Names;
import org.towpath.model.core.Element;
import org.towpath.model.geometry.Bounds;
import org.towpath.model.geometry.Point;
import org.towpath.sirius.results.Calculations;
import org.towpath.sirius.results.Standing;

/** The workbench's drawing of a layout or a convoy, by element. It is drawn once for each state of the project and its results. */
public final class Scene extends AdapterImpl {
    /** The height of the heading over a plan, in pixels. */
    static final int HEADING = 116;

    private static final int LEAST_WIDTH = 720;
    private static final int LONGEST_LINE = 130;

    private final Element subject;
    private final Object stamp;
    private final LiveResults.State state;
    private final Drawing drawing;
    private final Map<Element, List<Item>> items = new LinkedHashMap<>();
    private final Map<Object, Optional<Look>> looks = new HashMap<>();

    private Scene(Element subject, Calculations calculations) {
        this.subject = subject;
        stamp = calculations.stamp();
        state = calculations.state();
        drawing = Diagram.of(subject).get(0).draw(results(), Settings.AT_REST);
        drawing.items().stream()
                .filter(item -> !item.extent().isEmpty())
                .forEach(item -> item.element()
                        .ifPresent(element -> items.computeIfAbsent(element, key -> new ArrayList<>())
                                .add(item)));
    }

    public static synchronized Scene of(Element subject) {
        Calculations calculations = Calculations.of(subject);
        subject.eAdapters().removeIf(old -> old instanceof Scene scene && !scene.stamp.equals(calculations.stamp()));
        return subject.eAdapters().stream()
                .filter(Scene.class::isInstance)
                .map(Scene.class::cast)
                .findFirst()
                .orElseGet(() -> {
                    Scene scene = new Scene(subject, calculations);
                    subject.eAdapters().add(scene);
                    return scene;
                });
    }

    /** Those of a type that have a place in the drawing. */
    public <T> List<T> drawn(Class<T> type) {
        return items.keySet().stream().filter(type::isInstance).map(type::cast).toList();
    }

    /** In metres, without backdrops; empty if the element is not drawn. */
    public Bounds extent(Element element) {
        return items(element).stream().map(Item::extent).reduce(Bounds.EMPTY, Bounds::union);
    }

    /** Whether a pixel of the diagram is on an element's outline or in it. */
    public boolean isHit(Element element, View plan, Point pixel) {
        return items(element).stream().anyMatch(item -> Picking.hits(item, plan, pixel));
    }

    Drawing drawing() {
        return drawing;
    }

    Results results() {
        return state.current();
    }

    List<Item> items(Element element) {
        return items.getOrDefault(element, List.of());
    }

    List<Shape> shapes(Element element) {
        return items(element).stream().flatMap(item -> item.shapes().stream()).toList();
    }

    /** The line that an edge stands for. */
    Optional<Shape.Trace> trace(Element element) {
        return shapes(element).stream()
                .filter(shape -> shape instanceof Shape.Trace && shape.pickable() && !shape.closed())
                .map(Shape.Trace.class::cast)
                .findFirst();
    }

    synchronized Optional<Look> remembered(Object key, Supplier<Optional<Look>> look) {
        return looks.computeIfAbsent(key, unknown -> look.get());
    }

    /** The key figures, the verdict with its reservations, the scale, north and a legend, in the diagram's corner. */
    Look heading(View plan, Consumer<Drawing> legend) {
        Standing standing = Standing.of(subject, state);
        String name = Names.of(subject);
        String faulty = standing.results().all().stream()
                .filter(result ->
                        !result.verdict().isAcceptable() && !result.subject().is(subject))
                .map(result -> result.subject().name())
                .distinct()
                .collect(Collectors.joining(", "));
        List<String> lines = Stream.of(
                        name,
                        drawing.caption()
                                .lines()
                                .filter(line -> !line.equals(name))
                                .collect(Collectors.joining(". ")),
                        Calculations.of(subject).isStarting() || state == LiveResults.State.NONE
                                ? "No results yet."
                                : standing.results().summary()
                                        + (faulty.isEmpty() ? "" : " Not passed: " + faulty + "."),
                        standing.reservations())
                .filter(line -> !line.isBlank())
                .map(line -> line.replaceAll("\\R", " "))
                .toList();
        Drawing furniture = new Drawing();
        furniture.setCaption(lines.stream()
                .map(line -> line.length() > LONGEST_LINE ? line.substring(0, LONGEST_LINE) + "…" : line)
                .collect(Collectors.joining("\n")));
        drawing.north().ifPresent(furniture::setNorth);
        legend.accept(furniture);
        double width = furniture
                .caption()
                .lines()
                .mapToDouble(line -> SvgCutout.estimate(line, Lettering.NORMAL) + 110)
                .reduce(LEAST_WIDTH, Math::max);
        return Look.of(
                Picture.ofBox(
                        new Bounds(0, 0, width, HEADING),
                        plan,
                        (view, surface) -> Painter.paintFurniture(furniture, view, surface)),
                "",
                String.join("\n", lines));
    }
}
