package org.towpath.report.print;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.geom.AffineTransform;
import java.awt.geom.Path2D;
import java.awt.image.BufferedImage;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.towpath.drawing.Colour;
import org.towpath.drawing.Lettering;
import org.towpath.drawing.Raster;
import org.towpath.drawing.Style;
import org.towpath.drawing.Surface;
import org.towpath.model.geometry.Bounds;
import org.towpath.model.geometry.Point;

/** Paints into an image. Letters are filled as outlines, which keeps Java from looking for the machine's fonts. */
public final class ImageSurface implements Surface {
    private final Fonts fonts = new Fonts();
    private final Graphics2D graphics;

    private ImageSurface(Graphics2D graphics) {
        this.graphics = graphics;
    }
    /** @param zoom the image's pixels to each of the painter's */
    public static Raster paint(double width, double height, double zoom, Consumer<Surface> painter) {
        Raster.withoutDisplay();
        BufferedImage image =
                new BufferedImage((int) Math.round(width * zoom), (int) (height * zoom), BufferedImage.TYPE_INT_RGB);
        Graphics2D graphics = image.createGraphics();
        graphics.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
        graphics.setRenderingHint(RenderingHints.KEY_STROKE_CONTROL, RenderingHints.VALUE_STROKE_PURE);
        graphics.setRenderingHint(RenderingHints.KEY_INTERPOLATION, RenderingHints.VALUE_INTERPOLATION_BILINEAR);
        graphics.scale(zoom, zoom);
        painter.accept(new ImageSurface(graphics));
        graphics.dispose();
        return Raster.of(image);
    }

    @Override
    public void path(List<Point> points, boolean closed, Style style) {
        Path2D path = new Path2D.Double();
        path.moveTo(points.get(0).x(), points.get(0).y());
        points.stream().skip(1).forEach(point -> path.lineTo(point.x(), point.y()));
        if (closed) {
            path.closePath();
            use(style.fill());
            graphics.fill(path);
        }
        if (style.stroke().isVisible()) {
            int[] pattern = style.dash().pattern();
            float[] dashes = new float[pattern.length];
            IntStream.range(0, pattern.length).forEach(i -> dashes[i] = pattern[i]);
            graphics.setStroke(new BasicStroke(
                    (float) style.width(),
                    BasicStroke.CAP_BUTT,
                    BasicStroke.JOIN_ROUND,
                    1,
                    dashes.length == 0 ? null : dashes,
                    0));
            use(style.stroke());
            graphics.draw(path);
        }
    }

    @Override
    public void text(Point centre, String text, Lettering lettering, double angle) {
        AffineTransform place = AffineTransform.getTranslateInstance(centre.x(), centre.y());
        place.rotate(Math.toRadians(-angle));
        place.translate(-width(text, lettering) / 2, 0.35 * lettering.size());
        use(lettering.colour());
        graphics.fill(place.createTransformedShape(fonts.outline(text, Face.of(lettering), lettering.size())));
    }

    @Override
    public double width(String text, Lettering lettering) {
        return fonts.width(text, lettering);
    }

    @Override
    public void image(Bounds box, Raster image) {
        graphics.drawImage(
                image.toImage(),
                new AffineTransform(
                        box.width() / image.width(), 0, 0, box.height() / image.height(), box.minX(), box.minY()),
                null);
    }

    private void use(Colour colour) {
        graphics.setColor(new Color((int) Math.round(255 * colour.opacity()) << 24 | colour.rgb(), true));
    }
}
