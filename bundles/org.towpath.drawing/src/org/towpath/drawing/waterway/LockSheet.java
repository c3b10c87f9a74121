package org.towpath.drawing.waterway;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.towpath.analysis.run.Results;
import org.towpath.drawing.Caption;
import org.towpath.drawing.Colour;
import org.towpath.drawing.Drawing;
import org.towpath.drawing.Grade;
import org.towpath.drawing.Item;
import org.towpath.drawing.Label;
import org.towpath.drawing.Outlines;
import org.towpath.drawing.Settings;
import org.towpath.drawing.Sheet;
import org.towpath.drawing.Style;
import org.towpath.drawing.Styles;
import org.towpath.drawing.convoy.Hulls;
import org.towpath.model.Names;
import org.towpath.model.Numbers;
import org.towpath.model.core.Element;
import org.towpath.model.geometry.Bounds;
import org.towpath.model.geometry.Frame;
import org.towpath.model.geometry.LockGeometry;
import org.towpath.model.geometry.Point;
import org.towpath.model.geometry.Segment;
import org.towpath.model.waterway.Chamber;
import org.towpath.model.waterway.Culverts;
import org.towpath.model.waterway.GateGap;
import org.towpath.model.waterway.Lock;

/** A lock in plan and in longitudinal section, at one moment of its filling. */
public final class LockSheet {
    public static final Sheet<Lock> SHEET = new Sheet<>("lock", "Plan and section", Lock.class, LockSheet::draw);
    /** The setting for the moment shown, from 0 at the start of filling to 1 at its end. */
    public static final String TIME = "fillingTime";

    public static final double USUAL_TIME = 0.4;
    private static final Style LEAF = Style.line(Colour.INK, 3);

    private final Lock lock;
    private final LockLayout layout;
    private final Results results;
    private final Drawing drawing;

    private LockSheet(Lock lock, Results results, Drawing drawing) {
        this.lock = lock;
        this.layout = new LockLayout(lock);
        this.results = results;
        this.drawing = drawing;
    }

    private static Drawing draw(Lock lock, Results results, Settings settings) {
        Drawing drawing = new Drawing();
        if (lock.getChambers().isEmpty()
                || lock.getGate() == null
                || lock.getHead() == null
                || lock.getFilling() == null) {
            drawing.setHint(
                    "A lock needs a chamber, heads, gates and a filling system. Add what is missing in the project tree.");
        } else {
            new LockSheet(lock, results, drawing).draw(settings.get(TIME, USUAL_TIME));
        }
        return drawing;
    }

    private void draw(double share) {
        Optional<Double> time = results.value(lock, "fillingTime").map(total -> share * total.number());
        double depth = time.flatMap(seconds -> at("level", seconds))
                .orElse(layout.main().getDepth());
        Item pools = drawing.item(lock);
        Map<Chamber, Item> chambers = new LinkedHashMap<>();
        lock.getChambers().forEach(chamber -> chambers.put(chamber, drawing.item(chamber)));
        Item heads = drawing.item(lock.getHead());
        Item filling = drawing.item(lock.getFilling());
        Item gates = drawing.item(lock.getGate());
        chambers.forEach((chamber, item) -> {
            plan(chamber, pools, item);
            head(chamber, layout.upperGate(), heads, filling, gates);
            head(chamber, layout.lowerGate(chamber), heads, filling, gates);
        });
        Item main = chambers.get(layout.main());
        LockSection section = new LockSection(layout, depth);
        section.draw(pools, main, heads, filling, gates, drawing.scenery("Dimensions"));
        Hulls.of(lock.getDesignVessel()).ifPresent(vessel -> {
            Frame frame = new Frame(new Point(layout.main().getLength() / 2, 0), 180);
            Hulls.plan(main, vessel, frame);
            section.vessel(main, vessel, frame);
        });
        names(pools, heads, filling, gates);
        flags(pools, chambers, filling);
        caption(time);
    }

