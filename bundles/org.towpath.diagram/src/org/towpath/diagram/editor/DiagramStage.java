package org.towpath.diagram.editor;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.towpath.diagram.Gesture;
import org.towpath.diagram.Toolkit;
import org.towpath.diagram.Toolkits;
import org.towpath.drawing.Diagram;
import org.towpath.drawing.Drawing;
import org.towpath.drawing.Item;
import org.towpath.drawing.Settings;
import org.towpath.drawing.View;
import org.towpath.drawing.paint.Painter;
import org.towpath.drawing.paint.Picking;
import org.towpath.model.Elements;
import org.towpath.model.Names;
import org.towpath.model.Numbers;
import org.towpath.model.core.Element;
import org.towpath.model.core.Plan;
import org.towpath.model.geometry.Bounds;
import org.towpath.model.geometry.Point;
import org.towpath.site.PlanParts;
import org.towpath.site.Underlays;
import org.towpath.ui.session.Session;

/** What one editor shows, and how: the state that its edit parts, figures and tools share. */
public final class DiagramStage {
    private static final double REACH_PIXELS = 14;

    private final Session session;
    private final Diagram<?> diagram;
    private final Toolkit toolkit;
    private final Map<Element, Item> items = new LinkedHashMap<>();
    private Drawing drawing;
    private View view = new View(Point.ORIGIN, 1, 1, 1, 1);
    private Settings settings = Settings.NONE;
    private Runnable repaint = () -> {};
    private boolean fitted = true;
    private boolean snapping = true;

    DiagramStage(Session session, Diagram<?> diagram) {
        this.session = session;
        this.diagram = diagram;
        this.toolkit = new Toolkits(diagram, session);
        redraw();
    }

    public Session session() {
        return session;
    }

    public Element subject() {
        return diagram.subject();
    }

    public Toolkit toolkit() {
        return toolkit;
    }

    public Drawing drawing() {
        return drawing;
    }

    public View view() {
        return view;
    }

    /** The elements that are drawn, from back to front. */
    public List<Element> elements() {
        return List.copyOf(items.keySet());
    }

    public Optional<Item> item(Element element) {
        return Optional.ofNullable(items.get(element));
    }

    /** The element whose scenery, such as a quay's crane, lies under a pixel. */
    Optional<Element> ownerOfSceneryAt(Point pixel) {
        return drawing.items().stream()
                .filter(item -> item.owner().isPresent() && Picking.hits(item, view, pixel))
                .findFirst()
                .flatMap(Item::owner);
    }

    /** The drawn elements that stand for one: itself, else its parts, else the nearest drawn around it. */
    public List<Element> standIns(Element element) {
        if (items.containsKey(element)) {
            return List.of(element);
        }
        if (EcoreUtil.isAncestor(element, subject())) {
            return List.of();
        }
        List<Element> parts = Elements.all(element, Element.class).stream()
                .filter(items::containsKey)
                .toList();
        return parts.isEmpty() && !Names.hasOwnName(element) && element.eContainer() instanceof Element owner
                ? standIns(owner)
                : parts;
    }

    /** The selected elements that this diagram shows. */
    public List<Element> selection() {
        return session.selection().stream()
                .filter(element -> !standIns(element).isEmpty())
                .toList();
    }

    /** A gesture through some points. Holding Alt turns snapping off. */
    public Gesture gesture(List<Point> metres, boolean alt, boolean shift) {
        Gesture gridded = onGrid(metres, alt, shift);
        if (!gridded.snaps() || !(subject() instanceof Plan plan)) {
            return gridded;
        }
        List<Point> points = IntStream.range(0, metres.size())
                .mapToObj(i -> Underlays.snap(plan, metres.get(i), gridded.reach() / 2)
                        .orElse(gridded.points().get(i)))
                .toList();
        return new Gesture(points, gridded.pointer(), gridded.middle(), gridded.reach(), shift);
    }

    private Gesture onGrid(List<Point> metres, boolean alt, boolean shift) {
        boolean snaps = snapping && !alt;
        double stepX = Painter.gridStep(view.scaleX()) / 2;
        double stepY = Painter.gridStep(view.scaleY()) / 2;
        List<Point> points = metres.stream()
                .map(point -> snaps ? new Point(snap(point.x(), stepX), snap(point.y(), stepY)) : point)
                .toList();
        return new Gesture(
                points, metres.get(metres.size() - 1), view.centre(), snaps ? REACH_PIXELS / view.scaleX() : 0, shift);
    }

    /** As {@link #gesture}, for a drag that moves by whole grid steps from wherever it starts. */
    public Gesture moveGesture(Point from, Point to, boolean alt, boolean shift) {
        Gesture step = onGrid(List.of(to.minus(from)), alt, shift);
        return new Gesture(List.of(from, from.plus(step.end())), to, view.centre(), step.reach(), shift);
    }

    void setSnapping(boolean on) {
        snapping = on;
    }

    void onChange(Runnable listener) {
        repaint = listener;
    }

    void set(String setting, double value) {
        settings = settings.with(setting, value);
        redraw();
    }

    /** A plan stays put while it is edited. Other diagrams are refitted after each edit, until the user zooms. */
    void redraw() {
        drawing = diagram.draw(session.results(), settings);
        session.baseline()
                .ifPresent(baseline ->
                        baseline.draw(diagram, settings).ifPresent(earlier -> drawing.ghost(earlier, baseline.name())));
        items.clear();
        drawing.items().forEach(item -> item.element().ifPresent(element -> items.put(element, item)));
        if (fitted
                && !(subject() instanceof Plan && drawing.isGridded())
                && !session.history().isPreviewing()) {
            view = View.fitting(drawing, view.width(), view.height());
        }
        repaint.run();
    }

    void resize(int width, int height) {
        view = fitted || !drawing.isToScale() ? View.fitting(drawing, width, height) : view.resized(width, height);
        repaint.run();
    }

    public void fit() {
        fitted = true;
        resize((int) view.width(), (int) view.height());
    }

    /** Refits a plan that has outgrown the window, unless the user has chosen another view. */
    void keepAllInView() {
        if (fitted && !view.showsAll(drawing)) {
            fit();
        }
    }

    public void zoom(double factor, Point pixel) {
        look(view.zoomed(factor, pixel, drawing.isToScale()));
    }

    public void pan(double right, double down) {
        look(view.panned(right, drawing.isToScale() ? down : 0));
    }

    /** Brings an element into view, without zooming. */
    void reveal(Element element) {
        if (element.eContainer() == subject()) {
            PlanParts.ground(element).ifPresent(ground -> {
                Drawing alone = new Drawing();
                alone.grounds().add(ground);
                look(View.fitting(alone, view.width(), view.height()));
            });
        }
        Bounds extent = standIns(element).stream()
                .map(drawn -> items.get(drawn).extent())
                .reduce(Bounds.EMPTY, Bounds::union);
        // An editor that has just opened has no size yet, and will fit its whole drawing.
        if (view.width() > 1 && !extent.isEmpty() && !view.visible().contains(extent)) {
            look(view.centredOn(
                    new Point(extent.centre().x(), (drawing.isToScale() ? extent.centre() : view.centre()).y())));
        }
    }

    private void look(View other) {
        fitted = false;
        view = other;
        repaint.run();
    }

    private static double snap(double value, double step) {
        return Numbers.round(Math.rint(value / step) * step, 9);
    }
}
