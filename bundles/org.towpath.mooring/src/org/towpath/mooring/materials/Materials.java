package org.towpath.mooring.materials;

import java.util.List;
import java.util.Objects;
import java.util.OptionalDouble;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.index.strtree.STRtree;
import org.towpath.analysis.Analysis;
import org.towpath.analysis.Progress;
import org.towpath.analysis.ResultBuilder;
import org.towpath.analysis.TableBuilder;
import org.towpath.model.Elements;
import org.towpath.model.Names;
import org.towpath.model.Numbers;
import org.towpath.model.core.Element;
import org.towpath.model.fleet.BoatClass;
import org.towpath.model.fleet.Chain;
import org.towpath.model.geometry.MooringGeometry;
import org.towpath.model.geometry.Segment;
import org.towpath.model.mooring.Anchor;
import org.towpath.model.mooring.Berth;
import org.towpath.model.mooring.BerthRow;
import org.towpath.model.mooring.GroundChain;
import org.towpath.model.mooring.LineSegment;
import org.towpath.model.mooring.MooringLayout;
import org.towpath.model.mooring.MooringLine;
import org.towpath.mooring.keys.GearKeys;

/** Lists a layout's anchors for the contractor and its gear for the buyer. */
public final class Materials implements Analysis<MooringLayout> {
    /** Plastic pipe over a chain where it crosses another, in m. */
    private static final double CHAFE_PIPE = 1;

    @Override
    public boolean appliesTo(MooringLayout layout) {
        return !Elements.all(layout, Anchor.class).isEmpty();
    }

    @Override
    public void analyse(MooringLayout layout, ResultBuilder result, Progress progress) {
        List<Anchor> anchors = Elements.all(layout, Anchor.class);
        result.value("berths", "Berths", Elements.all(layout, Berth.class).size(), "");
        result.value("anchors", "Anchors", anchors.size(), "");
        result.value(
                "sinkers",
                "Sinkers",
                Elements.all(layout, LineSegment.class).stream()
                        .filter(segment -> segment.getSinker() > 0)
                        .count(),
                "");
        schedule(anchors, result);
        Bill bill = new Bill();
        orderLines(layout, bill, result);
        layout.getGroundChains().forEach(chain -> orderGroundChain(chain, bill, result));
        Elements.all(layout, BerthRow.class).forEach(row -> orderBowLines(row, bill, result));
        anchors.forEach(anchor -> bill.add(anchor.getAnchorType(), "Anchors"));
        bill.writeTo(layout, result);
    }

    private static void schedule(List<Anchor> anchors, ResultBuilder result) {
        TableBuilder table = result.table("anchors", "Anchor schedule")
                .element("name", "Anchor")
                .number("x", "x", "m", 2)
                .number("y", "y", "m", 2)
                .number("depth", "Depth", "m", 2)
                .text("type", "Type")
                .number("specifiedHolding", "Holding to prove", "kN")
                .text("holds", "Holds");
        for (Anchor anchor : anchors) {
            Element held =
                    anchor.eContainer() instanceof MooringLine line ? line.getPontoon() : (Element) anchor.eContainer();
            table.row(
                    anchor,
                    anchor.getX(),
                    anchor.getY(),
                    anchor.getDepth(),
                    Names.of(anchor.getAnchorType()),
                    anchor.getSpecifiedHolding(),
                    Names.of(held));
        }
    }

