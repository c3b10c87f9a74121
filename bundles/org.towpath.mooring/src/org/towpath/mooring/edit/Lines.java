package org.towpath.mooring.edit;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.towpath.model.BadInputException;
import org.towpath.model.Elements;
import org.towpath.model.Names;
import org.towpath.model.core.Element;
import org.towpath.model.edit.FreshNames;
import org.towpath.model.edit.Markups;
import org.towpath.model.edit.Positions;
import org.towpath.model.fleet.Chain;
import org.towpath.model.geometry.Frame;
import org.towpath.model.geometry.MooringGeometry;
import org.towpath.model.geometry.Point;
import org.towpath.model.geometry.Segment;
import org.towpath.model.mooring.Anchor;
import org.towpath.model.mooring.FloatingStructure;
import org.towpath.model.mooring.MooringLayout;
import org.towpath.model.mooring.MooringLine;
import org.towpath.model.mooring.Pontoon;
import org.towpath.model.mooring.Shackle;

/** Runs mooring lines from pontoons to anchors. Points are in site metres. */
public final class Lines {
    /** From a pontoon's end to where its crossed lines are made fast, in metres. */
    private static final double END_DISTANCE = 1;
    /** The least distance from the pontoon's edge to an anchor, along its line, in metres. */
    private static final double LEAST_CLEARANCE = 6;

    private static final double SPAN_PER_DEPTH = 2;

    private static final double ANCHORS_APART = 1.5;
    private static final double LENGTHENING = 0.5;
    private static final int MOST_LENGTHENINGS = 6;

    private Lines() {}

    /**
     * Adds a line from the point of a pontoon nearest to {@code from} to a new anchor at {@code to}. A drag from the
     * water to a pontoon does the same.
     *
     * @throws BadInputException if there is no pontoon, or the line would have no length
     */
    public static MooringLine add(MooringLayout layout, Point from, Point to) {
        Pontoon atStart = Decks.nearest(layout, from);
        Pontoon atEnd = Decks.nearest(layout, to);
        boolean backwards = Decks.distance(atEnd, to) == 0 && Decks.distance(atStart, from) > Decks.COUPLING_GAP;
        return backwards ? add(atEnd, to, from) : add(atStart, from, to);
    }

    /** Adds a line from the point of this pontoon nearest to {@code from} to a new anchor at {@code to}. */
    public static MooringLine add(Pontoon pontoon, Point from, Point to) {
        Markups.withoutRepeats(List.of(from, to), "A mooring line");
        return add(pontoon, from, Fittings.anchors(Layouts.of(pontoon)).apply(to), new FreshNames(pontoon));
    }

    /** Makes a line fast to the nearest point of any pontoon. Its anchor stays. */
    public static void reattach(MooringLine line, Point near) {
        reattach(line, Decks.nearest(Layouts.of(line), near), near);
    }

    public static void reattach(MooringLine line, Pontoon pontoon, Point near) {
        FloatingStructure from = (FloatingStructure) line.eContainer();
        FloatingStructure into = Decks.structure(pontoon);
        attach(line, pontoon, near);
        if (from != into) {
            into.getLines().add(line);
            Structures.retag(line, from, into, new FreshNames(into));
        }
    }

    /**
     * Gives each pontoon that has no line four: a pair near each end, crossing under the pontoon at 45° to its axis,
     * with the anchors at least twice the depth away.
     *
     * @throws BadInputException if every pontoon has a line
     */
    public static List<MooringLine> addCrossed(FloatingStructure structure) {
        List<Pontoon> bare = new ArrayList<>(structure.getPontoons());
        structure.getLines().forEach(line -> bare.remove(line.getPontoon()));
        if (bare.isEmpty()) {
            throw new BadInputException("Every pontoon of " + Names.of(structure) + " already has lines");
        }
        Function<Point, Anchor> anchors = Fittings.anchors(Layouts.of(structure));
        FreshNames names = new FreshNames(structure);
        List<MooringLine> lines = new ArrayList<>();
        for (Pontoon pontoon : bare) {
            Frame frame = MooringGeometry.frame(pontoon);
            double along = Math.max(pontoon.getLength() / 2 - END_DISTANCE, pontoon.getLength() / 4);
            double leastSpan = Math.sqrt(2) * pontoon.getWidth() + LEAST_CLEARANCE;
            for (Point corner : List.of(new Point(-1, 1), new Point(-1, -1), new Point(1, 1), new Point(1, -1))) {
                Point fairlead = frame.toSite(corner.x() * along, corner.y() * pontoon.getWidth() / 2);
                Point direction = new Point(corner.x(), -corner.y()).unit().rotated(frame.heading());
                Anchor anchor = anchors.apply(fairlead.plus(direction.times(leastSpan)));
                double span = Math.max(leastSpan, SPAN_PER_DEPTH * anchor.getDepth());
                lines.add(add(pontoon, fairlead, Positions.place(anchor, fairlead.plus(direction.times(span))), names));
            }
        }
        for (int step = 0; step < MOST_LENGTHENINGS && anchorsCrowd(lines); step++) {
            lines.forEach(Lines::lengthen);
        }
        return lines;
    }

    /** The crossed lines of neighbouring pontoons can lead to one spot. */
    private static boolean anchorsCrowd(List<MooringLine> lines) {
        List<Point> spots =
                lines.stream().map(line -> Point.of(line.getAnchor())).toList();
        return IntStream.range(0, spots.size())
                .anyMatch(i ->
                        spots.subList(0, i).stream().anyMatch(other -> other.distanceTo(spots.get(i)) < ANCHORS_APART));
    }

    private static void lengthen(MooringLine line) {
        Segment plan = MooringGeometry.plan(line);
        Positions.place(line.getAnchor(), plan.end().plus(plan.vector().unit().times(LENGTHENING)));
    }

    private static MooringLine add(Pontoon pontoon, Point from, Anchor anchor, FreshNames names) {
        FloatingStructure structure = Decks.structure(pontoon);
        Element precedents = structure.getLines().isEmpty() ? Layouts.of(structure) : structure;
        MooringLine line = Elements.create(MooringLine.class, names.numbered(FreshNames.tag(structure) + "-S"));
        line.setLineType(Fittings.latest(precedents, MooringLine.class, MooringLine::getLineType)
                .orElseGet(() -> Fittings.usual(structure, Chain.class, "Chain 22 mm")));
        line.setShackle(Fittings.latest(precedents, MooringLine.class, MooringLine::getShackle)
                .orElseGet(() -> Fittings.usual(structure, Shackle.class, "Shackle 6.5 t")));
        line.setAnchor(anchor);
        attach(line, pontoon, from);
        structure.getLines().add(line);
        return line;
    }

    private static void attach(MooringLine line, Pontoon pontoon, Point near) {
        Point local = Decks.ontoDeck(pontoon, MooringGeometry.frame(pontoon).toLocal(near));
        line.setPontoon(pontoon);
        line.setAlong(Positions.rounded(local.x()));
        line.setAcross(Positions.rounded(local.y()));
    }
}
