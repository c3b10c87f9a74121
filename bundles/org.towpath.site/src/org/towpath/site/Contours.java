package org.towpath.site;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.locationtech.jts.geom.Coordinate;
import org.towpath.drawing.Colour;
import org.towpath.drawing.Drawing;
import org.towpath.drawing.Ground;
import org.towpath.drawing.Label;
import org.towpath.drawing.Lettering;
import org.towpath.drawing.Style;
import org.towpath.drawing.Surface;
import org.towpath.drawing.Ticks;
import org.towpath.drawing.View;
import org.towpath.model.core.Survey;
import org.towpath.model.geometry.Bounds;
import org.towpath.model.geometry.Point;
import org.towpath.model.geometry.Segment;
import org.towpath.site.linework.Stroke;

/** A seabed's lines of equal depth, with their figures, and the edge of the survey. */
public final class Contours implements Ground {
    private static final RecentlyRead<List<Object>, Contours> KNOWN = new RecentlyRead<>();
    private static final int USUAL_COUNT = 12;
    private static final int MOST = 200;
    private static final int MOST_FIGURES = 2000;
    private static final double LEAST_FIGURED_PIXELS = 60;
    private static final double FIGURE_SPACING = 44;
    private static final Colour INK = Colour.WATER_LINE.tinted(0.8);
    private static final Lettering FIGURE = Lettering.SMALL.in(Colour.ACCENT);
    private final List<Stroke> strokes = new ArrayList<>();
    private final Linework lines;
    private final Linework edge;
    private final double interval;

    private Contours(Seabed seabed, double wanted) {
        DoubleSummaryStatistics depths = seabed.triangles().stream()
                .flatMap(Stream::of)
                .mapToDouble(Coordinate::getZ)
                .summaryStatistics();
        double range = Math.max(0.1, depths.getMax() - depths.getMin());
        interval = wanted >= range / MOST ? wanted : Ticks.step(range / (wanted > 0 ? MOST : USUAL_COUNT));
        Map<Long, Map<Side, Side>> byLevel = new TreeMap<>();
        seabed.triangles().forEach(corners -> cut(corners, byLevel));
        byLevel.forEach((level, next) -> chains(next)
                .forEach(chain -> strokes.add(Stroke.of(
                        Ticks.text(level * interval),
                        chain.stream()
                                .map(side -> side.at(level * interval).plus(seabed.origin()))
                                .toList()))));
        strokes.sort(Comparator.comparingDouble(
                stroke -> -stroke.box().width() - stroke.box().height()));
        lines = new Linework(strokes, List.of(), INK);
        edge = new Linework(edge(seabed), List.of(), Colour.STEEL);
    }
    /** A triangle's side. Its ends are shared with the neighbour's, so they are compared by identity. */
    private record Side(Coordinate from, Coordinate to) {
        Point at(double depth) {
            return new Segment(new Point(from.x, from.y), new Point(to.x, to.y)).at((depth - from.z) / (to.z - from.z));
        }

        @Override
        public boolean equals(Object other) {
            return other instanceof Side side && from == side.from && to == side.to;
        }

        @Override
        public int hashCode() {
            return 31 * System.identityHashCode(from) + System.identityHashCode(to);
        }
    }

    public static Contours of(Survey survey) {
        Seabed seabed = Seabed.of(survey);
        double wanted = Objects.requireNonNullElse(survey.getContourInterval(), 0.0);
        return KNOWN.get(List.of(seabed, wanted), () -> new Contours(seabed, wanted));
    }

    public double interval() {
        return interval;
    }
    /** Each has its depth for a layer's name. */
    public List<Stroke> strokes() {
        return strokes;
    }

    static Style style() {
        return Style.line(INK, 1);
    }

    @Override
    public Bounds extent() {
        return edge.extent();
    }