    private void caption(Optional<Double> time) {
        String moment = time.map(seconds -> "After " + Numbers.fixed(seconds, 0) + " s: "
                        + Numbers.fixed(at("discharge", seconds).orElse(0.0), 1) + " m³/s, hawser force "
                        + Numbers.fixed(at("force", seconds).orElse(0.0), 1) + " kN")
                .orElse("");
        new Caption(Names.of(lock))
                .line(Caption.vessel(lock.getDesignVessel()))
                .line(
                        figure("fillingTime", "fills in"),
                        figure("peakDischarge", "peak"),
                        figure("peakHawserForce", "peak force"),
                        figure("forceShare", "or"))
                .line(moment)
                .addTo(drawing);
    }

    private String figure(String key, String words) {
        return Caption.figure(results, lock, key, words);
    }

    private void plan(Chamber chamber, Item pools, Item item) {
        double y = layout.axis(chamber);
        double half = chamber.getWidth() / 2;
        double wide = half + LockLayout.HEAD;
        double length = chamber.getLength();
        pools.box(Styles.WATER, layout.left(), y - wide, layout.upperGate(), y + wide)
                .box(Styles.WATER, layout.lowerGate(chamber), y - wide, layout.right(chamber), y + wide);
        item.box(Styles.WATER, layout.upperGate(), y - wide, layout.upperGate() + LockLayout.WALL, y + wide)
                .box(Styles.WATER, length, y - wide, layout.lowerGate(chamber), y + wide)
                .box(Styles.WATER, layout.upperGate(), y - half, length, y + half);
        Style wall = Waterside.fails(results, chamber)
                ? Style.area(Colour.FAILED.tinted(0.35), Colour.FAILED)
                : Styles.CONCRETE;
        for (int side : new int[] {-1, 1}) {
            item.box(wall, layout.upperGate(), y + side * half, length, y + side * (half + LockLayout.WALL));
        }
        for (double end : new double[] {0, length}) {
            item.line(
                    Style.line(Colour.ACCENT, 1).dashed(Style.Dash.DASHED),
                    new Point(end, y - half),
                    new Point(end, y + half));
        }
        drawing.scenery("Dimensions")
                .dimension(
                        new Point(0, y + half),
                        new Point(length, y + half),
                        LockLayout.HEAD + 0.8 * layout.gap(),
                        Names.of(chamber) + ": usable length " + Waterside.metres(length))
                .dimension(
                        new Point(layout.right(chamber), y - half),
                        new Point(layout.right(chamber), y + half),
                        -layout.gap(),
                        "")
                .label(Label.at(
                        new Point(layout.right(chamber) + layout.gap(), y),
                        Waterside.metres(chamber.getWidth()),
                        Label.Placing.RIGHT));
    }

    /** One head in plan, with its gate shut and pointing upstream. */
    private void head(Chamber chamber, double hinge, Item heads, Item filling, Item gates) {
        double y = layout.axis(chamber);
        double half = chamber.getWidth() / 2;
        double recess = half + LockGeometry.recessDepth(chamber);
        double start = hinge - LockGeometry.recessLength(chamber, lock.getGate());
        double back = half + LockLayout.HEAD;
        double point = hinge - recess * Math.tan(Math.toRadians(lock.getGate().getMitreAngle()));
        Colour flow = Waterside.fails(results, lock.getFilling()) ? Colour.FAILED : Colour.WATER_LINE;
        for (int side : new int[] {-1, 1}) {
            UnaryOperator<List<Point>> onSide = points -> points.stream()
                    .map(at -> new Point(at.x(), y + side * at.y()))
                    .toList();
            heads.polygon(
                    Styles.CONCRETE,
                    onSide.apply(Outlines.of(
                            start - 2, half, start, half, start, recess, hinge, recess, hinge, half, hinge + 6, half,
                            hinge + 6, back, start - 2, back)));
            if (lock.getFilling() instanceof Culverts) {
                double run = (recess + back) / 2 + 0.4;
                filling.line(
                                Style.line(flow, 3),
                                onSide.apply(Outlines.of(
                                        start + 2,
                                        recess,
                                        start + 2,
                                        run - 1,
                                        start + 3,
                                        run,
                                        hinge + 2.5,
                                        run,
                                        hinge + 3.5,
                                        run - 1,
                                        hinge + 3.5,
                                        half)))
                        .line(
                                Style.line(Colour.INK, 2),
                                onSide.apply(Outlines.of(hinge - 2, run - 1.2, hinge - 2, run + 1.2)));
            } else {
                filling.symbol(Style.area(flow), new Point(hinge, y + side * half / 2), Outlines.arrow(16, 9, 0));
            }
        }
        gates.line(LEAF, Outlines.of(hinge, y - recess, point, y, hinge, y + recess));
    }

