package org.towpath.mooring.sheets;

import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.towpath.analysis.Check;
import org.towpath.analysis.Result;
import org.towpath.analysis.run.Results;
import org.towpath.drawing.Colour;
import org.towpath.drawing.Drawing;
import org.towpath.drawing.Grade;
import org.towpath.drawing.Item;
import org.towpath.drawing.Label;
import org.towpath.drawing.Lettering;
import org.towpath.drawing.Outlines;
import org.towpath.drawing.Settings;
import org.towpath.drawing.Sheet;
import org.towpath.drawing.Spot;
import org.towpath.drawing.Style;
import org.towpath.model.Names;
import org.towpath.model.geometry.Bounds;
import org.towpath.model.geometry.Frame;
import org.towpath.model.geometry.MooringGeometry;
import org.towpath.model.geometry.Point;
import org.towpath.model.geometry.Segment;
import org.towpath.model.mooring.Anchor;
import org.towpath.model.mooring.Berth;
import org.towpath.model.mooring.BerthRow;
import org.towpath.model.mooring.FloatingStructure;
import org.towpath.model.mooring.Gangway;
import org.towpath.model.mooring.GroundChain;
import org.towpath.model.mooring.Landing;
import org.towpath.model.mooring.MooringLayout;
import org.towpath.model.mooring.Pontoon;
import org.towpath.mooring.keys.ForceKeys;
import org.towpath.mooring.keys.GearKeys;
import org.towpath.site.PlanParts;

/** The plan of a mooring layout, with every line in the colour of its worst check. */
public final class MooringPlan {
    public static final Sheet<MooringLayout> SHEET = new Sheet<>(
            "mooring.plan",
            "Plan",
            MooringLayout.class,
            (layout, results, settings) -> new MooringPlan(layout, results, settings).draw());

    private static final List<Point> HULL = Outlines.mirrored(Outlines.of(
            0, 0.41, 0.04, 0.45, 0.2, 0.485, 0.42, 0.5, 0.56, 0.485, 0.68, 0.435, 0.79, 0.345, 0.88, 0.235, 0.95, 0.115,
            1, 0));
    private static final List<Point> WINDSCREEN =
            Outlines.mirrored(Outlines.of(0.62, 0, 0.61, 0.18, 0.57, 0.33, 0.65, 0.29, 0.71, 0.16, 0.73, 0));
    private static final List<Point> CABIN =
            Outlines.mirrored(Outlines.of(0.12, 0.33, 0.57, 0.33, 0.61, 0.18, 0.62, 0));

    private static final List<Point> STERN_LINE = Outlines.of(0, 0.36, -1, 0.46);

    /** From a ground chain to its name, in pixels. */
    private static final double NAME_OFFSET = 12;

    private final MooringLayout layout;
    private final Results results;
    private final ShownPositions moved;
    private final Drawing drawing;

    private MooringPlan(MooringLayout layout, Results results, Settings settings) {
        this.layout = layout;
        this.results = results;
        this.moved = new ShownPositions(layout, results, settings);
        this.drawing = PlanParts.start(layout);
    }

    private Drawing draw() {
        Map<GroundChain, Point> served = new HashMap<>();
        berths().filter(berth -> berth.getPontoon() != null)
                .forEach(berth -> served.computeIfAbsent(
                        ((BerthRow) berth.eContainer()).getGroundChain(), chain -> Point.of(berth.getPontoon())));
        layout.getGroundChains().forEach(chain -> groundChain(chain, served.getOrDefault(chain, Point.ORIGIN)));
        berths().filter(berth -> berth.getPontoon() != null && berth.getBoatClass() != null)
                .forEach(this::boat);
        layout.getStructures().forEach(structure -> structure.getPontoons().forEach(this::pontoon));
        layout.getGangways().stream()
                .filter(gangway -> gangway.getStart() != null && gangway.getEnd() != null)
                .forEach(this::gangway);
        new Holdings(layout, results, moved, drawing).draw();
        layout.getStructures().stream()
                .filter(structure -> !structure.getPontoons().isEmpty())
                .forEach(this::name);
        long berths = berths().count();
        if (berths > 0) {
            drawing.setCaption(berths + (berths == 1 ? " berth\n" : " berths\n") + drawing.caption());
        }
        PlanParts.finish(layout, drawing);
        Grade.explain(drawing);
        if (layout.getStructures().isEmpty() && layout.getVessels().isEmpty()) {
            drawing.include(Bounds.around(Point.ORIGIN, 110, 70));
            drawing.setHint("Pick Pontoon in the palette, then drag across the water to lay a pier.");
        }
        return drawing;
    }

    private Stream<Berth> berths() {
        return layout.getStructures().stream()
                .flatMap(structure -> structure.getRows().stream())
                .flatMap(row -> row.getBerths().stream());
    }

