package org.towpath.diagram.editor;

import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.eclipse.draw2d.Figure;
import org.eclipse.draw2d.IFigure;
import org.eclipse.draw2d.geometry.Rectangle;
import org.eclipse.gef.DragTracker;
import org.eclipse.gef.Request;
import org.eclipse.gef.editparts.AbstractGraphicalEditPart;
import org.towpath.drawing.Colour;
import org.towpath.drawing.Diagram;
import org.towpath.drawing.Grade;
import org.towpath.drawing.Item;
import org.towpath.drawing.Shape;
import org.towpath.drawing.Style;
import org.towpath.drawing.Surface;
import org.towpath.drawing.View;
import org.towpath.drawing.paint.Painter;
import org.towpath.drawing.paint.Picking;
import org.towpath.model.Elements;
import org.towpath.model.Metamodel;
import org.towpath.model.Names;
import org.towpath.model.core.Element;
import org.towpath.model.geometry.Bounds;
import org.towpath.model.geometry.Point;
import org.towpath.ui.session.Diagrams;

/** One drawn element. */
final class ItemPart extends AbstractGraphicalEditPart {
    private static final double HALO = 6;

    private final DiagramStage stage;
    private final Element element;
    private List<Object> shown = List.of();

    ItemPart(DiagramStage stage, Element element) {
        this.stage = stage;
        this.element = element;
        setModel(element);
    }

    Element element() {
        return element;
    }

    void paint(Surface surface) {
        stage.item(element).ifPresent(item -> {
            if (getSelected() != SELECTED_NONE) {
                item.shapes().stream()
                        .filter(Shape::pickable)
                        .forEach(shape -> Painter.paint(
                                shape,
                                Style.line(
                                        Colour.ACCENT.tinted(0.55),
                                        shape.style().width() + HALO - 1),
                                stage.view(),
                                surface));
            }
            Painter.sketch(item, stage.view(), surface);
        });
    }

    @Override
    public void setSelected(int value) {
        super.setSelected(value);
        getFigure().repaint();
    }

    @Override
    public DragTracker getDragTracker(Request request) {
        return new MoveTracker(stage, this);
    }

    @Override
    public void performRequest(Request request) {
        if (REQ_OPEN.equals(request.getType())) {
            Element whole = stage.toolkit().whole(element);
            if (whole == element
                    && element != stage.subject()
                    && !Diagram.of(element).isEmpty()) {
                Diagrams.open(Diagram.of(element).get(0));
            }
            stage.session().select(List.of(whole));
        }
    }

    /** Repaints only if its shapes or the view have changed. */
    void follow() {
        View view = stage.view();
        List<Object> now = List.of(view, stage.item(element).map(Item::shapes).orElse(List.of()));
        if (!now.equals(shown)) {
            shown = now;
            getFigure()
                    .setBounds(pixels(
                            stage.item(element)
                                    .map(item -> Picking.pixels(item, view, true))
                                    .orElse(Bounds.EMPTY)
                                    .grown(HALO),
                            view));
            getFigure().repaint();
        }
    }

    /** The whole pixels of a box that are in the window. */
    static Rectangle pixels(Bounds box, View view) {
        if (!box.intersects(view.frame())) {
            return new Rectangle();
        }
        int left = (int) Math.max(0, box.minX());
        int top = (int) Math.max(0, box.minY());
        return new Rectangle(
                left,
                top,
                (int) Math.min(view.width(), box.maxX()) - left + 1,
                (int) Math.min(view.height(), box.maxY()) - top + 1);
    }

    @Override
    protected IFigure createFigure() {
        return new Figure() {
            @Override
            public boolean containsPoint(int x, int y) {
                return super.containsPoint(x, y)
                        && stage.item(element)
                                .filter(item -> Picking.hits(item, stage.view(), new Point(x, y)))
                                .isPresent();
            }

            @Override
            public IFigure getToolTip() {
                return new org.eclipse.draw2d.Label(" " + describe() + " ");
            }
        };
    }

    @Override
    protected void createEditPolicies() {
        // See SheetPart.
    }

    private String describe() {
        Element[] own = Stream.concat(
                        Stream.of(element), Elements.children(element).stream().filter(part -> !Names.hasOwnName(part)))
                .toArray(Element[]::new);
        String type = Metamodel.label(element.eClass());
        return (Names.of(element).startsWith(type) ? "" : type + " ")
                + Names.of(element)
                + Grade.worst(stage.session().results(), own)
                        .map(check -> ": " + check.name().toLowerCase(Locale.ROOT) + " " + check.utilisationText())
                        .orElse("");
    }
}
