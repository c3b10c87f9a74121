package org.towpath.waterway.sheets;

import java.util.Collections;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.towpath.analysis.ResultKey;
import org.towpath.analysis.Value;
import org.towpath.analysis.run.Results;
import org.towpath.convoy.sheets.Hulls;
import org.towpath.drawing.Caption;
import org.towpath.drawing.Colour;
import org.towpath.drawing.Drawing;
import org.towpath.drawing.Grade;
import org.towpath.drawing.Item;
import org.towpath.drawing.Label;
import org.towpath.drawing.Lettering;
import org.towpath.drawing.Outlines;
import org.towpath.drawing.Shape;
import org.towpath.drawing.Sheet;
import org.towpath.drawing.Spot;
import org.towpath.drawing.Style;
import org.towpath.drawing.Styles;
import org.towpath.drawing.Ticks;
import org.towpath.model.Names;
import org.towpath.model.geometry.Bounds;
import org.towpath.model.geometry.Point;
import org.towpath.model.geometry.Trapezoid;
import org.towpath.model.geometry.WaterwayGeometry;
import org.towpath.model.waterway.Landmark;
import org.towpath.model.waterway.LockSite;
import org.towpath.model.waterway.Reach;
import org.towpath.model.waterway.WaterStage;
import org.towpath.model.waterway.Waterway;
import org.towpath.model.waterway.WaterwayClass;
import org.towpath.waterway.keys.RouteKeys;

/** A waterway as a strip plan over a longitudinal profile, with whatever stops its vessel in red. */
public final class RouteSheet {
    public static final Sheet<Waterway> SHEET = new Sheet<>(
            "waterway",
            "Plan and profile",
            Waterway.class,
            (waterway, results, settings) -> new RouteSheet(waterway, results).draw());
    /** How finely a reach is searched for a place for its name. */
    private static final int PLACES = 40;

    private static final Style KEEL = Style.line(Colour.INK, 1).dashed(Style.Dash.CHAIN);
    private static final Style TOP = Style.line(Colour.INK, 1).dashed(Style.Dash.DOTTED);
    private static final Style STOPPED = Style.area(Colour.FAILED.tinted(0.3), Colour.FAILED);
    private static final Style OVER_CLASS = new Style(Grade.HIGH.colour(), 1.5, Style.Dash.DASHED, Colour.WATER);

    private final Waterway waterway;
    private final Results results;
    private final RouteLayout layout;
    private final Drawing drawing = new Drawing();
    private final Set<String> overClass = new HashSet<>();

    private RouteSheet(Waterway waterway, Results results) {
        this.waterway = waterway;
        this.results = results;
        layout = new RouteLayout(waterway);
        results.find(waterway, RouteKeys.REACHES).stream()
                .flatMap(table -> table.keyedRows().stream())
                .filter(row -> !row.find(RouteKeys.WITHIN_CLASS).orElse(true))
                .forEach(row -> overClass.add(row.get(RouteKeys.PLACE).id()));
    }

    private Drawing draw() {
        drawing.setStretched();
        drawing.setMargin(50);
        DoubleSummaryStatistics marks = DoubleStream.concat(
                        waterway.getReaches().stream()
                                .flatMapToDouble(reach -> DoubleStream.of(reach.getStartKm(), reach.getEndKm())),
                        waterway.getLandmarks().stream().mapToDouble(Landmark::getKilometre))
                .summaryStatistics();
        double from = marks.getCount() == 0 ? 0 : marks.getMin();
        double to = marks.getCount() == 0 ? 20 : Math.max(marks.getMax(), from + 0.01);
        drawing.include(new Bounds(from, layout.floor(), to, layout.axis() + 2.2 * layout.stripHalf()));
        scales(from, to);
        waterway.getReaches().forEach(this::reach);
        RouteLandmarks landmarks = new RouteLandmarks(layout, results);
        waterway.getLandmarks().forEach(landmark -> landmarks.draw(landmark, drawing.item(landmark)));
        new Caption(Names.of(waterway))
                .line(Hulls.caption(waterway.getDesignVessel()))
                .line(figure(RouteKeys.GREATEST_LOAD, "greatest load at low water"))
                .line(voyage())
                .addTo(drawing);
        drawing.setHint(
                waterway.getReaches().isEmpty() ? "Pick Reach in the palette and drag along the kilometres." : "");
        drawing.explain("Low water", Styles.WATER);
        drawing.explain("High water", Styles.FLOOD);
        drawing.explain("Keel at rest", KEEL);
        drawing.explain("Top of the vessel", TOP);
        drawing.explain("Over its class", OVER_CLASS);
        drawing.explain("Stops the vessel", STOPPED);
        return drawing;
    }

    /** The voyage has its own level and load, so its figures stand apart from the greatest load. */
    private String voyage() {
        if (waterway.getVoyage() == null
                || results.find(waterway, RouteKeys.FUEL).isEmpty()) {
            return "";
        }
        return "voyage at " + waterway.getVoyage().getStage().getLiteral() + " water " + figure(RouteKeys.CARGO, "with")
                + ": "
                + String.join(
                        ", ",
                        figure(RouteKeys.UPSTREAM_TIME, "up"),
                        figure(RouteKeys.DOWNSTREAM_TIME, "down"),
                        figure(RouteKeys.FUEL, "fuel"));
    }

    private String figure(ResultKey<Value> key, String words) {
        return Caption.figure(results, waterway, key, words);
    }

