package org.towpath.sirius.look;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EModelElement;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.towpath.drawing.View;
import org.towpath.model.core.Element;
import org.towpath.model.core.Outline;
import org.towpath.model.fleet.Convoy;
import org.towpath.model.geometry.Bounds;
import org.towpath.model.geometry.Point;
import org.towpath.model.mooring.MooringLayout;

/** Where a plan lies in its diagram: a view of no size, whose centre is the diagram's pixel (0, 0). */
public final class Projection {
    /** The annotation in which a mooring diagram keeps its projection, so that it stays put. */
    private static final String KEPT = "org.towpath.origin";
    /** In pixels per metre. */
    private static final List<Double> SCALES = List.of(10.0, 5.0, 2.0, 1.0, 0.5);

    private static final double FORMATION_SCALE = 4;
    /** In pixels. Sirius cannot show a very large picture, and zooming in makes it larger still. */
    private static final double LONGEST_SHAPE = 1000;

    private static final double WIDEST_PLAN = 3000;
    private static final double MARGIN = 20;
    /** How far from the moorings the shore is brought into the first view, in metres. */
    private static final double NEAR = 30;

    private Projection() {}

    /** @param notation GMF's diagram */
    public static View of(Element subject, EModelElement notation) {
        Scene scene = Scene.of(subject);
        if (subject instanceof Convoy) {
            // A formation keeps none: it stays in the corner as it grows.
            return cornered(scene.drawing().extent(), FORMATION_SCALE, 3 * MARGIN);
        }
        return kept(notation).filter(view -> suits(view, scene)).orElseGet(() -> chosen(scene));
    }

    public static boolean isKept(Element subject, EModelElement notation) {
        return !(subject instanceof MooringLayout) || kept(notation).equals(Optional.of(of(subject, notation)));
    }

    public static void keep(Element subject, EModelElement notation) {
        if (!isKept(subject, notation)) {
            View view = of(subject, notation);
            EcoreUtil.setAnnotation(
                    notation, KEPT, "x", String.valueOf(view.centre().x()));
            EcoreUtil.setAnnotation(
                    notation, KEPT, "y", String.valueOf(view.centre().y()));
            EcoreUtil.setAnnotation(notation, KEPT, "scale", String.valueOf(view.scaleX()));
        }
    }

    private static Optional<View> kept(EModelElement notation) {
        try {
            double[] numbers = Stream.of("x", "y", "scale")
                    .mapToDouble(
                            key -> Double.parseDouble(String.valueOf(EcoreUtil.getAnnotation(notation, KEPT, key))))
                    .toArray();
            return Optional.of(new View(new Point(numbers[0], numbers[1]), numbers[2], numbers[2], 0, 0))
                    .filter(view -> SCALES.contains(view.scaleX())
                            && Double.isFinite(view.centre().length()));
        } catch (NumberFormatException none) {
            return Optional.empty();
        }
    }

    /** Not once the layout has gone far away, as onto a map grid, or holds a much larger ship. */
    private static boolean suits(View view, Scene scene) {
        Bounds bodies = bodies(scene).reduce(Bounds.EMPTY, Bounds::union);
        return bodies.isEmpty()
                || longest(scene) * view.scaleX() <= 2 * LONGEST_SHAPE
                        && bodies.grown(WIDEST_PLAN / view.scaleX()).contains(view.centre());
    }

    private static View chosen(Scene scene) {
        Bounds bodies = bodies(scene).reduce(Bounds.EMPTY, Bounds::union);
        List<Point> corners = scene.drawn(Outline.class).stream()
                .flatMap(outline -> outline.getVertices().stream())
                .map(Point::of)
                .filter(corner -> bodies.isEmpty() || bodies.grown(NEAR).contains(corner))
                .toList();
        Bounds found = bodies.union(Bounds.of(corners));
        Bounds all = found.isEmpty() ? scene.drawing().extent() : found;
        double longest = longest(scene);
        double scale = SCALES.stream()
                .filter(one ->
                        one * longest <= LONGEST_SHAPE && one * Math.max(all.width(), all.height()) <= WIDEST_PLAN)
                .findFirst()
                .orElse(SCALES.get(SCALES.size() - 1));
        return cornered(all, scale, MARGIN);
    }

    private static Stream<Bounds> bodies(Scene scene) {
        return scene.drawn(Element.class).stream()
                .filter(element -> !(element instanceof Outline))
                .map(scene::extent);
    }

    private static double longest(Scene scene) {
        return MooringLooks.pictured(scene).stream()
                .map(scene::extent)
                .mapToDouble(extent -> Math.hypot(extent.width(), extent.height()))
                .max()
                .orElse(0);
    }

    /** North-west of all that is drawn, because Sirius opens a diagram at its pixel (0, 0). */
    private static View cornered(Bounds all, double scale, double margin) {
        return new View(
                new Point(
                        Math.floor(all.minX() - margin / scale),
                        Math.ceil(all.maxY() + (Scene.HEADING + MARGIN) / scale)),
                scale,
                scale,
                0,
                0);
    }
}
