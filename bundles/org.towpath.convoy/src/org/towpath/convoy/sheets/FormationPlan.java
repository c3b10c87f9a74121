package org.towpath.convoy.sheets;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiConsumer;
import org.towpath.analysis.Check;
import org.towpath.analysis.CheckKey;
import org.towpath.analysis.Result;
import org.towpath.analysis.run.Results;
import org.towpath.convoy.keys.ConvoyKeys;
import org.towpath.convoy.keys.VesselKeys;
import org.towpath.drawing.Caption;
import org.towpath.drawing.Colour;
import org.towpath.drawing.Drawing;
import org.towpath.drawing.Item;
import org.towpath.drawing.Label;
import org.towpath.drawing.Outlines;
import org.towpath.drawing.Sheet;
import org.towpath.drawing.Style;
import org.towpath.model.Names;
import org.towpath.model.Numbers;
import org.towpath.model.fleet.Barge;
import org.towpath.model.fleet.Convoy;
import org.towpath.model.fleet.PusherType;
import org.towpath.model.fleet.SizeLimit;
import org.towpath.model.geometry.Bounds;
import org.towpath.model.geometry.ConvoyGeometry;
import org.towpath.model.geometry.Frame;
import org.towpath.model.geometry.HullShape;
import org.towpath.model.geometry.Notation;
import org.towpath.model.geometry.Point;
import org.towpath.model.geometry.VesselParticulars;
import org.towpath.model.geometry.VesselUnit;

/** A convoy from above, in the axes of {@link ConvoyGeometry}, with its side view below it. */
public final class FormationPlan {
    public static final Sheet<Convoy> SHEET =
            new Sheet<>("formation", "Formation", Convoy.class, (convoy, results, settings) -> draw(convoy, results));

    private static final Frame AXES = new Frame(Point.ORIGIN, 0);

    /** Between the hulls and what is drawn around them, as a share of the convoy's length. */
    private static final double SPACING = 0.035;

    /** The room astern for the beam and its figure, as a share of the length shown. */
    private static final double BEAM_FIGURE = 0.1;

    private static final double LEAST_LENGTH = 150;

    /** Water kept in view ahead of the bow, to drop a new row into; in metres. */
    private static final double ROOM_AHEAD = 25;

    /** The failures that the hulls and the size limit show by themselves, without waiting for a result. */
    private static final List<CheckKey> MARKED = List.of(
            ConvoyKeys.LENGTH_LIMIT,
            ConvoyKeys.BEAM_LIMIT,
            ConvoyKeys.KEEL_CLEARANCE,
            VesselKeys.CARGO_CAPACITY,
            VesselKeys.PLACE_IN_FORMATION,
            VesselKeys.LASHING);

    private FormationPlan() {}

    private static Drawing draw(Convoy convoy, Results results) {
        Drawing drawing = new Drawing();
        drawing.setMargin(30);
        List<VesselUnit> units = ConvoyGeometry.units(convoy);
        if (convoy.getPusher() == null || convoy.getRows().isEmpty() && convoy.getPusher() instanceof PusherType) {
            drawing.setHint(
                    convoy.getPusher() == null
                            ? "Choose a pusher in the bar above."
                            : "Drag a barge from the palette, or type a formation such as P+3+2.");
        }
        if (units.isEmpty()) {
            return drawing;
        }
        Bounds hulls = ConvoyGeometry.bounds(units);
        double gap = SPACING * Math.max(LEAST_LENGTH, hulls.width());
        Bounds taken = hulls.union(limit(drawing, convoy.getSizeLimit(), hulls));
        drawing.include(new Bounds(
                hulls.minX() - BEAM_FIGURE * Math.max(LEAST_LENGTH, taken.width()),
                hulls.minY(),
                Math.max(hulls.maxX() + ROOM_AHEAD, hulls.minX() + LEAST_LENGTH),
                hulls.maxY()));
        SideView.draw(drawing, convoy, hulls, taken.minY() - 2 * gap);
        Point sternPort = new Point(hulls.minX(), hulls.maxY());
        drawing.scenery("Dimensions")
                .dimension(
                        sternPort,
                        new Point(hulls.maxX(), hulls.maxY()),
                        taken.maxY() - hulls.maxY() + gap,
                        Numbers.fixed(hulls.width(), 1) + " m")
                .height(sternPort, hulls.minY(), hulls.minX() - gap, Numbers.fixed(hulls.height(), 1) + " m");
        Map<VesselUnit, String> faults = faults(convoy, units);
        units.forEach(unit -> hull(drawing, convoy, unit, faults.get(unit)));
        results.of(convoy, ConvoyKeys.PERFORMANCE)
                .flatMap(FormationPlan::unmarkedFailure)
                .ifPresent(check -> drawing.scenery("Verdict")
                        .alarm(
                                new Point(hulls.minX(), taken.minY() - gap),
                                check.element().name(),
                                check.shortfall()));
        caption(convoy, results).addTo(drawing);
        return drawing;
    }

