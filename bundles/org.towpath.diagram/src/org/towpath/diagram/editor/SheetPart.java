package org.towpath.diagram.editor;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.eclipse.draw2d.Figure;
import org.eclipse.draw2d.Graphics;
import org.eclipse.draw2d.IFigure;
import org.eclipse.draw2d.TreeSearch;
import org.eclipse.draw2d.geometry.Dimension;
import org.eclipse.draw2d.geometry.Rectangle;
import org.eclipse.gef.DragTracker;
import org.eclipse.gef.LayerConstants;
import org.eclipse.gef.Request;
import org.eclipse.gef.editparts.AbstractGraphicalEditPart;
import org.towpath.drawing.Colour;
import org.towpath.drawing.Item;
import org.towpath.drawing.Lettering;
import org.towpath.drawing.Surface;
import org.towpath.drawing.paint.Painter;
import org.towpath.drawing.paint.PlacedLabel;
import org.towpath.model.core.Element;
import org.towpath.model.geometry.Point;
import org.towpath.ui.session.Session;
import org.towpath.ui.widgets.GraphicsSurface;

/** The whole drawing. Its children are the drawn elements. */
final class SheetPart extends AbstractGraphicalEditPart {
    private static final int CROWD = 600;

    private final DiagramStage stage;
    private List<Object> surroundings = List.of();
    private Set<PlacedLabel> labels = Set.of();

    SheetPart(DiagramStage stage) {
        this.stage = stage;
        setModel(stage);
    }

    @Override
    public DragTracker getDragTracker(Request request) {
        return new BoxSelection(stage);
    }

    /** The handles of the one selected element. They are left out during a drag, which shows its effect instead. */
    void refreshGrips() {
        IFigure layer = getLayer(LayerConstants.HANDLE_LAYER);
        List<?> old = layer.getChildren();
        List.copyOf(old).forEach(handle -> layer.remove((IFigure) handle));
        Session session = stage.session();
        if (session.selection().size() == 1
                && !session.history().isPreviewing()
                && session.holds(session.selection().get(0))) {
            Element element = session.selection().get(0);
            if (element == stage.subject() || !stage.standIns(element).isEmpty()) {
                stage.toolkit().grips(element).forEach(grip -> layer.add(new GripHandle(stage, grip)));
            }
        }
    }

    @Override
    protected List<Element> getModelChildren() {
        return stage.elements();
    }

    @Override
    protected void refreshChildren() {
        super.refreshChildren();
        List<Object> now = List.of(stage.view(), stage.drawing().surroundings());
        // An underlay is too large to compare, so each finished edit repaints it.
        boolean whole = !now.equals(surroundings)
                || !stage.drawing().grounds().isEmpty()
                        && !stage.session().history().isPreviewing();
        surroundings = now;
        List<?> parts = getChildren();
        parts.forEach(part -> ((ItemPart) part).follow());
        Set<PlacedLabel> before = labels;
        labels = new LinkedHashSet<>(Painter.placeLabels(stage.drawing(), stage.view(), GraphicsSurface::measure));
        refreshGrips();
        if (whole) {
            getFigure().repaint();
        } else {
            Stream.concat(before.stream(), labels.stream())
                    .filter(label -> !before.contains(label) || !labels.contains(label))
                    .forEach(label ->
                            getFigure().repaint(ItemPart.pixels(label.box().grown(2), stage.view())));
        }
    }

    @Override
    protected IFigure createFigure() {
        return new SheetFigure();
    }

    @Override
    protected void createEditPolicies() {
        // Tools change the model through the toolkit, so that a drag can show its whole effect.
    }

    private final class SheetFigure extends Figure {
        @Override
        public Dimension getPreferredSize(int width, int height) {
            return new Dimension(1, 1);
        }

        @Override
        public Dimension getMinimumSize(int width, int height) {
            return new Dimension(1, 1);
        }

        /** Labels and scenery have no figures, and pass a click to that of their element. */
        @Override
        protected IFigure findDescendantAtExcluding(int x, int y, TreeSearch search) {
            Point pixel = new Point(x, y);
            return ownerOfLabelAt(pixel)
                    .or(() -> stage.ownerOfSceneryAt(pixel))
                    .map(element -> (ItemPart) getViewer().getEditPartRegistry().get(element))
                    .map(ItemPart::getFigure)
                    .filter(figure -> !search.prune(figure) && search.accept(figure))
                    .orElseGet(() -> super.findDescendantAtExcluding(x, y, search));
        }

        private Optional<Element> ownerOfLabelAt(Point pixel) {
            return labels.stream()
                    .filter(label -> label.contains(pixel))
                    .flatMap(placed -> stage.drawing().items().stream()
                            .filter(item -> item.labels().stream().anyMatch(label -> label.offers(placed.label()))))
                    .findFirst()
                    .flatMap(item -> item.element().or(item::owner));
        }

        @Override
        protected void paintFigure(Graphics graphics) {
            Painter.paintPaper(stage.drawing(), stage.view(), new GraphicsSurface(graphics));
        }

        /** Scenery has no figure, so the items are walked to keep it in its place among those that have. */
        private void paintItems(Rectangle damaged, Surface surface) {
            for (Item item : stage.drawing().items()) {
                ItemPart part = (ItemPart) item.element()
                        .map(element -> getViewer().getEditPartRegistry().get(element))
                        .orElse(null);
                if (part == null) {
                    Painter.paint(item, stage.view(), surface);
                } else if (part.getFigure().intersects(damaged)) {
                    part.paint(surface);
                }
            }
        }

        /** Draw2D skips a figure without children, but scenery and the hint have none. */
        @Override
        protected void paintClientArea(Graphics graphics) {
            paintChildren(graphics);
        }

        @Override
        protected void paintChildren(Graphics graphics) {
            Rectangle damaged = graphics.getClip(new Rectangle());
            GraphicsSurface surface = new GraphicsSurface(graphics);
            List<?> figures = getChildren();
            if (figures.stream()
                            .filter(figure -> !((IFigure) figure).getBounds().isEmpty())
                            .count()
                    > CROWD) {
                surface.inBatches(() -> paintItems(damaged, surface));
            } else {
                paintItems(damaged, surface);
            }
            labels.stream()
                    .filter(label -> ItemPart.pixels(label.box(), stage.view()).intersects(damaged))
                    .forEach(label -> label.paint(surface));
            Painter.paintFurniture(stage.drawing(), stage.view(), surface);
            List<String> hint = stage.drawing().hint().lines().toList();
            for (int i = 0; i < hint.size(); i++) {
                surface.text(
                        stage.view()
                                .frame()
                                .centre()
                                .plus(0, 22 * i - stage.view().height() / 4),
                        hint.get(i),
                        new Lettering(14, false, Colour.MUTED),
                        0);
            }
        }
    }
}
