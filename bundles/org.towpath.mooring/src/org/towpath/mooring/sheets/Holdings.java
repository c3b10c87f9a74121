package org.towpath.mooring.sheets;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.towpath.analysis.Check;
import org.towpath.analysis.run.Results;
import org.towpath.convoy.sheets.Hulls;
import org.towpath.drawing.Colour;
import org.towpath.drawing.Drawing;
import org.towpath.drawing.Grade;
import org.towpath.drawing.Item;
import org.towpath.drawing.Label;
import org.towpath.drawing.Lettering;
import org.towpath.drawing.Outlines;
import org.towpath.drawing.Shape;
import org.towpath.drawing.Spot;
import org.towpath.drawing.Style;
import org.towpath.model.Names;
import org.towpath.model.Numbers;
import org.towpath.model.core.Element;
import org.towpath.model.geometry.Bounds;
import org.towpath.model.geometry.Frame;
import org.towpath.model.geometry.MooringGeometry;
import org.towpath.model.geometry.Point;
import org.towpath.model.geometry.Segment;
import org.towpath.model.geometry.VesselParticulars;
import org.towpath.model.mooring.FloatingStructure;
import org.towpath.model.mooring.HoldingLine;
import org.towpath.model.mooring.MooredVessel;
import org.towpath.model.mooring.MooringLayout;
import org.towpath.model.mooring.MooringLine;
import org.towpath.model.mooring.ShownCase;

/** Draws what holds the bodies of a plan, in the colours of the shown case. A failure in any case keeps its mark. */
final class Holdings {
    static final List<Point> ANCHOR = Outlines.diamond(5);
    private static final List<Point> FAIRLEAD = Outlines.circle(Point.ORIGIN, 2);
    private static final Colour WEATHER = Colour.of(0xd9730d);
    private static final Style AT_REST = Style.line(Colour.MUTED.faded(0.7), 1).dashed(Style.Dash.DOTTED);

    private final MooringLayout layout;
    private final Results results;
    private final ShownPositions moved;
    private final Drawing drawing;

    Holdings(MooringLayout layout, Results results, ShownPositions moved, Drawing drawing) {
        this.layout = layout;
        this.results = results;
        this.moved = moved;
        this.drawing = drawing;
    }

    void draw() {
        for (FloatingStructure structure : layout.getStructures()) {
            structure.getPontoons().stream()
                    .filter(moved::moves)
                    .forEach(pontoon -> atRest(MooringGeometry.corners(pontoon)));
            List<MooringLine> lines = structure.getLines().stream()
                    .filter(line -> line.getPontoon() != null && line.getAnchor() != null)
                    .toList();
            MooringLine worst = lines.stream()
                    .max(Comparator.comparingDouble(this::severity))
                    .orElse(null);
            lines.forEach(line -> line(line, line == worst));
            structure.getPiles().stream()
                    .filter(pile -> pile.getPontoon() != null)
                    .forEach(pile -> fitting(pile, MooringGeometry.position(pile), Outlines.circle(Point.ORIGIN, 5)));
        }
        layout.getVessels().stream()
                .filter(vessel -> vessel.getVessel() != null)
                .forEach(this::vessel);
        layout.getFenders()
                .forEach(fender -> fitting(
                        fender,
                        Point.of(fender),
                        Bounds.around(Point.ORIGIN, 9, 9).corners()));
        layout.getBollards().forEach(bollard -> fitting(bollard, Point.of(bollard), Outlines.circle(Point.ORIGIN, 5)));
        if (layout.getSite() != null) {
            moved.shown().ifPresent(this::weather);
        }
    }

    private double severity(MooringLine line) {
        return Grade.worst(results, line, line.getAnchor()).map(Check::severity).orElse(0.0);
    }

    private void atRest(List<Point> outline) {
        drawing.scenery("At rest").add(new Shape.Trace(outline, true, AT_REST, false));
        drawing.explain("at rest", AT_REST);
    }

    private void line(MooringLine line, boolean worstOfAll) {
        Segment drawn = MooringGeometry.plan(line);
        Optional<Check> worst = Grade.worst(results, line, line.getAnchor());
        Item item = stretch(line, moved.of(line.getPontoon(), drawn.start()), drawn.end(), worst)
                .symbol(Style.area(Grade.of(worst).colour(), Colour.WHITE), drawn.end(), ANCHOR);
        String text = Names.of(line) + (moved.isForBuilders() ? "" : figure(line, worst));
        boolean fails = Grade.of(worst) == Grade.FAILED;
        if (worstOfAll || !fails) {
            Grade.flag(item, drawn.end(), worst, results);
        } else {
            // Dozens of lines can fail at once, and a sentence on each would bury the plan.
            item.alarmSign(drawn.end());
            text += moved.isForBuilders()
                    ? ""
                    : "\nfails, worst " + worst.orElseThrow().utilisationText();
        }
        if (item.labels().isEmpty()) {
            // A short line with a long name would never be labelled if its own length were the limit.
            item.label(Label.at(drawn.end(), text, Label.Placing.BESIDE)
                    .set(Lettering.SMALL.in(fails ? Colour.FAILED : Colour.INK))
                    .within(0.6 * Math.max(fails ? 14 : 6, Names.of(line).length()))
                    .ranked(Label.DETAIL + (fails ? 2 : 1)));
        }
    }

