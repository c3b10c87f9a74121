package org.towpath.ship.sheets;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.towpath.analysis.Chart;
import org.towpath.analysis.Check;
import org.towpath.analysis.Verdict;
import org.towpath.analysis.run.Results;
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
import org.towpath.model.Elements;
import org.towpath.model.Names;
import org.towpath.model.Numbers;
import org.towpath.model.geometry.Bounds;
import org.towpath.model.geometry.Frame;
import org.towpath.model.geometry.Point;
import org.towpath.model.geometry.SectionGeometry;
import org.towpath.model.geometry.Segment;
import org.towpath.model.geometry.WebAndFlange;
import org.towpath.model.ship.HullPlate;
import org.towpath.model.ship.Longitudinal;
import org.towpath.model.ship.LongitudinalKind;
import org.towpath.model.ship.MidshipSection;
import org.towpath.model.ship.PlateRole;
import org.towpath.model.ship.Ship;
import org.towpath.ship.keys.StrengthKeys;

/** A midship section with its members in the colours of their worst checks, and the hull girder stress beside it. */
public final class SectionDrawing {
    public static final Sheet<MidshipSection> SHEET = new Sheet<>(
            "ship.section",
            "Midship section",
            MidshipSection.class,
            (section, results, settings) -> new SectionDrawing(section, results).draw());

    private static final int[] SIDES = {-1, 1};
    private static final Colour SAGGING = Colour.of(0x8a4fb3);
    private static final Style AXIS = Style.line(Colour.ACCENT, 1).dashed(Style.Dash.CHAIN);

    /** The stress in N/mm² that the diagram has room for before its scale shrinks. */
    private static final double FULL_STRESS = 150;

    private final MidshipSection section;
    private final Ship ship;
    private final Results results;
    private final Drawing drawing = new Drawing();

    /** The greatest half breadth and height, of the ship or of what is drawn. */
    private final double half;

    private final double height;

    private SectionDrawing(MidshipSection section, Results results) {
        this.section = section;
        ship = SectionGeometry.ship(section);
        this.results =
                new Results(results.of(ship, StrengthKeys.ANALYSIS).stream().toList());
        half = section.getPlates().stream()
                .mapToDouble(plate -> Math.max(plate.getStartY(), plate.getEndY()))
                .reduce(ship.getBeam() / 2, Math::max);
        height = section.getPlates().stream()
                .mapToDouble(plate -> Math.max(plate.getStartZ(), plate.getEndZ()))
                .reduce(ship.getDepth(), Math::max);
    }

    private Drawing draw() {
        drawing.setMargin(28);
        drawing.include(new Bounds(-1.16 * half, -0.24 * half, 1.86 * half, height + 0.24 * half));
        surroundings();
        stresses();
        section.getPlates().forEach(this::plate);
        Elements.all(section, Longitudinal.class).stream()
                .filter(member -> member.getProfile() != null)
                .forEach(this::member);
        Grade.explain(drawing);
        flagWhole();
        new Caption(Names.of(ship))
                .line(
                        Caption.figure(results, ship, StrengthKeys.STEEL_WEIGHT, "steel"),
                        "stress in N/mm² with tension positive")
                .line("Preliminary design, not class approval")
                .addTo(drawing);
        if (section.getPlates().isEmpty()) {
            drawing.setHint("Pick Bottom in the palette, then drag from the centreline to the side.");
        }
        return drawing;
    }

    /** A fault of the whole section, the ship, a compartment or a steel colours no plate. */
    private void flagWhole() {
        results.all().stream()
                .flatMap(result -> result.checks().stream())
                .filter(check -> !check.passed()
                        && drawing.items().stream()
                                .flatMap(item -> item.element().stream())
                                .noneMatch(check.element()::is))
                .findFirst()
                .map(check -> check.element().name() + ": " + check.name().toLowerCase(Locale.ROOT) + " fails")
                .or(() -> Optional.of("Incomplete: see Findings")
                        .filter(words -> results.verdict() == Verdict.INCOMPLETE))
                .ifPresent(words -> drawing.scenery("Verdict").alarm(new Point(0, height + 0.16 * half), words));
    }

