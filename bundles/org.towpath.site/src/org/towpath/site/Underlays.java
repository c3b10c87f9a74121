package org.towpath.site;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.towpath.analysis.Progress;
import org.towpath.drawing.Colour;
import org.towpath.drawing.Ground;
import org.towpath.drawing.Raster;
import org.towpath.model.BadInputException;
import org.towpath.model.core.Plan;
import org.towpath.model.core.Underlay;
import org.towpath.model.geometry.Frame;
import org.towpath.model.geometry.Point;
import org.towpath.site.dxf.Affine;
import org.towpath.site.dxf.DxfReader;
import org.towpath.site.dxf.SitePlan;
import org.towpath.site.linework.Stroke;

/** Loads a plan's underlays and puts them in place. A file is read again when it has changed. */
public final class Underlays {
    private static final int SMALLEST_LEVEL = 256;
    private static final RecentlyRead<Stamp, Content> FILES = new RecentlyRead<>();
    private static final RecentlyRead<List<Object>, Ground> PLACED = new RecentlyRead<>();

    private record Stamp(Path file, long changed, long size) {
        static Stamp of(Underlay underlay) {
            RecentlyRead.makeRoomFor(underlay);
            return of(Attachments.resolve(underlay));
        }

        static Stamp of(Path file) {
            return new Stamp(file, file.toFile().lastModified(), file.toFile().length());
        }
    }
    /** A drawing, the levels of an image, or why there is neither. */
    private record Content(SitePlan drawing, List<Raster> levels, String fault) {}

    private Underlays() {}

    public static boolean isDrawing(Path file) {
        return file.toString().toLowerCase(Locale.ROOT).endsWith(".dxf");
    }
    /** @throws BadInputException naming the file and the cause */
    public static SitePlan drawing(Path file, Progress progress) {
        return content(Stamp.of(file.toAbsolutePath().normalize()), progress).drawing;
    }
    /** @throws BadInputException naming the file and the cause */
    public static Raster image(Path file) {
        return content(Stamp.of(file.toAbsolutePath().normalize()), Progress.NONE)
                .levels
                .get(0);
    }
    /** @throws BadInputException if its file is missing or cannot be read */
    public static Ground placed(Underlay underlay) {
        Stamp stamp = Stamp.of(underlay);
        Content content = content(stamp, Progress.NONE);
        Frame frame = new Frame(new Point(underlay.getX(), underlay.getY()), underlay.getRotation());
        double opacity = Math.max(0, Math.min(1, underlay.getOpacity() / 100));
        return PLACED.get(
                List.of(stamp, frame, underlay.getScale(), opacity, underlay.getHiddenLayers()),
                () -> content.drawing == null
                        ? new PlacedImage(content.levels, frame, underlay.getScale(), opacity)
                        : linework(content.drawing, underlay, Colour.INK.tinted(opacity)));
    }
    /** Those that are visible and can be read. The analysis of the site reports the others. */
    public static List<Ground> shown(Plan plan) {
        return plan.getUnderlays().stream()
                .filter(underlay -> underlay.isVisible() && fault(underlay).isEmpty())
                .map(Underlays::placed)
                .toList();
    }
    /** Why an underlay cannot be shown, if it cannot. */
    public static Optional<String> fault(Underlay underlay) {
        try {
            content(Stamp.of(underlay), Progress.NONE);
            return Optional.empty();
        } catch (BadInputException e) {
            return Optional.of(e.getMessage());
        }
    }

    public static Optional<Point> snap(Plan plan, Point point, double reach) {
        return drawings(plan)
                .flatMap(lines -> lines.snap(point, reach).stream())
                .min(Comparator.comparingDouble(point::distanceTo));
    }
    /** The points of the nearest line within reach. */
    public static Optional<List<Point>> lineAt(Plan plan, Point point, double reach) {
        return drawings(plan)
                .flatMap(lines -> lines.nearest(point, reach).stream())
                .min(Comparator.comparingDouble(stroke -> stroke.nearest(point).distanceTo(point)))
                .map(Stroke::points);
    }

    private static Stream<Linework> drawings(Plan plan) {
        return shown(plan).stream().filter(Linework.class::isInstance).map(Linework.class::cast);
    }

    private static Content content(Stamp stamp, Progress progress) {
        Content content = FILES.get(stamp, () -> {
            try {
                return isDrawing(stamp.file)
                        ? new Content(DxfReader.read(stamp.file, progress), List.of(), "")
                        : new Content(null, levels(Raster.read(stamp.file)), "");
            } catch (BadInputException e) {
                return new Content(null, List.of(), e.getMessage());
            }
        });
        if (!content.fault.isEmpty()) {
            throw new BadInputException(content.fault);
        }
        return content;
    }

    private static List<Raster> levels(Raster image) {
        List<Raster> levels = new ArrayList<>(List.of(image));
        for (Raster level = image; level.width() + level.height() > SMALLEST_LEVEL; ) {
            level = level.halved();
            levels.add(level);
        }
        return levels;
    }

    /** The lines of a drawing's layer that can be a shore, in site coordinates, whether or not it is hidden. */
    public static List<Stroke> edges(Underlay underlay, String layer) {
        SitePlan drawing = content(Stamp.of(underlay), Progress.NONE).drawing;
        Affine place = place(underlay);
        return drawing == null
                ? List.of()
                : drawing.edges().stream()
                        .filter(stroke -> stroke.layer().equalsIgnoreCase(layer))
                        .map(stroke -> place.apply(stroke, stroke.layer()))
                        .toList();
    }

    /** Tells by its name whether a layer is shown. */
    public static Predicate<String> shownLayers(Underlay underlay) {
        Set<String> hidden = Stream.of(underlay.getHiddenLayers().split(","))
                .map(layer -> layer.strip().toLowerCase(Locale.ROOT))
                .collect(Collectors.toSet());
        return layer -> !hidden.contains(layer.toLowerCase(Locale.ROOT));
    }

    private static Affine place(Underlay underlay) {
        return Affine.of(
                new Point(underlay.getX(), underlay.getY()),
                underlay.getScale(),
                underlay.getScale(),
                underlay.getRotation());
    }

    private static Linework linework(SitePlan drawing, Underlay underlay, Colour colour) {
        Predicate<String> shown = shownLayers(underlay);
        Affine place = place(underlay);
        return new Linework(
                drawing.strokes().stream()
                        .filter(stroke -> shown.test(stroke.layer()))
                        .map(stroke -> place.apply(stroke, stroke.layer()))
                        .toList(),
                drawing.texts().stream()
                        .filter(text -> shown.test(text.layer()))
                        .map(text -> place.apply(text, text.layer()))
                        .toList(),
                colour);
    }
}
