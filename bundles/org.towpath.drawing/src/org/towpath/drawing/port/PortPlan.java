package org.towpath.drawing.port;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.towpath.analysis.Check;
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
import org.towpath.drawing.mooring.MooringPlan;
import org.towpath.drawing.plan.PlanParts;
import org.towpath.model.Elements;
import org.towpath.model.Names;
import org.towpath.model.Numbers;
import org.towpath.model.core.DesignWind;
import org.towpath.model.core.Outline;
import org.towpath.model.geometry.Bounds;
import org.towpath.model.geometry.Frame;
import org.towpath.model.geometry.Point;
import org.towpath.model.geometry.PortGeometry;
import org.towpath.model.geometry.Segment;
import org.towpath.model.geometry.VesselParticulars;
import org.towpath.model.port.Anchorage;
import org.towpath.model.port.Facility;
import org.towpath.model.port.Port;
import org.towpath.model.port.Quay;
import org.towpath.model.port.RailTrack;
import org.towpath.model.port.Store;
import org.towpath.model.port.Terminal;
import org.towpath.model.port.TrackUse;

/** The plan of a port, with its berths, stores, tracks and anchorages in the colours of their checks. */
final class PortPlan {
    /** More than this many are counted but not drawn. */
    private static final int MOST_AT_ANCHOR = 60;

    private static final int MOST_SLEEPERS = 80;
    private static final double GAUGE = 1.435;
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
        List<QuayPlan> quays = Elements.all(port, Quay.class).stream()
                .map(quay -> new QuayPlan(quay, results, drawing))
                .toList();
        Elements.all(port, Outline.class).forEach(plan::hinterland);
        port.getTerminals().forEach(plan::ground);
        quays.forEach(QuayPlan::basin);
        Elements.all(port, Anchorage.class).forEach(plan::anchorage);
        quays.forEach(QuayPlan::wall);
        Elements.all(port, Store.class).forEach(plan::store);
        Elements.all(port, RailTrack.class).forEach(plan::track);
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

    private void store(Store store) {
        Optional<Check> check = Verdicts.shared(results, store, "Storage");
        OptionalDouble floorLoad =
                PortGeometry.floorLoad(PortGeometry.terminal(store).getCargo());
        String holds = floorLoad.isPresent()
                ? Numbers.fixed(floorLoad.getAsDouble() * PortGeometry.area(store), 0) + " t"
                : Numbers.fixed(PortGeometry.area(store), 0) + " m²";
        Item item = drawing.item(store)
                .polygon(Verdicts.fill(check, 0.25), PortGeometry.outline(store))
                .label(Label.at(Point.of(store), Names.of(store) + ": " + holds, Label.Placing.ON)
                        .set(Lettering.SMALL)
                        .turned(store.getHeading() + (store.getWidth() > store.getLength() ? 90 : 0))
                        .within(Math.max(store.getLength(), store.getWidth()))
                        .or(holds));
        flag(item, store, PortGeometry.terminal(store).getStores().get(0) == store, check);
    }

    private void track(RailTrack track) {
        Optional<Check> check =
                Verdicts.shared(results, track, track.getUse() == TrackUse.QUAY ? "Rail tracks on" : "Rail tracks at");
        Frame frame = PortGeometry.frame(track);
        Item item = drawing.item(track)
                .polygon(Style.area(Grade.of(check).colour().faded(0.15)), PortGeometry.outline(track));
        int sleepers = (int) Math.min(MOST_SLEEPERS, track.getLength() / 4);
        for (int i = 0; i < sleepers; i++) {
            double along = track.getLength() * ((i + 0.5) / sleepers - 0.5);
            item.backdrop(Style.line(Colour.MUTED, 1), frame.toSite(Outlines.of(along, -GAUGE, along, GAUGE)));
        }
        for (int side : new int[] {-1, 1}) {
            Segment rail = PortGeometry.line(track, side * GAUGE / 2);
            item.line(Style.line(Grade.of(check).colour(), 1), rail.start(), rail.end());
        }
        item.label(Label.at(PortGeometry.line(track, 0).end(), Names.of(track), Label.Placing.RIGHT)
                .set(Lettering.SMALL)
                .within(track.getLength() / 8)
                .ranked(Label.DETAIL));
        flag(
                item,
                track,
                PortGeometry.tracks(PortGeometry.terminal(track), track.getUse())
                                .get(0)
                        == track,
                check);
    }

