package org.towpath.waterway.sheets;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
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
import org.towpath.drawing.Sheet;
import org.towpath.drawing.Style;
import org.towpath.drawing.Styles;
import org.towpath.model.Names;
import org.towpath.model.Numbers;
import org.towpath.model.geometry.Bounds;
import org.towpath.model.geometry.Point;
import org.towpath.model.geometry.Trapezoid;
import org.towpath.model.geometry.VesselParticulars;
import org.towpath.model.geometry.WaterwayGeometry;
import org.towpath.model.waterway.Canal;
import org.towpath.model.waterway.CanalProfile;
import org.towpath.waterway.keys.CanalKeys;

/** A canal's cross-section, with two design vessels meeting. The origin is on the axis, at the level of the water at rest. */
public final class CanalSheet {
    public static final Sheet<Canal> SHEET = new Sheet<>(
            "canal", "Cross-section", Canal.class, (canal, results, settings) -> new CanalSheet(canal, results).draw());
    /** Of the banks over the water, m. */
    public static final double FREEBOARD = 1.5;

    private final Canal canal;
    private final Results results;
    private final Drawing drawing = new Drawing();
    private final Trapezoid section;
    private final double depth;

    /** From the axis to the top of a bank. */
    private final double crest;

    /** About a line of text in a fitted view. */
    private final double gap;

    private CanalSheet(Canal canal, Results results) {
        this.canal = canal;
        this.results = results;
        section = WaterwayGeometry.section(canal);
        depth = section.depth();
        crest = section.widthAt(depth + FREEBOARD) / 2;
        gap = Math.max(0.5, crest / 15);
    }

    private Drawing draw() {
        double drawdown = results.find(canal, CanalKeys.DRAWDOWN)
                .map(Value::number)
                .filter(drop -> drop < depth)
                .orElse(0.0);
        Item item = channel(drawdown);
        Item notes = drawing.scenery("Vessels and dimensions");
        Optional<VesselParticulars> vessel = Hulls.of(canal.getDesignVessel());
        double top =
                Math.max(FREEBOARD, vessel.map(VesselParticulars::airDraught).orElse(0.0));
        width(notes, section.surfaceWidth(), 0, top + gap, "surface");
        width(notes, section.bottomWidth(), -depth, -depth - 2.2 * gap, "bottom");
        vessel.ifPresent(found -> ships(found, notes));
        notes.height(new Point(crest + gap, -depth), 0, crest + 1.5 * gap, Waterside.metres(depth))
                .label(Label.at(
                                new Point(-crest, FREEBOARD),
                                "slope 1 : " + Numbers.display(section.bankSlope()),
                                Label.Placing.ABOVE)
                        .set(Styles.QUIET));
        if (drawdown > 0) {
            Point edge = new Point(section.widthAt(depth - drawdown) / 2, -drawdown);
            Point above = new Point(edge.x(), FREEBOARD + gap / 2);
            notes.line(Style.line(Colour.WATER_LINE, 1), edge, above)
                    .label(Label.at(above, "drawdown " + Waterside.metres(drawdown), Label.Placing.ABOVE)
                            .set(Lettering.NORMAL.in(Colour.ACCENT)));
        }
        Grade.flag(item, new Point(-crest, -depth - 6 * gap), results.worstCheck(canal), results);
        drawing.include(new Bounds(0, -depth - 6 * gap, crest + 2.5 * gap, top + 2 * gap));
        new Caption(Names.of(canal))
                .line(Hulls.caption(canal.getDesignVessel()), "at " + Numbers.display(canal.getDesignSpeed(), "km/h"))
                .line(
                        figure(CanalKeys.BALANCE_RESISTANCE, "resistance by the momentum balance"),
                        figure(CanalKeys.FIXED_RESISTANCE, "by the fixed coefficient"))
                .line(
                        figure(CanalKeys.DESIGN_POWER, "power to design on"),
                        figure(CanalKeys.LIMIT_SPEED, "limit speed"),
                        figure(CanalKeys.SECTION_RATIO, "section ratio"))
                .addTo(drawing);
        drawing.explain("Water at rest", Styles.LEVEL);
        drawing.explain("Drawn down by one vessel on the axis; a meeting draws it lower", Styles.SURFACE);
        return drawing;
    }

    private Item channel(double drawdown) {
        double toe = section.bottomWidth() / 2;
        double edge = section.surfaceWidth() / 2;
        double lowered = section.widthAt(depth - drawdown) / 2;
        double end = crest + gap;
        List<Point> bed = Outlines.of(
                -end, FREEBOARD, -crest, FREEBOARD, -toe, -depth, toe, -depth, crest, FREEBOARD, end, FREEBOARD);
        List<Point> ground = new ArrayList<>(bed);
        ground.addAll(Outlines.of(end, -depth - 1.4 * gap, -end, -depth - 1.4 * gap));
        return drawing.item(canal)
                .polygon(Styles.GROUND, ground)
                .polygon(Styles.WATER, Outlines.of(-lowered, -drawdown, -toe, -depth, toe, -depth, lowered, -drawdown))
                .line(Styles.LEVEL, new Point(-edge, 0), new Point(edge, 0))
                .line(Styles.SURFACE, new Point(-lowered, -drawdown), new Point(lowered, -drawdown))
                .line(Grade.fails(results, canal) ? Grade.FAILED.line() : Styles.BED, bed);
    }

    /** The vessels, spread evenly over the width at keel level, with a chain of dimensions below. */
    private void ships(VesselParticulars vessel, Item item) {
        double beam = vessel.beam();
        double keelWidth = section.keelWidth(vessel.draught());
        int lanes = canal.getProfile() == CanalProfile.SINGLE_LANE ? 1 : 2;
        double spare = Math.max(0, (keelWidth - lanes * beam) / (lanes + 1));
        double atRest = section.roomUnder(beam, vessel.draught());
        double clearance =
                results.find(canal, CanalKeys.KEEL_CLEARANCE).map(Value::number).orElse(atRest);
        double sinkage = atRest - clearance;
        double first = -(lanes - 1) * (beam + spare) / 2;
        double rest = -Math.min(depth, vessel.draught());
        for (int lane = 0; lane < lanes; lane++) {
            Hulls.section(item, vessel, new Point(first + lane * (beam + spare), -sinkage));
        }
        double left = -keelWidth / 2;
        for (int link = 0; spare > 0 && link <= 2 * lanes; link++) {
            double length = link % 2 == 0 ? spare : beam;
            item.dimension(
                    new Point(left, rest),
                    new Point(left + length, rest),
                    -depth - rest - 3.4 * gap,
                    Waterside.metres(length));
            left += length;
        }
        width(item, keelWidth, rest, -depth - 4.6 * gap, "at keel level");
        double keel = -vessel.draught() - sinkage;
        item.line(Style.line(Colour.INK, 2), new Point(first, keel - clearance), new Point(first, keel))
                .label(Label.at(
                        new Point(first, -depth),
                        "keel clearance " + Waterside.metres(clearance),
                        Label.Placing.BELOW));
    }

    /** The dimension of a width at one level, drawn at another. */
    private static void width(Item item, double width, double level, double drawnAt, String name) {
        item.dimension(
                new Point(-width / 2, level),
                new Point(width / 2, level),
                drawnAt - level,
                name + " " + Waterside.metres(width));
    }

    private String figure(ResultKey<Value> key, String words) {
        return Caption.figure(results, canal, key, words);
    }
}