    private void surroundings() {
        double side = ship.getBeam() / 2;
        double reach = 1.14 * half;
        Item scenery = drawing.scenery("Outline");
        scenery.backdrop(Styles.FLOOD, new Bounds(-reach, -0.1 * half, reach, ship.getDraught()).corners())
                .backdrop(
                        Style.line(Colour.WATER_LINE, 1),
                        Outlines.of(-reach, ship.getDraught(), reach, ship.getDraught()))
                .backdrop(
                        Style.area(Colour.WHITE, Colour.STEEL).dashed(Style.Dash.DOTTED),
                        new Bounds(-side, 0, side, ship.getDepth()).corners())
                .backdrop(
                        Style.line(Colour.MUTED, 1).dashed(Style.Dash.CHAIN),
                        Outlines.of(0, -0.1 * half, 0, height + 0.08 * half))
                .label(Label.at(
                                new Point(reach, ship.getDraught()),
                                "T " + Numbers.display(ship.getDraught(), "m"),
                                Label.Placing.RIGHT)
                        .set(Lettering.SMALL.in(Colour.WATER_LINE))
                        .ranked(Label.DETAIL));
        drawing.scenery("Dimensions")
                .dimension(new Point(-side, 0), new Point(side, 0), -0.19 * half, Numbers.display(ship.getBeam(), "m"))
                .dimension(
                        new Point(-side, 0),
                        new Point(-side, ship.getDepth()),
                        0.09 * half,
                        Numbers.display(ship.getDepth(), "m"));
    }

    private void stresses() {
        double zero = 1.52 * half;
        results.find(ship, StrengthKeys.NEUTRAL_AXIS)
                .ifPresent(axis -> drawing.scenery("Neutral axis")
                        .backdrop(AXIS, Outlines.of(-half, axis.number(), zero + 0.3 * half, axis.number()))
                        .label(Label.at(
                                        new Point(1.26 * half, axis.number()),
                                        "Neutral axis\n" + Numbers.fixed(axis.number(), 3) + " m",
                                        Label.Placing.BELOW)
                                .set(Lettering.NORMAL.in(Colour.ACCENT))
                                .ranked(Label.HEADING)));
        results.find(ship, StrengthKeys.STRESS).ifPresent(chart -> {
            double scale = 0.3
                    * half
                    / chart.series().stream()
                            .flatMap(series -> series.points().stream())
                            .mapToDouble(point -> Math.abs(point.x()))
                            .reduce(FULL_STRESS, Math::max);
            Item item = drawing.scenery("Stress").plot();
            for (Chart.Series series : chart.series()) {
                Colour colour = chart.series(StrengthKeys.Bending.HOGGING).contains(series) ? Colour.ACCENT : SAGGING;
                Style style = Style.area(colour.faded(0.15), colour)
                        .dashed(colour.equals(SAGGING) ? Style.Dash.DASHED : Style.Dash.SOLID);
                Point low = series.points().get(0);
                Point high = series.points().get(series.points().size() - 1);
                item.backdrop(
                        style,
                        Outlines.of(
                                zero,
                                low.y(),
                                zero + scale * low.x(),
                                low.y(),
                                zero + scale * high.x(),
                                high.y(),
                                zero,
                                high.y()));
                for (Point end : List.of(low, high)) {
                    item.label(Label.at(
                                    new Point(zero + scale * end.x(), end.y()),
                                    (end.x() > 0 ? "+" : "−") + Numbers.fixed(Math.abs(end.x()), 1),
                                    end.equals(low) ? Label.Placing.BELOW : Label.Placing.ABOVE)
                            .set(Lettering.NORMAL.in(colour))
                            .ranked(Label.HEADING));
                }
                drawing.explain(series.name(), style);
            }
            item.backdrop(Style.line(Colour.INK, 1), Outlines.of(zero, 0, zero, height));
        });
    }

