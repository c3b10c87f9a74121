package org.towpath.port.sheets;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.towpath.analysis.Check;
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
import org.towpath.drawing.Style;
import org.towpath.drawing.Styles;
import org.towpath.model.Names;
import org.towpath.model.Numbers;
import org.towpath.model.core.Site;
import org.towpath.model.geometry.Bounds;
import org.towpath.model.geometry.Point;
import org.towpath.model.geometry.PortGeometry;
import org.towpath.model.geometry.VesselParticulars;
import org.towpath.model.port.CraneFrame;
import org.towpath.model.port.CraneType;
import org.towpath.model.port.Quay;
import org.towpath.model.port.Terminal;
import org.towpath.model.port.WallShape;
import org.towpath.port.keys.LayoutKeys;

/** A cross-section through a quay at low water: x runs inland from the berthing line, and y is the level. */
final class QuaySection {
    private static final Style STEELWORK = Style.area(QuayPlan.CRANE, Colour.INK);
    private static final double PORTAL_HEIGHT = 7;

    private final Quay quay;
    private final Results results;
    private final Terminal terminal;
    private final Drawing drawing = new Drawing();
    private final Optional<VesselParticulars> vessel;
    private final double top;

    QuaySection(Quay quay, Results results) {
        this.quay = quay;
        this.results = results;
        terminal = PortGeometry.terminal(quay);
        vessel = PortGeometry.vessel(terminal);
        top = PortGeometry.port(quay).getTerrainLevel();
    }

    Drawing draw() {
        Site site = PortGeometry.port(quay).getSite();
        if (site == null || quay.getBasin() == null || quay.getWallType() == null) {
            drawing.setHint("The quay needs a wall type, a basin and a site.");
            return drawing;
        }
        WallShape shape = quay.getWallType().getShape();
        double bed = -quay.getBasin().getDepth();
        double left = -quay.getFenderGap() - vessel.map(VesselParticulars::beam).orElse(0.0) - 22;
        double right = Math.max(PortGeometry.apronBack(quay), PortGeometry.slopeRun(quay) + 1.3 * (top - bed)) + 5;
        water(site, left, right, bed);
        Item item = drawing.item(quay);
        Walls wall = new Walls(item, bed, top, PortGeometry.slopeRun(quay), quay.getApronWidth());
        List<Point> ground =
                new ArrayList<>(Outlines.of(right, top, right, wall.foot() - 2, left, wall.foot() - 2, left, bed));
        ground.addAll(wall.face(shape));
        item.polygon(Style.area(Colour.LAND, Colour.LAND_LINE), ground);
        wall.draw(shape);
        Item levels = drawing.scenery("Levels");
        level(levels, new Point(right - 2, top), "Terrain", Colour.INK);
        level(levels, new Point(left + 2, site.getHighWater()), "Design flood", Colour.ACCENT);
        level(levels, new Point(left + 2, site.getLowWater()), "Low water", Colour.ACCENT);
        level(levels, new Point(left + 2, bed), "Bed", Colour.INK);
        TerminalChecks.worst(results, terminal, LayoutKeys.TERRAIN_LEVEL)
                .filter(check -> !check.passed())
                .ifPresent(check -> levels.alarm(new Point(0, top), check.shortfall()));
        vessel.ifPresent(found -> vessel(found, site.getLowWater(), bed));
        if (terminal.getCraneType() != null) {
            crane(terminal.getCraneType());
        }
        new Caption(Names.of(quay))
                .line(Hulls.caption(terminal.getVessel()))
                .line(Names.of(quay.getWallType()) + "; sketched, with its strength not checked")
                .addTo(drawing);
        Grade.explain(drawing);
        return drawing;
    }

    private void water(Site site, double left, double right, double bed) {
        double edge = site.getHighWater() > top ? right : PortGeometry.slopeRun(quay);
        drawing.scenery("Water")
                .backdrop(Styles.FLOOD, new Bounds(left, bed, edge, site.getHighWater()).corners())
                .line(Styles.LEVEL, Outlines.of(left, site.getHighWater(), edge, site.getHighWater()));
        Item item = drawing.item(quay.getBasin())
                .box(
                        Style.area(Colour.WATER, Colour.WATER_LINE),
                        left,
                        bed,
                        PortGeometry.slopeRun(quay),
                        Math.max(bed, site.getLowWater()));
        Grade.flag(
                item,
                new Point(left / 2, bed),
                TerminalChecks.worst(results, quay.getBasin(), TerminalChecks.DEPTH),
                results);
    }