    /** Its name runs along it, on the side away from its pier, where it covers no boat and no anchor. */
    private void groundChain(GroundChain chain, Point pier) {
        List<Point> points = chain.getAnchors().stream().map(Point::of).toList();
        if (points.isEmpty()) {
            return;
        }
        int middle = points.size() / 2;
        Segment span = new Segment(points.get(Math.max(0, middle - 1)), points.get(middle));
        Frame along = new Frame(span.at(0.5), span.vector().angle());
        Point outwards =
                Point.polar(NAME_OFFSET, along.heading() + (along.toLocal(pier).y() > 0 ? -90 : 90));
        drawing.item(chain)
                .line(Style.line(Colour.MUTED, 2).dashed(Style.Dash.CHAIN), points)
                .label(Label.at(new Spot.InDrawing(along.origin(), outwards), Names.of(chain), Label.Placing.ON)
                        .set(Lettering.SMALL)
                        .turned(along.heading())
                        .within(Math.max(span.length(), points.get(0).distanceTo(points.get(points.size() - 1)))));
        for (Anchor anchor : chain.getAnchors()) {
            Optional<Check> check = results.worstCheck(anchor);
            Item item = drawing.item(anchor)
                    .symbol(Style.area(Grade.of(check).colour(), Colour.WHITE), Point.of(anchor), Holdings.ANCHOR)
                    .label(Label.at(Point.of(anchor), Names.of(anchor), Label.Placing.BESIDE)
                            .set(Lettering.SMALL)
                            .within(3)
                            .ranked(Label.DETAIL));
            Grade.flag(item, Point.of(anchor), check, results);
        }
    }

    private void boat(Berth berth) {
        Frame frame = moved.of(berth.getPontoon(), MooringGeometry.frame(berth));
        double length = berth.getBoatClass().getLength();
        double beam = berth.getBoatClass().getBeam();
        Optional<Check> check = results.worstCheck(berth);
        Item item = drawing.item(berth);
        Style line = Style.line(Grade.of(check).colour(), Grade.of(check) == Grade.FAILED ? 3 : 1);
        MooringGeometry.bowLine(berth)
                .ifPresent(bow -> item.backdrop(
                        line, List.of(frame.toSite(length, 0), bow.plan().end())));
        double gap = ((BerthRow) berth.eContainer()).getSternGap();
        for (int side : new int[] {-1, 1}) {
            item.backdrop(Style.line(Colour.MUTED, 1), frame.toSite(STERN_LINE, gap, side * beam));
        }
        item.polygon(Style.area(Colour.WHITE, Colour.MUTED), frame.toSite(HULL, length, beam))
                .polygon(Style.area(Colour.of(0xf0f3f5), Colour.RULE), frame.toSite(CABIN, length, beam))
                .polygon(Style.area(Colour.of(0x9dbbd1)), frame.toSite(WINDSCREEN, length, beam))
                .label(Label.at(frame.toSite(0.35 * length, 0), Names.of(berth), Label.Placing.ON)
                        .set(Lettering.SMALL.in(Colour.MUTED))
                        .turned(frame.heading())
                        .within(Math.min(0.48 * length, 0.8 * beam))
                        .ranked(Label.DETAIL));
        Grade.flag(item, frame.toSite(length, 0), check, results);
    }

    private void pontoon(Pontoon pontoon) {
        Frame frame = moved.of(pontoon, MooringGeometry.frame(pontoon));
        Item item = drawing.item(pontoon)
                .polygon(
                        Style.area(Colour.DECK, Colour.of(0x7a6540)),
                        frame.rectangle(pontoon.getLength(), pontoon.getWidth()))
                .label(Label.at(frame.origin(), Names.of(pontoon), Label.Placing.ON)
                        .set(Lettering.SMALL)
                        .turned(frame.heading())
                        .within(Math.min(pontoon.getLength(), 2 * pontoon.getWidth()))
                        .ranked(Label.DETAIL));
        Grade.flag(item, frame.toSite(pontoon.getLength() / 3, 0), results.worstCheck(pontoon), results);
    }

    private void gangway(Gangway gangway) {
        Segment span = new Segment(position(gangway.getStart()), position(gangway.getEnd()));
        Frame frame = new Frame(span.at(0.5), span.vector().angle());
        Item item = drawing.item(gangway)
                .polygon(Style.area(Colour.CONCRETE, Colour.MUTED), frame.rectangle(span.length(), gangway.getWidth()));
        int treads = (int) Math.min(40, span.length());
        for (int tread = 1; tread < treads; tread++) {
            double along = span.length() * ((double) tread / treads - 0.5);
            item.line(
                    Style.line(Colour.STEEL, 1),
                    frame.toSite(along, -gangway.getWidth() / 2),
                    frame.toSite(along, gangway.getWidth() / 2));
        }
        Grade.flag(item, span.at(0.5), results.worstCheck(gangway), results);
    }

    private Point position(Landing landing) {
        return moved.of(landing.getPontoon(), MooringGeometry.position(landing));
    }

    private void name(FloatingStructure structure) {
        Frame frame = MooringGeometry.frame(structure);
        boolean faulty =
                results.hasError(structure) || structure.getRows().stream().anyMatch(results::hasError);
        String verdict = Stream.of(GearKeys.HAND_METHOD, ForceKeys.EQUILIBRIUM, ForceKeys.ENVELOPE)
                .flatMap(analysis -> results.of(structure, analysis).stream())
                .map(Result::verdict)
                .max(Comparator.naturalOrder())
                .filter(found -> !found.isAcceptable())
                .map(found -> ": " + found.label())
                .orElse("");
        Lettering lettering = Lettering.NORMAL.strong().in(faulty || !verdict.isEmpty() ? Colour.FAILED : Colour.INK);
        Pontoon middle = structure.getPontoons().get(structure.getPontoons().size() / 2);
        drawing.scenery("Names")
                .partOf(middle)
                .label(Label.at(moved.of(middle, frame.origin()), Names.of(structure) + verdict, Label.Placing.OVER)
                        .set(lettering)
                        .turned(frame.heading())
                        .within(0.7
                                * structure.getPontoons().stream()
                                        .mapToDouble(Pontoon::getLength)
                                        .sum())
                        .ranked(Label.ALARM + 1));
    }
}