    private void plate(HullPlate plate) {
        Segment line = SectionGeometry.line(plate);
        Optional<Check> check = results.worstCheck(plate);
        Item item = drawing.item(plate).fine();
        strip(item, line, plate.getThickness(), Grade.of(check), 3, SectionGeometry.count(plate));
        Point outward = SectionGeometry.inward(plate).times(-1);
        boolean level = SectionGeometry.isHorizontal(plate);
        Label.Placing face = outward.y() > 0 ? Label.Placing.ABOVE : Label.Placing.BELOW;
        boolean side = plate.getRole() == PlateRole.SIDE;
        Point at = side ? SectionGeometry.mirrored(line.at(0.25)) : line.at(level ? 0.75 : 0.68);
        name(
                item,
                at,
                level ? face : Label.Placing.RIGHT,
                Names.of(plate) + " " + Numbers.display(plate.getThickness(), "mm"),
                check);
    }

    private void member(Longitudinal member) {
        WebAndFlange size = WebAndFlange.of(member.getProfile());
        Optional<Check> check = results.worstCheck(member);
        Segment web = SectionGeometry.web(member);
        Item item = drawing.item(member).fine();
        strip(item, web, size.webThickness(), Grade.of(check), 2, SectionGeometry.count(member));
        if (size.flangeWidth() > 0) {
            strip(
                    item,
                    SectionGeometry.flange(member),
                    size.flangeThickness(),
                    Grade.of(check),
                    2,
                    SectionGeometry.count(member));
        }
        Label.Placing upright = web.vector().y() > 0 ? Label.Placing.ABOVE : Label.Placing.BELOW;
        Label.Placing placing =
                SectionGeometry.isHorizontal(SectionGeometry.plate(member)) ? upright : Label.Placing.LEFT;
        if (member.getKind() == LongitudinalKind.GIRDER) {
            name(
                    item,
                    web.vector().y() > 0 ? web.end() : SectionGeometry.mirrored(web.end()),
                    placing,
                    Names.of(member),
                    check);
        } else {
            boolean failed = Grade.fails(results, member);
            if (failed) {
                item.alarmSign(web.end());
            }
            check.ifPresent(found -> item.label(Label.at(web.end(), found.utilisationText(), placing)
                    .set(Lettering.SMALL.in(failed ? Colour.FAILED : Colour.MUTED))
                    .within(0.45)
                    .ranked(Label.DETAIL)));
        }
    }

    /** One label for a member, since a section is too flat to hold a name and an alarm for each. */
    private void name(Item item, Point at, Label.Placing placing, String name, Optional<Check> check) {
        if (Grade.fails(results, item.element().orElseThrow())) {
            String fault = check.filter(found -> !found.passed())
                    .map(found -> found.name().toLowerCase(Locale.ROOT)
                            + (found.utilisation().isPresent() ? " " + found.utilisationText() : " fails"))
                    .orElse("see Findings");
            item.alarmSign(at)
                    .label(Label.at(at, name + ": " + fault, placing)
                            .set(Lettering.SMALL.strong().in(Colour.FAILED))
                            .ranked(Label.ALARM)
                            .or(fault));
        } else {
            item.label(Label.at(
                            at,
                            name
                                    + check.map(found -> ", " + found.utilisationText())
                                            .orElse(""),
                            placing)
                    .set(Lettering.SMALL));
        }
    }

    /** The true thickness shows when zoomed in; the line keeps it visible from afar. */
    private static void strip(Item item, Segment line, double thickness, Grade grade, int pixels, int count) {
        for (int side : count == 1 ? new int[] {1} : SIDES) {
            Segment drawn = side > 0
                    ? line
                    : new Segment(SectionGeometry.mirrored(line.start()), SectionGeometry.mirrored(line.end()));
            item.polygon(
                            Style.area(grade.colour()),
                            new Frame(drawn.at(0.5), drawn.vector().angle())
                                    .rectangle(drawn.length(), thickness / 1000))
                    .line(Style.line(grade.colour(), pixels), drawn.start(), drawn.end());
        }
    }
}
