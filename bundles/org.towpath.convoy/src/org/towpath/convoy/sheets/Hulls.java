package org.towpath.convoy.sheets;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.towpath.drawing.Colour;
import org.towpath.drawing.Item;
import org.towpath.drawing.Outlines;
import org.towpath.drawing.Style;
import org.towpath.model.Names;
import org.towpath.model.Numbers;
import org.towpath.model.fleet.DesignVessel;
import org.towpath.model.geometry.Bounds;
import org.towpath.model.geometry.Frame;
import org.towpath.model.geometry.HullShape;
import org.towpath.model.geometry.Point;
import org.towpath.model.geometry.VesselParticulars;
import org.towpath.model.geometry.VesselUnit;

/** Draws the hulls of any design vessel from above, from the side and from ahead. */
public final class Hulls {
    private static final Colour CARGO = Colour.of(0xb98a4e);
    public static final Style BARGE = Style.area(Colour.of(0xcfd7dd), Colour.INK);
    private static final Style POWERED = Style.area(Colour.of(0x5f87ab), Colour.INK);
    private static final Style HOUSE = Style.area(Colour.WHITE, Colour.INK);

    private Hulls() {}

    /** None if there is no vessel, or nothing of it to draw. */
    public static Optional<VesselParticulars> of(DesignVessel vessel) {
        return Optional.ofNullable(vessel).map(VesselParticulars::of).filter(particulars -> !particulars.isEmpty());
    }

    /** Adds every hull to an item. The frame's origin is the middle of the vessel, and its heading the bow's. */
    public static Item plan(Item item, VesselParticulars vessel, Frame frame) {
        vessel.units().forEach(unit -> plan(item, unit, frame));
        return item;
    }

    /** One hull, whose hold is the darker the fuller it is. */
    public static Item plan(Item item, VesselUnit unit, Frame frame) {
        item.polygon(plating(unit), frame.toSite(unit.outline()));
        BiConsumer<Style, Bounds> onDeck =
                (style, box) -> item.polygon(style, frame.toSite(unit.frame().toSite(box.corners())));
        if (unit.shape() == HullShape.PUSHER) {
            onDeck.accept(HOUSE, deckBox(unit, -0.3, 0.28, 0.62));
            onDeck.accept(POWERED, deckBox(unit, 0.08, 0.24, 0.42));
        } else {
            onDeck.accept(hold(unit), hatch(unit));
        }
        if (unit.shape() == HullShape.SHIP) {
            onDeck.accept(HOUSE, deckBox(unit, -0.5 + 0.35 * end(unit), -0.5 + 1.2 * end(unit), 0.62));
        }
        return item;
    }

    /** The opening of the hold, in the hull's own axes. */
    static Bounds hatch(VesselUnit unit) {
        double end = end(unit);
        return switch (unit.shape()) {
            case SHIP -> deckBox(unit, -0.5 + 1.45 * end, 0.5 - 1.1 * end, 0.76);
            case ASYMMETRIC_BARGE -> deckBox(unit, -0.5 + 0.2 * end, 0.5 - 0.9 * end, 0.76);
            case SYMMETRIC_BARGE -> deckBox(unit, -0.5 + 0.6 * end, 0.5 - 0.6 * end, 0.76);
            default -> deckBox(unit, -0.5 + end, 0.5 - 1.2 * end, 0.72);
        };
    }

    /**
     * Hulls from the side. The deepest lies behind, so that every keel shows.
     *
     * @param place takes a point's x in the vessel's axes and its height above the water into the drawing
     */
    public static void side(Item item, List<VesselUnit> units, UnaryOperator<Point> place) {
        for (VesselUnit unit : units.stream()
                .sorted(Comparator.comparingDouble(VesselUnit::draught).reversed())
                .toList()) {
            int heading = unit.reversed() ? -1 : 1;
            UnaryOperator<Point> afloat = point ->
                    place.apply(new Point(unit.centre().x() + heading * point.x(), point.y() - unit.draught()));
            if (!unit.shape().isBarge()) {
                item.polygon(HOUSE, house(unit).stream().map(afloat).toList());
            }
            item.polygon(plating(unit), profile(unit).stream().map(afloat).toList());
        }
    }