    private void anchorage(Anchorage anchorage) {
        Terminal terminal = PortGeometry.terminal(anchorage);
        Optional<Check> check = Verdicts.shared(results, anchorage, "Anchorage");
        Grade grade = Grade.of(check);
        Item item = drawing.item(anchorage)
                .polygon(
                        grade.line()
                                .dashed(Style.Dash.DASHED)
                                .filled(grade.colour().faded(0.08)),
                        PortGeometry.outline(anchorage));
        PortGeometry.vessel(terminal).ifPresent(vessel -> atAnchor(item, anchorage, vessel));
        double places = PortGeometry.places(anchorage);
        item.label(Label.at(
                Bounds.of(PortGeometry.outline(anchorage))
                        .centre()
                        .plus(0, -Bounds.of(PortGeometry.outline(anchorage)).height() / 2),
                Names.of(anchorage) + ": " + Numbers.fixed(places, 0) + (places == 1 ? " place" : " places")
                        + Verdicts.percent(check),
                Label.Placing.BELOW));
        flag(item, anchorage, terminal.getAnchorages().get(0) == anchorage, check);
    }

    private static void atAnchor(Item item, Anchorage anchorage, VesselParticulars vessel) {
        int ranks = PortGeometry.ranks(anchorage, vessel);
        int files = PortGeometry.files(anchorage, vessel);
        int abreast = Math.max(1, anchorage.getAbreast());
        double gap = anchorage.getGroupGap();
        int gaps = (files - 1) / abreast;
        double breadth = files * vessel.beam() + gaps * gap;
        for (int place = 0; place < Math.min(MOST_AT_ANCHOR, (double) ranks * files); place++) {
            int file = place % files;
            int rank = place / files;
            int group = file / abreast;
            Point middle = PortGeometry.frame(anchorage)
                    .toSite(
                            (rank - (ranks - 1) / 2.0) * (vessel.length() + gap),
                            (file + 0.5) * vessel.beam() + group * gap - breadth / 2);
            Frame frame = new Frame(middle, anchorage.getHeading());
            vessel.units()
                    .forEach(unit -> item.polygon(
                            Style.area(Colour.WHITE.faded(0.8), Colour.MUTED), frame.toSite(unit.outline())));
        }
    }

    /** A check that several facilities share is spelt out on the first of them only. */
    private void flag(Item item, Facility facility, boolean first, Optional<Check> check) {
        check.filter(found -> !found.passed() && (first || found.element().is(facility)))
                .ifPresent(
                        found -> item.alarm(Point.of(facility), found.element().name(), found.shortfall()));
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
        Optional<Check> unshown = Stream.of("Yearly cost", "Terrain")
                .flatMap(start -> Verdicts.named(results, terminal, start).stream())
                .max(Comparator.comparingDouble(Check::severity));
        // An error that follows from overloaded berths is already told at the quay.
        if (Grade.of(unshown) == Grade.FAILED || Grade.of(results.worstCheck(terminal)) != Grade.FAILED) {
            Grade.flag(item, new Point(bounds.maxX(), top.y()), unshown, results);
        }
    }

    private void summarise(Terminal terminal, Caption caption) {
        int berths = PortGeometry.berths(terminal);
        caption.line(
                Names.of(terminal) + ": " + berths + (berths == 1 ? " berth" : " berths")
                        + results.value(terminal, "recommendedBerths")
                                .map(value -> " (" + Numbers.fixed(value.number(), 0) + " recommended)")
                                .orElse(""),
                Caption.figure(results, terminal, "occupancy", "occupied"),
                Caption.figure(results, terminal, "meanWait", "mean wait"),
                Caption.figure(results, terminal, "costPerTonne", ""));
    }
}
