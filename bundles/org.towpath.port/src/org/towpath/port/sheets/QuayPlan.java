package org.towpath.port.sheets;

import java.util.Optional;
import org.towpath.analysis.Check;
import org.towpath.analysis.CheckKey;
import org.towpath.analysis.run.Results;
import org.towpath.convoy.sheets.Hulls;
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
import org.towpath.model.geometry.Bounds;
import org.towpath.model.geometry.Frame;
import org.towpath.model.geometry.PortGeometry;
import org.towpath.model.geometry.Segment;
import org.towpath.model.geometry.VesselParticulars;
import org.towpath.model.port.Basin;
import org.towpath.model.port.CraneFrame;
import org.towpath.model.port.CraneType;
import org.towpath.model.port.Quay;
import org.towpath.model.port.Terminal;
import org.towpath.port.keys.LayoutKeys;

/** A quay from above, in three layers: its basin, the quay with the vessels at it, and its cranes. */
record QuayPlan(Quay quay, Results results, Drawing drawing) {
    static final Colour CRANE = Colour.of(0xf2b632);

    /** Beyond this many, berths are marked but left empty. */
    private static final int MOST_FURNISHED = 40;

    private static final int MOST_MARKED = 2000;
    private static final double PORTAL = 6;

    void basin() {
        Basin basin = quay.getBasin();
        if (basin == null) {
            return;
        }
        double inner = -basin.getOperatingWidth();
        double outer = inner - basin.getNavigationWidth();
        Item item = drawing.item(basin);
        strip(item, LayoutKeys.OPERATING_STRIP, inner, 0, 0.75);
        strip(item, LayoutKeys.NAVIGATION_STRIP, outer, inner, 0.35);
        item.label(Label.at(
                        frame().toSite(0, inner + 0.75 * (outer - inner)),
                        "Depth " + Numbers.display(basin.getDepth(), "m")
                                + TerminalChecks.percent(TerminalChecks.worst(results, basin, TerminalChecks.DEPTH)),
                        Label.Placing.ON)
                .set(Lettering.SMALL.in(Colour.ACCENT))
                .turned(quay.getHeading())
                .within(quay.getLength())
                .ranked(Label.DETAIL));
        Grade.flag(item, frame().toSite(0, inner + 0.2 * (outer - inner)), results.worstCheck(basin), results);
    }

    void wall() {
        Item item = drawing.item(quay).polygon(Styles.CONCRETE, PortGeometry.outline(quay));
        double run = PortGeometry.slopeRun(quay);
        if (run > 0) {
            item.polygon(Style.area(Colour.of(0xb9bec2), Colour.MUTED), PortGeometry.strip(quay, 0, run));
            for (int i = 1; i < MOST_FURNISHED; i++) {
                double along = quay.getLength() * ((double) i / MOST_FURNISHED - 0.5);
                item.backdrop(
                        Style.line(Colour.MUTED, 1),
                        frame().toSite(Outlines.of(along, run, along, i % 2 == 0 ? 0 : run / 2)));
            }
        }
        Segment face = PortGeometry.line(quay, 0);
        Optional<Check> check = TerminalChecks.worst(results, terminal(), TerminalChecks.BERTHS);
        item.line(Style.line(Grade.of(check).colour(), 4), face.start(), face.end());
        PortGeometry.vessel(terminal()).ifPresent(vessel -> berths(item, vessel, check));
        item.label(Label.at(
                frame().toSite(-quay.getLength() / 2, PortGeometry.apronBack(quay) / 2),
                Names.of(quay) + "\n" + Numbers.display(quay.getLength(), "m"),
                Math.cos(Math.toRadians(quay.getHeading())) < 0 ? Label.Placing.RIGHT : Label.Placing.LEFT));
        check.filter(found -> !found.passed() && terminal().getQuays().get(0) == quay)
                .ifPresent(found -> item.alarm(
                        face.at(0.5),
                        found.name() + ": "
                                + (found.utilisation().isPresent() ? found.utilisationText() : found.standing())));
        // Out on the water, its words leave the cranes in sight.
        double offshore = quay.getBasin() == null ? 0 : quay.getBasin().getOperatingWidth() / 2;
        Grade.flag(item, PortGeometry.line(quay, -offshore).end(), results.worstCheck(quay), results);
    }

