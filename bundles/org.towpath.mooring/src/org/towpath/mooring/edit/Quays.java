package org.towpath.mooring.edit;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.towpath.model.BadInputException;
import org.towpath.model.Elements;
import org.towpath.model.Names;
import org.towpath.model.core.Outline;
import org.towpath.model.core.Project;
import org.towpath.model.edit.Creation;
import org.towpath.model.edit.FreshNames;
import org.towpath.model.edit.Markups;
import org.towpath.model.edit.Parts;
import org.towpath.model.edit.Positions;
import org.towpath.model.fleet.DesignVessel;
import org.towpath.model.fleet.Rope;
import org.towpath.model.fleet.Vessel;
import org.towpath.model.geometry.Frame;
import org.towpath.model.geometry.MooringGeometry;
import org.towpath.model.geometry.Point;
import org.towpath.model.geometry.Segment;
import org.towpath.model.geometry.VesselParticulars;
import org.towpath.model.geometry.VesselUnit;
import org.towpath.model.mooring.Bollard;
import org.towpath.model.mooring.Fender;
import org.towpath.model.mooring.MooredVessel;
import org.towpath.model.mooring.MooringLayout;
import org.towpath.model.mooring.QuayLine;

/** Lays vessels alongside, with their lines, bollards and fenders. Points are in site metres. */
public final class Quays {
    /** A line that ends this near a bollard goes to it, in m. */
    private static final double BOLLARD_REACH = 2.5;
    /** From the hull to the bollards, in m. */
    private static final double SETBACK = 5;

    /** The least height of a first bollard, in m. */
    private static final double ABOVE_HIGH_WATER = 0.5;
    /** Head line, breast line and spring: where each leaves the deck and where its bollard stands, in lengths ahead of the middle. */
    private static final double[][] PATTERN = {{0.44, 0.62}, {0.38, 0.4}, {0.3, 0.08}};

    private static final double[] FENDERS = {-0.3, -0.1, 0.1, 0.3};

    private Quays() {}

    /** Adds the project's last design vessel, or a new one if it has none. */
    public static MooredVessel addVessel(MooringLayout layout, Point middle, double heading) {
        Project project = Elements.project(layout);
        MooredVessel moored = Positions.place(
                Elements.create(MooredVessel.class, new FreshNames(layout).numbered("Vessel alongside ")), middle);
        moored.setHeading(Positions.heading(heading));
        moored.setVessel(Fittings.latest(project, DesignVessel.class, vessel -> vessel)
                .orElseGet(() -> Creation.create(project, Vessel.class)));
        layout.getVessels().add(moored);
        return moored;
    }

    public static Bollard addBollard(MooringLayout layout, Point at) {
        Bollard bollard = Fittings.latest(layout, Bollard.class, Parts::copy).orElseGet(() -> firstBollard(layout));
        bollard.setName(new FreshNames(layout).numbered("Bollard "));
        layout.getBollards().add(Positions.place(bollard, at));
        return bollard;
    }

    private static Bollard firstBollard(MooringLayout layout) {
        Bollard bollard = Elements.create(Bollard.class, "");
        bollard.setLevel(Math.max(bollard.getLevel(), layout.getSite().getHighWater() + ABOVE_HIGH_WATER));
        return bollard;
    }

    public static Fender addFender(MooringLayout layout, Point at) {
        Fender fender =
                Fittings.latest(layout, Fender.class, Parts::copy).orElseGet(() -> Elements.create(Fender.class, ""));
        fender.setName(new FreshNames(layout).numbered("Fender "));
        layout.getFenders().add(Positions.place(fender, at));
        return fender;
    }

    /**
     * Runs a line from the nearest vessel to the bollard at the other point, or to a new one there. Either point may be the vessel's.
     *
     * @throws BadInputException if there is no vessel
     */
    public static QuayLine addLine(MooringLayout layout, Point from, Point to) {
        Markups.withoutRepeats(List.of(from, to), "A line");
        MooredVessel vessel = layout.getVessels().stream()
                .min(Comparator.comparingDouble(one -> Math.min(distance(one, from), distance(one, to))))
                .orElseThrow(() -> new BadInputException("Lay a vessel alongside first"));
        return distance(vessel, to) < distance(vessel, from) ? addLine(vessel, to, from) : addLine(vessel, from, to);
    }