    private void scales(double from, double to) {
        Item scales = drawing.scenery("Scales");
        Style rule = Style.line(Colour.RULE, 1);
        scales.box(Styles.GROUND, from, layout.axis() - layout.stripHalf(), to, layout.axis() + layout.stripHalf());
        for (double height :
                Ticks.between(layout.floor(), layout.ceiling(), Ticks.step((layout.ceiling() - layout.floor()) / 8))) {
            scales.line(rule, new Point(from, height), new Point(to, height))
                    .label(Label.at(new Point(from, height), Ticks.text(height) + " m", Label.Placing.SCALE)
                            .set(Styles.QUIET));
        }
        double step = Ticks.step((to - from) / 9);
        for (double mark : Ticks.between(from, to, step / 10)) {
            boolean main = Math.abs(Math.IEEEremainder(mark, step)) < step / 100;
            Point at = new Point(mark, layout.floor());
            scales.add(new Shape.Symbol(
                    Spot.at(at), Outlines.of(0, 0, 0, main ? -6 : -3), false, Style.line(Colour.MUTED, 1)));
            scales.label(Label.at(at, "km " + Ticks.text(mark), Label.Placing.BELOW)
                    .set(Styles.QUIET)
                    .within(main ? step : step / 14)
                    .ranked(main ? Label.NAME : Label.DETAIL));
        }
        scales.line(Style.line(Colour.MUTED, 1), new Point(from, layout.floor()), new Point(to, layout.floor()));
        scales.label(Label.at(
                        new Point(to, layout.axis() + 2.2 * layout.stripHalf()),
                        waterway.isCountsUpstream() ? "← flow" : "flow →",
                        Label.Placing.LEFT)
                .set(Lettering.NORMAL.strong().in(Colour.WATER_LINE)));
    }

    private void reach(Reach reach) {
        Item item = drawing.item(reach);
        boolean stops = Grade.fails(results, reach);
        double from = WaterwayGeometry.low(reach);
        double to = WaterwayGeometry.high(reach);
        double half = layout.halfWidth(reach);
        Style open = overClass.contains(reach.getId()) ? OVER_CLASS : Style.area(Colour.WATER, Colour.WATER_LINE);
        item.box(stops ? STOPPED : open, from, layout.axis() - half, to, layout.axis() + half);
        List<RouteLayout.Pool> pools = layout.pools(reach);
        pools.forEach(pool -> pool(item, pool, stops));
        Trapezoid section = WaterwayGeometry.section(reach, WaterStage.LOW);
        String grade = reach.getWaterwayClass() == WaterwayClass.UNCLASSIFIED
                ? ""
                : reach.getWaterwayClass().getLiteral();
        Point middle = new Point(clearOfLandmarks(from, to), layout.axis());
        String name = Names.of(reach) + (grade.isEmpty() ? "" : " · " + grade);
        Point foot = new Point((from + to) / 2, layout.axis() - 1.45 * layout.stripHalf());
        item.label(Label.at(middle, name, Label.Placing.OVER)
                .within(to - from)
                .or(Label.at(foot, name, Label.Placing.ON).set(Lettering.SMALL))
                .or(Label.at(middle, grade, Label.Placing.ON).within(to - from)));
        RouteLayout.Pool longest = Collections.max(pools, Comparator.comparingDouble(pool -> pool.to() - pool.from()));
        Point bed = new Point(longest.middle(), longest.bed());
        item.label(Label.at(
                        bed,
                        Waterside.metres(section.depth()) + " deep, " + Waterside.metres(section.bottomWidth())
                                + " wide",
                        Label.Placing.BELOW)
                .set(Styles.QUIET)
                .within(to - from));
        Grade.flag(item, new Point(bed.x(), (longest.bed() + longest.level()) / 2), results.worstCheck(reach), results);
    }

    /** The kilometre of a reach that is farthest from its ends and from the landmarks, of which locks are drawn widest. */
    private double clearOfLandmarks(double from, double to) {
        double lock = (to - from) / 12;
        ToDoubleFunction<Double> room = at -> waterway.getLandmarks().stream()
                .mapToDouble(
                        landmark -> Math.abs(landmark.getKilometre() - at) - (landmark instanceof LockSite ? lock : 0))
                .reduce(Math.min(at - from, to - at), Math::min);
        return IntStream.range(1, PLACES)
                .mapToObj(i -> from + (to - from) * i / PLACES)
                .max(Comparator.comparingDouble(room))
                .orElseThrow();
    }

    private void pool(Item item, RouteLayout.Pool pool, boolean stops) {
        double high = pool.water(WaterStage.HIGH);
        item.box(Styles.GROUND, pool.from(), layout.floor(), pool.to(), pool.bed())
                .box(Styles.FLOOD, pool.from(), pool.level(), pool.to(), high)
                .box(
                        stops ? Style.area(STOPPED.fill()) : Styles.WATER,
                        pool.from(),
                        pool.bed(),
                        pool.to(),
                        pool.level());
        across(item, pool, Styles.LEVEL, high);
        across(item, pool, Styles.SURFACE, pool.level());
        across(item, pool, stops ? Grade.FAILED.line() : Styles.BED, pool.bed());
        for (double end : new double[] {pool.from(), pool.to()}) {
            item.line(Style.line(Colour.LAND_LINE.faded(0.5), 1), new Point(end, layout.floor()), new Point(end, high));
        }
        Hulls.of(waterway.getDesignVessel()).ifPresent(vessel -> {
            double top = high + WaterwayGeometry.airDraught(waterway, vessel);
            across(item, pool, KEEL, pool.level() - vessel.draught());
            item.backdrop(TOP, Outlines.of(pool.from(), top, pool.to(), top));
        });
    }

    private static void across(Item item, RouteLayout.Pool pool, Style style, double height) {
        item.line(style, new Point(pool.from(), height), new Point(pool.to(), height));
    }
}
