package org.towpath.site;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.towpath.analysis.Progress;
import org.towpath.drawing.Colour;
import org.towpath.drawing.Drawing;
import org.towpath.drawing.Ground;
import org.towpath.drawing.Item;
import org.towpath.drawing.Label;
import org.towpath.drawing.Lettering;
import org.towpath.drawing.Outlines;
import org.towpath.drawing.Shape;
import org.towpath.drawing.Spot;
import org.towpath.drawing.Style;
import org.towpath.drawing.Ticks;
import org.towpath.model.Elements;
import org.towpath.model.Names;
import org.towpath.model.Numbers;
import org.towpath.model.core.DesignWind;
import org.towpath.model.core.Dimension;
import org.towpath.model.core.Element;
import org.towpath.model.core.Markup;
import org.towpath.model.core.Note;
import org.towpath.model.core.Outline;
import org.towpath.model.core.OutlineKind;
import org.towpath.model.core.Plan;
import org.towpath.model.core.Project;
import org.towpath.model.core.Site;
import org.towpath.model.core.Survey;
import org.towpath.model.core.Underlay;
import org.towpath.model.geometry.Bearings;
import org.towpath.model.geometry.Point;

/** Draws the site and the markups of any plan. */
public final class PlanParts {
    /** The land behind an outline fades out over bands of this width, in metres. */
    private static final double BAND = 3;

    private static final int BANDS = 3;
    private static final double ARROW = 34;

    private PlanParts() {}

    /** A drawing with north and the outlines, for the rest to be drawn over. */
    public static Drawing start(Plan plan) {
        Drawing drawing = new Drawing();
        drawing.setOnWater();
        drawing.setMargin(58);
        if (plan.getSite() != null) {
            drawing.setNorth(Bearings.planAngle(plan.getSite(), 0));
        }
        drawing.grounds().addAll(Underlays.shown(plan));
        plan.getSurveys().stream()
                .filter(survey -> Seabed.fault(survey).isEmpty())
                .map(Contours::of)
                .forEach(contours -> {
                    drawing.grounds().add(contours);
                    drawing.explain("depth, every " + Ticks.text(contours.interval()) + " m", Contours.style());
                });
        Elements.all(plan, Outline.class).forEach(outline -> outline(drawing, outline));
        return drawing;
    }

    /** Adds the dimensions, notes and winds on top. */
    public static void finish(Plan plan, Drawing drawing) {
        for (Markup markup : plan.getMarkups()) {
            if (markup instanceof Dimension dimension && dimension.getStart() != null && dimension.getEnd() != null) {
                Point start = Point.of(dimension.getStart());
                Point end = Point.of(dimension.getEnd());
                drawing.item(dimension)
                        .dimension(start, end, dimension.getOffset(), Numbers.fixed(start.distanceTo(end), 2) + " m");
            } else if (markup instanceof Note note) {
                drawing.item(note)
                        .symbol(
                                Style.area(Colour.of(0xffe9a8), Colour.LAND_LINE),
                                Point.of(note),
                                Outlines.of(-5, -6, 5, -6, 5, 2, 1, 6, -5, 6))
                        .label(Label.at(Point.of(note), note.getText(), Label.Placing.RIGHT)
                                .ranked(Label.HEADING)
                                .or(Label.at(Point.of(note), note.getText(), Label.Placing.BESIDE)
                                        .ranked(Label.HEADING)));
            }
        }
        if (plan.getSite() != null) {
            plan.getSite().getWinds().forEach(wind -> wind(drawing, plan.getSite(), wind));
        }
    }

    /** Reads a project's underlays and triangulates its surveys, so that the first drawing need not. */
    public static void prepare(Project project, Progress progress) {
        List<Element> grounds = Stream.<Element>concat(
                        Elements.all(project, Underlay.class).stream(), Elements.all(project, Survey.class).stream())
                .toList();
        for (int i = 0; i < grounds.size(); i++) {
            progress.done((double) i / grounds.size());
            ground(grounds.get(i));
        }
    }

    /** What an underlay or a survey draws, if it can be drawn. */
    public static Optional<Ground> ground(Element element) {
        if (element instanceof Underlay underlay && Underlays.fault(underlay).isEmpty()) {
            return Optional.of(Underlays.placed(underlay));
        }
        return element instanceof Survey survey && Seabed.fault(survey).isEmpty()
                ? Optional.of(Contours.of(survey))
                : Optional.empty();
    }

    private static void wind(Drawing drawing, Site site, DesignWind wind) {
        double from = Bearings.planAngle(site, wind.getDirection());
        String speed = "";
        if (wind.getAdoptedGust() != null) {
            speed = "\n" + Numbers.display(wind.getAdoptedGust(), "m/s");
        } else if (wind.getRecordedGust() != null) {
            speed = "\n" + Numbers.display(wind.getRecordedGust(), "m/s") + " + "
                    + Numbers.display(wind.getUplift(), "%");
        }
        boolean sideways = Math.abs(Point.polar(1, from).x()) > 0.6;
        drawing.item(wind)
                .add(new Shape.Symbol(
                        new Spot.AtEdge(from, 6),
                        Outlines.arrow(ARROW, 14, from + 180),
                        true,
                        Style.area(Colour.WATER_LINE.tinted(0.55), Colour.ACCENT)))
                .label(Label.at(
                                new Spot.AtEdge(from, 20),
                                Names.of(wind) + speed,
                                sideways ? Label.Placing.ABOVE : Label.Placing.RIGHT)
                        .set(Lettering.SMALL.in(Colour.ACCENT))
                        .ranked(Label.HEADING));
    }

    private static void outline(Drawing drawing, Outline outline) {
        List<Point> points = outline.getVertices().stream().map(Point::of).toList();
        if (points.size() < 2) {
            return;
        }
        boolean quay = outline.getKind() == OutlineKind.QUAY;
        Colour land = quay ? Colour.CONCRETE : Colour.LAND;
        Item item = drawing.item(outline);
        for (int band = 1; band <= BANDS; band++) {
            List<Point> behind = new ArrayList<>(offset(points, band * BAND * (outline.isLandOnLeft() ? 1 : -1)));
            Collections.reverse(behind);
            behind.addAll(points);
            item.backdrop(Style.area(land.faded(0.6)), behind);
        }
        item.line(quay ? Style.line(Colour.INK, 3) : Style.line(Colour.LAND_LINE, 2), points);
    }

    /** Each corner moves along the mean of its two normals, without a mitre, so that sharp corners make no spikes. */
    private static List<Point> offset(List<Point> points, double distance) {
        return IntStream.range(0, points.size())
                .mapToObj(i -> {
                    Point before =
                            points.get(i).minus(points.get(Math.max(0, i - 1))).unit();
                    Point after = points.get(Math.min(points.size() - 1, i + 1))
                            .minus(points.get(i))
                            .unit();
                    return points.get(i).plus(before.plus(after).unit().left().times(distance));
                })
                .toList();
    }
}