    private static void orderLines(MooringLayout layout, Bill bill, ResultBuilder result) {
        TableBuilder table = result.table("lines", "Cutting list")
                .element("name", "Line")
                .text("type", "Type")
                .number("length", "Length", "m", 2)
                .number("orderedLength", "To order", "m", 2);
        List<MooringLine> lines = Elements.all(layout, MooringLine.class);
        List<Segment> plans = lines.stream().map(MooringGeometry::plan).toList();
        STRtree index = new STRtree();
        plans.forEach(plan -> index.insert(envelope(plan), plan));
        for (int i = 0; i < lines.size(); i++) {
            MooringLine line = lines.get(i);
            Segment plan = plans.get(i);
            bill.add(line.getShackle(), "Pontoon lines", 1);
            OptionalDouble length = MooringGeometry.length(line);
            if (length.isEmpty()) {
                result.error(line, "It is too steep for its length to be worked out, and is left out of the bill.");
                continue;
            }
            double upper = length.getAsDouble()
                    - line.getSegments().stream()
                            .mapToDouble(LineSegment::getLength)
                            .sum();
            if (upper <= 0) {
                result.error(line, "Its segments leave nothing of its length, so it is left out of the bill.");
                continue;
            }
            line.getSegments()
                    .forEach(segment ->
                            table.row(line, Names.of(segment.getLineType()), segment.getLength(), segment.getLength()));
            double ordered = upper + layout.getChainAllowance();
            table.row(line, Names.of(line.getLineType()), upper, ordered);
            orderParts(line, ordered, bill);
            if (line.getLineType() instanceof Chain && crossesAnother(plan, index)) {
                bill.addUnpriced("Plastic pipe", "Against chafe where lines cross", CHAFE_PIPE);
            }
        }
    }

    private static void orderParts(MooringLine line, double upper, Bill bill) {
        String use = "Lines of " + Names.of((Element) line.eContainer());
        for (LineSegment segment : line.getSegments()) {
            bill.add(segment.getLineType(), use, segment.getLength());
            if (segment.getSinker() != 0) {
                bill.addPiece(
                        (segment.getSinker() > 0 ? "Sinker of " : "Float of ")
                                + Numbers.display(Math.abs(segment.getSinker()), "kN") + " in water",
                        use);
            }
        }
        bill.add(line.getLineType(), use, upper);
    }

    /** Lines that only share a fairlead do not cross. */
    private static boolean crossesAnother(Segment plan, STRtree index) {
        List<?> near = index.query(envelope(plan));
        return near.stream()
                .flatMap(other -> plan.crossing((Segment) other).stream())
                .anyMatch(point -> point.distanceTo(plan.start()) > 0.01);
    }

    private static Envelope envelope(Segment plan) {
        return new Envelope(
                plan.start().x(), plan.end().x(), plan.start().y(), plan.end().y());
    }

    private static void orderGroundChain(GroundChain chain, Bill bill, ResultBuilder result) {
        double drawn = MooringGeometry.spans(chain).stream()
                .mapToDouble(Segment::length)
                .sum();
        double ordered = Objects.requireNonNullElse(chain.getOrderedLength(), drawn);
        if (ordered < drawn - 0.01) {
            result.check(GearKeys.ORDERED_LENGTH, chain, drawn, ordered, "m");
        }
        bill.add(chain.getChain(), "Ground chains", ordered);
        bill.add(
                chain.getAnchorShackle(),
                "Ground chain anchors",
                chain.getAnchors().size());
    }

    private static void orderBowLines(BerthRow row, Bill bill, ResultBuilder result) {
        GroundChain chain = row.getGroundChain();
        if (chain == null) {
            result.warning(row, "It has no ground chain, so its bow lines are not in the bill.");
            return;
        }
        int count = chain.getBowLinesPerBoat();
        for (Berth berth : row.getBerths()) {
            BoatClass boat = berth.getBoatClass();
            bill.add(chain.getRiserChain(), "Bow lines", count * chain.getRiserLength());
            bill.add(chain.getRiserShackle(), "Bow lines", count);
            if (boat.getBowRope() == null) {
                result.warning(boat, "It has no bow rope, so none is in the bill.");
            } else {
                bill.add(boat.getBowRope(), "Bow lines", count * boat.getBowRopeLength());
            }
            if (chain.getPickUpRope() != null) {
                bill.add(chain.getPickUpRope(), "Pick-up lines", count * chain.getPickUpLength());
            }
        }
    }
}
