package org.towpath.model.edit;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.towpath.model.BadInputException;
import org.towpath.model.Elements;
import org.towpath.model.Field;
import org.towpath.model.Names;
import org.towpath.model.Range;
import org.towpath.model.core.Dimension;
import org.towpath.model.core.Note;
import org.towpath.model.core.Outline;
import org.towpath.model.core.OutlineKind;
import org.towpath.model.core.Plan;
import org.towpath.model.core.Vertex;
import org.towpath.model.geometry.Point;
import org.towpath.model.geometry.Segment;

/** Draws outlines, notes and dimensions on any plan. */
public final class Markups {
    private static final double SAME_POINT = 0.001;

    private Markups() {}

    /** @throws BadInputException if there are not two different points */
    public static Outline addOutline(Plan plan, OutlineKind kind, List<Point> points) {
        List<Point> corners = withoutRepeats(points, "An outline");
        String stem = kind == OutlineKind.QUAY ? "Quay " : "Shore ";
        Outline outline = Elements.create(Outline.class, Names.next(Elements.root(plan), stem));
        outline.setKind(kind);
        corners.forEach(corner -> outline.getVertices().add(vertex(corner)));
        plan.getMarkups().add(outline);
        return outline;
    }

    /** Adds a corner to the stretch of an outline that is nearest to the point. */
    public static Vertex addVertex(Outline outline, Point point) {
        Vertex vertex = vertex(point);
        outline.getVertices().add(nearestStretch(outline, point), vertex);
        return vertex;
    }

    /** Puts the land on the other side of an outline from a point. */
    public static void putWaterAt(Outline outline, Point water) {
        Segment stretch = stretch(outline, nearestStretch(outline, water));
        outline.setLandOnLeft(stretch.vector().cross(water.minus(stretch.start())) <= 0);
    }

    public static Note addNote(Plan plan, Point at, String text) {
        Note note = Positions.place(Elements.create(Note.class, Names.next(Elements.root(plan), "Note ")), at);
        note.setText(text);
        plan.getMarkups().add(note);
        return note;
    }

    /** @throws BadInputException if the points are the same */
    public static Dimension addDimension(Plan plan, Point start, Point end) {
        withoutRepeats(List.of(start, end), "A dimension");
        Dimension dimension = Elements.create(Dimension.class, Names.next(Elements.root(plan), "Dimension "));
        dimension.setStart(vertex(start));
        dimension.setEnd(vertex(end));
        plan.getMarkups().add(dimension);
        return dimension;
    }

    /** Sets a dimension's offset so that its line passes through a point. */
    public static void offsetThrough(Dimension dimension, Point point) {
        Point start = Point.of(dimension.getStart());
        double offset = Point.of(dimension.getEnd()).minus(start).unit().cross(point.minus(start));
        Range range = Field.named(dimension.eClass(), "offset").orElseThrow().range();
        dimension.setOffset(Positions.rounded(range.clamp(offset, 0)));
    }

    /**
     * The points of a drawn path without those that repeat the one before, as a double click does.
     *
     * @param what the thing being drawn, for the message
     * @throws BadInputException if fewer than two are left
     */
    public static List<Point> withoutRepeats(List<Point> points, String what) {
        List<Point> kept = new ArrayList<>();
        for (Point point : points) {
            if (kept.isEmpty() || kept.get(kept.size() - 1).distanceTo(point) >= SAME_POINT) {
                kept.add(point);
            }
        }
        if (kept.size() < 2) {
            throw new BadInputException(what + " needs two different points");
        }
        return kept;
    }

    /** By the index of the corner that ends it. */
    private static int nearestStretch(Outline outline, Point point) {
        return IntStream.range(1, outline.getVertices().size())
                .boxed()
                .min(Comparator.comparingDouble(end -> stretch(outline, end).distanceTo(point)))
                .orElse(outline.getVertices().size());
    }

    private static Segment stretch(Outline outline, int end) {
        return new Segment(
                Point.of(outline.getVertices().get(end - 1)),
                Point.of(outline.getVertices().get(end)));
    }

    private static Vertex vertex(Point point) {
        return Positions.place(Elements.create(Vertex.class, ""), point);
    }
}