    private static void level(Item item, Point at, String name, Colour colour) {
        String text = name + " " + (at.y() > 0 ? "+" : "") + Numbers.fixed(at.y(), 2);
        Lettering lettering = Lettering.NORMAL.in(colour);
        item.symbol(Style.area(colour), at, Outlines.of(0, 0, 5, 8, -5, 8))
                .label(Label.at(at, text, Label.Placing.RIGHT)
                        .set(lettering)
                        .ranked(Label.HEADING)
                        .or(Label.at(at, text, Label.Placing.BESIDE).set(lettering)));
    }

    /** The hulls as seen from ahead, with the water that is left under the deepest. */
    private void vessel(VesselParticulars particulars, double water, double bed) {
        Item item = drawing.scenery("Vessel");
        double middle = -quay.getFenderGap() - particulars.beam() / 2;
        Hulls.section(item, particulars, new Point(middle, water));
        double keel = water - particulars.draught();

        if (quay.getWallType().getShape() != WallShape.SLOPING) {
            item.box(Style.area(Colour.INK), -quay.getFenderGap(), water, 0, water + 0.5);
        }
        double sounded = middle - 0.4 * particulars.beam();
        item.line(
                        Grade.of(TerminalChecks.worst(results, quay.getBasin(), TerminalChecks.DEPTH))
                                .line(),
                        Outlines.of(sounded, keel, sounded, bed))
                .label(Label.at(
                                new Point(sounded, Math.min(keel, bed)),
                                Numbers.fixed(keel - bed, 2) + " m under the keel",
                                Label.Placing.BELOW)
                        .set(Lettering.SMALL));
    }

    private void crane(CraneType type) {
        double x = PortGeometry.craneOffset(quay);
        double jib = type.getJibLength();
        double deck = top + PORTAL_HEIGHT;
        double hook = Math.max(
                x - jib,
                -quay.getFenderGap() - vessel.map(VesselParticulars::beam).orElse(0.0) / 2);
        boolean slews = type.getFrame() == CraneFrame.PORTAL;
        double head = slews
                ? deck + 2 + Math.min(0.5 * jib, Math.sqrt(Math.max(0, jib * jib - (x - hook) * (x - hook))))
                : deck + 1;
        Item item = drawing.scenery("Cranes")
                .partOf(quay)
                .polygon(
                        STEELWORK,
                        Outlines.of(
                                x - 3.3, top, x - 2.7, top, x - 2.3, deck - 1, x + 2.3, deck - 1, x + 2.7, top, x + 3.3,
                                top, x + 3, deck, x - 3, deck));
        if (slews) {
            item.line(Style.line(Colour.INK, 1), Outlines.of(x + 3, deck + 3, x + 1, deck + 7, hook, head))
                    .line(Style.line(Colour.INK, 2), Outlines.of(x, deck + 3, x + 1, deck + 7))
                    .polygon(
                            STEELWORK,
                            Outlines.of(x - 1.5, deck + 0.8, x - 0.5, deck + 2.6, hook, head + 0.2, hook, head - 0.2))
                    .box(STEELWORK, x - 2, deck, x + 3.5, deck + 3);
        } else {
            item.box(STEELWORK, x - jib, deck, x + jib, deck + 1.2);
        }
        item.line(Style.line(Colour.INK, 1), Outlines.of(hook, head, hook, top + 4))
                .polygon(
                        Style.area(Colour.STEEL, Colour.INK),
                        Outlines.of(
                                hook,
                                top + 4,
                                hook - 1.1,
                                top + 2.5,
                                hook - 0.6,
                                top + 1.6,
                                hook + 0.6,
                                top + 1.6,
                                hook + 1.1,
                                top + 2.5))
                .label(Label.at(new Point(x + 3.5, deck + 2), Names.of(type), Label.Placing.RIGHT));
        Optional<Check> reach = TerminalChecks.worst(results, quay, LayoutKeys.CRANE_REACH);
        double above = Math.max(head, deck + 7) + 2.5;
        drawing.include(Bounds.around(new Point(x, above + 3), 0, 0));
        item.dimension(
                        new Point(x - jib, above),
                        new Point(x, above),
                        0,
                        "Reach " + Numbers.display(jib, "m") + TerminalChecks.percent(reach))
                .backdrop(Grade.of(reach).line().dashed(Style.Dash.DOTTED), Outlines.of(x - jib, above, x - jib, top));
        reach.filter(check -> !check.passed())
                .ifPresent(check -> item.alarm(new Point(x - jib, top), check.shortfall()));
    }
}
