package org.towpath.diagram.editor;

import org.eclipse.draw2d.Figure;
import org.eclipse.draw2d.Graphics;
import org.eclipse.draw2d.geometry.Rectangle;
import org.eclipse.gef.DragTracker;
import org.eclipse.gef.Handle;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Display;
import org.towpath.diagram.Grip;
import org.towpath.drawing.Colour;
import org.towpath.drawing.Outlines;
import org.towpath.drawing.Style;
import org.towpath.drawing.Surface;
import org.towpath.model.geometry.Bounds;
import org.towpath.model.geometry.Point;
import org.towpath.ui.widgets.GraphicsSurface;

/** A square that drags a point, or a ring that turns something. */
final class GripHandle extends Figure implements Handle {
    private static final int RADIUS = 8;

    private final DiagramStage stage;
    private final Grip grip;
    private final Point pixel;

    GripHandle(DiagramStage stage, Grip grip) {
        this.stage = stage;
        this.grip = grip;
        this.pixel = grip.spot().pixel(stage.view());
        if (stage.view().frame().contains(pixel)) {
            setBounds(
                    new Rectangle((int) pixel.x() - RADIUS, (int) pixel.y() - RADIUS, 2 * RADIUS + 1, 2 * RADIUS + 1));
        }
        setCursor(Display.getCurrent().getSystemCursor(grip.turns() ? SWT.CURSOR_HAND : SWT.CURSOR_CROSS));
        setToolTip(new org.eclipse.draw2d.Label(" " + grip.label() + " "));
    }

    @Override
    public DragTracker getDragTracker() {
        return new GripTracker(stage, grip);
    }

    @Override
    public org.eclipse.draw2d.geometry.Point getAccessibleLocation() {
        return getBounds().getCenter();
    }

    @Override
    protected void paintFigure(Graphics graphics) {
        Surface surface = new GraphicsSurface(graphics);
        Style style = new Style(Colour.ACCENT, 2, Style.Dash.SOLID, Colour.WHITE);
        if (grip.turns()) {
            surface.path(Outlines.circle(pixel, 7), true, Style.area(Colour.ACCENT));
            surface.path(Outlines.arc(pixel, 3.6, 0, 270, 10), false, Style.line(Colour.WHITE, 2));
        } else {
            surface.path(Bounds.around(pixel, 8, 8).corners(), true, style);
        }
    }
}
