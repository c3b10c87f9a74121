package org.towpath.site.dxf;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.BiFunction;
import org.towpath.site.linework.Inscription;
import org.towpath.site.linework.Stroke;

/** What one block, or the model space, draws. */
final class Part {
    /**
     * Another block, placed in rows and columns.
     *
     * @param isDimension whether it only annotates
     */
    record Insert(
            String block,
            String layer,
            boolean isDimension,
            int columns,
            int rows,
            BiFunction<Integer, Integer, Placement> place) {}

    /**
     * A line in space.
     *
     * @param heights of its points; none if all are zero
     * @param isEdge false if it only annotates
     */
    record Line(Stroke plan, double[] heights, boolean isEdge) {
        private static final double[] LEVEL = {};

        static Line of(String layer, List<Vector> path, boolean isEdge) {
            double[] xy = new double[2 * path.size()];
            double[] heights = LEVEL;
            for (int i = 0; i < path.size(); i++) {
                Vector point = path.get(i);
                xy[2 * i] = point.x();
                xy[2 * i + 1] = point.y();
                if (point.z() != 0) {
                    heights = heights.length == 0 ? new double[path.size()] : heights;
                    heights[i] = point.z();
                }
            }
            return new Line(Stroke.of(layer, xy), heights, isEdge);
        }

        Stroke placed(Placement place, String layer) {
            Stroke level = place.plan().apply(plan, layer);
            if (heights.length == 0 || place.normal().plan().length() == 0) {
                return level;
            }
            double[] xy = level.xy().clone();
            for (int i = 0; i < heights.length; i++) {
                xy[2 * i] += heights[i] * place.normal().x();
                xy[2 * i + 1] += heights[i] * place.normal().y();
            }
            return Stroke.of(layer, xy);
        }
    }

    /** A text in a plane of its own. */
    record Text(Inscription inPlane, Placement plane) {}

    final Vector base;
    final List<Line> lines = new ArrayList<>();
    final List<Text> texts = new ArrayList<>();
    final List<Insert> inserts = new ArrayList<>();

    /** How many entities of each kind are not drawn. */
    final Map<String, Integer> skipped = new TreeMap<>();

    /** The other drawing that it stands for; empty unless it is an external reference. */
    String reference = "";

    long points;
    int widePolylines;

    Part(Vector base) {
        this.base = base;
    }

    /** Block names ignore case. */
    static String key(String name) {
        return name.strip().toUpperCase(Locale.ROOT);
    }
}