    private void names(Item pools, Item heads, Item filling, Item gates) {
        Chamber main = layout.main();
        double foot = -main.getWidth() / 2 - LockLayout.HEAD;
        Chamber last = lock.getChambers().get(lock.getChambers().size() - 1);
        double top = layout.axis(last) + last.getWidth() / 2 + LockLayout.HEAD;
        drawing.include(new Bounds(0, 0, layout.right(main) + 3 * layout.gap(), top + 3 * layout.gap()));
        pools.label(Waterside.heading(new Point(layout.left(), top + 2.4 * layout.gap()), "Plan"));
        heads.label(Label.at(new Point(layout.upperGate() - 4, foot), "Upper head", Label.Placing.BELOW))
                .label(Label.at(new Point(layout.lowerGate(main) - 4, foot), "Lower head", Label.Placing.BELOW));
        gates.label(Label.at(
                        new Point(layout.lowerGate(main) - 4, foot),
                        "mitre gate, leaves " + Waterside.metres(LockGeometry.leafLength(main, lock.getGate())),
                        Label.Placing.BELOW)
                .set(Styles.QUIET)
                .ranked(Label.DETAIL));
        filling.label(Label.at(
                        new Point(layout.upperGate() - 4, foot),
                        lock.getFilling() instanceof Culverts culverts
                                ? "culverts, " + Numbers.display(culverts.getCulvertArea(), "m²")
                                : "gap under the gate, " + Waterside.metres(((GateGap) lock.getFilling()).getGap()),
                        Label.Placing.BELOW)
                .set(Styles.QUIET)
                .ranked(Label.DETAIL));
    }

    /** Each fault gets a line of its own below the section, where it hides nothing. */
    private void flags(Item pools, Map<Chamber, Item> chambers, Item filling) {
        Map<Element, Item> items = new LinkedHashMap<>(chambers);
        // What goes wrong in a chamber that is too small needs no telling.
        if (!Waterside.fails(results, layout.main())) {
            items.put(lock, pools);
        }
        items.put(lock.getFilling(), filling);
        if (lock.getTraffic() != null && Waterside.fails(results, lock.getTraffic())) {
            items.put(lock.getTraffic(), drawing.item(lock.getTraffic()));
        }
        items.keySet().removeIf(element -> !Waterside.fails(results, element));
        Point at = new Point(
                layout.left() + layout.gap(), layout.y(-lock.getHead().getSlabThickness()) - 4.2 * layout.gap());
        for (Map.Entry<Element, Item> entry : items.entrySet()) {
            Grade.flag(entry.getValue(), at, results.worstCheck(entry.getKey()), results);
            at = at.plus(0, -2.2 * layout.gap());
        }
    }

    /** The filling curve of one of the results' charts, read at a time. */
    private Optional<Double> at(String chart, double seconds) {
        return results.chart(lock, chart).map(found -> {
            List<Point> points = found.series().get(0).points();
            int next = (int) Math.max(
                    1,
                    Math.min(
                            points.size() - 1,
                            points.stream().filter(point -> point.x() < seconds).count()));
            Point before = points.get(next - 1);
            Point after = points.get(next);
            return after.x() > before.x()
                    ? new Segment(before, after)
                            .at((seconds - before.x()) / (after.x() - before.x()))
                            .y()
                    : after.y();
        });
    }
}