    /** The vessel from ahead, with the middle of its waterline at a point. */
    public static void section(Item item, VesselParticulars vessel, Point at) {
        for (VesselUnit unit : vessel.units()) {
            Frame keel = new Frame(at.plus(unit.centre().y(), -unit.draught()), 0);
            double half = unit.beam() / 2;
            double deck = unit.sideHeight();
            double bilge = Math.min(half, deck) / 6;
            double hold = 0.76 * half;
            if (!unit.shape().isBarge()) {
                item.polygon(
                        HOUSE,
                        keel.toSite(new Bounds(-half / 2, deck, half / 2, Math.max(deck, unit.height())).corners()));
            }
            item.polygon(
                    plating(unit),
                    keel.toSite(Outlines.of(
                            -half, deck, -half, bilge, bilge - half, 0, half - bilge, 0, half, bilge, half, deck)));
            if (unit.cargo() > 0) {
                item.polygon(hold(unit), keel.toSite(new Bounds(-hold, 2 * bilge, hold, deck).corners()));
            }
        }
    }

    /** Ahead of the hull's middle and above its keel. */
    private static List<Point> profile(VesselUnit unit) {
        double half = unit.length() / 2;
        double side = unit.sideHeight();
        double rake = rake(unit);
        double stern = unit.shape() == HullShape.ASYMMETRIC_BARGE ? 0 : rake;
        return Stream.of(
                        Outlines.of(
                                -half,
                                side,
                                -half,
                                0.75 * side,
                                0.5 * stern - half,
                                stern > 0 ? 0.2 * side : 0,
                                stern - half,
                                0),
                        Outlines.of(half - rake, 0, half - 0.5 * rake, 0.2 * side, half, 0.75 * side, half, side))
                .flatMap(List::stream)
                .toList();
    }

    private static List<Point> house(VesselUnit unit) {
        double half = unit.length() / 2;
        double deck = unit.sideHeight();
        double top = Math.max(deck, unit.height());
        double aft = unit.shape() == HullShape.PUSHER ? -0.6 * half : 0.3 * rake(unit) - half;
        double fore = unit.shape() == HullShape.PUSHER ? 0.56 * half : 1.2 * rake(unit) - half;
        double bridge = (aft + 2 * fore) / 3;
        double roof = (deck + top) / 2;
        return Outlines.of(aft, deck, aft, roof, bridge, roof, bridge, top, fore, top, fore, deck);
    }

    private static double rake(VesselUnit unit) {
        return Math.min(unit.beam(), unit.length() / 4);
    }

    private static Style plating(VesselUnit unit) {
        return unit.shape().isBarge() ? BARGE : POWERED;
    }

    private static Style hold(VesselUnit unit) {
        double share =
                unit.cargo() > 0 ? Math.min(1, unit.cargo() / unit.loading().capacity()) : 0;
        return Style.area(CARGO.tinted(0.6 * share), Colour.MUTED);
    }

    /** A rectangle on the centre line, in shares of the hull's length and beam. */
    private static Bounds deckBox(VesselUnit unit, double aft, double fore, double width) {
        double side = width * unit.beam() / 2;
        return new Bounds(aft * unit.length(), -side, fore * unit.length(), side);
    }

    /** The share of the length that a shaped end takes. */
    private static double end(VesselUnit unit) {
        return Math.min(unit.beam(), unit.length() / 5) / unit.length();
    }

    /** Such as "For Convoy 1, 173.2 × 23.2 × 2.5 m". */
    public static String caption(DesignVessel vessel) {
        return of(vessel)
                .map(found -> "For " + Names.of(vessel) + ", " + Numbers.display(found.length()) + " × "
                        + Numbers.display(found.beam()) + " × "
                        + Numbers.display(Numbers.round(found.draught(), 2), "m"))
                .orElse("No design vessel: choose one in the tool bar");
    }
}
