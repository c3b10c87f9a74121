package org.towpath.drawing;

import org.towpath.model.geometry.Bounds;
import org.towpath.model.geometry.Point;

/**
 * A window on a drawing. Pixels count from the top left; metres have y upwards.
 *
 * @param centre of the window, in metres
 * @param scaleX pixels per metre
 */
public record View(Point centre, double scaleX, double scaleY, double width, double height) {
    /** Of the strip along the bottom that holds the legend and the scale, in pixels. */
    public static final double STRIP_HEIGHT = 26;

    private static final double LEAST_SCALE = 1e-5;
    private static final double MOST_SCALE = 20_000;

    /** Shows all of a drawing, with room around it for labels and the legend. */
    public static View fitting(Drawing drawing, double width, double height) {
        Bounds bounds = drawing.extent();
        double margin = Math.min(drawing.margin(), Math.min(width, height) / 5);
        double across = limited((width - 2 * margin) / bounds.width());
        double head = Math.min(headroom(drawing), height / 5);
        double up = limited((height - 2 * margin - head - STRIP_HEIGHT) / bounds.height());
        double scaleX = drawing.isToScale() ? Math.min(across, up) : across;
        double scaleY = drawing.isToScale() ? scaleX : up;
        return new View(bounds.centre().plus(0, (head - STRIP_HEIGHT) / 2 / scaleY), scaleX, scaleY, width, height);
    }

    /** The height at which a drawing fills a page of this width, within limits. */
    public static double heightFor(Drawing drawing, double width, double most) {
        Bounds bounds = drawing.extent();
        double drawn =
                drawing.isToScale() ? (width - 2 * drawing.margin()) * bounds.height() / bounds.width() : width * 0.42;
        return Math.ceil(
                Math.max(220, Math.min(most, drawn + 2 * drawing.margin() + headroom(drawing) + STRIP_HEIGHT)));
    }

    /** Whether all of a drawing is in the window, and clear of its caption and legend. */
    public boolean showsAll(Drawing drawing) {
        Bounds clear = new Bounds(0, captionBottom(drawing), width, height - STRIP_HEIGHT);
        return drawing.extent().corners().stream().map(this::toPixel).allMatch(clear::contains);
    }

    public Point toPixel(Point metres) {
        return new Point(
                width / 2 + (metres.x() - centre.x()) * scaleX, height / 2 - (metres.y() - centre.y()) * scaleY);
    }

    public Point toMetres(Point pixel) {
        return new Point(centre.x() + (pixel.x() - width / 2) / scaleX, centre.y() - (pixel.y() - height / 2) / scaleY);
    }

    /** The window in pixels. */
    public Bounds frame() {
        return new Bounds(0, 0, width, height);
    }

    /** The window in metres. */
    public Bounds visible() {
        return Bounds.around(centre, width / scaleX, height / scaleY);
    }

    /** Zoomed so that what lies under a pixel stays there. A drawing that is not to scale zooms sideways only. */
    public View zoomed(double factor, Point pixel, boolean bothAxes) {
        double scale = limited(scaleX * factor);
        View zoomed = new View(centre, scale, bothAxes ? scale : scaleY, width, height);
        return zoomed.centredOn(centre.plus(toMetres(pixel).minus(zoomed.toMetres(pixel))));
    }

    /** With the drawing dragged by some pixels. */
    public View panned(double right, double down) {
        return centredOn(centre.plus(-right / scaleX, down / scaleY));
    }

    public View centredOn(Point metres) {
        return new View(metres, scaleX, scaleY, width, height);
    }

    public View resized(double newWidth, double newHeight) {
        return new View(centre, scaleX, scaleY, newWidth, newHeight);
    }

    /** In pixels from the top; 0 without a caption. */
    public static double captionBottom(Drawing drawing) {
        long lines = drawing.caption().lines().count();
        return lines == 0 ? 0 : 20 + 17 * lines;
    }

    /** What the caption needs beyond the half of the margin that it may cover. */
    private static double headroom(Drawing drawing) {
        return Math.max(0, captionBottom(drawing) - drawing.margin() / 2);
    }

    private static double limited(double scale) {
        return scale > LEAST_SCALE ? Math.min(MOST_SCALE, scale) : LEAST_SCALE;
    }
}
