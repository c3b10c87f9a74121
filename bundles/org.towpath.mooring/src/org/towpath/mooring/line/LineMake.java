package org.towpath.mooring.line;

import java.util.ArrayList;
import java.util.List;
import org.towpath.analysis.NoSolutionException;
import org.towpath.model.Names;
import org.towpath.model.Numbers;
import org.towpath.model.fleet.LineType;
import org.towpath.model.geometry.MooringGeometry;
import org.towpath.model.mooring.LineSegment;
import org.towpath.model.mooring.MooringLine;
import org.towpath.model.mooring.SingleLine;
import org.towpath.mooring.formulas.catenary.LinePart;
import org.towpath.mooring.formulas.catenary.LineSolver;
import org.towpath.mooring.formulas.catenary.SegmentedLine;

/**
 * What a line is made of and what it lies on, in metres and newtons.
 *
 * @param parts from the anchor upwards
 * @param clearance of its lower end above the seabed
 * @param breakingLoad of its weakest part, in kN; null if any part has none
 */
public record LineMake(List<LinePart> parts, double friction, double clearance, Double breakingLoad) {
    public static LineMake of(SingleLine line) {
        return build(
                line.getSegments(),
                new LinePart(line.getLength(), 1000 * line.getAxialStiffness(), line.getWetWeight(), 0),
                line.getBreakingLoad(),
                line.getFriction(),
                line.getClearance());
    }

    public static LineMake of(MooringLine line) {
        return of(
                line,
                line.getLineType(),
                MooringGeometry.length(line)
                        .orElseThrow(
                                () -> new NoSolutionException(
                                        "It is too steep for the parabolic length. Enter its length, or move the anchor further out.")));
    }

    /** The line with another type and length, and the segments that it has. */
    public static LineMake of(MooringLine line, LineType type, double length) {
        return build(
                line.getSegments(),
                part(type, length, 0),
                type.getBreakingLoad(),
                MooringGeometry.layout(line).getSeabedFriction(),
                clearance(line));
    }

    /** A depth of 0 says that a line is made fast on shore. It then hangs free, and the pontoon may fall below its end. */
    private static double clearance(MooringLine line) {
        return line.getAnchor().getDepth() == 0 ? Double.POSITIVE_INFINITY : line.getClearance();
    }

    /** EA in N. */
    public static double stiffness(LineType type) {
        if (type.getAxialStiffness() == null) {
            throw new NoSolutionException(
                    "Its forces cannot be worked out: " + Names.of(type) + " has no axial stiffness.");
        }
        return 1000 * type.getAxialStiffness();
    }

    /** A line of one part, with a sinker some way from its anchor. */
    public LineMake withSinker(double fromAnchor, double newtons) {
        LinePart whole = parts.get(0);
        return new LineMake(
                List.of(
                        new LinePart(fromAnchor, whole.stiffness(), whole.weight(), newtons),
                        new LinePart(whole.length() - fromAnchor, whole.stiffness(), whole.weight(), 0)),
                friction,
                clearance,
                breakingLoad);
    }

    public LineSolver solver() {
        return LineSolver.of(parts, friction, clearance);
    }

    public double length() {
        return parts.stream().mapToDouble(LinePart::length).sum();
    }

    public boolean hasBuoyancy() {
        return parts.stream().anyMatch(part -> part.weight() < 0 || part.sinker() < 0);
    }

    public List<SegmentedLine.Station> profile(double span, double height) {
        SegmentedLine line = new SegmentedLine(parts, friction, clearance);
        line.solve(span, height);
        return line.profile();
    }

    /** How far its highest point is above its upper end. */
    public double overshoot(double span, double height) {
        return profile(span, height).stream()
                        .mapToDouble(SegmentedLine.Station::z)
                        .max()
                        .orElseThrow()
                - height;
    }

    private static LinePart part(LineType type, double length, double sinker) {
        return new LinePart(length, stiffness(type), type.getWetWeight(), 1000 * sinker);
    }

    private static LineMake build(
            List<LineSegment> segments, LinePart whole, Double strength, double friction, double clearance) {
        List<LinePart> parts = new ArrayList<>();
        double rest = whole.length();
        Double weakest = strength;
        for (LineSegment segment : segments) {
            parts.add(part(segment.getLineType(), segment.getLength(), segment.getSinker()));
            rest -= segment.getLength();
            Double breaking = segment.getLineType().getBreakingLoad();
            weakest = weakest == null || breaking == null ? null : Double.valueOf(Math.min(weakest, breaking));
        }
        if (rest <= 1e-9 * whole.length()) {
            throw new NoSolutionException("Its segments add up to " + Numbers.display(whole.length() - rest, "m")
                    + ", which leaves nothing of its length of " + Numbers.display(whole.length(), "m")
                    + " for its upper part.");
        }
        parts.add(new LinePart(rest, whole.stiffness(), whole.weight(), 0));
        return new LineMake(List.copyOf(parts), friction, clearance, weakest);
    }
}
