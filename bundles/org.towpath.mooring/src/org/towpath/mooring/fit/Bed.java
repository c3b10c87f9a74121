package org.towpath.mooring.fit;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.towpath.model.geometry.MooringGeometry;
import org.towpath.model.geometry.Point;
import org.towpath.model.geometry.Segment;
import org.towpath.model.mooring.Anchor;
import org.towpath.model.mooring.MooringLayout;
import org.towpath.site.Seabed;

/** The depth under a hull: from the surveys where they cover it, or else between the depths entered at the anchors. */
final class Bed {
    /** Between the points at which a hull is sounded where a survey covers only some of it, in m. */
    private static final double SPACING = 2;

    private static final int NEAREST_ANCHORS = 4;

    /** The latest first. */
    private final List<Seabed> surveys = new ArrayList<>();

    private final List<Anchor> anchors;

    /** @param anchors those that lie on the bed */
    Bed(MooringLayout layout, List<Anchor> anchors) {
        MooringGeometry.plansUnder(layout).stream()
                .flatMap(plan -> plan.getSurveys().stream())
                .filter(survey -> Seabed.fault(survey).isEmpty())
                .forEach(survey -> surveys.add(0, Seabed.of(survey)));
        this.anchors = anchors;
    }

    OptionalDouble sounded(Point point) {
        return surveys.stream()
                .flatMapToDouble(survey -> survey.depthAt(point).stream())
                .findFirst();
    }

    /** The least depth under as much of a hull as is surveyed. A later survey replaces an earlier one where it covers it. */
    OptionalDouble sounded(Footprint hull) {
        List<Seabed> near = surveys.stream()
                .filter(survey -> survey.extent().intersects(hull.bounds()))
                .toList();
        if (near.isEmpty()) {
            return OptionalDouble.empty();
        }
        OptionalDouble whole = near.get(0).leastDepth(hull.outline());
        return whole.isPresent()
                ? whole
                : samples(hull)
                        .flatMapToDouble(point -> sounded(point).stream())
                        .min();
    }

    boolean isSurveyed(Footprint hull) {
        return hull.outline().stream().allMatch(corner -> sounded(corner).isPresent());
    }

    /** The mean of the nearest anchors' depths, weighted by the inverse square of their distances. Our own rule. */
    OptionalDouble estimated(Footprint hull) {
        Point centre = hull.centre();
        double[] distances = anchors.stream()
                .mapToDouble(anchor -> Point.of(anchor).distanceTo(centre))
                .toArray();
        // Anchors as near as the last one count too, so that a symmetrical plan does not depend on rounding.
        double furthest =
                DoubleStream.of(distances).sorted().limit(NEAREST_ANCHORS).max().orElse(0) + Fit.SLACK;
        double weights = 0;
        double sum = 0;
        for (int i = 0; i < distances.length; i++) {
            double weight = distances[i] <= furthest ? 1 / (distances[i] * distances[i] + Fit.SLACK) : 0;
            weights += weight;
            sum += weight * anchors.get(i).getDepth();
        }
        return weights == 0 ? OptionalDouble.empty() : OptionalDouble.of(sum / weights);
    }

    Optional<Anchor> nearestAnchor(Footprint hull) {
        Point centre = hull.centre();
        return anchors.stream()
                .min(Comparator.comparingDouble(anchor -> Point.of(anchor).distanceTo(centre)));
    }

    /** Along the outline, and on rings between it and the centre. */
    private static Stream<Point> samples(Footprint hull) {
        List<Point> corners = hull.outline();
        Point centre = hull.centre();
        return IntStream.range(0, corners.size())
                .mapToObj(i -> new Segment(corners.get(i), corners.get((i + 1) % corners.size())))
                .flatMap(Bed::along)
                .flatMap(point -> along(new Segment(point, centre)));
    }

    private static Stream<Point> along(Segment way) {
        int steps = (int) Math.ceil(way.length() / SPACING) + 1;
        return IntStream.range(0, steps).mapToObj(step -> way.at((double) step / steps));
    }
}
