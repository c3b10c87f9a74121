package org.towpath.site;

import java.util.List;
import org.towpath.drawing.Ground;
import org.towpath.drawing.Raster;
import org.towpath.drawing.Surface;
import org.towpath.drawing.View;
import org.towpath.model.geometry.Bounds;
import org.towpath.model.geometry.Frame;
import org.towpath.model.geometry.Point;

/** An image in site coordinates. It is resampled for each view, so that no surface has to turn or cut it. */
final class PlacedImage implements Ground {
    private static final int PRINT_DETAIL = 2;
    private static final double MOST_PIXELS = 25e6;
    private final List<Raster> levels;
    private final Frame frame;
    private final double scale;
    private final double opacity;
    private View sampled;
    private Raster sample;
    /** @param levels the image, then each half the size of the one before */
    PlacedImage(List<Raster> levels, Frame frame, double scale, double opacity) {
        this.levels = levels;
        this.frame = frame;
        this.scale = scale;
        this.opacity = opacity;
    }

    @Override
    public Bounds extent() {
        return Bounds.of(frame.toSite(new Bounds(
                        0,
                        -scale * levels.get(0).height(),
                        scale * levels.get(0).width(),
                        0)
                .corners()));
    }

    @Override
    public void paint(View view, Surface surface) {
        if (!view.visible().intersects(extent())) {
            return;
        }
        if (!surface.isScreen()) {
            surface.image(
                    view.frame(),
                    sample(view, Math.min(PRINT_DETAIL, Math.sqrt(MOST_PIXELS / view.width() / view.height()))));
            return;
        }
        if (!view.equals(sampled)) {
            sample = sample(view, 1);
            sampled = view;
        }
        surface.image(view.frame(), sample);
    }

    private Raster sample(View view, double detail) {
        int level = (int) Math.max(
                0, Math.min(levels.size() - 1, Math.log(1 / (scale * view.scaleX() * detail)) / Math.log(2)));
        Raster source = levels.get(level);
        double size = scale * (1 << level);
        Point origin = frame.toLocal(view.toMetres(new Point(0.5 / detail, 0.5 / detail)))
                .times(1 / size);
        Point step = Point.polar(1 / (size * view.scaleX() * detail), -frame.heading());
        Raster image = new Raster((int) (view.width() * detail), (int) (view.height() * detail));
        for (int row = 0; row < image.height(); row++) {
            for (int column = 0; column < image.width(); column++) {
                double x = origin.x() + column * step.x() + row * step.y();
                double y = -origin.y() - column * step.y() + row * step.x();
                if (x >= 0 && y >= 0 && x < source.width() && y < source.height()) {
                    int colour = source.between(x, y);
                    image.pixels()[row * image.width() + column] =
                            (int) ((colour >>> 24) * opacity) << 24 | colour & 0xffffff;
                }
            }
        }
        return image;
    }
}