    public static QuayLine addLine(MooredVessel vessel, Point from, Point to) {
        MooringLayout layout = Layouts.of(vessel);
        QuayLine line = Elements.create(QuayLine.class, new FreshNames(layout).numbered("Line "));
        line.setLineType(Fittings.latest(layout, QuayLine.class, QuayLine::getLineType)
                .orElseGet(() -> Fittings.usual(layout, Rope.class, "Hawser 48 mm")));
        vessel.getLines().add(line);
        reattach(line, from);
        line.setBollard(bollardAt(layout, to).orElseGet(() -> addBollard(layout, to)));
        return line;
    }

    /** Makes a line fast to the nearest point of its vessel's deck. */
    public static void reattach(QuayLine line, Point near) {
        Point local = ontoDeck((MooredVessel) line.eContainer(), near);
        line.setAlong(Positions.rounded(local.x()));
        line.setAcross(Positions.rounded(local.y()));
    }

    /** Leads a line to the bollard at a point, if there is one. */
    public static void lead(QuayLine line, Point near) {
        bollardAt(Layouts.of(line), near).ifPresent(line::setBollard);
    }

    /** Adds six lines and four fenders on the side that is nearer to the shore, or else to starboard. */
    public static void moor(MooredVessel vessel) {
        VesselParticulars hull = VesselParticulars.of(vessel.getVessel());
        if (hull.isEmpty()) {
            throw new BadInputException(Names.of(vessel.getVessel()) + " has no hull");
        }
        Frame frame = MooringGeometry.frame(vessel);
        int side = Elements.all(Layouts.of(vessel), Outline.class).stream()
                .flatMap(outline -> IntStream.range(1, outline.getVertices().size())
                        .mapToObj(i -> new Segment(
                                        Point.of(outline.getVertices().get(i - 1)),
                                        Point.of(outline.getVertices().get(i)))
                                .nearest(frame.origin())))
                .min(Comparator.comparingDouble(frame.origin()::distanceTo))
                .map(shore -> frame.toLocal(shore).y() > 0 ? 1 : -1)
                .orElse(-1);
        double edge = side * hull.beam() / 2;
        for (int end : new int[] {1, -1}) {
            for (double[] line : PATTERN) {
                addLine(
                        vessel,
                        frame.toSite(end * line[0] * hull.length(), edge),
                        frame.toSite(end * line[1] * hull.length(), edge + side * SETBACK));
            }
        }
        for (double share : FENDERS) {
            Point at = frame.toSite(share * hull.length(), edge);
            if (Layouts.of(vessel).getFenders().stream()
                    .noneMatch(fender -> Point.of(fender).distanceTo(at) < BOLLARD_REACH)) {
                addFender(Layouts.of(vessel), at);
            }
        }
    }

    private static Optional<Bollard> bollardAt(MooringLayout layout, Point point) {
        return layout.getBollards().stream()
                .filter(bollard -> Point.of(bollard).distanceTo(point) <= BOLLARD_REACH)
                .min(Comparator.comparingDouble(bollard -> Point.of(bollard).distanceTo(point)));
    }

    private static double distance(MooredVessel vessel, Point point) {
        return MooringGeometry.frame(vessel).toSite(ontoDeck(vessel, point)).distanceTo(point);
    }

    private static Point ontoDeck(MooredVessel vessel, Point point) {
        Point local = MooringGeometry.frame(vessel).toLocal(point);
        List<VesselUnit> units = vessel.getVessel() == null
                ? List.of()
                : VesselParticulars.of(vessel.getVessel()).units();
        return units.stream()
                .map(unit -> unit.centre()
                        .plus(
                                Decks.within(local.x() - unit.centre().x(), unit.length() / 2),
                                Decks.within(local.y() - unit.centre().y(), unit.beam() / 2)))
                .min(Comparator.comparingDouble(local::distanceTo))
                .orElse(Point.ORIGIN);
    }
}