    private static Optional<Check> unmarkedFailure(Result performance) {
        return performance.checks().stream()
                .filter(check -> !check.passed() && MARKED.stream().noneMatch(check::is))
                .findFirst();
    }

    private static Caption caption(Convoy convoy, Results results) {
        String speed = results.find(convoy, ConvoyKeys.SPEED)
                .map(value -> Numbers.fixed(value.number(), 1) + " km/h "
                        + Caption.figure(results, convoy, ConvoyKeys.SPEED_ERROR, "±"))
                .orElse(results.of(convoy, ConvoyKeys.PERFORMANCE).isEmpty() ? "" : "no speed: see Findings");
        return new Caption(Names.of(convoy))
                .line(
                        Notation.of(convoy) + " with "
                                + Numbers.fixed(VesselParticulars.of(convoy).cargo(), 0) + " t",
                        Caption.figure(results, convoy, ConvoyKeys.FUEL, "fuel"))
                .line(
                        speed.strip(),
                        Caption.figure(results, convoy, ConvoyKeys.PRODUCTIVITY, "productivity through the water"));
    }

    /** Draws the size limit from the stern, and returns what it covers. */
    private static Bounds limit(Drawing drawing, SizeLimit limit, Bounds hulls) {
        if (limit == null) {
            return Bounds.EMPTY;
        }
        Bounds box = Bounds.around(
                new Point(
                        hulls.minX() + limit.getMaxLength() / 2, hulls.centre().y()),
                limit.getMaxLength(),
                limit.getMaxBeam());
        boolean tooLong = hulls.width() > box.width() + 1e-9;
        boolean tooWide = hulls.height() > box.height() + 1e-9;
        Style style = Style.line(tooLong || tooWide ? Colour.FAILED : Colour.PASSED, 1.5)
                .dashed(Style.Dash.DASHED);
        Item item = drawing.scenery("Size limit").polygon(style, box.corners());
        drawing.explain(
                "Size limit " + Numbers.display(limit.getMaxLength()) + " × " + Numbers.display(limit.getMaxBeam(), "m")
                        + ": " + Names.of(limit),
                style);
        if (tooLong) {
            item.alarm(
                    new Point(hulls.maxX(), Math.min(box.minY(), hulls.minY()) - 4),
                    Numbers.significant(hulls.width() - box.width(), 3) + " m too long");
        }
        if (tooWide) {
            item.alarm(
                    new Point(hulls.centre().x(), hulls.minY() - 4),
                    Numbers.significant(hulls.height() - box.height(), 3) + " m too wide");
        }
        return box;
    }

    private static Map<VesselUnit, String> faults(Convoy convoy, List<VesselUnit> units) {
        Map<VesselUnit, String> faults = new HashMap<>();
        BiConsumer<VesselUnit, String> add =
                (unit, words) -> faults.merge(unit, words, (one, other) -> one + ", " + other);
        ConvoyGeometry.overlapping(units).forEach(unit -> add.accept(unit, "overlaps"));
        ConvoyGeometry.loose(units).forEach(unit -> add.accept(unit, "loose"));
        for (VesselUnit unit : units) {
            if (unit.cargo() > unit.loading().capacity()) {
                add.accept(
                        unit, Numbers.significant(unit.cargo() - unit.loading().capacity(), 3) + " t overloaded");
            }
            if (unit.draught() >= convoy.getDepth()) {
                add.accept(unit, "aground");
            } else if (unit.draught() > convoy.getDepth() - convoy.getKeelClearance() + 1e-8) {
                add.accept(unit, "too deep");
            }
            if (unit.draught() >= unit.sideHeight()) {
                add.accept(unit, "awash");
            }
        }
        return faults;
    }

    private static void hull(Drawing drawing, Convoy convoy, VesselUnit unit, String fault) {
        Item item = Hulls.plan(drawing.item(unit.element()), unit, AXES);
        String type = Names.of(unit.element() instanceof Barge barge ? barge.getType() : convoy.getPusher());
        String cargo = Numbers.fixed(unit.cargo(), 0) + " t";
        if (unit.shape() == HullShape.PUSHER) {
            item.label(Label.at(unit.centre().plus(0, -unit.beam() / 2), type, Label.Placing.BELOW));
        } else if (fault == null) {
            Bounds hold = Hulls.hatch(unit);
            item.label(Label.at(unit.frame().toSite(hold.centre().x(), 0), type + " · " + cargo, Label.Placing.ON)
                    .within(hold.width())
                    .or(cargo));
        }
        if (unit.shape().isBarge()) {
            Frame own = unit.frame();
            double tip = unit.length() / 2 - 0.12 * unit.beam();
            double size = 0.16 * unit.beam();
            item.polygon(
                    Style.area(Colour.MUTED),
                    own.toSite(Outlines.of(tip, 0, tip - 2 * size, size, tip - 2 * size, -size)));
        }
        if (fault != null) {
            item.polygon(Style.line(Colour.FAILED, 2), unit.outline());
            item.alarm(unit.centre().plus(-0.3 * unit.length(), 0), fault);
        }
    }
}
