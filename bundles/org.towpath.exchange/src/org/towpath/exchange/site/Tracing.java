package org.towpath.exchange.site;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.towpath.analysis.Progress;
import org.towpath.exchange.Listing;
import org.towpath.model.BadInputException;
import org.towpath.model.Elements;
import org.towpath.model.Names;
import org.towpath.model.Numbers;
import org.towpath.model.core.Outline;
import org.towpath.model.core.OutlineKind;
import org.towpath.model.core.Plan;
import org.towpath.model.core.Underlay;
import org.towpath.model.core.Vertex;
import org.towpath.model.edit.Positions;
import org.towpath.model.geometry.Point;
import org.towpath.site.Attachments;
import org.towpath.site.Underlays;
import org.towpath.site.linework.Joins;
import org.towpath.site.linework.Stroke;

/**
 * The shores or quays that were made of a layer of a drawing.
 *
 * @param notes what was joined or assumed
 */
public record Tracing(List<Outline> outlines, List<String> notes) {
    /** Ends that are nearer to each other than this meet, in m. */
    private static final double TOUCHING = 0.01;

    /** Replaces the outlines that came from the layer before. One whose corners are the same keeps its side of the land. */
    public static Tracing of(Underlay underlay, String layer, OutlineKind kind) {
        List<Stroke> pieces = pieces(underlay, layer);
        Plan plan = (Plan) underlay.eContainer();
        String stem = Names.of(underlay) + " " + pieces.get(0).layer() + " ";
        List<Outline> earlier = Elements.all(plan, Outline.class).stream()
                .filter(outline -> outline.getName().matches(Pattern.quote(stem) + "\\d+"))
                .toList();
        Set<List<Point>> landOnRight = earlier.stream()
                .filter(outline -> !outline.isLandOnLeft())
                .map(Tracing::corners)
                .collect(Collectors.toSet());
        List<Outline> outlines = new ArrayList<>();
        for (List<Point> line : Joins.of(pieces.stream().map(Stroke::points).toList(), TOUCHING)) {
            Outline outline = Elements.create(Outline.class, stem + (outlines.size() + 1));
            outline.setKind(kind);
            line.forEach(point -> outline.getVertices().add(Positions.place(Elements.create(Vertex.class, ""), point)));
            outline.setLandOnLeft(!landOnRight.contains(corners(outline)));
            outlines.add(outline);
        }
        plan.getMarkups().removeAll(earlier);
        plan.getMarkups().addAll(outlines);
        List<String> notes = new ArrayList<>();
        if (outlines.size() < pieces.size()) {
            notes.add("the " + pieces.size() + " lines of the layer " + Listing.quoted(layer) + " are joined into "
                    + outlines.size() + " where their ends meet");
        }
        notes.add(
                "a drawing does not say which side is land, so look at the plan, and change landOnLeft where this is wrong: "
                        + Listing.of(outlines, Tracing::side, "; "));
        return new Tracing(outlines, notes);
    }

    private static String side(Outline outline) {
        List<Point> corners = corners(outline);
        return Listing.quoted(outline.getName()) + " has it on the " + (outline.isLandOnLeft() ? "left" : "right")
                + ", going from " + place(corners.get(0)) + " to " + place(corners.get(1));
    }

    private static String place(Point point) {
        return "(" + Numbers.exact(point.x()) + ", " + Numbers.exact(point.y()) + ")";
    }

    private static List<Point> corners(Outline outline) {
        return outline.getVertices().stream().map(Point::of).toList();
    }

    private static List<Stroke> pieces(Underlay underlay, String layer) {
        List<Stroke> chosen = Underlays.edges(underlay, layer.replace(',', ';')).stream()
                .filter(stroke -> stroke.box().width() + stroke.box().height() > TOUCHING)
                .toList();
        if (chosen.isEmpty()) {
            Path file = Attachments.resolve(underlay);
            List<Stroke> edges = Underlays.isDrawing(file)
                    ? Underlays.drawing(file, Progress.NONE).edges()
                    : List.of();
            throw new BadInputException("the layer \"" + layer + "\" has no lines; there are: "
                    + edges.stream().map(Stroke::layer).distinct().sorted().collect(Collectors.joining(", ")));
        }
        if (!Underlays.shownLayers(underlay).test(chosen.get(0).layer())) {
            throw new BadInputException("the layer \"" + layer
                    + "\" is frozen or off in the drawing, or among the underlay's hidden layers; show it first");
        }
        return chosen;
    }
}
