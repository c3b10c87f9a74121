package org.towpath.waterway.sheets;

import org.towpath.analysis.run.Results;
import org.towpath.drawing.Colour;
import org.towpath.drawing.Grade;
import org.towpath.drawing.Item;
import org.towpath.drawing.Label;
import org.towpath.drawing.Lettering;
import org.towpath.drawing.Outlines;
import org.towpath.drawing.Shape;
import org.towpath.drawing.Spot;
import org.towpath.drawing.Style;
import org.towpath.drawing.Styles;
import org.towpath.model.Names;
import org.towpath.model.Numbers;
import org.towpath.model.core.Element;
import org.towpath.model.geometry.LockGeometry;
import org.towpath.model.geometry.Point;
import org.towpath.model.geometry.Segment;
import org.towpath.model.waterway.Bend;
import org.towpath.model.waterway.Bridge;
import org.towpath.model.waterway.Landmark;
import org.towpath.model.waterway.Lock;
import org.towpath.model.waterway.LockSite;
import org.towpath.model.waterway.Waterway;
import org.towpath.waterway.keys.RouteKeys;

/** Draws bridges, locks, bends and ports in a waterway's plan and profile. */
record RouteLandmarks(RouteLayout layout, Results results) {
    void draw(Landmark landmark, Item item) {
        boolean stops = Grade.fails(results, landmark);
        Colour ink = stops ? Colour.FAILED : Colour.INK;
        double x = landmark.getKilometre();
        Point top = new Point(x, layout.axis() + layout.stripHalf());
        Point foot = new Point(x, layout.axis() - layout.stripHalf());
        Point alarm = foot;
        if (landmark instanceof Bridge bridge) {
            alarm = bridge(bridge, item, ink, top, foot);
        } else if (landmark instanceof LockSite site && site.getLock() != null) {
            lock(site, item, ink, top, foot);
        } else if (landmark instanceof Bend bend) {
            item.line(Style.line(ink, 1).dashed(Style.Dash.DOTTED), top, foot)
                    .add(new Shape.Symbol(
                            Spot.at(top), Outlines.arc(new Point(0, -16), 13, 30, 150, 10), false, Style.line(ink, 3)))
                    .label(Label.at(foot, "R " + Waterside.metres(bend.getRadius()), Label.Placing.BELOW)
                            .set(Styles.QUIET));
        } else {
            item.line(Style.line(Colour.ACCENT, 1), top, new Point(x, layout.axis()))
                    .symbol(
                            Style.area(stops ? ink : Colour.ACCENT, Colour.WHITE),
                            top,
                            Outlines.of(-7, 0, 7, 0, 7, -9, 0, -15, -7, -9));
        }
        item.label(Label.at(top, Names.of(landmark), Label.Placing.ABOVE)
                .set(Lettering.NORMAL.in(ink))
                .ranked(Label.HEADING));
        Grade.flag(item, alarm, results.worstCheck(landmark), results);
    }

    /** Returns where its alarm goes. */
    private Point bridge(Bridge bridge, Item item, Colour ink, Point top, Point foot) {
        Point underside = new Point(top.x(), layout.underside(bridge));
        Point water = new Point(top.x(), layout.highWater(top.x()));
        item.line(Style.line(ink, 6), top, foot)
                .line(Style.line(Colour.CONCRETE, 3), top, foot)
                .line(Style.line(ink, 1), water, underside)
                .symbol(
                        Style.area(ink.tinted(0.35), ink),
                        underside,
                        Outlines.of(-13, 0, 13, 0, 13, 9, 10, 9, 10, 6, -10, 6, -10, 9, -13, 9));
        Point middle = new Segment(water, underside).at(0.35);
        item.label(Label.at(middle, Waterside.metres(bridge.getClearance()), Label.Placing.BESIDE)
                .set(Lettering.SMALL));
        return new Segment(water, underside).at(0.75);
    }

    private void lock(LockSite site, Item item, Colour ink, Point top, Point foot) {
        double x = top.x();
        double low = layout.level(x);
        Lock lock = site.getLock();
        int upstream = ((Waterway) site.eContainer()).isCountsUpstream() ? 1 : -1;
        Point axis = new Point(x, layout.axis());
        item.line(Style.line(ink, 2), top, foot)
                .symbol(Style.area(Colour.WHITE, ink), axis, Outlines.of(-13, -9, 13, -9, 13, 9, -13, 9));
        for (int shift : new int[] {-9, 3}) {
            item.add(new Shape.Symbol(
                    Spot.at(axis),
                    Outlines.of(upstream * shift, 9, upstream * (shift + 6), 0, upstream * shift, -9),
                    false,
                    Style.line(ink, 2)));
        }
        double depth =
                lock.getChambers().isEmpty() ? 0 : lock.getChambers().get(0).getDepth();
        item.line(
                Style.line(ink, 5),
                new Point(x, low - depth),
                new Point(x, low + lock.getLift() + LockGeometry.FREEBOARD));
        item.label(Label.at(
                        new Point(x, low + lock.getLift() / 2),
                        "lift " + Waterside.metres(lock.getLift()),
                        upstream > 0 ? Label.Placing.LEFT : Label.Placing.RIGHT)
                .set(Lettering.SMALL));
        results.find((Element) site.eContainer(), RouteKeys.SPLITS).stream()
                .flatMap(table -> table.keyedRows().stream())
                .filter(row -> row.get(RouteKeys.PLACE).is(site))
                .forEach(row -> item.label(
                        Label.at(foot, "split in " + Numbers.display(row.get(RouteKeys.PARTS)), Label.Placing.BELOW)
                                .set(Lettering.NORMAL.strong().in(Grade.HIGH.colour()))));
    }
}
