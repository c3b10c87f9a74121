package org.towpath.port.sheets;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.towpath.analysis.Check;
import org.towpath.analysis.ResultKey;
import org.towpath.analysis.Value;
import org.towpath.analysis.run.Results;
import org.towpath.drawing.Caption;
import org.towpath.drawing.Colour;
import org.towpath.drawing.Drawing;
import org.towpath.drawing.Grade;
import org.towpath.drawing.Item;
import org.towpath.drawing.Label;
import org.towpath.drawing.Lettering;
import org.towpath.drawing.Outlines;
import org.towpath.drawing.Settings;
import org.towpath.drawing.Style;
import org.towpath.drawing.Styles;
import org.towpath.model.Elements;
import org.towpath.model.Names;
import org.towpath.model.Numbers;
import org.towpath.model.core.DesignWind;
import org.towpath.model.core.Outline;
import org.towpath.model.geometry.Bounds;
import org.towpath.model.geometry.Frame;
import org.towpath.model.geometry.Point;
import org.towpath.model.geometry.PortGeometry;
import org.towpath.model.port.Anchorage;
import org.towpath.model.port.Facility;
import org.towpath.model.port.Port;
import org.towpath.model.port.Quay;
import org.towpath.model.port.RailTrack;
import org.towpath.model.port.Store;
import org.towpath.model.port.Terminal;
import org.towpath.mooring.sheets.MooringPlan;
import org.towpath.port.keys.BerthKeys;
import org.towpath.site.PlanParts;

/** The plan of a port: its ground, its parts from back to front, and each terminal's name and figures. */
final class PortPlan {
    private static final double HINTERLAND = 150;

    private final Results results;
    private final Drawing drawing;

    private PortPlan(Drawing drawing, Results results) {
        this.drawing = drawing;
        this.results = results;
    }

    static Drawing draw(Port port, Results results, Settings settings) {
        Drawing drawing = PlanParts.start(port);
        PortPlan plan = new PortPlan(drawing, results);
        FacilityPlan facilities = new FacilityPlan(results, drawing);
        List<QuayPlan> quays = Elements.all(port, Quay.class).stream()
                .map(quay -> new QuayPlan(quay, results, drawing))
                .toList();
        Elements.all(port, Outline.class).forEach(plan::hinterland);
        port.getTerminals().forEach(plan::ground);
        quays.forEach(QuayPlan::basin);
        Elements.all(port, Anchorage.class).forEach(facilities::anchorage);
        quays.forEach(QuayPlan::wall);
        Elements.all(port, Store.class).forEach(facilities::store);
        Elements.all(port, RailTrack.class).forEach(facilities::track);
        quays.forEach(QuayPlan::cranes);
        port.getMoorings()
                .forEach(layout -> MooringPlan.SHEET.draughter().draw(layout, results, settings).items().stream()
                        .filter(item -> item.element()
                                .map(element -> !(element instanceof Outline || element instanceof DesignWind))
                                .orElse("Names".equals(item.layer())))
                        .forEach(drawing.items()::add));
        port.getTerminals().forEach(plan::name);
        PlanParts.finish(port, drawing);
        Grade.explain(drawing);
        Caption caption = new Caption(Names.of(port));
        port.getTerminals().forEach(terminal -> plan.summarise(terminal, caption));
        caption.addTo(drawing);
        if (quays.isEmpty()) {
            drawing.include(Bounds.around(Point.ORIGIN, 500, 320));
            drawing.setHint(
                    "Pick Terminal in the palette and click, or pick Quay and drag with the land on your left.");
        }
        return drawing;
    }

