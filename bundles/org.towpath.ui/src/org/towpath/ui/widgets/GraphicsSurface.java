package org.towpath.ui.widgets;

import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.eclipse.draw2d.FigureUtilities;
import org.eclipse.draw2d.Graphics;
import org.eclipse.draw2d.SWTGraphics;
import org.eclipse.jface.resource.FontRegistry;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.jface.util.Util;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Font;
import org.eclipse.swt.graphics.FontData;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.graphics.ImageData;
import org.eclipse.swt.graphics.PaletteData;
import org.eclipse.swt.graphics.Path;
import org.eclipse.swt.widgets.Display;
import org.towpath.drawing.Colour;
import org.towpath.drawing.Lettering;
import org.towpath.drawing.Raster;
import org.towpath.drawing.Style;
import org.towpath.drawing.Surface;
import org.towpath.model.geometry.Bounds;
import org.towpath.model.geometry.Point;

/** Paints on Draw2d's graphics, with coordinates finer than a pixel. */
public final class GraphicsSurface implements Surface {
    private static final int PARTS_PER_PATH = 40;
    private static final int MOST_MEASURED = 20_000;
    private static final Map<String, Double> WIDTHS = new HashMap<>();

    private static Raster lastRaster;
    private static Image lastImage;

    private final Graphics graphics;
    private final Map<Brush, List<List<Point>>> batches = new LinkedHashMap<>();
    private boolean batching;

    private record Brush(Style style, boolean closed) {}

    public GraphicsSurface(Graphics graphics) {
        this.graphics = graphics;
        graphics.setAntialias(SWT.ON);
        graphics.setLineJoin(SWT.JOIN_BEVEL);
    }

    /** Paints on a plain control. */
    public static void paint(GC gc, Consumer<Surface> painter) {
        SWTGraphics graphics = new SWTGraphics(gc);
        try {
            painter.accept(new GraphicsSurface(graphics));
        } finally {
            graphics.dispose();
        }
    }

    /** Paints all paths of one style at once. That is much quicker, and with a crowd of small shapes their order hardly shows. */
    public void inBatches(Runnable painter) {
        batching = true;
        painter.run();
        stopBatching();
    }

    @Override
    public void path(List<Point> points, boolean closed, Style style) {
        if (batching) {
            batches.computeIfAbsent(new Brush(style, closed), brush -> new ArrayList<>())
                    .add(points);
        } else {
            paths(List.of(points), closed, style);
        }
    }

    private void stopBatching() {
        batching = false;
        batches.forEach((brush, all) -> {
            // The time for one path grows faster than its number of parts.
            for (int from = 0; from < all.size(); from += PARTS_PER_PATH) {
                paths(all.subList(from, Math.min(all.size(), from + PARTS_PER_PATH)), brush.closed, brush.style);
            }
        });
        batches.clear();
    }

    private void paths(List<List<Point>> points, boolean closed, Style style) {
        if (closed && style.fill().isVisible()) {
            graphics.setBackgroundColor(Widgets.color(style.fill()));
            graphics.setAlpha(alpha(style.fill()));
            withPath(points, true, 0, graphics::fillPath);
        }
        if (style.stroke().isVisible()) {
            int width = (int) Math.max(1, Math.round(style.width()));
            graphics.setForegroundColor(Widgets.color(style.stroke()));
            graphics.setAlpha(alpha(style.stroke()));
            graphics.setLineWidth(width);
            if (style.dash() == Style.Dash.SOLID) {
                graphics.setLineStyle(SWT.LINE_SOLID);
            } else {
                graphics.setLineDash(style.dash().pattern());
            }
            // SWT moves strokes of an odd width by half a pixel.
            withPath(points, closed, width % 2 * -0.5, graphics::drawPath);
        }
        graphics.setAlpha(255);
    }

    @Override
    public void text(Point centre, String text, Lettering lettering, double angle) {
        Font font = font(lettering);
        int left = (int) Math.round(-width(text, lettering) / 2);
        int top = -FigureUtilities.getFontMetrics(font).getHeight() / 2;
        graphics.pushState();
        graphics.setFont(font);
        graphics.setForegroundColor(Widgets.color(lettering.colour()));
        graphics.translate((int) Math.round(centre.x()), (int) Math.round(centre.y()));
        if (Math.abs(angle) > 0.01) {
            graphics.rotate((float) -angle);
        }
        graphics.drawString(text, left, top);
        graphics.popState();
    }

    @Override
    public double width(String text, Lettering lettering) {
        return measure(text, lettering);
    }

    public static double measure(String text, Lettering lettering) {
        if (WIDTHS.size() > MOST_MEASURED) {
            WIDTHS.clear();
        }
        return WIDTHS.computeIfAbsent(
                key(lettering) + text, key -> (double) FigureUtilities.getStringExtents(text, font(lettering)).width);
    }

    @Override
    public boolean isScreen() {
        return true;
    }

    /** The last image is kept, since most frames repeat it. */
    @Override
    public void image(Bounds box, Raster raster) {
        if (raster != lastRaster) {
            if (lastImage != null) {
                lastImage.dispose();
            }
            lastImage = new Image(Display.getCurrent(), data(raster));
            lastRaster = raster;
        }
        graphics.drawImage(
                lastImage,
                0,
                0,
                raster.width(),
                raster.height(),
                (int) box.minX(),
                (int) box.minY(),
                (int) box.width(),
                (int) box.height());
    }

    private static ImageData data(Raster raster) {
        int[] pixels = raster.pixels();
        ByteBuffer bytes = ByteBuffer.allocate(4 * pixels.length);
        bytes.asIntBuffer().put(pixels);
        ImageData data = new ImageData(
                raster.width(), raster.height(), 32, new PaletteData(0xff0000, 0xff00, 0xff), 4, bytes.array());
        data.alphaData = new byte[pixels.length];
        for (int i = 0; i < pixels.length; i++) {
            data.alphaData[i] = (byte) (pixels[i] >>> 24);
        }
        return data;
    }

    private static void withPath(List<List<Point>> parts, boolean closed, double shift, Consumer<Path> use) {
        Path path = new Path(Display.getCurrent());
        try {
            for (List<Point> points : parts) {
                path.moveTo((float) (points.get(0).x() + shift), (float)
                        (points.get(0).y() + shift));
                points.subList(1, points.size())
                        .forEach(point -> path.lineTo((float) (point.x() + shift), (float) (point.y() + shift)));
                if (closed) {
                    path.close();
                }
            }
            use.accept(path);
        } finally {
            path.dispose();
        }
    }

    private static int alpha(Colour colour) {
        return (int) Math.round(255 * colour.opacity());
    }

    private static String key(Lettering lettering) {
        return "org.towpath." + lettering.size() + (lettering.bold() ? "b:" : ":");
    }

    public static Font font(Lettering lettering) {
        FontRegistry fonts = JFaceResources.getFontRegistry();
        String key = key(lettering);
        if (!fonts.hasValueFor(key)) {
            // Points are pixels on macOS, and a third larger elsewhere.
            int points = Util.isMac() ? lettering.size() : (int) (lettering.size() * 0.75 + 0.25);
            String family = JFaceResources.getDefaultFont().getFontData()[0].getName();
            fonts.put(key, new FontData[] {new FontData(family, points, lettering.bold() ? SWT.BOLD : SWT.NORMAL)});
        }
        return fonts.get(key);
    }
}
