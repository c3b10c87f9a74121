package org.towpath.convoy.sheets;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import org.towpath.drawing.Drawing;
import org.towpath.drawing.Item;
import org.towpath.drawing.Label;
import org.towpath.drawing.Lettering;
import org.towpath.drawing.Style;
import org.towpath.drawing.Styles;
import org.towpath.model.Numbers;
import org.towpath.model.fleet.Convoy;
import org.towpath.model.geometry.Bounds;
import org.towpath.model.geometry.ConvoyGeometry;
import org.towpath.model.geometry.Point;
import org.towpath.model.geometry.VesselParticulars;
import org.towpath.model.geometry.VesselUnit;

/** A convoy's draughts against the depth of water. Heights are stretched, or a draught would be a few pixels. */
final class SideView {
    private static final int STRETCH = 3;

    /** A bed that lies deeper than this many draughts is drawn there, with a broken line. */
    private static final double DEEPEST_SHOWN = 4;

    private final double waterLevel;
    private final Item item;

    private SideView(Item item, double waterLevel) {
        this.item = item;
        this.waterLevel = waterLevel;
    }

    /** @param top the y below which it is drawn */
    static void draw(Drawing drawing, Convoy convoy, Bounds hulls, double top) {
        VesselParticulars vessel = VesselParticulars.of(convoy);
        SideView view = new SideView(drawing.scenery("Side view"), top - STRETCH * vessel.airDraught());
        double deck = vessel.units().stream()
                .mapToDouble(unit -> unit.sideHeight() - unit.draught())
                .reduce(0, Math::max);
        view.water(hulls, convoy.getDepth(), vessel.draught(), deck);
        ConvoyGeometry.pusher(convoy).ifPresent(unit -> view.row(List.of(unit)));
        ConvoyGeometry.rows(convoy).forEach(view::row);
    }

    /** The depth is written above the highest deck, since in shallows the draughts take the room below. */
    private void water(Bounds hulls, double depth, double draught, double deck) {
        double shown = Math.min(depth, DEEPEST_SHOWN * draught);
        double left = hulls.minX() - 5;
        double right = hulls.maxX() + 12;
        double bed = y(-shown);
        item.box(Styles.WATER, left, bed, right, waterLevel);
        item.box(Styles.GROUND, left, bed - STRETCH, right, bed);
        item.line(
                shown < depth ? Styles.BED.dashed(Style.Dash.CHAIN) : Styles.BED,
                new Point(left, bed),
                new Point(right, bed));
        item.line(Styles.SURFACE, new Point(left, waterLevel), new Point(right, waterLevel));
        String clearance = depth > draught ? Numbers.fixed(depth - draught, 2) + " m under the keel" : "aground";
        item.label(Label.at(
                new Point(hulls.centre().x(), y(deck)),
                "Depth " + Numbers.display(depth, "m") + ", " + clearance + " (heights × " + STRETCH + ")",
                Label.Placing.ABOVE));
    }

    private void row(List<VesselUnit> units) {
        Hulls.side(item, units, point -> new Point(point.x(), y(point.y())));
        DoubleSummaryStatistics draughts =
                units.stream().mapToDouble(VesselUnit::draught).summaryStatistics();
        String most = Numbers.fixed(draughts.getMax(), 2);
        String least = Numbers.fixed(draughts.getMin(), 2);
        item.label(Label.at(
                        new Point(ConvoyGeometry.bounds(units).centre().x(), y(-draughts.getMax())),
                        (least.equals(most) ? most : least + " to " + most) + " m",
                        Label.Placing.BELOW)
                .set(Lettering.SMALL));
    }

    private double y(double height) {
        return waterLevel + STRETCH * height;
    }
}