    private Item stretch(HoldingLine line, Point from, Point to, Optional<Check> worst) {
        return drawing.item(line)
                .line(
                        isBroken(line)
                                ? Grade.UNCHECKED.line()
                                : Grade.of(moved.check(line, worst)).line(),
                        from,
                        to)
                .symbol(Style.area(Colour.INK), from, FAIRLEAD);
    }

    private boolean isBroken(HoldingLine line) {
        return moved.shown().filter(shown -> shown.getBrokenLine() == line).isPresent();
    }

    private String figure(HoldingLine line, Optional<Check> worst) {
        return isBroken(line) ? "\nbroken" : moved.figure(line, worst);
    }

    private void vessel(MooredVessel vessel) {
        VesselParticulars loaded = VesselParticulars.of(vessel.getVessel());
        Frame drawn = MooringGeometry.frame(vessel);
        Frame frame = moved.of(vessel, drawn);
        Item item = Hulls.plan(
                drawing.item(vessel),
                moved.moves(vessel) && layout.getShown().isLight() ? loaded.loadedTo(0) : loaded,
                frame);
        if (loaded.isEmpty()) {
            item.symbol(Hulls.BARGE, frame.origin(), Outlines.arrow(24, 12, frame.heading()));
        }
        item.label(Label.at(frame.origin(), Names.of(vessel), Label.Placing.OVER)
                .set(Lettering.NORMAL.strong())
                .turned(frame.heading())
                .ranked(Label.HEADING));
        Grade.flag(item, frame.toSite(loaded.length() / 4, 0), results.worstCheck(vessel), results);
        if (moved.moves(vessel)) {
            loaded.units().forEach(unit -> atRest(drawn.toSite(unit.outline())));
        }
        vessel.getLines().stream().filter(line -> line.getBollard() != null).forEach(line -> {
            Segment plan =
                    new Segment(moved.of(vessel, MooringGeometry.plan(line).start()), Point.of(line.getBollard()));
            Optional<Check> worst = results.worstCheck(line);
            name(
                    stretch(line, plan.start(), plan.end(), worst),
                    plan.end(),
                    Names.of(line) + figure(line, worst),
                    worst,
                    14);
        });
    }

    private void fitting(Element fitting, Point at, List<Point> outline) {
        Optional<Check> worst = results.worstCheck(fitting);
        Item item = drawing.item(fitting)
                .symbol(Style.area(Grade.of(moved.check(fitting, worst)).colour(), Colour.INK), at, outline);
        name(item, at, Names.of(fitting) + moved.figure(fitting, worst), worst, 4);
    }

    /** @param room the label shows once it is no longer than this, in metres */
    private void name(Item item, Point at, String text, Optional<Check> worst, double room) {
        Grade.flag(item, at, worst, results);
        if (item.labels().isEmpty()) {
            item.label(Label.at(at, text, Label.Placing.BESIDE)
                    .set(Lettering.SMALL)
                    .within(room)
                    .ranked(Label.DETAIL));
        }
    }

    private void weather(ShownCase shown) {
        double from = MooringGeometry.planAngle(layout.getSite(), shown.getWindFrom());
        drawing.item(shown)
                .add(new Shape.Symbol(
                        new Spot.AtEdge(from, 46),
                        Outlines.arrow(46, 22, from + 180),
                        true,
                        Style.area(WEATHER.tinted(0.6), WEATHER)));
        drawing.setCaption("Shown: weather from " + Numbers.display(shown.getWindFrom(), "°") + ", level "
                + (shown.getWaterLevel() > 0 ? "+" : "")
                + Numbers.display(shown.getWaterLevel(), "m") + (shown.isLight() ? ", light" : "")
                + (shown.isSlackWater() ? ", slack water" : "")
                + (shown.isCentreline() ? ", boats on the centreline" : "")
                + (shown.getBrokenLine() == null ? "" : ", " + Names.of(shown.getBrokenLine()) + " broken"));
    }
}
