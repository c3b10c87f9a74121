package org.towpath.mooring.loads;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import org.towpath.analysis.ResultBuilder;
import org.towpath.analysis.Step;
import org.towpath.model.geometry.Bounds;
import org.towpath.model.geometry.Frame;
import org.towpath.model.geometry.MooringGeometry;
import org.towpath.model.geometry.Point;
import org.towpath.model.mooring.FloatingStructure;
import org.towpath.model.mooring.Pontoon;
import org.towpath.mooring.formulas.Shielding;

/**
 * What a structure's pontoons show to the weather from one side. Those in line with each other count once, until a gap
 * too wide for shelter lies before a walkway. Fingers lie among their boats and never count anew. Our own rule.
 */
public final class PontoonFaces {
    /** A narrower pontoon is a finger, in m. */
    private static final double LEAST_WALKWAY = 1.5;

    /**
     * A part of the load on one pontoon.
     *
     * @param force kN
     * @param arm from the pontoon's centre to where it acts, in the site's axes
     */
    public record Share(Pontoon pontoon, double force, Point arm) {}

    /** A pontoon's extent, with x towards the weather. */
    private record Seen(Pontoon pontoon, Bounds bounds) {}

    /** Pontoons that shelter each other between two places across the weather. */
    private record Strip(double from, double to, List<Pontoon> pontoons) {
        double width() {
            return to - from;
        }

        double area(ToDoubleFunction<Pontoon> height) {
            return width() * pontoons.stream().mapToDouble(height).max().orElseThrow();
        }
    }

    private final FloatingStructure structure;
    private final Exposure exposure;
    private final Frame view;
    private final List<Strip> strips = new ArrayList<>();

    PontoonFaces(FloatingStructure structure, Exposure exposure) {
        this.structure = structure;
        this.exposure = exposure;
        view = new Frame(Point.of(structure.getPontoons().get(0)), exposure.from());
        List<Seen> seen = structure.getPontoons().stream()
                .map(pontoon -> new Seen(
                        pontoon,
                        Bounds.of(MooringGeometry.corners(pontoon).stream()
                                .map(view::toLocal)
                                .toList())))
                .sorted(Comparator.comparingDouble(one -> -one.bounds.maxX()))
                .toList();
        double[] edges = seen.stream()
                .flatMapToDouble(one -> DoubleStream.of(one.bounds.minY(), one.bounds.maxY()))
                .sorted()
                .toArray();
        for (int i = 1; i < edges.length; i++) {
            if (edges[i] - edges[i - 1] > 1e-9) {
                cut(seen, edges[i - 1], edges[i]);
            }
        }
    }

    Step force(boolean along, ResultBuilder working) {
        Exposure.Face face = face(strips);
        working.step((along ? "End" : "Side") + " area of the pontoons above water", "A = L_w · f")
                .with("L_w", face.length(), "m")
                .with("f", face.above() / face.length(), "m")
                .source(Sources.DRAWING + ": the width that faces the load, and its mean freeboard")
                .gives(face.above(), "m²");
        return exposure.force(face, working);
    }

    /** The pontoons of a strip share its force by their lengths. */
    List<Share> shares(ResultBuilder working) {
        List<Share> shares = new ArrayList<>();
        for (Strip strip : strips) {
            double perMetre = exposure.force(face(List.of(strip)), working).outcome()
                    / strip.pontoons.stream().mapToDouble(Pontoon::getLength).sum();
            for (Pontoon pontoon : strip.pontoons) {
                double across = (strip.from + strip.to) / 2
                        - view.toLocal(Point.of(pontoon)).y();
                shares.add(new Share(
                        pontoon,
                        perMetre * pontoon.getLength(),
                        view.axis().left().times(across)));
            }
        }
        return shares;
    }

    private void cut(List<Seen> seen, double from, double to) {
        double middle = (from + to) / 2;
        List<Pontoon> group = new ArrayList<>();
        Seen last = null;
        for (Seen one : seen) {
            if (one.bounds.minY() > middle || one.bounds.maxY() < middle) {
                continue;
            }
            if (last != null
                    && one.pontoon.getWidth() >= LEAST_WALKWAY
                    && !Shielding.shelters(last.pontoon.getFreeboard(), last.bounds.minX() - one.bounds.maxX())) {
                strips.add(new Strip(from, to, List.copyOf(group)));
                group.clear();
            }
            group.add(one.pontoon);
            last = last == null || one.bounds.minX() < last.bounds.minX() ? one : last;
        }
        if (!group.isEmpty()) {
            strips.add(new Strip(from, to, group));
        }
    }

    private Exposure.Face face(List<Strip> some) {
        return new Exposure.Face(
                "the pontoons",
                exposure.layout().getSideWindCoefficient(),
                some.stream()
                        .mapToDouble(strip -> strip.area(Pontoon::getFreeboard))
                        .sum(),
                some.stream()
                        .mapToDouble(strip -> strip.area(Pontoon::getDraught))
                        .sum(),
                some.stream().mapToDouble(Strip::width).sum(),
                structure.getWaveExposure());
    }
}
