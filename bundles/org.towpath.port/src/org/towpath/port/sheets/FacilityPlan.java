package org.towpath.port.sheets;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.towpath.analysis.Check;
import org.towpath.analysis.run.Results;
import org.towpath.drawing.Colour;
import org.towpath.drawing.Drawing;
import org.towpath.drawing.Grade;
import org.towpath.drawing.Item;
import org.towpath.drawing.Label;
import org.towpath.drawing.Lettering;
import org.towpath.drawing.Outlines;
import org.towpath.drawing.Style;
import org.towpath.model.Names;
import org.towpath.model.Numbers;
import org.towpath.model.geometry.Bounds;
import org.towpath.model.geometry.Frame;
import org.towpath.model.geometry.Point;
import org.towpath.model.geometry.PortGeometry;
import org.towpath.model.geometry.Segment;
import org.towpath.model.geometry.VesselParticulars;
import org.towpath.model.port.Anchorage;
import org.towpath.model.port.Facility;
import org.towpath.model.port.RailTrack;
import org.towpath.model.port.Store;
import org.towpath.model.port.Terminal;
import org.towpath.model.port.TrackUse;
import org.towpath.port.keys.LayoutKeys;

/** The stores, tracks and anchorages of a port from above, in the colours of their checks. */
record FacilityPlan(Results results, Drawing drawing) {
    /** More than this many are counted but not drawn. */
    private static final int MOST_AT_ANCHOR = 60;

    private static final int MOST_SLEEPERS = 80;
    private static final double GAUGE = 1.435;

    void store(Store store) {
        Optional<Check> check = TerminalChecks.shared(results, store, TerminalChecks.STORES);
        OptionalDouble floorLoad =
                PortGeometry.floorLoad(PortGeometry.terminal(store).getCargo());
        String holds = floorLoad.isPresent()
                ? Numbers.fixed(floorLoad.getAsDouble() * PortGeometry.area(store), 0) + " t"
                : Numbers.fixed(PortGeometry.area(store), 0) + " m²";
        Item item = drawing.item(store)
                .polygon(TerminalChecks.fill(check, 0.25), PortGeometry.outline(store))
                .label(Label.at(Point.of(store), Names.of(store) + ": " + holds, Label.Placing.ON)
                        .set(Lettering.SMALL)
                        .turned(store.getHeading() + (store.getWidth() > store.getLength() ? 90 : 0))
                        .within(Math.max(store.getLength(), store.getWidth()))
                        .or(holds));
        flag(item, store, PortGeometry.terminal(store).getStores().get(0) == store, check);
    }

    void track(RailTrack track) {
        Optional<Check> check = TerminalChecks.shared(
                results,
                track,
                List.of(track.getUse() == TrackUse.QUAY ? LayoutKeys.QUAY_TRACKS : LayoutKeys.STORAGE_TRACKS));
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

    void anchorage(Anchorage anchorage) {
        Terminal terminal = PortGeometry.terminal(anchorage);
        Optional<Check> check = TerminalChecks.shared(results, anchorage, TerminalChecks.ANCHORAGES);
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
                        + TerminalChecks.percent(TerminalChecks.worst(results, terminal, LayoutKeys.ANCHORAGE_PLACES)),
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
}
