package org.towpath.mooring.sizing;

import java.util.Map;
import java.util.stream.DoubleStream;
import org.towpath.model.BadInputException;
import org.towpath.model.Elements;
import org.towpath.model.Field;
import org.towpath.model.Names;
import org.towpath.model.Numbers;
import org.towpath.model.core.Element;
import org.towpath.model.fleet.LineType;
import org.towpath.model.geometry.MooringGeometry;
import org.towpath.model.mooring.AnchorType;
import org.towpath.model.mooring.LineSegment;
import org.towpath.model.mooring.MooringLine;
import org.towpath.model.mooring.Shackle;
import org.towpath.mooring.line.LineMake;

/**
 * The gear of one line.
 *
 * @param length whole and unstretched, m
 * @param sinker to add at half its length, kN in water
 * @param holding to specify for its anchor, kN
 */
record LineChoice(
        MooringLine line,
        LineType type,
        double length,
        double sinker,
        Shackle shackle,
        AnchorType anchor,
        double holding) {
    static LineChoice asDrawn(MooringLine line) {
        return new LineChoice(
                line,
                line.getLineType(),
                MooringGeometry.length(line).orElseThrow(),
                0,
                line.getShackle(),
                line.getAnchor().getAnchorType(),
                line.getAnchor().getSpecifiedHolding());
    }

    LineChoice fitted(Shackle otherShackle, AnchorType otherAnchor, double otherHolding) {
        return new LineChoice(line, type, length, sinker, otherShackle, otherAnchor, otherHolding);
    }

    /** What hangs on it once it is fitted, in kN in water: the sinkers and floats that it keeps, and the one to add. */
    DoubleStream weights() {
        return DoubleStream.concat(
                line.getSegments().stream().mapToDouble(LineSegment::getSinker), DoubleStream.of(sinker));
    }

    long sinkers() {
        return weights().filter(weight -> weight > 0).count();
    }

    LineMake make() {
        LineMake plain = LineMake.of(line, type, length);
        return sinker == 0 ? plain : plain.withSinker(half(), 1000 * sinker);
    }

    double cost(Stock stock) {
        double cost = stock.price(type, length)
                + stock.sinkerPrice(sinker)
                + stock.price(shackle)
                + stock.price(anchor, holding);
        for (LineSegment segment : line.getSegments()) {
            cost += stock.price(segment.getLineType(), segment.getLength())
                    - stock.price(type, segment.getLength())
                    + stock.sinkerPrice(segment.getSinker());
        }
        return cost;
    }

    /** @param live the open project's elements by id, since this choice refers to a copy of them */
    void applyTo(Map<String, Element> live) {
        MooringLine target = (MooringLine) find(live, line);
        if (type != line.getLineType()
                || sinker > 0
                || length != MooringGeometry.length(line).orElseThrow()) {
            target.setLineType((LineType) find(live, type));
            target.setLength(length);
        }
        target.setShackle((Shackle) find(live, shackle));
        target.getAnchor().setAnchorType((AnchorType) find(live, anchor));
        // Set through its field, so that it no longer counts as a starting value.
        Field.named(target.getAnchor().eClass(), "specifiedHolding")
                .orElseThrow()
                .set(target.getAnchor(), holding);
        if (sinker > 0) {
            LineSegment lower = Elements.create(LineSegment.class, Names.of(line) + " lower half");
            lower.setLineType(target.getLineType());
            lower.setLength(half());
            lower.setSinker(sinker);
            target.getSegments().add(lower);
        }
    }

    private double half() {
        return Numbers.round(length / 2, 2);
    }

    private static Element find(Map<String, Element> live, Element copy) {
        Element element = live.get(copy.getId());
        if (element == null) {
            throw new BadInputException(Names.of(copy) + " is no longer there. Run the sizing again.");
        }
        return element;
    }
}
