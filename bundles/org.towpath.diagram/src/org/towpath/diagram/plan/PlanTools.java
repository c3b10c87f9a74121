package org.towpath.diagram.plan;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleConsumer;
import org.towpath.diagram.Gesture;
import org.towpath.diagram.Grip;
import org.towpath.diagram.Maker;
import org.towpath.diagram.Operation;
import org.towpath.drawing.Spot;
import org.towpath.model.BadInputException;
import org.towpath.model.Elements;
import org.towpath.model.core.CorePackage;
import org.towpath.model.core.DesignWind;
import org.towpath.model.core.Dimension;
import org.towpath.model.core.Element;
import org.towpath.model.core.Markup;
import org.towpath.model.core.Outline;
import org.towpath.model.core.OutlineKind;
import org.towpath.model.core.Plan;
import org.towpath.model.core.Vertex;
import org.towpath.model.edit.Domains;
import org.towpath.model.edit.Markups;
import org.towpath.model.edit.Positions;
import org.towpath.model.geometry.Bearings;
import org.towpath.model.geometry.Frame;
import org.towpath.model.geometry.Point;
import org.towpath.model.geometry.Segment;
import org.towpath.site.Underlays;

/** Tools, handles and commands for outlines, notes, dimensions and winds. */
public final class PlanTools {
    private static final double ANGLE_STEP = 5;
    private static final double LEAST_REACH = 0.5;
    private static final double WIND_STEP = 2.5;
    private static final double TURN_HANDLE_PIXELS = 22;

    private PlanTools() {}

    public static List<Maker> makers(Plan plan) {
        String path = " Click each corner and double-click the last, with the land on your left.";
        return List.of(
                new Maker(
                        "Shoreline",
                        CorePackage.Literals.OUTLINE,
                        Maker.Kind.PATH,
                        "A natural shore." + path,
                        gesture -> List.of(Markups.addOutline(plan, OutlineKind.SHORE, points(gesture)))),
                new Maker(
                        "Quay wall",
                        CorePackage.Literals.OUTLINE,
                        Maker.Kind.PATH,
                        "The outline of a quay." + path,
                        gesture -> List.of(Markups.addOutline(plan, OutlineKind.QUAY, points(gesture)))),
                new Maker(
                        "From underlay",
                        CorePackage.Literals.UNDERLAY,
                        Maker.Kind.CLICK,
                        "Click beside a line of a DXF underlay, on the water's side, to make it a shore, or with Shift a quay.",
                        gesture -> List.of(traced(plan, gesture))),
                new Maker(
                        "Note",
                        CorePackage.Literals.NOTE,
                        Maker.Kind.CLICK,
                        "Click, then type its text in Properties.",
                        gesture -> List.of(Markups.addNote(plan, gesture.end(), "Note"))),
                new Maker(
                        "Dimension",
                        CorePackage.Literals.DIMENSION,
                        Maker.Kind.DRAG,
                        "Drag between two points; the ends jump to corners and anchors.",
                        gesture -> List.of(Markups.addDimension(
                                plan,
                                nearFeature(plan, gesture.start(), gesture),
                                nearFeature(plan, points(gesture).get(1), gesture)))));
    }

    /** A gesture's points; for a click, a short stretch from there. */
    public static List<Point> points(Gesture gesture) {
        return gesture.isClick() ? List.of(gesture.start(), gesture.start().plus(10, 0)) : gesture.points();
    }

    public static List<Grip> grips(Plan plan, Element element) {
        List<Grip> grips = new ArrayList<>();
        if (element instanceof Markup || element instanceof Vertex) {
            Elements.all(element, Vertex.class)
                    .forEach(vertex -> grips.add(Grip.moving(
                            Point.of(vertex),
                            "Move the point",
                            gesture -> Positions.place(vertex, nearFeature(plan, gesture.end(), gesture)))));
        }
        if (element instanceof Dimension dimension) {
            Segment span = new Segment(Point.of(dimension.getStart()), Point.of(dimension.getEnd()));
            grips.add(Grip.moving(
                    span.at(0.25).plus(span.vector().unit().left().times(dimension.getOffset())),
                    "Move the dimension line",
                    gesture -> Markups.offsetThrough(dimension, gesture.end())));
        }
        return grips;
    }

    /** A ring beyond one end of a body. It turns the body to a whole number of steps, by the angle that it passes on. */
    public static Grip turning(Frame body, double reach, DoubleConsumer turn) {
        return new Grip(
                new Spot.InDrawing(body.toSite(reach, 0), body.axis().times(TURN_HANDLE_PIXELS)),
                true,
                "Turn",
                gesture -> {
                    double heading = gesture.pointer().minus(body.origin()).angle();
                    turn.accept((gesture.snaps() ? Math.rint(heading / ANGLE_STEP) * ANGLE_STEP : heading)
                            - body.heading());
                });
    }

    /** Turns the selected winds so that they blow from where they are dragged to. */
    public static void moveWinds(Plan plan, List<Element> selection, Gesture gesture) {
        if (selection.size() == 1 && selection.get(0) instanceof DesignWind wind) {
            wind.setDirection(windBearing(plan, gesture));
        }
    }

    /** The true bearing of the pointer from the middle of the window. */
    public static double windBearing(Plan plan, Gesture gesture) {
        double bearing = Bearings.bearing(
                plan.getSite(), gesture.pointer().minus(gesture.middle()).angle());
        return Positions.heading(gesture.snaps() ? Math.rint(bearing / WIND_STEP) * WIND_STEP : bearing);
    }

    public static List<Operation> operations(List<Element> selection, Optional<Point> at) {
        List<Operation> operations = new ArrayList<>();
        if (selection.size() == 1 && selection.get(0) instanceof Outline outline) {
            operations.add(Operation.of("Swap land and water", () -> outline.setLandOnLeft(!outline.isLandOnLeft()))
                    .inToolBar());
            at.ifPresent(point ->
                    operations.add(Operation.of("Add a corner here", () -> Markups.addVertex(outline, point))));
        }
        return operations;
    }

    private static Outline traced(Plan plan, Gesture gesture) {
        List<Point> line = Underlays.lineAt(plan, gesture.pointer(), Math.max(gesture.reach(), LEAST_REACH))
                .orElseThrow(() -> new BadInputException(
                        plan.getUnderlays().isEmpty()
                                ? "Import a DXF site plan from the File menu first"
                                : "Point at a line of the underlay"));
        Outline outline = Markups.addOutline(plan, gesture.shift() ? OutlineKind.QUAY : OutlineKind.SHORE, line);
        Markups.putWaterAt(outline, gesture.pointer());
        return outline;
    }

    private static Point nearFeature(Plan plan, Point point, Gesture gesture) {
        return Domains.all().stream()
                .flatMap(domain -> domain.snapPoints(plan).stream())
                .filter(feature -> feature.distanceTo(point) < gesture.reach())
                .min(Comparator.comparingDouble(point::distanceTo))
                .orElse(point);
    }
}
