package org.towpath.waterway.sheets;

import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import org.towpath.analysis.run.Results;
import org.towpath.convoy.sheets.Hulls;
import org.towpath.drawing.Colour;
import org.towpath.drawing.Drawing;
import org.towpath.drawing.Grade;
import org.towpath.drawing.Item;
import org.towpath.drawing.Label;
import org.towpath.drawing.Outlines;
import org.towpath.drawing.Style;
import org.towpath.drawing.Styles;
import org.towpath.model.Names;
import org.towpath.model.Numbers;
import org.towpath.model.geometry.Bounds;
import org.towpath.model.geometry.Frame;
import org.towpath.model.geometry.LockGeometry;
import org.towpath.model.geometry.Point;
import org.towpath.model.geometry.VesselParticulars;
import org.towpath.model.waterway.Chamber;
import org.towpath.model.waterway.Culverts;
import org.towpath.model.waterway.GateGap;
import org.towpath.model.waterway.Lock;

/** A lock's chambers and heads from above. */
record LockPlan(LockLayout layout, Results results, Drawing drawing) {
    private static final Style LEAF = Style.line(Colour.INK, 3);

    void draw(Item pools, Map<Chamber, Item> chambers, Item heads, Item filling, Item gates) {
        chambers.forEach((chamber, item) -> {
            chamber(chamber, pools, item);
            head(chamber, layout.upperGate(), heads, filling, gates);
            head(chamber, layout.lowerGate(chamber), heads, filling, gates);
        });
        names(pools, heads, filling, gates);
    }

    /** The hulls in the first chamber. Those that are too large would hide it, so its usable part is outlined over them. */
    void vessel(Item item, VesselParticulars vessel, Frame frame) {
        Hulls.plan(item, vessel, frame);
        Chamber main = layout.main();
        if (Grade.fails(results, main)) {
            item.box(Grade.FAILED.line(), 0, -main.getWidth() / 2, main.getLength(), main.getWidth() / 2);
        }
    }

    private void chamber(Chamber chamber, Item pools, Item item) {
        double y = layout.axis(chamber);
        double half = chamber.getWidth() / 2;
        double wide = half + LockLayout.HEAD;
        double length = chamber.getLength();
        pools.box(Styles.WATER, layout.left(), y - wide, layout.upperGate(), y + wide)
                .box(Styles.WATER, layout.lowerGate(chamber), y - wide, layout.right(chamber), y + wide);
        item.box(Styles.WATER, layout.upperGate(), y - wide, layout.upperGate() + LockLayout.WALL, y + wide)
                .box(Styles.WATER, length, y - wide, layout.lowerGate(chamber), y + wide)
                .box(Styles.WATER, layout.upperGate(), y - half, length, y + half);
        Style wall =
                Grade.fails(results, chamber) ? Style.area(Colour.FAILED.tinted(0.35), Colour.FAILED) : Styles.CONCRETE;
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
                .partOf(chamber)
                .dimension(
                        new Point(0, y + half),
                        new Point(length, y + half),
                        LockLayout.HEAD + 0.8 * layout.gap(),
                        Names.of(chamber) + ": usable length " + Waterside.metres(length))
                .height(
                        new Point(layout.right(chamber), y - half),
                        y + half,
                        layout.right(chamber) + layout.gap(),
                        Waterside.metres(chamber.getWidth()));
    }

    /** One head in plan, with its gate shut and pointing upstream. */
    private void head(Chamber chamber, double hinge, Item heads, Item filling, Item gates) {
        Lock lock = layout.lock();
        double y = layout.axis(chamber);
        double half = chamber.getWidth() / 2;
        double recess = half + LockGeometry.recessDepth(chamber);
        double start = hinge - LockGeometry.recessLength(chamber, lock.getGate());
        double back = half + LockLayout.HEAD;
        double point = hinge - recess * Math.tan(Math.toRadians(lock.getGate().getMitreAngle()));
        Colour flow = Grade.fails(results, lock.getFilling()) ? Colour.FAILED : Colour.WATER_LINE;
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
        Lock lock = layout.lock();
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
}
