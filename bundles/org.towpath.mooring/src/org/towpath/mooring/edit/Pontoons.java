package org.towpath.mooring.edit;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import org.towpath.model.BadInputException;
import org.towpath.model.Elements;
import org.towpath.model.Names;
import org.towpath.model.edit.FreshNames;
import org.towpath.model.edit.Parts;
import org.towpath.model.edit.Positions;
import org.towpath.model.geometry.Frame;
import org.towpath.model.geometry.MooringGeometry;
import org.towpath.model.geometry.Point;
import org.towpath.model.mooring.FloatingStructure;
import org.towpath.model.mooring.MooringLayout;
import org.towpath.model.mooring.Pontoon;

/**
 * Adds, moves and turns pontoons. Points are in site metres. {@code reach} is how far an end jumps to meet another, in
 * metres: a few pixels' worth in an editor, or 0 for no snapping.
 */
public final class Pontoons {
    private static final int MOST_PER_PIER = 200;
    private static final double ROUNDING = 0.01;

    private Pontoons() {}

    /** Adds a pontoon centred on a point or, if it would lie against a free end, the next one of that pier. */
    public static Pontoon add(MooringLayout layout, Point centre, double reach) {
        Optional<FreeEnd> end = FreeEnd.among(Decks.all(layout)).stream()
                .filter(free -> reach > 0 && offNextPlace(free, centre) <= reach)
                .min(Comparator.comparingDouble(free -> free.frame().origin().distanceTo(centre)));
        if (end.isPresent()) {
            return extend(end.get(), 1, reach).get(0);
        }
        Pontoon standard = Elements.create(Pontoon.class, "");
        return startPier(layout, standard, new Frame(centre.plus(-standard.getLength() / 2, 0), 0), 1)
                .get(0);
    }

    /**
     * Lays the whole number of pontoons that comes nearest to a drag. One that starts at a free end, and runs roughly
     * on from it, lengthens that pier.
     */
    public static List<Pontoon> addPier(MooringLayout layout, Point from, Point to, double reach) {
        Point drag = to.minus(from);
        Optional<FreeEnd> end = FreeEnd.among(Decks.all(layout)).stream()
                .filter(free -> free.frame().origin().distanceTo(from) <= Math.max(reach, ROUNDING))
                .filter(free -> Math.abs(Decks.turn(free.frame().heading(), drag.angle())) <= FreeEnd.MOST_TURN)
                .min(Comparator.comparingDouble(free -> free.frame().origin().distanceTo(from)));
        if (end.isPresent()) {
            return extend(end.get(), count(drag, end.get().pontoon()), reach);
        }
        Pontoon standard = Elements.create(Pontoon.class, "");
        return startPier(layout, standard, new Frame(from, Positions.heading(drag.angle())), count(drag, standard));
    }

    /** Adds one more pontoon in line with a structure's last. */
    public static Pontoon extend(FloatingStructure structure) {
        List<FreeEnd> ends = FreeEnd.among(structure.getPontoons());
        return ends.stream()
                .max(Comparator.comparingInt(end -> structure.getPontoons().indexOf(end.pontoon())))
                .map(end -> extend(end, 1, 0).get(0))
                .orElseThrow(() -> new BadInputException(Names.of(structure) + " has no free end"));
    }

    /**
     * Moves pontoons of one layout as one body. What is attached follows, and anchors stay. An end that comes within
     * reach of a free end lines up with it and joins its structure; what is pulled away becomes a structure of its own.
     */
    public static void move(Collection<Pontoon> pontoons, Point offset, double reach) {
        if (pontoons.isEmpty() || offset.length() == 0) {
            return;
        }
        Structures.splitting(pontoons, () -> {
            Positions.shift(pontoons, offset);
            snap(pontoons, reach);
        });
        joinNeighbours(pontoons);
    }

    /** Turns pontoons of one layout anticlockwise about a point, as one body. Structures split and join as in a move. */
    public static void rotate(Collection<Pontoon> pontoons, Point pivot, double degrees) {
        if (!pontoons.isEmpty() && degrees != 0) {
            Structures.splitting(pontoons, () -> turn(pontoons, pivot, degrees));
            joinNeighbours(pontoons);
        }
    }