    @Override
    public void paint(View view, Surface surface) {
        edge.paint(view, surface);
        lines.paint(view, surface);
        List<Point> figured = new ArrayList<>();
        Bounds window = view.frame().grown(-FIGURE_SPACING / 2);
        strokes.stream()
                .takeWhile(
                        stroke -> (stroke.box().width() + stroke.box().height()) * view.scaleX() > LEAST_FIGURED_PIXELS)
                .filter(stroke -> stroke.box().intersects(view.visible()))
                .limit(MOST_FIGURES)
                .forEach(stroke -> {
                    List<Point> seen = stroke.points().stream()
                            .map(view::toPixel)
                            .filter(window::contains)
                            .toList();
                    IntStream.of(1, 7, 3)
                            .filter(eighth -> !seen.isEmpty())
                            .mapToObj(eighth -> seen.get(seen.size() * eighth / 8))
                            .filter(at -> figured.stream().allMatch(other -> other.distanceTo(at) > FIGURE_SPACING))
                            .findFirst()
                            .ifPresent(at -> {
                                figured.add(at);
                                surface.path(
                                        Bounds.around(at, surface.width(stroke.layer(), FIGURE) + 4, FIGURE.size())
                                                .corners(),
                                        true,
                                        Style.area(Colour.OPEN_WATER));
                                surface.text(at, stroke.layer(), FIGURE, 0);
                            });
                });
    }

    @Override
    public void addTo(Drawing export) {
        for (Stroke stroke : strokes) {
            List<Point> points = stroke.points();
            export.scenery("Contour")
                    .line(style(), points)
                    .label(Label.at(points.get(points.size() / 2), stroke.layer(), Label.Placing.ON)
                            .set(FIGURE));
        }
    }
    /** Notes, for each level, by which side its contour enters a triangle and by which it leaves. */
    private void cut(Coordinate[] corners, Map<Long, Map<Side, Side>> byLevel) {
        double deepest = Math.max(corners[0].z, Math.max(corners[1].z, corners[2].z));
        for (long level = (long) Math.floor(Math.min(corners[0].z, Math.min(corners[1].z, corners[2].z)) / interval);
                level * interval <= deepest;
                level++) {
            Side in = null;
            Side out = null;
            for (int i = 0; i < 3; i++) {
                Coordinate from = corners[i];
                Coordinate to = corners[(i + 1) % 3];
                if (from.z < level * interval && to.z >= level * interval) {
                    in = new Side(from, to);
                } else if (to.z < level * interval && from.z >= level * interval) {
                    out = new Side(to, from);
                }
            }
            if (in != null) {
                byLevel.computeIfAbsent(level, key -> new LinkedHashMap<>()).put(in, out);
            }
        }
    }
    /** Open chains first, from their starts; what is left are rings. */
    private static List<List<Side>> chains(Map<Side, Side> next) {
        Set<Side> entered = new HashSet<>(next.values());
        List<List<Side>> chains = new ArrayList<>();
        for (Side start : Stream.concat(
                        next.keySet().stream().filter(side -> !entered.contains(side)), next.keySet().stream())
                .toList()) {
            List<Side> chain = new ArrayList<>();
            for (Side side = start; side != null; side = next.remove(side)) {
                chain.add(side);
            }
            if (chain.size() > 1) {
                chains.add(chain);
            }
        }
        return chains;
    }
    /** The sides that only one triangle has. */
    private static List<Stroke> edge(Seabed seabed) {
        Set<Side> open = new LinkedHashSet<>();
        for (Coordinate[] corners : seabed.triangles()) {
            for (int i = 0; i < 3; i++) {
                if (!open.remove(new Side(corners[(i + 1) % 3], corners[i]))) {
                    open.add(new Side(corners[i], corners[(i + 1) % 3]));
                }
            }
        }
        return open.stream()
                .map(side -> Stroke.of(
                        "",
                        List.of(
                                seabed.origin().plus(side.from.x, side.from.y),
                                seabed.origin().plus(side.to.x, side.to.y))))
                .toList();
    }
}