    void cranes() {
        CraneType type = terminal().getCraneType();
        int berths = PortGeometry.berths(quay);
        if (type == null || berths == 0) {
            return;
        }
        Item item = drawing.scenery("Cranes").partOf(quay);
        Colour colour = Grade.of(TerminalChecks.worst(results, quay, LayoutKeys.CRANE_REACH))
                .colour();
        double offset = PortGeometry.craneOffset(quay);
        double jib = type.getJibLength();
        int each = Math.max(1, Math.min(3, terminal().getCranesPerBerth()));
        for (int i = 0; i < Math.min(MOST_FURNISHED, berths) * each; i++) {
            Frame crane = new Frame(
                    frame().toSite(quay.getLength() * ((i + 0.5) / berths / each - 0.5), offset), quay.getHeading());
            boolean slews = type.getFrame() == CraneFrame.PORTAL;
            Style reach = Style.line(colour, 1).dashed(Style.Dash.DASHED);
            item.backdrop(
                            reach,
                            slews
                                    ? Outlines.arc(crane.origin(), jib, 0, 360, 48)
                                    : crane.toSite(Outlines.of(
                                            -PORTAL, -jib, PORTAL, -jib, PORTAL, jib, -PORTAL, jib, -PORTAL, -jib)))
                    .polygon(Style.area(CRANE, Colour.INK), crane.rectangle(PORTAL, PORTAL))
                    .polygon(
                            Style.area(CRANE, Colour.INK),
                            slews
                                    ? new Frame(crane.origin(), crane.heading() - 35)
                                            .toSite(Outlines.of(-4, -1.4, jib, -0.3, jib, 0.3, -4, 1.4))
                                    : crane.rectangle(2, 2 * jib));
        }
    }

    private void berths(Item item, VesselParticulars vessel, Optional<Check> check) {
        int berths = PortGeometry.berths(quay);
        double pitch = quay.getLength() / Math.max(1, berths);
        double far = -quay.getFenderGap() - vessel.beam();
        int before = terminal().getQuays().stream()
                .takeWhile(other -> other != quay)
                .mapToInt(PortGeometry::berths)
                .sum();
        for (int i = 0; i < Math.min(MOST_MARKED, berths); i++) {
            double start = i * pitch - quay.getLength() / 2;
            item.polygon(
                    Style.area(
                            Grade.of(check).colour().faded(0.16),
                            Grade.of(check).colour()),
                    frame().toSite(new Bounds(start, far - 2, start + pitch, 0).corners()));
            if (i < MOST_FURNISHED) {
                Hulls.plan(
                        item,
                        vessel,
                        new Frame(frame().toSite(start + pitch / 2, far + vessel.beam() / 2), quay.getHeading()));
                item.label(Label.at(
                                frame().toSite(start + pitch / 2, far - 2 - 0.45 * vessel.beam()),
                                "Berth " + (before + i + 1),
                                Label.Placing.OVER)
                        .set(Lettering.SMALL.strong())
                        .turned(quay.getHeading())
                        .within(pitch));
            }
        }
    }

    private void strip(Item item, CheckKey rule, double from, double to, double tint) {
        Optional<Check> check = TerminalChecks.worst(results, quay.getBasin(), rule);
        item.polygon(
                        Style.area(Colour.WATER.faded(tint), Grade.of(check).colour())
                                .dashed(Style.Dash.DASHED),
                        PortGeometry.strip(quay, from, to))
                .label(Label.at(
                                frame().toSite(0, to == 0 ? 0.85 * from : (from + to) / 2),
                                rule.name() + " " + Numbers.display(to - from, "m") + TerminalChecks.percent(check),
                                Label.Placing.ON)
                        .set(Lettering.SMALL.in(Colour.ACCENT))
                        .turned(quay.getHeading())
                        .within(quay.getLength())
                        .ranked(Label.DETAIL));
    }

    private Frame frame() {
        return PortGeometry.frame(quay);
    }

    private Terminal terminal() {
        return PortGeometry.terminal(quay);
    }
}