    /** Turns a whole structure anticlockwise about its centre. */
    public static void rotate(FloatingStructure structure, double degrees) {
        rotate(
                List.copyOf(structure.getPontoons()),
                MooringGeometry.frame(structure).origin(),
                degrees);
    }

    /** Turns one pontoon about its centre. */
    public static void setHeading(Pontoon pontoon, double heading) {
        rotate(List.of(pontoon), Point.of(pontoon), heading - pontoon.getHeading());
    }

    /** How far a point is from the deck of the pontoon that would come next. */
    private static double offNextPlace(FreeEnd end, Point point) {
        Point local = end.frame().toLocal(point).plus(-end.pontoon().getLength() / 2, 0);
        return local.distanceTo(Decks.ontoDeck(end.pontoon(), local));
    }

    private static int count(Point drag, Pontoon pattern) {
        long count = Math.max(1, Math.round(drag.length() / pattern.getLength()));
        if (count > MOST_PER_PIER) {
            throw new BadInputException("One drag lays at most " + MOST_PER_PIER + " pontoons: zoom in");
        }
        return (int) count;
    }

    private static List<Pontoon> extend(FreeEnd end, int count, double reach) {
        double heading = end.pontoon().getHeading();
        List<Pontoon> laid = lay(Decks.structure(end.pontoon()), end.pontoon(), end.frame(), count);
        laid.forEach(pontoon -> pontoon.setHeading(heading));
        if (reach > 0) {
            joinNeighbours(laid);
        }
        return laid;
    }

    private static List<Pontoon> startPier(MooringLayout layout, Pontoon pattern, Frame start, int count) {
        FloatingStructure pier = Elements.create(FloatingStructure.class, new FreshNames(layout).lettered("Pier "));
        layout.getStructures().add(pier);
        return lay(pier, pattern, start, count);
    }

    private static List<Pontoon> lay(FloatingStructure structure, Pontoon pattern, Frame start, int count) {
        FreshNames names = new FreshNames(structure);
        List<Pontoon> laid = new ArrayList<>();
        for (int i = 0; i < count; i++) {
            Pontoon pontoon = Parts.copy(pattern);
            pontoon.setName(names.numbered(FreshNames.tag(structure) + "-"));
            pontoon.setHeading(Positions.heading(start.heading()));
            laid.add(Positions.place(pontoon, start.toSite((i + 0.5) * pattern.getLength(), 0)));
        }
        structure.getPontoons().addAll(laid);
        return laid;
    }

    private static void turn(Collection<Pontoon> pontoons, Point pivot, double degrees) {
        for (Pontoon pontoon : pontoons) {
            pontoon.setHeading(Positions.heading(pontoon.getHeading() + degrees));
            Positions.place(pontoon, pivot.plus(Point.of(pontoon).minus(pivot).rotated(degrees)));
        }
    }

    private record Meeting(FreeEnd moved, FreeEnd fixed) {}

    /** Nearest first. */
    private static List<Meeting> meetings(Collection<Pontoon> pontoons, double reach) {
        List<Pontoon> others =
                new ArrayList<>(Decks.all(Layouts.of(pontoons.iterator().next())));
        others.removeAll(new HashSet<>(pontoons));
        List<FreeEnd> fixedEnds = FreeEnd.among(others);
        return FreeEnd.among(pontoons).stream()
                .flatMap(moved -> fixedEnds.stream()
                        .filter(fixed -> moved.canMeet(fixed, reach))
                        .map(fixed -> new Meeting(moved, fixed)))
                .sorted(Comparator.comparingDouble(meeting -> meeting.moved().gapTo(meeting.fixed())))
                .toList();
    }

    private static void snap(Collection<Pontoon> pontoons, double reach) {
        meetings(pontoons, reach).stream().findFirst().ifPresent(meeting -> {
            Point end = meeting.moved().frame().origin();
            double degrees = meeting.moved().turnToFace(meeting.fixed());
            if (degrees != 0) {
                turn(pontoons, end, degrees);
            }
            Positions.shift(pontoons, meeting.fixed().frame().origin().minus(end));
        });
    }

    private static void joinNeighbours(Collection<Pontoon> pontoons) {
        for (Meeting meeting : meetings(pontoons, ROUNDING)) {
            Structures.join(
                    meeting.moved().pontoon(), Decks.structure(meeting.fixed().pontoon()));
        }
    }
}