    /** At a port's scale the usual band behind a shore is too thin to read as land. This goes under all else. */
    private void hinterland(Outline outline) {
        List<Point> land =
                new ArrayList<>(outline.getVertices().stream().map(Point::of).toList());
        if (land.size() < 2) {
            return;
        }
        Point first = land.get(0);
        Point last = land.get(land.size() - 1);
        double chord = first.distanceTo(last);
        // A shore that doubles back has no one side that is inland.
        if (IntStream.range(1, land.size())
                .anyMatch(i -> land.get(i).minus(land.get(i - 1)).dot(last.minus(first)) < 0)) {
            return;
        }
        Point inland =
                last.minus(first).unit().left().times(Math.min(chord, HINTERLAND) * (outline.isLandOnLeft() ? 1 : -1));
        land.addAll(List.of(last.plus(inland), first.plus(inland)));
        drawing.scenery("Ground").backdrop(Style.area(Colour.LAND.faded(0.6)), land);
        Collections.rotate(drawing.items(), 1);
    }

    /** The filled ground behind each quay, as far back as the terminal's stores and tracks go. */
    private void ground(Terminal terminal) {
        List<Point> corners = Stream.concat(terminal.getStores().stream(), terminal.getTracks().stream())
                .flatMap(facility -> PortGeometry.outline(facility).stream())
                .toList();
        for (Quay quay : terminal.getQuays()) {
            Frame frame = PortGeometry.frame(quay);
            double back = corners.stream()
                    .map(frame::toLocal)
                    .filter(corner -> Math.abs(corner.x()) <= quay.getLength() / 2 + 1)
                    .mapToDouble(Point::y)
                    .reduce(PortGeometry.apronBack(quay), Math::max);
            drawing.scenery("Ground")
                    .backdrop(
                            Styles.GROUND,
                            frame.toSite(new Bounds(-quay.getLength() / 2 - 6, 0, quay.getLength() / 2 + 6, back + 6)
                                    .corners()));
        }
    }

    private void name(Terminal terminal) {
        List<Point> land = Elements.all(terminal, Facility.class).stream()
                .filter(facility -> !(facility instanceof Anchorage))
                .flatMap(facility -> PortGeometry.outline(facility).stream())
                .toList();
        if (land.isEmpty()) {
            return;
        }
        Bounds bounds = Bounds.of(land);
        Point top = new Point(bounds.centre().x(), bounds.maxY() + 6);
        Item item = drawing.item(terminal)
                .symbol(Style.area(Colour.INK, Colour.WHITE), top, Outlines.diamond(6))
                .label(Label.at(top, Names.of(terminal), Label.Placing.ABOVE)
                        .set(Lettering.TITLE)
                        .ranked(Label.HEADING));
        Optional<Check> unshown = TerminalChecks.worst(results, terminal, TerminalChecks.WHOLE_TERMINAL);
        // An error that follows from overloaded berths is already told at the quay.
        if (Grade.of(unshown) == Grade.FAILED || Grade.of(results.worstCheck(terminal)) != Grade.FAILED) {
            Grade.flag(item, new Point(bounds.maxX(), top.y()), unshown, results);
        }
    }

    private void summarise(Terminal terminal, Caption caption) {
        int berths = PortGeometry.berths(terminal);
        caption.line(
                Names.of(terminal) + ": " + berths + (berths == 1 ? " berth" : " berths")
                        + results.find(terminal, BerthKeys.RECOMMENDED_BERTHS)
                                .map(value -> " (" + Numbers.fixed(value.number(), 0) + " recommended)")
                                .orElse(""),
                Caption.figure(results, terminal, BerthKeys.COST_PER_TONNE, "cost"),
                figure(terminal, BerthKeys.OCCUPANCY, "occupied", "in the mean month"));
        caption.line(
                figure(terminal, BerthKeys.YEAR_WAIT, "mean wait for a berth", "over the year, by the carried queue"));
    }

    private String figure(Terminal terminal, ResultKey<Value> key, String words, String inWhichCase) {
        String figure = Caption.figure(results, terminal, key, words);
        return figure.isEmpty() ? "" : figure + " " + inWhichCase;
    }
}
