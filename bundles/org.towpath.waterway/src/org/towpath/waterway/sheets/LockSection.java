package org.towpath.waterway.sheets;

import org.towpath.convoy.sheets.Hulls;
import org.towpath.drawing.Colour;
import org.towpath.drawing.Item;
import org.towpath.drawing.Label;
import org.towpath.drawing.Lettering;
import org.towpath.drawing.Style;
import org.towpath.drawing.Styles;
import org.towpath.model.Numbers;
import org.towpath.model.geometry.Frame;
import org.towpath.model.geometry.LockGeometry;
import org.towpath.model.geometry.Point;
import org.towpath.model.geometry.VesselParticulars;
import org.towpath.model.waterway.GateGap;
import org.towpath.model.waterway.Lock;

/**
 * The longitudinal section through a lock's first chamber.
 *
 * @param depth of the water in it at the moment shown
 */
record LockSection(LockLayout layout, double depth) {
    void draw(Item pools, Item chamber, Item heads, Item filling, Item gates, Item notes) {
        Lock lock = layout.lock();
        double low = layout.main().getDepth();
        double high = low + lock.getLift();
        double wall = LockGeometry.wallHeight(lock, layout.main());
        double sill = Math.min(high, LockGeometry.sillHeight(lock));
        double slab = -Math.max(0.3, lock.getHead().getSlabThickness());
        double upper = layout.upperGate();
        double lower = layout.lowerGate(layout.main());
        double right = layout.right(layout.main());
        water(pools, layout.left(), upper, sill, high);
        water(pools, lower, right, 0, low);
        box(pools, Styles.GROUND, layout.left(), slab, upper, sill);
        box(pools, Styles.GROUND, lower, slab, right, 0);
        box(chamber, Style.area(Colour.CONCRETE.tinted(0.35), Colour.RULE), upper, 0, lower, wall);
        water(chamber, upper, lower, 0, depth);
        box(chamber, Styles.CONCRETE, upper, slab, lower, 0);
        for (double level : new double[] {low, high}) {
            chamber.line(Styles.LEVEL, at(upper, level), at(lower, level));
        }
        box(heads, Styles.CONCRETE, layout.left() + LockLayout.APPROACH - 2, slab, upper + 1, sill);
        box(heads, Styles.CONCRETE, layout.main().getLength(), slab, lower + 6, 0);
        double gap = lock.getFilling() instanceof GateGap under ? Math.min(under.getGap(), wall - sill) : 0;
        gates.line(Style.line(Colour.INK, 4), at(upper, sill + gap), at(upper, wall))
                .line(Style.line(Colour.INK, 4), at(lower, 0), at(lower, wall));
        Style flow = Style.line(Colour.WATER_LINE, 3);
        if (gap > 0) {
            filling.line(
                    flow,
                    at(upper - 3, sill + gap / 2),
                    at(upper + 1.5, sill + gap / 2),
                    at(upper + 3, Math.min(sill, depth)));
        } else {
            filling.line(
                    flow.dashed(Style.Dash.DOTTED),
                    at(upper - 7, sill),
                    at(upper - 7, low / 3),
                    at(upper + 3.5, low / 3));
        }
        height(notes, low, high, "lift " + Waterside.metres(lock.getLift()));
        height(notes, 0, low, Waterside.metres(low));
        notes.label(Waterside.heading(
                at(layout.left(), slab).plus(0, -1.3 * layout.gap()), "Section, heights × " + layout.exaggeration()));
        chamber.label(Label.at(
                        at(0.7 * layout.main().getLength(), slab).plus(0, -1.3 * layout.gap()),
                        Numbers.fixed(depth, 2) + " m of water",
                        Label.Placing.OVER)
                .set(Lettering.NORMAL.in(Colour.ACCENT)));
    }

    /** The hulls from the side, afloat at this depth. */
    void vessel(Item item, VesselParticulars vessel, Frame frame) {
        Hulls.side(item, vessel.units(), point -> at(frame.toSite(point.x(), 0).x(), depth + point.y()));
    }

    private void height(Item notes, double from, double to, String text) {
        double right = layout.right(layout.main());
        notes.height(at(right, from), layout.y(to), right + layout.gap(), text);
    }

    private void water(Item item, double from, double to, double bed, double surface) {
        box(item, Styles.WATER, from, bed, to, surface);
        item.line(Styles.SURFACE, at(from, surface), at(to, surface));
    }

    private void box(Item item, Style style, double left, double bottom, double right, double top) {
        item.box(style, left, layout.y(bottom), right, layout.y(top));
    }

    private Point at(double x, double height) {
        return new Point(x, layout.y(height));
    }
}
