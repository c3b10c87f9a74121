package org.towpath.diagram.editor;

import java.util.List;
import java.util.stream.Stream;
import org.eclipse.draw2d.Figure;
import org.eclipse.draw2d.geometry.Rectangle;
import org.eclipse.gef.DragTracker;
import org.eclipse.gef.tools.AbstractTool;
import org.eclipse.swt.SWT;
import org.towpath.drawing.Colour;
import org.towpath.drawing.Item;
import org.towpath.drawing.Style;
import org.towpath.drawing.paint.Picking;
import org.towpath.model.core.Element;
import org.towpath.model.geometry.Bounds;
import org.towpath.ui.session.Session;
import org.towpath.ui.widgets.GraphicsSurface;

/** A drag on empty paper selects what lies wholly in its box; a click there selects the diagram's subject. */
final class BoxSelection extends AbstractTool implements DragTracker {
    private final DiagramStage stage;
    private final Figure box = new Figure() {
        @Override
        protected void paintFigure(org.eclipse.draw2d.Graphics graphics) {
            new GraphicsSurface(graphics)
                    .path(area().grown(-0.5).corners(), true, Style.area(Colour.ACCENT.faded(0.12), Colour.ACCENT));
        }
    };

    BoxSelection(DiagramStage stage) {
        this.stage = stage;
    }

    @Override
    protected String getCommandName() {
        return "Select";
    }

    @Override
    protected boolean handleDragInProgress() {
        if (getCurrentInput().isMouseButtonDown(1)) {
            if (box.getParent() == null) {
                addFeedback(box);
            }
            box.setBounds(new Rectangle(getStartLocation(), getLocation()));
        }
        return true;
    }

    @Override
    protected boolean handleButtonUp(int button) {
        Session session = stage.session();
        boolean adding = getCurrentInput().isShiftKeyDown() || getCurrentInput().isModKeyDown(SWT.MOD1);
        if (box.getParent() != null) {
            Stream<Element> kept = session.selection().stream().filter(element -> adding && element != stage.subject());
            session.select(Stream.concat(kept, stage.elements().stream().filter(this::isInBox))
                    .toList());
        } else if (button == 1 && !adding) {
            session.select(List.of(stage.subject()));
        }
        return true;
    }

    @Override
    public void deactivate() {
        if (box.getParent() != null) {
            box.getParent().remove(box);
        }
        super.deactivate();
    }

    private boolean isInBox(Element element) {
        Item item = stage.item(element).orElseThrow();
        return !item.extent().isEmpty() && area().contains(Picking.pixels(item, stage.view(), false));
    }

    private Bounds area() {
        Rectangle bounds = box.getBounds();
        return new Bounds(bounds.x, bounds.y, bounds.right(), bounds.bottom());
    }
}
